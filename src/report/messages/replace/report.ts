import { catalogue } from '../../../base/words/catalogue.ts';

type Goal = 'cost' | 'availability';

export const replaceWords = catalogue({
  en: (f) => ({
    age: 'Replacement age',
    runToFailure: 'Run to failure.',
    replaceAt: (age: string, goal: Goal, saving: number) =>
      `Replace at an age of ${age}. That cuts the ${goal === 'cost' ? 'cost' : 'downtime'} by ${f.percent(saving)} against running to failure.`,
    nearBest: (from: string, to: string | null) =>
      `Any age from ${from} ${to ? `to ${to}` : 'on'} comes within 1% of the best.`,
    failFirst: (share: number) => `${f.percent(share)} of the parts will still fail before they are replaced.`,
    ageNote:
      'The subscript p is for a planned replacement and f for a failure. The best age is where the two sides meet.',
    saving: { cost: 'Cost saved', availability: 'Downtime saved' },
    costRate: 'Cost rate',
    per: (perUnit: string) => perUnit.replace('1/', 'per '),
    unplannedCostRate: 'Cost rate if run to failure',
    unplannedAvailability: 'Availability if run to failure',
    unplanned: 'run to failure',
    best: 'Best age',
    curve: { cost: 'Cost by replacement age', availability: 'Availability by replacement age' },
    curvePoints: 'Curve',
    partAt: (name: string, age: string, saving: number) => `${name} at ${age} (${f.percent(saving, 2)})`,
    pays: (goal: Goal, parts: string) =>
      `Planned replacement saves ${goal === 'cost' ? 'money' : 'downtime'} on ${parts}.`,
    doubtful: (names: string) =>
      `The saving is in doubt for ${names}: within the bounds, running to failure may be as good.`,
    capped: (names: string) => `The assigned life comes before the best age, and still holds, for ${names}.`,
    runThese: (names: string) => `No replacement age pays for ${names}.`,
    undecided: (names: string) => `The records are not enough to decide on ${names}.`,
    byComponent: 'Best ages',
    assignedLife: 'Assigned life',
    remark: 'Remark',
    fromLog: 'From the means of the log.',
  }),
  ru: (f) => ({
    age: 'Срок замены',
    runToFailure: 'Эксплуатируйте до отказа.',
    replaceAt: (age, goal, saving) =>
      `Заменяйте при наработке ${age}. По сравнению с эксплуатацией до отказа это сокращает ${goal === 'cost' ? 'затраты' : 'простои'} на ${f.percent(saving)}.`,
    nearBest: (from, to) => `Любой срок от ${from} ${to ? `до ${to}` : 'и больше'} хуже не более чем на 1 %.`,
    failFirst: (share) => `До плановой замены всё же откажет ${f.percent(share)} узлов.`,
    ageNote: 'Индекс p относится к плановой замене, f — к отказу. Наилучший срок — тот, при котором обе части равны.',
    saving: { cost: 'Снижение затрат', availability: 'Снижение простоев' },
    costRate: 'Удельные затраты',
    per: (perUnit) => perUnit.replace('1/', 'ден. ед./'),
    unplannedCostRate: 'Удельные затраты при работе до отказа',
    unplannedAvailability: 'Kг при работе до отказа',
    unplanned: 'работа до отказа',
    best: 'Наилучший срок',
    curve: { cost: 'Затраты в зависимости от срока замены', availability: 'Готовность в зависимости от срока замены' },
    curvePoints: 'Кривая',
    partAt: (name, age, saving) => `${name} при ${age} (${f.percent(saving, 2)})`,
    pays: (goal, parts) => `Плановая замена сокращает ${goal === 'cost' ? 'затраты' : 'простои'}: ${parts}.`,
    doubtful: (names) =>
      `Выгода не доказана: в пределах доверительных границ работа до отказа может быть не хуже. Это относится к узлам: ${names}.`,
    capped: (names) => `Назначенный ресурс меньше наилучшего срока и остаётся в силе: ${names}.`,
    runThese: (names) => `Плановая замена не окупается: ${names}.`,
    undecided: (names) => `Для решения не хватает данных: ${names}.`,
    byComponent: 'Наилучшие сроки',
    assignedLife: 'Назначенный ресурс',
    remark: 'Примечание',
    fromLog: 'По средним значениям из журнала.',
  }),
});
