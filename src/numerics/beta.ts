import betainc from '@stdlib/math-base-special-betainc';
import { findPositiveRoot } from './root.ts';

/** I_x(a, b), the regularised incomplete beta function. */
export function betaBelow(x: number, a: number, b: number): number {
  return betainc(x, a, b, true, false);
}

/** 1 − I_x(a, b) */
export function betaAbove(x: number, a: number, b: number): number {
  return betainc(x, a, b, true, true);
}

/** The odds x/(1 − x) at which I_x(a, b) = probability. They keep their digits at both ends of 0 to 1. */
export function betaQuantileOdds(probability: number, a: number, b: number): number {
  if (probability <= 0) return 0;
  if (probability > 0.5) return 1 / betaQuantileOdds(1 - probability, b, a);
  const below = (odds: number): number =>
    odds < 1 ? betaBelow(odds / (1 + odds), a, b) : betaAbove(1 / (1 + odds), b, a);
  return findPositiveRoot((odds) => below(odds) / probability - 1, a / b);
}

/** The x with I_x(a, b) = probability. */
export function betaQuantile(probability: number, a: number, b: number): number {
  return 1 / (1 + 1 / betaQuantileOdds(probability, a, b));
}
