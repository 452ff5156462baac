import { DAY, type Moment } from '../../base/wall-clock.ts';
import type { Usage } from '../../maintenance/plan/asset.ts';
import { countUpTo } from '../../numerics/sort.ts';
import { type OperatingClock, operatingTimeAt } from '../observation/operating-clock.ts';

export const DEFAULT_USAGE_DAYS = 28;
/** The range of usage is taken over so many stretches of a week or more. */
const STRETCHES = 8;
const WEEK = 7 * DAY;

/** The last moment, not after `until`, at which the clock was read. Hours up are known at any moment. */
export function lastRead({ source, moments }: OperatingClock, until: Moment): Moment {
  return source === 'meter' ? moments[Math.max(1, countUpTo(moments, until) - 1)] : until;
}

/**
 * The likeliest usage is the clock's advance a day over the last `days` up to its last reading. The lowest and highest
 * are those of recent stretches between readings, each at least a week long so that weekends do not count as idling.
 */
export function recentUsage(clock: OperatingClock, until: Moment, days: number): Usage {
  const { moments } = clock;
  const last = lastRead(clock, until);
  const rate = (from: Moment, to: Moment): number =>
    to > from
      ? ((operatingTimeAt(clock, to) - operatingTimeAt(clock, from)) * DAY) / (to - from)
      : clock.rateAfter * DAY;
  const likeliest = rate(Math.max(moments[0], last - days * DAY), last);
  const rates = [likeliest];
  for (let to = last; rates.length <= STRETCHES && to - WEEK >= moments[0]; ) {
    const from = clock.source === 'meter' ? moments[countUpTo(moments, to - WEEK) - 1] : to - WEEK;
    rates.push(rate(from, to));
    to = from;
  }
  rates.sort((a, b) => a - b);
  // One week in the workshop says nothing about how slowly the machine works.
  const lowest = Math.min(likeliest, rates[rates.length > STRETCHES / 2 ? 1 : 0]);
  return { lowest, likeliest, highest: rates[rates.length - 1] };
}
