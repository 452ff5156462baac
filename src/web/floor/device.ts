import type { Workday } from '../../base/workday.ts';
import { resultOf } from '../state/database.ts';
import type { Entry } from './entry.ts';

/** What this device keeps of a shared fleet: the last day that it saw, and the outbox. Each folder of a host has its own. */
const NAME = `bathtub-floor ${new URL('.', location.href).pathname}`;

let opening: Promise<IDBDatabase> | undefined;

async function inStore<Result>(
  name: 'entries' | 'day',
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  if (!opening) {
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('entries', { keyPath: 'id' });
      request.result.createObjectStore('day');
    };
    opening = resultOf(request);
  }
  const transaction = (await opening).transaction(name, mode, { durability: name === 'day' ? 'default' : 'strict' });
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  return (await Promise.all([work(transaction.objectStore(name)), committed]))[0];
}

/** Entries that the browser would not store. They last as long as the tab. */
const unstored = new Map<string, Entry>();

export const isStored = ({ id }: Entry): boolean => !unstored.has(id);

/** The oldest first. */
export async function readEntries(): Promise<Entry[]> {
  const stored: Entry[] = await inStore('entries', 'readonly', (store) => resultOf(store.getAll())).catch(() => []);
  return [...stored.filter(isStored), ...unstored.values()].sort((left, right) => left.made - right.made);
}

export async function putEntry(entry: Entry): Promise<void> {
  try {
    await inStore('entries', 'readwrite', (store) => resultOf(store.put(entry)));
    unstored.delete(entry.id);
  } catch {
    unstored.set(entry.id, entry);
  }
}

/** Changes an entry, or with `null` removes it, unless another tab has removed or corrected it meanwhile. */
export async function amendEntry({ id, key }: Entry, news: Partial<Entry> | null): Promise<void> {
  const inMemory = unstored.get(id);
  if (inMemory && news) unstored.set(id, { ...inMemory, ...news });
  else unstored.delete(id);
  await inStore('entries', 'readwrite', async (store) => {
    const entry: Entry | undefined = await resultOf(store.get(id));
    if (entry?.key !== key) return;
    if (news) store.put({ ...entry, ...news });
    else store.delete(id);
  }).catch((error: unknown) => inMemory ?? Promise.reject(error));
}

export interface KeptDay {
  readonly day: Workday;
  /** When it was fetched, on the fleet's clock. */
  readonly fetched: string;
}

export function readDay(): Promise<KeptDay | undefined> {
  return inStore('day', 'readonly', (store) => resultOf(store.get('day'))).catch(() => undefined);
}

/** A day that cannot be kept is only missed without a network. */
export async function keepDay(kept: KeptDay | undefined): Promise<void> {
  await inStore('day', 'readwrite', (store) => resultOf(store.put(kept, 'day'))).catch(() => undefined);
}
