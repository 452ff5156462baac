import { gammaAbove, gammaBelow, logGammaDensity } from './incomplete-gamma.ts';
import { leastInteger } from './root.ts';

/** P(X = count) */
export function poissonExactly(count: number, mean: number): number {
  return count < 0 ? 0 : Math.exp(logGammaDensity(mean, count + 1));
}

/** P(X ≤ count) */
export function poissonAtMost(count: number, mean: number): number {
  return count < 0 ? 0 : gammaAbove(mean, count + 1);
}

/** P(X > count) */
export function poissonAbove(count: number, mean: number): number {
  return count < 0 ? 1 : gammaBelow(mean, count + 1);
}

/** The least count with P(X ≤ count) ≥ probability. */
export function poissonQuantile(probability: number, mean: number): number {
  return leastInteger((count) => poissonAtMost(count, mean) >= probability, 0);
}
