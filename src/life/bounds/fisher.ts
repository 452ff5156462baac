import { gradientAt } from '../../numerics/differences.ts';
import { dot, solveLower, type Vector } from '../../numerics/matrix.ts';
import type { Top } from '../fitting/maximum-likelihood.ts';
import type { Bounder } from './bounder.ts';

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
