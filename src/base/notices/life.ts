import type { Range } from '../checks.ts';

type Plain = Record<never, never>;

/** Why a figure, a fit or a test is missing, and what a result warns of. With `--by`, a task adds the `group`. */
export interface AboutLives {
  'no-failures-to-fit': Plain;
  'no-time-observed': Plain;
  'all-left-censored': Plain;
  'one-age-fits-all': { age: number };
  'only-oldest-failed': { age: number };
  'equal-lives': { age: number };
  'likelihood-has-no-top': Plain;
  'fit-not-converged': Plain;
  'tends-to-exponential': Plain;
  'shift-runs-to-first-failure': { first: number };
  'shift-runs-away': Plain;
  'no-two-risks': Plain;
  'method-unsuited': { method: string; needs: 'complete' | 'exact' | 'grouped' | 'fewer-parameters' };
  'method-has-no-solution': { method: string };
  'figure-not-finite': Plain;
  'bound-not-found': Plain;
  'failures-at-zero': { count: number; before: number };
  'bounds-replaced': { asked: string; used: string };
  'bounds-too-narrow': { failures: number; bounds: string };
  'bounds-borrowed': Plain;
  'beyond-observed-ages': { time: number; oldest: number };
  'law-below-zero': { share: number };
  'test-of-fit-impossible': {
    cause: 'too-few' | 'overlapping' | 'inspected' | 'too-large' | 'not-asked' | 'refits-fail';
  };
  'quantile-not-reached': { lowest: number };
  'sample-not-complete': Plain;
  'sample-of-one': Plain;
  'age-not-observed': { oldest: number };
  'curve-not-converged': Plain;
  'curve-bounds-approximate': Plain;
  'curve-thinned': { steps: number; listed: number };
  'curve-starts-late': { entry: number };
  'curve-rests-on-few': { time: number; atRisk: number };
  'law-rejected': { test: 'andersonDarling' | 'pearson'; p: number };
  'before-observed-ages': { entry: number; share: number };
  'table-splits-intervals': Plain;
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
  'life-count-zero': { header: string };
  'life-group-missing': { header: string };
  'life-modes-compete': Plain;
  'shape-needs-weibull': Plain;
  'edges-not-rising': Plain;
  'more-groups-warned': { count: number };
};
