import { catalogue } from '../../../base/words/catalogue.ts';

/** The options of `fit` and `describe`. */
export const lifeOptionWords = catalogue({
  en: () => ({
    shared: {
      by: { label: 'Group by', help: 'A column whose values are analysed separately.' },
      mode: { label: 'Failure mode', help: 'Count only this mode; units that failed otherwise become suspensions.' },
      as: { label: 'The times are', help: 'What was measured, so that the results get their proper names.' },
      assigned: { label: 'Stated life', help: 'An assigned or warranty life: give the share of units that reach it.' },
      edges: { label: 'Interval edges', help: 'The ages between which failures are counted.' },
      intervals: { label: 'Intervals', help: 'The number of equally wide intervals; by default 1 + 2.2 ln n.' },
      unit: { label: 'Unit', help: 'The unit of the times, where the header names none. It only labels the results.' },
    },
    fit: {
      dist: {
        label: 'Laws',
        help: 'The laws to fit; by default all simple ones, and a richer one if the data supports it.',
      },
      method: { label: 'Method', help: 'How the parameters are estimated.' },
      bounds: {
        label: 'Bounds',
        help: 'How the bounds are found; by default, as suits the law and the number of failures.',
      },
      shape: { label: 'Known Weibull shape', help: 'Fixes the shape, which gives a bound even without failures.' },
      age: { label: 'Present age', help: 'Also give what remains for a unit that works at this age.' },
      resamples: {
        label: 'Simulated samples',
        help: 'The size of each bootstrap; 0 skips the simulated tests of fit.',
      },
      seed: { label: 'Seed', help: 'Starts the random numbers of the bootstrap.' },
      sides: {
        label: 'Sides',
        help: 'Two-sided bounds, or only the lower or upper one at the same confidence.',
        choices: { two: 'Two-sided', lower: 'Lower only', upper: 'Upper only' },
      },
    },
    steps: { label: 'Steps listed', help: 'The most steps of the curve to list; by default 10,000.' },
  }),
  ru: () => ({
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
  }),
});
