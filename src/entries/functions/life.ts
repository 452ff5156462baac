import type { DescribeOptions, LifeDescription } from '../../life/describe-group.ts';
import type { GroupFit } from '../../life/fitting/fit-group.ts';
import type { Fit } from '../../life/fitting/fit-result.ts';
import { type CompareOptions, compareLawsOn, describeLifeData, type FitOptions, fitLives } from '../../life/library.ts';
import type { LifeData } from '../../life/sample/sample.ts';
import { checked } from '../arguments.ts';
import { worded } from '../worded.ts';

export type { CompareOptions, DescribeOptions, Fit, FitOptions, GroupFit, LifeData, LifeDescription };

const LIVES = {
  time: 'column',
  failed: 'column',
  from: 'column',
  to: 'column',
  count: 'column',
  entry: 'column',
} as const;
const FIGURES = {
  confidence: 'number',
  gamma: 'list',
  at: 'list',
  assigned: 'number',
  edges: 'list',
  intervals: 'number',
} as const;
const FITTING = {
  ...FIGURES,
  method: 'text',
  bounds: 'text',
  sides: 'text',
  shape: 'number',
  age: 'number',
  endedBy: 'text',
  goodness: 'flag',
  resamples: 'number',
  seed: 'number',
} as const;
const ONE_LAW = { distribution: 'text', ...FITTING } as const;

/** One law, Weibull by default, fitted to lives. Throws an `InputError` when they give neither an estimate nor a bound. */
export function fit(lives: LifeData, options?: FitOptions): Fit {
  return worded(() => fitLives(checked('lives', lives, LIVES), checked('options', options, ONE_LAW)));
}

/** Several laws fitted to the same lives and ranked by AICc, with the period of the failure-rate curve. */
export function compareLaws(lives: LifeData, options?: CompareOptions): GroupFit {
  return worded(() =>
    compareLawsOn(checked('lives', lives, LIVES), checked('options', options, { distributions: 'texts', ...FITTING })),
  );
}

/** What lives show without a law: summary, life table, and the Kaplan–Meier or Turnbull curve. */
export function describeLives(lives: LifeData, options?: DescribeOptions): LifeDescription {
  return worded(() =>
    describeLifeData(checked('lives', lives, LIVES), checked('options', options, { ...FIGURES, steps: 'number' })),
  );
}
