import type { Options } from '../../tasks/option.ts';
import { secretDigest } from '../access/credentials.ts';
import { allows } from '../access/roles.ts';
import type { Database, Queries } from '../database/database.ts';
import { revisionOf } from '../store/change.ts';
import type { ApiRequest, Route } from './route.ts';

export const ONCE_HEADER = 'Idempotency-Key';

/** The routes that change the fleet. */
export const takesKey = ({ method, needs }: Route): boolean =>
  method !== 'get' && !allows('viewer', needs) && allows('planner', needs);

function receiptOf(queries: Queries, key: string): Promise<{ revision: number } | undefined> {
  return queries.selectFrom('bathtub_receipts').select('revision').where('key', '=', key).executeTakeFirst();
}

/**
 * Handles a request. One with a key changes the fleet once, however often and to whichever instances it is sent:
 * its receipt is written in the transaction of its change. Matching rows by content would not do, since a late
 * repeat would bring back what has been undone or corrected meanwhile.
 */
export async function handleOnce(route: Route, request: ApiRequest<Options>): Promise<object> {
  const { http, service, author, query } = request;
  const given = http.req.header(ONCE_HEADER);
  if (!given || !service.fleet || !takesKey(route) || query.dryRun) return route.handle(request);
  const key = secretDigest(JSON.stringify([author, route.method, http.req.path, given]));
  const { database } = service.fleet;
  let hasWritten = false;
  const guarded: Database = {
    ...database,
    transaction: (mode, work) =>
      database.transaction(mode, async (queries) => {
        if (mode === 'read' || hasWritten) return work(queries);
        if (await receiptOf(queries, key)) throw new Error('The request has been made already.');
        const before = await revisionOf(queries);
        const result = await work(queries);
        const revision = await revisionOf(queries);
        hasWritten = revision !== before;
        if (hasWritten) await queries.insertInto('bathtub_receipts').values({ key, revision }).execute();
        return result;
      }),
  };
  const repeat = async (): Promise<object | undefined> => {
    const receipt = hasWritten ? undefined : await receiptOf(database.queries, key);
    return receipt && { repeated: true, ...receipt };
  };
  const earlier = await repeat();
  if (earlier) return earlier;
  // Its twin may get there first, and then whatever this one found is beside the point.
  return route.handle({ ...request, service: { ...service, fleet: { ...service.fleet, database: guarded } } }).then(
    async (answer) => (await repeat()) ?? answer,
    async (error) => (await repeat()) ?? Promise.reject(error),
  );
}
