export interface ServiceNotices {
  'database-unusable': { database: string; detail: string };
  'database-kind-unknown': { database: string };
  'database-newer': { database: string; version: number; known: number };
  'database-not-empty': { database: string };
  'database-away': object;
  'backup-damaged': object;
  'folder-not-export': { folder: string };
  'stored-unit-differs': { column: string; stored: string; sent: string };
  'stored-log-differs': object;
  'fleet-empty': object;
  'no-database': object;
  'row-not-found': { table: string; rowId: number };
  'job-not-found': { job: string };
  'route-not-found': { method: string; path: string };
  'token-needed-to-listen': { host: string };
  'token-wrong': object;
  'token-read-only': object;
  'read-token-alone': object;
  'cannot-listen': { address: string; taken: boolean };
  'host-foreign': { host: string };
  'origin-foreign': object;
  'body-too-large': { megabytes: number };
  'body-malformed': { expected: 'json' | 'object' | 'rows' | 'files' | 'file' };
  'task-too-long': { seconds: number };
  'task-too-large': object;
  'service-busy': object;
  'service-fault': object;
}
