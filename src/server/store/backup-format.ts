import { isMapping } from '../../base/declaration.ts';
import { InputError } from '../../base/input-error.ts';
import type { Schema } from '../database/database.ts';
import { checkVersion } from '../database/migrations.ts';

/**
 * A backup is one JSON array with an item on each line, so that any tool can read it and we need not hold it whole:
 * a head, then `[table, ...cells]` for each row, then `{ lines, sha256 }` for all the lines before.
 */
export const BACKUP_START = '[{"format":"bathtub-backup"';

export interface BackupHead {
  readonly version: number;
  readonly revision: number;
  readonly identity?: string;
  /** In a folder: a digest of each table as it was exported, to tell whether someone has edited it. */
  readonly tables?: Readonly<Record<string, string>>;
}

/** `object` is the JSON text of one. With `?` a cell may be null, or be missing from the end of an older line. */
type CellType = `${'whole' | 'flag' | 'text' | 'object'}${'' | '?'}`;

export interface Part<Column extends string = string> {
  /** The version that brought the table. */
  readonly since: number;
  /** So many of the first columns are the primary key. */
  readonly order: number;
  /** It says who may come in, so it stays out of a folder, which gets passed around. */
  readonly secret?: true;
  /** In the order of a line, so a new column goes last. */
  readonly columns: Readonly<Record<Column, CellType>>;
}

/** The fleet's own row is in the head. Logins and failed attempts end with the database that they were made in. */
export type PartName = Exclude<keyof Schema, 'bathtub_fleet' | 'bathtub_sessions' | 'bathtub_attempts'>;

/** The type makes sure that no table or column is forgotten. */
export const PARTS: { readonly [Name in PartName]: Part<keyof Schema[Name] & string> } = {
  bathtub_changes: {
    since: 1,
    order: 1,
    columns: { revision: 'whole', at: 'text', author: 'text', action: 'text', note: 'text?' },
  },
  bathtub_records: {
    since: 1,
    order: 1,
    columns: {
      ...{ id: 'whole', collection: 'text', key: 'text', data: 'object', removed: 'flag', revision: 'whole' },
      ...{ original: 'object?', original_key: 'text?', source: 'text?', order_key: 'text?', marks: 'text?' },
    },
  },
  bathtub_history: {
    since: 1,
    order: 2,
    columns: { record: 'whole', revision: 'whole', data: 'object', removed: 'flag', rest: 'text?' },
  },
  bathtub_accounts: {
    since: 2,
    order: 1,
    secret: true,
    columns: { name: 'text', role: 'text', password: 'text', created: 'text' },
  },
  bathtub_tokens: {
    since: 2,
    order: 1,
    secret: true,
    columns: { digest: 'text', name: 'text', role: 'text', created: 'text', used: 'text?', revoked: 'text?' },
  },
  bathtub_access_changes: {
    since: 2,
    order: 1,
    secret: true,
    columns: { at: 'text', author: 'text', action: 'text', name: 'text', role: 'text' },
  },
  bathtub_imports: { since: 2, order: 1, columns: { source: 'text', times: 'text' } },
  bathtub_receipts: { since: 2, order: 1, columns: { key: 'text', revision: 'whole' } },
  bathtub_deliveries: {
    since: 2,
    order: 1,
    columns: {
      ...{ id: 'text', destination: 'text', alert: 'text', data: 'text', raised: 'text', ended: 'text?' },
      ...{ sent: 'text?', attempts: 'whole', due: 'text', error: 'text?' },
    },
  },
};

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function fits(cell: unknown, type: CellType): boolean {
  if (cell === null || cell === undefined) return type.endsWith('?');
  if (type.startsWith('whole')) return Number.isSafeInteger(cell) && (cell as number) >= 0;
  if (type.startsWith('flag')) return cell === 0 || cell === 1;
  return typeof cell === 'string' && (type.startsWith('text') || isMapping(parsed(cell)));
}

export type PartLine = readonly [PartName, ...unknown[]];

/** Whether an item is a row that the service can read, of a fleet that has come as far as `revision`. */
export function isSoundLine(item: unknown, revision: number): item is PartLine {
  if (!Array.isArray(item) || !Object.hasOwn(PARTS, item[0])) return false;
  const columns = Object.entries(PARTS[item[0] as PartName].columns);
  return (
    item.length <= columns.length + 1 &&
    columns.every(
      ([name, type], index) => fits(item[index + 1], type) && (name !== 'revision' || item[index + 1] <= revision),
    )
  );
}

/** The item of a line, without the bracket or comma around it; `undefined` if the line is broken. */
export function itemOf(text: string, isFirst = false): unknown {
  return parsed(text.trimEnd().slice(isFirst ? 1 : 0, -1));
}

export function readBackupHead(firstLine: string, file: string): BackupHead {
  const head = itemOf(firstLine, true) as BackupHead | undefined;
  if (!head || !fits(head.version, 'whole') || !fits(head.revision, 'whole') || !fits(head.identity, 'text?'))
    throw new InputError({ code: 'backup-damaged', place: { file, line: 1 } });
  checkVersion(file, head.version);
  return head;
}
