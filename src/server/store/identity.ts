import { hash } from 'node:crypto';
import { DAY, parseIso } from '../../base/wall-clock.ts';
import { nameKey } from '../../tables/names.ts';
import type { TableSchema } from '../../tables/schema.ts';
import { FLEET_TABLES, type FleetTableName } from '../../tasks/fleet-input/schemas.ts';
import type { Row } from './row.ts';

/** An order's start may be corrected by this much. Further off, its number is taken to have been used again. */
const START_CORRECTION = 3 * DAY;

const KEY_ROLES: Readonly<Record<FleetTableName, readonly string[]>> = {
  events: ['machine', 'component', 'kind', 'start', 'time'],
  readings: ['machine', 'at', 'component', 'parameter'],
  machines: ['machine'],
  components: ['component', 'model'],
  fmeca: ['component', 'mode'],
  calendar: ['date', 'weekday'],
  parts: ['part'],
};

/** Several rows of one component state its several services and wear limits. */
const COMPONENT_VARIANTS = ['service', 'interval', 'intervalDays', 'parameter'];

/** A cell as it is compared: names without regard to case, spaces or look-alike letters. */
function comparable(table: FleetTableName, row: Row, column: string): string | number | undefined {
  const { columns }: TableSchema = FLEET_TABLES[table];
  const value = Object.hasOwn(row, column) ? row[column] : undefined;
  return value !== undefined && columns[column]?.type === 'name' ? nameKey(String(value)) : value;
}

/** Only rows with one key can be the same row. Keys are stored, so a change to them needs a migration. */
export function keyOf(table: FleetTableName, row: Row): string {
  const roles = table === 'events' && row.id !== undefined ? ['id'] : KEY_ROLES[table];
  const cells = roles.map((role) => comparable(table, row, role) ?? null);
  return hash('sha256', JSON.stringify([table, ...cells]), 'base64url').slice(0, 22);
}

/** The same text for rows that say exactly the same. */
export function contentOf(table: FleetTableName, row: Row): string {
  return JSON.stringify(
    Object.keys(row)
      .sort()
      .map((column) => [column, comparable(table, row, column)]),
  );
}

/** Whether two rows agree wherever both have a cell, among `columns`. */
export function agree(table: FleetTableName, left: Row, right: Row, columns: readonly string[]): boolean {
  return columns.every((column) => {
    const [one, other] = [comparable(table, left, column), comparable(table, right, column)];
    return one === undefined || other === undefined || one === other;
  });
}

/** The columns that Bathtub reads. An export's other ones (a row number, an order's status) may change freely. */
export function rolesOf(table: FleetTableName): string[] {
  return Object.keys(FLEET_TABLES[table].columns);
}

/** Whether a row that contradicts a stored one with its key is that row as it stands now, and not a second one. */
export function supersedes(table: FleetTableName, stored: Row, sent: Row): boolean {
  if (table === 'components') return agree(table, stored, sent, COMPONENT_VARIANTS);
  if (table !== 'events') return true;
  if (sent.id === undefined || !agree(table, stored, sent, ['machine', 'component', 'time'])) return false;
  const shift = Math.abs(parseIso(String(sent.start)) - parseIso(String(stored.start)));
  return stored.kind === sent.kind
    ? !(shift > START_CORRECTION)
    : shift === 0 && stored.kind !== 'waiting' && sent.kind !== 'waiting';
}

/** `row` with the cells of `news`. A stop has an end or a downtime, so a new one of them replaces the other. */
export function withCells<Cells extends Readonly<Record<string, unknown>>>(row: Row, news: Cells): Row & Cells {
  const outdated = 'end' in news ? 'downtime' : 'downtime' in news ? 'end' : null;
  return { ...Object.fromEntries(Object.entries(row).filter(([column]) => column !== outdated)), ...news };
}
