import { InputError } from '../../base/input-error.ts';
import { parseIso } from '../../base/wall-clock.ts';
import type { FleetTableName } from '../../tasks/common/fleet-input/schemas.ts';
import type { Queries } from '../database/database.ts';
import type { Change, StoredRecord } from './change.ts';
import { agree, contentOf, keyOf, keysNear, withCells } from './identity.ts';
import { type Candidate, matchRows } from './match-rows.ts';
import { type Batch, chunksOf, isLog, type Row, rolesOf } from './row.ts';
import { acceptUnits } from './units.ts';

const KEYS_A_STATEMENT = 2000;

const SPANS: Partial<Record<FleetTableName, readonly [string, string]>> = {
  events: ['start', 'end'],
  machines: ['commissioned', 'retired'],
};

export interface Saved {
  added: number;
  updated: number;
  /** Stored already, also as a row that someone has corrected or removed since. */
  unchanged: number;
  removed: number;
}

export const NOTHING_SAVED: Readonly<Saved> = { added: 0, updated: 0, unchanged: 0, removed: 0 };

interface Stored extends Candidate {
  readonly record: StoredRecord;
}

/** The stored rows under these keys, those in use before the removed ones. */
async function storedUnder(queries: Queries, keys: readonly string[]): Promise<Stored[]> {
  const found = new Map<number, StoredRecord>();
  for (const chunk of chunksOf([...new Set(keys)], KEYS_A_STATEMENT)) {
    for (const column of ['key', 'original_key'] as const) {
      for (const record of await queries.selectFrom('bathtub_records').selectAll().where(column, 'in', chunk).execute())
        found.set(record.id, record);
    }
  }
  return [...found.values()]
    .sort((left, right) => left.removed - right.removed || left.id - right.id)
    .map((record) => ({
      record,
      row: JSON.parse(record.data),
      original: JSON.parse(record.original ?? 'null'),
      removed: record.removed === 1,
    }));
}

/** Two sound rows can make an unsound one, as when an order's new start falls after its stored end. */
function checkSpan(table: FleetTableName, rowId: number, row: Row): void {
  const [from, to] = SPANS[table] ?? [];
  if (from && to && parseIso(String(row[to])) < parseIso(String(row[from])))
    throw new InputError({ code: 'stored-row-contradicted', table, rowId, from, to });
}

/** The description of a finished job names its service, which the plan must still find after its order has come. */
function withJobName({ plannedJob, description }: Row, news: Row): Row {
  if (plannedJob === undefined || description === undefined || news.description === undefined) return news;
  const known = String(description).includes(String(news.description));
  return { ...news, description: known ? description : `${description}; ${news.description}` };
}

/** What a stored row becomes when `sent` turns out to be the same row, or `null` when it stays as it is. */
function newsFor(
  table: FleetTableName,
  { record, row: current, original, removed }: Stored,
  sent: Row,
  replace: boolean,
): Partial<StoredRecord> | null {
  if (isLog(table) && removed) return null;
  // A correction outlives the next export: only cells that the source has changed since get through.
  const news = Object.fromEntries(Object.entries(sent).filter(([column, value]) => value !== original?.[column]));
  const row = replace || removed ? sent : withCells(current, withJobName(current, news));
  const addsCells = Object.keys(row).some((column) => !Object.hasOwn(current, column));
  const same = isLog(table)
    ? !addsCells && agree(table, current, row, rolesOf(table))
    : contentOf(table, current) === contentOf(table, row);
  if (same && !removed) return null;
  checkSpan(table, record.id, row);
  const source = original && withCells(original, news);
  return {
    data: JSON.stringify(row),
    key: keyOf(table, row),
    removed: 0,
    original: source && JSON.stringify(source),
    original_key: source && keyOf(table, source),
  };
}

async function removeOthers(change: Change, table: FleetTableName, kept: Iterable<Stored>): Promise<number> {
  const ids = new Set(Array.from(kept, ({ record }) => record.id));
  const all = await change.queries
    .selectFrom('bathtub_records')
    .selectAll()
    .where('collection', '=', table)
    .where('removed', '=', 0)
    .execute();
  const others = all.filter(({ id }) => !ids.has(id));
  for (const record of others) await change.amend(record, { removed: 1 });
  return others.length;
}

/** Stores what is new in a batch. With `replace`, rows of a table other than a log that the batch lacks are removed. */
export async function saveBatch(change: Change, batch: Batch, replace = false): Promise<Saved> {
  const { table, rows } = batch;
  const replacing = replace && !isLog(table);
  await acceptUnits(change, batch.units, replacing);
  const keys = rows.map((row) => keyOf(table, row));
  const near = table === 'events' ? rows.flatMap((row, index) => keysNear(row, keys[index])) : [];
  const stored = await storedUnder(change.queries, keys.concat(near));
  const matches = matchRows(batch, stored);

  let updated = 0;
  for (const [index, match] of matches) {
    const news = newsFor(table, match, rows[index], replacing);
    if (!news) continue;
    await change.amend(match.record, news);
    updated++;
  }
  const removed = replacing ? await removeOthers(change, table, matches.values()) : 0;
  const fresh = rows.flatMap((row, index) =>
    matches.has(index) ? [] : { collection: table, key: keys[index], data: JSON.stringify(row) },
  );
  await change.add(fresh);
  return { added: fresh.length, updated, unchanged: matches.size - updated, removed };
}
