import gammainc from '@stdlib/math-base-special-gammainc';
import { logGamma } from './gamma-function.ts';

/** Below this a tail nears underflow, and its logarithm is found without forming it. */
const FAR_TAIL = 1e-200;
const MOST_TERMS = 100_000;

/** P(shape, x), the regularised lower incomplete gamma function. */
export function gammaBelow(x: number, shape: number): number {
  if (x <= 0) return 0;
  return x === Infinity ? 1 : gammainc(x, shape, true, false);
}

/** Q(shape, x) = 1 − P(shape, x) */
export function gammaAbove(x: number, shape: number): number {
  if (x <= 0) return 1;
  return x === Infinity ? 0 : gammainc(x, shape, true, true);
}

/** ln(x^(shape − 1)·e^−x/Γ(shape)) */
export function logGammaDensity(x: number, shape: number): number {
  if (x < 0 || x === Infinity) return -Infinity;
  return shape === 1 ? -x : (shape - 1) * Math.log(x) - x - logGamma(shape);
}

/** The density over the upper tail, by Legendre's continued fraction; for x well above the shape. */
function farTailRatio(x: number, shape: number): number {
  let fraction = x + 1 - shape;
  let numerators = fraction;
  let denominators = 0;
  for (let term = 1; term < MOST_TERMS; term++) {
    const above = term * (shape - term);
    const beside = x + 1 - shape + 2 * term;
    denominators = 1 / (beside + above * denominators);
    numerators = beside + above / numerators;
    fraction *= numerators * denominators;
    if (Math.abs(numerators * denominators - 1) < 1e-15) break;
  }
  return fraction / x;
}

/** The density over the upper tail, also where both underflow. */
export function gammaTailRatio(x: number, shape: number): number {
  if (x === Infinity) return 1;
  const above = gammaAbove(x, shape);
  return above > FAR_TAIL ? Math.exp(logGammaDensity(x, shape) - Math.log(above)) : farTailRatio(x, shape);
}

/** ln Q(shape, x) */
export function logGammaAbove(x: number, shape: number): number {
  if (x === Infinity) return -Infinity;
  const above = gammaAbove(x, shape);
  if (above > 0.99) return Math.log1p(-gammaBelow(x, shape));
  return above > FAR_TAIL ? Math.log(above) : logGammaDensity(x, shape) - Math.log(farTailRatio(x, shape));
}

/** ln P(shape, x) */
export function logGammaBelow(x: number, shape: number): number {
  if (x <= 0) return -Infinity;
  const below = gammaBelow(x, shape);
  if (below > 0.99) return Math.log1p(-gammaAbove(x, shape));
  if (below > FAR_TAIL) return Math.log(below);
  let sum = 1;
  for (let index = 1, term = 1; term > 1e-17 * sum && index < MOST_TERMS; index++) {
    term *= x / (shape + index);
    sum += term;
  }
  return logGammaDensity(x, shape + 1) + Math.log(sum);
}
