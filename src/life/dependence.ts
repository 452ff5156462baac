import { chiSquareAbove } from '../numerics/chi-square.ts';

/** One row of life data. A failure between inspections stands at the middle of its interval. */
export interface Exposure {
  readonly entry: number;
  readonly age: number;
  readonly failures: number;
  readonly units: number;
}

/** How strongly life depends on a column. */
export interface Dependence {
  readonly p: number;
  /** χ² for each degree of freedom, which still ranks columns where p has fallen to 0. */
  readonly strength: number;
  /** Roughly, the failure rate at one end of the column over that at the other; never below 1. */
  readonly ratio: number;
}

/** The failures that each row would expect if all shared one failure rate: units × (H(age) − H(entry)), by Nelson–Aalen. */
export function expectedFailures(rows: readonly Exposure[]): number[] {
  const steps = rows
    .flatMap(({ entry, age, failures, units }, row) => [
      { age: entry, row, units, failures: 0, sign: -1 },
      { age, row, units, failures, sign: 1 },
    ])
    .sort((left, right) => left.age - right.age);
  const expected = rows.map(() => 0);
  let [atRisk, hazard] = [0, 0];
  for (let first = 0, last = 0; first < steps.length; first = last) {
    let failed = 0;
    for (; steps[last]?.age === steps[first].age; last++) failed += steps[last].failures;
    if (atRisk > 0) hazard += failed / atRisk;
    for (const { row, units, sign } of steps.slice(first, last)) {
      expected[row] += sign * units * hazard;
      atRisk -= sign * units;
    }
  }
  return expected;
}

/** The log-rank test in its cautious form, χ² = Σ(O − E)²/E over the levels. Rows without a level are left out. */
export function dependenceOnLevels(
  rows: readonly Exposure[],
  expected: readonly number[],
  levels: readonly (string | null)[],
): Dependence {
  const sums = new Map<string, { observed: number; expected: number }>();
  levels.forEach((level, row) => {
    if (level === null || expected[row] === 0) return;
    const sum = sums.get(level) ?? { observed: 0, expected: 0 };
    sums.set(level, { observed: sum.observed + rows[row].failures, expected: sum.expected + expected[row] });
  });
  if (sums.size < 2) return { p: 1, strength: 0, ratio: 1 };
  const all = [...sums.values()];
  const statistic = all.reduce((total, sum) => total + (sum.observed - sum.expected) ** 2 / sum.expected, 0);
  const rates = all.map((sum) => (sum.observed + 0.5) / (sum.expected + 0.5));
  return {
    p: chiSquareAbove(statistic, all.length - 1),
    strength: statistic / (all.length - 1),
    ratio: Math.max(...rates) / Math.min(...rates),
  };
}

/**
 * The log-rank test for trend, χ² = U²/V with U = Σ(x − x̄)(O − E) and V = ΣE(x − x̄)². The ratio is over two standard
 * deviations of x, with the logarithm of the rate rising by U/V for each unit.
 */
export function dependenceOnNumber(
  rows: readonly Exposure[],
  expected: readonly number[],
  values: readonly number[],
): Dependence {
  const total = (term: (row: number) => number): number =>
    values.reduce((sum, value, row) => (Number.isFinite(value) ? sum + term(row) : sum), 0);
  const weight = total((row) => expected[row]);
  const mean = total((row) => expected[row] * values[row]) / weight;
  const score = total((row) => (values[row] - mean) * (rows[row].failures - expected[row]));
  const variance = total((row) => expected[row] * (values[row] - mean) ** 2);
  if (!(variance > 1e-12 * weight * mean ** 2)) return { p: 1, strength: 0, ratio: 1 };
  return {
    p: chiSquareAbove(score ** 2 / variance, 1),
    strength: score ** 2 / variance,
    ratio: Math.exp((2 * Math.abs(score)) / Math.sqrt(variance * weight)),
  };
}
