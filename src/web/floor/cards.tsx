import { type ReactNode, useId, useState } from 'react';
import type { OpenFailure, WorkdayJob } from '../../base/workday.ts';
import { Button } from '../controls/button.tsx';
import { FormButtons } from '../live/machine-actions.tsx';
import { may, quickForm, service } from '../live/service.ts';
import { addressOf } from '../state/route.ts';
import { useFormat, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { nowIn } from './entry.ts';
import { jobTitle } from './entry-form.tsx';
import { submit } from './outbox.ts';
import { floorWords } from './ru.ts';

const AT_ONCE = 30;

export const machineAddress = (machine: string): string => addressOf('fleet/work', { machine });

const useMayEnter = (): boolean => may(useStore(service), 'mechanic');

/** A titled list, or nothing if it is empty. */
export function WorkList({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode[];
}): ReactNode {
  const words = useWords(floorWords);
  const heading = useId();
  const [shown, setShown] = useState(AT_ONCE);
  if (children.length === 0) return null;
  return (
    <section className="work-list" aria-labelledby={heading}>
      <header>
        <h2 id={heading}>{title}</h2>
        <span className="badge">{children.length}</span>
        {action}
      </header>
      <ul className="card">{children.slice(0, shown)}</ul>
      {children.length > shown && (
        <Button onClick={() => setShown(shown + AT_ONCE)}>
          {words.showMore(Math.min(AT_ONCE, children.length - shown))}
        </Button>
      )}
    </section>
  );
}

interface CardProps {
  readonly tone: 'neutral' | 'warning' | 'bad';
  readonly machine: string;
  readonly title: string;
  readonly mark?: string | false;
  readonly facts: readonly (string | null | undefined | false)[];
  /** Gets the id of the card's title, since every card has buttons of the same names. */
  readonly buttons?: (describedBy: string) => ReactNode;
  readonly children?: ReactNode;
}

export function Card({ tone, machine, title, mark, facts, buttons, children }: CardProps): ReactNode {
  const id = useId();
  return (
    <li className={`work-card ${tone}`}>
      <div>
        <h3 id={id}>
          {machine && <a href={machineAddress(machine)}>{machine}</a>} {title}
        </h3>
        <p className="facts">
          {mark && <span className="mark">{mark}</span>}
          {facts.filter(Boolean).join(' · ')}
        </p>
        {children}
      </div>
      {buttons && <div className="buttons">{buttons(id)}</div>}
    </li>
  );
}

export function JobCard({ job, today }: { readonly job: WorkdayJob; readonly today: string }): ReactNode {
  const words = useWords(floorWords);
  const f = useFormat();
  const mayEnter = useMayEnter();
  const { id, machine, date, labour, trade, parts, checklist } = job;
  const isLate = job.overdue || (date !== null && date < today);
  const done = (title: string): ReactNode => (
    <Button
      look={date !== null && date <= today ? 'primary' : 'plain'}
      icon="check"
      aria-describedby={title}
      onClick={() => quickForm.set({ kind: 'job', job: id })}
    >
      {words.done}
    </Button>
  );
  return (
    <Card
      tone={isLate ? 'warning' : 'neutral'}
      machine={machine}
      title={jobTitle(job)}
      mark={isLate && words.overdue}
      facts={[date ? date !== today && f.date(date) : words.unplaced, labour !== null && words.labourOf(labour), trade]}
      buttons={mayEnter ? done : undefined}
    >
      {parts && <p className="facts">{words.partsOf(parts)}</p>}
      {checklist.length > 0 && (
        <details>
          <summary>{words.checklist}</summary>
          <ol>
            {[...new Set(checklist)].map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
        </details>
      )}
    </Card>
  );
}

export function FailureCard({ failure, zone }: { readonly failure: OpenFailure; readonly zone: string }): ReactNode {
  const words = useWords(floorWords);
  const mayEnter = useMayEnter();
  const { rowId, machine, component, mode, description, start, state, assignee } = failure;
  const take = (): void => void submit({ kind: 'repair', machine, at: nowIn(zone), cells: {}, measured: [], failure });
  const buttons = (title: string): ReactNode => (
    <>
      {state === 'reported' && (
        <Button aria-describedby={title} onClick={take}>
          {words.take}
        </Button>
      )}
      <Button
        look="primary"
        icon="check"
        aria-describedby={title}
        onClick={() => quickForm.set({ kind: 'close', failure })}
      >
        {words.close}
      </Button>
    </>
  );
  return (
    <Card
      tone="bad"
      machine={machine}
      title={[component, mode].filter(Boolean).join(': ')}
      mark={state === 'reported' ? words.reported : words.underRepair}
      facts={[words.since(start), assignee, !rowId && words.waiting]}
      buttons={mayEnter ? buttons : undefined}
    >
      {description && <p>{description}</p>}
    </Card>
  );
}

export const failureKey = ({ machine, start, component, rowId }: OpenFailure): string =>
  JSON.stringify([machine, start, component, rowId]);

/** The two things that a mechanic enters without a job. */
export function EntryButtons({ machine }: { readonly machine?: string }): ReactNode {
  if (!useMayEnter()) return null;
  return (
    <div className="entry-buttons">
      <FormButtons machine={machine} />
    </div>
  );
}
