import { DAY, HOUR } from '../../base/wall-clock.ts';
import type { PlanDay } from '../../tasks/plan/for-shells.ts';
import type { Board, BoardJob } from './board.ts';
import type { CalendarWords } from './ru.ts';

/** Why a job cannot start on a day: in a word or two for the day's cell, and as a sentence. */
export interface Obstacle {
  readonly brief: string;
  readonly text: string;
}

export function obstacleTo(board: Board, job: BoardJob, date: string, words: CalendarWords): Obstacle | null {
  const day = board.days.get(date);
  if (!day) return { brief: '', text: words.outside(date, board.start, board.end) };
  if (day.closed) return { brief: words.closed, text: words.closedOn(date) };
  const busy = board.busy.find(({ machine, from, until }) => machine === job.machine && from <= date && date <= until);
  if (busy) return { brief: words.busy, text: words.busyFrom(job.machine, busy.from, busy.until) };
  const away = day.trades.find(({ trade, capacity }) => trade === job.trade && capacity === 0);
  return away ? { brief: words.noCrew, text: words.noCrewOn(away.trade, date) } : null;
}

/** The limit that a day's work exceeds, as only pinned and frozen jobs can. */
export function overloadOf(day: PlanDay, words: CalendarWords): string | null {
  const [over] = [...day.trades, { ...day, trade: null }].filter(
    ({ labour, capacity }) => capacity !== null && labour > capacity,
  );
  if (over) return words.overHours(day.date, over.trade, over.labour, over.capacity ?? 0);
  return day.bays !== null && day.machines > day.bays ? words.overBays(day.date, day.machines, day.bays) : null;
}

/** A long job cannot pause for a window. Pinned too near one, it gets a single day, which cannot hold it. */
export function isSqueezed(board: Board, id: string): boolean {
  const job = board.jobs.get(id);
  const day = board.days.get(job?.date ?? '');
  if (!job || !day || job.lastDate !== job.date) return false;
  const { capacity } = day.trades.find(({ trade }) => trade === job.trade) ?? day;
  return (job.duration ?? 0) > DAY / HOUR || (job.labour ?? 0) > (capacity ?? Infinity);
}
