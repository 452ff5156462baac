import { conforms, isMapping, shown } from '../base/declaration.ts';
import { InputError } from '../base/input-error.ts';
import { nearestName } from '../base/nearest-name.ts';

/** A `list`, or one of `texts`, is short and may be given as its only item. A `column` may be long, and is never copied. */
type Kind = 'number' | 'text' | 'flag' | 'list' | 'texts' | 'column' | 'rows' | 'any';

type KeyOf<Value> = Value extends unknown ? keyof Value : never;

/** The kind of every field of an argument. A field that is added to the type does not compile until it is listed. */
export type Fields<Argument> = Readonly<Record<KeyOf<Argument>, Kind>>;

/** The fields of life data. */
export const LIVES = {
  time: 'column',
  failed: 'column',
  from: 'column',
  to: 'column',
  count: 'column',
  entry: 'column',
} as const;

function refuse(name: string, value: unknown, expected: Exclude<Kind, 'list' | 'texts' | 'any'> | 'object'): never {
  throw new InputError({ code: 'argument-malformed', name, found: shown(value), expected });
}

/** The rows, or a refusal that names the first that is no object. Rows may have fields of the caller's own. */
export function checkedRows<Row>(name: string, rows: readonly Row[]): readonly Row[] {
  if (!conforms(rows, { type: 'rows' })) return refuse(name, rows, 'rows');
  const broken = rows.findIndex((row) => !isMapping(row));
  return broken < 0 ? rows : refuse(`${name}[${broken}]`, rows[broken], 'object');
}

function checkedField(name: string, value: unknown, type: Kind): unknown {
  // The analysis refuses NaN and the infinities, and can say which numbers it takes.
  if (type === 'any' || (type === 'number' && typeof value === 'number')) return value;
  if (type === 'list') return conforms(value, { type: 'column' }) ? Array.from(value) : [value];
  if (type === 'texts') return [value].flat().map((item, index) => checkedField(`${name}[${index}]`, item, 'text'));
  if (type === 'rows') return checkedRows(name, value as unknown[]);
  return conforms(value, { type }) ? value : refuse(name, value, type);
}

function refuseField(name: string, field: string, known: readonly string[]): never {
  const nearest = known.find((other) => field.length > 3 && other.startsWith(field)) ?? nearestName(field, known);
  throw new InputError({ code: 'argument-unknown', name, field, nearest, fields: known });
}

/**
 * The argument without its `null` fields. A field of another name is refused, since `dist` for `distribution`, or
 * `censored` for `failed`, would otherwise give a wrong figure in silence. The analysis checks the values.
 */
export function checked<Argument>(
  name: string,
  argument: Argument | undefined,
  fields: NoInfer<Fields<Argument>>,
): Argument {
  const given: unknown = argument ?? {};
  if (!isMapping(given)) return refuse(name, given, 'object');
  // A plain loop: with a map and lists of entries, this took a fifth of the time of a small fit.
  const kept: Record<string, unknown> = {};
  for (const field of Object.keys(given)) {
    const value = given[field];
    if (value === undefined || value === null) continue;
    if (!Object.hasOwn(fields, field)) refuseField(name, field, Object.keys(fields));
    kept[field] = checkedField(field, value, fields[field as KeyOf<Argument>]);
  }
  return kept as Argument;
}
