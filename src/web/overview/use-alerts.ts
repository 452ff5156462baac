import { useEffect, useState } from 'react';
import { request } from '../live/request.ts';
import { service } from '../live/service.ts';
import { useLanguage } from '../state/settings.ts';
import { useStore } from '../state/store.ts';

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
  const language = useLanguage();
  const { address, token = '', fleet, status } = useStore(service) ?? {};
  const revision = fleet?.revision;
  const [answer, setAnswer] = useState<Alerts>({});
  useEffect(() => {
    if (address === undefined || revision === undefined) return;
    let wanted = true;
    const ask = async (): Promise<void> => {
      try {
        const { alerts } = await (await request({ address, token }, `alerts?kind=all&lang=${language}`)).json();
        if (wanted) setAnswer({ alerts });
      } catch (error) {
        if (wanted) setAnswer(({ alerts }) => ({ alerts, error: error as Error }));
      }
    };
    void ask();
    const timer = setInterval(ask, ASK_EVERY);
    return () => {
      wanted = false;
      clearInterval(timer);
    };
  }, [address, token, revision, status, language]);
  return address === undefined ? null : answer;
}
