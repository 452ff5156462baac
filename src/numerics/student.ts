import { betaAbove, betaBelow, betaQuantileOdds } from './beta.ts';
import { normalBelow, normalQuantile } from './normal.ts';

/** P(T ≤ t) for Student's T. The upper tail is this at −t. */
export function studentBelow(t: number, degrees: number): number {
  if (degrees === Infinity) return normalBelow(t);
  const square = t * t;
  const bothTails =
    square < degrees
      ? betaAbove(square / (degrees + square), 0.5, degrees / 2)
      : betaBelow(degrees / (degrees + square), degrees / 2, 0.5);
  return t < 0 ? bothTails / 2 : 1 - bothTails / 2;
}

/** The t with P(T ≤ t) = probability. */
export function studentQuantile(probability: number, degrees: number): number {
  if (degrees === Infinity) return normalQuantile(probability);
  const odds = betaQuantileOdds(2 * Math.min(probability, 1 - probability), degrees / 2, 0.5);
  return Math.sign(probability - 0.5) * Math.sqrt(degrees / odds);
}
