import type { Draft, Fleet, Project, StoredFile, Worksheet } from './project.ts';

/** The project is stored in parts, so that a keystroke rewrites one part and two tabs keep each other's work. */
type Part = Fleet | Draft | Worksheet;
type StoredPart = Omit<Part, 'files'> & { readonly files: readonly FileEntry[] };

/** A part names its files, and their bytes are stored apart. */
interface FileEntry extends Pick<StoredFile, 'id' | 'name'> {
  readonly corrections?: FileEntry;
  readonly merged?: readonly FileEntry[];
}

function entryOf({ id, name, corrections, merged }: StoredFile): FileEntry {
  return { id, name, corrections: corrections && entryOf(corrections), merged: merged?.map(entryOf) };
}

function withAttached<File extends FileEntry>(file: File): File[] {
  return [file, ...(file.corrections ? [file.corrections] : []), ...(file.merged ?? [])] as File[];
}

const WORKSHEET = 'worksheet ';

function partsOf({ fleet, draft, worksheets }: Project): Map<string, Part | undefined> {
  const named = Object.entries(worksheets).map(([task, sheet]) => [WORKSHEET + task, sheet] as const);
  return new Map<string, Part | undefined>([['fleet', fleet], ['draft', draft], ...named]);
}

export function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

let opening: Promise<IDBDatabase> | undefined;

async function begin(mode: IDBTransactionMode): Promise<IDBTransaction> {
  if (!opening) {
    const request = indexedDB.open('bathtub', 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('parts');
      request.result.createObjectStore('files');
    };
    opening = resultOf(request);
  }
  return (await opening).transaction(['parts', 'files'], mode);
}

async function entriesOf<Value>(store: IDBObjectStore): Promise<Map<string, Value>> {
  const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
  return new Map(keys.map((key, index) => [String(key), values[index]]));
}

export async function loadProject(): Promise<Project> {
  const transaction = await begin('readonly');
  const stored = await entriesOf<StoredPart>(transaction.objectStore('parts'));
  const blobs = await entriesOf<Blob>(transaction.objectStore('files'));
  const fileOf = ({ id, name, corrections, merged }: FileEntry): StoredFile => ({
    ...{ id, name, blob: blobs.get(id) ?? new Blob() },
    ...{ corrections: corrections && fileOf(corrections), merged: merged?.map(fileOf) },
  });
  const part = <Kind extends Part>(key: string): Kind | undefined => {
    const found = stored.get(key);
    const files = found?.files.map(fileOf);
    return found && ({ ...found, files } as Part as Kind);
  };
  const tasks = [...stored.keys()].filter((key) => key.startsWith(WORKSHEET));
  return {
    fleet: part<Fleet>('fleet'),
    draft: part<Draft>('draft'),
    worksheets: Object.fromEntries(tasks.map((key) => [key.slice(WORKSHEET.length), part<Worksheet>(key)])),
  };
}

/** Stores the files that are new, and drops those that no part names any more. */
async function syncFiles(transaction: IDBTransaction, files: readonly StoredFile[]): Promise<void> {
  const store = transaction.objectStore('files');
  const parts: StoredPart[] = await resultOf(transaction.objectStore('parts').getAll());
  const needed = new Set(parts.flatMap((part) => part.files.flatMap(withAttached).map((file) => file.id)));
  const present = new Set((await resultOf(store.getAllKeys())).map(String));
  for (const id of present) if (!needed.has(id)) store.delete(id);
  for (const file of files.flatMap(withAttached)) if (!present.has(file.id)) store.put(file.blob, file.id);
}

/** Writes what differs between two states of the project, all of it or none. */
export async function saveChanges(before: Project, after: Project): Promise<void> {
  const [old, fresh] = [partsOf(before), partsOf(after)];
  const changed = [...new Set([...old.keys(), ...fresh.keys()])].filter((key) => old.get(key) !== fresh.get(key));
  const transaction = await begin('readwrite');
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const store = transaction.objectStore('parts');
  for (const key of changed) {
    const part = fresh.get(key);
    if (part) store.put({ ...part, files: part.files.map(entryOf) }, key);
    else store.delete(key);
  }
  const files = changed.flatMap((key) => fresh.get(key)?.files ?? []);
  await Promise.all([syncFiles(transaction, files), committed]);
}
