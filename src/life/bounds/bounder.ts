import { gradientAt } from '../../numerics/differences.ts';
import { dot, solveLower, type Vector } from '../../numerics/matrix.ts';
import type { Top } from '../fitting/maximum-likelihood.ts';

/** The least and greatest plausible values of a function of the point. Infinite where unbounded, NaN where not found. */
export type Bounder = (of: (point: Vector) => number) => readonly [number, number];

/** With one parameter every figure is monotone in it, so its bounds lie at the parameter's own. */
export function betweenLimits(low: number, high: number): Bounder {
  return (of) => {
    const finite = Number.isFinite(low) ? low : high;
    const at = (limit: number): number => {
      if (Number.isFinite(limit)) return of([limit]);
      const [here, beyond] = [of([finite]), of([finite + Math.sign(limit)])];
      return beyond === here ? here : (beyond - here) * Infinity;
    };
    const ends = [at(low), at(high)];
    return [Math.min(...ends), Math.max(...ends)];
  };
}

/** The delta method: √(∇gᵀ·I⁻¹·∇g), with I the observed information. */
export function standardError(of: (point: Vector) => number, top: Top, scales: Vector): number {
  const whitened = solveLower(top.factor, gradientAt(of, top.point, scales));
  return Math.sqrt(dot(whitened, whitened));
}

/** g ± z·se, about the top or about another method's estimate. */
export function fisherBounds(top: Top, scales: Vector, z: number, centre: Vector = top.point): Bounder {
  return (of) => {
    const value = of(centre);
    const margin = z * standardError(of, top, scales);
    return [value - margin, value + margin];
  };
}
