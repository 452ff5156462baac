import { betaAbove, betaBelow } from './beta.ts';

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
