import type { Estimate } from '../../base/estimate.ts';
import { type Prepared, prepare } from '../models/models.ts';
import { figureOf } from './figures.ts';
import { settingsOf } from './fit-options.ts';
import { solveLaw } from './solve-law.ts';

/** Which part of the failure-rate curve the data shows. */
export type Period = 'burn-in' | 'constant' | 'wear-out' | 'too-few';

/** A rate is called constant only if the shape's bounds also rule out a marked rise or fall. */
const NEARLY_CONSTANT = { lower: 0.6, upper: 1.67 };
/** Many thousands of failures can prove a shape of 1.01, which is no wear-out that anyone could act on. */
const TRIFLING = { lower: 0.95, upper: 1.05 };
/** A handful of failures overstates the shape, so it must pass at this stricter level. */
const HANDFUL = { failures: 5, confidence: 0.99 };
const FEWEST_FAILURES = 3;

function shapeAt(prepared: Prepared, confidence: number): Estimate {
  const solution = solveLaw(prepared, 'weibull', settingsOf({ confidence }));
  return figureOf(solution, 'two', (model) => model.parameters.shape);
}

function periodFrom({ lower, upper }: Estimate): Period {
  if (lower !== null && upper !== null && lower >= TRIFLING.lower && upper <= TRIFLING.upper) return 'constant';
  if (lower !== null && lower > 1) return 'wear-out';
  if (upper !== null && upper < 1) return 'burn-in';
  if (lower === null || upper === null) return 'too-few';
  return lower >= NEARLY_CONSTANT.lower && upper <= NEARLY_CONSTANT.upper ? 'constant' : 'too-few';
}

/** The period, judged from the two-sided bounds of the Weibull shape, whatever laws and methods were asked for. */
export function periodOf(given: Prepared, confidence: number): { readonly period: Period; readonly shape: Estimate } {
  const prepared = given.whole.firstFailure > 0 ? given : prepare(given.sample, ['weibull']);
  const { failures } = prepared.whole;
  const shape = shapeAt(prepared, confidence);
  if (failures < FEWEST_FAILURES) return { period: 'too-few', shape };
  const strict = failures < HANDFUL.failures && confidence < HANDFUL.confidence;
  return { period: periodFrom(strict ? shapeAt(prepared, HANDFUL.confidence) : shape), shape };
}
