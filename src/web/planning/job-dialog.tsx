import { type ReactNode, useState } from 'react';
import { groupBy } from '../../base/group-by.ts';
import { parseIso, weekdayOf } from '../../base/wall-clock.ts';
import { LOCALES } from '../../base/words/locales.ts';
import type { PlanDay } from '../../tasks/plan/for-shells.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { useFormat, useWords } from '../state/settings.ts';
import type { Board, BoardJob } from './board.ts';
import { monthOf } from './months.ts';
import { obstacleTo } from './obstacles.ts';
import { calendarWords } from './ru.ts';

interface JobDialogProps {
  readonly job: BoardJob;
  readonly board: Board;
  onPin?(date: string | null): void;
  onFinish?(): void;
  onPrint(): void;
  onClose(): void;
}

function Facts({ job }: { readonly job: BoardJob }): ReactNode {
  const f = useFormat();
  const words = useWords(calendarWords);
  const { date, due, labour, trade, cost, revised, waitsUntil } = job;
  const facts = [
    [words.facts.date, [date && f.date(date), job.flags].filter(Boolean).join(', ')],
    [words.facts.due, [due && f.date(due), job.reason].filter(Boolean).join(', ')],
    [words.facts.issued, revised && [revised.from && f.date(revised.from), revised.because].filter(Boolean).join('; ')],
    [words.facts.labour, [labour !== null && words.hours(labour), trade].filter(Boolean).join(', ')],
    [words.facts.parts, job.parts],
    [words.facts.arrive, waitsUntil && f.date(waitsUntil)],
    [words.facts.cost, cost !== null && f.money(cost)],
  ] as const;
  return (
    <dl className="job-facts">
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

/** A job's particulars. What dragging does with a mouse, it does by keyboard and by touch. */
export function JobDialog({ job, board, onPin, onFinish, onPrint, onClose }: JobDialogProps): ReactNode {
  const words = useWords(calendarWords);
  const f = useFormat();
  const [chosen, setChosen] = useState(job.date ?? board.start);
  const obstacle = obstacleTo(board, job, chosen, words);
  const closing = (action: () => void) => (): void => {
    action();
    onClose();
  };
  const labelOf = ({ date, labour, capacity }: PlanDay): string => {
    const note = obstacleTo(board, job, date, words)?.brief ?? (labour > 0 && words.load(labour, capacity));
    const weekday = LOCALES[f.language].weekdays[weekdayOf(parseIso(date)) - 1];
    return [`${weekday} ${f.date(date)}`, note].filter(Boolean).join(' · ');
  };
  const isLate = job.due !== null && chosen > job.due && chosen !== job.date;
  return (
    <Dialog title={job.title} onClose={onClose}>
      <Facts job={job} />
      {onPin && (
        <form className="job-move" action={closing(() => onPin(chosen))}>
          <label className="stacked">
            {words.day}
            <select value={chosen} aria-invalid={obstacle !== null} onChange={({ target }) => setChosen(target.value)}>
              {groupBy(board.days.values(), ({ date }) => [monthOf(date)]).map((days) => (
                <optgroup key={days[0].date} label={words.month(monthOf(days[0].date))}>
                  {days.map((day) => (
                    <option key={day.date} value={day.date}>
                      {labelOf(day)}
                    </option>
                  ))}
                </optgroup>
              ))}
            </select>
          </label>
          <p className={obstacle ? 'callout bad' : isLate ? 'callout warning' : 'note'} aria-live="polite">
            {obstacle?.text ?? (isLate && job.due ? words.afterDue(job.due) : words.pinHelp)}
          </p>
          <div className="buttons">
            <Button
              type="submit"
              look="primary"
              icon="pin"
              disabled={obstacle !== null || (job.pinned && chosen === job.date)}
            >
              {chosen === job.date ? words.pin : words.move}
            </Button>
            {job.pinned && <Button onClick={closing(() => onPin(null))}>{words.unpin}</Button>}
          </div>
        </form>
      )}
      <div className="buttons">
        <Button icon="print" disabled={job.date === null} onClick={onPrint}>
          {words.printCard}
        </Button>
        {onFinish && (
          <Button icon="check" onClick={closing(onFinish)}>
            {words.markDone}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
