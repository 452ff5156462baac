import { nameKey } from '../../../base/names.ts';
import type { Unit } from '../../../base/unit.ts';
import type { Language } from '../../../base/words/language.ts';
import { withCompleteCells } from '../../../tables/complete-cells.ts';
import { dataRows } from '../../../tables/data-rows.ts';
import { findTables } from '../../../tables/find-tables.ts';
import { openSource } from '../../../tables/formats/open-source.ts';
import { type Cell, cellText, firstFilled, type Grid, rowNumberOf } from '../../../tables/grid.ts';
import type { Assignment } from '../../../tables/headers/assign-roles.ts';
import { type Layout, layoutOf } from '../../../tables/headers/layout.ts';
import { instructionsFor } from '../../../tables/instructions.ts';
import { titleOf } from '../../../tables/match-sheets.ts';
import { type Draft, readContents } from '../../../tables/read-contents.ts';
import { Remarks } from '../../../tables/remarks.ts';
import type { ReadOptions } from '../../../tables/source.ts';
import { readingOf } from '../../../tables/typed-table.ts';
import { FLEET_SCHEMAS } from '../../../tasks/common/fleet-input/schemas.ts';
import type { OptionSet, StoredFile } from '../../state/project.ts';
import { sourceOf } from '../../worker/compute.ts';
import { readOptionsOf } from '../../worker/preview.ts';
import { recentValues } from '../../worker/recent.ts';
import { numberText } from '../cell-text.ts';
import { type Correction, correctedGrid, correctionsOf, type RowChange } from '../corrections.ts';
import { type Column, isAmount, type Row, type Sheet, type TableName, type Version } from '../sheet.ts';
import { columnOf, roleColumns } from './columns.ts';

export interface FleetFiles {
  readonly files: readonly StoredFile[];
  readonly reading: OptionSet;
  readonly language: Language;
}

/** One sheet of one file, with its corrections. */
export interface FileSheet extends Sheet {
  readonly file: string;
  readonly sheet: string | null;
  readonly title: string;
  /** The titles of all the sheets that make up the table. */
  readonly titles: readonly string[];
  readonly headerRow: number | null;
  /** A row's id less this is its place in the sheet. */
  readonly shift: number;
  /** The place of the next row to be added. */
  readonly end: number;
  /** What the first correction must do first: write out cells that repeat the row above, and drop the totals below. */
  readonly groundwork: readonly RowChange[];
  readonly corrections: number;
  /** The reader turns or unfolds it, so its columns have no roles as they are written. */
  readonly reshaped: boolean;
}

/** A sheet in which the reader has found a table, or a part of one. */
export interface Found {
  readonly table: TableName;
  readonly file: StoredFile;
  readonly original: Grid;
  readonly grid: Grid;
  readonly corrections: readonly Correction[];
  readonly whole: Assignment;
  readonly part: Assignment;
  readonly options: ReadOptions;
}

const parsed = recentValues<Grid[]>(12);

export async function findSheets({ files, reading }: FleetFiles): Promise<Found[]> {
  const options = readOptionsOf(reading);
  const opened = files.map(async (file) => {
    const corrections = await correctionsOf(file);
    const originals = await parsed([file.id, options.encoding, options.decimal], async () =>
      openSource(await sourceOf({ ...file, corrections: undefined }), options),
    );
    return originals.map((original) => ({
      ...{ file, original, grid: correctedGrid(original, corrections) },
      corrections: corrections.filter(({ sheet }) => sheet === original.sheet),
    }));
  });
  const sheets = (await Promise.all(opened)).flat();
  const grids = sheets.map(({ grid }) => grid);
  return findTables(grids, FLEET_SCHEMAS, options).flatMap((whole) =>
    (whole.parts ?? [whole]).flatMap((part) => {
      const { file, sheet } = part.layout.grid;
      const own = sheets.find(({ grid }) => grid.file === file && grid.sheet === sheet);
      return own ? { ...own, table: whole.schema.name as TableName, whole, part, options } : [];
    }),
  );
}

const read = new WeakMap<Assignment, Draft>();

/** The table is read without the user's filters: they may name columns of other tables, and every row is shown. */
export function contentsOf({ whole, options }: Found): Draft {
  const draft = read.get(whole) ?? readContents(whole, instructionsFor([whole], {})[0], options);
  read.set(whole, draft);
  return draft;
}

function columnsIn(found: Found, { grid, headings, firstRow }: Layout, language: Language): Column[] {
  const { columns: taken } = readingOf(contentsOf(found).contents);
  let width = (headings.at(-1)?.index ?? -1) + 1;
  for (let row = firstRow; row < grid.length; row++)
    for (let column = width; column < grid.width(row); column++) if (grid.cell(row, column)) width = column + 1;
  const bindings = found.part.layout.grid === grid ? found.whole.bindings : [];
  return Array.from({ length: width }, (_, index): Column => {
    const header = headings.find((heading) => heading.index === index)?.text ?? String(index + 1);
    const binding = bindings.find(({ heading }) =>
      found.whole.parts ? nameKey(heading.text) === nameKey(header) : heading.index === index,
    );
    if (!binding) return { header, type: 'text' };
    const { role, heading, follows } = binding;
    if (heading.split || follows) return { header, role, type: 'text' };
    const { decimal = found.options.decimal, dateOrder } = taken.find((column) => column.role === role) ?? {};
    const column = { ...columnOf(header, role, binding.column, language), decimal, dateOrder };
    if (!column.codes) return column;
    const own = new Set<string>();
    for (let row = firstRow; row < grid.length; row++) own.add(cellText(grid.cell(row, index)));
    own.delete('');
    return { ...column, codes: { ...column.codes, known: [...own, ...column.codes.known] } };
  });
}

export function textsOf(grid: Grid, row: number, columns: readonly Column[]): string[] {
  return columns.map((column, index) => {
    const cell = grid.cell(row, index);
    return typeof cell === 'number' && isAmount(column) ? numberText(cell, column.decimal) : cellText(cell);
  });
}

/** The sheet with what the reader fills in from the rows above, and the place where its data ends. */
function completed(part: Assignment): { grid: Grid; end: number } {
  const { grid, firstRow } = part.layout;
  const remarks = new Remarks(grid);
  const rows = dataRows(part, remarks);
  const bindings = part.bindings.filter(({ heading }) => !heading.split);
  const footer = remarks.leftOut().filter(({ reason }) => /^row-(total|comment|unfilled)$/.test(reason.code));
  const below = new Set(footer.flatMap((reason) => reason.rows));
  let end = grid.length;
  const last = rows.at(-1) ?? firstRow - 1;
  while (end - 1 > last && (firstFilled(grid, end - 1) === null || below.has(rowNumberOf(grid, end - 1)))) end--;
  return { grid: withCompleteCells(grid, rows, bindings, remarks), end };
}

const plainValue = (cell: Cell): string | number | null => (typeof cell === 'number' ? cell : cellText(cell) || null);

export function sheetOf(found: Found, all: readonly Found[], language: Language): FileSheet {
  const { table, file, grid, part, whole } = found;
  const reshaped = part.layout.grid !== grid;
  const layout = reshaped ? layoutOf(grid, () => true) : part.layout;
  const columns = columnsIn(found, layout, language);
  const { grid: full, end } = reshaped ? { grid, end: grid.length } : completed(part);
  const shift = rowNumberOf(grid, 1) - 1;
  const [rows, groundwork] = [new Map<number, Row>(), [] as RowChange[]];
  for (let row = layout.firstRow; row < grid.length; row++) {
    if (firstFilled(grid, row) === null) continue;
    if (row >= end) {
      groundwork.push({ row, cleared: true });
      continue;
    }
    rows.set(row + shift, { id: row + shift, cells: textsOf(full, row, columns) });
    if (full === grid) continue;
    const implied = [...columns.keys()].filter((at) => cellText(full.cell(row, at)) !== cellText(grid.cell(row, at)));
    if (implied.length > 0)
      groundwork.push({ row, cells: Object.fromEntries(implied.map((at) => [at, plainValue(full.cell(row, at))])) });
  }
  const has = (role: string): boolean => whole.bindings.some((binding) => binding.role === role);
  const timing = has('end') || has('downtime') ? ['end', 'downtime'] : [];
  const absent = roleColumns({ table, language }).filter(
    ({ role, addable }) => addable && !has(role) && !timing.includes(role),
  );
  return {
    ...{ key: `${file.id} ${grid.sheet}`, file: file.id, sheet: grid.sheet, title: titleOf(grid) },
    titles: all.filter((other) => other.table === table).map((other) => titleOf(other.grid)),
    ...{ columns, rows, groundwork, shift, reshaped, headerRow: layout.headerRow, end: grid.length },
    absent: reshaped || layout.headerRow === null || whole.parts ? [] : absent,
    corrections: found.corrections.length,
  };
}

export function unitsIn(found: Found): Map<string, Unit> {
  return new Map(readingOf(contentsOf(found).contents).columns.map(({ role, unit }) => [role, unit]));
}

type Asked = FleetFiles & { readonly table: TableName; readonly title?: string };

function chosen(all: readonly Found[], { table, title }: Asked): Found | undefined {
  const own = all.filter((found) => found.table === table);
  return own.find(({ grid }) => titleOf(grid) === title) ?? own.at(0);
}

export async function fileSheet(asked: Asked): Promise<FileSheet | null> {
  const all = await findSheets(asked);
  const found = chosen(all, asked);
  return found ? sheetOf(found, all, asked.language) : null;
}

/** A row as its file gave it, and after each correction. */
export async function fileHistory(
  asked: Asked & { readonly row: number; readonly columns: readonly Column[] },
): Promise<Version[]> {
  const found = chosen(await findSheets(asked), asked);
  if (!found) return [];
  const { row, columns } = asked;
  const isOwn = (change: RowChange): boolean => change.row === row;
  const own = found.corrections.map((each) => ({
    ...each,
    groundwork: each.groundwork?.filter(isOwn),
    rows: each.rows.filter(isOwn),
  }));
  const cellsAfter = (corrections: readonly Correction[]): string[] | null => {
    const grid = correctedGrid(found.original, corrections);
    return row < grid.length && firstFilled(grid, row) !== null ? textsOf(grid, row, columns) : null;
  };
  const first = cellsAfter(own.slice(0, 1).map((each) => ({ ...each, rows: [] })));
  return [
    ...(first ? [{ action: 'file', cells: first }] : []),
    ...own.flatMap(({ at, action, rows }, index) =>
      rows.length > 0 ? { at, action, cells: cellsAfter(own.slice(0, index + 1)) } : [],
    ),
  ];
}
