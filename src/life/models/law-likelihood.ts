import type { Law } from '../../distributions/law.ts';
import { expansionAt } from '../../numerics/differences.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { holding, maximise, type Objective } from '../../numerics/maximise.ts';
import { NO_AGES, total, unitsOf } from '../sample/ages.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { onLogAxis, type Places } from './axis-data.ts';
import type { Edge } from './model.ts';

/** ln(P(from) − P(to)). A `from` of 0 is open, so it takes in what a normal distribution puts below 0. */
function logChanceBetween(law: Law, from: number, to: number): number {
  const alive = from > 0 ? law.logReliability(from) : 0;
  return alive === -Infinity ? alive : alive + Math.log(-Math.expm1(law.logReliability(to) - alive));
}

/** The log-likelihood of any distribution. */
export function logLikelihood(law: Law, { exact, suspended, entered, intervals }: LikelihoodTerms): number {
  let sum = total(exact, law.logDensity) + total(suspended, law.logReliability) - total(entered, law.logReliability);
  for (let row = 0; row < intervals.to.length; row++) {
    sum += intervals.count[row] * logChanceBetween(law, intervals.from[row], intervals.to[row]);
  }
  return sum;
}

/** The same, where `sumOver` gives Σ ln P, or for failures Σ ln(t·f), from logarithms of ages that are taken once. */
export function logAxisLikelihood(
  terms: LikelihoodTerms,
  law: (point: Vector) => Law,
  sumOver: (places: Places, point: Vector, failed: boolean) => number,
): (point: Vector) => number {
  const { exact, suspended, entered, logJacobian } = onLogAxis(terms);
  const inspected = { ...terms, exact: NO_AGES, suspended: NO_AGES, entered: NO_AGES };
  return (point) =>
    sumOver(exact, point, true) +
    logJacobian +
    sumOver(suspended, point, false) -
    sumOver(entered, point, false) +
    (terms.intervals.failures > 0 ? logLikelihood(law(point), inspected) : 0);
}

/** An objective whose derivatives come from differences. */
export function byDifferences(value: (point: Vector) => number, scales: Objective['scales']): Objective {
  return { value, scales, expansion: (point) => expansionAt(value, point, scales(point)) };
}

/** The best point that has the second coordinate of `start`. */
function bestFrom(likelihood: Objective, [first, held]: Vector): Vector {
  return [maximise(holding(likelihood, 1, held), [first], 1e-6).point[0], held];
}

/**
 * When no unit was watched from new, the likelihood levels off as a Weibull or gamma shape runs to 0: nearly all
 * failures then come before anyone looked. `roughAt` gives a point of a stated shape.
 */
export function vanishingShape(
  terms: LikelihoodTerms,
  likelihood: Objective,
  roughAt: (shape: number) => Vector,
): Edge | null {
  if (unitsOf(terms.entered) < terms.units) return null;
  return { near: bestFrom(likelihood, roughAt(1e-3)), nearer: bestFrom(likelihood, roughAt(1e-6)) };
}
