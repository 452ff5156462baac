import { catalogue } from '../../../base/words/catalogue.ts';

export const estimateWords = catalogue({
  en: (f) => ({
    title: 'Estimates from a test',
    protocol: 'Protocol of a test to measure reliability',
    summary: 'What did a test show: what failure rate, mean life and reliability?',
    options: {
      plan: {
        label: 'Test plan',
        help: 'N units, not replaced (U) or replaced (R), run until all fail (N), to a time (T) or to the r-th failure.',
        choices: {
          NUN: '[N,U,N]: until all units fail',
          NUT: '[N,U,T]: no replacement, ended by time',
          NUr: '[N,U,r]: no replacement, ended by a failure',
          NRT: '[N,R,T]: with replacement, ended by time',
          NRr: '[N,R,r]: with replacement, ended by a failure',
        },
      },
      units: { label: 'Units on test N', help: 'How many units were on test at once.' },
      duration: { label: 'End of the test T', help: 'The time at which the test was ended.' },
      failures: {
        label: 'Failures',
        help: 'Their number. It needs no table when it is 0, or under the plan [N,R,T].',
      },
      dist: { label: 'Life law', help: 'The law to fit; exponential by default.' },
      shape: {
        label: 'Known Weibull shape',
        help: 'Fixes the shape of the Weibull law, which gives a bound even without failures.',
      },
      edges: { label: 'Edges of intervals', help: 'Times that divide the life table or the failure flow.' },
      intervals: {
        label: 'Number of intervals',
        help: 'How many equal intervals the life table or the failure flow has.',
      },
    },
    mean: (mean: string, confidence: number, failures: number, total: string) =>
      `The mean life is ${mean} at ${f.percent(confidence)} confidence, from ${f.count(failures, 'failure', 'failures')} in a total time of ${total}.`,
    noFailures: (total: string, lower: string, oneSided: number) =>
      `No unit failed in a total time of ${total}. The mean life is at least ${lower}, with ${f.percent(oneSided)} one-sided confidence.`,
    survive: (gamma: number, time: string) => `${f.percent(gamma / 100, 6)} of units survive to ${time}.`,
    atTime: (time: string, chance: string) => `The chance of surviving to ${time} is ${chance}.`,
    method: (law: string, confidence: number, bounds: string) =>
      `By ${law}, with two-sided ${f.percent(confidence)} ${bounds === 'chi-square' ? 'χ²' : bounds === 'fisher' ? 'Fisher' : 'likelihood-ratio'} bounds.`,
    reliabilityAt: (time: string) => `Reliability at ${time}`,
    lifeTable: 'Life table',
    flow: 'Failure flow',
    renewal: 'Life from the flow, by the renewal equation',
    renewalMean: 'Mean life from the flow',
    restrictedMean: (end: string) => `Restricted mean to ${end}`,
    from: 'From',
    to: 'To',
    atRisk: 'Working at start',
    midRate: 'λ by mean units',
    observed: 'Observed',
    fitted: 'Estimate',
    fittedNote: 'The parameters maximise the likelihood of the lives, with those still running as suspensions.',
  }),
  ru: (f) => ({
    title: 'Оценки по результатам испытаний',
    protocol: 'Протокол определительных испытаний на безотказность',
    summary: 'Что показали испытания: каковы интенсивность отказов, средняя наработка и безотказность?',
    options: {
      plan: {
        label: 'План испытаний',
        help: 'N образцов без замены (U) или с заменой (R) испытывают до отказа всех (N), до наработки T или до r-го отказа.',
        choices: {
          NUN: '[N,U,N]: до отказа всех образцов',
          NUT: '[N,U,T]: без замены, до заданной наработки',
          NUr: '[N,U,r]: без замены, до r-го отказа',
          NRT: '[N,R,T]: с заменой, до заданной наработки',
          NRr: '[N,R,r]: с заменой, до r-го отказа',
        },
      },
      units: { label: 'Число образцов N', help: 'Сколько образцов испытывалось одновременно.' },
      duration: { label: 'Конец испытаний T', help: 'Наработка, при которой испытания прекращены.' },
      failures: { label: 'Число отказов', help: 'Если отказов нет или план — [N,R,T], таблица не нужна.' },
      dist: { label: 'Закон распределения', help: 'Подбираемый закон; по умолчанию экспоненциальный.' },
      shape: {
        label: 'Известный параметр формы',
        help: 'Задаёт параметр формы закона Вейбулла, что даёт границу и без отказов.',
      },
      edges: { label: 'Границы интервалов', help: 'Наработки, по которым группируются отказы.' },
      intervals: { label: 'Число интервалов', help: 'Число равных интервалов, по которым группируются отказы.' },
    },
    mean: (mean, confidence, failures, total) =>
      `Средняя наработка до отказа — ${mean} при доверительной вероятности ${f.percent(confidence)}: ${f.count(failures, 'отказ', 'отказа', 'отказов')} за суммарную наработку ${total}.`,
    noFailures: (total, lower, oneSided) =>
      `За суммарную наработку ${total} отказов не было. Средняя наработка до отказа не меньше ${lower} при односторонней доверительной вероятности ${f.percent(oneSided)}.`,
    survive: (gamma, time) => `До наработки ${time} не откажут ${f.percent(gamma / 100, 6)} объектов.`,
    atTime: (time, chance) => `Вероятность безотказной работы за ${time} — ${chance}.`,
    method: (law, confidence, bounds) =>
      `Принят ${law}; двусторонние границы ${f.percent(confidence)} найдены по ${bounds === 'chi-square' ? 'χ²' : bounds === 'fisher' ? 'информации Фишера' : 'отношению правдоподобия'}.`,
    reliabilityAt: (time) => `Вероятность безотказной работы за ${time}`,
    lifeTable: 'Статистический ряд',
    flow: 'Параметр потока отказов',
    renewal: 'Показатели по потоку отказов из уравнения восстановления',
    renewalMean: 'Средняя наработка по потоку отказов',
    restrictedMean: (end) => `Ограниченное среднее (до ${end})`,
    from: 'От',
    to: 'До',
    atRisk: 'Работало в начале',
    midRate: 'λ по среднему числу',
    observed: 'По данным',
    fitted: 'Оценка',
    fittedNote:
      'Параметры найдены методом максимального правдоподобия; наработки неотказавших образцов учтены как цензурированные.',
  }),
});
