import type { Service } from '../live/service.ts';

export interface Rights {
  readonly edit: boolean;
  readonly remove: boolean;
}

/** What the service would let this user do to a table. The fleet's files on this computer are the user's own. */
export function rightsOf(live: Service | null, table: string): Rights {
  const writes = !live || live.fleet?.access === 'write';
  const plans = writes && live?.session?.role !== 'mechanic';
  return { edit: plans || (writes && (table === 'events' || table === 'readings')), remove: plans };
}
