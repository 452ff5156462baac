import type { ReadColumn } from './columns/context.ts';
import { rowNumberOf } from './grid.ts';
import type { Assignment } from './headers/assign-roles.ts';
import { placeOfCell, Remarks, refusalOf } from './remarks.ts';
import type { NumberColumn, Reading, Table, TextColumn } from './table.ts';
import { unreadColumns, unreadHeadings } from './unread-columns.ts';

/** Columns that have been read, with what the reading found. */
export interface Contents extends Pick<Reading, 'codes' | 'leftOut' | 'notes'> {
  readonly assignment: Assignment;
  /** The row of the grid for each row of the table. */
  readonly rows: Uint32Array;
  readonly columns: readonly ReadColumn[];
}

function pick(column: NumberColumn | TextColumn, kept: Uint32Array): NumberColumn | TextColumn {
  if (!('unit' in column)) return { ...column, values: Array.from(kept, (i) => column.values[i]) };
  const { values, marked } = column;
  return {
    ...column,
    values: Float64Array.from(kept, (i) => values[i]),
    ...(marked && { marked: Uint8Array.from(kept, (i) => marked[i]) }),
  };
}

/** The contents without the rows that the remarks reject, and with their reasons. */
export function withoutBadRows(contents: Contents, remarks: Remarks): Contents {
  const kept = remarks.goodAmong(contents.rows);
  const leftOut = [...contents.leftOut, ...remarks.leftOut()];
  if (!kept) return { ...contents, leftOut };
  const columns = contents.columns.map((read) => ({ ...read, column: pick(read.column, kept) }));
  return { ...contents, leftOut, columns, rows: kept.map((i) => contents.rows[i]) };
}

function countMissing(column: NumberColumn | TextColumn): number {
  let count = 0;
  if ('unit' in column) for (let i = 0; i < column.values.length; i++) count += Number(Number.isNaN(column.values[i]));
  else for (let i = column.values.indexOf(null); i >= 0; i = column.values.indexOf(null, i + 1)) count++;
  return count;
}

export function readingOf({ assignment, rows, columns, codes, leftOut, notes }: Contents): Reading {
  const { layout, schema, passedOver } = assignment;
  const { file, sheet, format, encoding, delimiter, keyed } = layout.grid;
  return {
    table: schema.name,
    ...{ file, sheet, format, encoding, delimiter },
    headerRow: keyed || layout.headerRow === null ? null : layout.headerRow + 1,
    rows: rows.length,
    columns: columns.map(({ binding: { role, heading, clock }, column, unit = null, ...decided }) => {
      const candidates = [
        ...new Set(passedOver.filter((offer) => offer.role === role).map((offer) => offer.heading.text)),
      ];
      return {
        role,
        header: heading.text,
        ...(clock && { timeHeader: clock.text }),
        unit,
        missing: countMissing(column),
        ...decided,
        ...(candidates.length > 0 && { candidates }),
      };
    }),
    unused: unreadHeadings(assignment).map(({ text }) => text),
    codes,
    leftOut,
    notes,
  };
}

export function typedTable(contents: Contents, skipBadRows: boolean): Table {
  const { assignment, rows, columns } = contents;
  const { grid } = assignment.layout;
  const headingOf = (role?: string): ReadColumn['binding']['heading'] | undefined => {
    const binding = assignment.bindings.find((candidate) => candidate.role === role);
    return binding?.follows ? binding.clock : binding?.heading;
  };
  const table: Table = {
    length: rows.length,
    columns: Object.fromEntries(columns.map(({ binding, column }) => [binding.role, column])) as Table['columns'],
    rowNumbers: rows.map((row) => rowNumberOf(grid, row)),
    reading: readingOf(contents),
    place: (index, role) => placeOfCell(grid, rows[index], headingOf(role)),
    unread: () => unreadColumns(assignment, rows),
    check(rule) {
      const remarks = new Remarks(grid);
      for (let index = 0; index < rows.length; index++) {
        const problem = rule(index);
        if (problem) remarks.reject(rows[index], problem, headingOf(problem.role));
      }
      const checked = withoutBadRows(contents, remarks);
      if (checked.rows === rows) return table;
      if (!skipBadRows || checked.rows.length === 0) throw refusalOf(remarks.badRows(checked.rows.length > 0));
      return typedTable(checked, skipBadRows);
    },
  };
  return table;
}
