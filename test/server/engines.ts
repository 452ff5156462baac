import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe } from 'vitest';
import { openDatabase } from '../../src/server/database/open-database.ts';
import { makeChange } from '../../src/server/store/change.ts';
import { skipPostgres, startPostgres } from '../support/postgres.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';

/** Starts servers that are killed after the test, whatever becomes of it. */
export function servers() {
  const started = [];
  afterEach(() => Promise.all(started.splice(0).map((server) => server.stop('SIGKILL'))));
  return async (args = [], env = {}) => {
    const server = await startServer(args, env);
    started.push(server);
    return server;
  };
}

/** One server for a whole suite, since starting one takes longer than most tests. Each call empties its fleet. */
export function sharedServer(newDatabase) {
  let server: Awaited<ReturnType<typeof startServer>>;
  let database: Awaited<ReturnType<typeof openDatabase>>;
  beforeAll(async () => {
    const db = await newDatabase();
    database = await openDatabase(db);
    server = await startServer(['--db', db]);
  });
  afterAll(() => Promise.all([server?.stop('SIGKILL'), database?.close()]));
  return async () => {
    await makeChange(database, { author: 'test', action: 'empty' }, async (change) => {
      for (const record of await change.queries.selectFrom('bathtub_records').selectAll().execute())
        await change.amend(record, { removed: 1, key: '', original_key: null });
      return {};
    });
    return server;
  };
}

/** Runs one suite on SQLite and on PostgreSQL. */
export function onBothEngines(suite) {
  describe('SQLite', () => {
    const folder = scratchFolder();
    let count = 0;
    suite({ folder, serve: servers(), newDatabase: async () => join(folder, `fleet${++count}.db`) });
  });
  describe.skipIf(skipPostgres)('PostgreSQL', () => {
    let cluster: Awaited<ReturnType<typeof startPostgres>>;
    beforeAll(async () => {
      cluster = await startPostgres();
    });
    afterAll(() => cluster?.remove());
    suite({
      folder: scratchFolder(),
      serve: servers(),
      newDatabase: () => cluster.newDatabase(),
      cluster: () => cluster,
    });
  });
}
