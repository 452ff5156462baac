import { exponential } from '../../distributions/exponential.ts';
import { weibull } from '../../distributions/weibull.ts';
import type { Objective } from '../../numerics/maximise.ts';
import { total } from '../sample/ages.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { onLogAxis } from './axis-data.ts';
import { expansionOnAxis } from './axis-likelihood.ts';
import type { Model } from './model.ts';
import { EXTREME_VALUE } from './standard.ts';

/** ln S, with S = Σ(t^shape − entry^shape): the total time on test when the shape is 1. An interval counts to its middle. */
export function logExposure({ exact, suspended, entered, intervals, oldest }: LikelihoodTerms, shape: number): number {
  const power = (age: number): number => (shape === 1 ? age / oldest : (age / oldest) ** shape);
  const inspected = intervals.count.reduce(
    (sum, units, row) => sum + units * power((intervals.from[row] + intervals.to[row]) / 2),
    0,
  );
  const share = total(exact, power) + total(suspended, power) + inspected - total(entered, power);
  return Math.log(share) + shape * Math.log(oldest);
}

/** Without intervals, ℓ = d·ln shape + (shape − 1)·Σ ln t − d·shape·ln scale − S/scale^shape. */
function closedForm(terms: LikelihoodTerms, shape: number, logSum: number): Objective['expansion'] {
  const { failures } = terms;
  const constant = shape === 1 ? 0 : failures * Math.log(shape) + (shape - 1) * total(terms.exact, Math.log);
  return ([location]) => {
    const expected = Math.exp(logSum - shape * location);
    return {
      value: constant - failures * shape * location - expected,
      gradient: [shape * (expected - failures)],
      hessian: [[-shape * shape * expected]],
    };
  };
}

function withIntervals(terms: LikelihoodTerms, shape: number): Objective['expansion'] {
  const data = onLogAxis(terms);
  return ([location]) => {
    const { value, gradient, hessian } = expansionOnAxis(data, EXTREME_VALUE, location, -Math.log(shape));
    return { value, gradient: [gradient[0]], hessian: [[hessian[0][0]]] };
  };
}

/** The Weibull distribution of a stated shape, over points [ln scale]. */
export function knownShapeModel(terms: LikelihoodTerms, shape: number): Model {
  const logSum = logExposure(terms, shape);
  const expansion = terms.intervals.failures > 0 ? withIntervals(terms, shape) : closedForm(terms, shape, logSum);
  const offset = (by: number): Model['mean'] => ({ of: (point) => point[0] + by, back: Math.exp });
  return {
    likelihood: { expansion, scales: () => [1 / shape] },
    parameters: { scale: offset(0) },
    mean: offset(EXTREME_VALUE.logMean(1 / shape)),
    quantile: (share) => offset(EXTREME_VALUE.quantile(share) / shape),
    reliability: (time) => ({ of: (point) => shape * (Math.log(time) - point[0]), back: EXTREME_VALUE.above }),
    law: (point) => weibull(shape, Math.exp(point[0])),
    start: () => [(logSum - Math.log(Math.max(1, terms.failures))) / shape],
  };
}

/** Over points [ln mean]. */
export function exponentialModel(terms: LikelihoodTerms): Model {
  return {
    ...knownShapeModel(terms, 1),
    parameters: { rate: { of: (point) => -point[0], back: Math.exp } },
    law: (point) => exponential(Math.exp(-point[0])),
  };
}
