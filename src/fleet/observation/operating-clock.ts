import { HOUR, type Moment } from '../../base/wall-clock.ts';
import { countUpTo } from '../../numerics/sort.ts';
import type { Stops } from './stops.ts';

/** A machine's operating time as a broken line over the calendar. It never falls. */
export interface OperatingClock {
  readonly source: 'meter' | 'hours-up' | 'log';
  /** Strictly ascending. For a meter, these are the readings that were believed. */
  readonly moments: Float64Array;
  /** For a meter, its readings carried on across any replacement of it. */
  readonly values: Float64Array;
  /** The advance in a millisecond before the first moment, and after the last. */
  readonly rateBefore: number;
  readonly rateAfter: number;
}

/** The clock of a log that is kept in operating time already. */
export const LOG_CLOCK: OperatingClock = {
  source: 'log',
  moments: Float64Array.of(0),
  values: Float64Array.of(0),
  rateBefore: 1,
  rateAfter: 1,
};

/** `next` is the number of the clock's moments up to this one, for a caller that walks along them. */
export function operatingTimeAt(
  clock: OperatingClock,
  moment: Moment,
  next = countUpTo(clock.moments, moment),
): number {
  const { moments, values } = clock;
  if (next === 0) return Math.max(0, values[0] - (moments[0] - moment) * clock.rateBefore);
  const since = moment - moments[next - 1];
  if (next === moments.length) return values[next - 1] + since * clock.rateAfter;
  return values[next - 1] + ((values[next] - values[next - 1]) * since) / (moments[next] - moments[next - 1]);
}

/** Hours up since `from`: the clock stands during every stop. */
export function hoursUpClock(stops: Stops, from: Moment, to: Moment): OperatingClock {
  const moments = [from];
  const values = [0];
  let up = 0;
  const advance = (moment: Moment, running: boolean): void => {
    const span = moment - moments[moments.length - 1];
    if (span <= 0) return;
    if (running) up += span;
    moments.push(moment);
    values.push(up / HOUR);
  };
  for (let stop = 0; stop < stops.from.length; stop++) {
    advance(stops.from[stop], true);
    advance(stops.to[stop], false);
  }
  advance(to, true);
  return {
    source: 'hours-up',
    moments: new Float64Array(moments),
    values: new Float64Array(values),
    rateBefore: 0,
    rateAfter: 1 / HOUR,
  };
}
