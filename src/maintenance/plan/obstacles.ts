import { groupBy } from '../../base/group-by.ts';
import type { Notice } from '../../base/notice.ts';
import type { WorkCalendar } from './calendar.ts';
import { isOverdue } from './due.ts';
import type { Job, JobContext, PlacedJob } from './jobs.ts';
import { placeAlone, SLACK } from './placement.ts';
import type { PlanDay, PlannedJob } from './result.ts';
import type { Workshop } from './workshop.ts';

type Limit = Extract<Notice, { code: 'plan-limits-conflict' }>['limits'][number];

/** Whether the job could be on time, or with `atAll` find any place, if it had this calendar to itself. */
function fits(job: Job, calendar: WorkCalendar, until: number, atAll: boolean): boolean {
  const alone = placeAlone(job, calendar, until);
  return alone !== null && (atAll || alone.last <= job.deadline);
}

/** The limits that keep the job from being on time although no other job is in its way. */
function limitsAgainst(job: Job, { workshop, until }: JobContext, atAll: boolean): Limit[] {
  const { work, calendar, waitsUntil } = job;
  const crew = workshop.calendarOf(null, work.trade);
  const holds = (without: Partial<Job>, days: WorkCalendar): boolean =>
    fits({ ...job, ...without }, days, until, atAll);
  const atOnce = waitsUntil > 0 && job.earliest === waitsUntil ? { earliest: 0 } : {};
  if (holds({}, calendar)) return [];
  const alone: Record<Limit, boolean> = {
    parts: holds(atOnce, calendar),
    window: holds({}, crew),
    trade: holds(atOnce, workshop.calendar) && !holds(atOnce, crew),
    calendar: false,
  };
  const single = (['parts', 'window', 'trade'] as const).filter((limit) => alone[limit]);
  // A window with no working day in it is as much the calendar's fault.
  const hasWindow = calendar.busy?.subarray(job.earliest, Math.min(until, job.deadline + 1)).includes(0);
  if (single.length > 0)
    return alone.window && hasWindow ? [...single, crew === workshop.calendar ? 'calendar' : 'trade'] : single;
  return holds(atOnce, crew) ? ['parts', 'window'] : ['calendar'];
}

/** Says of each placed job why it is late. `days` are the plan's. */
export function lateReasons(
  context: JobContext,
  days: readonly PlanDay[],
): (placed: PlacedJob) => PlannedJob['lateBecause'] {
  const hasHours = ({ labour, work }: Job, { capacity, labour: taken, trades }: PlanDay): boolean => {
    const own = trades[context.workshop.tradeOf(work.trade)] ?? { capacity, labour: taken };
    return Math.min((capacity ?? Infinity) - taken, (own.capacity ?? Infinity) - own.labour) >= labour - SLACK;
  };
  return ({ job, placement }) => {
    if (placement && placement.last <= job.deadline) return null;
    if (job.pinned && !job.frozen) return 'pinned';
    if (job.waitsUntil > (placement ? job.deadline : context.until - 1)) return 'parts';
    const [limit] = limitsAgainst(job, context, placement === null);
    if (limit === 'parts' || limit === 'window') return limit;
    if (placement && isOverdue(job.due)) return 'overdue';
    if (limit) return 'calendar';
    // The freeze is to blame only for a job that could be on time without it.
    if (job.frozen) return 'frozen';
    const inTime = days.slice(job.earliest, Math.max(job.earliest, Math.min(job.deadline, days.length)) + 1);
    const lacksBay = (day: PlanDay, i: number): boolean =>
      day.machines >= (day.bays ?? Infinity) && job.calendar.capacity[job.earliest + i] > 0 && hasHours(job, day);
    return inTime.some(lacksBay) ? 'bays' : 'labour';
  };
}

/** Names the limits that contradict a due date or a pin. Too few working days alone is a finding of its own. */
export function conflictWarnings(placed: readonly PlacedJob[], context: JobContext): Notice[] {
  const conflicts = placed.flatMap(({ job, placement }) => {
    if (job.pinned) {
      const isBusy = job.pinned.loads.some(([day]) => job.calendar.busy?.[day]);
      const limits: Limit[] = [];
      if (job.waitsUntil > job.pinned.first) limits.push('parts');
      if (isBusy) limits.push('window');
      return limits.length > 0 ? { id: job.id, against: 'pin' as const, limits } : [];
    }
    if (placement && (placement.last <= job.deadline || isOverdue(job.due))) return [];
    const limits = limitsAgainst(job, context, placement === null);
    const isNamed = limits.includes('window') || limits.includes('trade');
    return isNamed ? { id: job.id, against: 'due' as const, limits } : [];
  });
  return groupBy(conflicts, ({ against, limits }) => [against, limits.join()]).map((alike) => ({
    code: 'plan-limits-conflict',
    jobs: alike.map(({ id }) => id),
    against: alike[0].against,
    limits: alike[0].limits,
  }));
}

/** Trades that jobs ask for and the calendar does not name. */
export function unknownTrades(placed: readonly PlacedJob[], { trades, tradeOf }: Workshop): Notice[] {
  const asked = new Set(placed.flatMap(({ job }) => job.work.trade || []));
  const unknown = [...asked].filter((trade) => tradeOf(trade) < 0);
  return trades.length > 0 && unknown.length > 0 ? [{ code: 'plan-trade-unknown', trades: unknown }] : [];
}
