import { catalogue } from '../../../base/words/catalogue.ts';

export const fmecaWords = catalogue({
  en: (f) => ({
    title: 'Failure modes, effects and criticality',
    subtitle: (modes: number) => f.count(modes, 'failure mode', 'failure modes'),
    severeModes: (count: number, names: string) =>
      `${f.count(count, 'mode is severe and comes', 'modes are severe and come')} first, whatever the RPN: ${names}.`,
    noTask: (names: string) => `Severe, and with no task to prevent or find it: ${names}. Give each one a task.`,
    absent: (names: string) => `The log has failures that the worksheet lacks: ${names}.`,
    highestRpn: (name: string, rpn: number) => `The highest RPN is ${f.number(rpn)}, for ${name}.`,
    mostCritical: (name: string, criticality: number, time: string, partly: boolean) =>
      `The highest ${partly ? 'known ' : ''}criticality is that of ${name}: its effect is expected ${f.number(criticality, 2)} times over an operating time of ${time}.`,
    supported: (count: number, all: number) =>
      `The logistic structure holds ${f.integer(count)} of ${f.count(all, 'component', 'components')}.`,
    ranking: 'Failure modes by priority',
    rankingNote: (severe: number) => `Severe modes (severity ${f.number(severe)} and above) first, then by RPN.`,
    perTime: (time: string, confidence: number | null) =>
      `Criticality is for one machine over ${time}${confidence === null ? '' : `, from the log, with ${f.percent(confidence)} bounds`}.`,
    parent: 'Subsystem',
    mode: 'Failure mode',
    anyFailure: 'any failure',
    role: 'Role',
    roles: { main: 'main', supporting: 'supporting', auxiliary: 'auxiliary' },
    categories: { catastrophic: 'catastrophic', critical: 'critical', marginal: 'marginal', minor: 'minor' },
    cause: 'Cause',
    effect: 'Effect',
    severity: 'Severity',
    occurrence: 'Occurrence',
    detection: 'Detection',
    rpn: 'RPN',
    rpnNote: 'S is the severity score, O occurrence and D detection.',
    logged: 'Logged',
    rate: 'Failure rate',
    modeRatio: 'Mode ratio',
    effectProbability: 'Effect probability',
    missionTime: 'Operating time',
    criticality: 'Criticality',
    criticalityNote: (logged: boolean) =>
      `β is the effect probability, α the mode ratio, λ the component’s failure rate and t the time.${logged ? ' λ is its logged failures over the operating time of the machines that carry it.' : ''}`,
    compensation: 'Compensating action',
    tasks: 'Tasks',
    matrix: 'Criticality matrix',
    chanceWithin: (time: string) => `Chance within ${time}`,
    matrixNote: (unplaced: number) =>
      `Each cell gives its number of modes; the worst are at the top right. Red is severe, and yellow both serious and likely.${unplaced > 0 ? ` Left out for lack of a figure: ${f.integer(unplaced)}.` : ''}`,
    structure: 'Logistic structure',
    hasSevere: 'Severe mode',
    unsupported: (names: string) => `Left out as auxiliary, with no severe mode: ${names}.`,
    details: 'In detail',
    effects: 'Effects and tasks',
    missing: 'In the log but not in the worksheet',
    draftTitle: 'Draft of an FMECA worksheet',
    worksheet: 'FMECA',
    drafted: (added: number, kept: number) =>
      `The draft has ${f.count(added, 'failure mode', 'failure modes')} from the log${kept > 0 ? `, beside the ${f.count(kept, 'row', 'rows')} that the worksheet already has` : ''}.`,
    draftNext:
      'Save it as CSV or a workbook, fill in the roles, effects, scores and tasks, and keep it beside the log under the name fmeca.',
  }),
  ru: (f) => ({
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
  }),
});
