import { gammaQuantile, gammaUpperQuantile } from '../numerics/chi-square.ts';
import { leastInteger } from '../numerics/root.ts';
import { keeps, type Requirement } from './requirement.ts';

export interface FixedPlan {
  /** Total time on test. */
  readonly duration: number;
  readonly allowedFailures: number;
}

/** Tβ·χ²(1 − β; 2c + 2)/2: the shortest test that allows c failures and keeps the consumer's risk. */
export function shortestDuration(allowedFailures: number, { reject, beta }: Requirement): number {
  return reject * gammaUpperQuantile(beta, allowedFailures + 1);
}

/** Tα·χ²(α; 2c + 2)/2: the longest test that allows c failures and keeps the producer's risk. */
export function longestDuration(allowedFailures: number, { accept, alpha }: Requirement): number {
  return accept * gammaQuantile(alpha, allowedFailures + 1);
}

/** The shortest test of fixed duration that keeps both risks; `null` when it would allow more than `most` failures. */
export function leastFixedPlan(requirement: Requirement, most: number): FixedPlan | null {
  const allowedFailures = leastInteger(
    (count) => keeps(shortestDuration(count, requirement), longestDuration(count, requirement)),
    0,
    most,
  );
  return allowedFailures > most ? null : { duration: shortestDuration(allowedFailures, requirement), allowedFailures };
}
