import { poissonMeanBounds } from '../../numerics/poisson.ts';
import { logExposure } from '../models/known-shape.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { type Bounder, betweenLimits } from './bounder.ts';

export type Ending = 'time' | 'failure';

/** Observation ended at a failure if whatever had not failed was suspended at the age of the last one. */
export function endingOf({ exact, suspended, failures }: LikelihoodTerms): Ending {
  const last = exact.time.reduce((most, age) => Math.max(most, age), 0);
  return failures > 0 && suspended.time.every((age) => age === last) ? 'failure' : 'time';
}

/**
 * scale^shape lies from 2S/χ²(1 − tail; k) to 2S/χ²(tail; 2d), with d failures in a total S of t^shape;
 * k = 2d + 2 when observation ended by time, else 2d.
 */
export function chiSquareBounds(terms: LikelihoodTerms, shape: number, tail: number, ending: Ending): Bounder {
  const logSum = logExposure(terms, shape);
  const [fewest, most] = poissonMeanBounds(terms.failures, tail, ending === 'failure');
  return betweenLimits((logSum - Math.log(most)) / shape, (logSum - Math.log(fewest)) / shape);
}
