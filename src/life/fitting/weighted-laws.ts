import { exponential } from '../../distributions/exponential.ts';
import type { Law } from '../../distributions/law.ts';
import { weibull } from '../../distributions/weibull.ts';
import { gammaQuantile } from '../../numerics/chi-square.ts';
import { along, solveUpper, type Vector } from '../../numerics/matrix.ts';
import { normalBelow } from '../../numerics/normal.ts';
import { normalNodes } from '../../numerics/normal-scores.ts';
import { type WeightedPoint, weightedPoints } from '../bounds/conditional.ts';
import { censoringOf } from '../bounds/conditional-density.ts';
import { logExposure } from '../models/known-shape.ts';
import type { Model } from '../models/model.ts';
import { likelihoodTermsOf } from '../sample/likelihood-terms.ts';
import type { LifeSample } from '../sample/sample.ts';
import type { Top } from './maximum-likelihood.ts';
import type { Solution } from './solve-law.ts';

/** One of the distributions that the data allows. The weights of a set add to 1. */
export interface WeightedLaw {
  readonly law: Law;
  readonly weight: number;
}

/** At a stated Weibull shape, S/scale^shape is Gamma(r + h/2). `null` if no time was observed. */
function atShape(sample: LifeSample, shape: number): ((score: number) => Law) | null {
  const terms = likelihoodTermsOf(sample, shape === 1);
  const logSum = logExposure(terms, shape);
  if (!Number.isFinite(logSum)) return null;
  const events = terms.failures + censoringOf(terms) / 2;
  return (score) => {
    const scale = Math.exp((logSum - Math.log(gammaQuantile(normalBelow(score), events))) / shape);
    return shape === 1 ? exponential(1 / scale) : weibull(shape, scale);
  };
}

/**
 * Weibull distributions of one stated shape, exponential by default. This needs no estimate, so it serves a sample
 * with no failures too. Empty if no time was observed.
 */
export function weightedAtShape(sample: LifeSample, shape = 1, nodes = 7): WeightedLaw[] {
  const lawAt = atShape(sample, shape);
  return lawAt ? normalNodes(nodes).map(({ score, weight }) => ({ law: lawAt(score), weight })) : [];
}

/** A spread more than e^this times the estimate would overflow a scale. */
const WIDEST_DRAWN = 3.5;

/** The distribution at one standard normal score for each parameter. */
export function plausibleOf(
  sample: LifeSample,
  model: Model,
  point: Vector,
  { top, uncertainty }: Solution,
): (scores: Vector) => Law {
  const estimate = model.law(point);
  const lawAt = point.length === 1 ? atShape(sample, estimate.parameters.shape ?? 1) : null;
  if (lawAt) return ([score]) => lawAt(score);
  const found = uncertainty?.();
  if (!found) return (scores) => (top ? model.law(along(point, solveUpper(top.factor, scores), 1)) : estimate);
  return ([spread, location]) => {
    let score = spread;
    while (score > 0 && found(score, 0)[1] > point[1] + WIDEST_DRAWN) score -= 0.1;
    return model.law(found(score, location));
  };
}

/** The normal approximation about `centre`: a product rule for two parameters, else two points on each axis. */
function normalPoints({ factor }: Top, centre: Vector, nodes: number): WeightedPoint[] {
  const at = (scores: Vector): Vector => along(centre, solveUpper(factor, scores), 1);
  const size = centre.length;
  if (size === 2) return weightedPoints((spread, location) => at([location, spread]), nodes);
  return centre.flatMap((_, axis) =>
    [-1, 1].map((side) => ({
      point: at(centre.map((_, index) => (index === axis ? side * Math.sqrt(size) : 0))),
      weight: 1 / (2 * size),
    })),
  );
}

/** Conditional weights where the distribution has them and failures are few; else the normal approximation. */
export function weightedOf(sample: LifeSample, solution: Solution, nodes = 7): WeightedLaw[] {
  const { model, point, top } = solution;
  if (!model || !point) return [];
  const estimate = model.law(point);
  if (point.length === 1) return weightedAtShape(sample, estimate.parameters.shape, nodes);
  const uncertainty = solution.uncertainty?.();
  const points = uncertainty ? weightedPoints(uncertainty, nodes) : top ? normalPoints(top, point, nodes) : [];
  const laws = points
    .map(({ point: at, weight }) => ({ law: model.law(at), weight }))
    .filter(({ law }) => Object.values(law.parameters).every(Number.isFinite) && law.parameters.scale !== 0);
  const total = laws.reduce((sum, { weight }) => sum + weight, 0);
  return total > 0 ? laws.map(({ law, weight }) => ({ law, weight: weight / total })) : [{ law: estimate, weight: 1 }];
}
