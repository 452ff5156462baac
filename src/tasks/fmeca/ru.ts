import type { Russian } from '../../base/words/catalogue.ts';

import type * as en from './en.ts';

export const fmecaOptionWords: Russian<typeof en.fmecaOptionWords> = () => ({
  title: 'АВПКО',
  summary: 'Какие виды отказов важнее всего и какие узлы нуждаются в поддержке при эксплуатации?',
  options: {
    time: { label: 'Наработка', help: 'Наработка, за которую вычисляется критичность.' },
    draft: { label: 'Заготовка таблицы', help: 'Составить заготовку по журналу, сохранив строки имеющейся таблицы.' },
    severityOrder: {
      label: 'Самая тяжёлая категория',
      help: 'Для категорий I–IV: в российской практике самая тяжёлая IV, в американской — I.',
      choices: { 'i-worst': 'Самая тяжёлая — I', 'iv-worst': 'Самая тяжёлая — IV' },
    },
    severe: { label: 'Тяжёлый отказ от', help: 'Наименьший балл тяжести, при котором отказ считается тяжёлым.' },
  },
});

export const fmecaWords: Russian<typeof en.fmecaWords> = (f) => ({
  title: 'Анализ видов, последствий и критичности отказов',
  subtitle: (modes) => `${f.count(modes, 'вид', 'вида', 'видов')} отказов`,
  severeModes: (count, names) =>
    `Сначала, каким бы ни было ПЧР, займитесь тяжёлыми отказами (${f.integer(count)}): ${names}.`,
  noTask: (names) => `Для этих тяжёлых отказов нет работ по предупреждению или выявлению: ${names}. Назначьте их.`,
  absent: (names) => `В журнале есть отказы, которых нет в таблице: ${names}.`,
  highestRpn: (name, rpn) => `Наибольшее ПЧР (${f.number(rpn)}) — у отказа ${name}.`,
  mostCritical: (name, criticality, time, partly) =>
    `Наибольшая ${partly ? 'известная ' : ''}критичность — у отказа ${name}: ожидаемое число его последствий за наработку ${time} равно ${f.number(criticality, 2)}.`,
  supported: (count, all) =>
    `В логистическом составе изделия ${f.count(count, 'узел', 'узла', 'узлов')} из ${f.integer(all)}.`,
  ranking: 'Виды отказов по приоритету',
  rankingNote: (severe) =>
    `Сначала тяжёлые отказы (балл тяжести от ${f.number(severe)}), затем остальные по убыванию ПЧР.`,
  perTime: (time, confidence) =>
    `Критичность дана на одну машину за ${time}${confidence === null ? '' : `, по журналу, с доверительными границами ${f.percent(confidence)}`}.`,
  parent: 'Подсистема',
  mode: 'Вид отказа',
  anyFailure: 'любой отказ',
  role: 'Роль',
  roles: { main: 'основной', supporting: 'поддерживающий', auxiliary: 'вспомогательный' },
  categories: {
    catastrophic: 'катастрофический',
    critical: 'критический',
    marginal: 'умеренный',
    minor: 'незначительный',
  },
  cause: 'Причина',
  effect: 'Последствие',
  severity: 'Тяжесть',
  occurrence: 'Возникновение',
  detection: 'Обнаружение',
  rpn: 'ПЧР',
  rpnNote: 'Приоритетное число риска: S — балл тяжести, O — возникновения, D — обнаружения.',
  logged: 'В журнале',
  rate: 'Интенсивность отказов',
  modeRatio: 'Доля вида отказа',
  effectProbability: 'Вероятность последствия',
  missionTime: 'Наработка',
  criticality: 'Критичность',
  criticalityNote: (logged) =>
    `β — вероятность последствия, α — доля вида отказа, λ — интенсивность отказов узла, t — наработка.${logged ? ' λ равна числу отказов узла в журнале, делённому на наработку машин, на которых он стоит.' : ''}`,
  compensation: 'Компенсирующие действия',
  tasks: 'Работы',
  matrix: 'Матрица критичности',
  chanceWithin: (time) => `Вероятность за ${time}`,
  matrixNote: (unplaced) =>
    `В клетке — число видов отказов; самые опасные справа вверху. Красным выделены тяжёлые, жёлтым — существенные и частые.${unplaced > 0 ? ` Не показаны из-за неполных данных: ${f.integer(unplaced)}.` : ''}`,
  structure: 'Логистический состав изделия',
  hasSevere: 'Тяжёлый отказ',
  unsupported: (names) => `Не включены как вспомогательные без тяжёлых отказов: ${names}.`,
  details: 'Подробности',
  effects: 'Последствия и работы',
  missing: 'Есть в журнале, но не в таблице',
  draftTitle: 'Заготовка таблицы АВПКО',
  worksheet: 'АВПКО',
  drafted: (added, kept) =>
    `Из журнала в заготовку ${f.plural(added, 'добавлен', 'добавлено', 'добавлено')} ${f.count(added, 'вид', 'вида', 'видов')} отказов${kept > 0 ? `; строки имеющейся таблицы (${f.integer(kept)}) сохранены` : ''}.`,
  draftNext:
    'Сохраните её в CSV или книгу Excel, заполните роли, последствия, баллы и работы и положите рядом с журналом под именем АВПКО.',
});
