import { type Ages, total, unitsOf } from './ages.ts';
import { withMiddles } from './intervals.ts';
import { exactOf, type LifeSample } from './sample.ts';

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
