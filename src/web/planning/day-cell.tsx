import { type DragEvent, type KeyboardEvent, type ReactNode, useState } from 'react';
import { parseIso, weekdayOf } from '../../base/wall-clock.ts';
import { LOCALES } from '../../base/words/locales.ts';
import { Icon } from '../controls/icon.tsx';
import { useFormat, useWords } from '../state/settings.ts';
import type { Board, BoardJob } from './board.ts';
import { daysFrom } from './months.ts';
import { obstacleTo, overloadOf } from './obstacles.ts';
import { calendarWords } from './ru.ts';

const JOB_TYPE = 'application/x-bathtub-job';
const FIRST_JOBS = 5;
const MORE_JOBS = 50;
const STEPS: Readonly<Record<string, -1 | 1 | undefined>> = { ArrowLeft: -1, ArrowRight: 1 };

/** What can be done with the jobs of a calendar. Without `moving`, they can only be opened. */
export interface Handling {
  readonly dragged?: BoardJob;
  /** The job that was moved last, which is shown even on a crowded day. */
  readonly marked?: string;
  open(id: string): void;
  readonly moving?: {
    drag(job: BoardJob | undefined): void;
    pin(id: string, date: string): void;
    /** To the nearest earlier or later day that is open to it. */
    step(job: BoardJob, by: -1 | 1): void;
  };
}

export function JobButton({ job, date, handling }: { job: BoardJob; date?: string; handling: Handling }): ReactNode {
  const words = useWords(calendarWords);
  const { moving, marked, open } = handling;
  const goesOn = date !== undefined && date !== job.date;
  const step = (event: KeyboardEvent): void => {
    const by = event.shiftKey && STEPS[event.key];
    if (!by || !moving) return;
    event.preventDefault();
    moving.step(job, by);
  };
  return (
    <button
      type="button"
      className={`job ${job.tone ?? 'neutral'}${goesOn ? ' continued' : ''}${marked === job.id ? ' marked' : ''}`}
      data-job={job.id}
      title={job.flags || undefined}
      aria-haspopup="dialog"
      draggable={moving !== undefined}
      onDragStart={({ dataTransfer }) => {
        dataTransfer.setData(JOB_TYPE, job.id);
        // The days then show why they are barred. A browser ends a drag if its element shifts as it starts.
        setTimeout(() => moving?.drag(job));
      }}
      onDragEnd={() => moving?.drag(undefined)}
      onKeyDown={step}
      onClick={() => open(job.id)}
    >
      <span>
        <b>{job.machine}</b> {job.work}
      </span>
      {job.tone === 'bad' && <Icon name="stop" />}
      {job.revised && !job.pinned && <Icon name="arrow" />}
      {job.pinned && <Icon name="pin" />}
      <span className="unseen">
        {[job.tone === 'bad' && words.late, goesOn && words.continued, job.pinned && words.pinned]
          .filter(Boolean)
          .join(' ')}
      </span>
    </button>
  );
}

interface DayProps {
  readonly date: string;
  readonly board: Board;
  /** It is the first of the calendar, or of its month. */
  readonly named: boolean;
  readonly handling: Handling;
}

export function DayCell({ date, board, named, handling }: DayProps): ReactNode {
  const f = useFormat();
  const words = useWords(calendarWords);
  const [limit, setLimit] = useState(FIRST_JOBS);
  const [hovered, setHovered] = useState(false);
  const { dragged, marked, moving } = handling;
  const { months, weekdays } = LOCALES[f.language];
  const day = board.days.get(date);
  const jobs = day?.jobs.flatMap((id) => board.jobs.get(id) ?? []) ?? [];
  const shown = jobs.filter(({ id }, index) => index < limit || id === marked);
  const obstacle = dragged && obstacleTo(board, dragged, date, words);
  const overload = day && overloadOf(day, words);
  const frozen = day && !day.closed && daysFrom(board.start, date) <= (board.revision?.freeze ?? 0);
  const load = day && jobs.length > 0 && day.labour > 0 ? words.load(day.labour, day.capacity) : '';
  const hover = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes(JOB_TYPE)) return;
    // A closed day takes the drop too, so that it can say why the job stays where it is.
    event.preventDefault();
    setHovered(true);
  };
  const drop = ({ dataTransfer }: DragEvent): void => {
    setHovered(false);
    moving?.drag(undefined);
    const job = board.jobs.get(dataTransfer.getData(JOB_TYPE));
    if (job && job.date !== date) moving?.pin(job.id, date);
  };
  const looks = { outside: !day, closed: day?.closed, barred: obstacle, free: jobs.length === 0, overload, hovered };
  return (
    <li
      className={['day', ...Object.entries(looks).flatMap(([look, holds]) => (holds ? look : []))].join(' ')}
      data-date={date}
      aria-label={f.date(date)}
      onDragOver={hover}
      onDragLeave={() => setHovered(false)}
      onDrop={drop}
    >
      <p>
        <time dateTime={date}>
          <span className="listed">{weekdays[weekdayOf(parseIso(date)) - 1]} </span>
          {Number(date.slice(8))}
          <span className={named ? undefined : 'listed'}> {months[Number(date.slice(5, 7)) - 1]}</span>
        </time>
        {frozen && (
          <span className="frozen" role="img" title={words.frozenDay} aria-label={words.frozenDay}>
            <Icon name="lock" />
          </span>
        )}
        <span className="day-note" title={overload ?? undefined}>
          {overload && <Icon name="warning" />}
          {obstacle?.brief || load || (day?.closed && words.closed)}
          {overload && <span className="unseen">{overload}</span>}
        </span>
      </p>
      {shown.map((job) => (
        <JobButton key={job.id} job={job} date={date} handling={handling} />
      ))}
      {jobs.length > shown.length && (
        <button type="button" className="link" onClick={() => setLimit(limit + MORE_JOBS)}>
          {words.more(jobs.length - shown.length)}
        </button>
      )}
    </li>
  );
}
