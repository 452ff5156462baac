import { describe, expect, it } from 'vitest';
import type { Distribution } from '../../src/distributions/law.ts';
import { describeLives, fit } from '../../src/entries/index.ts';
import scipy from '../references/life-scipy.json' with { type: 'json' };
import survival from '../references/life-survival.json' with { type: 'json' };
import { expectLike } from './support.ts';

describe('R’s survival package', () => {
  const cases = survival.fits.flatMap(({ data, laws }, sample) =>
    laws.map((law) => [law.distribution, sample, data, law] as const),
  );
  it.each(cases)('%s on sample %i, with Fisher bounds', (distribution, _, data, expected) => {
    expectLike(fit(data, { distribution: distribution as Distribution, bounds: 'fisher' }), expected, 1e-7);
  });

  it.each(survival.curves)('Kaplan–Meier curve %#, its median and its area', ({ data, ...expected }) => {
    expectLike(describeLives(data), expected, 1e-9);
  });
});

describe('SciPy', () => {
  const cases = scipy.fits.flatMap(({ data, laws }) => laws.map((law) => [law.distribution, data, law] as const));
  it.each(cases)('%s on every kind of row with late entry, with likelihood bounds', (distribution, data, expected) => {
    expectLike(fit(data, { distribution: distribution as Distribution }), expected, 2e-6);
  });

  it.each(scipy.turnbull)('Turnbull curve %#', ({ data, at, reliability }) => {
    const described = describeLives(data, { at });
    expect(described.warnings.map(({ code }) => code)).not.toContain('curve-not-converged');
    described.reliability.forEach(({ value }, index) => {
      expect(value).toBeCloseTo(reliability[index], 5);
    });
  });

  it.each(['rank-x', 'rank-y', 'moments'] as const)('Weibull by %s', (method) => {
    const { shape, scale } = scipy.complete[method];
    const result = fit({ time: scipy.complete.time }, { method, resamples: 99 });
    expectLike(result, { bounds: 'bootstrap', parameters: { shape: { value: shape }, scale: { value: scale } } }, 1e-7);
  });

  it('the classical distance statistics', () => {
    const { andersonDarling, kolmogorovSmirnov } = scipy.complete;
    const { goodness } = fit({ time: scipy.complete.time }, { distribution: 'normal', goodness: true, resamples: 0 });
    expectLike(
      goodness,
      { andersonDarling: { statistic: andersonDarling }, kolmogorovSmirnov: { statistic: kolmogorovSmirnov } },
      1e-8,
    );
  });
});

describe('mpmath', () => {
  it('solves 60 hard Weibull samples', () => {
    expect(scipy.hard).toHaveLength(60);
    for (const { data, shape, scale } of scipy.hard) {
      expectLike(
        fit(data, { bounds: 'fisher' }).parameters,
        { shape: { value: shape }, scale: { value: scale } },
        1e-9,
      );
    }
  });
});
