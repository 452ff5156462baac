import type { Matrix, Vector } from './matrix.ts';

/** A function of several variables near one point. */
export interface Expansion {
  readonly value: number;
  readonly gradient: Vector;
  readonly hessian: Matrix;
}

type Field = (point: Vector) => number;

// Each step, as a share of its variable's scale, balances rounding against the terms left out.
const SLOPE_STEP = 1e-5;
const CURVATURE_STEP = 2e-4;

/** The gradient by central differences. `scales` are the distances over which the function changes markedly. */
export function gradientAt(field: Field, point: Vector, scales: Vector): number[] {
  const moved = point.slice();
  return point.map((centre, index) => {
    const above = centre + SLOPE_STEP * scales[index];
    const below = centre - SLOPE_STEP * scales[index];
    moved[index] = above;
    const high = field(moved);
    moved[index] = below;
    const low = field(moved);
    moved[index] = centre;
    return (high - low) / (above - below);
  });
}

/** Value, gradient and Hessian by central differences, in n² + n + 1 evaluations. */
export function expansionAt(field: Field, point: Vector, scales: Vector): Expansion {
  const steps = point.map((centre, index) => centre + CURVATURE_STEP * scales[index] - centre);
  const value = field(point);
  const rise = (sign: number, first: number, second: number): number =>
    field(point.map((centre, index) => (index === first || index === second ? centre + sign * steps[index] : centre))) -
    value;
  const gradient: number[] = [];
  const bends: number[] = [];
  const hessian = point.map(() => point.map(() => 0));
  for (let row = 0; row < point.length; row++) {
    const high = rise(1, row, row);
    const low = rise(-1, row, row);
    gradient.push((high - low) / (2 * steps[row]));
    bends.push(high + low);
    hessian[row][row] = bends[row] / (steps[row] * steps[row]);
    for (let column = 0; column < row; column++) {
      const twist = rise(1, row, column) + rise(-1, row, column) - bends[row] - bends[column];
      hessian[row][column] = twist / (2 * steps[row] * steps[column]);
      hessian[column][row] = hessian[row][column];
    }
  }
  return { value, gradient, hessian };
}

const WIDE = 50;

/**
 * Rounding leaves the Hessian of `expansionAt` about seven digits, and the rest differ between JavaScript engines. This
 * keeps about ten, at twice the cost, by Richardson's rule on much wider steps: (4·D(h) − D(2h))/3.
 */
export function steadyExpansionAt(field: Field, point: Vector, scales: Vector): Expansion {
  const widened = (times: number): Vector => scales.map((scale) => times * scale);
  const [near, far] = [WIDE, 2 * WIDE].map((times) => expansionAt(field, point, widened(times)));
  const joined = (fine: Vector, coarse: Vector): Vector => fine.map((value, index) => (4 * value - coarse[index]) / 3);
  return {
    value: near.value,
    gradient: joined(near.gradient, far.gradient),
    hessian: near.hessian.map((row, index) => joined(row, far.hessian[index])),
  };
}
