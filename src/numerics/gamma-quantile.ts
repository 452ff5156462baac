import gammaincinv from '@stdlib/math-base-special-gammaincinv';

/** The x with P(shape, x) = probability. */
export function gammaQuantile(probability: number, shape: number): number {
  return gammaincinv(probability, shape, false);
}

/** The x with Q(shape, x) = probability. */
export function gammaUpperQuantile(probability: number, shape: number): number {
  return gammaincinv(probability, shape, true);
}
