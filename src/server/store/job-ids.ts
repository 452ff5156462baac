import { sql } from 'kysely';
import { EVERY_JOB, splitId } from '../../tasks/plan/for-shells.ts';
import type { Queries } from '../database/database.ts';
import type { Change, NewRecord } from './change.ts';
import { readProperty, writeProperty } from './properties.ts';

/** An event's key begins with its day, unless the log has operating times only. */
const dayIn = (key: string): string | undefined => /^\d{4}-\d\d-\d\d/.exec(key)?.[0];

/** The `idsFrom` of every plan of the fleet. */
export async function storedIdsFrom(queries: Queries): Promise<readonly string[]> {
  const { from } = await readProperty(queries, 'counted');
  return [...(from ? [`${EVERY_JOB}=${from}`] : []), ...((await readProperty(queries, 'ids')).from ?? [])];
}

/** Stores a `JOB=DATE` of `idsFrom`, in place of the one that the same asset had. */
export async function keepIds(change: Change, pair: string): Promise<void> {
  const chainOf = (each: string): string => splitId(each.slice(0, each.lastIndexOf('='))).chain;
  const others = ((await readProperty(change.queries, 'ids')).from ?? []).filter(
    (each) => chainOf(each) !== chainOf(pair),
  );
  await writeProperty(change, 'ids', { from: [...others, pair] });
}

/** When events from before the log's first day are first added, ids go on counting from that day. */
export async function keepIdsThrough(change: Change, added: readonly NewRecord[]): Promise<void> {
  const days = added.flatMap(({ collection, key }) => (collection === 'events' && dayIn(key)) || []);
  const { queries, revision } = change;
  if (days.length === 0 || (await readProperty(queries, 'counted')).from) return;
  const [oldest] = days.sort();
  const amended = queries.selectFrom('bathtub_history').select('record').where('record', '=', sql.ref<number>('id'));
  const stored = queries
    .selectFrom('bathtub_records')
    .select('key')
    .where('collection', '=', 'events')
    .where('removed', '=', 0)
    .where((row) => row.or([row('revision', '<', revision), row.exists(amended)]))
    .limit(1);
  // Any earlier event settles it, which is far quicker than finding the first.
  if (await stored.where('key', '<', oldest).executeTakeFirst()) return;
  const from = dayIn((await stored.orderBy('key').executeTakeFirst())?.key ?? '');
  if (from && oldest < from) await writeProperty(change, 'counted', { from });
}
