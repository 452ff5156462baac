import type { TableSchema } from '../../tables/schema.ts';
import { FLEET_TABLES, type FleetTableName } from '../../tasks/common/fleet-input/schemas.ts';

/** Cells by role, then the unused columns by header. Dates are ISO text, and a missing cell has no key. */
export type Row = Readonly<Record<string, string | number>>;

/**
 * What all rows of a column must share, by `table.role` (or `meter`): the unit, or `''` for none.
 * Under `events` stands whether the log is `dated`, in `ages` or in `totals`.
 */
export type Units = Readonly<Record<string, string>>;

/** Checked rows on their way into one table. */
export interface Batch {
  readonly table: FleetTableName;
  readonly rows: readonly Row[];
  readonly units: Units;
  /** As against rows that a program or a form sent. */
  readonly fromFile: boolean;
}

export const TABLE_NAMES = Object.keys(FLEET_TABLES) as FleetTableName[];

/** Logs grow row by row. The other tables state how things are now. */
export function isLog(table: FleetTableName): boolean {
  return table === 'events' || table === 'readings';
}

export function unitKey(table: FleetTableName, role: string): string {
  return role === 'meter' ? role : `${table}.${role}`;
}

export function columnsOf(table: FleetTableName): TableSchema['columns'] {
  return FLEET_TABLES[table].columns;
}

export function rolesOf(table: FleetTableName): string[] {
  return Object.keys(columnsOf(table));
}

export function headerOf(table: FleetTableName, column: string, units: Units): string {
  const unit = units[unitKey(table, column)];
  return unit ? `${column} (${unit})` : column;
}

/** `column` options that give each role its own header or none, so that an unused column is never taken for one. */
export function columnChoices(table: FleetTableName, headers: readonly string[], units: Units): string[] {
  return rolesOf(table).map((role) => {
    const header = headerOf(table, role, units);
    return `${table}.${role}=${headers.includes(header) ? header : ''}`;
  });
}

/** Pages of a long list, to keep a statement within the engines' limits on parameters. */
export function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
