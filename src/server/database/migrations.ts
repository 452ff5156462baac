import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { InputError } from '../../base/input-error.ts';
import { upgradeRecords } from '../store/upgrade-records.ts';
import type { Database, Queries } from './database.ts';

/** Step n takes a database from version n to n + 1, in SQL that both engines read. A released step never changes. */
export const MIGRATIONS: readonly (readonly string[])[] = [
  [
    'create table bathtub_fleet (version integer not null, revision bigint not null)',
    'insert into bathtub_fleet values (0, 0)',
    'create table bathtub_changes (revision bigint primary key, at text not null, author text not null, action text not null)',
    `create table bathtub_records (id bigint primary key, collection text not null, key text not null, data text not null,
      removed integer not null, revision bigint not null, original text, original_key text)`,
    'create index bathtub_records_key on bathtub_records (key)',
    'create index bathtub_records_original_key on bathtub_records (original_key) where original_key is not null',
    'create index bathtub_records_listing on bathtub_records (collection, removed, id)',
    'create index bathtub_records_revision on bathtub_records (revision, id)',
    `create table bathtub_history (record bigint not null, revision bigint not null, data text not null,
      removed integer not null, primary key (record, revision))`,
  ],
  [
    'alter table bathtub_fleet add column identity text',
    'alter table bathtub_changes add column note text',
    'alter table bathtub_records add column source text',
    'alter table bathtub_records add column order_key text',
    'alter table bathtub_records add column marks text',
    'create index bathtub_records_order_key on bathtub_records (order_key) where order_key is not null',
    'create index bathtub_records_marked on bathtub_records (collection, removed, id) where marks is not null',
    'create index bathtub_changes_old on bathtub_changes (revision) where note is null',
    'alter table bathtub_history add column rest text',
    'create index bathtub_history_revision on bathtub_history (revision, record)',
    'create table bathtub_accounts (name text primary key, role text not null, password text not null, created text not null)',
    `create table bathtub_tokens (digest text primary key, name text not null unique, role text not null,
      created text not null, used text, revoked text)`,
    `create table bathtub_access_changes (at text primary key, author text not null, action text not null,
      name text not null, role text not null)`,
    'create table bathtub_imports (source text primary key, times text not null)',
    'create table bathtub_receipts (key text primary key, revision bigint not null)',
    'create table bathtub_sessions (digest text primary key, account text not null, expires text not null)',
    'create table bathtub_attempts (key text primary key, failures integer not null, until text not null)',
    `create table bathtub_deliveries (id text primary key, destination text not null, alert text not null, data text not null,
      raised text not null, ended text, sent text, attempts integer not null, due text not null, error text)`,
  ],
];

/** What rewrites the rows of version n for version n + 1, once the tables are the newest. It makes no revision. */
const UPGRADES: Readonly<Record<number, readonly ((queries: Queries) => Promise<void>)[]>> = {
  1: [upgradeRecords],
};

export const SCHEMA_VERSION = MIGRATIONS.length;

/** Refuses a database that a newer Bathtub has migrated, which may happen while this instance runs. */
export function checkVersion(database: string, version: number, known = SCHEMA_VERSION): void {
  if (version > known) throw new InputError({ code: 'database-newer', database, version, known });
}

/** 0 for a database that holds no fleet. */
export async function versionOf(database: Database, queries: Queries, known = SCHEMA_VERSION): Promise<number> {
  if ((await sql.raw(database.findFleet).execute(queries)).rows.length === 0) return 0;
  const { version } = await queries.selectFrom('bathtub_fleet').select('version').executeTakeFirstOrThrow();
  checkVersion(database.name, version, known);
  return version;
}

/** Brings rows that an older Bathtub wrote up to date, in a database or just restored from a backup. */
export async function upgradeRows(queries: Queries, from: number): Promise<void> {
  for (let version = from; version < SCHEMA_VERSION; version++)
    for (const upgrade of UPGRADES[version] ?? []) await upgrade(queries);
}

/** Brings a database up to date in one transaction. One from a newer Bathtub is refused before anything is written. */
export async function migrate(database: Database, migrations = MIGRATIONS): Promise<void> {
  const found = await versionOf(database, database.queries, migrations.length);
  if (found === 0) await database.checkNew?.(database.name);
  for (const statement of database.prepare) await sql.raw(statement).execute(database.queries);
  if (found === migrations.length) return;
  await database.transaction('write', async (queries) => {
    // Another instance may have got there first.
    const from = await versionOf(database, queries, migrations.length);
    for (const statement of migrations.slice(from).flat()) await sql.raw(statement).execute(queries);
    await upgradeRows(queries, from);
    if (from === 0 && migrations.length > 1)
      await queries
        .updateTable('bathtub_fleet')
        .set({ identity: randomBytes(8).toString('hex') })
        .execute();
    await queries.updateTable('bathtub_fleet').set({ version: migrations.length }).execute();
  });
}
