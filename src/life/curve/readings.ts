import { type Estimate, estimate, noEstimate } from '../../base/estimate.ts';
import { normalAbove } from '../../numerics/normal.ts';
import { countUpTo } from '../../numerics/sort.ts';
import { total } from '../ages.ts';
import { entriesOf } from '../evidence.ts';
import { type LifeSample, suspendedOf } from '../sample.ts';
import { curveAt } from '../survival-curve.ts';
import type { Curve } from './curve.ts';

/** A curve with its band at the deviate `z`. */
export interface BandedCurve extends Curve {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly z: number;
}

const ROUNDING = 1e-10;

/** Where a column first reaches `level`. Resting exactly on it gives the middle of the rest, like a sample median. */
function firstAt({ from, time }: Curve, column: Float64Array, level: number): number | null {
  const row = column.findIndex((value) => value <= level + ROUNDING);
  if (row < 0) return null;
  if (column[row] >= level - ROUNDING) return (time[row] + (from[row + 1] ?? time[row])) / 2;
  const before = column[row - 1] ?? 1;
  return from[row] + ((time[row] - from[row]) * (before - level)) / (before - column[row]);
}

/** The age at which the curve reaches `level`; its bounds are where the band does (Brookmeyer and Crowley). */
export function curveQuantile(curve: BandedCurve, level: number): Estimate {
  const value = firstAt(curve, curve.value, level);
  const lower = firstAt(
    curve,
    curve.lower.map((bound) => bound || 0),
    level,
  );
  if (value !== null) return estimate(value, lower, firstAt(curve, curve.upper, level));
  return { ...noEstimate({ code: 'quantile-not-reached', lowest: curve.value.at(-1) ?? 1 }), lower };
}

/** Before the first failure Greenwood's variance is 0, so the bound is that of n units all surviving: tail^(1/n). */
function beforeFirstFailure(sample: LifeSample, age: number, z: number): Estimate {
  const left = total(suspendedOf(sample), (time) => Number(time < age));
  const late = total(entriesOf(sample), () => 1);
  return estimate(1, normalAbove(z) ** (1 / Math.max(0, sample.units - left - late)), 1, 'binomial');
}

/** Between two inspections the bounds take in both. */
export function curveReliability(sample: LifeSample, curve: BandedCurve, age: number): Estimate {
  const value = curveAt(curve, age);
  if (age > sample.oldest && value > 0) return noEstimate({ code: 'age-not-observed', oldest: sample.oldest });
  if (value === 1) return beforeFirstFailure(sample, age, curve.z);
  const row = countUpTo(curve.time, age) - 1;
  const lowest = age > curve.from[row + 1] ? row + 1 : row;
  return estimate(value, curve.value[lowest] === 0 ? 0 : curve.lower[lowest], row < 0 ? 1 : curve.upper[row]);
}

/** The area under the curve up to `limit`. Its variance is Σ A²·d/(n(n − d)), with A the area after each fall. */
export function restrictedMeanOf({ from, time, value, variance, z }: BandedCurve, limit: number): Estimate {
  let [area, spread, end] = [0, 0, limit];
  for (let row = time.length - 1; row >= 0; row--) {
    const middle = (from[row] + time[row]) / 2;
    area += value[row] * (end - middle);
    if (area > 0) spread += area * area * (variance[row] - (variance[row - 1] ?? 0));
    end = middle;
  }
  const [mean, margin] = [area + end, z * Math.sqrt(spread)];
  return margin > 0
    ? estimate(mean, Math.max(0, mean - margin), Math.min(limit, mean + margin), 'greenwood')
    : estimate(mean);
}
