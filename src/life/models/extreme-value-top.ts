import type { Summit } from '../../numerics/maximise.ts';
import type { AxisData, Places } from './axis-data.ts';

/** Sums of w·exp(shape·x)·xᵏ for k = 0 to 3, where x = y − highest is never positive, so nothing overflows. */
function addPowers(sums: number[], { at, count }: Places, highest: number, shape: number): void {
  let [zeroth, first, second, third] = sums;
  for (let row = 0; row < at.length; row++) {
    const x = at[row] - highest;
    const weight = count ? count[row] * Math.exp(shape * x) : Math.exp(shape * x);
    zeroth += weight;
    first += weight * x;
    second += weight * x * x;
    third += weight * x * x * x;
  }
  sums[0] = zeroth;
  sums[1] = first;
  sums[2] = second;
  sums[3] = third;
}

function highestOf({ at }: Places, highest: number): number {
  let found = highest;
  for (let row = 0; row < at.length; row++) if (at[row] > found) found = at[row];
  return found;
}

/** How far the failures lie below `highest` on average, and their standard deviation. */
function failureSpread(
  { exact: { at, count }, exactFailures }: AxisData,
  highest: number,
): { gap: number; sd: number } {
  let sum = 0;
  let squares = 0;
  for (let row = 0; row < at.length; row++) {
    const weighted = (count ? count[row] : 1) * (highest - at[row]);
    sum += weighted;
    squares += weighted * (highest - at[row]);
  }
  const gap = sum / exactFailures;
  return { gap, sd: Math.sqrt(Math.max(0, squares / exactFailures - gap * gap)) };
}

/** At the top Σexp(z) equals the failures, which leaves the value and the Hessian in closed form. */
function summitAt(data: AxisData, highest: number, gap: number, shape: number, tilt: Tilt): Summit {
  const failures = data.exactFailures;
  const offset = tilt.logSum - Math.log(failures);
  const meanZ = shape * tilt.mean - offset;
  const mixed = -failures * shape * meanZ;
  const logShape = Math.log(shape);
  return {
    outcome: 'converged',
    point: [highest + offset / shape, -logShape],
    expansion: {
      value: failures * (logShape - shape * gap - offset - 1) + data.logJacobian,
      gradient: [0, 0],
      hessian: [
        [-failures * shape * shape, mixed],
        [mixed, -failures * (1 + shape * shape * tilt.variance + meanZ * meanZ)],
      ],
    },
  };
}

/** The cumulants of x over all units, each weighted by exp(shape·x). Each is the derivative of the one before. */
interface Tilt {
  readonly logSum: number;
  readonly mean: number;
  readonly variance: number;
  readonly skew: number;
}

function tiltAt(data: AxisData, highest: number, shape: number): Tilt {
  const sums = [0, 0, 0, 0];
  addPowers(sums, data.exact, highest, shape);
  addPowers(sums, data.suspended, highest, shape);
  const mean = sums[1] / sums[0];
  const variance = sums[2] / sums[0] - mean * mean;
  return { logSum: Math.log(sums[0]), mean, variance, skew: sums[3] / sums[0] - mean * (3 * variance + mean * mean) };
}

/** Carries the cumulants over a short step by Taylor's series, which saves a pass over the data. */
function moved({ logSum, mean, variance, skew }: Tilt, step: number): Tilt {
  return {
    logSum: logSum + step * (mean + (step * (variance + (step * skew) / 3)) / 2),
    mean: mean + step * (variance + (step * skew) / 2),
    variance: variance + step * skew,
    skew,
  };
}

/**
 * The Weibull estimate from exact failures and suspensions. With x the log age less its maximum, the shape solves
 * Σ x·exp(shape·x)/Σ exp(shape·x) − 1/shape = mean x of the failures. The left side only rises, so Halley's steps are
 * kept inside a bracket. `null` when every failure is at the greatest age, where there is no root.
 */
export function extremeValueTop(data: AxisData): Summit | null {
  const highest = highestOf(data.suspended, highestOf(data.exact, -Infinity));
  const { gap, sd } = failureSpread(data, highest);
  if (!(gap > 0)) return null;
  let low = 1 / gap;
  let high = Infinity;
  let shape = Math.max(low, Math.min(1.2 / sd, 3 * low));
  for (let passes = 0; passes < 100; passes++) {
    const tilt = tiltAt(data, highest, shape);
    const excess = tilt.mean + gap - 1 / shape;
    const slope = tilt.variance + 1 / (shape * shape);
    const bend = tilt.skew - 2 / (shape * shape * shape);
    const step = -excess / (slope * Math.max(0.2, 1 - (excess * bend) / (2 * slope * slope)));
    if (Math.abs(step) < 2e-4 * shape) return summitAt(data, highest, gap, shape + step, moved(tilt, step));
    if (excess < 0) low = shape;
    else high = shape;
    shape = shape + step > low && shape + step < high ? shape + step : Math.min(4 * low, Math.sqrt(low * high));
  }
  return null;
}
