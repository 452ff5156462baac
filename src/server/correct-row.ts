import { InputError } from '../base/input-error.ts';
import { parseIso } from '../base/wall-clock.ts';
import type { Values } from '../tasks/check-options.ts';
import type { FleetTableName } from '../tasks/common/fleet-input/schemas.ts';
import { checkRemoval, type TokenRole } from './access/roles.ts';
import type { Thread } from './analysis/thread.ts';
import type { Database, Queries } from './database/database.ts';
import { type Change, makeChange, type StoredRecord } from './store/change.ts';
import { columnNamed } from './store/column-names.ts';
import { type Failure, failureOf } from './store/failures.ts';
import { withCells } from './store/identity.ts';
import { type FailureState, hasLength, isClosedAtSource, marksOf, marksText } from './store/marks.ts';
import { checkSpan } from './store/merge-row.ts';
import { clockOf } from './store/moments.ts';
import { correctRecord, findRecord, findRecordInUse } from './store/records.ts';
import { type Batch, columnsOf, type Row, rolesOf } from './store/row.ts';
import { acceptUnits } from './store/units.ts';
import { fleetZone, keepZone } from './store/zone.ts';

export interface Corrector {
  readonly database: Database;
  readonly intake: Thread;
  readonly author: string;
  readonly role: TokenRole | null;
}

/** The name by which each column is given, since a name may state a unit. */
async function namesOf(
  queries: Queries,
  table: FleetTableName,
  stored: Row,
  cells: Values,
): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const name of Object.keys(cells).filter((given) => given !== 'rowId')) {
    const column = await columnNamed(queries, table, name, stored);
    const other = names.get(column);
    if (other !== undefined) throw new InputError({ code: 'cell-named-twice', name, other });
    names.set(column, name);
  }
  return names;
}

/** Reads a stored row with new cells, by the rules for a row that is sent. */
async function readWith(
  { database: { queries }, intake }: Corrector,
  table: FleetTableName,
  stored: Row,
  cells: Values,
): Promise<Batch> {
  const [roles, zone] = [columnsOf(table), await fleetZone(queries)];
  const names = await namesOf(queries, table, stored, cells);
  const news = Object.fromEntries([...names].map(([column, name]) => [column, cells[name]]));
  const isDate = (column: string): boolean => roles[column]?.type === 'date';
  // Beside a time that may name its zone, the stored ones must name theirs to be compared with it.
  const isZoned = [...names.keys()].some(
    (column) => isDate(column) && news[column] !== null && Number.isNaN(parseIso(String(news[column]))),
  );
  const kept = Object.entries(stored)
    .filter(([column]) => names.has(column) || ![...names.values()].includes(column))
    .map(([column, value]) => [
      column,
      isZoned && isDate(column) && column !== 'at' ? clockOf(zone).withOffset(String(value)) : value,
    ]);
  // A cleared cell keeps its column only where the table must have one.
  const needed = Object.fromEntries(rolesOf(table).flatMap((role) => (roles[role].required ? [[role, null]] : [])));
  const given = Object.entries({ ...needed, ...withCells(Object.fromEntries(kept), news) }).filter(
    ([column, value]) => value !== null || Object.hasOwn(needed, column),
  );
  const headers = new Map(
    given.map(([column]) => [column, (Object.hasOwn(roles, column) && names.get(column)) || column]),
  );
  const rows = [Object.fromEntries(given.map(([column, value]) => [headers.get(column), value]))];
  const reading = { column: rolesOf(table).map((role) => `${table}.${role}=${headers.get(role) ?? ''}`) };
  return (await intake.turn((call) => call('takeIn', { sources: [{ name: table, rows }], table, reading, zone })))
    .batches[0];
}

/** Gives a row the cells that `cellsFor` asks for, if any, and then lets `finish` complete the change. */
async function amendRow<Result extends object>(
  corrector: Corrector,
  { table, rowId, action }: { table: FleetTableName; rowId: number; action: string },
  cellsFor: (record: StoredRecord) => Values | null,
  finish: (record: StoredRecord, change: Change) => Promise<Result>,
): Promise<Result & { revision: number }> {
  const { database, author } = corrector;
  for (;;) {
    const seen = await findRecordInUse(database.queries, table, rowId);
    const cells = cellsFor(seen);
    const batch = cells && (await readWith(corrector, table, JSON.parse(seen.data), cells));
    const { result, revision } = await makeChange(database, { author, action }, async (change) => {
      // The row was checked outside the transaction. If it has changed since, check it again with the new cells.
      if ((await findRecord(change.queries, table, rowId)).revision !== seen.revision) return { result: null };
      if (batch?.zone) await keepZone(change, batch.zone, true);
      if (batch) await acceptUnits(change, batch.units);
      // A status of "cancelled" leaves no row to store.
      if (batch?.rows.length === 0) {
        checkRemoval(corrector.role);
        await change.amend(seen, { removed: 1 });
      } else if (batch) {
        checkSpan(table, rowId, batch.rows[0]);
        await correctRecord(change, table, seen, batch.rows[0]);
      }
      return { result: await finish(await findRecord(change.queries, table, rowId), change) };
    });
    if (result) return { ...result, revision };
  }
}

/** Corrects cells of a row, named as in a row that is sent. `null` clears a cell. */
export function correctRow(
  corrector: Corrector,
  table: FleetTableName,
  rowId: number,
  cells: Values,
): Promise<{ row: Row; revision: number }> {
  return amendRow(
    corrector,
    { table, rowId, action: 'correct' },
    () => cells,
    async ({ data }) => ({ row: { rowId, ...JSON.parse(data) } }),
  );
}

export interface FailureNews {
  readonly state?: FailureState;
  /** `null` takes it from whoever has it. */
  readonly assignee?: string | null;
  /** Cells of its event, such as its end and its cause. */
  readonly cells: Values;
  /** News that comes late must not reopen a failure, or replace the end that someone else gave it. */
  readonly ifOpen?: boolean;
}

/**
 * Moves a failure on in its life. Closing it ends the stop, now unless it is told when; opening it again clears the
 * end. Whoever starts the repair has it, unless someone has it already.
 */
export function moveFailure(
  corrector: Corrector,
  rowId: number,
  { state, assignee, cells, ifOpen }: FailureNews,
): Promise<{ failure: Failure | null; revision: number }> {
  const cellsFor = (record: StoredRecord): Values | null => {
    const failure = failureOf(record);
    if (!failure) throw new InputError({ code: 'row-not-failure', rowId });
    if (ifOpen && failure.state === 'closed') throw new InputError({ code: 'failure-closed-already' });
    const row = { ...JSON.parse(record.data), ...cells };
    const ends = state === 'closed' && failure.state !== 'closed' && (row.end ?? row.downtime ?? null) === null;
    const opens = state !== undefined && state !== 'closed' && failure.state === 'closed';
    const all = {
      ...(opens && { end: null, downtime: null }),
      ...cells,
      ...(ends && { end: new Date().toISOString() }),
    };
    return Object.keys(all).length > 0 ? all : null;
  };
  return amendRow(corrector, { table: 'events', rowId, action: 'failure' }, cellsFor, async (record, change) => {
    const [before, row] = [marksOf(record), JSON.parse(record.data)];
    const open = state === 'closed' ? undefined : (state ?? before.state);
    if (open && isClosedAtSource(row)) throw new InputError({ code: 'failure-closed-at-source' });
    if (open && hasLength(row)) throw new InputError({ code: 'failure-open-with-end' });
    const taker = before.assignee ?? (state === 'under-repair' ? corrector.author : undefined);
    const marks = marksText({
      ...before,
      state: open,
      assignee: assignee === undefined ? taker : (assignee ?? undefined),
    });
    if (marks !== record.marks) await change.amend(record, { marks });
    return { failure: failureOf({ ...record, marks }) };
  });
}
