import { catalogue } from '../../../base/words/catalogue.ts';

export const sizeWords = catalogue({
  en: (f) => ({
    title: 'Size of a test',
    summary: 'How many units does it take to measure a mean life, or to show a reliability without failures?',
    options: {
      error: { label: 'Relative error δ', help: 'The error allowed in the mean life: 0.1 is ±10%.' },
      cv: {
        label: 'Variation V',
        help: 'Standard deviation of life over its mean: 1 for the exponential law. Or give a table of pilot lives.',
      },
      reliability: {
        label: 'Reliability to show',
        help: 'Plans a test without failures for this reliability, in place of measuring a mean.',
      },
      confidence: { label: 'Confidence', help: 'Two-sided for a mean life; one-sided for a test without failures.' },
      time: { label: 'Required time', help: 'The time over which the reliability is required.' },
      shape: { label: 'Weibull shape β', help: 'The known shape by which units are traded for time; 1 by default.' },
      duration: { label: 'Time for each unit', help: 'How long each unit can be run; by default, the required time.' },
      units: { label: 'Units to test', help: 'How many units there are, to find how long each must run.' },
    },
    measuring: 'Plan of a test to measure mean life',
    demonstrating: 'Plan of a test without failures',
    measure: (units: number, error: number, confidence: number) =>
      `Run ${f.count(units, 'unit', 'units')} to failure to know the mean life within ±${f.percent(error)}, with ${f.percent(confidence)} confidence.`,
    pilot: (had: number, more: number) =>
      more > 0
        ? `With the ${f.integer(had)} pilot lives counted in, that is ${f.integer(more)} more.`
        : `The ${f.integer(had)} pilot lives are already enough.`,
    demonstrate: (units: number, duration: string, reliability: number, time: string | null, confidence: number) =>
      `Run ${f.count(units, 'unit', 'units')} for ${duration}${units > 1 ? ' each' : ''}. If none fails, the reliability${time ? ` over ${time}` : ''} is at least ${f.percent(reliability, 6)}, with ${f.percent(confidence)} one-sided confidence.`,
    requiredTimes: (ratio: number) => (ratio === 1 ? 'the required time' : `${f.exact(ratio)} times the required time`),
    harsh: (level: number) =>
      `One failure fails the test, so it is hard on good products too: to pass nine times in ten takes a true reliability of ${f.percent(level)}.`,
    likelyToPass: 'Reliability that passes 9 times in 10',
    roundedUp: 'Rounded up.',
    byError: 'Units for other errors',
    byTime: 'Units against test time',
    timeRatio: 'Test time over required time',
    precisionCondition: 'Every unit runs to failure, and the mean of the lives is taken to be normal.',
    shapeCondition: (shape: number) =>
      `Units are independent, and their life follows the Weibull law with a shape of ${f.number(shape)}.`,
    plainCondition: 'Units are independent. At the required time itself, the law of their life does not matter.',
  }),
  ru: (f) => ({
    title: 'Объём испытаний',
    summary: 'Сколько образцов нужно, чтобы оценить среднюю наработку или подтвердить безотказность?',
    options: {
      error: { label: 'Относительная ошибка δ', help: 'Допустимая ошибка средней наработки: 0.1 означает ±10 %.' },
      cv: {
        label: 'Коэффициент вариации V',
        help: 'Отношение среднего квадратического отклонения к среднему: 1 для экспоненциального закона. Можно передать и предварительную выборку.',
      },
      reliability: {
        label: 'Подтверждаемая вероятность',
        help: 'Планирует безотказные испытания для этой вероятности безотказной работы вместо оценки среднего.',
      },
      confidence: {
        label: 'Доверительная вероятность',
        help: 'Двусторонняя для средней наработки, односторонняя для безотказных испытаний.',
      },
      time: { label: 'Заданная наработка', help: 'Наработка, для которой задана вероятность безотказной работы.' },
      shape: {
        label: 'Параметр формы β',
        help: 'Известный параметр формы закона Вейбулла для пересчёта числа образцов в наработку; по умолчанию 1.',
      },
      duration: {
        label: 'Наработка каждого образца',
        help: 'Сколько может проработать каждый образец; по умолчанию заданную наработку.',
      },
      units: { label: 'Число образцов', help: 'Сколько есть образцов; по нему определяется наработка каждого.' },
    },
    measuring: 'План определительных испытаний',
    demonstrating: 'План безотказных испытаний',
    measure: (units, error, confidence) =>
      `Испытайте до отказа ${f.count(units, 'образец', 'образца', 'образцов')}, чтобы оценить среднюю наработку с ошибкой ±${f.percent(error)} при доверительной вероятности ${f.percent(confidence)}.`,
    pilot: (had, more) =>
      more > 0
        ? `С учётом предварительной выборки (${f.integer(had)}) остаётся испытать ${f.integer(more)}.`
        : `Предварительной выборки (${f.integer(had)}) уже достаточно.`,
    demonstrate: (units, duration, reliability, time, confidence) =>
      `Испытайте ${f.count(units, 'образец', 'образца', 'образцов')}; наработка каждого — ${duration}. Если отказов не будет, вероятность безотказной работы${time ? ` за ${time}` : ''} не ниже ${f.percent(reliability, 6)} при односторонней доверительной вероятности ${f.percent(confidence)}.`,
    requiredTimes: (ratio) => (ratio === 1 ? 'заданная' : `${f.exact(ratio)} от заданной`),
    harsh: (level) =>
      `Изделие бракуют при любом отказе, поэтому план строг и к хорошим изделиям: чтобы пройти его в девяти случаях из десяти, нужна вероятность безотказной работы ${f.percent(level)}.`,
    likelyToPass: 'Уровень для приёмки в 9 случаях из 10',
    roundedUp: 'С округлением вверх.',
    byError: 'Число образцов при других ошибках',
    byTime: 'Число образцов и наработка каждого',
    timeRatio: 'Наработка в долях заданной',
    precisionCondition: 'Каждый образец работает до отказа; распределение средней наработки принято нормальным.',
    shapeCondition: (shape) =>
      `Образцы отказывают независимо, по закону Вейбулла с параметром формы ${f.number(shape)}.`,
    plainCondition:
      'Образцы отказывают независимо. При испытаниях ровно на заданную наработку закон распределения не важен.',
  }),
});
