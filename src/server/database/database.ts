import { setTimeout as sleep } from 'node:timers/promises';
import { type Kysely, sql } from 'kysely';
import { InputError } from '../../base/input-error.ts';
import type { AccessAction, Role, TokenRole } from '../access/roles.ts';

/** The database's own tables. docs/service.md describes them. */
export interface Schema {
  bathtub_fleet: {
    version: number;
    revision: number;
    /** Tells this fleet from every other. A fleet begun in version 1 has none. */
    identity: string | null;
  };
  bathtub_changes: {
    revision: number;
    at: string;
    author: string;
    action: string;
    /** JSON: what else is known of the change, such as the files of an import. */
    note: string | null;
  };
  bathtub_records: {
    id: number;
    collection: string;
    key: string;
    data: string;
    removed: 0 | 1;
    revision: number;
    /** The row as it arrived, once someone has corrected it, so that its source cannot add it again. */
    original: string | null;
    original_key: string | null;
    /** The feed whose exports the row follows, or `null` for a row that was entered here. */
    source: string | null;
    /** What a work order is looked up by, if it has a number. */
    order_key: string | null;
    /** JSON: what the service knows of the row beside its cells. */
    marks: string | null;
  };
  bathtub_history: {
    record: number;
    revision: number;
    data: string;
    removed: 0 | 1;
    /** JSON: the other columns of the record as they were, for an undo. Version 1 did not keep them. */
    rest: string | null;
  };
  /** `password` is an scrypt hash. Here and below, times are ISO text in UTC. */
  bathtub_accounts: { name: string; role: Role; password: string; created: string };
  /** A `digest` is the SHA-256 of a secret that is not kept. */
  bathtub_tokens: {
    digest: string;
    name: string;
    role: TokenRole;
    created: string;
    used: string | null;
    revoked: string | null;
  };
  /** `name` and `role` are those of the account or token after the change. */
  bathtub_access_changes: { at: string; author: string; action: AccessAction; name: string; role: TokenRole };
  /** `times` is a JSON list of when the source's events were last imported. */
  bathtub_imports: { source: string; times: string };
  /** The digest of a request's idempotency key, and the change that the request made. */
  bathtub_receipts: { key: string; revision: number };
  bathtub_sessions: { digest: string; account: string; expires: string };
  bathtub_attempts: { key: string; failures: number; until: string };
  /** One alert on its way to one destination. `alert` is the alert's key, and `data` the alert as JSON. */
  bathtub_deliveries: {
    id: string;
    destination: string;
    alert: string;
    data: string;
    raised: string;
    ended: string | null;
    sent: string | null;
    attempts: number;
    due: string;
    error: string | null;
  };
}

export type Queries = Kysely<Schema>;

/** What differs between SQLite and PostgreSQL. */
export interface Engine {
  readonly queries: Queries;
  /** The statements that open a transaction. Those for `write` also wait for every other writer. */
  readonly begin: Readonly<Record<'read' | 'write', readonly string[]>>;
  /** Answers with a row when the database has been set up. */
  readonly findFleet: string;
  /** Settings that change the database itself, and so wait until its version is known to be ours. */
  readonly prepare: readonly string[];
  /** Refuses a database in which a fleet should not be begun. */
  checkNew?(name: string): Promise<void>;
  close(): Promise<void>;
}

export interface Database extends Engine {
  /** Its place, without any password. */
  readonly name: string;
  /** The last time that this process could not write for want of room or leave, as against a lost connection. */
  readonly writes: { failure: { readonly at: string; readonly error: unknown } | null };
  /** Runs `work` on one snapshot, or as one write that is on disk, whole, before this returns. */
  transaction<Result>(mode: 'read' | 'write', work: (queries: Queries) => Promise<Result>): Promise<Result>;
}

const PATIENCE_MILLISECONDS = 60_000;

function isLocked(error: unknown): boolean {
  const { code, message } = error as { code?: unknown; message?: unknown };
  return String(code).startsWith('SQLITE_BUSY') || /database is locked/.test(String(message));
}

/** The disk is full or failing, or the database may only be read. */
export function isUnwritable(error: unknown): boolean {
  return /^(53100|58030|25006|SQLITE_(FULL|IOERR|READONLY))/.test(String((error as { code?: unknown }).code));
}

/** Whether PostgreSQL's certificate failed its check, or the server has no TLS although the address asks for it. */
function tlsFaultOf(error: unknown): 'certificate' | 'absent' | undefined {
  const { code, message, severity } = error as Readonly<Record<string, unknown>>;
  // The server's own refusals, such as that of a client's certificate, have a severity.
  if (!severity && /CERT|^UNABLE_TO_VERIFY/.test(String(code))) return 'certificate';
  return /does not support SSL/.test(String(message)) ? 'absent' : undefined;
}

/** Whether an error says that the database is away, busy or full, as against a fault in a query of ours. */
export function isOutage(error: unknown): boolean {
  const { code, message } = error as { code?: unknown; message?: unknown };
  return (
    isLocked(error) ||
    isUnwritable(error) ||
    tlsFaultOf(error) !== undefined ||
    /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|08|53|55P03|57)/.test(String(code)) ||
    /connection (terminated|error)|timeout exceeded when trying to connect/i.test(String(message))
  );
}

/** Repeats `work` while another process holds the SQLite file, and serves other requests in between. */
export async function patiently<Result>(work: () => Promise<Result>): Promise<Result> {
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ; await sleep(10 + 90 * Math.random())) {
    try {
      return await work();
    } catch (error) {
      if (!isLocked(error) || Date.now() > deadline) throw error;
    }
  }
}

export function withTransactions(engine: Engine, name: string): Database {
  const writes: Database['writes'] = { failure: null };
  const attempt: Database['transaction'] = (mode, work) =>
    engine.queries.connection().execute(async (queries) => {
      try {
        for (const statement of engine.begin[mode]) await sql.raw(statement).execute(queries);
        const result = await work(queries);
        await sql`commit`.execute(queries);
        return result;
      } catch (error) {
        // A lost connection has rolled back already, and the first error is the one that tells why.
        await sql`rollback`.execute(queries).catch(() => undefined);
        if (isUnwritable(error)) writes.failure = { at: new Date().toISOString(), error };
        const isUntranslatable = (error as { code?: unknown }).code === '22P05';
        throw isUntranslatable ? new InputError({ code: 'database-encoding', database: name }) : error;
      }
    });
  return { ...engine, name, writes, transaction: (mode, work) => patiently(() => attempt(mode, work)) };
}

export function unusable(database: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { message, code } = error as { message?: string; code?: string };
  return new InputError({
    code: 'database-unusable',
    database,
    detail: message || String(code),
    tls: tlsFaultOf(error),
  });
}
