import { InputError } from '../../base/input-error.ts';
import type { Cell, Grid } from '../grid.ts';
import { checkLimit } from '../limits.ts';

type Row = Readonly<Record<string, unknown>>;
type Origin = Pick<Grid, 'file' | 'sheet' | 'format' | 'encoding'>;

const DEEPEST = 4;

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'string') return value.trim() || null;
  // A function is what a record inherits under a key such as `constructor`.
  if (value === null || value === undefined || typeof value === 'function') return null;
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? String(value) : { kind: 'date', value: value.getTime() };
  if (Array.isArray(value)) return value.map((item) => (typeof item === 'object' ? '' : item)).join('; ') || null;
  return typeof value === 'object' ? '{…}' : String(value);
}

function isRecord(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function keysOf(rows: readonly unknown[], file: string): string[] {
  const keys: string[] = [];
  const seen = new Set<string>();
  rows.forEach((row, index) => {
    if (!isRecord(row)) throw new InputError({ code: 'json-not-rows', place: { file, row: index + 1 } });
    let position = 0;
    for (const key in row) {
      if (key === keys[position++] || seen.has(key)) continue;
      seen.add(key);
      checkLimit('columns', keys.push(key), file);
    }
  });
  return keys;
}

/** Records keyed by header. A key that some records lack is a missing cell in them. */
export function recordGrid(rows: readonly Row[], origin: Origin): Grid {
  checkLimit('rows', rows.length, origin.file);
  const keys = keysOf(rows, origin.file);
  return {
    ...origin,
    delimiter: null,
    keyed: true,
    length: rows.length + 1,
    width: () => keys.length,
    cell: (row, column) =>
      column < keys.length ? cellOf(row === 0 ? keys[column] : rows[row - 1][keys[column]]) : null,
  };
}

const holdsRecords = (value: unknown): value is unknown[] => Array.isArray(value) && value.some(isRecord);

/**
 * The flat rows of a nested record. The fields of an inner object become `outer.inner`, and the first inner list of
 * records gives a row for each, with the outer fields repeated.
 */
function flatRows(record: Row, depth = 0): Row[] {
  const fields: [string, unknown][] = [];
  let inner: Row[] | undefined;
  const add = (own: Row, prefix: string, level: number): void => {
    for (const [key, value] of Object.entries(own)) {
      if (level < DEEPEST && isRecord(value)) add(value, `${prefix}${key}.`, level + 1);
      else if (level < DEEPEST && !inner && holdsRecords(value))
        inner = value.filter(isRecord).flatMap((item) => flatRows(item, level + 1));
      else fields.push([prefix + key, value]);
    }
  };
  add(record, '', depth);
  return (inner ?? [{}]).map((item) => {
    const outer = fields.map(([key, value]) => [Object.hasOwn(item, key) ? `parent.${key}` : key, value]);
    return Object.fromEntries([...outer, ...Object.entries(item)]);
  });
}

function isNested(item: unknown): boolean {
  return isRecord(item) && Object.values(item).some((value) => isRecord(value) || holdsRecords(value));
}

function listGrid(items: readonly unknown[], origin: Origin): Grid {
  if (items.some(isNested) && items.every(isRecord))
    return recordGrid(
      items.flatMap((item) => flatRows(item)),
      origin,
    );
  if (items.some(isRecord)) return recordGrid(items as Row[], origin);
  const rows = items.map((item): readonly unknown[] => (Array.isArray(item) ? item : [item]));
  for (const row of rows) checkLimit('columns', row.length, origin.file);
  const cell = (row: number, column: number): Cell => cellOf(rows[row][column]);
  return { ...origin, delimiter: null, length: rows.length, width: (row) => rows[row].length, cell };
}

export function columnGrid(columns: readonly [string, ArrayLike<unknown>][], origin: Origin): Grid {
  const expected = columns[0]?.[1].length ?? 0;
  for (const [name, { length }] of columns) {
    if (length !== expected) throw new InputError({ code: 'lengths-differ', name, length, expected });
  }
  const cell = (row: number, column: number): Cell =>
    cellOf(row === 0 ? columns[column]?.[0] : columns[column]?.[1][row - 1]);
  return { ...origin, delimiter: null, keyed: true, length: expected + 1, width: () => columns.length, cell };
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
    if (lines.length > 1 && /^\s*\{.*\}\s*$/.test(lines[0])) return lines.map((line) => parseJson(line, file));
    throw new InputError({ code: 'json-malformed', detail: (error as Error).message, place: { file } });
  }
}

/** A list of records, rows or values; one record a line; an object of columns; or an object of named tables. */
export function jsonGrids(text: string, file: string, encoding: string): Grid[] {
  const origin = { file, sheet: null, format: 'json', encoding } as const;
  const value = parseJson(text, file);
  if (Array.isArray(value)) return [listGrid(value, origin)];
  const lists = Object.entries(value as Row).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const inner = Object.values(value as Row);
  // Records keyed by their numbers, or a list inside an envelope.
  if (lists.length === 0) return [listGrid(inner.length > 1 && inner.every(isRecord) ? inner : [value], origin)];
  const tables = lists.filter(([, [first]]) => typeof first === 'object' && first !== null);
  return tables.length > 0
    ? tables.map(([sheet, items]) => listGrid(items, { ...origin, sheet }))
    : [columnGrid(lists, origin)];
}
