import type { Range } from '../../base/declaration.ts';
import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import { rangeWords } from '../../base/words/range.ts';
import { russianKey } from '../model/russian-words.ts';

type Named = { name: string };

/** Mistakes in an Open-PSA model, and what the format cannot hold. */
export interface OpenPsaNotices {
  'xml-syntax': { detail: string };
  'xml-entity': NoData;
  'open-psa-root': NoData;
  'open-psa-unsupported': Named;
  'open-psa-attribute': { name: string; key: string };
  'open-psa-text': Named;
  'open-psa-truth': NoData;
  /** No `counts` means one or more. */
  'open-psa-count': { name: string; counts: readonly number[] };
  'open-psa-part-missing': { name: string; part: string };
  'open-psa-no-gate': NoData;
  'open-psa-no-probability': Named;
  'open-psa-parameter-unknown': { name: string; nearest: string | null };
  'open-psa-operand': { name: string; position: number; value: string; range: Range };
  'open-psa-operands-disagree': Named;
  'open-psa-probability': { name: string; value: string };
  'open-psa-factors': { name: string; lowest: number; highest: number };
  'open-psa-factor-sum': { name: string; total: number };
  'open-psa-redefined': Named;
  'open-psa-unit': { name: string; unit: string };
  'open-psa-unwritable': { name: string; what: 'distribution' | 'network' | 'standby' };
  'open-psa-repair-noted': { names: readonly string[] };
  'open-psa-unit-noted': { unit: string };
  'open-psa-keys-left-out': { keys: readonly string[] };
  'tree-top-unknown': { name: string; nearest: string | null };
  'tree-top-in-model': NoData;
  'tree-several-tops': { name: string; names: readonly string[] };
}

export const en = (f: Format): Wording<OpenPsaNotices> => {
  const guess = (nearest: string | null): string => (nearest ? ` Did you mean ${f.quote(nearest)}?` : '');
  return {
    'xml-syntax': ({ detail }) => `This is not valid XML: ${detail}.`,
    'xml-entity': () =>
      'The file declares XML entities, which are never expanded. Write their text in place, or use <include file="…"/>.',
    'open-psa-root': () => 'This is not an Open-PSA model: its outer element must be <opsa-mef>.',
    'open-psa-unsupported': ({ name }) =>
      `The element <${name}> is not supported here. Bathtub reads fault trees, their events and parameters, and common-cause groups. Remove it, or move it to a file that is not read.`,
    'open-psa-attribute': ({ name, key }) => `<${name}> needs the attribute ${f.quote(key)}.`,
    'open-psa-text': ({ name }) =>
      `<${name}> holds loose text. Put words in <label>, and a number in <float value="…"/>.`,
    'open-psa-truth': () => 'The value here must be true or false.',
    'open-psa-count': ({ name, counts }) =>
      `The number of elements inside <${name}> must be ${counts.join(' or ') || '1 or more'}.`,
    'open-psa-part-missing': ({ name, part }) => `Add <${part}> to this <${name}>.`,
    'open-psa-no-gate': () => 'The model defines no gate. Add the file that holds the fault tree.',
    'open-psa-no-probability': ({ name }) => `The basic event ${f.quote(name)} has no probability. Add one.`,
    'open-psa-parameter-unknown': ({ name, nearest }) =>
      `No parameter is named ${f.quote(name)}.${guess(nearest) || ' Define it, or add the file that does.'}`,
    'open-psa-operand': ({ name, position, value, range }) =>
      `Argument ${position} of <${name}> must be ${rangeWords('en')(range)}, not ${value}.`,
    'open-psa-operands-disagree': ({ name }) =>
      `The arguments of <${name}> disagree: ${name === 'periodic-test' ? 'a test must be shorter than its interval' : 'its limits must rise'}.`,
    'open-psa-probability': ({ name, value }) =>
      `A probability of ${f.quote(name)} is ${value}. It must be from 0 to 1.`,
    'open-psa-factors': ({ name, lowest, highest }) =>
      `The common-cause group ${f.quote(name)} needs two members or more, and one factor for each level, from level ${lowest} up to at most level ${highest}.`,
    'open-psa-factor-sum': ({ name, total }) =>
      `The phi factors of ${f.quote(name)} add up to ${f.number(total)}. They must add up to 1.`,
    'open-psa-redefined': ({ name }) => `${f.quote(name)} is defined more than once. The last definition is used.`,
    'open-psa-unit': ({ name, unit }) =>
      `${f.quote(name)} has the unit ${f.quote(unit)}, but units are not converted, and time is in hours. Check that the model converts it.`,
    'open-psa-unwritable': ({ name, what }) =>
      `${f.quote(name)} cannot be written in the Open-PSA format, which has ${{ distribution: 'only the exponential and Weibull distributions', network: 'no networks', standby: 'no cold standby' }[what]}.`,
    'open-psa-repair-noted': ({ names }) =>
      `The Open-PSA file keeps the repair time of ${f.list(names, 8)} in an attribute that only Bathtub reads. Other programs give the probability without repair.`,
    'open-psa-unit-noted': ({ unit }) =>
      `Times in the Open-PSA file stay in the model’s unit (${f.unit(unit)}), and other programs call them hours. Give them the mission time in the model’s unit.`,
    'open-psa-keys-left-out': ({ keys }) =>
      `The Open-PSA file leaves out ${f.list(keys.map((key) => f.quote(key)))}. Keep the original model for simulation.`,
    'tree-top-unknown': ({ name, nearest }) =>
      `No gate is named ${f.quote(name)}, so it cannot be the top event.${guess(nearest)}`,
    'tree-top-in-model': () => 'Only an Open-PSA model lets you choose the top event. In YAML, change the key “top”.',
    'tree-several-tops': ({ name, names }) =>
      `The model has several top events. The figures are for the largest, ${f.quote(name)}. To solve another, name it as the top event: ${f.list(names, 8)}.`,
  };
};

export const ru = (f: Format): Wording<OpenPsaNotices> => {
  const guess = (nearest: string | null): string => (nearest ? ` Возможно, имелось в виду ${f.quote(nearest)}.` : '');
  return {
    'xml-syntax': ({ detail }) => `Ошибка в записи XML: ${detail}.`,
    'xml-entity': () =>
      'В файле объявлены сущности XML, а они не раскрываются. Впишите их текст на место или используйте <include file="…"/>.',
    'open-psa-root': () => 'Это не модель Open-PSA: корневым элементом должен быть <opsa-mef>.',
    'open-psa-unsupported': ({ name }) =>
      `Элемент <${name}> здесь не поддерживается. Bathtub читает деревья отказов, их события и параметры и группы отказов по общей причине. Удалите его или вынесите в отдельный файл.`,
    'open-psa-attribute': ({ name, key }) => `Элементу <${name}> нужен атрибут ${f.quote(key)}.`,
    'open-psa-text': ({ name }) =>
      `В элементе <${name}> лишний текст. Слова пишите в <label>, а число — в <float value="…"/>.`,
    'open-psa-truth': () => 'Здесь нужно значение true или false.',
    'open-psa-count': ({ name, counts }) =>
      `Число элементов внутри <${name}> должно быть ${counts.join(' или ') || 'не меньше 1'}.`,
    'open-psa-part-missing': ({ name, part }) => `Добавьте <${part}> в этот элемент <${name}>.`,
    'open-psa-no-gate': () => 'В модели нет ни одного вентиля. Добавьте файл с деревом отказов.',
    'open-psa-no-probability': ({ name }) => `У базового события ${f.quote(name)} нет вероятности. Задайте её.`,
    'open-psa-parameter-unknown': ({ name, nearest }) =>
      `Нет параметра с именем ${f.quote(name)}.${guess(nearest) || ' Опишите его или добавьте файл с его описанием.'}`,
    'open-psa-operand': ({ name, position, value, range }) =>
      `В аргументе ${position} элемента <${name}> нужно ${rangeWords('ru')(range)}, а указано ${value}.`,
    'open-psa-operands-disagree': ({ name }) =>
      `Аргументы элемента <${name}> не согласованы: ${name === 'periodic-test' ? 'проверка должна быть короче интервала между проверками' : 'границы должны возрастать'}.`,
    'open-psa-probability': ({ name, value }) =>
      `Вероятность для ${f.quote(name)} равна ${value}, а должна быть от 0 до 1.`,
    'open-psa-factors': ({ name, lowest, highest }) =>
      `Группе отказов по общей причине ${f.quote(name)} нужны хотя бы два события и по одному коэффициенту на уровень, начиная с уровня ${lowest} и не выше уровня ${highest}.`,
    'open-psa-factor-sum': ({ name, total }) =>
      `Сумма фи-коэффициентов группы ${f.quote(name)} равна ${f.number(total)}, а должна быть равна 1.`,
    'open-psa-redefined': ({ name }) => `Имя ${f.quote(name)} определено несколько раз. Взято последнее определение.`,
    'open-psa-unit': ({ name, unit }) =>
      `Для ${f.quote(name)} указана единица ${f.quote(unit)}, но единицы не пересчитываются, а время идёт в часах. Проверьте, что пересчёт есть в самой модели.`,
    'open-psa-unwritable': ({ name, what }) =>
      `${f.quote(name)} нельзя записать в формате Open-PSA: в нём ${{ distribution: 'есть только экспоненциальный закон и закон Вейбулла', network: 'нет сетей', standby: 'нет ненагруженного резерва' }[what]}.`,
    'open-psa-repair-noted': ({ names }) =>
      `Время восстановления (${f.list(names, 8)}) записано в файл Open-PSA как атрибут, который читает только Bathtub. Другие программы дадут вероятность без учёта восстановления.`,
    'open-psa-unit-noted': ({ unit }) =>
      `Время в файле Open-PSA осталось в единицах модели (${f.unit(unit)}), а другие программы считают его часами. Задавайте им время работы в единицах модели.`,
    'open-psa-keys-left-out': ({ keys }) =>
      `В файл Open-PSA не вошли ключи: ${f.list(keys.map((key) => f.quote(russianKey(key))))}. Для имитационного моделирования сохраните исходную модель.`,
    'tree-top-unknown': ({ name, nearest }) =>
      `Нет вентиля с именем ${f.quote(name)}, и вершинным событием он быть не может.${guess(nearest)}`,
    'tree-top-in-model': () =>
      'Выбрать вершинное событие можно только в модели Open-PSA. В YAML измените ключ «вершинное событие».',
    'tree-several-tops': ({ name, names }) =>
      `В модели несколько вершинных событий. Рассчитано самое большое дерево, ${f.quote(name)}. Чтобы рассчитать другое, укажите его вершинное событие: ${f.list(names, 8)}.`,
  };
};
