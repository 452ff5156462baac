import { catalogue } from '../../../base/words/catalogue.ts';
import { terms } from '../common/terms.ts';

export const systemWords = catalogue({
  en: (f) => ({
    title: 'System reliability',
    summary: 'How reliable is the whole, given its blocks and how they are joined?',
    options: {
      ...terms('en').options,
      cutSets: { label: 'Cut sets', help: 'How many of the smallest cut sets to list.' },
    },
    findings: {
      reliability: (time: string | null, works: string, fails: string) =>
        `The system ${time ? `runs to ${time} without failure` : 'works'} with probability ${works}; the chance that it fails is ${fails}.`,
      mean: (life: string) => `Its mean life is ${life}.`,
      gammaLife: (gamma: number, life: string) => `${f.number(gamma, 6)}% of such systems last ${life}.`,
      availability: (share: string, hoursDown: number) =>
        `With repairs its availability is ${share}: it is down for ${f.number(hoursDown, 2)} of every 1,000 hours.`,
      weakest: (names: readonly string[]) =>
        names.length === 1
          ? `Improve ${f.quote(names[0])} first.`
          : `Improve one of ${f.list(names.map(f.quote), 4)} first: they matter equally.`,
      gain: (share: number | null, left: number, several: boolean) =>
        `If ${several ? 'any one of them' : 'it'} never failed, ${share === null ? 'the system practically never would' : `the chance of system failure would fall by ${f.percent(share, 2)}, to ${f.number(left, 3)}`}.`,
      alike: 'No block stands out: improving any one helps as much as improving another.',
      singles: (names: readonly string[]) =>
        names.length === 1
          ? `A failure of ${f.quote(names[0])} alone stops the system.`
          : `A failure of any one of these stops the system: ${f.list(names, 6)}.`,
      noSingles: (least: number) => `No single failure stops the system: it takes at least ${f.integer(least)}.`,
    },
    at: (time: string) => `at ${time}`,
    blockCount: (count: number) => f.count(count, 'block', 'blocks'),
    independent: 'All figures assume that blocks fail independently.',
    overTime: 'Reliability over time',
    reliabilityChart: 'Reliability',
    rateChart: 'Failure rate',
    importance: (time: string | null) => `Importance of blocks${time ? ` at ${time}` : ''}`,
    importanceNote:
      'Birnbaum: the system’s reliability with the block working, less that with it failed. Criticality: the share of the system’s unreliability that would go if the block never failed.',
    block: 'Block',
    blocks: 'Blocks',
    birnbaum: 'Birnbaum',
    criticality: 'Criticality',
    model: 'Cut sets and blocks',
    cutSets: 'Smallest cut sets',
    cutSetsNote: (count: number, shown: number) =>
      `A minimal cut set is a set of blocks whose joint failure stops the system, with none to spare. The system has ${f.number(count)}${shown > 0 && shown < count ? `; these are the ${f.integer(shown)} smallest and likeliest` : ''}.`,
    size: 'Size',
    allFail: 'Chance that all fail',
    law: 'Law',
    parameters: 'Parameters',
    fixed: 'Fixed reliability',
    fitted: (law: string, { units, failures }: { units: number; failures: number }) =>
      `${law}, fitted to ${f.count(failures, 'failure', 'failures')} in ${f.count(units, 'unit', 'units')}`,
    assumptions: 'Assumptions',
  }),
  ru: (f) => ({
    title: 'Надёжность системы',
    summary: 'Насколько надёжна система при таких элементах и такой схеме их соединения?',
    options: {
      ...terms('ru').options,
      cutSets: { label: 'Сечения', help: 'Сколько наименьших минимальных сечений перечислить.' },
    },
    findings: {
      reliability: (time, works, fails) =>
        `Вероятность безотказной работы системы${time ? ` за ${time}` : ''} — ${works}; вероятность отказа — ${fails}.`,
      mean: (life) => `Средняя наработка до отказа — ${life}.`,
      gammaLife: (gamma, life) => `До наработки ${life} не откажут ${f.percent(gamma / 100, 6)} таких систем.`,
      availability: (share, hoursDown) =>
        `С учётом восстановления коэффициент готовности — ${share}: система простаивает ${f.number(hoursDown, 2)} ч из каждой тысячи.`,
      weakest: (names) =>
        names.length === 1
          ? `В первую очередь улучшайте элемент ${f.quote(names[0])}.`
          : `В первую очередь улучшайте один из равнозначных элементов: ${f.list(names.map(f.quote), 4)}.`,
      gain: (share, left, several) =>
        `Будь ${several ? 'любой из них' : 'он'} безотказным, ${share === null ? 'система практически не отказывала бы' : `вероятность отказа системы снизилась бы на ${f.percent(share, 2)}, до ${f.number(left, 3)}`}.`,
      alike: 'Слабого звена нет: улучшение любого элемента даёт одинаковый эффект.',
      singles: (names) =>
        `Для отказа системы достаточно отказа ${names.length === 1 ? 'одного элемента' : 'любого из элементов'}: ${f.list(names, 6)}.`,
      noSingles: (least) =>
        `Одиночный отказ систему не останавливает: нужно не менее ${f.count(least, 'отказа', 'отказов', 'отказов')}.`,
    },
    at: (time) => `при t = ${time}`,
    blockCount: (count) => f.count(count, 'элемент', 'элемента', 'элементов'),
    independent: 'Все показатели получены в предположении, что отказы элементов независимы.',
    overTime: 'Показатели по наработке',
    reliabilityChart: 'Вероятность безотказной работы',
    rateChart: 'Интенсивность отказов',
    importance: (time) => `Значимость элементов${time ? ` при t = ${time}` : ''}`,
    importanceNote:
      'Значимость по Бирнбауму — разность P системы при работоспособном и при отказавшем элементе. Критичность — доля вероятности отказа системы, которая исчезла бы, будь элемент безотказным.',
    block: 'Элемент',
    blocks: 'Элементы',
    birnbaum: 'По Бирнбауму',
    criticality: 'Критичность',
    model: 'Сечения и элементы',
    cutSets: 'Наименьшие сечения',
    cutSetsNote: (count, shown) =>
      `Минимальное сечение — набор элементов, совместный отказ которых останавливает систему и в котором нет лишних. Всего таких сечений: ${f.number(count)}${shown > 0 && shown < count ? `; показаны наименьшие и самые вероятные` : ''}.`,
    size: 'Порядок',
    allFail: 'Вероятность отказа всех',
    law: 'Закон',
    parameters: 'Параметры',
    fixed: 'Постоянная вероятность',
    fitted: (law, { units, failures }) =>
      `${law}, по выборке (объектов: ${f.integer(units)}, отказов: ${f.integer(failures)})`,
    assumptions: 'Допущения',
  }),
});
