import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { ask, Refused, useAsk } from '../live/ask.ts';
import { PageHead } from '../pages/page-parts.tsx';
import { useWords } from '../state/settings.ts';
import { Answered, Line, Lines, useTime } from './parts.tsx';
import { adminWords } from './ru.ts';

interface Outcome {
  readonly destination: string;
  readonly error: string | null;
}

interface Delivery extends Outcome, Readonly<Record<'ended' | 'sent' | 'due', string | null>> {
  readonly id: string;
  readonly alert: { readonly message: string };
  readonly raised: string;
  readonly attempts: number;
}

export function Deliveries(): ReactNode {
  const words = useWords(adminWords);
  const time = useTime();
  const asked = useAsk<{ deliveries: Delivery[] }>('alerts/deliveries');
  const [trial, setTrial] = useState<{ busy?: boolean; results?: Outcome[]; error?: string }>({});
  const test = (): void => {
    if (trial.busy) return;
    setTrial({ busy: true });
    ask<{ results: Outcome[] }>('alerts/test', { method: 'POST' }).then(setTrial, (error: Error) => {
      const isUnset = error instanceof Refused && error.problem?.code === 'alerts-without-destination';
      setTrial({ error: isUnset ? words.noDestination : error.message });
    });
  };
  const stateOf = ({ sent, ended, due }: Delivery): string =>
    sent ? words.sent(time(sent)) : due && !ended ? words.nextTry(time(due)) : words.ended;
  return (
    <div className="admin">
      <PageHead title={words.deliveries} subtitle={words.deliveriesHelp}>
        <Button icon="renew" onClick={asked.reload}>
          {words.refresh}
        </Button>
        <Button look="primary" aria-busy={trial.busy} onClick={test}>
          {words.sendTest}
        </Button>
      </PageHead>
      <div className="stack">
        <div className="stack outcomes" role="status">
          {trial.error && <p className="callout warning">{trial.error}</p>}
          {trial.results?.map(({ destination, error }) => (
            <p key={destination} className={error ? 'callout bad' : 'callout good'}>
              {error ? words.testFailed(destination, error) : words.testSent(destination)}
            </p>
          ))}
        </div>
        <Answered asked={asked}>
          {({ deliveries }) => (
            <Lines empty={words.noDeliveries}>
              {deliveries.map((each) => (
                <Line
                  key={each.id}
                  title={each.alert.message}
                  badge={each.destination}
                  tone={each.sent || each.ended ? 'neutral' : each.error ? 'bad' : 'warning'}
                  facts={[
                    stateOf(each),
                    words.raised(time(each.raised)),
                    !each.sent && each.error && words.attempts(each.attempts, each.error),
                  ]}
                />
              ))}
            </Lines>
          )}
        </Answered>
      </div>
    </div>
  );
}
