import type { Russian } from '../../base/words/catalogue.ts';

import type * as en from './en.ts';

export const replaceOptionWords: Russian<typeof en.replaceOptionWords> = () => ({
  title: 'Срок замены',
  summary: 'При какой наработке выгоднее заменять узел — или эксплуатировать его до отказа?',
  options: {
    plannedCost: { label: 'Затраты на плановую замену', help: 'Запчасть, работа и потери от простоя.' },
    failureCost: { label: 'Затраты при отказе', help: 'Все потери от отказа, включая саму замену.' },
    plannedDowntime: {
      label: 'Простой при плановой замене',
      help: 'Длительность плановой замены в единицах наработки.',
    },
    failureDowntime: { label: 'Простой при отказе', help: 'Длительность простоя из-за отказа в единицах наработки.' },
    goal: {
      label: 'Критерий',
      help: 'По чему выбирать срок. По умолчанию — по затратам, а если заданы только простои — по готовности.',
      choices: { cost: 'Наименьшие затраты', availability: 'Наибольшая готовность' },
    },
  },
});

export const replaceWords: Russian<typeof en.replaceWords> = (f) => ({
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
});
