import type { Vector } from '../../numerics/matrix.ts';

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
