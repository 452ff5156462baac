import { betaAbove, betaBelow } from './beta.ts';
import { logGamma } from './gamma-function.ts';
import { leastInteger } from './root.ts';

/** P(X = count) in `trials` trials that each count with `chance`. */
export function binomialExactly(count: number, trials: number, chance: number): number {
  if (count < 0 || count > trials) return 0;
  const ways = logGamma(trials + 1) - logGamma(count + 1) - logGamma(trials - count + 1);
  const hits = count === 0 ? 0 : count * Math.log(chance);
  const misses = count === trials ? 0 : (trials - count) * Math.log1p(-chance);
  return Math.exp(ways + hits + misses);
}

/** P(X ≤ count) */
export function binomialAtMost(count: number, trials: number, chance: number): number {
  if (count < 0) return 0;
  return count >= trials ? 1 : betaAbove(chance, count + 1, trials - count);
}

/** P(X > count) */
export function binomialAbove(count: number, trials: number, chance: number): number {
  if (count < 0) return 1;
  return count >= trials ? 0 : betaBelow(chance, count + 1, trials - count);
}

/** The least count with P(X ≤ count) ≥ probability. */
export function binomialQuantile(probability: number, trials: number, chance: number): number {
  return leastInteger((count) => binomialAtMost(count, trials, chance) >= probability, 0, trials);
}
