import { HOUR, parseIso } from '../../base/wall-clock.ts';
import type { TableSchema } from '../../tables/schema.ts';
import type { RowSource } from '../../tables/source.ts';
import { FLEET_TABLES, type FleetTableName } from '../../tasks/fleet-input/schemas.ts';
import type { ChangedRecord } from '../store/records.ts';
import { columnChoices, headerOf, type Row, TABLE_NAMES, type Units } from '../store/row.ts';

/** A stored row as a table would have it: units in the headers, and every stop's length in the one column. */
function asTableRow(table: FleetTableName, stored: Row, headers: ReadonlyMap<string, string>): Row {
  let row = stored;
  if (table === 'events' && stored.end !== undefined && stored.start !== undefined) {
    const { end, ...others } = stored;
    row = { ...others, downtime: (parseIso(String(end)) - parseIso(String(stored.start))) / HOUR };
  }
  if (headers.size === 0) return row;
  return Object.fromEntries(Object.entries(row).map(([column, value]) => [headers.get(column) ?? column, value]));
}

class HeldTable {
  private rows = new Map<number, Row>();
  private lastId = 0;
  private inOrder = true;
  /** How many rows have a cell under each header. */
  private readonly filled = new Map<string, number>();
  /** Of the roles that have a unit. */
  private readonly headers: ReadonlyMap<string, string>;

  constructor(
    private readonly name: FleetTableName,
    private readonly units: Units,
  ) {
    const headers = Object.keys(FLEET_TABLES[name].columns).map((role) => [role, headerOf(name, role, units)] as const);
    this.headers = new Map(headers.filter(([role, header]) => role !== header));
  }

  apply({ id, data, removed }: ChangedRecord): void {
    const old = this.rows.get(id);
    for (const header in old) this.filled.set(header, (this.filled.get(header) ?? 0) - 1);
    if (removed) return void this.rows.delete(id);
    const row = asTableRow(this.name, JSON.parse(data), this.headers);
    for (const header in row) this.filled.set(header, (this.filled.get(header) ?? 0) + 1);
    this.inOrder &&= id > this.lastId || old !== undefined;
    this.lastId = Math.max(this.lastId, id);
    this.rows.set(id, row);
  }

  /** The rows in the order of arrival, each numbered by its id, so that a warning names the row to correct. */
  input(): { source: RowSource; column: string[] } | null {
    if (this.rows.size === 0) return null;
    if (!this.inOrder) this.rows = new Map([...this.rows].sort(([left], [right]) => left - right));
    this.inOrder = true;
    const { name, units } = this;
    const { columns, oneOf = [] }: TableSchema = FLEET_TABLES[name];
    const present = [...this.filled].flatMap(([header, count]) => (count > 0 ? header : []));
    // A column that the table must have may still be empty, as `component` is for the services of a whole machine.
    const needs = [...oneOf, ...Object.keys(columns).flatMap((role) => (columns[role].required ? [[role]] : []))];
    const empty = needs.filter((roles) => !roles.some((role) => present.includes(headerOf(name, role, units))));
    const headers = [...present, ...empty.map(([role]) => headerOf(name, role, units))];
    return {
      source: { name, headers, rows: [...this.rows.values()], rowNumbers: [...this.rows.keys()] },
      column: columnChoices(name, headers, units),
    };
  }
}

/** The fleet in memory, kept up to date from the changed records, so that a new reading costs no reload. */
export class Replica {
  private readonly tables: ReadonlyMap<string, HeldTable>;

  constructor(units: Units) {
    this.tables = new Map(TABLE_NAMES.map((name) => [name, new HeldTable(name, units)]));
  }

  apply(records: readonly ChangedRecord[]): void {
    for (const record of records) this.tables.get(record.collection)?.apply(record);
  }

  /** The tables that have rows, and the `column` option that leaves the reader nothing to guess. */
  input(): { sources: RowSource[]; column: string[] } {
    const tables = [...this.tables.values()].flatMap((table) => table.input() ?? []);
    return { sources: tables.map(({ source }) => source), column: tables.flatMap(({ column }) => column) };
  }
}
