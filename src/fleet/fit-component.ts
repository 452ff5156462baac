import type { Distribution } from '../distributions/law.ts';
import { type FittedGroup, fitGroup } from '../life/fit-group.ts';
import { lifeSample } from '../life/sample.ts';
import type { Lives } from './component-lives.ts';

/** The laws tried on a fleet's lives unless others are asked for. */
export const FLEET_LAWS: readonly Distribution[] = ['exponential', 'weibull', 'lognormal'];

export interface LifeOptions {
  readonly dist?: readonly Distribution[];
  readonly confidence?: number;
  readonly gamma?: readonly number[];
  /** Operating times at which to give the reliability. */
  readonly at?: readonly number[];
}

/** Fits lives that a period of observation cut short. */
export function fitComponent(
  name: string,
  lives: Lives & { readonly entry?: number[] },
  options: LifeOptions = {},
): FittedGroup {
  const { dist = FLEET_LAWS, confidence, gamma, at } = options;
  return fitGroup(lifeSample(lives), { name, distributions: dist, confidence, gamma, at, endedBy: 'time' });
}
