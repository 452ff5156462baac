import gammainc from '@stdlib/math-base-special-gammainc';
import { logGamma } from './gamma-function.ts';

/** Below this a tail nears underflow, and its logarithm is found without forming it. */
const FAR_TAIL = 1e-200;
const MOST_TERMS = 100_000;
/** For these shapes the two plain expansions keep 12 digits, and are several times faster than the general function. */
const PLAIN_SHAPES = { from: 0.02, to: 40 };

/** A likelihood asks for the same shape at every row. */
const last = { shape: 1, logGamma: 0 };

function logGammaOf(shape: number): number {
  if (shape !== last.shape) Object.assign(last, { shape, logGamma: logGamma(shape) });
  return last.logGamma;
}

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
  return shape === 1 ? -x : (shape - 1) * Math.log(x) - x - logGammaOf(shape);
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

/** The lower tail over the density of shape + 1, by its power series; for x not far above the shape. */
function nearTailRatio(x: number, shape: number): number {
  let sum = 1;
  for (let index = 1, term = 1; term > 1e-17 * sum && index < MOST_TERMS; index++) {
    term *= x / (shape + index);
    sum += term;
  }
  return sum;
}

/** ln Q(shape, x) */
export function logGammaAbove(x: number, shape: number): number {
  if (x === Infinity) return -Infinity;
  if (x > 0 && shape >= PLAIN_SHAPES.from && shape <= PLAIN_SHAPES.to) {
    const logDensity = logGammaDensity(x, shape);
    if (x > shape + 2) return logDensity - Math.log(farTailRatio(x, shape));
    return Math.log1p(-Math.exp(logDensity + Math.log((x / shape) * nearTailRatio(x, shape))));
  }
  const above = gammaAbove(x, shape);
  if (above > 0.99) return Math.log1p(-gammaBelow(x, shape));
  return above > FAR_TAIL ? Math.log(above) : logGammaDensity(x, shape) - Math.log(farTailRatio(x, shape));
}
