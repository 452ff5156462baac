import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FAMILIES, lawOf, type StatedLaw } from '../../src/distributions/families.ts';
import { landmarksOf } from '../../src/distributions/from-log-forms.ts';
import { givenAge } from '../../src/distributions/given-age.ts';
import { DISTRIBUTIONS, type Distribution, type Law } from '../../src/distributions/law.ts';
import { integrate } from '../../src/numerics/integrate.ts';
import { expectClose } from '../numerics/expect-close.ts';
import reference from '../references/laws.json' with { type: 'json' };

const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => low * (high / low) ** (step / 1000));
const [shape, scale] = [between(0.3, 60), between(1e-6, 1e9)];

/** Parameters for a law whose times are of the size given. */
const PARAMETERS: Record<Distribution, (size: number) => fc.Arbitrary<number[]>> = {
  exponential: (size) => fc.constant([1 / size]),
  weibull: (size) => shape.map((value) => [value, size]),
  weibull3: (size) => between(1, 20).map((value) => [value, size, size / 4]),
  normal: (size) => between(1e-3, 0.1).map((variation) => [size, variation * size]),
  'truncated-normal': (size) => fc.integer({ min: -300, max: 300 }).map((tenths) => [(tenths / 10) * size, size]),
  lognormal: (size) => between(0.01, 3).map((sigma) => [Math.log(size), sigma]),
  gamma: (size) => between(0.2, 5000).map((value) => [value, size]),
  loglogistic: (size) => between(2.2, 60).map((value) => [value, size]),
  bathtub: (size) =>
    fc
      .tuple(between(0.3, 1), between(0.1, 1e4), between(1, 30))
      .map(([early, far, wear]) => [early, far * size, wear, size]),
};

describe.each(DISTRIBUTIONS)('invariants of %s', (distribution) => {
  const forAny = (check: (law: Law) => void): void =>
    fc.assert(
      fc.property(scale.chain(PARAMETERS[distribution]), (values) => check(FAMILIES[distribution].create(...values))),
      { seed: 7, numRuns: 25, endOnFailure: true },
    );

  it('has quantiles that invert Q in both tails', () =>
    forAny((law) => {
      for (const share of [1e-7, 0.01, 0.5]) expectClose(law.unreliability(law.quantile(share)), share, 1e-8);
      expectClose(law.reliability(law.quantile(1 - 2 ** -40)), 2 ** -40, 1e-8);
    }));

  it('has P + Q = 1, λ = f/P, and P = exp(−∫λ)', () =>
    forAny((law) => {
      const times = landmarksOf(law).slice(1);
      for (const time of times) {
        expectClose(law.reliability(time) + law.unreliability(time), 1);
        expectClose(law.failureRate(time) * law.reliability(time), law.density(time), 1e-9);
      }
      const [from, to] = [times[0], times[times.length - 1]];
      expectClose(integrate(law.failureRate, from, to), law.logReliability(from) - law.logReliability(to), 1e-8);
    }));

  it('has the mean and sd that its P gives', () =>
    forAny((law) => {
      expectClose(givenAge(law, 0).mean(), law.mean(), 1e-8);
      expectClose(givenAge(law, 0).sd(), law.sd(), 1e-7);
    }));

  it('divides by P at the age reached', () =>
    forAny((law) => {
      const [age, later] = [law.quantile(0.6), law.quantile(0.9)];
      const life = givenAge(law, age);
      expectClose(life.reliability(later - age), 0.25, 1e-8);
      expectClose(life.quantile(0.75), later - age, 1e-8);
      expectClose(life.unreliability(age * 1e-15), law.failureRate(age) * age * 1e-15, 1e-8);
    }));

  it('is never NaN, and P never rises', () =>
    forAny((law) => {
      const times = [-1, 0, 1e-300, 1e-30, 1, 1e30, 1e300, Infinity];
      times.forEach((time, index) => {
        expect(law.density(time), `f(${time})`).toBeGreaterThanOrEqual(0);
        expect(law.failureRate(time), `λ(${time})`).toBeGreaterThanOrEqual(0);
        expect(law.reliability(time)).toBeLessThanOrEqual(index === 0 ? 1 : law.reliability(times[index - 1]));
      });
      expect([law.reliability(Infinity), law.quantile(1)]).toEqual([0, Infinity]);
    }));
});

describe.each(reference.laws)('$law against mpmath', ({ law: stated, points, mean, sd, remaining }) => {
  const law = lawOf(stated as StatedLaw);

  it.each(points)('at $time', ({ time, ...expected }) => {
    for (const [name, value] of Object.entries(expected)) expectClose(law[name as keyof typeof expected](time), value);
  });

  it('in mean and sd, new and aged', () => {
    expectClose(law.mean(), mean, 1e-8);
    expectClose(law.sd(), sd, 1e-8);
    expectClose(givenAge(law, remaining.age).mean(), remaining.mean, 1e-8);
    expectClose(givenAge(law, remaining.age).sd(), remaining.sd, 1e-8);
  });
});

it('knows what remains at an age that P cannot hold', () => {
  expectClose(givenAge(lawOf({ distribution: 'exponential', mean: 10 }), 1e9).mean(), 10);
  expectClose(givenAge(lawOf({ distribution: 'weibull', shape: 2, scale: 1 }), 1e5).mean(), 0.5e-5, 1e-9);
});

it.each([
  [{ distribution: 'weibull', shape: 2 }, 'law-parameter-missing'],
  [{ distribution: 'weibull', shape: 2, scale: 1, shift: 3 }, 'law-parameter-foreign'],
  [{ distribution: 'gamma', shape: 0, scale: 1 }, 'out-of-range'],
  [{ distribution: 'exponential', rate: 1, mean: 1 }, 'options-conflict'],
  [{ distribution: 'Gamma', shape: 1, scale: 1 }, 'not-a-choice'],
  [{ distribution: 'constructor' }, 'not-a-choice'],
])('refuses %o', (stated, code) => {
  expect(() => lawOf(stated as StatedLaw)).toThrow(expect.objectContaining({ code }));
});
