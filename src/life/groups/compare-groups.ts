import type { Estimate } from '../../base/estimate.ts';
import type { Distribution } from '../../distributions/law.ts';
import { hazardRatio } from '../effects/fit-effects.ts';
import {
  commonShapeTest,
  type Family,
  hasOwnLife,
  type Level,
  levelOf,
  ownLikelihood,
  topOfLevels,
} from '../effects/levels.ts';
import { likelihoodOfBlocks } from '../effects/likelihood.ts';
import { likelihoodRatio, regressionAt, SIGNIFICANT, type SignificanceTest, STANDARDS } from '../effects/regression.ts';
import { extentOf, pooledStart } from '../effects/study.ts';
import { knownShape } from '../fitting/estimate-law.ts';
import type { GroupOptions } from '../fitting/fit-group.ts';
import { type BoundsMethod, settingsOf } from '../fitting/fit-options.ts';
import { EXTREME_VALUE } from '../models/standard.ts';
import type { LifeSample } from '../sample/sample.ts';
import { logRankTest } from './log-rank.ts';

export interface ComparedGroup {
  readonly name: string;
  readonly failures: number;
  /** By the log-rank test, if the groups did not differ. */
  readonly expected: number | null;
  /** Its life over that of the reference group, at a common shape; `null` without a failure. */
  readonly lifeRatio: Estimate | null;
  /** The same for the failure rate, under the Weibull or exponential distribution. */
  readonly hazardRatio: Estimate | null;
}

/** Do groups of lives differ, and by how much? A test that cannot be made is `null`. */
export interface Comparison {
  /** By the log-rank test, or for inspections by the likelihood ratio, at p ≤ 0.05; or by shape, at p < 0.01. */
  readonly differ: boolean | null;
  readonly logRank: SignificanceTest | null;
  /** A distribution for each group against one for all. Where a group has no fit of its own, they share a shape. */
  readonly likelihoodRatio: SignificanceTest | null;
  readonly commonShape: SignificanceTest | null;
  /** Of the ratios and the last two tests. */
  readonly distribution: Distribution | null;
  readonly bounds: BoundsMethod | null;
  /** The first group that has a failure. */
  readonly reference: string | null;
  readonly groups: readonly ComparedGroup[];
}

export const MOST_COMPARED = 50;
/** Conditional bounds take an integral for each group, which is too slow for more than these. */
const MOST_INTEGRATED = 10;
const USUAL: readonly Distribution[] = ['weibull', 'lognormal', 'loglogistic'];

/** The best of the candidates at a common shape. Another must beat the first by 2 in AIC. */
function commonFit(levels: readonly Level[], options: GroupOptions) {
  const { confidence, bounds, shape, distributions = [] } = options;
  const settings = settingsOf({ confidence, bounds, shape });
  const asked = [...USUAL, 'exponential' as const].filter((name) => distributions.includes(name));
  const own = levels.map(({ prepared }) => pooledStart(prepared.condensed, 0)[0]);
  const start = [...own.map((location, index) => location - (index > 0 ? own[0] : 0)), 0];
  const fits = (shape === undefined ? (asked.length > 0 ? asked : USUAL) : USUAL.slice(0, 1)).flatMap(
    (distribution) => {
      const family: Family = { distribution, settings };
      const top = topOfLevels(levels, start, family);
      return top
        ? [{ family, top, merit: top.expansion.value - top.point.length + Number(distribution === 'weibull') }]
        : [];
    },
  );
  return fits.sort((one, other) => other.merit - one.merit).at(0);
}

function apartAgainstPooled(
  all: readonly Level[],
  levels: readonly Level[],
  common: number,
  spread: number,
  family: Family,
): SignificanceTest | null {
  const start = [pooledStart(levels[0].prepared.condensed, 0)[0], Math.max(0, spread)];
  const pooled = topOfLevels(
    all.map(({ data }) => ({ data, x: [1] })),
    start,
    family,
  );
  if (!pooled) return null;
  const own = all.map((level) => ownLikelihood(level, family));
  if (own.includes(null)) return likelihoodRatio(common - pooled.expansion.value, all.length - 1);
  const apart = own.reduce((sum: number, value) => sum + (value ?? 0), 0);
  return likelihoodRatio(apart - pooled.expansion.value, pooled.point.length * (all.length - 1));
}

/** `null` for fewer than two groups, more than 50, or no failure. */
export function compareSamples(
  groups: readonly { readonly name: string; readonly sample: LifeSample }[],
  options: GroupOptions = {},
): Comparison | null {
  if (groups.length < 2 || groups.length > MOST_COMPARED || groups.every(({ sample }) => sample.failures === 0))
    return null;
  const rank = logRankTest(groups.map(({ sample }) => sample));
  const all = groups.map(({ name, sample }) => ({ name, ...levelOf(sample, []) }));
  const levels = all
    .filter(hasOwnLife)
    .map((level, own, kept) => ({ ...level, x: kept.map((_, index) => Number(index === 0 || index === own)) }));
  const fit = levels.length > 0 ? commonFit(levels, options) : undefined;
  const extent = { ...extentOf(levels), ...(levels.length > MOST_INTEGRATED && { censoring: null }) };
  const standard = (fit && STANDARDS[fit.family.distribution]) ?? EXTREME_VALUE;
  const regression =
    fit &&
    regressionAt(likelihoodOfBlocks(levels, standard), fit.top, fit.family.distribution, extent, fit.family.settings);
  const tests = {
    likelihoodRatio:
      fit && regression
        ? apartAgainstPooled(all, levels, fit.top.expansion.value, regression.point[levels.length], fit.family)
        : null,
    commonShape: fit && regression ? commonShapeTest(levels, regression.point, fit.family) : null,
  };
  const ratiosOf = (name: string): Pick<ComparedGroup, 'lifeRatio' | 'hazardRatio'> => {
    const own = levels.findIndex((level) => level.name === name);
    if (!fit || !regression || own < 0) return { lifeRatio: null, hazardRatio: null };
    const step = levels.map((_, index) => Number(index === own));
    const ratio = (quantity: ReturnType<typeof hazardRatio>): Estimate =>
      own === 0 ? { value: 1, lower: null, upper: null } : regression.estimate(step, quantity);
    return {
      lifeRatio: ratio({ of: (point) => point[0], back: Math.exp }),
      hazardRatio:
        standard === EXTREME_VALUE
          ? ratio(hazardRatio(knownShape(fit.family.distribution, fit.family.settings)))
          : null,
    };
  };
  const deciding = rank ?? tests.likelihoodRatio;
  return {
    differ: deciding && (deciding.p <= SIGNIFICANT.difference || (tests.commonShape?.p ?? 1) < SIGNIFICANT.shape),
    logRank: rank && { statistic: rank.statistic, df: rank.df, p: rank.p },
    ...tests,
    distribution: fit?.family.distribution ?? null,
    bounds: regression?.bounds ?? null,
    reference: fit ? levels[0].name : null,
    groups: groups.map(({ name, sample }, index) => ({
      name,
      failures: sample.failures,
      expected: rank?.expected[index] ?? null,
      ...ratiosOf(name),
    })),
  };
}
