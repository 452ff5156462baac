import { checkChoice } from '../../base/checks.ts';
import type { Estimate } from '../../base/estimate.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { ALL_DISTRIBUTIONS, DISTRIBUTIONS, type Distribution } from '../../distributions/law.ts';
import type { RateCourse } from '../../distributions/rate-course.ts';
import { fitTester } from '../goodness/test-fits.ts';
import { hasStraightPaper } from '../methods/ranks.ts';
import { type Prepared, prepare } from '../models/models.ts';
import type { LifeSample } from '../sample/sample.ts';
import { freeParameters, MANY_INTERVALS } from './estimate-law.ts';
import { criteriaOf, fittedOf, resultOf } from './fit-law.ts';
import { type FitSettings, type FittingOptions, settingsOf } from './fit-options.ts';
import type { Fit, FittedLaw } from './fit-result.ts';
import { observedCourse, type Period, periodOf } from './period.ts';
import { type Solution, solveLaw } from './solve-law.ts';

export interface GroupOptions extends FittingOptions {
  readonly name?: string;
  /** By default the one- and two-parameter distributions, and a richer one where the data supports it. */
  readonly distributions?: readonly Distribution[];
  /** Also offer a defective fraction or a mixture unasked. The first of these has no mean. */
  readonly populations?: boolean;
}

/** Several distributions fitted to one sample, as plain JSON. */
export interface GroupFit {
  readonly name: string;
  readonly units: number;
  readonly failures: number;
  readonly oldest: number;
  readonly period: Period;
  /** The Weibull shape by which the period was judged. */
  readonly shape: Estimate;
  /** The failure rate of the first fit over the ages observed. */
  readonly rateCourse?: RateCourse | null;
  /** Best first by AICc, with the Weibull distribution first on a tie; then those with a bound alone; then those with neither. */
  readonly fits: readonly Fit[];
  /** The other distributions that the data cannot tell from the best. */
  readonly indistinguishable: readonly Distribution[];
  /** The warnings of the best fit. */
  readonly warnings: readonly Notice[];
}

export interface FittedGroup {
  readonly result: GroupFit;
  readonly sample: LifeSample;
  /** The fits that have an estimate, best first. */
  readonly fitted: readonly FittedLaw[];
}

const SIMPLE_LAWS = DISTRIBUTIONS.filter((name) => name !== 'weibull3' && name !== 'bathtub');
/** A richer distribution is offered from this many failures on, if it beats every simple one by this gain in BIC. */
const RICHER_LAWS = [
  { distribution: 'weibull3', failures: 20, gain: 2 },
  { distribution: 'bathtub', failures: 30, gain: 2 },
] as const;
/** Of two rules for one distribution, the first that applies decides. */
const TWO_POPULATIONS = [
  { distribution: 'weibull-defective', failures: 8, gain: 4 },
  { distribution: 'weibull-defective', failures: 4, gain: 7 },
  { distribution: 'weibull-mixture', failures: 20, gain: 5 },
] as const;
type Richer = (typeof RICHER_LAWS | typeof TWO_POPULATIONS)[number];
const NEEDLESS_CUT = 1e-4;
/** Distributions within this much AICc of the best are as well supported. */
const AS_GOOD = 2;

interface Candidate {
  readonly distribution: Distribution;
  readonly solution: Solution;
}

function lawsToTry({ distributions, shape, method }: GroupOptions): readonly Distribution[] {
  if (!distributions?.length) {
    if (shape !== undefined) return ['weibull'];
    return method?.startsWith('rank') ? SIMPLE_LAWS.filter(hasStraightPaper) : SIMPLE_LAWS;
  }
  const laws = [...new Set(distributions)].map((name) => checkChoice('dist', name, ALL_DISTRIBUTIONS));
  if (shape === undefined || laws.includes('weibull')) return laws;
  throw new InputError({ code: 'shape-needs-weibull' }, [{ dist: ['weibull'] }]);
}

function supportedRicherLaws(
  prepared: Prepared,
  simple: readonly Candidate[],
  settings: FitSettings,
  { populations }: GroupOptions,
): Candidate[] {
  // The richer distributions take hundreds of passes over the intervals.
  if (prepared.whole.intervals.to.length > MANY_INTERVALS) return [];
  const { units, failures } = prepared.whole;
  const offered = (richer: readonly Richer[], size: number): Candidate[] => {
    const bicOf = ({ distribution, solution }: Candidate): number =>
      criteriaOf(solution, freeParameters(distribution, settings), size).bic ?? Infinity;
    const toBeat = Math.min(...simple.map(bicOf));
    return richer
      .filter((one) => failures >= one.failures)
      .filter((one, place, all) => one.distribution !== all[place - 1]?.distribution)
      .map(({ distribution, gain }) => ({ distribution, gain, solution: solveLaw(prepared, distribution, settings) }))
      .filter((candidate) => bicOf(candidate) < toBeat - candidate.gain);
  };
  // A few defective units among millions are told by the failures, so the survivors must not raise the penalty.
  return [...offered(RICHER_LAWS, units), ...(populations ? offered(TWO_POPULATIONS, failures) : [])];
}

/** Where next to nothing lies below 0 the truncated normal distribution is the normal one, and would only shadow it. */
function withoutNeedlessCut(candidates: readonly Candidate[]): readonly Candidate[] {
  const { model, point } = candidates.find(({ distribution }) => distribution === 'normal')?.solution ?? {};
  const needless = model && point && model.law(point).unreliability(0) < NEEDLESS_CUT;
  return needless ? candidates.filter(({ distribution }) => distribution !== 'truncated-normal') : candidates;
}

function standing({ status, aicc, bounds }: Fit): number {
  if (status === 'estimated') return aicc === null ? 1 : 0;
  return bounds === null ? 3 : 2;
}

function byMerit({ result: one }: { result: Fit }, { result: other }: { result: Fit }): number {
  return standing(one) - standing(other) || (one.aicc ?? one.bic ?? 0) - (other.aicc ?? other.bic ?? 0);
}

/**
 * Best first, but the Weibull distribution leads among those that the data cannot tell apart. Unless the user named
 * the candidates it also leads the exponential one, its own special case, whose bounds take the shape as known.
 */
export function ranked<Item extends { readonly result: Fit }>(items: readonly Item[], named: boolean): Item[] {
  const sorted = items.toSorted(byMerit);
  const weibull = sorted.find(({ result }) => result.distribution === 'weibull' && result.status === 'estimated');
  if (!weibull) return sorted;
  const rival = sorted.find(({ result }) => named || result.distribution !== 'exponential') ?? weibull;
  const key = rival.result.aicc === null ? 'bic' : 'aicc';
  const leads = sorted[0] !== rival || (weibull.result[key] ?? Infinity) < (rival.result[key] ?? -Infinity) + AS_GOOD;
  return leads ? [weibull, ...sorted.filter((item) => item !== weibull)] : sorted;
}

export function asGoodAsBest([best, ...others]: readonly Fit[]): Distribution[] {
  const limit = Math.min(...[best, ...others].map(({ aicc }) => aicc ?? Infinity)) + AS_GOOD;
  const untold = ({ aicc, status }: Fit): boolean =>
    best.aicc === null ? status === 'estimated' && best.status === status : aicc !== null && aicc < limit;
  return others.filter(untold).map(({ distribution }) => distribution);
}

/** Fits and ranks distributions. One that has no estimate says why, and never stops the others. */
export function fitGroup(sample: LifeSample, options: GroupOptions = {}): FittedGroup {
  const settings = settingsOf(options);
  const laws = lawsToTry(options);
  const prepared = prepare(sample, laws);
  const asked = laws.map((distribution) => ({ distribution, solution: solveLaw(prepared, distribution, settings) }));
  const usual = laws === SIMPLE_LAWS;
  const richer = usual && settings.method === 'mle' ? supportedRicherLaws(prepared, asked, settings, options) : [];
  const tested = fitTester(prepared, settings);
  const candidates = [...(usual ? withoutNeedlessCut(asked) : asked), ...richer].map(({ distribution, solution }) => ({
    solution,
    result: resultOf(prepared, distribution, solution, settings),
  }));
  const inOrder = ranked(candidates, Boolean(options.distributions?.length)).map(({ solution, result }, place) => ({
    solution,
    result: tested(result, solution, place === 0),
  }));
  const fits = inOrder.map(({ result }) => result);
  const fitted = inOrder.flatMap(({ solution, result }) => fittedOf(sample, solution, result) ?? []);
  const { method, bounds, sides, shape: stated, endedBy } = settings;
  const plain = method === 'mle' && sides === 'two' && (bounds ?? stated ?? endedBy) === undefined;
  const weibull = plain ? asked.find(({ distribution }) => distribution === 'weibull') : undefined;
  const { period, shape } = periodOf(prepared, settings.confidence, weibull?.solution);
  const { units, failures, oldest } = sample;
  return {
    result: {
      name: options.name ?? 'all',
      units,
      failures,
      oldest,
      period: fitted[0]?.law.distribution.startsWith('weibull-') ? 'mixed' : period,
      shape,
      rateCourse: fitted[0] ? observedCourse(fitted[0]) : null,
      fits,
      indistinguishable: asGoodAsBest(fits),
      warnings: fits[0].warnings,
    },
    sample,
    fitted,
  };
}
