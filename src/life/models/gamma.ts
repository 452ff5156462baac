import { gamma } from '../../distributions/gamma.ts';
import { weibullVariation } from '../../distributions/weibull.ts';
import { gammaQuantile } from '../../numerics/chi-square.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise } from '../../numerics/maximise.ts';
import { findPositiveRoot } from '../../numerics/root.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { byDifferences, logLikelihood, vanishingShape } from './law-likelihood.ts';
import { weibullModel } from './log-location-scale.ts';
import { figuresOfLaw, type Model } from './model.ts';

/** No lives spread so widely; a top found below this shape is rounding on a level ridge. */
const LEAST_SHAPE = 1e-4;

const law: Model['law'] = (point) => gamma(Math.exp(point[1]), Math.exp(point[0] - point[1]));

/** The gamma distribution with the same ratio of two quantiles, within the observed share, as the rough Weibull distribution. */
function matchedStart(terms: LikelihoodTerms): Vector {
  const weibull = weibullModel(terms);
  const rough = weibull.law(weibull.start());
  const [early, late] = [0.15, 0.85].map((part) => (part * terms.failures) / terms.units);
  const ratio = rough.quantile(early) / rough.quantile(late);
  const guess = weibullVariation(rough.parameters.shape) ** -2;
  const matched =
    late > 0.5
      ? guess
      : findPositiveRoot((shape) => gammaQuantile(early, shape) / gammaQuantile(late, shape) - ratio, 1);
  const shape = Math.max(matched > 0 && matched < Infinity ? matched : guess, rough.parameters.shape / 2);
  return [Math.log((shape * rough.quantile(late)) / gammaQuantile(late, shape)), Math.log(shape)];
}

/** Over points [ln mean, ln shape], whose estimates are uncorrelated in a complete sample. */
export function gammaModel(terms: LikelihoodTerms): Model {
  const likelihood = byDifferences(
    (point) => logLikelihood(law(point), terms),
    (point) => [Math.min(10, Math.exp(-point[1] / 2)), 1],
  );
  const roughAt = (shape: number): Vector => [Math.log(shape * terms.oldest), Math.log(shape)];
  return {
    likelihood,
    parameters: {
      shape: { of: (point) => point[1], back: Math.exp },
      scale: { of: (point) => point[0] - point[1], back: Math.exp },
    },
    ...figuresOfLaw(law),
    law,
    edge: () => vanishingShape(terms, likelihood, roughAt),
    start: () => matchedStart(terms),
    search() {
      const summit = maximise(likelihood, matchedStart(terms));
      return summit.point[1] > Math.log(LEAST_SHAPE) ? summit : { code: 'likelihood-has-no-top' };
    },
  };
}
