import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import { InputError } from '../../base/input-error.ts';
import type { FleetTableName } from '../../tasks/common/fleet-input/schemas.ts';
import type { Queries } from '../database/database.ts';
import type { Change, StoredRecord } from './change.ts';
import { keyOf } from './identity.ts';
import { eventMarks, hasLength, marksOf, marksText } from './marks.ts';
import { orderKeyOf } from './numbering.ts';
import { isLog, type Row, TABLE_NAMES } from './row.ts';

/** How far a reader has followed the changes. */
export interface Position {
  readonly revision: number;
  readonly id: number;
}

export type ChangedRecord = Pick<StoredRecord, 'id' | 'collection' | 'data' | 'removed' | 'revision' | 'marks'>;

export function shownRow({ id, data }: Pick<StoredRecord, 'id' | 'data'>): Row {
  return { rowId: id, ...JSON.parse(data) };
}

type ListedRecord = Pick<StoredRecord, 'id' | 'data' | 'marks'>;

interface Listing {
  readonly limit: number;
  readonly cursor: number;
  readonly removed?: boolean;
  readonly marked?: boolean;
  /** Only what has changed after this revision. */
  readonly since?: number;
}

const SCANNED_AT_ONCE = 2000;

/**
 * A page of what `show` makes of a table's rows, in the order of arrival; it answers `null` for a row to pass over.
 * `next` is the cursor of the following page, or `null` after the last.
 */
export async function pageOf<Item>(
  queries: Queries,
  table: FleetTableName,
  { limit, cursor, removed, marked, since }: Listing,
  show: (record: ListedRecord) => Item | null,
): Promise<{ rows: Item[]; next: string | null }> {
  const all = queries
    .selectFrom('bathtub_records')
    .select(['id', 'data', 'marks'])
    .where('collection', '=', table)
    .where('removed', '=', removed ? 1 : 0)
    .$if(since !== undefined, (query) => query.where('revision', '>', since ?? 0));
  const listing = (marked ? all.where('marks', 'is not', null) : all).orderBy('id');
  const rows: Item[] = [];
  for (let [after, shown, size] = [cursor, cursor, limit + 1]; ; size = SCANNED_AT_ONCE) {
    const records = await listing.where('id', '>', after).limit(size).execute();
    for (const record of records) {
      after = record.id;
      const item = show(record);
      if (item === null) continue;
      if (rows.length === limit) return { rows, next: String(shown) };
      rows.push(item);
      shown = after;
    }
    if (records.length < size) return { rows, next: null };
    // SQLite answers at once, so a long search would keep other requests waiting.
    await setImmediate();
  }
}

export function listRows(
  queries: Queries,
  table: FleetTableName,
  limit: number,
  cursor: number,
): Promise<{ rows: Row[]; next: string | null }> {
  return pageOf(queries, table, { limit, cursor }, shownRow);
}

export async function countRows(queries: Queries): Promise<Record<string, number>> {
  const counts = await queries
    .selectFrom('bathtub_records')
    .select(['collection', (query) => query.fn.countAll<number>().as('rows')])
    .where('removed', '=', 0)
    .groupBy('collection')
    .execute();
  return Object.fromEntries(
    TABLE_NAMES.map((table) => [table, counts.find(({ collection }) => collection === table)?.rows ?? 0]),
  );
}

export async function findRecord(queries: Queries, table: FleetTableName, id: number): Promise<StoredRecord> {
  const record = await queries.selectFrom('bathtub_records').selectAll().where('id', '=', id).executeTakeFirst();
  if (record?.collection !== table) throw new InputError({ code: 'row-not-found', table, rowId: id });
  return record;
}

export async function findRecordInUse(queries: Queries, table: FleetTableName, id: number): Promise<StoredRecord> {
  const record = await findRecord(queries, table, id);
  if (record.removed) throw new InputError({ code: 'row-not-found', table, rowId: id });
  return record;
}

/** A row that its source took back and that is restored here counts as entered here, so that the next export leaves it. */
export async function restoreRecord(change: Change, table: FleetTableName, record: StoredRecord): Promise<void> {
  await checkUnique(change.queries, table, record.id, record.key);
  const { withdrawn, ...marks } = marksOf(record);
  const adopted = withdrawn && { source: null, marks: marksText({ ...marks, followed: true }) };
  if (record.removed) await change.amend(record, { removed: 0, ...adopted });
}

/** The commands refuse a register that lists a machine twice. */
export async function checkUnique(queries: Queries, table: FleetTableName, id: number, key: string): Promise<void> {
  const other = table === 'machines' && (await recordsWithKey(queries, key)).find((record) => record.id !== id);
  if (other) throw new InputError({ code: 'stored-machine-twice', rowId: other.id });
}

export async function correctRecord(
  change: Change,
  table: FleetTableName,
  record: StoredRecord,
  row: Row,
): Promise<void> {
  const [data, key] = [JSON.stringify(row), keyOf(table, row)];
  if (data === record.data) return;
  await checkUnique(change.queries, table, record.id, key);
  const origin = isLog(table) && record.original === null ? { original: record.data, original_key: record.key } : {};
  const marks = { ...marksOf(record), confirmed: undefined };
  if (table !== 'events') return change.amend(record, { ...origin, data, key, marks: marksText(marks) });
  // An imported order is still looked for under the number that its source gives it.
  const order = (record.source !== null && record.order_key) || orderKeyOf(row);
  const signs = { showsOpen: hasLength(JSON.parse(record.data)), now: Date.now() };
  await change.amend(record, {
    ...origin,
    data,
    key,
    order_key: order,
    marks: marksText(eventMarks(row, marks, signs)),
  });
}

/** Every version of a row, oldest first, with who made it and when. */
export async function historyOf(queries: Queries, table: FleetTableName, id: number): Promise<object[]> {
  const record = await findRecord(queries, table, id);
  const versions = [
    ...(await queries.selectFrom('bathtub_history').selectAll().where('record', '=', id).orderBy('revision').execute()),
    { ...record, rest: JSON.stringify(record) },
  ];
  const changes = await queries
    .selectFrom('bathtub_changes')
    .select(['revision', 'at', 'author', 'action'])
    .where(
      'revision',
      'in',
      versions.map(({ revision }) => revision),
    )
    .execute();
  return versions.map(({ revision, data, removed, rest }) => {
    const { state, assignee, confirmed } = marksOf(JSON.parse(rest ?? '{"marks":null}'));
    const change = changes.find((made) => made.revision === revision);
    return { ...change, removed: removed === 1, row: shownRow({ id, data }), state, assignee, confirmed };
  });
}

/** The next records that were added, changed or removed after a position. */
export function recordsAfter(queries: Queries, { revision, id }: Position, limit: number): Promise<ChangedRecord[]> {
  return queries
    .selectFrom('bathtub_records')
    .select(['id', 'collection', 'data', 'removed', 'revision', 'marks'])
    .where(sql<boolean>`(revision, id) > (${revision}, ${id})`)
    .orderBy('revision')
    .orderBy('id')
    .limit(limit)
    .execute();
}

/** The records in use that have a key, oldest first. */
export function recordsWithKey(queries: Queries, key: string): Promise<StoredRecord[]> {
  return queries
    .selectFrom('bathtub_records')
    .selectAll()
    .where('key', '=', key)
    .where('removed', '=', 0)
    .orderBy('id')
    .execute();
}

export async function hasRows(queries: Queries, table: FleetTableName): Promise<boolean> {
  const rows = queries.selectFrom('bathtub_records').select('id').where('collection', '=', table);
  return (await rows.where('removed', '=', 0).limit(1).executeTakeFirst()) !== undefined;
}
