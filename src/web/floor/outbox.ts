import type { OpenFailure } from '../../base/workday.ts';
import { ask, Refused } from '../live/ask.ts';
import { Unauthorised } from '../live/request.ts';
import { connect, type Session, service, userOf } from '../live/service.ts';
import { language } from '../state/settings.ts';
import { createStore, toast } from '../state/store.ts';
import { amendEntry, isStored, putEntry, readEntries } from './device.ts';
import { type Draft, type Entry, failureIn, isOf, sameFailure, sameName, stepsOf } from './entry.ts';
import { floorWords } from './ru.ts';

const RETRY_MILLISECONDS = 15_000;
/** How long a form waits for the service before it leaves its entry to the outbox. */
const PATIENCE_MILLISECONDS = 4000;

interface Answer {
  readonly revision: number;
  readonly recorded?: boolean;
  readonly held?: readonly unknown[] | null;
  readonly parts?: readonly { readonly part: string; readonly short: number }[];
}

/**
 * Every entry is written here first, and sent from here, in order. Tabs need no lock: each request has a key, and the
 * service takes a key once.
 */
export const outbox = createStore<readonly Entry[]>([]);

const otherTabs = new BroadcastChannel('bathtub-outbox');
const reread = async (): Promise<void> => outbox.set(await readEntries());

async function amend(entry: Entry, news: Partial<Entry> | null): Promise<void> {
  await amendEntry(entry, news);
  otherTabs.postMessage(null);
  await reread();
}

/** `crypto.randomUUID` is missing on plain http. */
const randomText = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

const concerns = (report: Entry, { failure }: Entry): boolean =>
  report.kind === 'failure' && failure !== undefined && !failure.rowId && sameFailure(failureIn(report), failure);

/** The row of a failure that was reported and closed before the service had heard of it. */
async function withRow(entry: Entry): Promise<Entry> {
  if (!entry.failure || entry.failure.rowId) return entry;
  const { machine, start, component } = entry.failure;
  const query = new URLSearchParams({ machine, from: start, to: start, state: 'reported,under-repair,closed' });
  const { failures } = await ask<{ failures: OpenFailure[] }>(`failures?${query}`);
  const found = failures.findLast((each) => sameName(each.component, component)) ?? failures.at(-1);
  if (!found) throw new Refused(floorWords(language.get()).noReport);
  const failure = { ...entry.failure, rowId: found.rowId };
  await amend(entry, { failure });
  return { ...entry, failure };
}

async function deliver(entry: Entry): Promise<void> {
  const words = floorWords(language.get());
  try {
    const answers: Answer[] = [];
    for (const { path, ...step } of stepsOf(await withRow(entry)))
      answers.push(await ask<Answer>(path, { ...step, key: entry.key }));
    // What was measured holds, whoever recorded the job.
    if (answers[0].recorded === false) throw new Refused(answers.length > 1 ? words.jobKnownMeasured : words.jobKnown);
    await amend(entry, { sent: Math.max(...answers.map(({ revision }) => revision)), refusal: undefined });
    const short = answers[0].parts?.filter(({ short }) => short > 0).map(({ part }) => part) ?? [];
    const notes = [answers.some(({ held }) => held?.length) && words.held, short.length > 0 && words.short(short)];
    toast.set({ text: [words.saved[entry.kind], ...notes].filter(Boolean).join(' '), lasting: notes.some(Boolean) });
  } catch (error) {
    if (!(error instanceof Refused) || error.passing) throw error;
    await amend(entry, { refusal: error.message });
    if (entry.id !== watched) toast.set({ text: words.refusedToast, lasting: true });
  }
}

/** News of a failure waits for its report. */
function nextOf(entries: readonly Entry[], owner: string): Entry | undefined {
  const unsent = entries.filter(({ sent }) => sent === undefined);
  return unsent.find(
    (entry) => isOf(entry, owner) && !entry.refusal && !unsent.some((report) => concerns(report, entry)),
  );
}

async function sendAll(): Promise<void> {
  for (;;) {
    await reread();
    const live = service.get();
    const entry = live?.session?.role && nextOf(outbox.get(), userOf(live));
    if (!entry) return;
    // Someone else may have signed in in another tab, and the cookie is theirs now.
    const session = await ask<Session>('session');
    if (!session.role || !isOf(entry, userOf({ ...live, session }))) throw new Unauthorised();
    await deliver(entry);
  }
}

let sending: Promise<void> | null = null;
/** The entry whose form is still open, and will show a refusal itself. */
let watched: string | null = null;

/** Sends what can be sent now. */
export function flush(): Promise<void> {
  sending ??= sendAll()
    .catch((error: unknown) => void (error instanceof Unauthorised && connect()))
    .finally(() => {
      sending = null;
    });
  return sending;
}

/** Keeps a draft, in place of the entry that it corrects, and tries to send it. Answers with the entry as it then stands. */
export async function submit(draft: Draft, corrected?: Entry): Promise<Entry> {
  const live = service.get();
  const made = Math.max(Date.now(), ...outbox.get().map((each) => each.made + 1));
  const { id = randomText() } = corrected ?? {};
  const entry = { ...draft, id, key: randomText(), made: corrected?.made ?? made, owner: live ? userOf(live) : '' };
  for (const later of outbox.get())
    if (corrected && concerns(corrected, later)) await amend(later, { failure: failureIn(draft) });
  await putEntry(entry);
  otherTabs.postMessage(null);
  await reread();
  watched = id;
  const tried = (sending ?? Promise.resolve()).then(flush);
  if (live?.status !== 'offline')
    await Promise.race([tried, new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS))]);
  watched = null;
  const now = outbox.get().find((each) => each.id === id) ?? { ...entry, sent: 0 };
  if (now.sent === undefined && !now.refusal) {
    const words = floorWords(language.get());
    toast.set(isStored(now) ? { text: words.kept } : { text: words.keptInTab, lasting: true });
    // A browser that is short of room may otherwise clear the site's data.
    navigator.storage?.persist?.().catch(() => undefined);
  }
  return now;
}

export const sendAgain = (entry: Entry): Promise<void> => amend(entry, { refusal: undefined }).then(flush);

export async function discard(entry: Entry): Promise<void> {
  await amend(entry, null);
  toast.set({ text: floorWords(language.get()).discarded, undo: () => void putEntry(entry).then(flush) });
}

/** Forgets entries once a day that was asked for after they were sent shows them by itself. */
export async function forgetSent(entries: readonly Entry[]): Promise<void> {
  for (const entry of entries) if (entry.sent !== undefined) await amend(entry, null);
}

/** Sends whenever there is a chance, until the answer is called. */
export function keepSending(): () => void {
  let status = service.get()?.status;
  const stopFollowing = service.subscribe(() => {
    if (status !== 'live' && service.get()?.status === 'live') void (sending ?? Promise.resolve()).then(flush);
    status = service.get()?.status;
  });
  const timer = setInterval(flush, RETRY_MILLISECONDS);
  otherTabs.onmessage = reread;
  void flush();
  return () => {
    stopFollowing();
    clearInterval(timer);
  };
}
