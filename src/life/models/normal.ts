import { normal } from '../../distributions/normal.ts';
import { truncatedNormal } from '../../distributions/truncated-normal.ts';
import { maximise } from '../../numerics/maximise.ts';
import type { Evidence } from '../evidence.ts';
import { onLinearAxis, onLinearAxisFromZero } from './axis-data.ts';
import { likelihoodOnAxis } from './axis-likelihood.ts';
import { LOCATION, SPREAD } from './log-location-scale.ts';
import { figuresOfLaw, type Model, same } from './model.ts';
import { roughStart } from './rough-start.ts';
import { GAUSSIAN } from './standard.ts';

/** Over points [mean, ln sd]. */
export function normalModel(evidence: Evidence): Model {
  const data = onLinearAxis(evidence);
  return {
    likelihood: likelihoodOnAxis(data, GAUSSIAN),
    parameters: { mean: LOCATION, sd: SPREAD },
    mean: LOCATION,
    quantile(share) {
      const z = GAUSSIAN.quantile(share);
      return { of: (point) => point[0] + z * Math.exp(point[1]), back: same };
    },
    reliability: (time) => ({ of: (point) => (time - point[0]) / Math.exp(point[1]), back: GAUSSIAN.above }),
    law: (point) => normal(point[0], Math.exp(point[1])),
    start: () => roughStart(data, GAUSSIAN, evidence.failures / evidence.units),
  };
}

/** This many sigmas into the tail, what is left of the normal law is the exponential one in all but name. */
const DEEPEST_CUT = 30;

/** Over points [mu, ln sigma]. */
export function truncatedNormalModel(evidence: Evidence): Model {
  const data = onLinearAxisFromZero(evidence);
  const whole = likelihoodOnAxis(data, GAUSSIAN);
  const law: Model['law'] = (point) => truncatedNormal(point[0], Math.exp(point[1]));
  const start: Model['start'] = () => roughStart(data, GAUSSIAN, evidence.failures / evidence.units);
  return {
    likelihood: whole,
    parameters: { mu: LOCATION, sigma: SPREAD },
    ...figuresOfLaw(law),
    law,
    start,
    search() {
      const summit = maximise(whole, start());
      const cut = -summit.point[0] / Math.exp(summit.point[1]);
      const runsAway = cut > (summit.outcome === 'converged' ? DEEPEST_CUT : 3);
      return runsAway ? { code: 'tends-to-exponential' } : summit;
    },
  };
}
