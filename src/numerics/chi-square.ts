import gammaincinv from '@stdlib/math-base-special-gammaincinv';
import { gammaAbove } from './incomplete-gamma.ts';

/** The x with P(shape, x) = probability. */
export function gammaQuantile(probability: number, shape: number): number {
  return gammaincinv(probability, shape, false);
}

/** The x with Q(shape, x) = probability. */
export function gammaUpperQuantile(probability: number, shape: number): number {
  return gammaincinv(probability, shape, true);
}

/** The p-value of a χ² statistic. */
export function chiSquareAbove(x: number, degrees: number): number {
  return gammaAbove(x / 2, degrees / 2);
}

/** χ²(probability; degrees), the lower-tail quantile. With no degrees of freedom it is 0. */
export function chiSquareQuantile(probability: number, degrees: number): number {
  return degrees === 0 ? 0 : 2 * gammaQuantile(probability, degrees / 2);
}

/** χ²(1 − probability; degrees), with all its digits for a tiny probability. */
export function chiSquareUpperQuantile(probability: number, degrees: number): number {
  return degrees === 0 ? 0 : 2 * gammaUpperQuantile(probability, degrees / 2);
}
