import type { Range } from '../../base/declaration.ts';
import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import { rangeWords } from '../../base/words/range.ts';
import { russianKey } from './russian-words.ts';

type Named = { name: string };

type Names = { names: readonly string[] };

/** What should have stood at a place in a model. */
export type ModelShape =
  | 'model'
  | 'names'
  | 'block'
  | 'structure'
  | 'list'
  | 'network'
  | 'link'
  | 'name'
  | 'pairs'
  | 'lives'
  | 'event'
  | 'gate'
  | 'not'
  | 'state'
  | 'commonCause'
  | 'duration'
  | 'crews'
  | 'pool'
  | 'renewal'
  | 'costs'
  | 'yesOrNo';

/** Mistakes in a block diagram. */
export interface ModelNotices {
  'model-syntax': { detail: string };
  'model-version': { known: number };
  'model-shape': { expected: ModelShape };
  'model-number': { value: string; range: Range };
  'model-comma-in-number': NoData;
  'model-number-unnamed': { name: string; value: number };
  'model-numbers-as-reliability': Names;
  'model-word-unknown': { name: string; nearest: string | null; choices: readonly string[] };
  'model-key-missing': { key: string };
  'model-keys-conflict': { key: string; beside: string };
  'model-list-in-series': NoData;
  'model-list-reserves': NoData;
  'model-list-reserve-unclear': Named;
  'model-life-missing': NoData;
  'model-name-unknown': { name: string; nearest: string | null };
  'model-name-twice': Named;
  'model-cycle': Names;
  'model-at-least': { needed: number; count: number };
  'model-too-large': {
    what:
      | 'bytes'
      | 'blocks'
      | 'members'
      | 'links'
      | 'depth'
      | 'spares'
      | 'nodes'
      | 'xmlBytes'
      | 'files'
      | 'events'
      | 'group';
    limit: number;
  };
  'model-units-differ': { unit: string; expected: string };
  'model-name-repeated': { name: string; kind: string };
  'model-blocks-unused': Names;
  'model-list-lacks-rates': Names;
  'model-blocks-idle': Names;
  'network-loop': Named;
  'network-dead-end': { name: string; links: number; nearest: string | null };
  'network-apart': { name: string; from: string };
  'standby-shared': Named;
  'tree-name-unknown': { name: string; nearest: string | null };
  'tree-cycle': Names;
  'tree-at-least': { needed: number; count: number };
  'test-needs-constant-rate': NoData;
  'test-in-standby': Named;
  'common-cause-unknown': { name: string; nearest: string | null };
  'common-cause-unlike': { name: string; other: string };
  'common-cause-twice': Named;
  'common-cause-standby': Named;
}

const EXPECTED = {
  en: {
    model:
      'A model is a YAML or JSON mapping with the keys “blocks” and “system”, or “events” and “top” for a fault tree.',
    names: 'Write one entry for each name here, as “name: { … }”.',
    block: 'A block is a mapping such as { mtbf: 1000 } or { distribution: weibull, shape: 2, scale: 1000 }.',
    structure:
      'Write a name here, or one of { series: […] }, { parallel: […] }, { atLeast: 2, of: […] }, { standby: […] } and { network: … }.',
    list: 'Write a list with at least one member here, such as [pump, valve].',
    network: 'A network is a mapping with the keys “from”, “to” and “links”.',
    link: 'Links are a list, and each is [junction, junction, block].',
    name: 'Write a name here. Put one such as true or null in quotes.',
    duration: 'Write a fixed time here, or a distribution such as { distribution: lognormal, mean: 8, sd: 4 }.',
    crews: 'Write the number of crews here, or a number for each trade: { mechanics: 2, electricians: 1 }.',
    pool: 'A pool of spares is a mapping such as { stock: 2, leadTime: 500 }.',
    renewal: 'A planned renewal is a mapping such as { age: 4000, duration: 6 }.',
    costs: 'Costs are a mapping such as { downtime: 900, crew: 60 }.',
    yesOrNo: 'Write true or false here.',
    pairs: 'Write a mapping here, such as { time: hours }.',
    lives: 'Give life data as { time: […], failed: […] }. Only the command, not the library, takes the name of a file.',
    event: 'An event is a mapping such as { probability: 0.001 }, { rate: 1e-5 } or { state: true }.',
    gate: 'Write a name here, or one of { and: […] }, { or: […] }, { atLeast: 2, of: […] }, { not: … } and { xor: […] }.',
    not: '“not” takes one member. Put several into an “and” or an “or” first.',
    state: 'The state of a house event is true or false.',
    commonCause:
      'A common cause is a mapping such as { members: [pump A, pump B], beta: 0.1 }, with two members or more.',
  },
  ru: {
    model:
      'Модель — это словарь YAML или JSON с ключами «элементы» и «система», а для дерева отказов — «события» и «вершинное событие».',
    names: 'Здесь нужна запись на каждое имя, в виде «имя: { … }».',
    block:
      'Элемент задаётся словарём, например { вероятность безотказной работы: 0,9 }, { наработка на отказ: 1000 } или { закон: Вейбулла, форма: 2, масштаб: 1000 }.',
    structure:
      'Здесь нужно имя или одно из: { последовательно: […] }, { параллельно: […] }, { не менее: 2, из: […] }, { ненагруженный резерв: […] }, { сеть: … }.',
    list: 'Здесь нужен непустой список, например [насос, клапан].',
    network: 'Сеть задаётся словарём с ключами «вход», «выход» и «связи».',
    link: 'Связи задаются списком, каждая — в виде [вершина, вершина, элемент].',
    name: 'Здесь нужно имя. Имена вроде true и null берите в кавычки.',
    duration: 'Здесь нужно постоянное время или распределение, например { закон: логнормальный, среднее: 8, СКО: 4 }.',
    crews: 'Здесь нужно число бригад, общее или по специальностям: { механики: 2, электрики: 1 }.',
    pool: 'Запас задаётся словарём, например { запас: 2, срок поставки: 500 }.',
    renewal: 'Плановая замена задаётся словарём, например { возраст: 4000, продолжительность: 6 }.',
    costs: 'Затраты задаются словарём, например { простой: 900, бригада: 60 }.',
    yesOrNo: 'Здесь нужно «да» или «нет».',
    pairs: 'Здесь нужен словарь, например { наработка: Пробег }.',
    lives: 'Задайте наработки в виде { time: […], failed: […] }. Имя файла принимает только команда, но не библиотека.',
    event:
      'Событие задаётся словарём, например { вероятность: 0,001 }, { интенсивность отказов: 1e-5 } или { состояние: да }.',
    gate: 'Здесь нужно имя или одно из: { и: […] }, { или: […] }, { не менее: 2, из: […] }, { не: … }, { исключающее или: […] }.',
    not: 'У вентиля «не» один вход. Несколько событий сначала объедините вентилем «и» или «или».',
    state: 'Состояние события-условия — «да» или «нет».',
    commonCause:
      'Общая причина задаётся словарём, например { состав: [насос А, насос Б], бета: 0,1 }; в составе не менее двух элементов.',
  },
};

/** The keys that a number of this size may have been meant for. */
const keysFor = (value: number): string[] => (value > 1 ? ['mtbf'] : ['reliability', 'unreliability', 'rate']);

const COUNTED = {
  en: {
    bytes: 'bytes',
    xmlBytes: 'bytes',
    files: 'files',
    events: 'gates and events',
    group: 'members in a common-cause group with several factors',
    blocks: 'blocks',
    members: 'members in all its lists',
    links: 'links in one network',
    depth: 'levels of nesting',
    spares: 'standby spares',
    nodes: 'nodes in its decision diagram',
  },
  ru: {
    bytes: 'размер в байтах',
    xmlBytes: 'размер в байтах',
    files: 'число файлов',
    events: 'число вентилей и событий',
    group: 'размер группы общей причины с несколькими коэффициентами',
    blocks: 'число элементов',
    members: 'общая длина списков',
    links: 'число связей в одной сети',
    depth: 'глубина вложенности',
    spares: 'число элементов ненагруженного резерва',
    nodes: 'число вершин диаграммы решений',
  },
};

export const en = (f: Format): Wording<ModelNotices> => {
  const guess = (nearest: string | null): string => (nearest ? ` Did you mean ${f.quote(nearest)}?` : '');
  return {
    'model-syntax': ({ detail }) => `This is not valid YAML or JSON: ${detail}.`,
    'model-version': ({ known }) =>
      `This Bathtub reads models of version ${known}. Write that, or leave the version out.`,
    'model-shape': ({ expected }) => EXPECTED.en[expected],
    'model-number': ({ value, range }) => `This must be ${rangeWords('en')(range)}, not ${value}.`,
    'model-number-unnamed': ({ name, value }) =>
      `What is the number beside ${f.quote(name)}? Write ${keysFor(value)
        .map((key) => `{ ${key}: ${value} }`)
        .join(' or ')}.`,
    'model-numbers-as-reliability': ({ names }) =>
      `A number without a key was read as the block's reliability: ${f.list(names, 8)}.`,
    'model-comma-in-number': () => 'A comma has split a number in two. Write 0.001 or 1200.',
    'model-word-unknown': ({ name, nearest, choices }) =>
      `${f.quote(name)} is not known here.${guess(nearest) || ` Choose from: ${choices.join(', ')}.`}`,
    'model-key-missing': ({ key }) => `Add the key ${f.quote(key)}.`,
    'model-keys-conflict': ({ key, beside }) =>
      `${f.quote(key)} cannot be used with ${f.quote(beside)}. Remove one of them.`,
    'model-list-in-series': () =>
      'The rows of the table were taken as blocks in series: any failure stops the system. For redundancy, write a model: bathtub init system.',
    'model-list-reserves': () =>
      'The rows of the table were taken in series, each with its own redundancy. Reserve units are active unless a column “Kind of reserve” says “standby”.',
    'model-list-reserve-unclear': ({ name }) =>
      `The redundancy of ${f.quote(name)} is unclear. Give all its units under “Quantity” and those that must work under “Units needed”, or write a model: bathtub init system.`,
    'model-life-missing': () => 'State the block’s life by one of: mtbf, rate, distribution, reliability, data.',
    'model-name-unknown': ({ name, nearest }) =>
      `No block or group is named ${f.quote(name)}.${guess(nearest) || ' Define it under “blocks” or “groups”.'}`,
    'model-name-twice': ({ name }) => `${f.quote(name)} is defined twice. Rename or remove one.`,
    'model-cycle': ({ names }) => `A group contains itself: ${names.join(' → ')}. Break the cycle.`,
    'model-at-least': ({ needed, count }) =>
      `“atLeast” asks for ${f.integer(needed)} working members, and the list has only ${f.integer(count)}. Lower it, or add members.`,
    'model-too-large': ({ what, limit }) =>
      `The model has more than ${f.integer(limit)} ${COUNTED.en[what]}, which is the limit. Solve its independent parts on their own, and put each in as one block.`,
    'model-units-differ': ({ unit, expected }) =>
      `These life data are in ${f.unit(unit)}, and the rest of the model is in ${f.unit(expected)}. Convert them to one unit.`,
    'model-name-repeated': ({ name, kind }) =>
      `${f.quote(name)} appears more than once in one “${kind}” list. One name means one physical unit. Give each real copy its own name.`,
    'model-list-lacks-rates': ({ names }) =>
      `The table gives no failure rate, MTBF or reliability for ${f.list(names, 8)}. Add it, or write a model: bathtub init system.`,
    'model-blocks-unused': ({ names }) => `These blocks are defined but not used in the system: ${f.list(names, 8)}.`,
    'model-blocks-idle': ({ names }) =>
      `The state of the system does not depend on ${f.list(names, 8)}. Check the structure.`,
    'tree-name-unknown': ({ name, nearest }) =>
      `No event or gate is named ${f.quote(name)}.${guess(nearest) || ' Define it, or add the file that does.'}`,
    'tree-cycle': ({ names }) => `A definition depends on itself: ${names.join(' → ')}. Break the cycle.`,
    'tree-at-least': ({ needed, count }) =>
      `The gate asks for ${f.integer(needed)} events, and it has only ${f.integer(count)}. Lower the number, or add events.`,
    'test-needs-constant-rate': () => 'A proof-tested block needs a constant failure rate. Give its “rate” or “mtbf”.',
    'test-in-standby': ({ name }) =>
      `${f.quote(name)} is in a standby group, so it cannot have proof tests. A spare that can fail while it waits belongs under “parallel”.`,
    'common-cause-unknown': ({ name, nearest }) =>
      `The members of a common cause are blocks or basic events, and none is named ${f.quote(name)}.${guess(nearest)}`,
    'common-cause-unlike': ({ name, other }) =>
      `${f.quote(name)} and ${f.quote(other)} share a common cause, so they need the same life, “mttr” and “testInterval”. For unlike blocks, add the common cause as a block of its own.`,
    'common-cause-twice': ({ name }) => `${f.quote(name)} is a member of a common cause twice. Remove one entry.`,
    'common-cause-standby': ({ name }) =>
      `${f.quote(name)} is in a standby group, so it cannot share a common cause. Add the cause as a block in series with the group.`,
    'network-loop': ({ name }) => `Both ends are the junction ${f.quote(name)}. They must differ.`,
    'network-dead-end': ({ name, links, nearest }) =>
      `${links === 0 ? 'No link touches' : 'Only one link touches'} the junction ${f.quote(name)}, so no path runs through it.${guess(nearest)}`,
    'network-apart': ({ name, from }) =>
      `No chain of links joins ${f.quote(from)} to ${f.quote(name)}. Add the missing link.`,
    'standby-shared': ({ name }) =>
      `${f.quote(name)} is in a standby group and is also used elsewhere, but a cold spare cannot age in two places. Give each real unit its own name; to reuse a whole standby group, name it under “groups”.`,
  };
};

export const ru = (f: Format): Wording<ModelNotices> => {
  const guess = (nearest: string | null): string => (nearest ? ` Возможно, имелось в виду ${f.quote(nearest)}.` : '');
  return {
    'model-syntax': ({ detail }) => `Ошибка в записи YAML или JSON: ${detail}.`,
    'model-version': ({ known }) => `Эта версия Bathtub читает модели версии ${known}. Укажите её или уберите ключ.`,
    'model-shape': ({ expected }) => EXPECTED.ru[expected],
    'model-number': ({ value, range }) => `Здесь нужно ${rangeWords('ru')(range)}, а указано ${value}.`,
    'model-number-unnamed': ({ name, value }) =>
      `Что означает число у элемента ${f.quote(name)}? Напишите ${keysFor(value)
        .map((key) => `{ ${russianKey(key)}: ${String(value).replace('.', ',')} }`)
        .join(' или ')}.`,
    'model-numbers-as-reliability': ({ names }) =>
      `Число без ключа прочитано как вероятность безотказной работы элемента: ${f.list(names, 8)}.`,
    'model-comma-in-number': () => 'Запятая разбила число надвое. Пишите число с точкой: 0.001.',
    'model-word-unknown': ({ name, nearest, choices }) =>
      `Слово ${f.quote(name)} здесь недопустимо.${guess(nearest) || ` Возможные варианты: ${choices.map(russianKey).join(', ')}.`}`,
    'model-key-missing': ({ key }) => `Добавьте ключ ${f.quote(russianKey(key))}.`,
    'model-keys-conflict': ({ key, beside }) =>
      `${f.quote(russianKey(key))} не сочетается с ${f.quote(beside.replace(/^\w+/, russianKey))}. Оставьте что-то одно.`,
    'model-list-in-series': () =>
      'Строки таблицы приняты за элементы, соединённые последовательно: любой отказ останавливает систему. Для резервирования добавьте столбец «Кратность резервирования» или составьте модель: bathtub init system.',
    'model-list-reserves': () =>
      'Строки таблицы соединены последовательно, каждая со своим резервом. Резерв считается нагруженным, если в столбце «Вид резерва» не указано «ненагруженный».',
    'model-list-reserve-unclear': ({ name }) =>
      `Неясно, как зарезервирован элемент ${f.quote(name)}. Укажите общее число в столбце «Количество», а нужное — в столбце «Необходимо для работы», или составьте модель: bathtub init system.`,
    'model-life-missing': () =>
      'Задайте надёжность элемента одним из ключей: «наработка на отказ», «интенсивность отказов», «закон», «вероятность безотказной работы», «данные».',
    'model-name-unknown': ({ name, nearest }) =>
      `Нет элемента или группы с именем ${f.quote(name)}.${guess(nearest) || ' Опишите их в разделе «элементы» или «группы».'}`,
    'model-name-twice': ({ name }) => `Имя ${f.quote(name)} задано дважды. Переименуйте или удалите одну из записей.`,
    'model-cycle': ({ names }) => `Группа входит сама в себя: ${names.join(' → ')}. Разорвите цикл.`,
    'model-at-least': ({ needed, count }) =>
      `В «не менее» требуется работоспособных элементов: ${f.integer(needed)}, а в списке их всего ${f.integer(count)}. Уменьшите число или дополните список.`,
    'model-too-large': ({ what, limit }) =>
      `Модель слишком велика: ${COUNTED.ru[what]} превышает предел ${f.integer(limit)}. Рассчитайте независимые части отдельно и включите каждую как один элемент.`,
    'model-units-differ': ({ unit, expected }) =>
      `Единица этих наработок — ${f.unit(unit)}, а остальной модели — ${f.unit(expected)}. Приведите их к одной единице.`,
    'model-name-repeated': ({ name, kind }) =>
      `Имя ${f.quote(name)} повторяется в одном списке «${russianKey(kind)}». Это один и тот же элемент, и отказывает он один раз: дайте каждому экземпляру своё имя.`,
    'model-list-lacks-rates': ({ names }) =>
      `В таблице нет интенсивности отказов, наработки на отказ или вероятности безотказной работы: ${f.list(names, 8)}. Добавьте одну из них или составьте модель: bathtub init system.`,
    'model-blocks-unused': ({ names }) => `Описаны, но не входят в систему: ${f.list(names, 8)}.`,
    'model-blocks-idle': ({ names }) => `На работоспособность системы не влияют: ${f.list(names, 8)}. Проверьте схему.`,
    'tree-name-unknown': ({ name, nearest }) =>
      `Нет события или вентиля с именем ${f.quote(name)}.${guess(nearest) || ' Опишите его или добавьте файл с его описанием.'}`,
    'tree-cycle': ({ names }) => `Определение ссылается само на себя: ${names.join(' → ')}. Разорвите цикл.`,
    'tree-at-least': ({ needed, count }) =>
      `Вентиль требует событий: ${f.integer(needed)}, а входов у него всего ${f.integer(count)}. Уменьшите число или добавьте события.`,
    'test-needs-constant-rate': () =>
      'Для элемента с периодическими проверками нужна постоянная интенсивность отказов. Задайте её или наработку на отказ.',
    'test-in-standby': ({ name }) =>
      `Элемент ${f.quote(name)} входит в ненагруженный резерв, и проверки для него задать нельзя. Резерв, который может отказать в ожидании, соедините параллельно.`,
    'common-cause-unknown': ({ name, nearest }) =>
      `В состав общей причины входят элементы или базовые события, а имени ${f.quote(name)} среди них нет.${guess(nearest)}`,
    'common-cause-unlike': ({ name, other }) =>
      `У элементов ${f.quote(name)} и ${f.quote(other)} общая причина отказов, поэтому их закон, время восстановления и интервал проверок должны совпадать. Для разных элементов опишите общую причину отдельным элементом.`,
    'common-cause-twice': ({ name }) =>
      `Элемент ${f.quote(name)} дважды указан в составе общих причин. Удалите одну запись.`,
    'common-cause-standby': ({ name }) =>
      `Элемент ${f.quote(name)} входит в ненагруженный резерв, и общую причину для него задать нельзя. Включите её отдельным элементом последовательно с группой.`,
    'network-loop': ({ name }) => `Оба конца — вершина ${f.quote(name)}. Концы должны различаться.`,
    'network-dead-end': ({ name, links, nearest }) =>
      `К вершине ${f.quote(name)} ${links === 0 ? 'не подходит ни одна связь' : 'подходит только одна связь'}, и путь через неё невозможен.${guess(nearest)}`,
    'network-apart': ({ name, from }) =>
      `Из вершины ${f.quote(from)} нет пути в ${f.quote(name)}. Добавьте недостающую связь.`,
    'standby-shared': ({ name }) =>
      `Имя ${f.quote(name)} входит в группу ненагруженного резерва и встречается ещё в одном месте, но резерв не может одновременно ждать и работать. Дайте каждому экземпляру своё имя, а для повторного использования всей группы опишите её в разделе «группы».`,
  };
};
