import { countBelow, sortedCopy } from '../../numerics/sort.ts';

/** Ages with the number of units at each; `count` is `null` when every row is one unit. */
export interface Ages {
  readonly time: Float64Array;
  readonly count: Float64Array | null;
}

/** Different ages in rising order. */
export interface Tally extends Ages {
  readonly count: Float64Array;
}

export const NO_AGES: Tally = { time: new Float64Array(0), count: new Float64Array(0) };

export function part({ time, count }: Ages, from: number, to: number): Ages {
  return from === to ? NO_AGES : { time: time.subarray(from, to), count: count?.subarray(from, to) ?? null };
}

export function unitsOf({ time, count }: Ages): number {
  return count ? count.reduce((sum, units) => sum + units, 0) : time.length;
}

/** The ages in (from, to]. A typed array's own `filter` is ten times slower, and holds every age as an object. */
export function agesWithin({ time, count }: Ages, from: number, to = Infinity): Ages {
  const kept = { time: new Float64Array(time.length), count: count && new Float64Array(time.length) };
  let rows = 0;
  for (let row = 0; row < time.length; row++) {
    if (!(time[row] > from && time[row] <= to)) continue;
    if (count && kept.count) kept.count[rows] = count[row];
    kept.time[rows++] = time[row];
  }
  return part(kept, 0, rows);
}

export function joinAges(first: Ages, second: Ages): Ages {
  const rows = first.time.length;
  const [time, count] = [0, 1].map((fill) => new Float64Array(rows + second.time.length).fill(fill));
  time.set(first.time);
  time.set(second.time, rows);
  if (first.count) count.set(first.count);
  if (second.count) count.set(second.count, rows);
  return { time, count };
}

export function least(ages: ArrayLike<number>): number {
  let found = Infinity;
  for (let row = 0; row < ages.length; row++) if (ages[row] < found) found = ages[row];
  return found;
}

export function greatest(ages: ArrayLike<number>): number {
  let found = 0;
  for (let row = 0; row < ages.length; row++) if (ages[row] > found) found = ages[row];
  return found;
}

/** Σ count·of(age) */
export function total({ time, count }: Ages, of: (age: number) => number): number {
  let sum = 0;
  for (let row = 0; row < time.length; row++) sum += (count ? count[row] : 1) * of(time[row]);
  return sum;
}

export function tally(ages: Ages): Tally {
  if (ages.time.length === 0) return NO_AGES;
  const sorted = sortedCopy(ages.time);
  const count = new Float64Array(sorted.length);
  let last = -1;
  for (let row = 0; row < sorted.length; row++) {
    if (last < 0 || sorted[row] !== sorted[last]) sorted[++last] = sorted[row];
    if (!ages.count) count[last]++;
  }
  const time = sorted.subarray(0, last + 1);
  ages.count?.forEach((units, row) => {
    count[countBelow(time, ages.time[row])] += units;
  });
  return { time, count: count.subarray(0, last + 1) };
}

export function agesOf(time: readonly number[], count?: readonly number[]): Ages {
  return { time: Float64Array.from(time), count: count ? Float64Array.from(count) : null };
}
