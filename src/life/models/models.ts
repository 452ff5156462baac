import type { Distribution } from '../../distributions/law.ts';
import type { FitSettings } from '../fitting/fit-options.ts';
import { condensed, type LikelihoodTerms, likelihoodTermsOf } from '../sample/likelihood-terms.ts';
import type { LifeSample } from '../sample/sample.ts';
import { bathtubModel } from './bathtub.ts';
import { gammaModel } from './gamma.ts';
import { exponentialModel, knownShapeModel } from './known-shape.ts';
import { loglogisticModel, lognormalModel, normalModel, weibullModel } from './log-location-scale.ts';
import type { Model } from './model.ts';
import { shiftedWeibullModel } from './shifted-weibull.ts';
import { truncatedNormalModel } from './truncated-normal.ts';
import { defectiveModel, mixtureModel } from './two-populations.ts';

type Richer = 'weibull3' | 'bathtub' | 'weibull-defective' | 'weibull-mixture';

const MODELS: Readonly<Record<Exclude<Distribution, Richer>, (terms: LikelihoodTerms) => Model>> = {
  exponential: exponentialModel,
  weibull: weibullModel,
  normal: normalModel,
  'truncated-normal': truncatedNormalModel,
  lognormal: lognormalModel,
  gamma: gammaModel,
  loglogistic: loglogisticModel,
};

const DENSE_AT_ZERO: readonly Distribution[] = ['exponential', 'normal', 'truncated-normal'];

/** A sample made ready, once, for all the distributions that are compared on it. */
export interface Prepared {
  readonly sample: LifeSample;
  readonly whole: LikelihoodTerms;
  readonly condensed: LikelihoodTerms;
}

/** Likelihoods compare only on the same data, so failures at age 0 stay exact only if every distribution allows it. */
export function prepare(sample: LifeSample, distributions: readonly Distribution[]): Prepared {
  const whole = likelihoodTermsOf(
    sample,
    distributions.every((distribution) => DENSE_AT_ZERO.includes(distribution)),
  );
  return { sample, whole, condensed: condensed(whole) };
}

/** `shape` fixes the shape of the two-parameter Weibull distribution. */
export function modelOf(prepared: Prepared, distribution: Distribution, { shape, method }: FitSettings): Model {
  if (distribution === 'weibull3') return shiftedWeibullModel(prepared.whole, method === 'mle');
  if (distribution === 'bathtub') return bathtubModel(prepared.condensed, prepared.whole);
  if (distribution === 'weibull-defective') return defectiveModel(prepared.condensed, prepared.whole);
  if (distribution === 'weibull-mixture') return mixtureModel(prepared.condensed, prepared.whole);
  // A stated shape may be far steeper than the data, which sets the width of the bins.
  if (distribution === 'weibull' && shape !== undefined) return knownShapeModel(prepared.whole, shape);
  return MODELS[distribution](prepared.condensed);
}
