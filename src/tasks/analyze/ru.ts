import type { Russian } from '../../base/words/catalogue.ts';
import { lawWords, terms } from '../common/words.ts';

import type * as en from './en.ts';
import { type Leader, NAMES_SHOWN } from './en.ts';

export const analyzeTaskWords: Russian<typeof en.analyzeTaskWords> = () => ({
  title: 'Анализ парка',
  summary: 'Насколько надёжен парк и что в нём отказывает?',
  options: {
    from: { label: 'Начало', help: 'Начало периода наблюдения. По умолчанию — первая запись.' },
    to: {
      label: 'Конец',
      help: 'Конец периода наблюдения, включая указанный день. По умолчанию — последняя запись.',
    },
    window: {
      label: 'Наблюдение',
      help: 'Наблюдались ли все машины весь период или каждая от своей первой записи до последней.',
      choices: { common: 'Весь период', own: 'От первой записи до последней' },
    },
    machine: { label: 'Машина', help: 'Отчёт только по этой машине, с её записями.' },
    component: { label: 'Узел', help: 'Отчёт только по этому узлу, с его записями.' },
    by: { label: 'Группировать по', help: 'Столбец журнала или таблицы машин: модель, участок, причина.' },
    mergeWithin: {
      label: 'Объединять записи',
      help: 'Отказы одного узла одной машины в пределах заданного числа часов от первого считаются одним.',
    },
    unit: { label: 'Единица', help: 'Единица счётчика или наработки, если её нет в заголовке: h, km, cycles, m3.' },
    per: {
      label: 'Календарный шаг',
      help: 'Длина календарных периодов. По умолчанию зависит от длины журнала.',
      choices: { week: 'Неделя', month: 'Месяц', quarter: 'Квартал', year: 'Год' },
    },
    edges: { label: 'Границы интервалов', help: 'Наработки, ограничивающие интервалы для параметра потока отказов.' },
    horizon: {
      label: 'Горизонт прогноза',
      help: 'На сколько вперёд прогнозировать отказы: в сутках, а для журнала без дат — в наработке одной машины.',
    },
    within: { label: 'Восстановление за', help: 'Сроки в часах, для которых нужна вероятность восстановления.' },
    dist: {
      label: 'Законы распределения',
      help: 'Законы для наработок узлов. По умолчанию — экспоненциальный и Вейбулла, а логнормальный — если он явно лучше.',
      choices: lawWords('ru').names,
    },
    ...terms('ru').options,
  },
});

export const analyzeFindings: Russian<typeof en.analyzeFindings> = (f) => {
  const names = (items: readonly string[]): string =>
    f.list(items, items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : Infinity);
  const leader = ({ name, share }: Leader): string => `${f.quote(name)} (${f.percent(share, 2)})`;
  return {
    openStops: (count, share, shortest, longest, seen, without) =>
      `Прежде чем доверять этим показателям, проверьте ${count === 1 ? 'одну запись' : `${f.count(count, 'запись', 'записи', 'записей')} с простоем от ${shortest}`}: на ${count === 1 ? 'неё' : 'них'} приходится ${f.percent(share, 2)} всего простоя; возможно, ${count === 1 ? 'её' : 'их'} забыли закрыть. Самый долгий простой — ${longest}.${seen === without ? '' : ` Без ${count === 1 ? 'неё' : 'них'} Kг был бы ${without}, а не ${seen}.`}`,
    stop: (length, machine, row, start) =>
      `${length} у машины ${machine} с ${f.date(start.slice(0, 10))} (строка ${row})`,
    thinRecords: (machines) =>
      `Записи охватывают лишь часть периода (${names(machines)}), поэтому наработка на отказ, вероятно, завышена. Повторите расчёт с --window own или укажите даты ввода и списания.`,
    mtbf: (subject, mtbf, failures, time) =>
      `Наработка ${subject === 'component' ? 'узла' : 'машины'} на отказ — ${mtbf}: ${f.count(failures, 'отказ', 'отказа', 'отказов')} за ${time}.`,
    failuresOnly: (failures) =>
      `В журнале ${f.count(failures, 'отказ', 'отказа', 'отказов')}, но нет наработки, к которой их можно отнести. Задайте период: --from и --to.`,
    noFailures: (time) => `За ${time} наработки отказов не записано.`,
    leastMtbf: (least) => `Если отказы заносят в этот журнал, наработка на отказ — не менее ${least}.`,
    leadingCode: (top, column) =>
      `Самый частый код отказа в журнале — ${leader(top)}. Чтобы сравнить коды, добавьте --by "${column}".`,
    upkeep: (age, what, amount) =>
      `К наработке ${age} ${what === 'cost' ? 'затраты на обслуживание одной машины достигают' : 'трудоёмкость обслуживания одной машины достигает'} ${amount}.`,
    repeats: (share, mtbf) =>
      `${f.percent(share, 2)} записей об отказах повторяют другую запись того же момента. Если объединить их (--merge-within 0), наработка на отказ составит ${mtbf}.`,
    onlyPlanned: (jobs, every, labour) =>
      `В журнале ${f.count(jobs, 'плановая работа', 'плановые работы', 'плановых работ')}, в среднем через ${every}${labour ? `, по ${labour} на каждую` : ''}.`,
    perhapsFailures: (code) =>
      `Код ${f.quote(code)} понят как плановая работа. Если она вызвана отказом, добавьте --means "${code}=failure".`,
    repair: (mttr, availability) =>
      `Восстановление длится в среднем ${mttr}, коэффициент готовности — ${availability}.`,
    noDowntime: 'Простои в журнале не записаны, поэтому время восстановления и коэффициент готовности неизвестны.',
    clockHours: 'Счётчиков тоже нет, и за наработку принято календарное время.',
    peers: (count, mtbf) =>
      `У ${count === 1 ? 'другой однотипной машины' : `остальных однотипных машин (${f.integer(count)})`} наработка на отказ — ${mtbf}.`,
    likePeers: 'Эта машина не отказывает значимо чаще остальных.',
    badActor: (name, failures, expected, component) =>
      `Машина ${name} отказывает значимо чаще однотипных: ${f.count(failures, 'отказ', 'отказа', 'отказов')} при ожидаемых ${f.number(expected, 2)}${component === null ? '' : `; начните с узла ${f.quote(component)}`}.`,
    moreBadActors: (items) => `${items.length === 1 ? 'Выделяется' : 'Выделяются'} также ${names(items)}.`,
    alike: 'Ни одна машина не отказывает значимо чаще однотипных.',
    trend: (direction, p) =>
      ({
        worsening: `С наработкой отказы учащаются (${p}).`,
        improving: `С наработкой отказы становятся реже (${p}).`,
        none: 'Тренд в потоке отказов не выявлен.',
      })[direction],
    forecast: (failures, horizon, perMachine, only) =>
      `Ожидаемое число отказов за следующие ${horizon}${perMachine ? ' работы каждой машины' : ''}${only === null ? '' : ` на ${f.count(only, 'оставшейся машине', 'оставшихся машинах', 'оставшихся машинах')}`} — ${failures}.`,
    lately: (mtbf) => `За последнюю пятую часть наработки T₀ = ${mtbf}.`,
    waiting: (share, gain, now) =>
      `Ожидание занимает ${f.percent(share, 2)} времени, потерянного из-за отказов. Без него Kти составил бы ${gain}, а не ${now}.`,
    shortLife: (name, kind, stated, share) => `${name}: ${kind} ${stated} достигается лишь в ${share} случаев.`,
    subject: (component) => (component === null ? 'Машины' : `Узел ${f.quote(component)}`),
    lateServices: (share, stated) =>
      `ТО с периодичностью ${stated} проводится с опозданием в ${f.percent(share, 2)} случаев.`,
    groups: (column, worst, worstMtbf, best, bestMtbf, clear) =>
      `По столбцу ${f.quote(column)} наработка на отказ меняется от ${worstMtbf} у ${f.quote(worst)} до ${bestMtbf} у ${f.quote(best)}${clear ? '' : '; их доверительные границы перекрываются'}.`,
    leadingGroup: (column, top) => `По столбцу ${f.quote(column)} больше всего отказов приходится на ${leader(top)}.`,
  };
};

export const analyzeDetailWords: Russian<typeof en.analyzeDetailWords> = (f) => ({
  stops: {
    title: 'На что уходит время',
    timeline: 'Простои каждой машины',
    failureTimeline: 'События по машинам',
    longestShown: (count) => `Показаны самые долгие простои (${f.integer(count)}).`,
    hours: 'Часы в каждом состоянии',
    state: 'Состояние',
    assumed: 'Ремонт неизвестной длительности',
    longest: 'Самые долгие простои',
    inPeriod: 'В периоде',
    formulas: {
      availability: 'работа / (работа + ремонт)',
      repairRatio: '1 − Kг',
      utilisation: 'работа / (работа + ремонт + ожидание + ТО)',
      downtimeRatio: '1 − Kти',
      calendarUse: 'работа / всё время',
    },
  },
  repairs: {
    title: 'Сколько длится восстановление',
    median: 'Половина ремонтов — за',
    ninetieth: 'Девять из десяти — за',
    law: 'Закон времени восстановления',
    restoration: 'Вероятность восстановления V(τ)',
    table: 'Доля восстановленных в срок',
    within: 'За время',
    observed: 'По наблюдениям',
    byLaw: 'По закону',
    time: 'Время восстановления',
  },
  cost: {
    title: 'Во что это обходится',
    annual: 'от цены машин в год',
    mcf: 'Накопленные затраты на машину',
    labourMcf: 'Накопленная трудоёмкость на машину',
    components: 'Самые затратные узлы',
  },
  durability: {
    title: 'Долговечность',
    useful: 'Средний ресурс',
    service: 'Средний срок службы',
    gammaUseful: (gamma) => `${f.number(gamma, 6)}-процентный ресурс`,
    gammaService: (gamma) => `${f.number(gamma, 6)}-процентный срок службы`,
    basis: (ended, all) => `предельных состояний: ${f.integer(ended)} из ${f.integer(all)}`,
    intro:
      'Ресурс и срок службы считаются от начала эксплуатации или капитального ремонта до следующего капитального ремонта или списания.',
    stated: 'Ресурс: заданный и фактический',
    kind: 'Что задано',
    value: 'Задано',
    failedBefore: 'Отказали раньше',
    reaching: 'Доля достигающих',
    intervals: 'Периодичность ТО: заданная и фактическая',
    services: 'Число ТО',
    mean: 'Фактически в среднем',
    longest: 'Наибольшая',
    late: (tolerance) => `С опозданием более ${f.percent(tolerance)}`,
  },
  causes: {
    title: 'Почему возникают отказы',
    modes: 'Виды отказов',
    causes: 'Причины',
    classes: 'Классы отказов',
    by: 'Признак',
    name: 'Класс',
  },
  events: {
    title: 'Записи журнала',
    row: 'Строка',
    start: 'Начало',
    end: 'Окончание',
    hours: 'Длительность',
    kind: 'Вид',
    order: 'Наряд',
    description: 'Описание',
  },
  more: {
    title: 'Что покажут дополнительные данные',
    downtime: 'Столбец «окончание» или «простой»: время восстановления, Kг и Kти.',
    component: 'Столбец «узел»: что отказывает и есть ли износ.',
    cost: 'Столбец «затраты»: во что обходится каждая машина и каждый узел.',
    meter: 'Показания счётчиков в журнале или в таблице «показания»: фактическая наработка вместо часов без простоев.',
    machines:
      'Таблица «машины» с моделью, датой ввода и ценой: машины без отказов, сравнение внутри модели, первые наработки узлов и коэффициент затрат на ТОиР.',
    components: 'Таблица «узлы» с периодичностью ТО и назначенным ресурсом: сравнение заданного с фактическим.',
  },
});

export const analyzeWords: Russian<typeof en.analyzeWords> = (f) => ({
  title: (machine, component) =>
    `Надёжность ${component === null ? (machine === null ? 'парка' : `машины ${machine}`) : `узла ${f.quote(component)}${machine === null ? '' : ` машины ${machine}`}`}`,
  machineCount: (count) => f.count(count, 'машина', 'машины', 'машин'),
  recordCount: (count) => f.count(count, 'запись', 'записи', 'записей'),
  clocks: {
    meter: 'по счётчикам',
    'hours-up': 'часы без простоев',
    log: 'по журналу',
    calendar: 'календарное время',
    mixed: 'по счётчикам или часы без простоев',
  },
  per: (unit) => (unit ? `на 1\u00a0${unit}` : 'на единицу наработки'),
  none: '(не указано)',
  wholeMachine: 'машина в целом',
  components: {
    share: 'Доля',
    shares: { failures: 'Доля отказов', downtime: 'Доля простоя', cost: 'Доля затрат' },
  },
  machines: {
    title: 'Машины',
    chart: 'Наработка на отказ по машинам',
    shown: (shown, all) => `Показаны машины с самыми частыми отказами: ${shown} из ${f.integer(all)}.`,
    fleet: 'парк',
    badActor: 'проблемная машина',
    note: (compared) =>
      `Сначала худшие. Каждая машина (всего ${f.integer(compared)}) сравнивалась с остальными той же модели; вероятность ошибочно отметить хотя бы одну — не более 5\u00a0%.`,
    all: 'Все показатели по машинам',
    models: 'Модели',
    wholeTime: 'T₀ в каждой строке — наработка всего парка, делённая на число отказов этой строки.',
    by: (column) => `По столбцу ${f.quote(column)}`,
  },
  lives: {
    lives: 'Наработок',
    renewal: 'Закон наработки, найденный по потоку отказов',
    renewalNote: (mean, adjusted) =>
      `Из уравнения восстановления, если такой элемент на машине один и после ремонта он как новый.${mean ? ` Средняя наработка до отказа: ${mean}.` : ''}${adjusted ? ' Из-за разброса оценок потока P(t) скорректирована так, чтобы не возрастать и не быть отрицательной.' : ''}`,
  },
  trend: {
    title: 'Становится лучше или хуже?',
    age: (fromNew) => (fromNew ? 'Наработка с начала эксплуатации' : 'Наработка с начала наблюдения'),
    mcf: 'Накопленное число отказов на машину',
    mcfNote: 'Прямая означает постоянный поток, изгиб вверх — ухудшение.',
    observed: 'по наблюдениям',
    powerLaw: 'степенная модель',
    flow: 'Поток отказов по наработке',
    laplace: 'Статистика Лапласа',
    verdict: (direction, p) =>
      `${{ worsening: 'ухудшение', improving: 'улучшение', none: 'тренд не выявлен' }[direction]}, ${p}`,
    shape: 'Показатель степени',
    scale: 'Масштаб степенной модели',
    forecast: 'Ожидаемое число отказов',
    ahead: (horizon) => `за следующие ${horizon}`,
    periods: { week: 'По неделям', month: 'По месяцам', quarter: 'По кварталам', year: 'По годам' },
    period: 'Период',
    from: 'От',
    to: 'До',
  },
  ...analyzeDetailWords(f),
});

export const analyzeWorkings: Russian<typeof en.analyzeWorkings> = (f) => ({
  signs: {
    mtbf: 'T_0',
    mttr: 'T_{\\text{в}}',
    availability: 'K_{\\text{г}}',
    utilisation: 'K_{\\text{ти}}',
    up: 't_{\\text{раб}}',
    repair: 't_{\\text{рем}}',
    waiting: 't_{\\text{ож}}',
    planned: 't_{\\text{ТО}}',
    reserve: 't_{\\text{рез}}',
  },
  operatingTime: {
    meter: 'Сумма приращений счётчиков за период; между показаниями они интерполируются.',
    'hours-up': 'Часы наблюдения за вычетом всех записанных простоев. Перекрывающиеся простои учтены один раз.',
    log: 'Сумма наработок, до которых наблюдалась каждая машина.',
    mixed: 'Приращение счётчика каждой машины, а без счётчика — её часы без простоев.',
  },
  failures: 'Отказы, возникшие за время наблюдения, в сумме по всем машинам.',
  rates: (confidence) =>
    `d отказов за наработку S. Границы (${f.percent(confidence)}) — как для испытаний, ограниченных по времени; поток считается постоянным.`,
  mttr: (freedom) =>
    `n — число отказов с известным временем восстановления. Границы по χ²; число степеней свободы (${f.number(freedom, 3)}) найдено по разбросу времени восстановления.`,
  ratios: 'В календарных часах. Границы по F-распределению учитывают случайность числа и длительности ремонтов.',
  assumed: (hours) => `В ремонт включено ${hours} на отказы неизвестной длительности.`,
  cost: 'Затраты на все работы, начатые в этом периоде, в сумме по всем машинам.',
  labour: 'Трудоёмкость всех работ, начатых в этом периоде, в сумме по всем машинам.',
  plannedJobs: 'Число ТО, плановых замен и капитальных ремонтов в сумме по всем машинам.',
  annualCostRatio: 'C — затраты на машины с известной ценой, P — цена, Y — годы наблюдения по 365,25 суток.',
  laplace: (dispersion, adjusted) =>
    `t — наработки в моменты отказов, T — наработка машины за время наблюдения.${dispersion > 1 ? ` Отказы идут группами (отношение дисперсии к пуассоновской — ${f.number(dispersion, 3)}), поэтому p найдено для U/√${f.number(dispersion, 3)} = ${f.number(adjusted, 3)}.` : ''}`,
  powerLaw:
    'Метод максимального правдоподобия: n отказов при наработках t на машинах, наблюдавшихся до T. К наработке t ожидается (t/η)^β отказов на машину.',
  forecast: {
    'power-law':
      'Δ — предстоящая наработка каждой машины. Границы даны для самого числа отказов, а не для его среднего.',
    recent:
      'Поток отказов за последнюю пятую часть наработки каждой машины (степенная модель описывает его плохо), умноженный на предстоящую наработку.',
    constant:
      'Прежний поток отказов, умноженный на предстоящую наработку. Границы даны для самого числа отказов, а не для его среднего.',
  },
  quantile: 'Время восстановления, стоящее на этом месте в вариационном ряду.',
  repairLaw: 'Закон с наименьшим AICc: k параметров, n ремонтов, правдоподобие L.',
});

export const fleetTerms: Russian<typeof en.fleetTerms> = () => ({
  machines: 'Машины',
  model: 'Модель',
  mode: 'Вид отказа',
  cause: 'Причина',
  downtime: 'Простой',
  plannedJobs: 'Плановые работы',
  repairRatio: 'Доля времени в ремонте',
  utilisation: 'Коэффициент технического использования Kти',
  downtimeRatio: 'Коэффициент простоя Kп',
  calendarUse: 'Использование календарного времени',
  costPerUnit: 'Ремонтоёмкость',
  annualCostRatio: 'Коэффициент затрат на ТОиР',
  restorationRate: 'Интенсивность восстановления μ',
  personHours: 'чел.-ч',
  short: { mtbf: 'T₀', mttr: 'Tв', availability: 'Kг', utilisation: 'Kти', meanLife: 'Tср' },
  states: {
    up: 'Работоспособна',
    repair: 'Ремонт',
    waiting: 'Ожидание',
    planned: 'Плановые работы',
    reserve: 'Резерв',
  },
  kinds: {
    failure: 'отказ',
    service: 'ТО',
    replacement: 'замена',
    overhaul: 'капремонт',
    waiting: 'ожидание',
    reserve: 'резерв',
    defect: 'дефект',
    end: 'конец',
  },
  statedKinds: {
    assigned: 'назначенный ресурс',
    warranty: 'гарантийная наработка',
    established: 'установленный ресурс',
    service: 'срок службы',
  },
  classifications: {
    onset: 'Возникновение',
    persistence: 'Устойчивость',
    visibility: 'Обнаружение',
    dependence: 'Зависимость',
    cause: 'Причина',
  },
  classes: {
    sudden: 'внезапный',
    gradual: 'постепенный',
    permanent: 'постоянный',
    temporary: 'временный (сбой)',
    intermittent: 'перемежающийся',
    evident: 'явный',
    latent: 'скрытый',
    independent: 'независимый',
    dependent: 'зависимый',
    design: 'конструктивный',
    manufacturing: 'производственный',
    operational: 'эксплуатационный',
    degradation: 'деградационный',
  },
});
