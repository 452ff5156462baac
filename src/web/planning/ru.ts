import { catalogue } from '../../base/words/catalogue.ts';
import type { PartOrder } from '../../tasks/plan/for-shells.ts';
import * as en from './en.ts';

export type CalendarWords = ReturnType<typeof en.calendarWords>;
export type MoveWords = ReturnType<typeof en.moveWords>;

const MONTHS = 'Январь Февраль Март Апрель Май Июнь Июль Август Сентябрь Октябрь Ноябрь Декабрь'.split(' ');

export const calendarWords = catalogue(en.calendarWords, (f) => ({
  month: (month) => `${MONTHS[Number(month.slice(5)) - 1]} ${month.slice(0, 4)}`,
  previous: 'Предыдущий месяц',
  next: 'Следующий месяц',
  extend: (date) => `Продлить план по ${f.date(date)}`,
  hint: 'Перетащите работу на другой день или откройте её. Shift+← и Shift+→ сдвигают её на день, Ctrl+Z отменяет перенос.',
  jobs: (count) => `Весь план: ${f.count(count, 'работа', 'работы', 'работ')}`,
  lateJobs: (count) => `${f.integer(count)} с опозданием`,
  crewLoad: (share) => `загрузка ${f.percent(share)}`,
  cost: (cost) => `затраты ${f.money(cost)}`,
  noJobs: 'В этом месяце работ не запланировано.',
  unplaced: (count) => `Не поместились в план (всего ${f.integer(count)}):`,
  more: (count) => `ещё ${f.integer(count)}`,
  load: (labour, capacity) => `${f.number(labour)}${capacity === null ? '' : ` из ${f.number(capacity)}`} ч`,
  hours: (labour) => `${f.number(labour)} чел.-ч`,
  pinned: '(закреплена)',
  late: '(с опозданием)',
  continued: '(продолжение)',
  frozenDay: 'Неизменный день: работы утверждённого плана остаются на месте',
  facts: {
    date: 'По плану',
    due: 'Срок',
    issued: 'Утверждено',
    labour: 'Трудоёмкость',
    parts: 'Запчасти',
    arrive: 'Поставка',
    cost: 'Затраты',
  },
  day: 'День',
  pin: 'Закрепить за этим днём',
  move: 'Перенести и закрепить',
  unpin: 'Открепить',
  unpinAll: (count) => `Открепить ${f.count(count, 'работу', 'работы', 'работ')}`,
  pinHelp: 'Закреплённая работа остаётся на своей дате, остальные планируются с её учётом.',
  afterDue: (due) => `Этот день позже срока работы (${f.date(due)}).`,
  markDone: 'Выполнена…',
  printCard: 'Печать наряда',
  noCard: 'У этой работы нет даты в плане, поэтому нет и наряда.',

  closed: 'нерабочий',
  busy: 'машина занята',
  noCrew: 'нет бригады',
  outside: (date, start, end) => `${f.date(date)} не входит в план: он составлен с ${f.date(start)} по ${f.date(end)}.`,
  closedOn: (date) => `${f.date(date)} мастерская не работает. Выберите другой день.`,
  busyFrom: (machine, from, until) =>
    `Машина ${machine} недоступна для обслуживания ${from === until ? f.date(from) : `с ${f.date(from)} по ${f.date(until)}`}. Выберите другой день.`,
  runsInto: (machine, from, until) =>
    `Работа не закончится до ${f.date(from)}, а с этого дня по ${f.date(until)} машина ${machine} занята. Выберите другой день.`,
  noCrewOn: (trade, date) =>
    `${f.date(date)} у специальности ${f.quote(trade)} нет рабочих часов. Выберите другой день.`,
  overHours: (date, trade, labour, capacity) =>
    `Перегрузка ${f.date(date)}: ${f.number(labour)} из ${f.number(capacity)} чел.-ч${trade ? ` (${trade})` : ''}.`,
  overBays: (date, machines, bays) =>
    `Перегрузка ${f.date(date)}: ${f.count(machines, 'машина', 'машины', 'машин')} на ${f.count(bays, 'пост', 'поста', 'постов')}.`,
}));

export const moveWords = catalogue(en.moveWords, (f) => {
  const day = (date: string | null): string => (date ? f.date(date) : 'без даты');
  const order = ({ toOrder, orderBy, tooLate }: PartOrder): string =>
    `${f.number(toOrder)}${tooLate ? ' немедленно' : orderBy ? ` до ${f.date(orderBy)}` : ''}`;
  return {
    planning: 'План пересчитывается…',
    moved: (job, from, to) => `Работа ${f.quote(job)} перенесена с ${f.date(from)} на ${f.date(to)}.`,
    pinned: (job, date) => `Работа ${f.quote(job)} закреплена на ${f.date(date)}.`,
    standsOn: (job, date) =>
      `Работа ${f.quote(job)} ${date ? `запланирована на ${f.date(date)}` : 'не имеет даты в этом плане'}.`,
    freed: 'Закрепление снято.',
    allFreed: 'Все закрепления сняты.',
    undone: 'Перенос отменён.',
    refused: (job, reason) => `Работа ${f.quote(job)} не перенесена. ${reason}`,
    gone: 'Её больше нет в плане.',
    booked: 'Дата этой работы задана в журнале или в списке разовых работ. Измените её там.',
    overtaken: 'Перенос не отменён: с тех пор эту работу перенесли ещё раз или выполнили.',
    undo: 'Отменить',
    undoLast: 'Отменить последний перенос',
    close: 'Закрыть',
    effects: 'Что изменил перенос',
    groups: { jobs: 'Другие работы', lateness: 'Опоздания и загрузка', parts: 'Запчасти и затраты' },
    unchanged: { jobs: 'Остались на своих датах.', lateness: 'Без изменений.', parts: 'Без изменений.' },
    more: (count) => `и ещё ${f.integer(count)}`,
    shifted: (job, from, to) => `${job}, ${day(from)} → ${day(to)}`,
    entered: (job, date) => `${job}, добавлена в этот период (${day(date)})`,
    left: (job, date) => `${job}, больше не входит в этот период (было: ${day(date)})`,
    lateJobs: (was, now) => `Работ с опозданием: ${f.integer(was)} → ${f.integer(now)}`,
    nowLate: (job, days) => `${f.quote(job)} теперь опаздывает на ${f.count(days, 'день', 'дня', 'дней')}.`,
    nowOnTime: (job) => `${f.quote(job)} теперь выполняется в срок.`,
    order: (part, now, was) => `${part}: заказать ${order(now)}${was ? ` (было: ${order(was)})` : ''}`,
    noOrder: (part) => `${part}: заказ больше не нужен`,
    partLate: (part, needed) => `${part}: поставка не успеет к ${f.date(needed)}`,
    partsArrive: (date) => `Запчасти для этой работы поступят только ${f.date(date)}.`,
    cost: (was, now) => `Затраты на работы: ${f.money(was)} → ${f.money(now)}`,
  };
});

export const planPageWords = catalogue(en.planPageWords, (f) => ({
  views: { calendar: 'Календарь', changes: 'Изменения', done: 'План и факт', report: 'Отчёт' },
  attention: 'Требует внимания',
  draft: 'Черновик',
  issuedOn: (at) => `Утверждён ${f.date(at.slice(0, 10))}`,
  issue: 'Утвердить план…',
  reissue: 'Утвердить заново…',
  issueTitle: 'Утверждение плана',
  issueHelp: (jobs, start, end) =>
    `В плане с ${f.date(start)} по ${f.date(end)} — ${f.count(jobs, 'работа', 'работы', 'работ')}. После утверждения следующие планы по возможности сохраняют его даты и показывают, что и почему перенесено.`,
  issueLate: (count) => `Работ с опозданием в этом плане: ${f.integer(count)}.`,
  replaces: (at) => `Он заменит план, утверждённый ${f.date(at)}.`,
  freeze: 'Неизменные дни',
  freezeHelp:
    'Столько первых дней каждого следующего плана работы остаются на месте, если вы сами их не перенесёте, день не закроется и запчасти будут в наличии.',
  confirm: 'Утвердить',
  issued: 'План утверждён.',
  withdraw: 'Отозвать',
  withdrawn: 'Утверждённый план отозван.',
  issuedPlan: (start, end) => `План на ${f.date(start)} – ${f.date(end)}`,
  issuedBy: (at, author, freeze) =>
    `Утверждён ${f.date(at)}${author ? ` (${author})` : ''}. Неизменных дней: ${f.integer(freeze)}.`,
  notIssued:
    'План не утверждён, поэтому при изменении данных любая незакреплённая работа может сдвинуться. Утвердите план, чтобы сохранить его даты.',
  noActuals: 'В журнале пока нет выполненных работ, которые можно сравнить с планом.',
}));

export const actualsWords = catalogue(en.actualsWords, (f) => ({
  issued: 'Утверждённый план',
  ofIssued: (jobs) => `Всего в плане: ${f.integer(jobs)}`,
  missed: 'Пропущено работ',
  missedNote: 'День прошёл, работа не выполнена',
  budget: 'Бюджет',
  budgetNote: 'На все работы плана',
  spent: 'Израсходовано',
  against: (planned) => `На работы с обеими суммами; по плану ${f.money(planned)}`,
  noneCosted: 'Выполненных работ с обеими суммами пока нет',
  history: 'Все плановые работы в журнале',
  year: (to) => `Год по ${f.date(to)}`,
  life: (from) => `С ${f.date(from)}`,
  onTime: 'Выполнено в срок',
  onTimeOf: (onTime, timed, jobs) =>
    `${f.integer(onTime)} из ${f.integer(timed)} с известным сроком; всего выполнено ${f.integer(jobs)}`,
  plannedCost: 'Затраты по плану',
  plannedNote: 'По нормативам, на выполненные работы',
  actualCost: 'Затраты по факту',
  actualNote: 'По журналу, на те же работы',
  failureCost: 'Затраты на отказы',
  failures: (count) => f.count(count, 'отказ', 'отказа', 'отказов'),
  byMachine: 'План и факт по машинам',
  machine: 'Машина',
  jobsDone: 'Выполнено работ',
  note: 'Работа выполнена в срок, если периодичность или назначенный ресурс превышены не более чем на 10 %. Затраты сравниваются только по работам, у которых известны обе суммы.',
}));
