import { groupBy } from '../base/group-by.ts';
import type { Points } from './path.ts';

export const DIRECTIONS = ['rising', 'falling'] as const;

/** The way in which a parameter moves as the part wears. */
export type Direction = (typeof DIRECTIONS)[number];

/** The readings of one parameter of one part, from one renewal to the next. */
export interface Series extends Points {
  readonly machine: string | null;
  readonly component: string | null;
  readonly parameter: string | null;
  readonly limit: number;
  /** The machine's operating time at age 0. */
  readonly origin: number;
  /** The machine's first recorded life of this parameter is 1. */
  readonly number: number;
  /** False once the part has been renewed. */
  readonly current: boolean;
  readonly direction?: Direction;
  /** Whether the part was new at age 0; left out when the records do not say. */
  readonly fromNew?: boolean;
}

/** Series of one parameter with one limit wear in the same way, so they settle direction and curve together. */
export function alike(series: readonly Series[]): Series[][] {
  return groupBy(series, ({ component, parameter, limit }) => [component, parameter, limit]);
}

/**
 * New parts are on the good side of the limit, so most first readings show the direction. One series alone would
 * mistake a part first measured beyond its limit for one that is improving.
 */
export function directionOf(group: readonly Series[]): Direction {
  let sides = 0;
  let change = 0;
  for (const { values, limit } of group) {
    if (values.length === 0) continue;
    sides += Math.sign(limit - values[0]);
    change += values[values.length - 1] - values[0];
  }
  return (sides === 0 ? change : sides) >= 0 ? 'rising' : 'falling';
}

export function nameOf({ machine, component, parameter }: Pick<Series, 'machine' | 'component' | 'parameter'>): string {
  return [machine, component, parameter].filter((name) => name !== null).join(' / ');
}

/**
 * Where readings jump back towards new by more than half the way from the first reading to the limit, and stay
 * there: a renewal that nobody recorded. One wild reading, high or low, is not such a jump.
 */
export function unrecordedRenewals(values: readonly number[], limit: number): number[] {
  const worn = (index: number): number => (values[index] - values[0]) / (limit - values[0]);
  const found: number[] = [];
  if (limit === values[0]) return found;
  for (let i = 2; i < values.length; i++) {
    const [before, after] = [worn(i - 1), worn(i)];
    const stays = i + 1 === values.length || worn(i + 1) < (before + after) / 2 || worn(i + 1) < before - 0.25;
    const wasSpike = before - worn(i - 2) > 0.5 && after >= worn(i - 2) && i > 2;
    if (before > 0.25 && before - after > 0.5 && stays && !wasSpike) found.push(i);
  }
  return found;
}

/** The series cut at the given readings, each of which starts a new life at age 0. */
export function cutSeries(series: Series, cuts: readonly number[]): Series[] {
  return [0, ...cuts].map((from, piece) => {
    const to = cuts[piece] ?? series.ages.length;
    const shift = piece === 0 ? 0 : series.ages[from];
    return {
      ...series,
      ages: series.ages.slice(from, to).map((age) => age - shift),
      values: series.values.slice(from, to),
      origin: series.origin + shift,
      fromNew: piece > 0 || series.fromNew,
      current: series.current && piece === cuts.length,
    };
  });
}
