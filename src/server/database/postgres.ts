import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { Engine, Schema } from './database.ts';

/** Any number that other users of the database are unlikely to lock. */
const WRITER_LOCK = 2_284_882;

export function openPostgres(url: string): Engine {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ connectionString: url, types, max: 10, connectionTimeoutMillis: 30_000, keepAlive: true });
  // A broken connection fails the query that uses it and leaves the pool. Unheard, its error would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  const queries = new Kysely<Schema>({ dialect: new PostgresDialect({ pool }) });
  return {
    queries,
    begin: {
      read: ['begin isolation level repeatable read read only'],
      write: [
        // Each statement after the lock must see what the last writer committed, whatever the server's default is.
        'begin isolation level read committed',
        "select set_config('synchronous_commit', 'on', true) where current_setting('synchronous_commit') = 'off'",
        // An instance that hangs while it holds the lock must not stop the others for good.
        "set local idle_in_transaction_session_timeout = '120s'",
        // Until a growing table has statistics, the planner reads all of it to look up a batch's keys. Forbidding that
        // makes a scan of the one-row fleet table look dear enough to compile, so compiling is turned off too.
        'set local enable_seqscan = off',
        'set local jit = off',
        `select pg_advisory_xact_lock(${WRITER_LOCK})`,
      ],
    },
    findFleet:
      "select 1 from pg_catalog.pg_tables where tablename = 'bathtub_fleet' and schemaname = any(current_schemas(false))",
    prepare: [],
    close: () => queries.destroy(),
  };
}
