import type { Law } from '../../distributions/law.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise } from '../../numerics/maximise.ts';
import { byDifferences } from '../models/law-likelihood.ts';
import type { Model } from '../models/model.ts';

/** The point whose law has the least misfit, a sum of squares that is of the order of 1 for a poor law. */
export function leastMisfit(model: Model, misfit: (law: Law) => number, start: Vector): Vector | null {
  const objective = byDifferences((point) => -misfit(model.law(point)), model.likelihood.scales);
  const { outcome, point } = maximise(objective, start, 1e-13);
  return outcome === 'converged' ? point : null;
}
