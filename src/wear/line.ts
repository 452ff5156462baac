import { withoutNoise } from '../base/sum.ts';

/** The least-squares line y = meanY + slope·(x − meanX). */
export interface Line {
  readonly count: number;
  readonly meanX: number;
  readonly meanY: number;
  readonly slope: number;
  /** Σ(x − meanX)² */
  readonly spread: number;
  /** The sum of squared residuals. */
  readonly squares: number;
}

function meanOf(values: readonly number[]): number {
  // Summing differences from the first value makes the mean of equal values exact, so a flat path has slope 0.
  return values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
}

export function valueOn(line: Line, x: number): number {
  return withoutNoise(line.meanY + line.slope * (x - line.meanX), line.meanY);
}

export function fitLine(xs: readonly number[], ys: readonly number[]): Line {
  const [meanX, meanY] = [meanOf(xs), meanOf(ys)];
  let spread = 0;
  let product = 0;
  for (let i = 0; i < xs.length; i++) {
    spread += (xs[i] - meanX) ** 2;
    product += (xs[i] - meanX) * (ys[i] - meanY);
  }
  const slope = product / spread;
  let squares = 0;
  for (let i = 0; i < xs.length; i++) squares += (ys[i] - meanY - slope * (xs[i] - meanX)) ** 2;
  return { count: xs.length, meanX, meanY, slope, spread, squares };
}

/** Half the height of the confidence band at x: √(k·(1/n + (x − x̄)²/Sxx)), where the `allowance` k is t²s². */
export function bandHalfWidth(line: Line, allowance: number, x: number): number {
  return Math.sqrt(allowance * (1 / line.count + (x - line.meanX) ** 2 / line.spread));
}

/**
 * Fieller's bounds on the x at which the line reaches y: where the edges of the band do, that is, the roots of
 * (y − ȳ − b·z)² = k·(1/n + z²/Sxx) in z = x − x̄. A slope that the band cannot tell from 0 leaves a side unbounded.
 */
export function fiellerBounds(line: Line, allowance: number, y: number): readonly [number, number] {
  const distance = y - line.meanY;
  const square = line.slope ** 2 - allowance / line.spread;
  const middle = line.slope * distance;
  const constant = distance ** 2 - allowance / line.count;
  const root = Math.sqrt(Math.max(0, allowance * (distance ** 2 / line.spread + square / line.count)));
  if (square > 0) return [line.meanX + (middle - root) / square, line.meanX + (middle + root) / square];
  return [constant > 0 && middle > 0 ? line.meanX + constant / (middle + root) : -Infinity, Infinity];
}
