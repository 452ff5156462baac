import { nameKey } from '../../base/names.ts';
import { magnitudeOf } from './cell-text.ts';
import { type Column, isAmount, type Row, type RowEdit } from './sheet.ts';

/** Which rows are shown, and in what order. */
export interface View {
  readonly search: string;
  /** Row numbers and ranges of them: `12,15,40-44`. */
  readonly rows: string;
  readonly machine: string;
  readonly component: string;
  /** Names as warnings give them, such as `EX-1 / engine`. */
  readonly about: readonly string[];
  readonly sort?: { readonly column: number; readonly descending: boolean };
}

const NAMING_ROLES = ['machine', 'component', 'parameter', 'mode', 'part'];

const searchable = new WeakMap<Row, string>();
const folded = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/(?<=\d),(?=\d)/g, '.');

function textOf(row: Row): string {
  const text = searchable.get(row) ?? folded(row.cells.join('\t'));
  searchable.set(row, text);
  return text;
}

function hasWhole(name: string, part: string): boolean {
  const at = name.indexOf(part);
  return part !== '' && at >= 0 && !/[\p{L}\d-]/u.test((name[at - 1] ?? '') + (name[at + part.length] ?? ''));
}

/** A row is meant by a name if it has each machine, component or part of the table that the name mentions. */
function aboutTest(rows: readonly Row[], columns: readonly Column[], names: readonly string[]): (row: Row) => boolean {
  const naming = [...columns.keys()].filter((index) => NAMING_ROLES.includes(columns[index].role ?? ''));
  const values = naming.map((index) => [...new Set(rows.map(({ cells }) => cells[index] ?? ''))]);
  const mentions = names.map((name) =>
    naming
      .map((index, at) => ({ index, named: values[at].filter((value) => hasWhole(folded(name), folded(value))) }))
      .filter(({ named }) => named.length > 0),
  );
  return ({ cells }) =>
    mentions.some((parts) => parts.length > 0 && parts.every(({ index, named }) => named.includes(cells[index])));
}

/** Cells without a value come last, whichever the direction. */
function sorted(rows: readonly Row[], column: Column, index: number, descending: boolean): Row[] {
  const distinct = [...new Set(rows.map(({ cells }) => cells[index] ?? ''))];
  const byValue = isAmount(column) || column.type === 'date';
  if (!byValue) distinct.sort(new Intl.Collator(undefined, { numeric: true }).compare);
  const ranks = new Map(
    distinct.map((text, place) => {
      const rank = byValue ? magnitudeOf(column, text) : text === '' ? Number.NaN : place;
      return [text, Number.isNaN(rank) ? Number.MAX_VALUE : descending ? -rank : rank];
    }),
  );
  const keys = Float64Array.from(rows, ({ cells }) => ranks.get(cells[index] ?? '') ?? 0);
  return [...rows.keys()].sort((left, right) => keys[left] - keys[right]).map((place) => rows[place]);
}

/** The ids of the rows that a view shows. Every word of the search must be somewhere in the row. */
export function arrangeRows(all: readonly Row[], columns: readonly Column[], view: View): number[] {
  let rows = all;
  if (view.rows) {
    const ranges = view.rows.split(',').map((range) => range.split('-').map(Number));
    const single = new Set(ranges.flatMap((range) => (range.length === 1 ? range : [])));
    const spans = ranges.filter(({ length }) => length > 1);
    rows = rows.filter(({ id }) => single.has(id) || spans.some(([from, to]) => id >= from && id <= to));
  }
  for (const role of ['machine', 'component'] as const) {
    const index = columns.findIndex((column) => column.role === role);
    if (!view[role] || index < 0) continue;
    const spellings = [...new Set(rows.map(({ cells }) => cells[index] ?? ''))];
    const wanted = new Set(spellings.filter((text) => nameKey(text) === nameKey(view[role])));
    rows = rows.filter(({ cells }) => wanted.has(cells[index]));
  }
  if (view.about.length > 0) rows = rows.filter(aboutTest(rows, columns, view.about));
  const words = folded(view.search).split(/\s+/).filter(Boolean);
  if (words.length > 0) rows = rows.filter((row) => words.every((word) => textOf(row).includes(word)));
  const column = view.sort && columns[view.sort.column];
  if (view.sort && column) rows = sorted(rows, column, view.sort.column, view.sort.descending);
  return rows.map(({ id }) => id);
}

export interface Block {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** What a paste does, or the header or the number of columns that do not fit. */
export type Pasted = { readonly edits: RowEdit[] } | { readonly unknown: string } | { readonly tooWide: number };

/**
 * Cells overwrite the rows shown from the selection on, and go on into new rows; one cell fills the selection. Cells
 * under a row of headers are new rows, and go to the columns of those headers.
 */
export function pastedEdits(
  block: readonly (readonly string[])[],
  { top, bottom, left, right }: Block,
  { columns, ids, newId }: { columns: readonly Column[]; ids: readonly number[]; newId(): number },
): Pasted {
  const named = block[0].map((text) =>
    columns.findIndex(({ header, role }) => [header, role].some((name) => name && nameKey(name) === nameKey(text))),
  );
  if (block.length > 1 && named.filter((index) => index >= 0).length > Math.max(1, named.length / 2)) {
    const stray = named.findIndex((index, at) => index < 0 && block.some((cells) => cells[at]?.trim()));
    if (stray >= 0) return { unknown: block[0][stray] };
    const cellsOf = (texts: readonly string[]): RowEdit['cells'] =>
      Object.fromEntries(texts.flatMap((text, at) => (named[at] >= 0 ? [[named[at], text]] : [])));
    return { edits: block.slice(1).map((texts) => ({ id: newId(), cells: cellsOf(texts) })) };
  }
  const fills = block.length === 1 && block[0].length === 1;
  const lines = fills ? Array(bottom - top + 1).fill(Array(right - left + 1).fill(block[0][0])) : block;
  const width = block.reduce((most, texts) => Math.max(most, texts.findLastIndex((text) => text.trim()) + 1), 0);
  if (left + width > columns.length) return { tooWide: left + width - columns.length };
  const edits = lines.map((texts: readonly string[], line) => ({
    id: ids[top + line] ?? newId(),
    cells: Object.fromEntries(texts.slice(0, columns.length - left).map((text, at) => [left + at, text])),
  }));
  return { edits };
}
