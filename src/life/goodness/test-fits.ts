import type { Notice } from '../../base/notice.ts';
import type { FitSettings } from '../fitting/fit-options.ts';
import type { Fit, Goodness } from '../fitting/fit-result.ts';
import type { Solution } from '../fitting/solve-law.ts';
import type { Prepared } from '../models/models.ts';
import { distanceTests } from './distance-tests.ts';
import { pearsonTester } from './pearson.ts';

const SIGNIFICANT = 0.05;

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
  const pearson = pearsonTester(prepared, settings);
  return (result, { model, point }, isBest) => {
    if (!model || !point) return result;
    const goodness = {
      pearson: pearson(model.law(point), point.length),
      ...distanceTests(prepared.sample, result.distribution, { model, point }, settings, isBest),
    };
    return { ...result, goodness, warnings: [...rejection(goodness), ...result.warnings] };
  };
}
