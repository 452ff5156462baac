import { catalogue } from '../../../base/words/catalogue.ts';

/** Dates arrive as ISO text, and names of jobs already written. */
export const planWords = catalogue({
  en: (f) => ({
    hours: 'person-h',
    summary: (jobs: number, stops: number, labour: number, capacity: number | null) =>
      `The plan has ${f.count(jobs, 'job', 'jobs')} in ${f.count(stops, 'stop', 'stops')}, and uses ${f.number(labour)}${capacity === null ? '' : ` of the crew’s ${f.number(capacity)}`} person-hours.`,
    unmeasured: (jobs: number, stops: number) =>
      `The plan has ${f.count(jobs, 'job', 'jobs')} in ${f.count(stops, 'stop', 'stops')}.`,
    allOnTime: 'Every job is on time.',
    first: (job: string, date: string) => `First, on ${f.date(date)}: ${job}.`,
    nothing: 'No job falls due in this period.',
    nextAfter: (job: string, date: string) => `The next is due on ${f.date(date)}: ${job}.`,
    overdue: (jobs: readonly string[], count: number, done: string | null) =>
      `Already overdue: ${f.list(jobs, 3)}.${done === null ? '' : ` The plan has ${count === 1 ? 'it' : 'them'} done by ${f.date(done)}.`}`,
    overloaded: (jobs: readonly string[], count: number, labour: number, most: number) =>
      `The crew’s hours run short on some days, so ${f.count(count, 'job slips', 'jobs slip')} by ${count > 1 && most > 1 ? 'up to ' : ''}${f.count(most, 'day', 'days')}: ${f.list(jobs, 3)}. To be on time, add about ${f.number(labour)} person-hours before ${count === 1 ? 'it is' : 'they are'} due.`,
    lateByCalendar: (jobs: readonly string[]) =>
      `The working days do not allow finishing by the due date: ${f.list(jobs, 3)}.`,
    lateByPin: (jobs: readonly string[]) => `Pinned after the due date: ${f.list(jobs, 3)}.`,
    unplaced: (jobs: readonly string[], count: number) =>
      `The period has no room for ${f.count(count, 'job', 'jobs')}: ${f.list(jobs, 3)}.`,
    tooLate: (parts: readonly string[]) =>
      `An order will not arrive in time: ${f.list(parts, 3)}. Order at once, and borrow the parts or move the job.`,
    order: (parts: readonly string[], date: string | null) =>
      `Order ${f.list(parts, 3)}${date === null ? '' : `, the first by ${f.date(date)}`}.`,
    idle: (machines: readonly string[]) => `Idle, so without a date: ${f.list(machines, 5)}.`,

    service: (length: string) => `service every ${length}`,
    everyDays: (days: number) => f.count(days, 'day', 'days'),
    replace: 'replace',
    overhaul: 'overhaul or replace',
    reasons: {
      service: 'regular service',
      'assigned-life': 'assigned life',
      wear: 'wear limit',
      risk: 'risk of failure',
    },
    flags: {
      overdue: 'overdue',
      late: (days: number) => `${f.count(days, 'day', 'days')} late`,
      unplaced: 'no room',
      pinned: 'pinned',
      until: (date: string) => `until ${f.date(date)}`,
    },

    jobs: 'Jobs',
    jobsInFull: 'Jobs in full',
    stops: 'Stops',
    load: 'Crew load',
    jobsNote: 'Services and renewals.',
    stopsNote: 'Jobs of one machine on one day share a stop.',
    calendar: 'Calendar',
    dayLoad: (labour: number, capacity: number | null) =>
      `${f.number(labour)}${capacity === null ? '' : ` of ${f.number(capacity)}`} h`,
    loadChart: 'Labour by day',
    available: 'Available',
    planned: 'Planned',
    date: 'Date',
    job: 'Job',
    id: 'Job id',
    reason: 'Reason',
    due: 'Due',
    earliest: 'Earliest',
    latest: 'Latest',
    note: 'Note',
    rangeNote: 'Earliest and latest are the due date at the highest and the lowest usage.',
    duesTitle: 'Next job of each asset',
    inDays: 'In days',
    number: 'Service no.',
    used: 'Age',
    usage: 'Usage a day',
    affordable: 'Affordable usage',
    failureChance: 'Chance of failing in the period',
    worn: 'Worn',
    duesNote:
      'Affordable usage is the highest daily usage at which the asset lasts to its next service; it is shown up to three times the present one.',
    roundsDown: 'The date rounds down.',
    lawsTitle: 'Life laws from the log',
    wearsOut: 'Wears out',
    riskNote: (limit: number, days: number, stated: boolean) =>
      `A part that wears out is renewed once its chance of failing within ${f.count(days, 'day', 'days')} exceeds ${f.percent(limit)}, unless it is auxiliary${stated ? '' : ', or has an assigned life or a wear limit'}.`,

    ordersTitle: 'Parts to order',
    needsTitle: 'Parts by job',
    part: 'Part',
    quantity: 'Quantity',
    stock: 'In stock',
    stockLeft: 'Stock left',
    toOrder: 'To order',
    needed: 'Needed on',
    leadTime: 'Lead time',
    orderBy: 'Order by',
    orderLate: 'too late',
    afterPeriod: 'after the period',
    partsNote: 'Jobs after the period are included when their parts must be ordered within it.',

    sheet: (weekday: string, date: string) => `Job sheet: ${weekday} ${f.date(date)}`,
    meter: 'Meter',
    doneBy: 'Done by',
    continued: 'continued',
  }),
  ru: (f) => ({
    hours: 'чел.-ч',
    summary: (jobs, stops, labour, capacity) =>
      `В плане ${f.count(jobs, 'работа', 'работы', 'работ')} за ${f.count(stops, 'остановку', 'остановки', 'остановок')}: ${f.number(labour)}${capacity === null ? '' : ` из ${f.number(capacity)}`} чел.-ч.`,
    unmeasured: (jobs, stops) =>
      `В плане ${f.count(jobs, 'работа', 'работы', 'работ')} за ${f.count(stops, 'остановку', 'остановки', 'остановок')}.`,
    allOnTime: 'Все работы выполняются в срок.',
    first: (job, date) => `Первая — ${f.date(date)}: ${job}.`,
    nothing: 'В этом периоде работ нет.',
    nextAfter: (job, date) => `Ближайшая — ${f.date(date)}: ${job}.`,
    overdue: (jobs, _, done) =>
      `Уже просрочено: ${f.list(jobs, 3)}.${done === null ? '' : ` По плану отставание устраняется к ${f.date(done)}.`}`,
    overloaded: (jobs, count, labour, most) =>
      `В отдельные дни бригаде не хватает времени: ${f.count(count, 'работа выполняется', 'работы выполняются', 'работ выполняются')} с опозданием ${count > 1 && most > 1 ? 'до' : 'на'} ${f.number(most)}\u00a0сут — ${f.list(jobs, 3)}. Чтобы успеть, нужно ещё около ${f.number(labour)} чел.-ч до наступления срока.`,
    lateByCalendar: (jobs) => `Рабочие дни не позволяют уложиться в срок: ${f.list(jobs, 3)}.`,
    lateByPin: (jobs) => `Закреплено позже срока: ${f.list(jobs, 3)}.`,
    unplaced: (jobs, count) =>
      `Для ${f.count(count, 'работы', 'работ', 'работ')} в периоде нет места: ${f.list(jobs, 3)}.`,
    tooLate: (parts) =>
      `Заказ не успеет прийти: ${f.list(parts, 3)}. Закажите немедленно; найдите запчасти в другом месте или перенесите работу.`,
    order: (parts, date) =>
      `Нужно заказать: ${f.list(parts, 3)}${date === null ? '' : `; первый заказ — не позже ${f.date(date)}`}.`,
    idle: (machines) => `Нет наработки, поэтому нет и срока: ${f.list(machines, 5)}.`,

    service: (length) => `ТО через ${length}`,
    everyDays: (days) => `${f.number(days)}\u00a0сут`,
    replace: 'замена',
    overhaul: 'капремонт или замена',
    reasons: {
      service: 'плановое ТО',
      'assigned-life': 'назначенный ресурс',
      wear: 'предел износа',
      risk: 'риск отказа',
    },
    flags: {
      overdue: 'просрочено',
      late: (days) => `позже срока на ${f.count(days, 'день', 'дня', 'дней')}`,
      unplaced: 'нет места',
      pinned: 'закреплено',
      until: (date) => `по ${f.date(date)}`,
    },

    jobs: 'Работы',
    jobsInFull: 'Работы подробно',
    stops: 'Остановки',
    load: 'Загрузка бригады',
    jobsNote: 'ТО и замены.',
    stopsNote: 'Работы на одной машине в один день совмещаются в одну остановку.',
    calendar: 'Календарь',
    dayLoad: (labour, capacity) => `${f.number(labour)}${capacity === null ? '' : ` из ${f.number(capacity)}`} ч`,
    loadChart: 'Трудоёмкость по дням',
    available: 'Фонд времени',
    planned: 'По плану',
    date: 'Дата',
    job: 'Работа',
    id: 'Код работы',
    reason: 'Основание',
    due: 'Срок',
    earliest: 'Ранний срок',
    latest: 'Поздний срок',
    note: 'Примечание',
    rangeNote: 'Ранний и поздний срок — при наибольшей и наименьшей суточной наработке.',
    duesTitle: 'Ближайшая работа по каждому объекту',
    inDays: 'Через, сут',
    number: '№ ТО',
    used: 'Наработка',
    usage: 'В сутки',
    affordable: 'Допустимо в сутки',
    failureChance: 'Вероятность отказа за период',
    worn: 'Износ',
    duesNote:
      '«Допустимо в сутки» — наибольшая суточная наработка, при которой ресурса хватит до очередного ТО; показана, если не больше утроенной нынешней.',
    roundsDown: 'Дата округляется в меньшую сторону.',
    lawsTitle: 'Законы распределения наработки по журналу',
    wearsOut: 'Изнашивается',
    riskNote: (limit, days, stated) =>
      `Изнашивающийся узел, если он не вспомогательный${stated ? '' : ' и для него нет назначенного ресурса или предела износа'}, заменяют, когда вероятность его отказа за ${f.number(days)} сут превысит ${f.percent(limit)}.`,

    ordersTitle: 'Заказ запчастей',
    needsTitle: 'Запчасти по работам',
    part: 'Запчасть',
    quantity: 'Количество',
    stock: 'На складе',
    stockLeft: 'Остаток',
    toOrder: 'Заказать',
    needed: 'Нужна к',
    leadTime: 'Срок поставки',
    orderBy: 'Заказать до',
    orderLate: 'не успеет',
    afterPeriod: 'после периода',
    partsNote: 'Работы после периода учтены, если запчасти для них нужно заказать в этом периоде.',

    sheet: (weekday, date) => `Наряд: ${weekday} ${f.date(date)}`,
    meter: 'Счётчик',
    doneBy: 'Исполнитель',
    continued: 'продолжение',
  }),
});

export const simulationWords = catalogue({
  en: (f) => ({
    title: 'Policies compared: a model’s forecast',
    policy: 'Policy',
    policies: { 'run-to-failure': 'Run to failure', 'fixed-intervals': 'Fixed intervals', plan: 'This plan' },
    replacements: 'Planned renewals',
    downtime: 'Downtime',
    beyondPlan: 'Cost beyond this plan',
    failures: (years: number, plan: number, fixed: number, none: number) =>
      `A model’s forecast for ${f.count(years, 'year', 'years')}: ${f.number(plan, 3)} failures under this plan, ${f.number(fixed, 3)} at fixed intervals and ${f.number(none, 3)} if run to failure.`,
    cost: (policy: 'run-to-failure' | 'fixed-intervals', more: number | null) =>
      `${policy === 'run-to-failure' ? 'Running to failure costs' : 'Fixed intervals cost'} ${more === null ? 'the same, within the simulation’s error' : `${f.money(Math.abs(more))} ${more > 0 ? 'more' : 'less'}`}.`,
    note: (runs: number, seed: number, assets: number, without: readonly string[], bounds: string) =>
      `Means of ${f.count(runs, 'run', 'runs')} (seed ${seed}) over ${f.count(assets, 'asset', 'assets')} with a life law${without.length > 0 ? `; left out for lack of one: ${f.list(without, 6)}` : ''}. The ${bounds} cover the simulation’s error alone: the laws, costs and repair times are taken as exact. Regular services are the same under all three and are not counted. A wear limit acts as an age limit, so the gain from measuring each new part is left out.`,
  }),
  ru: (f) => ({
    title: 'Сравнение стратегий: прогноз по модели',
    policy: 'Стратегия',
    policies: { 'run-to-failure': 'До отказа', 'fixed-intervals': 'Через равные интервалы', plan: 'Этот план' },
    replacements: 'Плановые замены',
    downtime: 'Простой',
    beyondPlan: 'Затраты сверх этого плана',
    failures: (years, plan, fixed, none) =>
      `Прогноз по модели на ${f.count(years, 'год', 'года', 'лет')}: отказов по этому плану — ${f.number(plan, 3)}, при заменах через равные интервалы — ${f.number(fixed, 3)}, при работе до отказа — ${f.number(none, 3)}.`,
    cost: (policy, more) =>
      `${policy === 'run-to-failure' ? 'Работа до отказа обходится' : 'Равные интервалы обходятся'} ${more === null ? 'так же в пределах погрешности моделирования' : `${more > 0 ? 'дороже' : 'дешевле'} на ${f.money(Math.abs(more))}`}.`,
    note: (runs, seed, assets, without, bounds) =>
      `Средние по ${f.count(runs, 'реализации', 'реализациям', 'реализациям')} (начальное число ${seed}) для ${f.count(assets, 'объекта', 'объектов', 'объектов')} с известным законом${without.length > 0 ? `; закон неизвестен, поэтому не учтены: ${f.list(without, 6)}` : ''}. Приведённые ${bounds} учитывают только погрешность моделирования: законы, стоимости и время ремонта приняты точными. Плановое ТО во всех стратегиях одинаково и не учтено. Предел износа действует как предел наработки, поэтому выигрыш от замеров каждой новой детали не показан.`,
  }),
});
