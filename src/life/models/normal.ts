import { normal } from '../../distributions/normal.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { onLinearAxis } from './axis-data.ts';
import { likelihoodOnAxis } from './axis-likelihood.ts';
import { LOCATION, SPREAD } from './log-location-scale.ts';
import { type Model, same } from './model.ts';
import { roughStart } from './rough-start.ts';
import { GAUSSIAN } from './standard.ts';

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
