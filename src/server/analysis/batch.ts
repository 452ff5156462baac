import { UNITS } from '../../base/unit.ts';
import { isoDateTime, localMoment, type Moment } from '../../base/wall-clock.ts';
import type { RowSource } from '../../tables/source.ts';
import type { NumberColumn, Table, TextColumn } from '../../tables/table.ts';
import { daysIn } from '../../tasks/common/fleet-input/cells.ts';
import type { FleetInput } from '../../tasks/common/fleet-input/fleet-from-tables.ts';
import type { FleetTableName } from '../../tasks/common/fleet-input/schemas.ts';
import { type Batch, columnsOf, type Row, type Units, unitKey } from '../store/row.ts';

/** Starts the role under which a column that no command uses is read all the same. */
export const KEPT = 'kept:';
/** Their units differ from row to row, change no figure, or are converted on the way in. */
const FREE_UNITS = ['value', 'limit', 'labour', 'intervalDays', 'leadTime', 'rate'];
const ZONED = /^\d{4}-\d\d-\d\d[T ][\d:.]+ ?(?:Z|[-+]\d\d:?\d\d)$/i;
/** The reader takes numbers from the first on for Unix time in seconds, and from the second on in milliseconds. */
const UNIX_TIME = [5e8, 5e11];

type Fleet = FleetInput['fleet'];
type Cells = ArrayLike<number | string | null>;
type Columns = Readonly<Record<string, NumberColumn | TextColumn | undefined>>;

/** What a header says of the scale (weeks, per million hours) is not stored, so these cells go in as they were understood. */
function convertedCells(name: FleetTableName, fleet: Fleet): Record<string, Cells> {
  if (name === 'parts') return { leadTime: fleet.parts.map(({ leadTime }) => leadTime) };
  if (name === 'fmeca') return { rate: fleet.fmeca.map(({ rate }) => rate ?? null) };
  if (name !== 'components') return {};
  return {
    interval: fleet.components.map(({ interval }) => interval),
    intervalDays: fleet.components.map(({ intervalDays }) => intervalDays ?? null),
  };
}

/** A time that names its zone, on the fleet's clock. Rows that come one at a time have no other clock in common. */
function zonedMoment(cell: unknown): Moment | null {
  if (typeof cell === 'number' && cell >= UNIX_TIME[0]) return localMoment(cell >= UNIX_TIME[1] ? cell : 1000 * cell);
  const instant = typeof cell === 'string' && ZONED.test(cell) ? Date.parse(cell) : Number.NaN;
  return Number.isNaN(instant) ? null : localMoment(instant);
}

function dateCells({ header, values }: NumberColumn, { rowNumbers }: Table, sent: RowSource | undefined): Cells {
  return Array.from(values, (written, index) => {
    const moment = zonedMoment(sent?.rows[rowNumbers[index] - 1][header]) ?? written;
    if (Number.isNaN(moment)) return null;
    return isoDateTime(moment).replace('T00:00:00', '');
  });
}

function unitsOf(name: FleetTableName, columns: Columns, fleet: Fleet): Units {
  const units = Object.entries(columns).flatMap(([role, column]) => {
    if (!column || !('unit' in column) || columnsOf(name)[role]?.type !== 'number') return [];
    if (FREE_UNITS.includes(role) || (role === 'interval' && daysIn(column) !== null)) return [];
    const isClock = role === 'meter' || role === 'time';
    const unit = isClock ? (column.unit ?? fleet.unit) : UNITS.find((known) => known === column.unit);
    return [[unitKey(name, role), unit ?? '']];
  });
  return Object.fromEntries(name === 'events' ? [...units, ['events', fleet.events.basis]] : units);
}

/** The rows to store of a table that has been read into `fleet`. `sent` is its source, if a program sent rows. */
export function batchOf(name: FleetTableName, table: Table, fleet: Fleet, sent?: RowSource): Batch {
  const roles = columnsOf(name);
  const columns = table.columns as Columns;
  const cells = new Map<string, Cells>();
  for (const [role, column] of Object.entries(columns)) {
    if (!column || role === `${KEPT}rowId`) continue;
    const header = role.slice(KEPT.length);
    // An unused column that is headed like a role must not be taken for it later.
    if (role.startsWith(KEPT)) cells.set(Object.hasOwn(roles, header) ? `${header} (unused)` : header, column.values);
    else cells.set(role, roles[role].type === 'date' ? dateCells(column as NumberColumn, table, sent) : column.values);
  }
  for (const [role, values] of Object.entries(convertedCells(name, fleet))) cells.set(role, values);
  // Rows from different batches share one table, in which `kind` and `failures` may have no gaps.
  if (name === 'events' && fleet.events.basis !== 'totals') {
    cells.set('kind', fleet.events.kind);
    if (cells.delete('failures') && fleet.events.count) cells.set('count', fleet.events.count);
  }
  const lists = [...cells];
  const rows = Array.from({ length: table.length }, (_, index): Row => {
    const filled = lists.filter(([, values]) => values[index] !== null && !Number.isNaN(values[index]));
    return Object.fromEntries(filled.map(([key, values]) => [key, values[index] as Row[string]]));
  });
  return { table: name, rows, units: unitsOf(name, columns, fleet), fromFile: !sent };
}
