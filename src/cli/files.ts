import { open, readdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../base/input-error.ts';
import type { FileSource } from '../tables/source.ts';

const TABLE_FILE = /^(?![.~]).*\.(csv|tsv|txt|json|xlsx|xlsm|xls|ods)$/i;

const CAUSES = new Map<string | undefined, 'missing' | 'folder' | 'too-large'>([
  ['ENOENT', 'missing'],
  ['ENOTDIR', 'missing'],
  ['EISDIR', 'folder'],
  ['ERR_FS_FILE_TOO_LARGE', 'too-large'],
]);

export const isTableFile = (name: string): boolean => TABLE_FILE.test(name);

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
const isDenied = (code: string | undefined): boolean => ['EACCES', 'EPERM', 'EBUSY', 'EROFS'].includes(code ?? '');

function unreadable(file: string, error: unknown): InputError {
  const code = codeOf(error);
  return new InputError({
    code: 'file-unreadable',
    file,
    cause: isDenied(code) ? 'denied' : (CAUSES.get(code) ?? 'other'),
  });
}

/** A file, or standard input for `-`. */
export async function readSource(path: string): Promise<FileSource> {
  try {
    return path === '-'
      ? { name: 'stdin', bytes: await buffer(process.stdin) }
      : { name: path, bytes: await readFile(path) };
  } catch (error) {
    throw unreadable(path, error);
  }
}

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => null))?.isDirectory() ?? false;
}

export async function exists(path: string): Promise<boolean> {
  return (await stat(path).catch(() => null)) !== null;
}

/** A file, or the tables of a folder without hidden files and the lock files of spreadsheet programs. */
export async function readSources(path: string): Promise<FileSource[]> {
  if (!(await isFolder(path))) return [await readSource(path)];
  const entries = await readdir(path, { withFileTypes: true }).catch((error) =>
    Promise.reject(unreadable(path, error)),
  );
  const names = entries.filter((entry) => !entry.isDirectory() && isTableFile(entry.name)).map((entry) => entry.name);
  if (names.length === 0) throw new InputError({ code: 'file-unreadable', file: path, cause: 'no-tables' });
  return Promise.all(names.sort().map((name) => readSource(join(path, name))));
}

export async function isSameFile(left: string, right: string): Promise<boolean> {
  const [first, second] = await Promise.all([left, right].map((path) => realpath(path).catch(() => null)));
  return first !== null && first === second;
}

/** Writes beside the target and renames, so that an existing file is replaced only by a complete one. */
export async function writeWhole(path: string, content: Uint8Array | string | AsyncIterable<string>): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.part`);
  try {
    const file = await open(draft, 'w', (await stat(target).catch(() => null))?.mode);
    try {
      await writeFile(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    const code = codeOf(error);
    throw new InputError({
      code: 'file-unwritable',
      file: path,
      cause: code === 'ENOENT' ? 'no-folder' : isDenied(code) ? 'denied' : 'other',
    });
  }
}
