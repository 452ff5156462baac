import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { liveWords } from './ru.ts';
import { may, quickForm, service, unsentCount } from './service.ts';

const FORMS = [
  { kind: 'reading', icon: 'gauge' },
  { kind: 'failure', icon: 'warning' },
  { kind: 'job', icon: 'check' },
] as const;

/** Above the pages of a shared fleet: its forms, and what has not reached the service. A phone has the forms on Today. */
export function LiveBar(): ReactNode {
  const words = useWords(liveWords);
  const live = useStore(service);
  const unsent = useStore(unsentCount);
  const canWrite = may(live, 'mechanic');
  const isOffline = live?.status === 'offline';
  return (
    <div className="live-bar" data-calm={isOffline || unsent > 0 ? undefined : ''}>
      {canWrite &&
        FORMS.map(({ kind, icon }) => (
          <Button key={kind} icon={icon} aria-haspopup="dialog" onClick={() => quickForm.set({ kind })}>
            {words.forms[kind]}
          </Button>
        ))}
      <p className="note" role="status">
        {isOffline ? words.offline : !canWrite && words.readOnly}
      </p>
      {unsent > 0 && (
        <a className="button chip" href="#/fleet/today">
          {words.unsent(unsent)}
        </a>
      )}
    </div>
  );
}
