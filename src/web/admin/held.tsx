import { type ReactNode, useState } from 'react';
import type { Workday } from '../../base/workday.ts';
import { Button } from '../controls/button.tsx';
import { gaugeName } from '../floor/doubts.ts';
import { sameGauge, sameName } from '../floor/entry.ts';
import { numberIn } from '../floor/read-form.ts';
import { floorWords } from '../floor/ru.ts';
import { useWorkday } from '../floor/use-workday.ts';
import { ask, useAsk } from '../live/ask.ts';
import { may, service } from '../live/service.ts';
import { PageHead } from '../pages/page-parts.tsx';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import { reportFailure, toast, useStore } from '../state/store.ts';
import { ActionDialog, Answered, Line, Lines } from './parts.tsx';
import { adminWords } from './ru.ts';

interface Held {
  readonly rowId: number;
  readonly machine: string;
  readonly at: string;
  readonly component?: string;
  readonly parameter?: string;
  readonly meter?: number;
  readonly value?: number;
  readonly reason: 'backwards' | 'too-fast' | 'outlier';
}

const MOST_SHOWN = 200;

function useDescribed(): (held: Held) => { title: string; last?: string } {
  const words = useWords(floorWords);
  const f = useFormat();
  const { machines = [], units }: Partial<Workday> = useWorkday().day ?? {};
  return ({ machine: name, component = null, parameter = null, meter, value, reason }) => {
    const machine = machines.find((each) => sameName(each.name, name));
    const isMeter = reason !== 'outlier';
    const gauge = { component, parameter };
    const last = isMeter ? machine?.meter : machine?.gauges.find((each) => sameGauge(each, gauge))?.last;
    const unit = units?.[isMeter ? 'meter' : 'value'] ?? null;
    return {
      title: `${[name, gaugeName(gauge)].filter(Boolean).join(', ')}: ${f.exact((isMeter ? meter : value) ?? null, unit)}`,
      last: last ? words.last(last, unit) : undefined,
    };
  };
}

export function HeldReadings(): ReactNode {
  const words = useWords(adminWords);
  const { faults, correct } = useWords(floorWords);
  const [f, language] = [useFormat(), useLanguage()];
  const live = useStore(service);
  const asked = useAsk<{ readings: Held[] }>('readings/held');
  const described = useDescribed();
  const [corrected, setCorrected] = useState<Held | null>(null);

  const change = async (path: string, method: 'POST' | 'PATCH' | 'DELETE', text: string, body?: object) => {
    const { revision } = await ask<{ revision: number }>(`readings/${path}`, { method, body });
    const undo = (): void => void ask(`changes/${revision}/undo`, { method: 'POST' }).catch(reportFailure);
    // A correction to the same value makes no change, and then the revision is someone else's.
    toast.set({ text, undo: method === 'PATCH' ? undefined : undo });
    asked.reload();
  };
  const save = async ({ rowId, reason }: Held, text: string): Promise<void> => {
    const number = numberIn(text, language);
    if (Number.isNaN(number)) throw new Error(faults.notNumber(text));
    await change(String(rowId), 'PATCH', words.readingCorrected, {
      [reason === 'outlier' ? 'value' : 'meter']: number,
    });
  };
  const lineOf = (held: Held): ReactNode => {
    const { title, last } = described(held);
    const button = (text: string, action: () => unknown): ReactNode => (
      <Button aria-label={`${text}: ${title}`} onClick={() => Promise.resolve(action()).catch(reportFailure)}>
        {text}
      </Button>
    );
    return (
      <Line key={held.rowId} tone="warning" title={title} facts={[f.date(held.at), words.reasons[held.reason], last]}>
        {may(live, 'mechanic') && button(correct, () => setCorrected(held))}
        {may(live, 'planner') && button(words.confirm, () => change(`${held.rowId}/confirm`, 'POST', words.confirmed))}
        {may(live, 'planner') && button(words.remove, () => change(String(held.rowId), 'DELETE', words.readingRemoved))}
      </Line>
    );
  };
  return (
    <div className="admin">
      <PageHead title={words.held} subtitle={words.heldHelp} />
      <div className="stack">
        <Answered asked={asked}>
          {({ readings }) => (
            <>
              <Lines empty={words.noHeld}>{readings.slice(-MOST_SHOWN).reverse().map(lineOf)}</Lines>
              {readings.length > MOST_SHOWN && <p className="note">{words.newestOf(MOST_SHOWN, readings.length)}</p>}
            </>
          )}
        </Answered>
      </div>
      {corrected && (
        <ActionDialog
          title={described(corrected).title}
          action={words.save}
          onSubmit={(field) => save(corrected, field('value'))}
          onClose={() => setCorrected(null)}
        >
          <label className="stacked">
            {words.rightValue}
            <input name="value" inputMode="decimal" autoComplete="off" required />
            <span className="note">{described(corrected).last}</span>
          </label>
        </ActionDialog>
      )}
    </div>
  );
}
