import type { OnProgress } from '../../worker/compute.ts';
import type * as Tables from './fleet-tables.ts';

type Answer<Name extends keyof typeof Tables> = Awaited<ReturnType<(typeof Tables)[Name]>>;

type Method<Name extends keyof typeof Tables> = (
  argument: Parameters<(typeof Tables)[Name]>[0],
  onProgress: OnProgress,
) => Promise<Answer<Name>>;

function onDemand<Name extends keyof typeof Tables>(name: Name): Method<Name> {
  // The compiler cannot see that a name and its argument belong together.
  return async (argument, onProgress): Promise<Answer<Name>> =>
    ((await import('./fleet-tables.ts'))[name] as unknown as Method<Name>)(argument, onProgress);
}

/** What the pages of a fleet's tables ask of a worker. */
export const TABLE_METHODS = {
  fileSheet: onDemand('fileSheet'),
  fileHistory: onDemand('fileHistory'),
  mergeFiles: onDemand('mergeFiles'),
  roleColumns: onDemand('roleColumns'),
  rowWarnings: onDemand('rowWarnings'),
  rowRequest: onDemand('rowRequest'),
  madeTable: onDemand('madeTable'),
  loggedModes: onDemand('loggedModes'),
  partNames: onDemand('partNames'),
  sheetFile: onDemand('sheetFile'),
};
