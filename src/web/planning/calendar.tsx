import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { LOCALES } from '../../base/words/locales.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { useFormat, useWords } from '../state/settings.ts';
import type { Job } from '../worker/protocol.ts';
import type { CallState } from '../worker/use-call.ts';
import type { Board, BoardJob } from './board.ts';
import { DayCell, type Handling, JobButton } from './day-cell.tsx';
import { JobDialog } from './job-dialog.tsx';
import { datesShown, dayAfter, daysFrom, lastDayOf, monthOf, nextMonth, previousMonth } from './months.ts';
import { MovePanel } from './move-panel.tsx';
import { obstacleTo } from './obstacles.ts';
import './planning.css';
import { printCard } from './print-card.ts';
import { calendarWords, moveWords } from './ru.ts';
import { type SetPins, useMoves } from './use-moves.ts';

const LONGEST_PLAN = 731;
const MOST_UNPLACED = 60;

export interface CalendarProps {
  readonly call: CallState<Board, Job>;
  /** Without it, the jobs cannot be moved. */
  readonly setPins?: SetPins;
  /** Makes the plan so many days long. Without it, the calendar ends where the plan does. */
  onExtend?(days: number): void;
  onFinish?(id: string): void;
  /** Controls for the calendar's head. */
  readonly children?: ReactNode;
}

function Totals({ totals }: Pick<Board, 'totals'>): ReactNode {
  const words = useWords(calendarWords);
  return (
    <ul className="plan-totals">
      <li>{words.jobs(totals.jobs)}</li>
      {totals.late > 0 && <li className="bad">{words.lateJobs(totals.late)}</li>}
      {totals.load !== null && <li>{words.crewLoad(totals.load)}</li>}
      {totals.cost !== null && totals.cost > 0 && <li>{words.cost(totals.cost)}</li>}
    </ul>
  );
}

function Month({ board, plan, ...props }: CalendarProps & { readonly board: Board; readonly plan: Job }): ReactNode {
  const { call, setPins, onExtend, onFinish, children } = props;
  const [words, moved] = [useWords(calendarWords), useWords(moveWords)];
  const { language } = useFormat();
  const heading = useId();
  const element = useRef<HTMLElement>(null);
  const moves = useMoves(call, setPins);
  const [chosen, setChosen] = useState('');
  const [opened, setOpened] = useState('');
  const [dragged, setDragged] = useState<BoardJob>();

  const [first, last] = [monthOf(board.start), monthOf(board.end)];
  // While the plan is being made longer, its new month is shown already.
  const month = chosen < first ? first : chosen > last && !call.pending ? last : chosen;
  const dates = datesShown(month, board);
  const lengthTo = (month: string): number => daysFrom(board.start, lastDayOf(month));
  const canExtendTo = (month: string): boolean => onExtend !== undefined && lengthTo(month) <= LONGEST_PLAN;
  const hasNext = month < last || canExtendTo(nextMonth(month));
  const extendTo = (month: string): void => {
    // What the last move changed was said of the shorter plan.
    moves.dismiss();
    onExtend?.(lengthTo(month));
  };
  const goOn = (): void => {
    if (!hasNext) return;
    if (month >= last) extendTo(nextMonth(month));
    setChosen(nextMonth(month));
  };

  const made = moves.outcome?.kind === 'refused' ? undefined : moves.outcome;
  const focusOn = (id = ''): void => {
    const own = element.current;
    (own?.querySelector<HTMLElement>(`[data-job="${CSS.escape(id)}"]`) ?? own?.querySelector('h2'))?.focus();
  };
  // A moved job is a new element in another day, and perhaps in another month. The focus follows it there.
  const followed = useRef<Board>(undefined);
  useEffect(() => {
    if (!made?.after || followed.current === made.after) return;
    const date = board.jobs.get(made.id ?? '')?.date;
    if (date && !dates.includes(date)) return setChosen(monthOf(date));
    followed.current = made.after;
    const active = document.activeElement;
    if (active === document.body || active?.matches('.job')) focusOn(made.id);
  });

  const step = (job: BoardJob, by: -1 | 1): void => {
    let date = job.date ? dayAfter(job.date, by) : board.start;
    while (board.days.has(date) && obstacleTo(board, job, date, words)) date = dayAfter(date, by);
    moves.pin(job.id, date);
  };
  // After a drag or a change of view the focus is outside the calendar, so the whole page listens while it is shown.
  useEffect(() => {
    const undoByKey = ({ code, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): void => {
      const isElsewhere = target instanceof Element && target.closest('input, textarea, dialog');
      const isShown = !element.current?.closest('[hidden]');
      if (code === 'KeyZ' && (ctrlKey || metaKey) && !shiftKey && !isElsewhere && isShown && moves.canUndo)
        moves.undo();
    };
    document.addEventListener('keydown', undoByKey);
    return () => document.removeEventListener('keydown', undoByKey);
  });
  const handling: Handling = {
    dragged,
    marked: made?.id,
    open: setOpened,
    moving: setPins && { drag: setDragged, pin: moves.pin, step },
  };
  const jobs = [...board.jobs.values()];
  const unplaced = jobs.filter(({ date }) => date === null);
  const pinned = jobs.filter((job) => job.pinned).length;
  const job = board.jobs.get(opened);
  const isOutdated = call.stale && !call.pending;
  return (
    <section ref={element} className="planner" aria-labelledby={heading} aria-busy={moves.busy}>
      <div className="calendar card">
        <div className="calendar-head">
          <div className="months">
            <IconButton
              icon="right"
              label={words.previous}
              aria-disabled={month === first}
              onClick={() => setChosen(previousMonth(month))}
            />
            <h2 id={heading} tabIndex={-1} aria-live="polite">
              {words.month(month)}
            </h2>
            <IconButton icon="right" label={words.next} aria-disabled={!hasNext} onClick={goOn} />
          </div>
          {!isOutdated && <Totals totals={board.totals} />}
          {children}
        </div>
        {unplaced.length > 0 && (
          <div className="unplaced">
            <p className="note">{words.unplaced(unplaced.length)}</p>
            {unplaced.slice(0, MOST_UNPLACED).map((each) => (
              <JobButton key={each.id} job={each} handling={handling} />
            ))}
          </div>
        )}
        <div className="weekdays" aria-hidden="true">
          {LOCALES[language].weekdays.map((name) => (
            <span key={name}>{name}</span>
          ))}
        </div>
        <ol className="days" aria-labelledby={heading} inert={isOutdated}>
          {dates.map((date, index) => (
            <DayCell
              key={date}
              date={date}
              board={board}
              named={index === 0 || date.endsWith('-01')}
              handling={handling}
            />
          ))}
        </ol>
        <div className="calendar-foot">
          {!dates.some((date) => board.days.get(date)?.jobs.length) && !call.pending && <p>{words.noJobs}</p>}
          {setPins && <p className="note hint">{words.hint}</p>}
          {moves.canUndo && !made && (
            <Button look="quiet" onClick={moves.undo}>
              {moved.undoLast}
            </Button>
          )}
          {setPins && onExtend && pinned > 0 && (
            <Button look="quiet" icon="pin" onClick={moves.freeAll}>
              {words.unpinAll(pinned)}
            </Button>
          )}
          {board.end < lastDayOf(month) && canExtendTo(month) && (
            <Button look="quiet" icon="plus" onClick={() => extendTo(month)}>
              {words.extend(lastDayOf(month))}
            </Button>
          )}
        </div>
      </div>
      <MovePanel
        moves={moves}
        onClose={() => {
          focusOn(made?.id);
          moves.dismiss();
        }}
      />
      {job && (
        <JobDialog
          job={job}
          board={board}
          onPin={setPins && ((date) => moves.pin(job.id, date))}
          onFinish={onFinish && (() => onFinish(job.id))}
          onPrint={() => printCard(plan, job.id)}
          onClose={() => setOpened('')}
        />
      )}
    </section>
  );
}

/** A plan month by month. It keeps the last plan in view while the next is made, or is refused. */
export function Calendar(props: CalendarProps): ReactNode {
  const { value, argument, pending } = props.call;
  if (value && argument) return <Month {...props} board={value} plan={argument} />;
  return pending ? <div className="skeleton" aria-busy="true" /> : props.children;
}
