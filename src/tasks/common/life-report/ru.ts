import type { Russian } from '../../../base/words/catalogue.ts';
import type { Format } from '../../../base/words/format.ts';
import { terms } from '../words.ts';
import type * as en from './en.ts';
import { type english, percent } from './en.ts';

/** For a masculine noun: `ресурс`, `срок службы`. */
function russian(f: Format, name: string, reliability: string): ReturnType<typeof english> {
  const title = name[0].toUpperCase() + name.slice(1);
  return {
    name: title,
    time: title,
    mean: `Средний ${name}`,
    median: `Медианный ${name}`,
    gammaLife: (gamma) => `${percent(f, gamma)}-процентный ${name}`,
    curve: reliability,
    density: 'Плотность распределения f(t)',
    rate: terms('ru').failureRate,
    events: 'Отказы',
    gammaSentence: (gamma, time) => `${percent(f, gamma)}-процентный ${name} — ${time}.`,
    atSentence: (time, share) => `Вероятность того, что ${name} превысит ${time}, — ${share}.`,
    assigned: (time) => `Доля объектов, достигающих ${time}`,
    assignedSentence: (time, share) => `Заданный ${name} ${time} достигается у ${share} объектов.`,
  };
}

export const lifeOptionWords: Russian<typeof en.lifeOptionWords> = () => ({
  shared: {
    by: { label: 'Группировать по', help: 'Столбец, значения которого рассматриваются по отдельности.' },
    mode: {
      label: 'Вид отказа',
      help: 'Учитывать только этот вид; остальные отказы станут цензурированными наработками.',
    },
    as: { label: 'Что измерено', help: 'От этого зависят названия показателей.' },
    assigned: {
      label: 'Заданный ресурс',
      help: 'Назначенный или гарантийный ресурс: найти долю объектов, которые его достигают.',
    },
    edges: { label: 'Границы интервалов', help: 'Наработки, между которыми подсчитываются отказы.' },
    intervals: { label: 'Число интервалов', help: 'Число интервалов равной ширины; по умолчанию 1 + 2,2 ln n.' },
    unit: { label: 'Единица', help: 'Единица наработки, если её нет в заголовке. Служит только для подписей.' },
  },
  fit: {
    dist: {
      label: 'Законы',
      help: 'Какие законы подбирать; по умолчанию все простые, а более сложный — если его подтверждают данные.',
    },
    method: { label: 'Метод', help: 'Способ оценки параметров.' },
    bounds: {
      label: 'Границы',
      help: 'Способ расчёта доверительных границ; по умолчанию зависит от закона и числа отказов.',
    },
    shape: {
      label: 'Известный параметр формы',
      help: 'Задаёт параметр формы закона Вейбулла; тогда доверительную границу можно найти и без отказов.',
    },
    age: {
      label: 'Текущая наработка',
      help: 'Рассчитать также остаточные показатели объекта, работоспособного при этой наработке.',
    },
    resamples: { label: 'Число выборок бутстрепа', help: 'При 0 критерии согласия не моделируются.' },
    seed: { label: 'Начальное число', help: 'Задаёт последовательность случайных чисел бутстрепа.' },
    sides: {
      label: 'Вид границ',
      help: 'Двусторонние границы либо только нижняя или верхняя с той же доверительной вероятностью.',
      choices: { two: 'Двусторонние', lower: 'Только нижняя', upper: 'Только верхняя' },
    },
  },
  steps: { label: 'Ступеней в таблице', help: 'Сколько ступеней кривой выводить; по умолчанию 10 000.' },
});

export const lifeWords: Russian<typeof en.lifeWords> = (f) => ({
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
});

export const measureWords: Russian<typeof en.measureWords> = (f) => ({
  life: {
    ...russian(f, 'ресурс', terms('ru').reliability),
    name: 'Наработка до отказа',
    time: terms('ru').operatingTime,
    mean: 'Средняя наработка до отказа',
    median: 'Медианная наработка',
    gammaLife: terms('ru').gammaLife,
    density: terms('ru').density,
    gammaSentence: (gamma, time) => `${f.percent(gamma / 100, 6)} объектов проработают без отказа ${time}.`,
    atSentence: (time, share) => `Вероятность безотказной работы за ${time} — ${share}.`,
    assignedSentence: (time, share) => `Заданной наработки ${time} достигают ${share} объектов.`,
  },
  'useful-life': russian(f, 'ресурс', 'Вероятность недостижения предельного состояния P(t)'),
  'service-life': russian(f, 'срок службы', 'Доля объектов, остающихся в эксплуатации, P(t)'),
  storage: russian(f, 'срок сохраняемости', 'Вероятность сохранения работоспособности P(t)'),
  repair: {
    name: 'Время восстановления',
    time: 'Время восстановления',
    mean: 'Среднее время восстановления',
    median: 'Медианное время восстановления',
    gammaLife: (gamma) => `${percent(f, gamma)}-процентное время восстановления`,
    curve: 'Вероятность восстановления V(τ)',
    density: 'Плотность времени восстановления f(τ)',
    rate: 'Интенсивность восстановления μ(τ)',
    events: 'Восстановления',
    gammaSentence: (gamma, time) => `${f.percent(gamma / 100, 6)} ремонтов укладываются в ${time}.`,
    atSentence: (time, share) => `Вероятность восстановления за ${time} — ${share}.`,
    assigned: (time) => `Доля ремонтов не дольше ${time}`,
    assignedSentence: (time, share) => `В заданное время ${time} укладываются ${share} ремонтов.`,
  },
});
