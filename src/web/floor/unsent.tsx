import type { ReactNode } from 'react';
import { roleName } from '../../base/words/role-names.ts';
import { Button } from '../controls/button.tsx';
import { connect, quickForm } from '../live/service.ts';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import { reportFailure } from '../state/store.ts';
import { Card, WorkList } from './cards.tsx';
import { gaugeName } from './doubts.ts';
import type { Entry } from './entry.ts';
import { discard, flush, sendAgain } from './outbox.ts';
import { floorWords } from './ru.ts';
import { useUnsent } from './use-workday.ts';

function EntryCard({ entry }: { readonly entry: Entry }): ReactNode {
  const words = useWords(floorWords);
  const [f, language] = [useFormat(), useLanguage()];
  const { id, kind, machine, at, cells, measured, job, refusal } = entry;
  const written = Object.entries(cells).map(([role, value = '']) =>
    typeof value === 'number'
      ? `${roleName(role, language)} ${f.exact(value)}`
      : role === 'end'
        ? f.date(value)
        : value,
  );
  const said = [job?.title, ...written, ...measured.map((each) => `${gaugeName(each)} ${f.exact(each.value)}`)];
  // A waiting entry may have arrived already, with only its answer lost, so it can be neither changed nor taken back.
  const buttons = (title: string): ReactNode => (
    <>
      {kind !== 'repair' && (
        <Button look="primary" aria-describedby={title} onClick={() => quickForm.set({ kind, entry: id })}>
          {words.correct}
        </Button>
      )}
      <Button aria-describedby={title} onClick={() => sendAgain(entry).catch(reportFailure)}>
        {words.sendAgain}
      </Button>
      <Button look="quiet" aria-describedby={title} onClick={() => discard(entry).catch(reportFailure)}>
        {words.discard}
      </Button>
    </>
  );
  return (
    <Card
      tone={refusal ? 'bad' : 'warning'}
      machine={machine}
      title={words.kinds[kind]}
      mark={refusal ? words.refused : words.waiting}
      facts={[f.date(at), ...said]}
      buttons={refusal ? buttons : undefined}
    >
      {refusal && <p>{refusal}</p>}
    </Card>
  );
}

/** The entries that the service does not have: those that wait for it, and those that it refused. */
export function Unsent(): ReactNode {
  const words = useWords(floorWords);
  const { own, others } = useUnsent();
  const sendNow = own.some(({ refusal }) => !refusal) && (
    <Button look="quiet" icon="renew" onClick={() => void Promise.all([connect(), flush()])}>
      {words.sendNow}
    </Button>
  );
  return (
    <>
      <WorkList title={words.outbox} action={sendNow}>
        {own.map((entry) => (
          <EntryCard key={entry.id} entry={entry} />
        ))}
      </WorkList>
      {others.length > 0 && (
        <p className="callout warning">
          {words.ofOthers(others.length, [...new Set(others.map(({ owner }) => owner))])}
        </p>
      )}
    </>
  );
}
