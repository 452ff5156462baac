import type { Notice } from '../../base/notice.ts';

/** Reliability estimated without a law, as columns with one row for each fall. */
export interface Curve {
  readonly method: 'kaplan-meier' | 'turnbull';
  /** The fall lies within (from, time]; they are equal where it is exact. */
  readonly from: Float64Array;
  readonly time: Float64Array;
  /** Expected numbers, where a failure's interval spans several falls. */
  readonly atRisk: Float64Array;
  readonly failures: Float64Array;
  /** P(t) after the fall. */
  readonly value: Float64Array;
  /** The variance of ln P(t). */
  readonly variance: Float64Array;
  readonly warnings: readonly Notice[];
}

/** P = Π(1 − d/n), and Greenwood's variance of its logarithm, Σ d/(n(n − d)). */
export function productLimit(atRisk: Float64Array, failures: Float64Array): Pick<Curve, 'value' | 'variance'> {
  const value = new Float64Array(atRisk.length);
  const variance = new Float64Array(atRisk.length);
  let surviving = 1;
  let sum = 0;
  for (let row = 0; row < atRisk.length; row++) {
    const left = Math.max(0, atRisk[row] - failures[row]);
    if (failures[row] > 0) {
      surviving *= left / atRisk[row];
      sum += failures[row] / (atRisk[row] * left);
    }
    value[row] = surviving;
    variance[row] = sum;
  }
  return { value, variance };
}

/** Bounds on the log-log scale, P^exp(±z·√variance/ln P). NaN where P is 0 or 1, at which that scale ends. */
export function bandOf(
  { value, variance }: Pick<Curve, 'value' | 'variance'>,
  z: number,
): { readonly lower: Float64Array; readonly upper: Float64Array } {
  const lower = new Float64Array(value.length);
  const upper = new Float64Array(value.length);
  for (let row = 0; row < value.length; row++) {
    const log = Math.log(value[row]);
    const factor = value[row] > 0 && value[row] < 1 ? Math.exp((-z * Math.sqrt(variance[row])) / log) : Number.NaN;
    lower[row] = Math.exp(log * factor);
    upper[row] = Math.exp(log / factor);
  }
  return { lower, upper };
}
