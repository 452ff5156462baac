import { truncatedNormal } from '../../distributions/truncated-normal.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise } from '../../numerics/maximise.ts';
import type { Evidence } from '../evidence.ts';
import { byDifferences, logLikelihood } from './law-likelihood.ts';
import { figuresOfLaw, type Model, quantityOf } from './model.ts';
import { normalModel } from './normal.ts';

/** Cut this many sigmas into its tail, the normal law is the exponential one in all but name. */
const DEEPEST_CUT = 30;

const cutAt = (point: Vector): number => 1 / Math.abs(point[1]) - Math.abs(point[1]);

const law: Model['law'] = (point) => {
  const cut = cutAt(point);
  const sigma = Math.exp(point[0]) / truncatedNormal(-cut, 1).mean();
  return truncatedNormal(-cut * sigma, sigma);
};

function roughStart(evidence: Evidence): Vector {
  const [mu, logSigma] = normalModel(evidence).start();
  const cut = -mu / Math.exp(logSigma);
  return [Math.log(truncatedNormal(mu, Math.exp(logSigma)).mean()), (Math.hypot(cut, 2) - cut) / 2];
}

/**
 * Over points [ln mean, s], cut at −mu/sigma = 1/|s| − |s|. In mu and sigma the exponential law lies at the far end of
 * an endless curved ridge; here it is the ordinary point s = 0.
 */
export function truncatedNormalModel(evidence: Evidence): Model {
  const likelihood = byDifferences(
    (point) => logLikelihood(law(point), evidence),
    (point) => [1 / Math.hypot(1, point[1]), Math.hypot(1, point[1]) / 2],
  );
  const allows = (point: Vector): boolean => cutAt(point) < DEEPEST_CUT;
  return {
    likelihood,
    parameters: {
      mu: quantityOf(law, ({ parameters }) => parameters.mu, 'real'),
      sigma: quantityOf(law, ({ parameters }) => parameters.sigma, 'positive'),
    },
    ...figuresOfLaw(law),
    mean: { of: (point) => point[0], back: Math.exp },
    law,
    allows,
    start: () => roughStart(evidence),
    search() {
      const summit = maximise(likelihood, roughStart(evidence));
      return allows(summit.point) ? summit : { code: 'tends-to-exponential' };
    },
  };
}
