import { describe, expect, it } from 'vitest';
import type { StatedLaw } from '../../src/distributions/families.ts';
import { replacementAge } from '../../src/maintenance/replacement-age.ts';
import { sparesStock } from '../../src/maintenance/spares/spares.ts';
import references from '../references/maintenance.json';

const WEARING = { distribution: 'weibull', shape: 3, scale: 4000 } as const;
const refusal = (code: string) => expect.objectContaining({ code });

describe('replacement age', () => {
  it.each(references.replacement)('agrees with SciPy for $law', ({ law, age, costRate, ...costs }) => {
    const result = replacementAge(law as StatedLaw, costs);
    if (age === null) expect(result.age).toBeNull();
    else expect((result.age ?? 0) / age).toBeCloseTo(1, 5);
    expect((result.costRate ?? 0) / costRate).toBeCloseTo(1, 8);
  });

  it('replaces at the end of a failure-free period when the rate is constant after it', () => {
    const law = { distribution: 'weibull3', shape: 1, scale: 500, shift: 800 } as const;
    const { age, costRate } = replacementAge(law, { plannedCost: 1, failureCost: 10 });
    expect(age).toBeCloseTo(800, 6);
    expect(costRate).toBeCloseTo(1 / 800, 10);
  });

  it('gives the best availability at the age that is cheapest when downtime is the cost', () => {
    const cheapest = replacementAge(WEARING, { plannedCost: 8, failureCost: 60 });
    const available = replacementAge(WEARING, { plannedDowntime: 8, failureDowntime: 60 });
    expect(available).toMatchObject({ goal: 'availability', age: cheapest.age, costRate: null });
    expect(available.availability).toBeCloseTo(1 / (1 + (cheapest.costRate ?? 0)), 12);
  });

  it('puts the cheapest age below the whole curve, inside its near-best range', () => {
    const { curve, costRate, nearBest } = replacementAge(WEARING, { plannedCost: 1, failureCost: 5 });
    for (const point of curve) {
      const ratio = (point.costRate ?? 0) / (costRate ?? 0);
      expect(ratio).toBeGreaterThanOrEqual(1);
      expect(ratio <= 1.01).toBe(point.age >= (nearBest?.from ?? 0) && point.age <= (nearBest?.to ?? 0));
    }
  });

  it.each([
    [{ distribution: 'exponential', rate: 0.01 }, 5, 'replace-no-wear-out'],
    [{ distribution: 'loglogistic', shape: 0.8, scale: 10 }, 5, 'replace-no-wear-out'],
    [{ distribution: 'gamma', shape: 1.2, scale: 10 }, 2, 'replace-never-pays'],
    [WEARING, 1, 'replace-failure-no-worse'],
  ] as const)('runs %o to failure, and says why', (law, failureCost, code) => {
    expect(replacementAge(law, { plannedCost: 1, failureCost })).toMatchObject({
      age: null,
      saving: 0,
      reason: { code },
    });
  });

  it('refuses half a pair of costs', () => {
    expect(() => replacementAge(WEARING, { plannedCost: 1 })).toThrow(refusal('option-needs'));
    expect(() => replacementAge(WEARING)).toThrow(refusal('replace-penalties-missing'));
  });
});

describe('spares', () => {
  it.each(references.spares)('agrees with convolution for $law', ({ law, time, age, level, ...expected }) => {
    const result = sparesStock(law as StatedLaw, { time, age, serviceLevel: level });
    expect(result.stock).toBe(expected.stock);
    expect(result.expected / expected.expected).toBeCloseTo(1, 4);
    expect(Math.abs(result.serviceLevel - expected.serviceLevel)).toBeLessThan(
      result.method === 'normal' ? 2e-3 : 1e-4,
    );
  });

  it('sums the Poisson law: with 2 failures expected, 4 spares last with chance 7/e²', () => {
    const result = sparesStock({ distribution: 'exponential', mean: 500 }, { time: 250, units: 4, serviceLevel: 0.9 });
    expect(result).toMatchObject({ method: 'poisson', expected: 2, stock: 4 });
    expect(result.serviceLevel).toBeCloseTo(7 * Math.exp(-2), 12);
  });

  it.each([1, 300, 2_000_000])('meets the Poisson law at shape 1 with %i units', (units) => {
    const options = { time: 700, units };
    const renewal = sparesStock({ distribution: 'weibull', shape: 1, scale: 500 }, options);
    const poisson = sparesStock({ distribution: 'exponential', mean: 500 }, options);
    expect(Math.abs(renewal.stock - poisson.stock)).toBeLessThanOrEqual(units > 1000 ? 1 : 0);
  });

  it('needs none before anything can fail', () => {
    const law = { distribution: 'weibull3', shape: 2, scale: 100, shift: 500 } as const;
    expect(sparesStock(law, { time: 400, units: 50 })).toMatchObject({ stock: 0, serviceLevel: 1, expected: 0 });
  });

  it('refuses ages that do not match the units', () => {
    expect(() => sparesStock(WEARING, { time: 10, units: 3, age: [1, 2] })).toThrow(refusal('spares-ages-count'));
  });
});
