import { existsSync } from 'node:fs';
import { InputError } from '../../base/input-error.ts';
import { type Database, type Engine, patiently, unusable, withTransactions } from './database.ts';
import { migrate } from './migrations.ts';

/** An address without its user, password and parameters, which may hold a password too. */
function publicName(location: string): string {
  return location.includes('://') ? location.replace(/:\/\/.*@/s, '://').replace(/\?.*/s, '') : location;
}

async function engineFor(location: string, create: boolean): Promise<Engine> {
  if (/^postgres(ql)?:\/\//.test(location)) return (await import('./postgres.ts')).openPostgres(location);
  if (location.includes('://')) throw new InputError({ code: 'database-kind-unknown', database: publicName(location) });
  if (!create && !existsSync(location))
    throw new InputError({ code: 'file-unreadable', file: location, cause: 'missing' });
  return (await import('./sqlite.ts')).openSqlite(location);
}

/** Opens a SQLite file or a `postgres://` address, and migrates it. */
export async function openDatabase(location: string, { create = true } = {}): Promise<Database> {
  const name = publicName(location);
  let database: Database | undefined;
  try {
    const opened = withTransactions(await patiently(() => engineFor(location, create)), name);
    database = opened;
    await patiently(() => migrate(opened));
    return database;
  } catch (error) {
    await database?.queries.destroy().catch(() => undefined);
    throw unusable(name, error);
  }
}
