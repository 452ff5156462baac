import { exponential } from '../../distributions/exponential.ts';
import { excessMoments, truncatedNormal } from '../../distributions/truncated-normal.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise } from '../../numerics/maximise.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { exponentialModel } from './known-shape.ts';
import { byDifferences, logLikelihood } from './law-likelihood.ts';
import { normalModel } from './log-location-scale.ts';
import { figuresOfLaw, type Model, same } from './model.ts';

/** Cut this many sigmas into its tail, the normal distribution is the exponential one in all but name. */
const DEEPEST_CUT = 30;

const cutAt = (point: Vector): number => 1 / Math.abs(point[1]) - Math.abs(point[1]);

const sigmaAt = (point: Vector): number => Math.exp(point[0]) / excessMoments(cutAt(point)).mean;

const law: Model['law'] = (point) => {
  if (point[1] === 0) return exponential(Math.exp(-point[0]));
  const sigma = sigmaAt(point);
  return truncatedNormal(-cutAt(point) * sigma, sigma);
};

function roughStart(terms: LikelihoodTerms): Vector {
  const [mu, logSigma] = normalModel(terms).start();
  const cut = -mu / Math.exp(logSigma);
  return [Math.log(truncatedNormal(mu, Math.exp(logSigma)).mean()), (Math.hypot(cut, 2) - cut) / 2];
}

/**
 * Over points [ln mean, s], cut at −mu/sigma = 1/|s| − |s|. In mu and sigma the exponential distribution lies at the far end of
 * an endless curved ridge; here it is the ordinary point s = 0.
 */
export function truncatedNormalModel(terms: LikelihoodTerms): Model {
  const likelihood = byDifferences(
    (point) => logLikelihood(law(point), terms),
    (point) => [1 / Math.hypot(1, point[1]), Math.hypot(1, point[1]) / 2],
  );
  const allows = (point: Vector): boolean => cutAt(point) < DEEPEST_CUT;
  return {
    likelihood,
    parameters: {
      mu: { of: (point) => -cutAt(point) * sigmaAt(point), back: same },
      sigma: { of: (point) => Math.log(sigmaAt(point)), back: Math.exp },
    },
    ...figuresOfLaw(law),
    mean: { of: (point) => point[0], back: Math.exp },
    law,
    allows,
    edge() {
      const plain = exponentialModel(terms);
      const { outcome, point } = maximise(plain.likelihood, plain.start());
      return outcome === 'converged' ? { near: [point[0], 1e-3], nearer: [point[0], 0] } : null;
    },
    start: () => roughStart(terms),
    search() {
      const summit = maximise(likelihood, roughStart(terms));
      return allows(summit.point) ? summit : { code: 'tends-to-exponential' };
    },
  };
}
