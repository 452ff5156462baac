import type { Distribution, Law } from '../../distributions/law.ts';
import { logGamma } from '../../numerics/gamma-function.ts';
import type { Vector } from '../../numerics/matrix.ts';
import type { Model } from '../models/model.ts';
import { type Ages, total, unitsOf } from '../sample/ages.ts';
import { withMiddles } from '../sample/intervals.ts';
import { exactOf, type LifeSample } from '../sample/sample.ts';
import { leastMisfit } from './least-squares.ts';

function weibullSkewness(shape: number): number {
  const [second, third] = [2, 3].map((order) =>
    Math.expm1(logGamma(1 + order / shape) - order * logGamma(1 + 1 / shape)),
  );
  return (third - 3 * second) / second ** 1.5;
}

/** As many moments as the distribution has free parameters: the mean, then the variance, then the skewness. */
function misfitTo({ mean, variance, skewness }: Moments, free: number): (law: Law) => number {
  if (free === 1) return (law) => Math.log(law.mean() / mean) ** 2;
  const sd = Math.sqrt(variance);
  return (law) =>
    ((law.mean() - mean) / sd) ** 2 +
    Math.log(law.sd() / sd) ** 2 +
    (free > 2 ? (weibullSkewness(law.parameters.shape) - skewness) ** 2 : 0);
}

/** The distribution with a complete sample's mean and unbiased variance; a failure within an interval is at its middle. */
export function byMoments(model: Model, sample: LifeSample, distribution: Distribution, near: Vector): Vector | null {
  const moments = momentsOf(failureAges(sample));
  const misfit = misfitTo(moments, near.length);
  // A log-logistic variance is finite only for a shape above 2, which a rough start may miss.
  const variation = Math.sqrt(moments.variance) / moments.mean;
  const start = distribution === 'loglogistic' ? [Math.log(moments.mean), -Math.log(2 + 1 / variation)] : near;
  const point = leastMisfit(model, misfit, start);
  return point && misfit(model.law(point)) < 1e-10 ? point : null;
}

export interface Moments {
  readonly mean: number;
  /** With the divisor n − 1. */
  readonly variance: number;
  readonly skewness: number;
}

export const failureAges = (sample: LifeSample): Ages => withMiddles(exactOf(sample), sample.intervals);

export function momentsOf(ages: Ages): Moments {
  const units = unitsOf(ages);
  const mean = ages.time[0] + total(ages, (age) => age - ages.time[0]) / units;
  const variance = total(ages, (age) => (age - mean) * (age - mean)) / (units - 1);
  const cubes = total(ages, (age) => (age - mean) * (age - mean) * (age - mean));
  return { mean, variance, skewness: (units * cubes) / ((units - 1) * (units - 2) * variance ** 1.5) };
}
