import type { FleetTableName } from '../../tasks/fleet-input/schemas.ts';
import type { Queries } from '../database/database.ts';
import type { Change, StoredRecord } from './change.ts';
import { agree, contentOf, keyOf, rolesOf, withCells } from './identity.ts';
import { matchRows } from './match-rows.ts';
import { acceptUnits } from './properties.ts';
import { type Batch, chunksOf, isLog, type Row } from './row.ts';

const KEYS_A_STATEMENT = 2000;

export interface Saved {
  added: number;
  updated: number;
  /** Stored already, also as a row that someone has corrected or removed since. */
  unchanged: number;
  removed: number;
}

export const NOTHING_SAVED: Readonly<Saved> = { added: 0, updated: 0, unchanged: 0, removed: 0 };

interface Candidate {
  readonly record: StoredRecord;
  /** The row now, and as it first came if it has been corrected. */
  readonly versions: readonly Row[];
}

function pushTo<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The stored rows under each of these keys, those in use before the removed ones. */
async function candidatesFor(queries: Queries, keys: readonly string[]): Promise<Map<string, Candidate[]>> {
  const found = new Map<number, StoredRecord>();
  for (const chunk of chunksOf(keys, KEYS_A_STATEMENT)) {
    for (const column of ['key', 'original_key'] as const) {
      for (const record of await queries.selectFrom('bathtub_records').selectAll().where(column, 'in', chunk).execute())
        found.set(record.id, record);
    }
  }
  const groups = new Map<string, Candidate[]>();
  for (const record of [...found.values()].sort((left, right) => left.removed - right.removed || left.id - right.id)) {
    const candidate = {
      record,
      versions: [record.data, record.original].flatMap((text): Row[] => (text ? [JSON.parse(text)] : [])),
    };
    for (const key of new Set([record.key, record.original_key ?? record.key])) pushTo(groups, key, candidate);
  }
  return groups;
}

/** What a stored row becomes when `sent` turns out to be the same row, or `null` when it stays as it is. */
function newsFor(
  table: FleetTableName,
  { record, versions }: Candidate,
  sent: Row,
  replace: boolean,
): Partial<StoredRecord> | null {
  const [current, original] = versions;
  if (isLog(table) && record.removed) return null;
  // A correction outlives the next export: only cells that the source has changed since, and nobody here, get through.
  const isNews = (column: string): boolean =>
    !original || (sent[column] !== original[column] && current[column] === original[column]);
  const news = Object.fromEntries(Object.entries(sent).filter(([column]) => isNews(column)));
  const row = replace || record.removed ? sent : withCells(current, news);
  const addsCells = Object.keys(row).some((column) => !Object.hasOwn(current, column));
  const same = isLog(table)
    ? !addsCells && agree(table, current, row, rolesOf(table))
    : contentOf(table, current) === contentOf(table, row);
  if (same && !record.removed) return null;
  const origin = original ? JSON.stringify(withCells(original, news)) : null;
  return { data: JSON.stringify(row), key: keyOf(table, row), removed: 0, original: origin };
}

/** Stores what is new in a batch. With `replace`, rows of a table other than a log that the batch lacks are removed. */
export async function saveBatch(change: Change, { table, rows, units }: Batch, replace = false): Promise<Saved> {
  await acceptUnits(change, units);
  const replacing = replace && !isLog(table);
  const keys = rows.map((row) => keyOf(table, row));
  const candidates = await candidatesFor(change.queries, [...new Set(keys)]);
  const known = new Map<string, number[]>();
  keys.forEach((key, index) => {
    if (candidates.has(key)) pushTo(known, key, index);
  });

  const saved = { ...NOTHING_SAVED };
  const claimed = new Set<number>();
  const matched = new Set<number>();
  for (const [key, indexes] of known) {
    const free = (candidates.get(key) ?? []).filter(({ record }) => !claimed.has(record.id));
    for (const [position, match] of matchRows(
      table,
      indexes.map((index) => rows[index]),
      free,
    ).entries()) {
      if (!match) continue;
      claimed.add(match.record.id);
      matched.add(indexes[position]);
      const news = newsFor(table, match, rows[indexes[position]], replacing);
      if (news) await change.amend(match.record, news);
      saved[news ? 'updated' : 'unchanged']++;
    }
  }

  if (replacing) {
    const all = await change.queries
      .selectFrom('bathtub_records')
      .selectAll()
      .where('collection', '=', table)
      .where('removed', '=', 0)
      .execute();
    const absent = all.filter(({ id }) => !claimed.has(id));
    for (const record of absent) await change.amend(record, { removed: 1 });
    saved.removed = absent.length;
  }
  const fresh = rows.flatMap((row, index) =>
    matched.has(index) ? [] : { collection: table, key: keys[index], data: JSON.stringify(row) },
  );
  await change.add(fresh);
  return { ...saved, added: fresh.length };
}
