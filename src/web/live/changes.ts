import { READING_OPTIONS } from '../../tasks/common/reading/options.ts';
import { listOf, splitPair } from '../input/options.ts';
import type { OptionSet, StoredFile } from '../state/project.ts';
import { language } from '../state/settings.ts';
import { deskWorker } from '../worker/client.ts';
import type { TableLayout } from '../worker/preview.ts';
import { refreshFleet, service } from './service.ts';

export interface Stored {
  readonly added: number;
  readonly updated: number;
  readonly unchanged: number;
}

/** Sends a change to the shared fleet. The pages follow at once, without waiting for its event. */
export async function post<Answer>(path: string, body: object | Blob): Promise<Answer> {
  const connection = service.get();
  if (!connection) throw new Error('This page was not served with a fleet.');
  const answer = await deskWorker.call('post', { connection, path, body, language: language.get() });
  await refreshFleet();
  return answer as Answer;
}

export function pinShared(job: string, date: string | null): Promise<unknown> {
  return post('jobs/pin', { job, date });
}

/** Sends one table of a file, with the choices of the preview that concern it. */
export function uploadTable(file: StoredFile, { reading, roles }: TableLayout, options: OptionSet): Promise<Stored> {
  const concerns = (name: string, pair: string): boolean => {
    const [key, value] = splitPair(name, pair);
    if (name === 'column') return key.startsWith(`${reading.table}.`) || roles.some(({ role }) => role === key);
    if (name !== 'means') return name === 'name' || Object.hasOwn(READING_OPTIONS, name);
    return reading.codes.length > 0 && (value === 'ignore' || roles.some(({ meanings }) => meanings.includes(value)));
  };
  const given = Object.entries({ ...options, sheet: reading.sheet ?? undefined, name: file.name });
  const query = given.flatMap(([name, value]) =>
    listOf(value).flatMap((item) => (concerns(name, item) ? [[name, item]] : [])),
  );
  return post(`${reading.table}?${new URLSearchParams(query)}`, file.blob);
}
