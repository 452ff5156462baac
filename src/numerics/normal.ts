import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';

const LOG_ROOT_TWO_PI = 0.9189385332046728;
/** Beyond this z, 24 levels of the continued fraction give every digit. */
const FAR_TAIL = 6;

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
  return z < FAR_TAIL ? Math.log(normalAbove(z)) : logNormalDensity(z) - Math.log(inverseMillsRatio(z));
}

/** φ(z)/(1 − Φ(z)), the inverse of Mills' ratio. In the far tail it is Laplace's z + 1/(z + 2/(z + …)). */
export function inverseMillsRatio(z: number): number {
  if (z < FAR_TAIL) return Math.exp(logNormalDensity(z)) / normalAbove(z);
  if (z === Infinity) return z;
  let ratio = z;
  for (let level = 24; level > 0; level--) ratio = z + level / ratio;
  return ratio;
}

/** The z with Φ(z) = probability. */
export function normalQuantile(probability: number): number {
  return 0 - Math.SQRT2 * erfcinv(2 * probability);
}

/** The z that encloses `level` between −z and z: 1.645 for 0.9. */
export function twoSidedZ(level: number): number {
  return Math.SQRT2 * erfcinv(1 - level);
}
