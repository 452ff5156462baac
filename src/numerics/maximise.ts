import type { Expansion } from './differences.ts';
import { along, cholesky, dot, solveLower, solveUpper, type Vector } from './matrix.ts';

export interface Objective {
  expansion(point: Vector): Expansion;
  /** The value alone, where that costs much less than the expansion. */
  value?(point: Vector): number;
  /** For each variable, the distance over which the function changes markedly. */
  scales(point: Vector): Vector;
}

/** `plateau`: the value has stopped rising but the point has not settled, so the top is at infinity or not unique. */
export interface Summit {
  readonly outcome: 'converged' | 'plateau' | 'stalled';
  readonly point: Vector;
  readonly expansion: Expansion;
}

const MOST_STEPS = 200;
const MOST_HALVINGS = 30;
/** A step shorter than this many scales has settled. */
const SETTLED = 1e-3;
/** Near a true top the steps shrink quadratically, so this many long steps without gain mean there is none. */
const IDLE_STEPS = 4;

/** Newton's step; where the function is not concave, its curvature is raised until the step goes uphill. */
function uphill({ gradient, hessian }: Expansion, scales: Vector): { step: Vector; concave: boolean } | null {
  let factor = cholesky(hessian, -1);
  const concave = factor !== null;
  for (let damping = 1e-6; factor === null && damping < 1e12; damping *= 4) {
    const damped = hessian.map((row, index) =>
      row.with(index, row[index] - damping * (Math.abs(row[index]) + 1e-9 / scales[index] ** 2)),
    );
    factor = cholesky(damped, -1);
  }
  if (factor === null) return null;
  const step = solveUpper(factor, solveLower(factor, gradient));
  return step.every(Number.isFinite) ? { step, concave } : null;
}

/** The first of the step's halves that goes up. NaN, as from an overflow, counts as going down. */
function stepBack(objective: Objective, from: Summit, step: Vector, longest: number): [Summit, number] | null {
  for (let halvings = 0, share = longest; halvings < MOST_HALVINGS; halvings++, share /= 2) {
    const point = along(from.point, step, share);
    if (objective.value && !(objective.value(point) > from.expansion.value)) continue;
    const expansion = objective.expansion(point);
    if (expansion.value > from.expansion.value && expansion.gradient.every(Number.isFinite)) {
      return [{ outcome: 'stalled', point, expansion }, share];
    }
  }
  return null;
}

/** The last step is too short for the value to confirm it, but still doubles the correct digits of the point. */
function polish(objective: Objective, from: Summit, step: Vector): Summit {
  const point = along(from.point, step, 1);
  const expansion = objective.expansion(point);
  const sound = Number.isFinite(expansion.value) && cholesky(expansion.hessian, -1) !== null;
  return sound ? { outcome: 'converged', point, expansion } : { ...from, outcome: 'converged' };
}

/** Newton's method with step-back, until a step promises less than `tolerance`. It never passes off a stall as a top. */
export function maximise(objective: Objective, start: Vector, tolerance = 1e-10, mostSteps = MOST_STEPS): Summit {
  let best: Summit = { outcome: 'stalled', point: start, expansion: objective.expansion(start) };
  let reach = 2;
  let idle = 0;
  for (let steps = 0; steps < mostSteps && Number.isFinite(best.expansion.value); steps++) {
    const scales = objective.scales(best.point);
    const direction = uphill(best.expansion, scales);
    if (direction === null) break;
    const { step, concave } = direction;
    const length = step.reduce((longest, part, index) => Math.max(longest, Math.abs(part) / scales[index]), 0);
    const promise = dot(step, best.expansion.gradient);
    const negligible = tolerance + 1e-14 * Math.abs(best.expansion.value);
    const settled = concave && length < SETTLED;
    if (settled && promise < negligible) return polish(objective, best, step);
    idle = promise < negligible ? idle + 1 : 0;
    if (idle >= IDLE_STEPS) return { ...best, outcome: 'plateau' };
    const next = stepBack(objective, best, step, Math.min(1, reach / length));
    if (next === null) {
      // Rounding in the value, or in its differences, hides the little that is left to gain.
      if (promise > 1e4 * negligible) break;
      return settled ? polish(objective, best, step) : { ...best, outcome: 'plateau' };
    }
    best = next[0];
    reach = Math.max(2, 2 * next[1] * length);
  }
  return best;
}

/** The same function of one variable fewer: that at `index` is held at `value`. */
export function holding(objective: Objective, index: number, value: number): Objective {
  const full = (point: Vector): Vector => point.toSpliced(index, 0, value);
  const without = <Item>(items: readonly Item[]): Item[] => items.toSpliced(index, 1);
  return {
    scales: (point) => without(objective.scales(full(point))),
    expansion(point) {
      const { value: height, gradient, hessian } = objective.expansion(full(point));
      return { value: height, gradient: without(gradient), hessian: without(hessian).map(without) };
    },
  };
}
