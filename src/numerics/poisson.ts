import { gammaQuantile, gammaUpperQuantile } from './chi-square.ts';
import { gammaAbove, gammaBelow, logGammaDensity } from './incomplete-gamma.ts';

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

/**
 * Bounds on the mean behind a count d, with `tail` beyond each: χ²(tail; 2d)/2 to χ²(1 − tail; k)/2. k is 2d + 2, or 2d
 * when the counting stopped at its last event.
 */
export function poissonMeanBounds(count: number, tail: number, stoppedAtEvent = false): [number, number] {
  if (count === 0) return [0, -Math.log(tail)];
  return [gammaQuantile(tail, count), gammaUpperQuantile(tail, stoppedAtEvent ? count : count + 1)];
}
