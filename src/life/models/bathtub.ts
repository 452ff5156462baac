import { bathtub } from '../../distributions/weibull.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise, type Objective, type Summit } from '../../numerics/maximise.ts';
import { coarsened, type LikelihoodTerms } from '../sample/likelihood-terms.ts';
import type { Places } from './axis-data.ts';
import { byDifferences, logAxisLikelihood } from './law-likelihood.ts';
import { weibullModel } from './log-location-scale.ts';
import { figuresOfLaw, type Model } from './model.ts';

/** The likelihood grows without limit as the rising risk becomes a spike on the last failure. */
const STEEPEST_WEAR = 200;

const logEarlyScale = (point: Vector): number => point[0] - point[3] / Math.exp(point[2]);
const law: Model['law'] = (point) =>
  bathtub(Math.exp(point[2]), Math.exp(logEarlyScale(point)), Math.exp(point[1]), Math.exp(point[0]));

/** Σ −H(t) over the places, plus Σ ln(t·λ(t)) if they are failures. Logarithms of ages are taken once, not at each point. */
function sumOver({ at, count }: Places, point: Vector, failed: boolean): number {
  const [wearShape, earlyShape] = [Math.exp(point[1]), Math.exp(point[2])];
  let sum = 0;
  for (let row = 0; row < at.length; row++) {
    const wear = Math.exp(wearShape * (at[row] - point[0]));
    const early = Math.exp(earlyShape * (at[row] - point[0]) + point[3]);
    const term = (failed ? Math.log(wearShape * wear + earlyShape * early) : 0) - wear - early;
    sum += count ? count[row] * term : term;
  }
  return sum;
}

function likelihoodOf(terms: LikelihoodTerms): Objective {
  const value = logAxisLikelihood(terms, law, sumOver);
  return byDifferences(
    (point) => (point[1] < Math.log(STEEPEST_WEAR) ? value(point) : Number.NaN),
    (point) => [Math.min(1, Math.exp(-point[1])), 1, 1, 1],
  );
}

/** The single Weibull distribution's cumulative hazard at a late age, shared between the two risks in several ways. */
function startsFor(terms: LikelihoodTerms): Vector[] {
  const single = weibullModel(terms);
  const rough = single.law(single.start());
  const late = Math.min(terms.oldest, rough.quantile(0.8));
  const hazard = -rough.logReliability(late);
  const earlyShape = Math.min(0.7, rough.parameters.shape);
  const splits = [
    { earlyShare: 0.15, wearShape: Math.max(2.5, 1.5 * rough.parameters.shape) },
    { earlyShare: 0.6, wearShape: 5 },
  ];
  return splits.map(({ earlyShare, wearShape }) => {
    const beyond = -Math.log((1 - earlyShare) * hazard) / wearShape;
    const logEarlyHazard = Math.log(earlyShare * hazard) + earlyShape * beyond;
    return [Math.log(late) + beyond, Math.log(wearShape), Math.log(earlyShape), logEarlyHazard];
  });
}

const allows = (point: Vector): boolean => point[2] < 0 && point[1] > 0;
const fallsAndRises = ({ outcome, point }: Summit): boolean => outcome === 'converged' && allows(point);

/** Over points [ln wearScale, ln wearShape, ln earlyShape, ln of the early risk's cumulative hazard at wearScale]. */
export function bathtubModel(terms: LikelihoodTerms, whole: LikelihoodTerms): Model {
  const likelihood = likelihoodOf(terms);
  return {
    likelihood,
    parameters: {
      earlyShape: { of: (point) => point[2], back: Math.exp },
      earlyScale: { of: logEarlyScale, back: Math.exp },
      wearShape: { of: (point) => point[1], back: Math.exp },
      wearScale: { of: (point) => point[0], back: Math.exp },
    },
    ...figuresOfLaw(law),
    law,
    allows,
    start: () => startsFor(terms)[0],
    search() {
      // The likelihood may have several tops, so they are first sought on a coarse copy of the data.
      const coarse = coarsened(whole);
      const rough = likelihoodOf(coarse);
      const [best] = startsFor(coarse)
        .map((start) => maximise(rough, start, 1e-6))
        .filter(fallsAndRises)
        .sort((one, other) => other.expansion.value - one.expansion.value);
      const top = best && maximise(likelihood, best.point);
      return top && fallsAndRises(top) ? top : { code: 'no-two-risks' };
    },
  };
}
