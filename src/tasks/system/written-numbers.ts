import { type Document, isMap, isScalar, type Scalar, visit, type YAMLMap } from 'yaml';
import { InputError, type Place } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import { PARAMETER_NAMES } from '../../distributions/families.ts';
import { keySpelled } from '../../systems/model/russian-words.ts';
import { writtenNumber } from '../../tables/cells/number.ts';
import { inHours, unitNamed } from '../../tables/cells/units.ts';

type PlaceAt = (offset?: number) => Place;

const CHANCE_KEYS = ['reliability', 'unreliability', 'probability', 'beta'];
const DURATION_KEYS = ['testInterval', 'firstTest', 'repair', 'leadTime', 'age', 'duration'];
const AMOUNT_KEYS = ['capacity', 'demand', 'cost', 'holding'];
const TIME_KEYS = ['mtbf', 'mttr', ...DURATION_KEYS, 'mean', 'sd', 'scale', 'shift', 'earlyScale', 'wearScale'];
const NUMBER_KEYS = ['mtbf', 'mttr', ...DURATION_KEYS, ...AMOUNT_KEYS, ...CHANCE_KEYS, ...PARAMETER_NAMES];
/** A smaller number that stands alone could as well be a failure rate or a probability of failure. */
const LEAST_LONE_RELIABILITY = 0.5;
const PER_UNIT = /^(.+?)(?:\s+1)?\s*\/\s*(\D+)$/;

const meant = (key: unknown, known: readonly string[]): string => keySpelled(String(key), known) ?? String(key);
const valueAt = (map: YAMLMap, name: string): unknown =>
  map.items.find(({ key }) => meant(key, [name]) === name)?.value;

/** In a model with English keys `1,200` may be twelve hundred, so a comma is decimal there only after a zero. */
const takesComma = (text: string, isRussian: boolean): boolean => (isRussian ? /^\d+,\d/ : /^0,\d/).test(text);

function numberIn({ value }: Pick<Scalar, 'value'>, isRussian: boolean): { value: number; unit: string } | null {
  if (typeof value === 'number') return { value, unit: '' };
  if (typeof value !== 'string') return null;
  if (isRussian || takesComma(value, false)) return writtenNumber(value, 'comma') ?? writtenNumber(value, 'point');
  return value.includes(',') ? null : writtenNumber(value, 'point');
}

/** Between braces YAML takes a decimal comma for a separator, and the digits after it for a key without a value. */
function joinDecimals(map: YAMLMap, text: string, isRussian: boolean): void {
  map.items = map.items.filter(({ key, value }, index, pairs) => {
    const whole = pairs[index - 1]?.value;
    if (value !== null || !isScalar(whole) || !isScalar(key) || !whole.range || !key.range) return true;
    const joined = text.slice(whole.range[0], key.range[1]);
    if (!takesComma(joined, isRussian)) return true;
    whole.value = joined;
    return false;
  });
}

/** A time or a rate, with the unit of time that was written beside it. */
interface Quantity {
  readonly node: Scalar;
  readonly value: number;
  readonly unit: Unit;
  readonly isRate: boolean;
}

/** Turns the text of a number into the number. Times and rates are returned, to be brought to one unit. */
function readNumber(name: string, node: Scalar, isRussian: boolean): Quantity[] {
  const isRate = name === 'rate';
  const per = isRate ? PER_UNIT.exec(String(node.value)) : null;
  const number = numberIn(per ? { value: per[1] } : node, isRussian);
  if (!number || (isRate && number.unit !== '')) return [];
  const written = per?.[2] ?? number.unit;
  if (written === '') node.value = number.value;
  if (written === '%' && CHANCE_KEYS.includes(name)) node.value = number.value / 100;
  const unit = unitNamed(written);
  if (!(isRate || TIME_KEYS.includes(name)) || (written !== '' && !unit)) return [];
  return [{ node, value: number.value, unit, isRate }];
}

/** The unit of the model: the stated one, else hours if any value names them, else the one that every value names. */
function bringToOneUnit(quantities: readonly Quantity[], stated: Unit, placeAt: PlaceAt): Unit {
  const units = new Set(quantities.map(({ unit }) => unit));
  const common = stated ?? (units.has('h') ? 'h' : units.size === 1 ? [...units][0] : null);
  for (const { node, value, unit, isRate } of quantities) {
    if (unit === null) continue;
    const place = placeAt(node.range?.[0]);
    if (common === null) throw new InputError({ code: 'model-key-missing', key: 'unit', place });
    const [own, wanted] = [inHours(1, unit), inHours(1, common)];
    // A day or a year holds an unknown number of operating hours.
    if (unit !== common && !(own <= 1 && wanted <= 1))
      throw new InputError({ code: 'model-units-differ', unit, expected: common, place });
    const factor = unit === common ? 1 : own / wanted;
    node.value = isRate ? value / factor : value * factor;
  }
  return common;
}

/** `A: 0.9` is a block with that reliability. */
function readLoneNumbers(blocks: YAMLMap, isRussian: boolean, placeAt: PlaceAt): Notice[] {
  const names = blocks.items.flatMap(({ key, value: node }) => {
    const number = isScalar(node) ? numberIn(node, isRussian) : null;
    if (!isScalar(node) || !number || !['', '%'].includes(number.unit)) return [];
    const [name, value] = [String(key), number.unit === '%' ? number.value / 100 : number.value];
    if (value < LEAST_LONE_RELIABILITY || value > 1)
      throw new InputError({ code: 'model-number-unnamed', name, value, place: placeAt(node.range?.[0]) });
    node.value = new Map([['reliability', value]]);
    return [name];
  });
  return names.length > 0 ? [{ code: 'model-numbers-as-reliability', names }] : [];
}

/** Rewrites in place the numbers that are typed as in a book: `0,95`, `95%`, `2·10⁻⁵ 1/ч`, `30 min`. */
export function readWrittenNumbers(
  document: Document,
  text: string,
  placeAt: PlaceAt,
): { unit: Unit; warnings: Notice[] } {
  const { contents } = document;
  if (!isMap(contents)) return { unit: null, warnings: [] };
  const isRussian = contents.items.some(({ key }) => /[а-я]/i.test(String(key)));
  const [blocks, costs, unitNode] = ['blocks', 'costs', 'unit'].map((key) => valueAt(contents, key));
  const named = [blocks, ...['events', 'gates', 'crews'].map((key) => valueAt(contents, key))];
  const quantities: Quantity[] = [];
  visit(document, {
    Map(_, map) {
      joinDecimals(map, text, isRussian);
      if (named.includes(map)) return;
      for (const { key, value } of map.items) {
        const name = meant(key, NUMBER_KEYS);
        if (map === costs && isScalar(value)) readNumber('cost', value, isRussian);
        else if (isScalar(value) && NUMBER_KEYS.includes(name)) quantities.push(...readNumber(name, value, isRussian));
      }
    },
  });
  const stated = isScalar(unitNode) ? (unitNamed(String(unitNode.value)) ?? String(unitNode.value)) : null;
  return {
    unit: bringToOneUnit(quantities, stated, placeAt),
    warnings: isMap(blocks) ? readLoneNumbers(blocks, isRussian, placeAt) : [],
  };
}
