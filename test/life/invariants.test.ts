import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lawOf } from '../../src/distributions/families.ts';
import { givenAge } from '../../src/distributions/given-age.ts';
import { DISTRIBUTIONS } from '../../src/distributions/law.ts';
import { weibull, weibull3 } from '../../src/distributions/weibull.ts';
import { compareLaws, type Estimate, fit } from '../../src/entries/index.ts';
import { fitLaw } from '../../src/life/fitting/fit-law.ts';
import { logLikelihood } from '../../src/life/models/law-likelihood.ts';
import { condensed, likelihoodTermsOf } from '../../src/life/sample/likelihood-terms.ts';
import { lifeSample } from '../../src/life/sample/sample.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { sortedCopy } from '../../src/numerics/sort.ts';
import { expectLike, simulated } from './support.ts';

const SIMPLE = DISTRIBUTIONS.filter((name) => name !== 'weibull3' && name !== 'bathtub');
const data = simulated(weibull(2.2, 100), 40, 3, weibull(2, 140));
const times = ({ value, lower, upper }: Estimate, factor: number): Estimate => ({
  value: Number(value) * factor,
  lower: Number(lower) * factor,
  upper: Number(upper) * factor,
});

describe.each(SIMPLE)('%s', (distribution) => {
  const base = fit(data, { distribution, at: [50] });

  it.each([1e-9, 1e9])('does not depend on the unit (×%d)', (factor) => {
    const scaled = fit({ ...data, time: data.time.map((age) => age * factor) }, { distribution, at: [50 * factor] });
    expectLike(scaled, { mean: times(base.mean, factor), reliability: [times(base.reliability[0], 1)] }, 1e-5);
  });

  it('takes a count as that many rows', () => {
    const twice = { time: [...data.time, ...data.time], failed: [...data.failed, ...data.failed] };
    const { mean, aicc } = fit(twice, { distribution });
    expectLike(fit({ ...data, count: data.time.map(() => 2) }, { distribution }), { mean, aicc }, 1e-6);
  });

  it('gives a life split at a late entry the same likelihood', () => {
    const halves = data.time.map((age) => age / 2);
    const split = {
      time: [...halves, ...data.time],
      failed: [...halves.map(() => false), ...data.failed],
      entry: [...halves.map(() => 0), ...halves],
    };
    expectLike(
      fit(split, { distribution }),
      { logLikelihood: base.logLikelihood, mean: { value: base.mean.value } },
      1e-6,
    );
  });

  it('has reliability bounds that agree with those of the γ-percent life', () => {
    // Conditional bounds come from a quadrature, which is good to fewer digits.
    for (const [bounds, tolerance] of [
      ['likelihood', 1e-6],
      ['conditional', 1e-5],
    ] as const) {
      const at = [Number(fit(data, { distribution, bounds }).gammaLife[0].lower)];
      expectLike(fit(data, { distribution, bounds, at }).reliability, [{ lower: 0.9 }], tolerance);
    }
  });

  it('has a one-sided 95% bound that is the two-sided 90% one', () => {
    expectLike(fit(data, { distribution, sides: 'lower', confidence: 0.95 }).mean, { ...base.mean, upper: null }, 1e-9);
  });

  it('gives what remains at an age', () => {
    const { result, fitted } = fitLaw(lifeSample(data), distribution, { age: 60, at: [20], bounds: 'fisher' });
    const left = givenAge(fitted?.law ?? weibull(1, 1), 60);
    const expected = { mean: { value: left.mean() }, reliability: [{ value: left.reliability(20) }] };
    expectLike(result.remaining, expected, 1e-7);
  });
});

describe('any small sample', () => {
  const row = fc.record({
    from: fc.integer({ min: 0, max: 12 }),
    width: fc.constantFrom(0, 0, 0, 1, 5, Number.NaN),
    count: fc.constantFrom(1, 1, 3, 40),
  });

  it('gives finite, ordered figures or a reason', () => {
    const property = fc.property(
      fc.array(row, { minLength: 1, maxLength: 7 }),
      fc.constantFrom(...SIMPLE),
      (rows, distribution) => {
        const sample = lifeSample({
          from: rows.map(({ from }) => from),
          to: rows.map(({ from, width }) => from + width),
          count: rows.map(({ count }) => count),
        });
        const { result } = fitLaw(sample, distribution, { at: [3], goodness: true, resamples: 5 });
        expect(JSON.parse(JSON.stringify(result))).toEqual(result);
        expect(result.status).not.toBe('not-converged');
        for (const { value, lower, upper, reason } of [result.mean, ...result.gammaLife, ...result.reliability]) {
          if (value === null) expect(reason).toBeDefined();
          else expect([(lower ?? value) <= value, value <= (upper ?? value)]).toEqual([true, true]);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 120 });
  });
});

describe('a large sample', () => {
  it.each([0.3, 1.5, 40])('of shape %d keeps its likelihood when condensed', (shape) => {
    const law = weibull(shape, 1000);
    const whole = likelihoodTermsOf(lifeSample(simulated(law, 60_000, 4, weibull(shape, 1000 * 1.5 ** (1 / shape)))));
    const fewer = condensed(whole);
    expect(fewer.exact.time.length).toBeLessThan(whole.exact.time.length / 5);
    expectLike(logLikelihood(law, fewer), logLikelihood(law, whole), 1e-9);
  });

  it('is fitted at the top of its whole likelihood by every law', () => {
    const lives = simulated(weibull3(1.8, 100, 40), 8000, 5, weibull(2, 200));
    const whole = likelihoodTermsOf(lifeSample(lives));
    const { fits } = compareLaws(lives);
    expect([fits[0].distribution, fits[0].bounds]).toEqual(['weibull3', 'likelihood']);
    for (const { distribution, parameters, logLikelihood: top } of fits) {
      const values = Object.fromEntries(Object.entries(parameters).map(([name, { value }]) => [name, Number(value)]));
      expectLike(logLikelihood(lawOf({ distribution, ...values }), whole), top, 1e-8);
      for (const [name, value] of Object.entries(values)) {
        const nudged = [0.9999, 1.0001].map((factor) =>
          logLikelihood(lawOf({ distribution, ...values, [name]: value * factor }), whole),
        );
        expect(Math.max(...nudged)).toBeLessThan(Number(top));
      }
    }
  });

  it('of inspections is fitted as its table of counts is', () => {
    const { time } = simulated(weibull(2, 100), 9000, 7);
    const from = time.map((age, unit) => Math.min(20 * Math.floor(age / 20), 60 + (unit % 2) * 20));
    const to = from.map((start, unit) => (time[unit] < start + 20 && start < 60 + (unit % 2) * 20 ? start + 20 : null));
    const rows = [...new Set(from.map((start, unit) => JSON.stringify([start, to[unit]])))].map((key) =>
      JSON.parse(key),
    );
    const count = rows.map(([start, end]) => from.filter((age, unit) => age === start && to[unit] === end).length);
    const { parameters, logLikelihood: top } = fit({
      from: rows.map((row) => row[0]),
      to: rows.map((row) => row[1]),
      count,
    });
    expectLike(fit({ from, to }), { parameters, logLikelihood: top }, 1e-9);
  });

  it('is sorted as the standard sort does it', () => {
    const random = seededRandom(6);
    const draws = [
      () => Math.exp(30 * random.normal()),
      () => Math.floor(5 * random.uniform()),
      () => 1 + 1e-9 * random.uniform(),
      () => 0,
    ];
    for (const draw of draws) {
      const values = Float64Array.from({ length: 6000 }, draw);
      expect(sortedCopy(values).join()).toBe(values.toSorted().join());
    }
  });
});
