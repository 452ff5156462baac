import { type Estimate, estimate, noEstimate } from '../../base/estimate.ts';
import { normalAbove } from '../../numerics/normal.ts';
import { countUpTo } from '../../numerics/sort.ts';
import { total } from '../sample/ages.ts';
import { entriesOf } from '../sample/likelihood-terms.ts';
import { type LifeSample, suspendedOf } from '../sample/sample.ts';
import { boundOf, type Curve } from './curve.ts';
import { curveAt } from './survival-curve.ts';

const ROUNDING = 1e-10;

/** The curve itself when z is 0, else an edge of its band. Where the curve is 0 only the lower edge exists. */
function edgeAt({ value, variance }: Curve, row: number, z: number): number {
  return z === 0 || (z < 0 && value[row] === 0) ? value[row] : boundOf(value[row], variance[row], z);
}

/** A cheap proof that the lower edge is above `level`: it lies within 2·z·se·P of P while z·se is below 1 − P. */
function isWellAbove(value: number, variance: number, z: number, level: number): boolean {
  const margin = z < 0 ? -z * Math.sqrt(variance) : 0;
  return margin < 1 - value && value * (1 - 2 * margin) > level + ROUNDING;
}

/** Where an edge first reaches `level`. Resting exactly on it gives the middle of the rest, like a sample median. */
function firstAt(curve: Curve, z: number, level: number): number | null {
  const { from, time, value, variance } = curve;
  for (let row = 0; row < time.length; row++) {
    if (isWellAbove(value[row], variance[row], z, level)) continue;
    const height = edgeAt(curve, row, z);
    if (!(height <= level + ROUNDING)) continue;
    if (height >= level - ROUNDING) return (time[row] + (from[row + 1] ?? time[row])) / 2;
    const before = row > 0 ? edgeAt(curve, row - 1, z) : 1;
    return from[row] + ((time[row] - from[row]) * (before - level)) / (before - height);
  }
  return null;
}

/** Before the first fall the lower edge is tail^(1/n), so with few units it is past `level` from the start. */
function earliestAt(curve: Curve, z: number, level: number): number | null {
  const open = curve.from[0] > 0 && normalAbove(z) ** (1 / curve.atRisk[0]) < level;
  return open ? 0 : firstAt(curve, -z, level);
}

/** The age at which the curve reaches `level`; its bounds are where the band does (Brookmeyer and Crowley). */
export function curveQuantile(curve: Curve, z: number, level: number): Estimate {
  const [value, lower] = [firstAt(curve, 0, level), earliestAt(curve, z, level)];
  if (value !== null) return estimate(value, lower, firstAt(curve, z, level));
  return { ...noEstimate({ code: 'quantile-not-reached', lowest: curve.value.at(-1) ?? 1 }), lower };
}

/** Before the first failure Greenwood's variance is 0, so the bound is that of n units all surviving: tail^(1/n). */
function beforeFirstFailure(sample: LifeSample, age: number, z: number): Estimate {
  const left = total(suspendedOf(sample), (time) => Number(time < age));
  const late = total(entriesOf(sample), () => 1);
  return estimate(1, normalAbove(z) ** (1 / Math.max(0, sample.units - left - late)), 1, 'binomial');
}

/** Between two inspections the bounds take in both. */
export function curveReliability(sample: LifeSample, curve: Curve, z: number, age: number): Estimate {
  const value = curveAt(curve, age);
  if (age > sample.oldest && value > 0) return noEstimate({ code: 'age-not-observed', oldest: sample.oldest });
  if (value === 1) return beforeFirstFailure(sample, age, z);
  const row = countUpTo(curve.time, age) - 1;
  const lowest = age > curve.from[row + 1] ? row + 1 : row;
  return estimate(value, edgeAt(curve, lowest, -z), row < 0 ? 1 : edgeAt(curve, row, z));
}

/** The area under the curve up to `limit`. Its variance is Σ A²·d/(n(n − d)), with A the area after each fall. */
export function restrictedMeanOf({ from, time, value, variance }: Curve, z: number, limit: number): Estimate {
  let [area, spread, end] = [0, 0, limit];
  for (let row = time.length - 1; row >= 0; row--) {
    const middle = (from[row] + time[row]) / 2;
    area += value[row] * (end - middle);
    if (area > 0) spread += area * area * (variance[row] - (row > 0 ? variance[row - 1] : 0));
    end = middle;
  }
  const [mean, margin] = [area + end, z * Math.sqrt(spread)];
  return margin > 0
    ? estimate(mean, Math.max(0, mean - margin), Math.min(limit, mean + margin), 'greenwood')
    : estimate(mean);
}
