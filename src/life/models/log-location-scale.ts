import { loglogistic } from '../../distributions/loglogistic.ts';
import { lognormal } from '../../distributions/lognormal.ts';
import { normal } from '../../distributions/normal.ts';
import { weibull } from '../../distributions/weibull.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise } from '../../numerics/maximise.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { onLinearAxis, onLogAxis } from './axis-data.ts';
import { likelihoodOnAxis } from './axis-likelihood.ts';
import { extremeValueTop } from './extreme-value-top.ts';
import { knownShapeModel } from './known-shape.ts';
import { vanishingShape } from './law-likelihood.ts';
import { type Model, type Quantity, same } from './model.ts';
import { roughStart } from './rough-start.ts';
import { EXTREME_VALUE, GAUSSIAN, LOGISTIC, type Standard } from './standard.ts';

const SHAPE_AND_SCALE: Model['parameters'] = {
  shape: { of: (point) => -point[1], back: Math.exp },
  scale: { of: (point) => point[0], back: Math.exp },
};

export const LOCATION: Quantity = { of: (point) => point[0], back: same };
const SPREAD: Quantity = { of: (point) => point[1], back: Math.exp };

/** ln t = location + spread·z, over points [location, ln spread]. */
function family(
  standard: Standard,
  parameters: Model['parameters'],
  law: Model['law'],
): (terms: LikelihoodTerms) => Model {
  const mean: Quantity = { of: (point) => point[0] + standard.logMean(Math.exp(point[1])), back: Math.exp };
  const quantile = (share: number): Quantity => {
    const z = standard.quantile(share);
    return { of: (point) => point[0] + z * Math.exp(point[1]), back: Math.exp };
  };
  const reliability = (time: number): Quantity => {
    const logTime = Math.log(time);
    return { of: (point) => (logTime - point[0]) / Math.exp(point[1]), back: standard.above };
  };
  const meanNeedsShapeAboveOne = standard === LOGISTIC;
  const axis = { standard, place: onLogAxis };
  return (terms) => {
    const data = onLogAxis(terms);
    const likelihood = likelihoodOnAxis(data, standard);
    const start: Model['start'] = () => roughStart(data, standard, terms.failures / terms.units);
    const direct = standard === EXTREME_VALUE && data.entered.at.length + data.intervals.to.length === 0;
    const search: Model['search'] = () => (direct ? extremeValueTop(data) : null) ?? maximise(likelihood, start());
    const roughAt = (shape: number): Vector => [knownShapeModel(terms, shape).start()[0], -Math.log(shape)];
    const edge: Model['edge'] = () => (standard === EXTREME_VALUE ? vanishingShape(terms, likelihood, roughAt) : null);
    return {
      likelihood,
      parameters,
      mean,
      meanNeedsShapeAboveOne,
      quantile,
      reliability,
      law,
      start,
      search,
      edge,
      axis,
    };
  };
}

export const weibullModel = family(EXTREME_VALUE, SHAPE_AND_SCALE, (point) =>
  weibull(Math.exp(-point[1]), Math.exp(point[0])),
);

export const lognormalModel = family(GAUSSIAN, { mu: LOCATION, sigma: SPREAD }, (point) =>
  lognormal(point[0], Math.exp(point[1])),
);

export const loglogisticModel = family(LOGISTIC, SHAPE_AND_SCALE, (point) =>
  loglogistic(Math.exp(-point[1]), Math.exp(point[0])),
);

/** Over points [mean, ln sd]. */
export function normalModel(terms: LikelihoodTerms): Model {
  const data = onLinearAxis(terms);
  return {
    likelihood: likelihoodOnAxis(data, GAUSSIAN),
    axis: { standard: GAUSSIAN, place: onLinearAxis },
    parameters: { mean: LOCATION, sd: SPREAD },
    mean: LOCATION,
    quantile(share) {
      const z = GAUSSIAN.quantile(share);
      return { of: (point) => point[0] + z * Math.exp(point[1]), back: same };
    },
    reliability: (time) => ({ of: (point) => (time - point[0]) / Math.exp(point[1]), back: GAUSSIAN.above }),
    law: (point) => normal(point[0], Math.exp(point[1])),
    start: () => roughStart(data, GAUSSIAN, terms.failures / terms.units),
  };
}
