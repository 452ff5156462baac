import type { Law } from '../../distributions/law.ts';
import { binomialAtMost } from '../../numerics/beta.ts';
import { normalBelow, normalQuantile } from '../../numerics/normal.ts';
import { leastInteger } from '../../numerics/root.ts';
import type { FittedLaw } from '../fitting/fit-result.ts';
import type { WeightedLaw } from '../fitting/weighted-laws.ts';
import type { Ages } from '../sample/ages.ts';

/** Σp and Σp² over the units, where p is each one's chance to fail in some span of time. */
export interface Chances {
  mean: number;
  squares: number;
}

/** The chances in one period, and from now to its end. */
export interface PeriodChances {
  readonly within: Chances;
  readonly byEnd: Chances;
}

/**
 * The chance 1 − P(a + t)/P(a) that a unit of age a fails within t, and before the age `limit`. A unit of negative
 * age enters service that much later.
 */
export function failingWithin(law: Law, age: number, limit: number): (time: number) => number {
  const from = Math.max(0, age);
  const now = law.logReliability(from);
  return (time) => {
    const to = Math.min(limit, age + time);
    if (to <= from) return 0;
    return now === -Infinity ? 1 : Math.max(0, -Math.expm1(law.logReliability(to) - now));
  };
}

/** `ends` are those of the periods, counted from now. */
export function chancesOf(law: Law, { time, count }: Ages, ends: readonly number[], limit: number): PeriodChances[] {
  const periods = ends.map(() => ({ within: { mean: 0, squares: 0 }, byEnd: { mean: 0, squares: 0 } }));
  for (let row = 0; row < time.length; row++) {
    const [units, failing] = [count ? count[row] : 1, failingWithin(law, time[row], limit)];
    let before = 0;
    for (const [index, { within, byEnd }] of periods.entries()) {
      const chance = Math.max(before, failing(ends[index]));
      within.mean += units * (chance - before);
      within.squares += units * (chance - before) ** 2;
      byEnd.mean += units * chance;
      byEnd.squares += units * chance ** 2;
      before = chance;
    }
  }
  return periods;
}

const NEARLY_NORMAL = 25;

/** P(at most `count` fail), by the binomial distribution of the same mean and variance. Units of one age make it exact. */
function atMost(count: number, { mean, squares }: Chances): number {
  const variance = Math.max(0, mean - squares);
  if (variance < 1e-9) return count >= Math.round(mean) ? 1 : 0;
  const sd = Math.sqrt(variance);
  if (Math.abs(count - mean) > 6 * sd + 6) return count > mean ? 1 : 0;
  const chance = squares / mean;
  if (variance < NEARLY_NORMAL) return binomialAtMost(count, mean / chance, chance);
  const z = (count + 0.5 - mean) / sd;
  return normalBelow(z - ((1 - 2 * chance) * (z * z - 1)) / (6 * sd));
}

export interface WeightedChances extends Chances {
  readonly weight: number;
}

/** The counts that leave at most `tail` beyond each, when the chances themselves are uncertain. */
export function countBounds(draws: readonly WeightedChances[], tail: number): [number, number] {
  const usable = draws.filter(({ mean }) => Number.isFinite(mean));
  const whole = usable.reduce((sum, { weight }) => sum + weight, 0);
  const below = (count: number): number => usable.reduce((sum, each) => sum + each.weight * atMost(count, each), 0);
  const lower = leastInteger((count) => below(count) > tail * whole, 0);
  return [lower, leastInteger((count) => below(count) >= (1 - tail) * whole, lower)];
}

const PRIMES = [2, 3, 5, 7];

/** The digits of `index` mirrored about the point: an even sequence between 0 and 1. */
function mirrored(index: number, base: number): number {
  return index === 0 ? 0 : ((index % base) + mirrored(Math.floor(index / base), base)) / base;
}

/**
 * Distributions that the data allows, of equal weight, at Hammersley's even points. The few nodes of
 * `FittedLaw.weighted` average a mean well, but would leave gaps in the distribution of a large count.
 */
export function evenDraws(fitted: FittedLaw, count: number): WeightedLaw[] {
  const bases = PRIMES.slice(0, Object.keys(fitted.law.parameters).length - 1);
  return Array.from({ length: count }, (_, index) => {
    const shares = [(index + 0.5) / count, ...bases.map((base) => mirrored(index, base) + 0.25 / count)];
    return { law: fitted.plausible(shares.map((share) => normalQuantile(share))), weight: 1 / count };
  });
}
