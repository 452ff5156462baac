import { checkChoice } from '../../base/checks.ts';
import type { Estimate } from '../../base/estimate.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { DISTRIBUTIONS, type Distribution } from '../../distributions/law.ts';
import { fitTester } from '../goodness/test-fits.ts';
import { hasStraightPaper } from '../methods/ranks.ts';
import { type Prepared, prepare } from '../models/models.ts';
import type { LifeSample } from '../sample/sample.ts';
import { freeParameters, MANY_INTERVALS } from './estimate-law.ts';
import { criteriaOf, fittedOf, resultOf } from './fit-law.ts';
import { type FitSettings, type FittingOptions, settingsOf } from './fit-options.ts';
import type { Fit, FittedLaw } from './fit-result.ts';
import { type Period, periodOf } from './period.ts';
import { type Solution, solveLaw } from './solve-law.ts';

export interface GroupOptions extends FittingOptions {
  readonly name?: string;
  /** By default the one- and two-parameter laws, and a richer one where the data supports it. */
  readonly distributions?: readonly Distribution[];
}

/** Several laws fitted to one sample, as plain JSON. */
export interface GroupFit {
  readonly name: string;
  readonly units: number;
  readonly failures: number;
  readonly oldest: number;
  readonly period: Period;
  /** The Weibull shape by which the period was judged. */
  readonly shape: Estimate;
  /** Best first by AICc; then those with a bound alone; then those with neither. */
  readonly fits: readonly Fit[];
  /** The other laws that the data cannot tell from the best. */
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
/** A richer law is offered from this many failures on, if it beats every simple one by this much in BIC. */
const RICHER_LAWS = [
  { distribution: 'weibull3', failures: 20 },
  { distribution: 'bathtub', failures: 30 },
] as const;
const CLEAR_GAIN = 2;
const NEEDLESS_CUT = 1e-4;
/** Laws within this much AICc of the best are as well supported. */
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
  const laws = [...new Set(distributions)].map((name) => checkChoice('dist', name, DISTRIBUTIONS));
  if (shape === undefined || laws.includes('weibull')) return laws;
  throw new InputError({ code: 'shape-needs-weibull' }, [{ dist: ['weibull'] }]);
}

function supportedRicherLaws(prepared: Prepared, simple: readonly Candidate[], settings: FitSettings): Candidate[] {
  // The richer laws take hundreds of passes over the intervals.
  if (prepared.whole.intervals.to.length > MANY_INTERVALS) return [];
  const bicOf = ({ distribution, solution }: Candidate): number =>
    criteriaOf(solution, freeParameters(distribution, settings), prepared.whole.units).bic ?? Infinity;
  const toBeat = Math.min(...simple.map(bicOf)) - CLEAR_GAIN;
  return RICHER_LAWS.filter(({ failures }) => prepared.whole.failures >= failures)
    .map(({ distribution }) => ({ distribution, solution: solveLaw(prepared, distribution, settings) }))
    .filter((candidate) => bicOf(candidate) < toBeat);
}

/** Where next to nothing lies below 0 the truncated normal law is the normal one, and would only shadow it. */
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

function asGoodAsBest([best, ...others]: readonly Fit[]): Distribution[] {
  const limit = (best.aicc ?? -Infinity) + AS_GOOD;
  return others.filter(({ aicc }) => aicc !== null && aicc < limit).map(({ distribution }) => distribution);
}

/** Fits and ranks laws. One that has no estimate says why, and never stops the others. */
export function fitGroup(sample: LifeSample, options: GroupOptions = {}): FittedGroup {
  const settings = settingsOf(options);
  const laws = lawsToTry(options);
  const prepared = prepare(sample, laws);
  const asked = laws.map((distribution) => ({ distribution, solution: solveLaw(prepared, distribution, settings) }));
  const richer =
    laws === SIMPLE_LAWS && settings.method === 'mle' ? supportedRicherLaws(prepared, asked, settings) : [];
  const tested = fitTester(prepared, settings);
  const ranked = [...(laws === SIMPLE_LAWS ? withoutNeedlessCut(asked) : asked), ...richer]
    .map(({ distribution, solution }) => ({ solution, result: resultOf(prepared, distribution, solution, settings) }))
    .sort(byMerit)
    .map(({ solution, result }, place) => ({ solution, result: tested(result, solution, place === 0) }));
  const fits = ranked.map(({ result }) => result);
  const { units, failures, oldest } = sample;
  return {
    result: {
      name: options.name ?? 'all',
      units,
      failures,
      oldest,
      ...periodOf(prepared, settings.confidence),
      fits,
      indistinguishable: asGoodAsBest(fits),
      warnings: fits[0].warnings,
    },
    sample,
    fitted: ranked.flatMap(({ solution, result }) => fittedOf(sample, solution, result) ?? []),
  };
}
