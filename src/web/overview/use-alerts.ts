import { useEffect, useEffectEvent } from 'react';
import { useAsk } from '../live/ask.ts';
import { service } from '../live/service.ts';

/** An alert of the live service, as far as a page reads it. */
export interface Alert {
  readonly kind: 'down' | 'wear' | 'overdue' | 'stock' | 'silent' | 'held';
  readonly message: string;
  readonly machine?: string;
  readonly component?: string | null;
  readonly state?: string;
  readonly rowId?: number;
}

export interface Alerts {
  readonly alerts?: readonly Alert[];
  readonly error?: Error;
}

/** A machine falls silent, and a job becomes overdue, without any change to the data. */
const ASK_EVERY = 300_000;

/** The alerts of every kind that stand now; `null` for a fleet of files. After a failure the last ones stay. */
export function useAlerts(): Alerts | null {
  const { value, error, reload } = useAsk<{ alerts: Alert[] }>('alerts?kind=all');
  const askAgain = useEffectEvent(reload);
  useEffect(() => {
    const timer = setInterval(askAgain, ASK_EVERY);
    return () => clearInterval(timer);
  }, []);
  return service.get() && { alerts: value?.alerts, error };
}
