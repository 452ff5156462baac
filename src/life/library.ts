import { checkChoice } from '../base/checks.ts';
import { InputError } from '../base/input-error.ts';
import { DISTRIBUTIONS, type Distribution } from '../distributions/law.ts';
import { type DescribeOptions, type Description, describeSample } from './describe-group.ts';
import { fitGroup, type GroupFit, type GroupOptions } from './fit-group.ts';
import { fitResult } from './fit-law.ts';
import type { FitOptions } from './fit-options.ts';
import type { Fit } from './fit-result.ts';
import { refuseEmpty, saysSomething } from './refuse-empty.ts';
import { type LifeData, lifeSample } from './sample.ts';

export interface LawFitOptions extends FitOptions {
  /** `weibull` by default. */
  readonly distribution?: Distribution;
}

export function fitLives(data: LifeData, options: LawFitOptions = {}): Fit {
  const distribution = checkChoice('distribution', options.distribution ?? 'weibull', DISTRIBUTIONS);
  if (options.shape !== undefined && distribution !== 'weibull') throw new InputError({ code: 'shape-needs-weibull' });
  const result = fitResult(lifeSample(data), distribution, options);
  if (!saysSomething(result)) refuseEmpty([result]);
  return result;
}

export function compareLawsOn(data: LifeData, options: GroupOptions = {}): GroupFit {
  const { result } = fitGroup(lifeSample(data), options);
  refuseEmpty(result.fits);
  return result;
}

export function describeLifeData(data: LifeData, options: DescribeOptions = {}): Description {
  const sample = lifeSample(data);
  if (sample.units === 0) throw new InputError({ code: 'no-time-observed' });
  return describeSample(sample, options);
}
