import type { Estimate } from '../../base/estimate.ts';
import { type RateCourse, rateCourse } from '../../distributions/rate-course.ts';
import { type Prepared, prepare } from '../models/models.ts';
import { earliestEntry } from '../table/table-edges.ts';
import { figureOf } from './figures.ts';
import { settingsOf } from './fit-options.ts';
import type { FittedLaw } from './fit-result.ts';
import { type Solution, solveLaw } from './solve-law.ts';

/** Which part of the failure-rate curve the data shows. `mixed` lives are not one population, and have no one period. */
export type Period = 'burn-in' | 'constant' | 'wear-out' | 'too-few' | 'mixed';

/** A rate is called constant only if the shape's bounds also rule out a marked rise or fall. */
const NEARLY_CONSTANT = { lower: 0.6, upper: 1.67 };
/** Many thousands of failures can prove a shape of 1.01, which is no wear-out that anyone could act on. */
const TRIFLING = { lower: 0.95, upper: 1.05 };
const FEWEST_FAILURES = 3;

export function periodFrom({ lower, upper }: Estimate): Period {
  if (lower !== null && upper !== null && lower >= TRIFLING.lower && upper <= TRIFLING.upper) return 'constant';
  if (lower !== null && lower > 1) return 'wear-out';
  if (upper !== null && upper < 1) return 'burn-in';
  if (lower === null || upper === null) return 'too-few';
  return lower >= NEARLY_CONSTANT.lower && upper <= NEARLY_CONSTANT.upper ? 'constant' : 'too-few';
}

/** The period, judged from the two-sided bounds of the Weibull shape. `known` is that fit, if it was made already. */
export function periodOf(
  given: Prepared,
  confidence: number,
  known?: Solution,
): { readonly period: Period; readonly shape: Estimate } {
  const prepared = given.whole.firstFailure > 0 ? given : prepare(given.sample, ['weibull']);
  const solution = known ?? solveLaw(prepared, 'weibull', settingsOf({ confidence }));
  const shape = figureOf(solution, 'two', (model) => model.parameters.shape);
  return { period: prepared.whole.failures < FEWEST_FAILURES ? 'too-few' : periodFrom(shape), shape };
}

/** A rise or fall by less than this ratio is no ground for advice. */
const MARKED = 1.15;

/** How the rate of a fit runs over the ages at which nine in ten of the observed failures come. */
export function observedCourse({ law, sample }: FittedLaw): RateCourse {
  const [before, by] = [law.unreliability(earliestEntry(sample)), law.unreliability(sample.oldest)];
  const [from, to] = [0.05, 0.95].map((part) => law.quantile(before + part * (by - before)));
  return rateCourse(law, [from, to], law.distribution === 'weibull' ? 1 : MARKED);
}
