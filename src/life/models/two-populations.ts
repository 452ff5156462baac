import type { Notice } from '../../base/notice.ts';
import { logSum, weibullDefective, weibullMixture } from '../../distributions/two-populations.ts';
import { weibull } from '../../distributions/weibull.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise, type Objective, type Summit } from '../../numerics/maximise.ts';
import { tally, total } from '../sample/ages.ts';
import { withMiddles } from '../sample/intervals.ts';
import { coarsened, type LikelihoodTerms } from '../sample/likelihood-terms.ts';
import type { Places } from './axis-data.ts';
import { byDifferences, logAxisLikelihood } from './law-likelihood.ts';
import { weibullModel } from './log-location-scale.ts';
import { figuresOfLaw, type Model, type Quantity } from './model.ts';
import { EXTREME_VALUE } from './standard.ts';

// Both models are over points [ln scale, ln shape, log odds of the fraction], then [ln scale, ln shape] of a second
// population. Without one, the rest of the units never fail.
const shareOf = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));
const logarithm = (index: number): Quantity => ({ of: (point) => point[index], back: Math.exp });
const FRACTION: Quantity = { of: (point) => point[2], back: shareOf };

const defectiveLaw: Model['law'] = ([scale, shape, odds]) =>
  weibullDefective(shareOf(odds), Math.exp(shape), Math.exp(scale));
const mixtureLaw: Model['law'] = ([scale1, shape1, odds, scale2, shape2]) =>
  weibullMixture(shareOf(odds), Math.exp(shape1), Math.exp(scale1), Math.exp(shape2), Math.exp(scale2));

/** Σ ln P over the places, or Σ ln(t·f) if they are failures. */
function sumOver({ at, count }: Places, point: Vector, failed: boolean): number {
  const [shape1, shape2] = [Math.exp(point[1]), Math.exp(point[4])];
  const [logFirst, logSecond] = [-logSum(0, -point[2]), -logSum(0, point[2])];
  const alone = point.length === 3;
  let sum = 0;
  for (let row = 0; row < at.length; row++) {
    const z1 = shape1 * (at[row] - point[0]);
    const z2 = shape2 * (at[row] - point[3]);
    const first = logFirst - Math.exp(z1) + (failed ? point[1] + z1 : 0);
    const second = alone ? (failed ? -Infinity : logSecond) : logSecond - Math.exp(z2) + (failed ? point[4] + z2 : 0);
    sum += (count ? count[row] : 1) * logSum(first, second);
  }
  return sum;
}

function likelihoodOf(terms: LikelihoodTerms, law: Model['law'], steepest: number): Objective {
  const value = logAxisLikelihood(terms, law, sumOver);
  const spread = (logShape: number): number => Math.min(1, Math.exp(-logShape));
  return byDifferences(
    (point) => (point[1] > steepest || point[4] > steepest ? Number.NaN : value(point)),
    (point) => [spread(point[1]), 1, 1, spread(point[4]), 1].slice(0, point.length),
  );
}

/** [ln scale, ln shape] by moments of the log ages of the failures that lie between two shares of them. */
function roughPopulation(terms: LikelihoodTerms, from: number, to: number): Vector {
  const { time, count } = tally(withMiddles(terms.exact, terms.intervals));
  let [passed, units, sum, squares] = [0, 0, 0, 0];
  time.forEach((age, row) => {
    const weight = Math.max(
      0,
      Math.min(passed + count[row], to * terms.failures) - Math.max(passed, from * terms.failures),
    );
    passed += count[row];
    units += weight;
    sum += weight * Math.log(age);
    squares += weight * Math.log(age) ** 2;
  });
  const spread = Math.max(0.05, 0.78 * Math.sqrt(Math.max(0, squares / units - (sum / units) ** 2)));
  return [sum / units + 0.577 * spread, -Math.log(spread)];
}

const logOdds = (share: number): number => Math.log(share / (1 - share));

/** The likelihood has several tops, so they are first sought on a coarse copy of the data. */
function bestTop(
  starts: readonly Vector[],
  [rough, full]: readonly Objective[],
  allows: (point: Vector) => boolean,
  order: (point: Vector) => Vector = (point) => point,
): Summit | null {
  const isSound = ({ outcome, point }: Summit): boolean => outcome === 'converged' && allows(point);
  const [best] = starts
    .map((start) => maximise(rough, start, 1e-6, 60))
    .filter(isSound)
    .sort((one, other) => other.expansion.value - one.expansion.value);
  const top = best && maximise(full, order(best.point));
  return top && isSound(top) ? top : null;
}

/** Beyond these log odds a population has no share to speak of. */
const NEARLY_ALL = 9;

export function defectiveModel(terms: LikelihoodTerms, whole: LikelihoodTerms): Model {
  const likelihood = likelihoodOf(terms, defectiveLaw, Infinity);
  const allows = (point: Vector): boolean => point[2] < NEARLY_ALL;
  const startsFor = (from: LikelihoodTerms): Vector[] => {
    const [scale, shape] = roughPopulation(from, 0, 1);
    const failed = from.failures / (from.units + 1);
    return [0, 0.5].map((unseen) => [scale + unseen / Math.exp(shape), shape, logOdds(failed) + 2 * unseen]);
  };
  return {
    likelihood,
    parameters: { fraction: FRACTION, shape: logarithm(1), scale: logarithm(0) },
    ...figuresOfLaw(defectiveLaw),
    law: defectiveLaw,
    allows,
    start: () => startsFor(terms)[0],
    search(): Summit | Notice {
      if (terms.failures === terms.units) return { code: 'no-defective-fraction' };
      const coarse = coarsened(whole);
      const objectives = [likelihoodOf(coarse, defectiveLaw, Infinity), likelihood];
      return bestTop(startsFor(coarse), objectives, allows) ?? { code: 'no-defective-fraction' };
    },
  };
}

/** The mean and the median life of the defective units alone. */
export const DEFECTIVE_LIFE: Readonly<Record<'mean' | 'median', Quantity>> = {
  mean: { of: ([scale, shape]) => scale + EXTREME_VALUE.logMean(Math.exp(-shape)), back: Math.exp },
  median: { of: ([scale, shape]) => scale + EXTREME_VALUE.quantile(0.5) / Math.exp(shape), back: Math.exp },
};

/** How many of the failures belong to the first population, each by its chance of doing so. */
function failuresOfFirst({ exact, intervals }: LikelihoodTerms, point: Vector): number {
  const [both, first] = [mixtureLaw(point), weibull(Math.exp(point[1]), Math.exp(point[0]))];
  const inspected = intervals.count.reduce((sum, units, row) => {
    const [from, to] = [intervals.from[row], intervals.to[row]];
    const chance = both.reliability(from) - both.reliability(to);
    return sum + (units * (first.reliability(from) - first.reliability(to))) / chance;
  }, 0);
  return (
    shareOf(point[2]) * (inspected + total(exact, (age) => Math.exp(first.logDensity(age) - both.logDensity(age))))
  );
}

/** The likelihood grows without limit as one population shrinks to a spike on a few failures. These limits rule that out. */
const STEEPEST = { shape: 50, timesSingle: 10 };
const FEWEST_EACH = 3.5;
const SPLITS = [0.1, 0.3, 0.5, 0.7, 0.9];

export function mixtureModel(terms: LikelihoodTerms, whole: LikelihoodTerms): Model {
  const single = weibullModel(terms).start();
  const steepest = Math.max(Math.log(STEEPEST.shape), Math.log(STEEPEST.timesSingle) - single[1]);
  const likelihood = likelihoodOf(terms, mixtureLaw, steepest);
  const allows = (point: Vector): boolean => {
    const first = failuresOfFirst(terms, point);
    return Math.min(first, terms.failures - first) >= FEWEST_EACH;
  };
  const startsFor = (from: LikelihoodTerms): Vector[] => {
    const failed = from.failures / from.units;
    const split = SPLITS.map((share) => {
      const [scale, shape] = roughPopulation(from, share, 1);
      const unseen = -EXTREME_VALUE.quantile((0.63 * failed * (1 - share)) / (1 - failed * share));
      return [...roughPopulation(from, 0, share), logOdds(share * failed), scale + unseen / Math.exp(shape), shape];
    });
    // A narrow population may also lie inside a wide one.
    return [...split, [...roughPopulation(from, 0.25, 0.75), logOdds(0.4 * failed), single[0], -single[1] - 0.4]];
  };
  const shorterFirst = ([scale1, shape1, odds, scale2, shape2]: Vector): Vector =>
    scale1 <= scale2 ? [scale1, shape1, odds, scale2, shape2] : [scale2, shape2, -odds, scale1, shape1];
  return {
    likelihood,
    parameters: {
      fraction: FRACTION,
      shape1: logarithm(1),
      scale1: logarithm(0),
      shape2: logarithm(4),
      scale2: logarithm(3),
    },
    ...figuresOfLaw(mixtureLaw),
    law: mixtureLaw,
    allows,
    start: () => startsFor(terms)[2],
    search(): Summit | Notice {
      const coarse = coarsened(whole);
      const objectives = [likelihoodOf(coarse, mixtureLaw, steepest), likelihood];
      return bestTop(startsFor(coarse), objectives, allows, shorterFirst) ?? { code: 'no-two-populations' };
    },
  };
}
