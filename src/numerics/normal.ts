import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import erfcx from '@stdlib/math-base-special-erfcx';

const LOG_ROOT_TWO_PI = 0.9189385332046728;
const ROOT_TWO_OVER_PI = 0.7978845608028654;

/** ln φ(z) of the standard normal distribution. */
export function logNormalDensity(z: number): number {
  return -0.5 * z * z - LOG_ROOT_TWO_PI;
}

/** Φ(z) */
export function normalBelow(z: number): number {
  return 0.5 * erfc(-z * Math.SQRT1_2);
}

/** 1 − Φ(z) */
export function normalAbove(z: number): number {
  return 0.5 * erfc(z * Math.SQRT1_2);
}

/** ln(1 − Φ(z)), also where the tail itself underflows. ln Φ(z) is this at −z. */
export function logNormalAbove(z: number): number {
  if (z < 0) return Math.log1p(-normalBelow(z));
  return Math.log(0.5 * erfcx(z * Math.SQRT1_2)) - 0.5 * z * z;
}

/** φ(z)/(1 − Φ(z)), the inverse of Mills' ratio. */
export function inverseMillsRatio(z: number): number {
  if (z < 0) return Math.exp(logNormalDensity(z)) / normalAbove(z);
  return ROOT_TWO_OVER_PI / erfcx(z * Math.SQRT1_2);
}

/** The z with Φ(z) = probability. */
export function normalQuantile(probability: number): number {
  return 0 - Math.SQRT2 * erfcinv(2 * probability);
}

/** The z that encloses `level` between −z and z: 1.645 for 0.9. */
export function twoSidedZ(level: number): number {
  return Math.SQRT2 * erfcinv(1 - level);
}
