import { sumOf } from '../../base/sum.ts';
import type { Distribution } from '../../distributions/law.ts';
import { chiSquareAbove } from '../../numerics/chi-square.ts';
import { digamma } from '../../numerics/gamma-function.ts';
import { dot, type Vector } from '../../numerics/matrix.ts';
import { estimateLaw, knownShape } from '../fitting/estimate-law.ts';
import type { FitSettings } from '../fitting/fit-options.ts';
import type { Top } from '../fitting/maximum-likelihood.ts';
import { onLogAxis } from '../models/axis-data.ts';
import { type Prepared, prepare } from '../models/models.ts';
import { EXTREME_VALUE } from '../models/standard.ts';
import type { LifeSample } from '../sample/sample.ts';
import { type Block, likelihoodOfBlocks } from './likelihood.ts';
import { likelihoodRatio, type SignificanceTest, STANDARDS, testOfLives, topOf } from './regression.ts';

/** The units tested under one set of conditions. */
export interface Level extends Block {
  readonly prepared: Prepared;
}

export function levelOf(sample: LifeSample, x: Vector): Level {
  const prepared = prepare(sample, ['weibull']);
  return { x, prepared, data: onLogAxis(prepared.condensed) };
}

/** Without a failure, or without a unit seen working, a level's own life runs off and its likelihood tends to 1. */
export const hasOwnLife = ({ prepared: { whole } }: Level): boolean => whole.failures > 0 && whole.reached > 0;

/** A distribution and how it is fitted. */
export interface Family {
  readonly distribution: Distribution;
  readonly settings: FitSettings;
}

export function topOfLevels(blocks: readonly Block[], start: Vector, { distribution, settings }: Family): Top | null {
  const likelihood = likelihoodOfBlocks(blocks, STANDARDS[distribution] ?? EXTREME_VALUE);
  return topOf(likelihood, start, knownShape(distribution, settings));
}

/** Each level with a life of its own and one shape for all. `point` is a fit of the levels' x, to start from. */
function withOwnLives(levels: readonly Level[], point: Vector, family: Family): number {
  const blocks = levels.map(({ data }, own) => ({ data, x: levels.map((_, index) => Number(index === own)) }));
  const start = [...levels.map(({ x }) => dot(x, point)), point[point.length - 1]];
  return topOfLevels(blocks, start, family)?.expansion.value ?? Number.NaN;
}

/** The log-likelihood of a level alone; `null` where it has no estimate. */
export function ownLikelihood({ prepared }: Level, { distribution, settings }: Family): number | null {
  const estimate = estimateLaw(prepared, distribution, settings);
  return 'code' in estimate ? null : (estimate.top?.expansion.value ?? null);
}

const failuresIn = (levels: readonly Level[]): number => sumOf(levels, ({ prepared }) => prepared.whole.failures);

/** Do the levels share one shape? Those with fewer than two failures have no say. */
export function commonShapeTest(levels: readonly Level[], point: Vector, family: Family): SignificanceTest | null {
  if (knownShape(family.distribution, family.settings) !== undefined) return null;
  const own = levels.map((level) => (level.prepared.whole.failures > 1 ? ownLikelihood(level, family) : null));
  const fitted = levels.filter((_, index) => own[index] !== null);
  if (fitted.length < 2) return null;
  const apart = own.reduce((sum: number, value) => sum + (value ?? 0), 0);
  const test = likelihoodRatio(apart - withOwnLives(fitted, point, family), fitted.length - 1);
  // Bartlett's correction: the statistic is scaled by its mean for normal samples of as many failures.
  const part = (failures: number, means: number): number =>
    failures * (digamma((failures - means) / 2) - Math.log(failures));
  const mean = fitted.reduce(
    (sum, level) => sum - part(failuresIn([level]), 1),
    part(failuresIn(fitted), fitted.length),
  );
  return test && { ...test, p: chiSquareAbove((test.statistic * test.df) / mean, test.df) };
}

/** A level without a life of its own tests the relation only if the model gives its outcome less than this chance. */
const FOREGONE = 0.6;

/** Do the lives of the levels follow the relation, or would free ones fit better? `null` if any lives would follow it. */
export function lackOfFitTest(
  levels: readonly Level[],
  top: Top,
  point: Vector,
  family: Family,
): SignificanceTest | null {
  const { distribution, settings } = family;
  const own = levels.filter(hasOwnLife);
  const chanceOf = (level: Level): number =>
    Math.exp(likelihoodOfBlocks([level], STANDARDS[distribution] ?? EXTREME_VALUE).expansion(point).value);
  const telling = levels.filter((level) => hasOwnLife(level) || chanceOf(level) < FOREGONE);
  const [gain, df] = [withOwnLives(own, point, family) - top.expansion.value, telling.length - levels[0].x.length];
  return testOfLives(gain, df, own.length, failuresIn(levels), knownShape(distribution, settings));
}

/** What changes when one level is freed from the relation. */
export interface Departure extends SignificanceTest {
  /** Its life over the one that the other levels predict; Infinity without a failure. */
  readonly ratio: number;
  /** The fit of the other levels. */
  readonly others: Vector;
}

export function departureOf(
  level: Level,
  levels: readonly Level[],
  top: Top,
  point: Vector,
  family: Family,
): Departure | null {
  const size = level.x.length;
  const freed = hasOwnLife(level)
    ? topOfLevels(
        levels.map((one) => ({ ...one, x: [...one.x, Number(one === level)] })),
        point.toSpliced(size, 0, 0),
        family,
      )
    : topOfLevels(
        levels.filter((one) => one !== level),
        point,
        family,
      );
  const shape = knownShape(family.distribution, family.settings);
  const test =
    freed && testOfLives(freed.expansion.value - top.expansion.value, 1, size + 1, failuresIn(levels), shape);
  if (!freed || !test) return null;
  if (!hasOwnLife(level))
    return { ...test, ratio: level.prepared.whole.failures > 0 ? 0 : Infinity, others: freed.point };
  return { ...test, ratio: Math.exp(freed.point[size]), others: freed.point.toSpliced(size, 1) };
}
