import { HOUR, parseIso } from '../../base/wall-clock.ts';
import type { RowSource } from '../../tables/source.ts';
import type { FleetTableName } from '../../tasks/fleet-input/schemas.ts';
import { rolesOf } from '../store/identity.ts';
import type { ChangedRecord } from '../store/records.ts';
import { type Row, TABLE_NAMES, type Units, unitKey } from '../store/row.ts';

interface Held {
  rows: Map<number, Row>;
  lastId: number;
  inOrder: boolean;
  /** Every column that any row has had. */
  readonly columns: Set<string>;
}

/** A stored row as a table would have it: units in the headers, and every stop's length in the one column. */
export function asTableRow(table: FleetTableName, row: Row, units: Units): Row {
  const hasEnd = table === 'events' && row.end !== undefined && row.start !== undefined;
  const cells = Object.entries(row).flatMap(([column, value]): [string, Row[string]][] => {
    if (hasEnd && column === 'downtime') return [];
    if (hasEnd && column === 'end')
      return [['downtime', (parseIso(String(value)) - parseIso(String(row.start))) / HOUR]];
    return [[headerOf(table, column, units), value]];
  });
  return Object.fromEntries(cells);
}

export function headerOf(table: FleetTableName, column: string, units: Units): string {
  const unit = units[unitKey(table, column)];
  return unit ? `${column} (${unit})` : column;
}

/** The fleet in memory, kept up to date from the changed records, so that a new reading costs no reload. */
export class Replica {
  private readonly tables = new Map<string, Held>();

  constructor(private readonly units: Units) {}

  apply(records: readonly ChangedRecord[]): void {
    for (const { id, collection, data, removed } of records) {
      const table = TABLE_NAMES.find((name) => name === collection);
      if (!table) continue;
      const held = this.tables.get(table) ?? { rows: new Map(), lastId: 0, inOrder: true, columns: new Set() };
      this.tables.set(table, held);
      if (removed) {
        held.rows.delete(id);
        continue;
      }
      const row: Row = JSON.parse(data);
      if (id < held.lastId && !held.rows.has(id)) held.inOrder = false;
      held.lastId = Math.max(held.lastId, id);
      held.rows.set(id, asTableRow(table, row, this.units));
      for (const column in row) held.columns.add(column === 'end' && table === 'events' ? 'downtime' : column);
    }
  }

  /** The tables that have rows, each in the order of arrival. */
  sources(): RowSource[] {
    return TABLE_NAMES.flatMap((name) => {
      const held = this.tables.get(name);
      if (!held?.rows.size) return [];
      if (!held.inOrder) held.rows = new Map([...held.rows].sort(([left], [right]) => left - right));
      held.inOrder = true;
      return { name, rows: [...held.rows.values()] };
    });
  }

  /** `--column` values that keep a column which was stored as unused from being taken for a role now. */
  absentRoles(): string[] {
    return TABLE_NAMES.flatMap((name) => {
      const held = this.tables.get(name);
      const roles = rolesOf(name);
      if (!held?.rows.size || [...held.columns].every((column) => roles.includes(column))) return [];
      return roles.filter((role) => !held.columns.has(role)).map((role) => `${name}.${role}=none`);
    });
  }
}
