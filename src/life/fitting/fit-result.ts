import type { Estimate } from '../../base/estimate.ts';
import { InputError, type Remedy } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import type { Scale } from '../models/model.ts';
import type { LifeSample } from '../sample/sample.ts';
import type { BoundsMethod, Method, Sides } from './fit-options.ts';
import type { WeightedLaw } from './weighted-laws.ts';

export type GammaLife = Estimate & { readonly gamma: number };
export type ReliabilityAt = Estimate & { readonly time: number };

export interface LifeFigures {
  readonly mean: Estimate;
  readonly gammaLife: readonly GammaLife[];
  readonly reliability: readonly ReliabilityAt[];
}

/** A statistic and its p-value; where either is `null` there is a `reason`. */
export interface TestOfFit {
  readonly statistic: number | null;
  readonly p: number | null;
  readonly reason?: Notice;
}

export interface PearsonCell {
  readonly from: number;
  /** `null` runs to infinity. */
  readonly to: number | null;
  readonly observed: number;
  readonly expected: number;
}

export interface PearsonTest extends TestOfFit {
  readonly df: number | null;
  /** `counts` is the textbook test. `exposure` expects failures from the units at risk, as censored data needs. */
  readonly form: 'counts' | 'exposure';
  readonly cells: readonly PearsonCell[];
}

export interface Goodness {
  readonly pearson: PearsonTest;
  readonly andersonDarling: TestOfFit;
  readonly kolmogorovSmirnov: TestOfFit;
  /** The simulated samples behind the last two p-values. */
  readonly resamples: number;
}

/** One distribution fitted to one sample, as plain JSON. */
export interface Fit extends LifeFigures {
  readonly distribution: Distribution;
  readonly method: Method;
  /** A fit with no finite estimate may still carry bounds, as the exponential distribution does without failures. */
  readonly status: 'estimated' | 'no-estimate' | 'not-converged';
  readonly reason?: Notice;
  readonly bounds: BoundsMethod | null;
  readonly confidence: number;
  readonly sides: Sides;
  readonly parameters: Readonly<Record<string, Estimate>>;
  /** With `age`: the same figures for a unit that works at that age, with time counted from it. */
  readonly remaining?: LifeFigures & { readonly age: number };
  /** With `assigned`: the share of units that reach that life. */
  readonly assigned?: ReliabilityAt;
  /** For `weibull-defective`: the life of the units that can fail. */
  readonly defective?: { readonly mean: Estimate; readonly median: Estimate };
  /** For the Weibull distribution written as exp(−ρt^shape). */
  readonly rho?: number | null;
  readonly logLikelihood: number | null;
  readonly aicc: number | null;
  readonly bic: number | null;
  readonly goodness?: Goodness;
  readonly warnings: readonly Notice[];
}

/** A fit that has an estimate, and can answer further questions with bounds of the same kind. */
export interface FittedLaw {
  readonly result: Fit;
  readonly law: Law;
  readonly sample: LifeSample;
  /** The chance to survive `time` more, from new or from `age`. */
  reliability(time: number, age?: number): Estimate;
  /** The age by which `share` has failed. */
  quantile(share: number): Estimate;
  /** Any smooth function of the distribution. */
  estimate(of: (law: Law) => number, scale: Scale): Estimate;
  /** A distribution drawn from the same uncertainty as `weighted`, given a standard normal score for each parameter. */
  plausible(scores: readonly number[]): Law;
  /** At most `nodes`² distributions (7² by default) over which to average a chance or a cost, for a predictive figure. */
  weighted(nodes?: number): readonly WeightedLaw[];
  /** A distribution drawn from the normal approximation to the uncertainty of the parameters, given standard normal numbers. */
  draw(normal: () => number): Law;
}

/** A bound alone is a result too. */
export const saysSomething = ({ bounds }: Fit): boolean => bounds !== null;

function waysOut({ code }: Notice): Remedy[] {
  if (code === 'no-time-observed') return [];
  if (code === 'method-unsuited' || code === 'method-has-no-solution') return [{ method: 'mle' }];
  const richer = [
    'shift-runs-to-first-failure',
    'shift-runs-away',
    'no-two-risks',
    'no-defective-fraction',
    'no-two-populations',
    'tends-to-exponential',
  ];
  return [{ dist: [richer.includes(code) ? 'weibull' : 'exponential'] }];
}

/** Refuses when nothing asked for gave even a bound, with the reasons and the way out. */
export function refuseEmpty(fits: readonly Fit[]): void {
  if (fits.some(saysSomething)) return;
  const reasons = [...new Map(fits.flatMap(({ reason }) => (reason ? [[reason.code, reason]] : []))).values()];
  throw new InputError(reasons, waysOut(reasons[0]));
}
