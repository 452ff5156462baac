import { describe, expect, it } from 'vitest';
import { lognormal } from '../../src/distributions/lognormal.ts';
import { normal } from '../../src/distributions/normal.ts';
import { weibull } from '../../src/distributions/weibull.ts';
import { type Fit, fit, type LifeData } from '../../src/entries/index.ts';
import { studentQuantile } from '../../src/numerics/beta.ts';
import { codesOf, refusalOf } from '../support/input.ts';
import { expectLike, simulated } from './support.ts';

const LAW = weibull(1.5, 10);
const seeds = (count: number): number[] => Array.from({ length: count }, (_, seed) => seed + 1);
const average = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / values.length;
const tested = (data: LifeData, seed: number, resamples = 19): NonNullable<Fit['goodness']> =>
  fit(data, { goodness: true, resamples, seed: 1000 + seed, bounds: 'fisher' }).goodness as NonNullable<
    Fit['goodness']
  >;

describe('bootstrap p-values under the true law', () => {
  const rounded = ({ time }: { time: number[] }): LifeData => ({
    time: time.map((age) => Math.max(1, Math.round(age))),
  });
  const late = ({ time }: { time: number[] }): LifeData => {
    const seen = time.flatMap((age, unit) => (age > (unit % 4) * 2 ? [[age, (unit % 4) * 2]] : []));
    return { time: seen.map(([age]) => age), entry: seen.map(([, entry]) => entry) };
  };
  it.each<[string, (seed: number) => LifeData]>([
    ['censored', (seed) => simulated(LAW, 40, seed, weibull(2, 9))],
    ['rounded', (seed) => rounded(simulated(weibull(3, 8), 60, seed))],
    ['late entry', (seed) => late(simulated(LAW, 50, seed))],
  ])('are uniform: %s', (_, make) => {
    const results = seeds(120).map((seed) => tested(make(seed), seed));
    for (const name of ['andersonDarling', 'kolmogorovSmirnov'] as const) {
      // On a grid of twentieths the mean is 0.525, with a standard error here of 0.026.
      expect(Math.abs(average(results.map((result) => Number(result[name].p))) - 0.525)).toBeLessThan(0.08);
    }
  });

  it('repeat for a seed, and reject a wrong law', () => {
    const data = simulated(lognormal(2, 1), 300, 1, weibull(2, 40));
    const result = fit(data, { goodness: true });
    expect(fit(data, { goodness: true })).toEqual(result);
    expect(result.goodness?.andersonDarling.p).toBeLessThan(0.01);
    expect(codesOf(result.warnings)).toContain('law-rejected');
  });
});

describe('Pearson’s test', () => {
  it('on grouped data is the sum worked by hand', () => {
    // Halving in every interval is exactly exponential, and the last two cells merge to expect five.
    const data = { from: [0, 1, 2, 3, 4], to: [1, 2, 3, 4, null], count: [32, 16, 8, 4, 4] };
    const pearson = fit(data, { distribution: 'exponential', goodness: true }).goodness?.pearson;
    const cells = [32, 16, 8, 8].map((count) => ({ observed: count, expected: count }));
    expectLike(pearson, { statistic: 0, df: 2, p: 1, form: 'counts', cells }, 1e-8);
  });

  it('puts its edges between rounded ages', () => {
    const time = simulated(weibull(2, 10), 200, 1).time.map(Math.ceil);
    const { cells } = tested({ time }, 1, 0).pearson;
    expect(new Set(cells.slice(1).map(({ from }) => from % 1))).toEqual(new Set([0.5]));
  });

  it('on censored data averages its degrees of freedom', () => {
    const tests = seeds(150).map((seed) => tested(simulated(LAW, 300, seed, weibull(2, 14)), seed, 0).pearson);
    expect(tests[0].form).toBe('exposure');
    expect(Math.abs(average(tests.map(({ statistic, df }) => Number(statistic) / Number(df))) - 1)).toBeLessThan(0.15);
  });
});

describe('the other methods', () => {
  it('adjust ranks for a suspension as Johnson does', () => {
    // The ranks are 1, then 1 + (5 − 1)/3 and 1 + 2(5 − 1)/3; the ages are put exactly on a line.
    const [first, second, third] = [1, 7 / 3, 11 / 3].map((rank) => weibull(2, 100).quantile((rank - 0.3) / 4.4));
    const result = fit(
      { time: [first, first, second, third], failed: [0, 1, 1, 1] },
      { method: 'rank-y', resamples: 99 },
    );
    expectLike(result.parameters, { shape: { value: 2 }, scale: { value: 100 } }, 1e-10);
  });

  it.each(['weibull', 'gamma', 'lognormal', 'truncated-normal'] as const)(
    'recover the shares of %s',
    (distribution) => {
      const data = simulated(weibull(2.5, 10), 50, 2);
      const { parameters } = fit(data, { distribution, bounds: 'fisher' });
      const edges = [0, 3, 6, 9, 12, 15];
      const surviving = fit(data, { distribution, at: edges, bounds: 'fisher' }).reliability.map(({ value }) =>
        Number(value),
      );
      const count = surviving.map((share, row) => Math.round(1e9 * (share - (surviving[row + 1] ?? 0))));
      const grouped = fit({ from: edges, to: [...edges.slice(1), null], count }, { distribution, method: 'shares' });
      for (const [name, { value }] of Object.entries(parameters)) expectLike(grouped.parameters[name], { value }, 1e-6);
    },
  );

  it.each(['exponential', 'weibull3', 'normal', 'truncated-normal', 'lognormal', 'gamma', 'loglogistic'] as const)(
    'match the mean with %s by moments',
    (distribution) => {
      const time = [52, 57, 61, 66, 70, 77, 83, 94, 110];
      expectLike(
        fit({ time }, { distribution, method: 'moments', bounds: 'fisher' }).mean,
        { value: average(time) },
        1e-7,
      );
    },
  );

  it('have bootstrap bounds that are Student’s for a normal mean', () => {
    const { time } = simulated(normal(100, 10), 6, 3);
    const { mean, parameters } = fit({ time }, { distribution: 'normal', bounds: 'bootstrap', resamples: 9999 });
    const margin = (studentQuantile(0.95, 5) * Number(parameters.sd.value)) / Math.sqrt(5);
    expectLike(
      [Number(mean.value) - Number(mean.lower), Number(mean.upper) - Number(mean.value)],
      [margin, margin],
      0.05,
    );
  });

  it('never average suspensions or rank intervals', async () => {
    const refusals = await Promise.all([
      refusalOf(() => fit({ time: [1, 2, 3], failed: [1, 1, 0] }, { method: 'moments' })),
      refusalOf(() => fit({ from: [0, 2, 5], to: [1, 3, 6] }, { method: 'rank-x' })),
    ]);
    for (const { code, remedies } of refusals)
      expect([code, remedies]).toEqual(['method-unsuited', [{ method: 'mle' }]]);
  });
});
