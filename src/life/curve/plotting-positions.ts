import type { LifeSample } from '../sample/sample.ts';
import { curveOf } from './survival-curve.ts';

/** Failures in order of age, each with the share of units taken to have failed by then. */
export interface Positions {
  readonly time: readonly number[];
  readonly share: readonly number[];
}

/** Beyond this many failures, units that failed together are listed at even steps, not one by one. */
const MOST_LISTED = 1_000_000;

/**
 * Benard's (i − 0.3)/(n + 0.4) of Johnson's adjusted ranks: each failure raises the rank i by (n + 1 − i)/(1 + units at
 * risk). For exact failures and suspensions, watched from new.
 */
export function medianRanks(sample: LifeSample): Positions {
  const curve = curveOf(sample);
  const stride = Math.ceil(sample.failures / MOST_LISTED);
  const positions = { time: [] as number[], share: [] as number[] };
  let rank = 0;
  let next = Math.ceil(stride / 2);
  curve.time.forEach((time, row) => {
    const increment = (sample.units + 1 - rank) / (1 + curve.atRisk[row]);
    for (; next <= curve.failures[row]; next += stride) {
      positions.time.push(time);
      positions.share.push((rank + next * increment - 0.3) / (sample.units + 0.4));
    }
    next -= curve.failures[row];
    rank += curve.failures[row] * increment;
  });
  return positions;
}

/** For any sample: the curve at each inspection, or the middle of each exact step. `start` is P at the earliest entry. */
export function curvePositions(sample: LifeSample, start: number): Positions {
  const { from, time, value } = curveOf(sample);
  const height = (row: number): number =>
    from[row] < time[row] ? value[row] : (value[row] + (value[row - 1] ?? 1)) / 2;
  return { time: Array.from(time), share: Array.from(time, (_, row) => 1 - start * height(row)) };
}
