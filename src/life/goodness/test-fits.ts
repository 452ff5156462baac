import type { Notice } from '../../base/notice.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { estimateLaw } from '../fitting/estimate-law.ts';
import type { FitSettings } from '../fitting/fit-options.ts';
import type { Fit, Goodness } from '../fitting/fit-result.ts';
import type { Solution } from '../fitting/solve-law.ts';
import { type Prepared, prepare } from '../models/models.ts';
import { inClasses, roundingOf } from '../sample/rounding.ts';
import { distanceTests } from './distance-tests.ts';
import { pearsonTester } from './pearson.ts';

const SIGNIFICANT = 0.05;
const MOST_CLASSES = 200;

/** One test gives the verdict, since the least of several p-values would reject too often. */
export function decidingTest({
  andersonDarling,
  pearson,
}: Goodness): { test: 'andersonDarling' | 'pearson'; p: number } | null {
  if (andersonDarling.p !== null) return { test: 'andersonDarling', p: andersonDarling.p };
  return pearson.p === null ? null : { test: 'pearson', p: pearson.p };
}

function rejection(goodness: Goodness): Notice[] {
  const verdict = decidingTest(goodness);
  return verdict && verdict.p <= SIGNIFICANT ? [{ code: 'law-rejected', ...verdict }] : [];
}

/** Adds the tests of fit to results on one sample. */
export function fitTester(
  prepared: Prepared,
  settings: FitSettings,
): (result: Fit, solution: Solution, isBest: boolean) => Fit {
  if (!settings.goodness) return (result) => result;
  const rounding = roundingOf(prepared.sample);
  const pearson = pearsonTester(prepared, settings, rounding);
  const classes = rounding?.grouped && settings.method === 'mle' && inClasses(prepared.sample, rounding);
  // Class midpoints overstate the spread, and a large sample would reject its own distribution for that alone.
  const lawOfClasses = (distribution: Distribution, near: Vector): Law | null => {
    if (!classes || classes.intervals.to.length > MOST_CLASSES || distribution === 'weibull3') return null;
    const refit = estimateLaw(prepare(classes, [distribution]), distribution, settings, near);
    return 'code' in refit ? null : refit.model.law(refit.point);
  };
  return (result, { model, point }, isBest) => {
    if (!model || !point) return result;
    const goodness = {
      pearson: pearson(lawOfClasses(result.distribution, point) ?? model.law(point), point.length),
      ...distanceTests(prepared.sample, result.distribution, { model, point }, settings, isBest),
    };
    return { ...result, goodness, warnings: [...rejection(goodness), ...result.warnings] };
  };
}
