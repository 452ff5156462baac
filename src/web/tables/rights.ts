import { may, type Service } from '../live/service.ts';

export interface Rights {
  readonly edit: boolean;
  readonly remove: boolean;
}

/** What the service would let this user do to a table. The fleet's files on this computer are the user's own. */
export function rightsOf(live: Service | null, table: string): Rights {
  const isLog = table === 'events' || table === 'readings';
  return { edit: !live || may(live, isLog ? 'mechanic' : 'planner'), remove: !live || may(live, 'planner') };
}
