import { checkNumber, checkNumbers, NON_NEGATIVE, PERCENT } from '../base/checks.ts';
import { finiteOrNull } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { anyLawOf, type StatedLaw } from './families.ts';
import { givenAge, type RemainingLife } from './given-age.ts';
import type { Distribution, Law } from './law.ts';
import { type RateCourse, rateCourse } from './rate-course.ts';
import { hasRho, rhoOf } from './weibull.ts';

/** Which figures of a stated distribution to give. */
export interface LawOptions {
  /** Times at which to give P, Q, f and λ. By default, round times across the bulk of the distribution. */
  readonly at?: readonly number[];
  /** Percents that survive; 90 by default. */
  readonly gamma?: readonly number[];
  /** Also answer for a unit that works at this age, with times counted from it. */
  readonly age?: number;
}

/** What is infinite is `null`, and a warning says so. */
export interface LifeFigures {
  readonly mean: number | null;
  readonly sd: number | null;
  readonly median: number | null;
  readonly gammaLife: readonly { readonly gamma: number; readonly value: number | null }[];
  readonly points: readonly {
    readonly time: number;
    readonly reliability: number;
    readonly unreliability: number;
    readonly density: number | null;
    readonly failureRate: number | null;
  }[];
}

/** What follows from a stated distribution, for a new unit and for one of a given age. */
export interface LawFigures extends LifeFigures {
  readonly distribution: Distribution;
  readonly parameters: Readonly<Record<string, number>>;
  /** ρ = scale^−shape of a Weibull distribution written as exp(−ρt^shape). */
  readonly rho?: number | null;
  readonly rateCourse: RateCourse;
  /** `reached` is the share of new units that live to `age`. */
  readonly remaining: (LifeFigures & { readonly age: number; readonly reached: number }) | null;
  readonly warnings: readonly Notice[];
}

function roundTimes(life: RemainingLife): number[] {
  const failing = life.mean() === Infinity ? life.unreliability(Number.MAX_VALUE) : 1;
  const quantiles = [0.01, 0.1, 0.25, 0.5, 0.75, 0.9].map((share) => life.quantile(share * failing));
  const rounded = (digits: number): Set<number> => new Set(quantiles.map((time) => Number(time.toPrecision(digits))));
  const digits = [2, 3, 4, 5].find((candidate) => rounded(candidate).size === quantiles.length) ?? 6;
  return [...rounded(digits)].filter((time) => time > 0 && time < Infinity);
}

function figuresOf(life: RemainingLife, at: readonly number[], gammas: readonly number[]): LifeFigures {
  return {
    mean: finiteOrNull(life.mean()),
    sd: finiteOrNull(life.sd()),
    median: finiteOrNull(life.quantile(0.5)),
    gammaLife: gammas.map((gamma) => ({ gamma, value: finiteOrNull(life.quantile((100 - gamma) / 100)) })),
    points: (at.length > 0 ? at : roundTimes(life)).map((time) => ({
      time,
      reliability: life.reliability(time),
      unreliability: life.unreliability(time),
      density: finiteOrNull(life.density(time)),
      failureRate: finiteOrNull(life.failureRate(time)),
    })),
  };
}

function warningsOf(law: Law, { mean, sd, points }: LifeFigures, age: number | null): Notice[] {
  const warnings: Notice[] = [];
  if (law.unreliability(0) > 1e-3) warnings.push({ code: 'law-negative-lives', share: law.unreliability(0) });
  if (law.distribution === 'weibull-defective')
    warnings.push({ code: 'law-most-never-fail', fraction: law.parameters.fraction });
  else if (sd === null) warnings.push({ code: 'law-moment-infinite', moment: mean === null ? 'mean' : 'sd' });
  for (const { time, failureRate } of points)
    if (failureRate === null) warnings.push({ code: 'law-rate-infinite', time });
  if (age !== null && law.reliability(age) < 1e-6) warnings.push({ code: 'law-age-unreached', age });
  return warnings;
}

/** P, Q, f, λ, mean, sd and γ-percent lives of a stated distribution, for a new unit and for one of a given age. */
export function evaluateLaw(stated: StatedLaw, options: LawOptions = {}): LawFigures {
  const law = anyLawOf(stated);
  const { distribution, parameters } = law;
  const at = checkNumbers('at', options.at ?? [], NON_NEGATIVE);
  const gammas = checkNumbers('gamma', options.gamma ?? [90], PERCENT);
  const age = options.age === undefined ? null : checkNumber('age', options.age, NON_NEGATIVE);
  if (age !== null && law.logReliability(age) === -Infinity) throw new InputError({ code: 'law-age-unreached', age });
  const figures = figuresOf(law, at, gammas);
  const remaining =
    age === null ? null : { age, reached: law.reliability(age), ...figuresOf(givenAge(law, age), at, gammas) };
  // The distribution has these moments, but its tail is too long for their integrals.
  const lost = (['mean', 'sd'] as const).some((moment) => remaining?.[moment] === null && figures[moment] !== null);
  return {
    distribution,
    parameters,
    ...(hasRho(distribution) && { rho: rhoOf(parameters) }),
    ...figures,
    rateCourse: rateCourse(law),
    remaining,
    warnings: [...warningsOf(law, figures, age), ...(lost ? [{ code: 'figure-not-finite' } as const] : [])],
  };
}
