import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import { russianKey } from '../model/russian-words.ts';

type Names = { names: readonly string[] };

type Keys = { keys: readonly string[] };

/** What a simulation cannot take, and what its figures rest on. */
export interface SimulationNotices {
  'duration-without-mean': NoData;
  'resource-unknown': { key: 'crews' | 'spares'; name: string; nearest: string | null };
  'resources-unused': Names;
  'availability-needs-simulation': Keys;
  'keys-need-simulation': Keys;
}

export const en = (f: Format): Wording<SimulationNotices> => ({
  'duration-without-mean': () => 'This distribution has no mean, so it cannot be a duration. Check its parameters.',
  'resource-unknown': ({ key, name, nearest }) =>
    `${f.quote(name)} is not listed under ${f.quote(key)}. ${nearest ? `Did you mean ${f.quote(nearest)}?` : 'Add it there.'}`,
  'resources-unused': ({ names }) =>
    `No block uses these crews or spares, so they are left out: ${f.list(names, 8)}. Name them in a block by “crew” or “spare”.`,
  'availability-needs-simulation': ({ keys }) =>
    `Availability depends on ${f.list(keys.map(f.quote))}, so only a simulation gives it.`,
  'keys-need-simulation': ({ keys }) =>
    `These figures do not take account of ${f.list(keys.map(f.quote))}. Run a simulation to include them.`,
});

export const ru = (f: Format): Wording<SimulationNotices> => {
  const listed = (keys: readonly string[]): string => f.list(keys.map((key) => f.quote(russianKey(key))));
  return {
    'duration-without-mean': () =>
      'У этого распределения нет среднего, и продолжительность им задать нельзя. Проверьте параметры.',
    'resource-unknown': ({ key, name, nearest }) =>
      `В разделе ${listed([key])} нет записи ${f.quote(name)}. ${nearest ? `Возможно, имелось в виду ${f.quote(nearest)}.` : 'Добавьте её.'}`,
    'resources-unused': ({ names }) =>
      `Эти бригады и запчасти не нужны ни одному элементу и не учтены: ${f.list(names, 8)}. Укажите их у элемента ключом «бригада» или «запчасть».`,
    'availability-needs-simulation': ({ keys }) =>
      `Готовность зависит от ключей модели (${listed(keys)}), поэтому её даёт только имитационное моделирование.`,
    'keys-need-simulation': ({ keys }) =>
      `В этих показателях не учтены ключи модели: ${listed(keys)}. Чтобы учесть их, включите имитационное моделирование.`,
  };
};
