import { type Estimate, estimate } from '../base/estimate.ts';
import { betaQuantileOdds } from '../numerics/beta.ts';
import { chiSquareQuantile, chiSquareUpperQuantile } from '../numerics/chi-square.ts';

/** Repairs of known duration: their number, and the sums of their hours and of the squares of those. */
export interface RepairSums {
  count: number;
  sum: number;
  squares: number;
}

/** The squared variation starts from the exponential distribution's 1, as if two repairs had shown it. */
const PRIOR_REPAIRS = 2;

/**
 * The degrees of freedom 2n/V² with which the mean of n repairs of variation V is χ². For exponential repairs this is
 * the classical 2n. A few repairs tell little of V, so it is drawn toward 1.
 */
export function repairFreedom({ count, sum, squares }: RepairSums): number {
  const deviations = sum > 0 ? Math.max(0, (squares * count ** 2) / sum ** 2 - count) : 0;
  return (2 * count * (count - 1 + PRIOR_REPAIRS)) / (deviations + PRIOR_REPAIRS);
}

/** MTTR is the mean length of the repairs of known duration, from k·MTTR/χ²(1 − α/2; k) to k·MTTR/χ²(α/2; k). */
export function meanRepairTime(repairs: RepairSums, confidence: number): Estimate {
  const mean = repairs.sum / repairs.count;
  if (mean === 0) return estimate(0);
  const [freedom, tail] = [repairFreedom(repairs), (1 - confidence) / 2];
  const lower = (mean * freedom) / chiSquareUpperQuantile(tail, freedom);
  return estimate(mean, lower, (mean * freedom) / chiSquareQuantile(tail, freedom), 'chi-square');
}

/**
 * The factors by which the true ratio of repair time to time up may differ from the one seen: F(α/2; 2d, k) and
 * F(1 − α/2; 2d + 2, k), for d independent failures in a period ended by time and k degrees of freedom in MTTR.
 */
export function repairShareFactors(failures: number, repairs: RepairSums, confidence: number): [number, number] {
  const [half, tail] = [repairFreedom(repairs) / 2, (1 - confidence) / 2];
  const factor = (share: number, count: number): number => (betaQuantileOdds(share, count, half) * half) / failures;
  return [factor(tail, failures), factor(1 - tail, failures + 1)];
}
