import type { NoData } from './no-data.ts';

export interface ServiceNotices {
  'database-unusable': { database: string; detail: string };
  'database-kind-unknown': { database: string };
  'database-newer': { database: string; version: number; known: number };
  'database-not-empty': { database: string };
  'database-away': NoData;
  'backup-damaged': NoData;
  'folder-not-export': { folder: string };
  'stored-unit-differs': { column: string; stored: string; sent: string };
  'stored-log-differs': NoData;
  'stored-row-contradicted': { table: string; rowId: number; from: string; to: string };
  'stored-machine-twice': { rowId: number };
  'fleet-empty': NoData;
  'no-database': NoData;
  'row-not-found': { table: string; rowId: number };
  'job-not-found': { job: string };
  'route-not-found': { method: string; path: string };
  'token-needed-to-listen': { host: string };
  'token-wrong': NoData;
  'token-read-only': NoData;
  'read-token-alone': NoData;
  'cannot-listen': { address: string; taken: boolean };
  'host-foreign': { host: string };
  'origin-foreign': NoData;
  'body-too-large': { megabytes: number };
  'body-malformed': { expected: 'json' | 'object' | 'rows' | 'files' | 'file' };
  'task-too-long': { seconds: number };
  'task-too-large': NoData;
  'service-busy': NoData;
  'service-fault': NoData;
}
