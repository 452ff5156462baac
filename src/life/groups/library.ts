import { InputError } from '../../base/input-error.ts';
import type { CompareOptions } from '../library.ts';
import { rowsOf, sampleOfRows } from '../sample/rows.ts';
import { type LifeData, lifeSample } from '../sample/sample.ts';
import { type Comparison, compareSamples, MOST_COMPARED } from './compare-groups.ts';
import { type CompetingModes, combineModes } from './competing-modes.ts';

/** The rows, and the name of each as text; a missing name is empty. */
function named(data: LifeData, name: string, names: ArrayLike<string | number | null>) {
  const rows = rowsOf(data, lifeSample(data));
  const expected = rows.from.length;
  if (typeof names !== 'object' || typeof names?.length !== 'number')
    throw new InputError({ code: 'life-column-missing', name });
  if (names.length !== expected) throw new InputError({ code: 'lengths-differ', name, length: names.length, expected });
  return { rows, texts: Array.from(names, (value) => String(value ?? '')) };
}

export function compareGroupsOf(
  data: LifeData,
  groups: ArrayLike<string | number>,
  options: CompareOptions,
): Comparison {
  const { rows, texts } = named(data, 'groups', groups);
  const samples = [...new Set(texts)].slice(0, MOST_COMPARED + 1).map((name) => ({
    name,
    sample: sampleOfRows(
      rows,
      [...texts.keys()].filter((row) => texts[row] === name),
    ),
  }));
  const comparison = compareSamples(samples, options);
  if (!comparison) throw new InputError({ code: 'too-few-groups', most: MOST_COMPARED });
  return comparison;
}

export function fitModesOf(
  data: LifeData,
  modes: ArrayLike<string | number | null>,
  options: CompareOptions,
): CompetingModes {
  const { rows, texts } = named(data, 'modes', modes);
  const failed = texts.filter((_, row) => rows.to[row] > 0 && rows.count?.[row] !== 0);
  const samples = [...new Set(failed)].map((name) => ({
    name,
    sample: sampleOfRows({ ...rows, to: rows.to.map((age, row) => (texts[row] === name ? age : Number.NaN)) }),
  }));
  const combined = combineModes(samples, { ...options, populations: true });
  if (!combined) throw new InputError({ code: 'too-few-modes' });
  return combined.result;
}
