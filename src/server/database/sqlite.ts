import { resolve } from 'node:path';
import { Kysely, type SqliteDatabase, SqliteDialect, type SqliteStatement, sql } from 'kysely';
import Libsql from 'libsql';
import type { Engine, Schema } from './database.ts';

/** SQLite waits for a lock on the thread that serves requests, so it waits briefly, and `patiently` tries again. */
const BUSY_MILLISECONDS = 50;
const MOST_STATEMENTS = 64;

/** libsql frees a statement only when it is collected, which a long import gives it no chance to do. */
function reusingStatements(database: Libsql.Database): SqliteDatabase {
  const statements = new Map<string, SqliteStatement>();
  return {
    close: () => void database.close(),
    prepare(text) {
      const statement = statements.get(text) ?? (database.prepare(text) as unknown as SqliteStatement);
      if (statements.size >= MOST_STATEMENTS) statements.clear();
      statements.set(text, statement);
      return statement;
    },
  };
}

export function openSqlite(file: string): Engine {
  // An absolute path cannot be taken for the address of a remote database.
  const database = new Libsql(resolve(file));
  // With a write-ahead log, only FULL syncs every commit; NORMAL may lose the last ones in a power cut.
  database.exec(
    `pragma busy_timeout = ${BUSY_MILLISECONDS}; pragma synchronous = full; pragma fullfsync = on; pragma cache_size = -65536`,
  );
  const queries = new Kysely<Schema>({
    dialect: new SqliteDialect({ database: reusingStatements(database) }),
  });
  return {
    queries,
    begin: { read: ['begin'], write: ['begin immediate'] },
    findFleet: "select 1 from sqlite_master where name = 'bathtub_fleet'",
    prepare: ['pragma journal_mode = wal'],
    async close() {
      // libsql keeps the file open until its statements are collected, so closing alone would leave rows in the log.
      await sql`pragma wal_checkpoint(passive)`.execute(queries).catch(() => undefined);
      await queries.destroy();
    },
  };
}
