import { catalogue } from '../../../base/words/catalogue.ts';
import * as en from './en.ts';

export const supplyOptionWords = catalogue(en.supplyOptionWords, () => ({
  labourRate: { label: 'Стоимость нормо-часа', help: 'Стоимость одного человеко-часа для расчёта бюджета.' },
  serviceLevel: {
    label: 'Уровень обеспеченности',
    help: 'Вероятность того, что запаса в точке заказа хватит на отказы за срок поставки.',
  },
  borrowParts: {
    label: 'Не ждать запчастей',
    help: 'Недостающие запчасти можно занять, поэтому работы не ждут поставки.',
  },
  ignoreFailures: { label: 'Не учитывать отказы', help: 'Не включать ожидаемые отказы в заказ запчастей и бюджет.' },
}));

export const supplyWords = catalogue(en.supplyWords, (f) => ({
  waiting: (jobs, count, parts, last) =>
    `${f.count(count, 'работа ждёт', 'работы ждут', 'работ ждут')} запчастей (${f.list(parts, 3)}) ${count > 1 ? 'вплоть ' : ''}до ${f.date(last)}: ${f.list(jobs, 3)}.`,
  waitRisk: (asset, chance) => `Вероятность отказа за время ожидания (${asset}) — ${f.percent(chance)}.`,
  waitOverrun: (asset, time) => `Наработка сверх срока (${asset}) составит ${time}.`,
  waitAction: 'Постарайтесь ускорить поставку или найдите запчасти в другом месте.',
  breakdowns: (failures, labour) =>
    `Ожидаемое число отказов за период — ${f.number(failures, 2)}.${labour === null ? '' : ` На их устранение нужно около ${f.number(labour, 2)} чел.-ч.`}`,
  reserve: (share) => `Оставьте на это ${f.percent(share)} фонда времени: --reserve ${share}.`,
  reserveShort: (share) => `Резерва на это не хватает. Увеличьте его до ${f.percent(share)}.`,
  noReserve: 'Это больше фонда времени бригады. Увеличьте его в календаре.',
  cost: (planned, failures, complete) =>
    `Стоимость работ — ${complete ? '' : 'не менее '}${f.money(planned)}.${failures > 0 ? ` Ожидаемые отказы добавят ${f.money(failures)}.` : ''}`,
  onTimeLastYear: (share) => `За последний год по журналу в срок выполнено ${f.percent(share)} плановых работ.`,
  costLastYear: (actual, planned) =>
    `Плановые работы за этот год обошлись в ${f.money(actual)} при нормативе ${f.money(planned)}.`,

  forJobs: 'На работы',
  forFailures: 'На отказы',
  reorderPoint: 'Точка заказа',
  ordersNote: (level) => `Запаса в точке заказа хватает на отказы за срок поставки с вероятностью ${f.percent(level)}.`,
  orderWorking:
    'Потребность на работы и ожидаемые отказы плюс большее из неснижаемого остатка и точки заказа, за вычетом остатка и заказанного.',

  waitsTitle: 'Работы, ожидающие запчастей',
  arrives: 'Поставка',
  waitDays: 'Ожидание',
  overrun: 'Наработка сверх срока',
  waitChance: 'Вероятность отказа',
  waitCost: 'Ожидаемый ущерб',

  budget: 'Бюджет',
  byMonth: 'Бюджет по месяцам',
  byMachine: 'Бюджет по машинам',
  byBoth: 'Бюджет по месяцам и машинам',
  month: 'Месяц',
  jobsCost: 'Стоимость работ',
  labourCost: 'Оплата труда',
  partsCost: 'Запчасти',
  statedCost: 'По нормативу',
  failures: 'Ожидается отказов',
  failureCost: 'Затраты на отказы',
  total: 'Всего',
  costWorking:
    'Оплата труда, запчасти по их ценам и заданная стоимость тех работ, для которых одно из этих слагаемых неизвестно.',
  suggestedReserve: 'Рекомендуемый резерв',
  reserveWorking:
    'Трудоёмкость ожидаемых ремонтов, делённая на фонд времени. Рекомендация округляется вверх до целого процента.',

  progress: (done, all, missed) =>
    `Выполнено работ утверждённого плана: ${f.number(done)} из ${f.number(all)}.${missed > 0 ? ` Не выполнено в назначенный день: ${f.number(missed)}.` : ''}`,
  progressCost: (actual, planned) =>
    `Выполненные работы с известной стоимостью обошлись в ${f.money(actual)} при ${f.money(planned)} по утверждённому бюджету.`,
  progressTitle: 'Выполнение утверждённого плана',
  issuedBudget: (budget) => `Утверждённый бюджет этих работ — ${f.money(budget)}.`,
  plannedFor: 'Дата по плану',
  doneOn: 'Дата выполнения',
  status: 'Состояние',
  statuses: {
    done: 'выполнена',
    failed: 'отказ до замены',
    missed: 'не выполнена',
    open: 'предстоит',
    closed: 'больше не числится',
  },

  actuals: 'План и факт',
  lastYear: (to) => `За год по ${f.date(to)}`,
  wholeLog: (from) => `С ${f.date(from)}`,
  fleet: 'Все машины',
  jobsDone: 'Выполнено работ',
  onTime: 'В срок',
  plannedCost: 'Затраты по плану',
  actualCost: 'Затраты по факту',
  allCost: 'Все затраты',
  actualsNote:
    'Работа выполнена в срок, если периодичность или назначенный ресурс превышены не более чем на 10 %. Затраты по плану — стоимость выполненных работ по таблицам, по факту — стоимость тех же работ по журналу.',
}));
