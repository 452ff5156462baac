import type { Distribution } from '../../distributions/law.ts';
import { type FittedGroup, fitGroup } from '../../life/fitting/fit-group.ts';
import { fitLaw } from '../../life/fitting/fit-law.ts';
import { lifeSample } from '../../life/sample/sample.ts';
import type { Lives } from './component-lives.ts';

/** These agree with the period, which is judged from the Weibull shape. */
const USUAL_LAWS: readonly Distribution[] = ['exponential', 'weibull'];
/** The lognormal law often wins on a few dozen Weibull lives by chance, and its long tail then inflates the mean. */
const CLEAR_GAIN = 6;

export interface LifeOptions {
  readonly dist?: readonly Distribution[];
  readonly confidence?: number;
  readonly gamma?: readonly number[];
  /** Operating times at which to give the reliability. */
  readonly at?: readonly number[];
}

/** Fits the laws asked for; by default exponential and Weibull, and lognormal where it is clearly better in AICc. */
export function fitComponent(
  name: string,
  lives: Lives & { readonly entry?: number[] },
  { dist, confidence, gamma, at }: LifeOptions = {},
): FittedGroup {
  const sample = lifeSample(lives);
  const fit = (distributions: readonly Distribution[]): FittedGroup =>
    fitGroup(sample, { name, distributions, confidence, gamma, at, endedBy: 'time' });
  if (dist?.length) return fit(dist);
  const usual = fit(USUAL_LAWS);
  const best = usual.result.fits[0].aicc;
  if (best === null) return usual;
  const rival = fitLaw(sample, 'lognormal', { bounds: 'fisher' }).result.aicc;
  return rival !== null && rival < best - CLEAR_GAIN ? fit([...USUAL_LAWS, 'lognormal']) : usual;
}
