import { DAY } from '../../base/wall-clock.ts';
import { median } from '../../numerics/sort.ts';
import { dispersionOf } from '../../repairable/trend.ts';
import type { EventLog } from '../input/event-log.ts';
import type { Span } from './stops.ts';

export type Edge = keyof Span;

export const EDGES = ['from', 'to'] as const;

/** The gaps next to an edge that show the pace of records there. */
const NEAR_GAPS = 20;
/** The outermost gaps are the ones in question, so they say nothing of how records usually scatter. */
const OUTER_GAPS = 3;
/** The chance allowed of cutting the window of any machine that was there all the time. */
const FALSE_CUT = 0.01;
/** A silence means little unless a typical machine would have had so many records in it. */
const TYPICAL_RECORDS = 3;

/** The days on which the given moments, which are ascending, fall. */
export function distinctDays(count: number, momentOf: (index: number) => number): Float64Array {
  const days = new Float64Array(count);
  let filled = 0;
  for (let index = 0; index < count; index++) {
    const day = Math.floor(momentOf(index) / DAY);
    if (filled === 0 || day > days[filled - 1]) days[filled++] = day;
  }
  return days.subarray(0, filled);
}

/**
 * The chance of `silence` days without a record beyond one end of `days`. After k gaps that span L it is
 * (1 + silence/L)^(−k/φ), for dispersion φ. The larger chance counts, of all the gaps and of the nearest ones: records
 * that thin out gradually, as on a new machine, are no sign of absence.
 */
export function silenceChance(days: Float64Array, edge: Edge, silence: number, dispersion: number): number {
  const last = days.length - 1;
  if (last < 1 || !(silence > 0)) return 1;
  const after = (gaps: number): number => {
    const span = edge === 'from' ? days[gaps] - days[0] : days[last] - days[last - gaps];
    return (1 + silence / span) ** (-gaps / dispersion);
  };
  return Math.max(after(last), after(Math.min(NEAR_GAPS, last)));
}

/** A machine's rows of the log, and the days of silence before and after all that is known of it. */
export interface Silences extends Span {
  readonly records: Uint32Array;
}

/** For each machine, whether chance cannot explain its silence at either end of a period that lasts `periodDays`. */
export function unexplainedSilences(
  log: EventLog,
  machines: readonly Silences[],
  periodDays: number,
): Record<Edge, boolean>[] {
  const allDays = machines.map(({ records }) => distinctDays(records.length, (index) => log.at[records[index]]));
  const dispersion = dispersionOf(
    allDays.map((days) => ({ ages: days.length > 4 * OUTER_GAPS ? days.subarray(OUTER_GAPS, -OUTER_GAPS) : days })),
  );
  const typicalPace = median(allDays.map(({ length }) => length).filter(Boolean)) / periodDays;
  const level = FALSE_CUT / (2 * machines.length);
  return machines.map((silences, index) => {
    const unexplained = (edge: Edge): boolean =>
      typicalPace * silences[edge] > TYPICAL_RECORDS * dispersion &&
      silenceChance(allDays[index], edge, silences[edge], dispersion) < level;
    return { from: unexplained('from'), to: unexplained('to') };
  });
}
