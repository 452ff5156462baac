import { InputError } from '../base/input-error.ts';
import { nearestName } from '../base/nearest-name.ts';

/** A `list`, or one of `texts`, is short and may be given as its only item. A `column` may be long, and is never copied. */
type Kind = 'number' | 'text' | 'flag' | 'list' | 'texts' | 'column' | 'rows' | 'any';

type KeyOf<Value> = Value extends unknown ? keyof Value : never;

/** The kind of every field of an argument. A field that is added to the type does not compile until it is listed. */
export type Fields<Argument> = Readonly<Record<KeyOf<Argument>, Kind>>;

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);

function refuse(name: string, value: unknown, expected: Exclude<Kind, 'list' | 'texts' | 'any'> | 'object'): never {
  const found =
    typeof value === 'string' ? JSON.stringify(value) : isList(value) ? '[…]' : isRecord(value) ? '{…}' : String(value);
  throw new InputError({ code: 'argument-malformed', name, found, expected });
}

/** The rows, or a refusal that names the first that is no object. Rows may have fields of the caller's own. */
export function checkedRows<Row>(name: string, rows: readonly Row[]): readonly Row[] {
  if (!Array.isArray(rows)) return refuse(name, rows, 'rows');
  const broken = rows.findIndex((row) => !isRecord(row));
  return broken < 0 ? rows : refuse(`${name}[${broken}]`, rows[broken], 'object');
}

function checkedField(name: string, value: unknown, kind: Kind): unknown {
  switch (kind) {
    case 'number':
      return typeof value === 'number' ? value : refuse(name, value, kind);
    case 'text':
      return typeof value === 'string' ? value : refuse(name, value, kind);
    case 'flag':
      return typeof value === 'boolean' ? value : refuse(name, value, kind);
    case 'list':
      return isList(value) ? Array.from(value) : [value];
    case 'texts':
      return [value].flat().map((item, index) => checkedField(`${name}[${index}]`, item, 'text'));
    case 'column':
      return isList(value) ? value : refuse(name, value, kind);
    case 'rows':
      return checkedRows(name, value as unknown[]);
    case 'any':
      return value;
  }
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
  if (!isRecord(given)) return refuse(name, given, 'object');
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
