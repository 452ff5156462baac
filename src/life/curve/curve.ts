import type { Notice } from '../../base/notice.ts';
import { tally, unitsOf } from '../sample/ages.ts';
import { entriesOf } from '../sample/likelihood-terms.ts';
import { exactOf, type LifeSample, suspendedOf } from '../sample/sample.ts';

export type CurveMethod = 'kaplan-meier' | 'turnbull';

/** Reliability estimated without a distribution, as columns with one row for each fall. */
export interface Curve {
  readonly method: CurveMethod;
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

/** A bound on the log-log scale, P^exp(z·√variance/ln P): upper for a positive z. NaN where P is 0 or 1. */
export function boundOf(value: number, variance: number, z: number): number {
  const log = Math.log(value);
  return value > 0 && value < 1 ? Math.exp(log * Math.exp((z * Math.sqrt(variance)) / log)) : Number.NaN;
}

/** A unit is at risk at ages in (entry, end], so one suspended at the age of a failure outlives it. */
export function kaplanMeier(sample: LifeSample): Curve {
  const { time, count: failures } = tally(exactOf(sample));
  const suspended = tally(suspendedOf(sample));
  const entered = tally(entriesOf(sample));
  const atRisk = new Float64Array(time.length);
  let working = sample.units - unitsOf(entered);
  for (let row = 0, gone = 0, come = 0; row < time.length; row++) {
    while (come < entered.time.length && entered.time[come] < time[row]) working += entered.count[come++];
    while (gone < suspended.time.length && suspended.time[gone] < time[row]) working -= suspended.count[gone++];
    atRisk[row] = working;
    working -= failures[row];
  }
  const { value, variance } = productLimit(atRisk, failures);
  return { method: 'kaplan-meier', from: time, time, atRisk, failures, value, variance, warnings: [] };
}
