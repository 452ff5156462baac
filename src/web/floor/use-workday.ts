import { useEffect, useMemo } from 'react';
import type { Workday } from '../../base/workday.ts';
import { ask } from '../live/ask.ts';
import { service, userOf } from '../live/service.ts';
import { language, useLanguage } from '../state/settings.ts';
import { createStore, useStore } from '../state/store.ts';
import { type KeptDay, keepDay, readDay } from './device.ts';
import { type Entry, isOf, nowIn, withEntries } from './entry.ts';
import { forgetSent, outbox } from './outbox.ts';

const RETRY_MILLISECONDS = 10_000;

const known = createStore<{ readonly kept?: KeptDay; readonly failed?: boolean }>({});
const restored = readDay().then((kept) => known.set({ kept, ...known.get() }));

let fetchedFor = '';
let isFetching = false;

/** One request at a time, however fast the fleet changes. Each waits for the plan. */
export async function refreshDay(): Promise<void> {
  const live = service.get();
  const date = nowIn(known.get().kept?.day.zone).slice(0, 10);
  const wanted = JSON.stringify([live?.fleet?.revision, language.get(), date]);
  if (isFetching || live?.status !== 'live' || wanted === fetchedFor) return;
  isFetching = true;
  try {
    const before = outbox.get();
    const day = await ask<Workday>('today');
    const kept = { day, fetched: nowIn(day.zone) };
    if (!service.get()?.session?.role) return;
    known.set({ kept });
    fetchedFor = wanted;
    await keepDay(kept);
    await forgetSent(before);
  } catch {
    return known.set({ ...known.get(), failed: true });
  } finally {
    isFetching = false;
  }
  await refreshDay();
}

/** The fleet's data leaves the device with its user. */
export async function forgetDay(): Promise<void> {
  await restored;
  fetchedFor = '';
  known.set({});
  await keepDay(undefined);
}

/** This user's entries that the service does not have yet, and those of others who used this device. */
export function useUnsent(): { own: Entry[]; others: Entry[] } {
  const live = useStore(service);
  const unsent = useStore(outbox).filter(({ sent }) => sent === undefined);
  const isOwn = (entry: Entry): boolean => isOf(entry, live && userOf(live));
  return { own: unsent.filter(isOwn), others: unsent.filter((entry) => !isOwn(entry)) };
}

export interface DayState {
  /** With this user's waiting entries, other than the one that is being corrected. */
  readonly day?: Workday;
  /** When the day was fetched, if it could not be fetched again. */
  readonly staleSince?: string;
  readonly loading: boolean;
}

export function useWorkday(corrected?: string): DayState {
  const live = useStore(service);
  const { kept, failed } = useStore(known);
  const entries = useStore(outbox);
  const user = live && userOf(live);
  const cause = JSON.stringify([live?.status, live?.fleet?.revision, useLanguage()]);
  useEffect(() => {
    if (cause) void refreshDay();
    const timer = setInterval(refreshDay, RETRY_MILLISECONDS);
    return () => clearInterval(timer);
  }, [cause]);
  const day = useMemo(() => {
    const own = entries.filter((entry) => isOf(entry, user) && entry.id !== corrected);
    return kept && withEntries(kept.day, own);
  }, [kept, entries, user, corrected]);
  const isCutOff = Boolean(failed) || live?.status === 'offline';
  return { day, staleSince: isCutOff ? kept?.fetched : undefined, loading: !kept && !isCutOff };
}
