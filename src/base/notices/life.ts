import type { Range } from '../checks.ts';
import type { NoData } from './no-data.ts';

/** Why a figure, a fit or a test is missing, and what a result warns of. With `--by`, a task adds the `group`. */
export interface AboutLives {
  'no-failures-to-fit': NoData;
  'no-time-observed': NoData;
  'all-left-censored': NoData;
  'one-age-fits-all': { age: number };
  'only-oldest-failed': { age: number };
  'equal-lives': { age: number };
  'likelihood-has-no-top': NoData;
  'fit-not-converged': NoData;
  'tends-to-exponential': NoData;
  'shift-runs-to-first-failure': { first: number };
  'shift-runs-away': NoData;
  'no-two-risks': NoData;
  'method-unsuited': { method: string; needs: 'complete' | 'exact' | 'grouped' | 'fewer-parameters' };
  'method-has-no-solution': { method: string };
  'figure-not-finite': NoData;
  'bound-not-found': NoData;
  'failures-at-zero': { count: number; before: number };
  'bounds-replaced': { asked: string; used: string };
  'bounds-too-narrow': { failures: number; bounds: string };
  'bounds-borrowed': NoData;
  'beyond-observed-ages': { time: number; oldest: number };
  'law-below-zero': { share: number };
  'test-of-fit-impossible': {
    cause: 'too-few' | 'overlapping' | 'inspected' | 'too-large' | 'not-asked' | 'refits-fail';
  };
  'quantile-not-reached': { lowest: number };
  'sample-not-complete': NoData;
  'sample-of-one': NoData;
  'age-not-observed': { oldest: number };
  'curve-not-converged': NoData;
  'curve-bounds-approximate': NoData;
  'curve-thinned': { steps: number; listed: number };
  'curve-starts-late': { entry: number };
  'curve-rests-on-few': { time: number; atRisk: number };
  'law-rejected': { test: 'andersonDarling' | 'pearson'; p: number };
  'before-observed-ages': { entry: number; share: number };
  'table-splits-intervals': NoData;
}

export type LifeNotices = { [Code in keyof AboutLives]: AboutLives[Code] & { group?: string } } & {
  /** `row` counts from 0, as a program does. */
  'life-value-invalid': { name: string; row: number; value: string; range: Range };
  'life-flag-invalid': { row: number; value: string };
  'life-column-missing': { name: string };
  'entry-after-end': { entry: number; age: number };
  'interval-backwards': { from: number; to: number };
  'life-row-incomplete': { status: string };
  'life-status-contradicts': { status: string };
  'life-mode-unknown': { mode: string; modes: readonly string[] };
  'life-mode-missing': { count: number };
  'life-ages-unclear': { first: string; second: string };
  'life-units-differ': { first: string; second: string };
  'life-one-means-suspended': { header: string };
  'life-service-open': object;
  'life-removed-first': object;
  'life-count-zero': { header: string };
  'life-group-missing': { header: string };
  'life-modes-compete': NoData;
  'shape-needs-weibull': NoData;
  'edges-not-rising': NoData;
  'more-groups-warned': { count: number };
};
