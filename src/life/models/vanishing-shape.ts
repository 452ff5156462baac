import type { Vector } from '../../numerics/matrix.ts';
import { holding, maximise, type Objective } from '../../numerics/maximise.ts';
import { unitsOf } from '../sample/ages.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import type { Edge } from './model.ts';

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
