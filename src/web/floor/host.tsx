import { type ReactNode, useEffect } from 'react';
import { may, quickForm, service, unsentCount } from '../live/service.ts';
import { useStore } from '../state/store.ts';
import { EntryDialog } from './entry-form.tsx';
import { keepSending } from './outbox.ts';
import { forgetDay, refreshDay, useUnsent } from './use-workday.ts';
import './floor.css';

/** Stays on every page of a shared fleet: it runs the outbox, and shows the form that is asked for. */
export default function Host(): ReactNode {
  const live = useStore(service);
  const form = useStore(quickForm);
  const { own, others } = useUnsent();
  const isLocked = live?.status === 'locked' || live?.status === 'refused';
  const unsent = own.length + (isLocked ? others.length : 0);
  const isReady = live?.status === 'live' && may(live, 'mechanic');
  useEffect(keepSending, []);
  useEffect(() => unsentCount.set(unsent), [unsent]);
  useEffect(() => void (isLocked && forgetDay()), [isLocked]);
  useEffect(() => {
    if (!isReady) return;
    // Fetched while there is a network, for when there is none.
    void refreshDay();
    Promise.all([import('./today.tsx'), import('./machine-work.tsx')]).catch(() => undefined);
  }, [isReady]);
  return form && <EntryDialog key={JSON.stringify(form)} form={form} />;
}
