import { catalogue } from '../../../base/words/catalogue.ts';
import { wearOptionWords } from '../wear/options.ts';

export const planOptionWords = catalogue({
  en: () => ({
    title: 'Maintenance plan',
    summary: 'What do we do on which day, and which parts do we order?',
    options: {
      start: { label: 'First day', help: 'The plan’s first day; today by default.' },
      days: { label: 'Days', help: 'The length of the period.' },
      capacity: {
        label: 'Labour a day',
        help: 'Person-hours on each working day; by default the calendar’s, else unlimited.',
      },
      workdays: {
        label: 'Working days',
        help: 'The weekdays on which the crew works; by default the calendar’s, else all.',
        choices: { mon: 'Mon', tue: 'Tue', wed: 'Wed', thu: 'Thu', fri: 'Fri', sat: 'Sat', sun: 'Sun' },
      },
      closed: { label: 'Closed', help: 'Dates and periods without work, such as 2026-01-01,2026-01-10..2026-02-20.' },
      pin: {
        label: 'Pinned jobs',
        help: 'JOB=DATE keeps a job on that day, such as EX-1/engine/service-13=2026-03-05.',
      },
      cadence: {
        label: 'Next service counts',
        help: 'Floating: an early service moves the next one. Fixed: services stay at multiples of the interval.',
        choices: { floating: 'From the last service', fixed: 'At multiples of the interval' },
      },
      together: {
        label: 'Share a stop within',
        help: 'Days by which a job may come forward to share its machine’s stop; 0 for never.',
      },
      risk: {
        label: 'Risk limit',
        help: 'A part that wears out is renewed once its chance of failing within the risk period exceeds this. By default 0.25, and only for parts with no other limit; 1 for none.',
      },
      riskDays: { label: 'Risk period', help: 'The days ahead over which that chance is taken.' },
      usage: {
        label: 'Daily usage',
        help: 'One figure, or lowest,likeliest,highest. It fills gaps in a table of assets, and overrides a fleet’s meters.',
      },
      usageDays: { label: 'Usage over the last', help: 'Days of meter readings from which the daily usage is taken.' },
      wearModel: wearOptionWords('en').options.model,
      simulate: {
        label: 'Compare policies',
        help: 'Simulates run to failure, fixed intervals and this plan with the life laws.',
      },
      years: { label: 'Years simulated', help: 'The length of the simulation.' },
      runs: { label: 'Runs', help: 'How many times to simulate; up to 1,000 by default, fewer for a large fleet.' },
      seed: { label: 'Seed', help: 'The same seed gives the same simulation.' },
      fixedInterval: {
        label: 'Fixed interval',
        help: 'Operating time between renewals in the simulated fixed policy; by default each component’s age limit.',
      },
      timeLimit: { label: 'Time limit', help: 'Seconds that the search may take.' },
      unit: wearOptionWords('en').options.unit,
    },
  }),
  ru: () => ({
    title: 'План ТОиР',
    summary: 'Какие работы выполнить в какой день и какие запчасти заказать?',
    options: {
      start: { label: 'Начало плана', help: 'Первый день плана; по умолчанию сегодня.' },
      days: { label: 'Период', help: 'Длительность планового периода в сутках.' },
      capacity: {
        label: 'Фонд времени в день',
        help: 'Человеко-часы в рабочий день; по умолчанию из календаря, иначе без ограничения.',
      },
      workdays: {
        label: 'Рабочие дни',
        help: 'Дни недели, в которые работает бригада; по умолчанию из календаря, иначе все.',
        choices: { mon: 'Пн', tue: 'Вт', wed: 'Ср', thu: 'Чт', fri: 'Пт', sat: 'Сб', sun: 'Вс' },
      },
      closed: { label: 'Нерабочие дни', help: 'Даты и периоды без работ, например 2026-01-01,2026-01-10..2026-02-20.' },
      pin: {
        label: 'Закреплённые работы',
        help: 'РАБОТА=ДАТА закрепляет работу за днём, например EX-1/engine/service-13=2026-03-05.',
      },
      cadence: {
        label: 'Отсчёт следующего ТО',
        help: 'floating: досрочное ТО сдвигает следующее. fixed: ТО остаются на отметках, кратных периодичности.',
        choices: { floating: 'От выполненного ТО', fixed: 'По отметкам, кратным периодичности' },
      },
      together: {
        label: 'Совмещать работы в пределах',
        help: 'На сколько суток раньше срока можно выполнить работу, чтобы совместить с остановкой машины; 0 — не совмещать.',
      },
      risk: {
        label: 'Допустимая вероятность отказа',
        help: 'Изнашивающийся узел заменяют, когда вероятность его отказа за период риска превысит это значение. По умолчанию 0,25 и только для узлов без других пределов; 1 — без ограничения.',
      },
      riskDays: { label: 'Период риска', help: 'За сколько предстоящих суток считается эта вероятность.' },
      usage: {
        label: 'Суточная наработка',
        help: 'Одно число или три: наименьшая, вероятная, наибольшая. В таблице объектов заполняет пропуски, в парке заменяет данные счётчиков.',
      },
      usageDays: {
        label: 'Наработка за последние',
        help: 'За сколько суток показаний счётчика считается среднесуточная наработка.',
      },
      wearModel: wearOptionWords('ru').options.model,
      simulate: {
        label: 'Сравнить стратегии',
        help: 'Моделирует работу до отказа, замены через равные интервалы и этот план.',
      },
      years: { label: 'Срок моделирования', help: 'Сколько лет моделировать.' },
      runs: {
        label: 'Число реализаций',
        help: 'Сколько раз повторить моделирование; по умолчанию до 1000, для большого парка меньше.',
      },
      seed: { label: 'Начальное число', help: 'При одном и том же начальном числе генератора результат повторяется.' },
      fixedInterval: {
        label: 'Интервал замен',
        help: 'Наработка между заменами для стратегии равных интервалов; по умолчанию предельная наработка узла.',
      },
      timeLimit: { label: 'Лимит времени', help: 'Сколько секунд может идти поиск плана.' },
      unit: wearOptionWords('ru').options.unit,
    },
  }),
});
