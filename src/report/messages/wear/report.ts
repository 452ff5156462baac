import { catalogue } from '../../../base/words/catalogue.ts';

/** Amounts arrive already written, with their units and bounds. */
export const wearWords = catalogue({
  en: (f) => ({
    /** A bare number does not read as a name in a sentence. */
    named: (name: string) => (/^\d+$/.test(name) ? `No.\u00a0${name}` : name),
    subtitle: (series: number) => f.count(series, 'series of readings', 'series of readings'),
    past: (count: number, names: readonly string[]) =>
      names.length === 0
        ? 'The part is already past its limit: renew it now.'
        : `Already past the limit: ${f.list(names, 5)}. Renew ${count === 1 ? 'it' : 'them'} now.`,
    next: (name: string, others: boolean, life: string, remaining: string) =>
      `${name || 'The part'} ${others ? 'is the next to reach its limit,' : 'reaches its limit'} at ${life}, which is ${remaining} after the last reading.`,
    renewWithin: (time: string) => `To be safe, renew it within ${time}.`,
    renewNow: 'It may be at the limit already: measure it again, or renew it.',
    noWear: (count: number, all: boolean) =>
      all
        ? 'No failure is predicted: the readings do not move towards the limit, or are too few.'
        : `No failure is predicted for ${f.count(count, 'series', 'series')}: the readings do not move towards the limit, or are too few.`,
    acrossUnits: (count: number, mean: string, gamma: string) =>
      `Across ${f.count(count, 'life', 'lives')}, the mean is ${mean}, and 90% last at least ${gamma}.`,
    life: 'Life to the limit',
    remaining: 'Remaining',
    parameter: 'Parameter',
    limiting: 'First to its limit',
    age: 'Age',
    value: 'Last reading',
    reading: 'Reading',
    readings: 'Readings',
    limit: 'Limit',
    worn: 'Worn',
    path: 'Path',
    fitted: 'Fitted path',
    state: 'State',
    lifeNumber: 'Life no.',
    states: {
      wearing: 'wearing',
      'past-limit': 'past the limit',
      flat: 'flat',
      improving: 'improving',
      'too-few': 'too few readings',
    },
    models: { linear: 'linear', power: 'power', exponential: 'exponential' },
    seriesTitle: 'Parts in service, least remaining first',
    seriesNote: (bounds: string) =>
      `Ages count from the last renewal. The ${bounds} are Fieller’s, or by the profile of the sum of squares where an exponent is fitted.`,
    earlierTitle: 'Parts already renewed',
    unitsTitle: 'Life of each unit',
    overview: (name: string) => (name ? `Wear paths: ${name}` : 'Wear paths'),
    allRenewed: 'Every measured part has since been renewed, and the new ones have no readings yet.',
    twoReadings: 'From two readings: x₀ at age t₀ and x at age t.',
    leastSquares: (count: number) => `The path is fitted to ${f.count(count, 'reading', 'readings')} by least squares.`,
    lawsTitle: 'Life law across units',
    law: 'Law',
    lives: 'Lives',
    meanLife: 'Mean life',
    gammaLife: '90% life (B10)',
    crossedAt: 'Passed at',
    lawParameters: 'Parameters',
    lawNote:
      'Predicted lives count as failures, and units without wear as suspensions. The bounds leave out the error of each prediction.',
  }),
  ru: (f) => ({
    named: (name) => (/^\d+$/.test(name) ? `№\u00a0${name}` : name),
    subtitle: (series) => f.count(series, 'ряд замеров', 'ряда замеров', 'рядов замеров'),
    past: (count, names) =>
      names.length === 0
        ? 'Деталь уже в предельном состоянии, её нужно заменить.'
        : `Предел уже пройден: ${f.list(names, 5)}. ${count === 1 ? 'Деталь' : 'Детали'} нужно заменить.`,
    next: (name, others, life, remaining) =>
      `${others ? `Ближе всех к пределу ${name}: ресурс` : name ? `${name}: ресурс` : 'Ресурс детали'} — ${life}, остаточный ресурс после последнего замера — ${remaining}.`,
    renewWithin: (time) => `Чтобы не рисковать, замените деталь не позже чем через ${time}.`,
    renewNow: 'Возможно, предел уже достигнут: повторите замер или замените деталь.',
    noWear: (count, all) =>
      `${all ? 'Отказ не прогнозируется' : `Для ${f.count(count, 'ряда', 'рядов', 'рядов')} замеров отказ не прогнозируется`}: параметр не приближается к пределу или замеров слишком мало.`,
    acrossUnits: (count, mean, gamma) =>
      `По ${f.count(count, 'детали', 'деталям', 'деталям')} средний ресурс — ${mean}, 90-процентный — ${gamma}.`,
    life: 'Ресурс',
    remaining: 'Остаточный ресурс',
    parameter: 'Параметр',
    limiting: 'Первым достигнет предела',
    age: 'Наработка',
    value: 'Последний замер',
    reading: 'Значение',
    readings: 'Замеры',
    limit: 'Предел',
    worn: 'Износ',
    path: 'Кривая',
    fitted: 'Кривая износа',
    state: 'Состояние',
    lifeNumber: '№ детали',
    states: {
      wearing: 'изнашивается',
      'past-limit': 'предел пройден',
      flat: 'не меняется',
      improving: 'улучшается',
      'too-few': 'мало замеров',
    },
    models: { linear: 'прямая', power: 'степенная', exponential: 'экспонента' },
    seriesTitle: 'Детали в работе, по возрастанию остаточного ресурса',
    seriesNote: (bounds) =>
      `Наработка считается от последней замены. Приведены ${bounds}: по Филлеру, а если оценивается и показатель степени — по профилю суммы квадратов.`,
    earlierTitle: 'Заменённые детали',
    unitsTitle: 'Ресурс каждого объекта',
    overview: (name) => (name ? `Кривые износа: ${name}` : 'Кривые износа'),
    allRenewed: 'Все измеренные детали уже заменены, а по новым замеров пока нет.',
    twoReadings: 'По двум замерам: x₀ при наработке t₀ и x при наработке t.',
    leastSquares: (count) =>
      `Кривая построена по ${f.count(count, 'замеру', 'замерам', 'замерам')} методом наименьших квадратов.`,
    lawsTitle: 'Закон распределения ресурса',
    law: 'Закон',
    lives: 'Деталей',
    meanLife: 'Средний ресурс',
    gammaLife: '90-процентный ресурс',
    crossedAt: 'Предел пройден при',
    lawParameters: 'Параметры',
    lawNote:
      'Прогнозируемые ресурсы приняты за отказы, объекты без износа — за цензурированные. Погрешность самих прогнозов в границах не учтена.',
  }),
});

export const shortTestWords = catalogue({
  en: (f) => ({
    title: 'Short test',
    verdict: (accept: boolean, counted: number, allowed: number, total: string) =>
      `${accept ? 'Accept' : 'Reject'}: ${f.count(counted, 'failure counts', 'failures count')} in the ${total} that the test stands for, with ${f.integer(allowed)} allowed.`,
    undecided: (counted: number, total: string, mtbf: string) =>
      `No verdict: ${total} is too little to show an MTBF of ${mtbf} even with no failure, and ${f.count(counted, 'failure counts', 'failures count')}. Test more units, or state the failures allowed.`,
    split: (occurred: number, calculated: number, predicted: number, prevented: number) =>
      `Failures: ${f.integer(occurred)} occurred, ${f.integer(calculated)} calculated, ${f.integer(predicted)} predicted. ${prevented > 0 ? `Scheduled work prevents ${f.integer(prevented)} of them: add that work to the maintenance schedule.` : 'None is marked as preventable by scheduled work.'}`,
    totalTime: 'Time that the test stands for',
    counted: 'Failures that count',
    allowed: 'Failures allowed',
    consumerRisk: (risk: number) => `true consumer’s risk ${f.probability(risk)}`,
    countedNote: 'Occurred, calculated and predicted failures, less those that scheduled work prevents.',
    failures: 'Failures within the horizon',
    kind: 'Failure',
    kinds: { occurred: 'occurred', calculated: 'calculated', predicted: 'predicted' },
    counts: 'Counts',
    workBy: 'Do the work by',
  }),
  ru: (f) => ({
    title: 'Сокращённые испытания',
    verdict: (accept, counted, allowed, total) =>
      `${accept ? 'Изделие принимается' : 'Изделие бракуется'}: за эквивалентную наработку ${total} учтено отказов — ${f.integer(counted)}, допускается ${f.integer(allowed)}.`,
    undecided: (counted, total, mtbf) =>
      `Решение принять нельзя: наработки ${total} мало, чтобы подтвердить наработку на отказ ${mtbf} даже без отказов (учтено отказов — ${f.integer(counted)}). Испытайте больше образцов или задайте приёмочное число отказов.`,
    split: (occurred, calculated, predicted, prevented) =>
      `Отказы: произошедших — ${f.integer(occurred)}, расчётных — ${f.integer(calculated)}, прогнозируемых — ${f.integer(predicted)}. ${prevented > 0 ? `Из них предупреждаемых — ${f.integer(prevented)}: внесите эти работы в регламент ТО.` : 'Ни один не отмечен как предупреждаемый плановыми работами.'}`,
    totalTime: 'Эквивалентная наработка',
    counted: 'Учитываемые отказы',
    allowed: 'Приёмочное число отказов',
    consumerRisk: (risk) => `фактический риск потребителя ${f.probability(risk)}`,
    countedNote: 'Произошедшие, расчётные и прогнозируемые отказы за вычетом предупреждаемых плановыми работами.',
    failures: 'Отказы в пределах горизонта',
    kind: 'Отказ',
    kinds: { occurred: 'произошёл', calculated: 'расчётный', predicted: 'прогнозируемый' },
    counts: 'Учитывается',
    workBy: 'Выполнить работу до',
  }),
});
