import { catalogue } from '../../../base/words/catalogue.ts';

/** Words for a fitted life, in any report. */
export const lifeWords = catalogue({
  en: (f) => ({
    period: {
      'burn-in': 'burn-in',
      constant: 'constant rate',
      'wear-out': 'wear-out',
      'too-few': 'too few failures to tell',
    },
    periodAdvice: {
      'burn-in':
        'The failure rate falls with age (burn-in): look at the quality of parts and fitting. Replacing working units only adds risk.',
      constant: 'The failure rate shows no marked rise or fall with age, so replacing by age is unlikely to pay.',
      'wear-out': 'The failure rate rises with age (wear-out): replacing units before they fail can pay.',
      'too-few': 'There are too few failures to tell whether the failure rate rises or falls with age.',
    },
    bounds: {
      likelihood: 'likelihood-ratio',
      fisher: 'Fisher',
      'chi-square': 'χ²',
      bootstrap: 'bootstrap',
    },
    method: {
      mle: 'maximum likelihood',
      moments: 'moments',
      shares: 'least squares on interval shares',
      'rank-x': 'rank regression on age',
      'rank-y': 'rank regression on probability',
    },
    level: (confidence: number, sides: 'two' | 'lower' | 'upper', kind: string) =>
      `${{ two: 'two-sided', lower: 'one-sided lower', upper: 'one-sided upper' }[sides]} ${f.percent(confidence)} ${kind} bounds`,
    sample: (units: number, failures: number) =>
      `${f.count(units, 'unit', 'units')}, ${f.count(failures, 'failure', 'failures')}`,
    repairs: (count: number) => f.count(count, 'repair', 'repairs'),
    curveName: { 'kaplan-meier': 'Kaplan–Meier', turnbull: 'Turnbull' },
    observed: 'Observed',
    lifeTable: 'Life table',
    afterShift: (name: string) => `${name} less the shift`,
    phase: { falling: 'burn-in', rising: 'wear-out' },
    howBounded: {
      likelihood: 'The bounds enclose every value for which 2(ℓ̂ − ℓ) stays within the χ² limit.',
      fisher:
        'The bounds are ± z standard errors from the observed information, on the log scale for a positive figure.',
      'chi-square': 'The bounds follow from the χ² law of the total time.',
      bootstrap: 'The bounds come from samples simulated from the fitted law and fitted in the same way.',
    },
  }),
  ru: (f) => ({
    period: {
      'burn-in': 'приработка',
      constant: 'нормальная эксплуатация',
      'wear-out': 'износ',
      'too-few': 'мало отказов для вывода',
    },
    periodAdvice: {
      'burn-in':
        'Интенсивность отказов убывает с наработкой (приработка): проверьте качество деталей и монтажа. Замена работающих объектов только повысит риск.',
      constant:
        'Интенсивность отказов заметно не растёт и не убывает (нормальная эксплуатация), и замена по наработке вряд ли окупится.',
      'wear-out': 'Интенсивность отказов растёт с наработкой (износ): предупредительная замена может окупиться.',
      'too-few': 'Отказов слишком мало, чтобы сказать, растёт интенсивность отказов с наработкой или убывает.',
    },
    bounds: {
      likelihood: 'по отношению правдоподобия',
      fisher: 'по Фишеру',
      'chi-square': 'по χ²',
      bootstrap: 'по бутстрепу',
    },
    method: {
      mle: 'метод максимального правдоподобия',
      moments: 'метод моментов',
      shares: 'наименьшие квадраты по частостям интервалов',
      'rank-x': 'ранговая регрессия по наработке',
      'rank-y': 'ранговая регрессия по вероятности',
    },
    level: (confidence, sides, kind) =>
      `${{ two: 'двусторонние', lower: 'односторонние нижние', upper: 'односторонние верхние' }[sides]} границы ${f.percent(confidence)} ${kind}`,
    sample: (units, failures) =>
      `${f.count(units, 'объект', 'объекта', 'объектов')}, ${f.count(failures, 'отказ', 'отказа', 'отказов')}`,
    repairs: (count) => f.count(count, 'ремонт', 'ремонта', 'ремонтов'),
    curveName: { 'kaplan-meier': 'Оценка Каплана — Мейера', turnbull: 'Оценка Тернбулла' },
    observed: 'По данным',
    lifeTable: 'Статистический ряд',
    afterShift: (name) => `${name} за вычетом сдвига`,
    phase: { falling: 'приработка', rising: 'износ' },
    howBounded: {
      likelihood: 'Границы охватывают все значения, при которых 2(ℓ̂ − ℓ) не превышает квантиля χ².',
      fisher:
        'Границы отстоят на z стандартных ошибок по наблюдаемой информации; для положительных величин — в логарифмах.',
      'chi-square': 'Границы следуют из распределения χ² суммарной наработки.',
      bootstrap: 'Границы получены по выборкам, смоделированным из найденного закона и обработанным тем же методом.',
    },
  }),
});
