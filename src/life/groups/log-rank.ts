import { chiSquareAbove } from '../../numerics/chi-square.ts';
import { dot, solveLower } from '../../numerics/matrix.ts';
import type { SignificanceTest } from '../effects/regression.ts';
import { agesOf, type Tally, tally, unitsOf } from '../sample/ages.ts';
import { entriesOf } from '../sample/likelihood-terms.ts';
import { exactOf, type LifeSample, suspendedOf } from '../sample/sample.ts';

export interface LogRank extends SignificanceTest {
  /** For each group, the failures that it would have if all groups shared one failure rate at every age. */
  readonly expected: readonly number[];
}

/** Counts the units of a tally below an age, for ages that only rise. */
function counter({ time, count }: Tally): (age: number) => number {
  let [row, units] = [0, 0];
  return (age) => {
    while (row < time.length && time[row] < age) units += count[row++];
    return units;
  };
}

/** uᵀV⁻u and the rank of V, by a Cholesky factor that skips each group that adds nothing to those before it. */
function quadraticForm(
  excess: readonly number[],
  variance: readonly Float64Array[],
): { statistic: number; df: number } {
  const [kept, factor]: [number[], number[][]] = [[], []];
  variance.forEach((row, group) => {
    const shared = solveLower(
      factor,
      kept.map((other) => row[other]),
    );
    const own = row[group] - dot(shared, shared);
    if (!(own > 1e-9 * row[group])) return;
    kept.push(group);
    factor.push([...shared, Math.sqrt(own)]);
  });
  const whitened = solveLower(
    factor,
    kept.map((group) => excess[group]),
  );
  return { statistic: dot(whitened, whitened), df: kept.length };
}

/**
 * At each age with d failures among n at risk, a group with nᵢ of them expects d·nᵢ/n, with the hypergeometric
 * variance. `null` if a failure is known only to an interval, or no two groups were at risk together.
 */
export function logRankTest(samples: readonly LifeSample[]): LogRank | null {
  if (samples.some(({ intervals }) => intervals.failures > 0)) return null;
  const failed = samples.map((sample) => tally(exactOf(sample)));
  const all = tally(
    agesOf(
      failed.flatMap(({ time }) => Array.from(time)),
      failed.flatMap(({ count }) => Array.from(count)),
    ),
  );
  const riskSets = samples.map((sample, group) => {
    const entries = tally(entriesOf(sample));
    const [entered, gone, suspended] = [entries, failed[group], tally(suspendedOf(sample))].map(counter);
    const fromNew = sample.units - unitsOf(entries);
    return (age: number): number => fromNew + entered(age) - gone(age) - suspended(age);
  });
  const expected = samples.map(() => 0);
  const variance = samples.map(() => new Float64Array(samples.length));
  all.time.forEach((age, row) => {
    const atRisk = riskSets.map((unitsAt) => unitsAt(age));
    const [failures, units] = [all.count[row], atRisk.reduce((sum, part) => sum + part)];
    const factor = units > 1 ? (failures * (units - failures)) / (units * units * (units - 1)) : 0;
    atRisk.forEach((own, group) => {
      expected[group] += (failures * own) / units;
      variance[group][group] += factor * own * (units - own);
      for (let other = 0; other < group; other++) variance[group][other] -= factor * own * atRisk[other];
    });
  });
  const { statistic, df } = quadraticForm(
    samples.map(({ failures }, group) => failures - expected[group]),
    variance,
  );
  return df > 0
    ? { statistic: statistic < 1e-18 ? 0 : statistic, df, p: chiSquareAbove(statistic, df), expected }
    : null;
}
