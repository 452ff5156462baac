import { describe, expect, it } from 'vitest';
import type { Distribution } from '../../src/distributions/law.ts';
import { normal } from '../../src/distributions/normal.ts';
import { bathtub, weibull, weibull3 } from '../../src/distributions/weibull.ts';
import { compareLaws, fit, type LifeData } from '../../src/entries/index.ts';
import { fitLaw } from '../../src/life/fitting/fit-law.ts';
import { lifeSample } from '../../src/life/sample/sample.ts';
import { codesOf, refusalOf } from '../support/input.ts';
import { expectLike, simulated } from './support.ts';

const evenly = (law: { quantile(share: number): number }, units: number): LifeData => ({
  time: Array.from({ length: units }, (_, unit) => law.quantile((unit + 0.5) / units)),
});

describe('a fit without an estimate', () => {
  it.each<[string, Distribution, LifeData]>([
    ['no-failures-to-fit', 'weibull', { time: [5, 9], failed: [0, 0] }],
    ['no-failures-to-fit', 'lognormal', { time: [] }],
    ['no-time-observed', 'exponential', { time: [0, 0] }],
    ['no-time-observed', 'exponential', { time: [0, 4], failed: [0, 0], entry: [0, 4] }],
    ['only-oldest-failed', 'weibull', { time: [3, 5, 9], failed: [0, 0, 1] }],
    ['equal-lives', 'gamma', { time: [7, 7, 7, 2], failed: [1, 1, 1, 0] }],
    ['all-left-censored', 'weibull', { from: [0, null], to: [4, 9] }],
    ['one-age-fits-all', 'normal', { from: [1, 3, 2], to: [5, 8, null] }],
    // Fewer of the older units have failed.
    ['likelihood-has-no-top', 'weibull', { from: [0, 1, 0, 9], to: [1, null, 9, null], count: [6, 4, 3, 7] }],
    ['tends-to-exponential', 'truncated-normal', evenly(weibull(0.6, 10), 30)],
    ['shift-runs-to-first-failure', 'weibull3', evenly(weibull3(0.7, 10, 50), 30)],
    ['shift-runs-away', 'weibull3', { time: [20, 62, 78, 85, 90, 93, 96, 98, 99, 100] }],
    ['no-two-risks', 'bathtub', evenly(weibull3(3, 10, 5), 60)],
  ])('%s: %s', async (code, distribution, data) => {
    const refusal = await refusalOf(() => fit(data, { distribution }));
    expect(refusal.code).toBe(code);
    expect(refusal.message).toMatch(/^[A-Z].*\.$/);
  });

  it('bounds a Weibull life of known shape without failures', () => {
    const result = fit({ time: [1000], failed: [false], count: [10] }, { shape: 2, sides: 'lower', at: [500] });
    // Ten units survive with chance 0.1 when 10·(1000/scale)² = ln 10.
    const scale = { value: null, lower: 1000 * Math.sqrt(10 / Math.LN10), upper: null };
    expectLike(
      result,
      { status: 'no-estimate', parameters: { scale }, reliability: [{ lower: 0.1 ** (1 / 40) }] },
      1e-9,
    );
  });

  it('bounds the mean from above when every unit was found failed', () => {
    const { mean } = fit({ from: [0], to: [10], count: [3] }, { distribution: 'exponential' });
    expectLike(mean, { value: null, lower: 0, upper: -10 / Math.log(1 - 0.05 ** (1 / 3)) }, 1e-9);
  });

  it('does not stop the other laws', () => {
    const { fits } = compareLaws({ time: [7, 7, 7] });
    expectLike(fits[0], { distribution: 'exponential', mean: { value: 7 } }, 1e-12);
    expect(new Set(fits.slice(1).map(({ status, mean }) => `${status} ${mean.value}`))).toEqual(
      new Set(['no-estimate null']),
    );
  });
});

describe('failures at age 0', () => {
  const time = [0, 4, 9, 15, 22];

  it('are exact for the exponential law', () => {
    expectLike(fit({ time }, { distribution: 'exponential' }).mean, { value: 10 }, 1e-12);
  });

  it('are otherwise taken to come before the first positive age', () => {
    const result = fit({ time });
    expectLike(result.parameters, fit({ from: time, to: time.with(0, 4) }).parameters, 1e-9);
    expect(codesOf(result.warnings)).toContain('failures-at-zero');
  });
});

describe('exponential χ² bounds', () => {
  // χ²(0.05; 4) = 0.710723, χ²(0.95; 4) = 9.487729, χ²(0.95; 6) = 12.591587.
  it.each([
    ['at a failure', 30, 9.487729],
    ['by time', 40, 12.591587],
  ])('when observation ended %s', (_, last, upper) => {
    const sum = 40 + last;
    const { rate } = fit({ time: [10, 30, last], failed: [1, 1, 0] }, { distribution: 'exponential' }).parameters;
    expectLike(rate, { value: 2 / sum, lower: 0.710723 / (2 * sum), upper: upper / (2 * sum) }, 1e-6);
  });
});

describe('the choice of law', () => {
  it('offers a richer law only where the data supports it', () => {
    const best = (data: LifeData): Distribution[] =>
      compareLaws(data, { bounds: 'fisher' }).fits.map((one) => one.distribution);
    expect(best(evenly(bathtub(0.5, 900, 5, 100), 200))[0]).toBe('bathtub');
    expect(best(evenly(weibull3(1.3, 100, 500), 100))[0]).toBe('weibull3');
    expect(best(evenly(weibull(2, 100), 200)).filter((name) => name === 'bathtub' || name === 'weibull3')).toEqual([]);
    expect(best(evenly(normal(100, 5), 200))[0]).toBe('normal');
  });

  it('says when laws cannot be told apart', () => {
    const among = { distributions: ['weibull', 'lognormal'] } as const;
    expect(compareLaws(evenly(weibull(2, 100), 8), among).indistinguishable).toEqual(['lognormal']);
    expect(compareLaws(evenly(weibull(2, 100), 300), among).indistinguishable).toEqual([]);
  });

  it.each([
    ['burn-in', 0.5, 40],
    ['constant', 1, 40],
    ['wear-out', 2.5, 40],
    ['too-few', 1.2, 6],
    ['too-few', 3, 3],
    ['wear-out', 30, 3],
  ])('names the period %s for shape %d from %i failures', (period, shape, units) => {
    expect(compareLaws(evenly(weibull(shape, 100), units), { distributions: ['lognormal'] }).period).toBe(period);
  });
});

describe('warnings', () => {
  it('name few failures, far extrapolation and ages never watched', () => {
    const few = { time: [10, 20, 30, 35], failed: [1, 1, 1, 0], count: [1, 1, 1, 500] };
    expect(codesOf(fit(few, { bounds: 'likelihood' }).warnings)).toEqual(['bounds-too-narrow', 'beyond-observed-ages']);
    expect(codesOf(fit(few).warnings)).toEqual(['beyond-observed-ages']);
    expect(codesOf(fit({ ...few, time: [30, 32, 34, 35] }).warnings)).toEqual(['beyond-observed-share']);
    expect(codesOf(fit({ time: [10, 20, 30, 35] }, { gamma: [99] }).warnings)).toEqual(['below-observed-share']);
    const time = simulated(weibull(2, 100), 200, 1).time;
    expect(fit({ time }).warnings).toEqual([]);
    const old = time.filter((age) => age > 60);
    expect(codesOf(fit({ time: old, entry: old.map(() => 60) }).warnings)).toEqual(['before-observed-ages']);
  });

  it('trust a bootstrap of few failures only where it is exact', () => {
    const codes = (distribution: Distribution): string[] =>
      codesOf(fit({ time: [10, 20, 30, 35] }, { distribution, bounds: 'bootstrap', resamples: 99 }).warnings);
    expect([codes('weibull'), codes('gamma')]).toEqual([[], ['bounds-too-narrow']]);
  });
});

describe('bad data', () => {
  it.each<[string, unknown]>([
    ['life-value-invalid', { time: [1, -2] }],
    ['life-value-invalid', { time: [1, Number.NaN] }],
    ['life-value-invalid', { time: [1, '2'] }],
    ['life-value-invalid', { time: [1, 2], count: [1, 0.5] }],
    ['life-value-invalid', { from: [null], to: [null] }],
    ['life-flag-invalid', { time: [1, 2], failed: [1, 2] }],
    ['life-flag-invalid', { time: [1, 2], failed: [true, null] }],
    ['life-flag-invalid', { time: [1, 2], failed: ['1', '0'] }],
    ['lengths-differ', { time: [1, 2], failed: [true] }],
    ['argument-malformed', [1, 2]],
    ['life-column-missing', null],
    ['entry-after-end', { time: [5], entry: [6] }],
    ['interval-backwards', { from: [5], to: [4] }],
  ])('%s: %j', async (code, data) => {
    expect((await refusalOf(() => fit(data as LifeData))).code).toBe(code);
  });
});

it('leaves mu and sigma of a truncated normal law unbounded while its exponential limit is plausible', () => {
  const sample = lifeSample(evenly(weibull(1.2, 1000), 20));
  const [cut, limit] = (['truncated-normal', 'exponential'] as const).map((name) => fitLaw(sample, name).result);
  expect(2 * (Number(cut.logLikelihood) - Number(limit.logLikelihood))).toBeLessThan(2.7);
  expect(cut.parameters.mu).toEqual({ value: expect.any(Number), lower: null, upper: expect.any(Number) });
  expect(cut.parameters.sigma).toEqual({ value: expect.any(Number), lower: expect.any(Number), upper: null });
});

it.each(['weibull', 'gamma'] as const)(
  'lets the %s shape run to 0 when no unit was watched from new',
  (distribution) => {
    const entry = [610, 700, 740, 820, 900, 950, 1040, 1100];
    const time = [700, 1290, 810, 1150, 1800, 1010, 1500, 1320];
    const { parameters, reliability } = fit({ time, entry }, { distribution, at: [1000], bounds: 'likelihood' });
    expect(parameters.shape).toEqual({ value: expect.any(Number), lower: 0, upper: expect.any(Number) });
    expect(reliability[0]).toEqual({ time: 1000, value: expect.any(Number), lower: 0, upper: expect.any(Number) });
  },
);
