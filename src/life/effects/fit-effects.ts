import { checkChoice } from '../../base/checks.ts';
import { type Estimate, finiteOrNull } from '../../base/estimate.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { ALL_DISTRIBUTIONS, type Distribution, type Law } from '../../distributions/law.ts';
import { along, dot, type Vector } from '../../numerics/matrix.ts';
import { freeParameters, knownShape } from '../fitting/estimate-law.ts';
import { parametersOf } from '../fitting/figures.ts';
import { asGoodAsBest, type FittedGroup, type GroupFit, type GroupOptions, ranked } from '../fitting/fit-group.ts';
import { criteriaOf, fittedOf, resultOf } from '../fitting/fit-law.ts';
import { type FitSettings, settingsOf } from '../fitting/fit-options.ts';
import type { Fit } from '../fitting/fit-result.ts';
import { observedCourse, periodFrom } from '../fitting/period.ts';
import { type Solution, solveLaw } from '../fitting/solve-law.ts';
import { type Quantity, same } from '../models/model.ts';
import { modelOf, prepare } from '../models/models.ts';
import type { LifeData, LifeSample } from '../sample/sample.ts';
import { type Design, type Effect, type Relation, type Temperature, xAt } from './design.ts';
import { commonShapeTest, type Departure, departureOf, type Family, type Level, lackOfFitTest } from './levels.ts';
import { type Regression, SIGNIFICANT, type SignificanceTest, STANDARDS } from './regression.ts';
import { type Conditions, livesAt, rowsToShow, type Study, studyOf, thirdsOf } from './study.ts';

/** One coefficient: that of a column, or that of one category against the category of use. */
export interface EffectEstimate {
  readonly column: string;
  readonly relation: Relation;
  readonly level?: string;
  readonly temperature?: Temperature;
  /** The change in ln life for each unit of 1/(kT), ln value or the value. For `arrhenius` it is in eV. */
  readonly coefficient: Estimate;
  /** Of the test that the coefficient is 0. */
  readonly p: number | null;
  /** The life at use over the life at `at`: the category, or the tested value farthest from use. */
  readonly accelerationFactor: Estimate & { readonly at: number | string };
  /** exp(−shape·coefficient), for a `linear` or `category` effect on a Weibull or exponential life. */
  readonly hazardRatio?: Estimate;
}

/** A fit with effects. Its parameters and figures are those at the conditions of use. */
export interface EffectsFit extends Fit {
  readonly effects: readonly EffectEstimate[];
}

export interface LevelFit {
  readonly conditions: Readonly<Record<string, number | string>>;
  readonly units: number;
  readonly failures: number;
  /** The life at use over the life at this level. */
  readonly accelerationFactor: Estimate;
  /** Of the leading distribution, fitted to this level alone. */
  readonly parameters: Fit['parameters'];
  /** Its life over the one that the other levels predict, and the p-value of a ratio of 1. */
  readonly departure: { readonly ratio: number | null; readonly p: number } | null;
}

/** Distributions fitted with effects and ranked. The levels and the tests are those of the first. */
export interface EffectsGroup extends GroupFit {
  readonly fits: readonly EffectsFit[];
  readonly use: Readonly<Record<string, number | string>>;
  /** Empty where nearly every unit has conditions of its own. */
  readonly levels: readonly LevelFit[];
  readonly commonShape: SignificanceTest | null;
  readonly lackOfFit: SignificanceTest | null;
}

/** With what its charts need. The sample of each fitted distribution is the lives as they would have been at use. */
export interface FittedEffects extends FittedGroup {
  readonly result: EffectsGroup;
  readonly study: Study;
  /** The coefficients and ln spread of the first fit. */
  readonly point: Vector;
  /** The levels, or else thirds of the units by predicted life. */
  strata(): readonly Level[];
  lawAt(x: Vector): Law;
}

/** A level is blamed only if freeing it gains this much more χ² than freeing any other. */
const CLEARLY_WORST = 2;
/** Below this many failures among suspensions, conditional bounds fell short in simulation: see docs/validation.md. */
const ENOUGH_WITH_SUSPENSIONS = 20;
const USUAL: readonly Distribution[] = ['weibull', 'lognormal', 'loglogistic', 'exponential'];

/** exp(−location), the life at one x over that at another when `location` is the step between them. */
const FACTOR: Quantity = { of: (point) => -point[0], back: Math.exp };
const ONE: Estimate = { value: 1, lower: 1, upper: 1 };

export const hazardRatio = (shape: number | undefined): Quantity => ({
  of: (point) => -point[0] * (shape ?? Math.exp(-point[1])),
  back: Math.exp,
});

function distributionsOf({ distributions, shape, method }: GroupOptions): readonly Distribution[] {
  if (method !== undefined && method !== 'mle')
    throw new InputError({ code: 'effects-need-likelihood' }, [{ method: 'mle' }]);
  const asked = [...new Set(distributions)].map((name) => checkChoice('dist', name, ALL_DISTRIBUTIONS));
  const unsuited = asked.find((name) => !USUAL.includes(name));
  if (unsuited)
    throw new InputError({ code: 'effects-distribution-unsuited', distribution: unsuited }, [{ dist: ['weibull'] }]);
  if (asked.length === 0) return shape === undefined ? USUAL : ['weibull'];
  if (shape === undefined || asked.includes('weibull')) return asked;
  throw new InputError({ code: 'shape-needs-weibull' }, [{ dist: ['weibull'] }]);
}

const useOf = ({ effects }: Design): Conditions => effects.map(({ use }) => use);
const named = ({ effects }: Design, conditions: Conditions): LevelFit['conditions'] =>
  Object.fromEntries(effects.map(({ column }, index) => [column, conditions[index]]));

function factorAt(design: Design, regression: Regression, conditions: Conditions): Estimate {
  const step = along(xAt(design, conditions), xAt(design, useOf(design)), -1);
  return step.every((part) => part === 0) ? ONE : regression.estimate(step, FACTOR);
}

function estimatesOf(design: Design, regression: Regression, { distribution, settings }: Family): EffectEstimate[] {
  return design.terms.map(({ effect, level, spread, xOf }, index) => {
    const { column, relation, temperature = 'C', use, range } = design.effects[effect];
    const unit = [0, ...design.terms.map((_, other) => (other === index ? 1 / spread : 0))];
    const [least, most] = range ?? [0, 0];
    const at = level ?? (Math.abs(xOf(least) - xOf(use)) > Math.abs(xOf(most) - xOf(use)) ? least : most);
    const proportional =
      STANDARDS[distribution] === STANDARDS.weibull && (relation === 'linear' || level !== undefined);
    return {
      column,
      relation,
      ...(level !== undefined && { level }),
      ...(relation === 'arrhenius' && { temperature }),
      coefficient: regression.estimate(unit, { of: (point) => point[0], back: same }),
      p: regression.pOf(index + 1),
      accelerationFactor: { at, ...factorAt(design, regression, useOf(design).with(effect, at)) },
      ...(proportional && { hazardRatio: regression.estimate(unit, hazardRatio(knownShape(distribution, settings))) }),
    };
  });
}

interface Candidate {
  readonly result: EffectsFit;
  readonly solution: Solution;
  readonly sample: LifeSample;
  readonly regression?: Regression;
}

function candidateOf(study: Study, family: Family): Candidate {
  const { distribution, settings } = family;
  const { design } = study;
  const regression = study.regress(family);
  if ('code' in regression) {
    const [solution, { sample }] = [{ reason: regression }, study];
    return {
      solution,
      sample,
      result: { ...resultOf(prepare(sample, USUAL), distribution, solution, settings), effects: [] },
    };
  }
  const x = xAt(design, useOf(design));
  const sample = livesAt(study, regression.point, dot(x, regression.point), rowsToShow(study));
  const prepared = prepare(sample, USUAL);
  const model = modelOf(prepared, distribution, settings);
  const solution: Solution = { ...regression.at(x), model, logLikelihood: regression.top.expansion.value };
  const own = resultOf(prepared, distribution, solution, settings);
  const law = model.law(solution.point ?? []);
  // The ages of this sample were never observed, but the shares were.
  const warnings = own.warnings.flatMap((warning): Notice[] => {
    if (warning.code !== 'beyond-observed-ages') return warning.code === 'before-observed-ages' ? [] : [warning];
    const [share, observed] = [warning.time, warning.oldest].map(law.unreliability);
    return share > 1.5 * observed ? [{ code: 'beyond-observed-share', share, observed }] : [];
  });
  const { failures, units } = study.sample;
  if (own.bounds === 'conditional' && failures < Math.min(units, ENOUGH_WITH_SUSPENSIONS))
    warnings.unshift({ code: 'bounds-too-narrow', failures, bounds: own.bounds });
  const criteria = criteriaOf(solution, freeParameters(distribution, settings) + design.terms.length, units);
  return {
    solution,
    sample,
    regression,
    result: { ...own, ...criteria, warnings, effects: estimatesOf(design, regression, family) },
  };
}

function useWarnings({ effects }: Design, given: readonly Effect[]): Notice[] {
  return effects.flatMap(({ column, relation, use, range, failed, temperature }, index): Notice[] => {
    const [from, to] = failed ?? [use, use];
    const doubt: Notice[] =
      relation === 'arrhenius' && !temperature && Number(range?.[0]) > 273
        ? [{ code: 'effect-may-be-kelvins', column }]
        : [];
    if (given[index].use === undefined)
      return range ? [...doubt, { code: 'use-not-given', column, use: Number(use) }] : [];
    if (use >= from && use <= to) return doubt;
    return [...doubt, { code: 'use-beyond-tested', column, use: Number(use), from: Number(from), to: Number(to) }];
  });
}

/** The level that breaks the relation; or, if the relation is broken but by no one level, that fact. */
function misfitWarnings(
  study: Study,
  departures: readonly (Departure | null)[],
  lackOfFit: SignificanceTest | null,
  point: Vector,
): Notice[] {
  const { design, levels } = study;
  const [worst, next] = departures.flatMap((one) => one ?? []).sort((one, other) => other.statistic - one.statistic);
  const blamed =
    worst &&
    worst.p * departures.length < SIGNIFICANT.level &&
    worst.statistic - (next?.statistic ?? 0) > CLEARLY_WORST;
  if (!blamed || !levels || !lackOfFit || lackOfFit.df < 2)
    return lackOfFit && lackOfFit.p < SIGNIFICANT.relation ? [{ code: 'effects-misfit', p: lackOfFit.p }] : [];
  const x = xAt(design, useOf(design));
  const conditions = named(design, levels[departures.indexOf(worst)].conditions);
  const lifeChange = Math.exp(dot(x, worst.others) - dot(x, point));
  return [{ code: 'level-departs', conditions, ratio: finiteOrNull(worst.ratio), p: worst.p, lifeChange }];
}

function shapeOf(
  study: Study,
  candidates: readonly Candidate[],
  { confidence, sides, shape, bounds }: FitSettings,
): Estimate {
  const plain = sides === 'two' && (shape ?? bounds) === undefined;
  const known = candidates.find(({ result }) => plain && result.distribution === 'weibull');
  if (known) return known.result.parameters.shape;
  const regression = study.regress({ distribution: 'weibull', settings: settingsOf({ confidence }) });
  if ('code' in regression) return { value: null, lower: null, upper: null, reason: regression };
  return regression.estimate(xAt(study.design, useOf(study.design)), { of: (point) => -point[1], back: Math.exp });
}

/** ln life = intercept + Σ coefficient·x + a common scatter. Refuses a model that the data cannot identify. */
export function fitWithEffects(data: LifeData, effects: readonly Effect[], options: GroupOptions = {}): FittedEffects {
  const settings = settingsOf(options);
  const distributions = distributionsOf(options);
  if (effects.length === 0) throw new InputError({ code: 'effects-none' });
  const study = studyOf(data, effects);
  const { design, sample, levels } = study;
  const candidates = ranked(
    distributions.map((distribution) => candidateOf(study, { distribution, settings })),
    Boolean(options.distributions?.length),
  );
  const [{ regression, solution, result: best }] = candidates;
  const { model } = solution;
  if (!regression || !model) throw new InputError(solution.reason ?? { code: 'fit-not-converged' });
  const { top, point } = regression;
  const family = { distribution: best.distribution, settings };
  let thirds: readonly Level[] | undefined;
  const strata = (): readonly Level[] => {
    thirds ??= levels ?? thirdsOf(study, point);
    return thirds;
  };
  const commonShape = levels || settings.goodness ? commonShapeTest(strata(), point, family) : null;
  const lackOfFit = levels && lackOfFitTest(levels, top, point, family);
  const departures = (levels ?? []).map((level, _, all) => lackOfFit && departureOf(level, all, top, point, family));
  const shape = shapeOf(study, candidates, settings);
  const fits = candidates.map(({ result }) => result);
  const fitted = candidates.flatMap((one) => fittedOf(one.sample, one.solution, one.result) ?? []);
  const warnings: Notice[] = [
    ...misfitWarnings(study, departures, lackOfFit, point),
    ...(commonShape && commonShape.p < SIGNIFICANT.shape ? [{ code: 'shapes-differ', p: commonShape.p } as const] : []),
    ...(levels && !lackOfFit && design.effects.some(({ range }) => range)
      ? [{ code: 'effects-untested' } as const]
      : []),
    ...useWarnings(design, effects),
    ...best.warnings,
  ];
  const result: EffectsGroup = {
    name: options.name ?? 'all',
    units: sample.units,
    failures: sample.failures,
    oldest: sample.oldest,
    period: periodFrom(shape),
    shape,
    rateCourse: observedCourse(fitted[0]),
    fits,
    indistinguishable: asGoodAsBest(fits),
    use: named(design, useOf(design)),
    levels: (levels ?? []).map(({ conditions, prepared }, index) => {
      const departure = departures[index];
      return {
        conditions: named(design, conditions),
        units: prepared.whole.units,
        failures: prepared.whole.failures,
        accelerationFactor: factorAt(design, regression, conditions),
        parameters: parametersOf(solveLaw(prepared, best.distribution, settings), best.distribution, settings),
        departure: departure && { ratio: finiteOrNull(departure.ratio), p: departure.p },
      };
    }),
    commonShape,
    lackOfFit,
    warnings,
  };
  return { result, sample, fitted, study, point, strata, lawAt: (x) => model.law([dot(x, point), point[x.length]]) };
}
