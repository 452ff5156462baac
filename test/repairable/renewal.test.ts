import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exponential } from '../../src/distributions/exponential.ts';
import { gamma } from '../../src/distributions/gamma.ts';
import { normal } from '../../src/distributions/normal.ts';
import { weibull } from '../../src/distributions/weibull.ts';
import { gammaBelow } from '../../src/numerics/incomplete-gamma.ts';
import { renewalCurve, renewalPoints } from '../../src/repairable/renewal-function.ts';
import { lifeFromFlow } from '../../src/repairable/renewal-inverse.ts';

const expectedRenewals = (law, time, age?) => renewalPoints(law, { at: [time], age })[0].expected;

/** The renewal function of two exponential stages, each of mean 1. */
const erlangRenewals = (time: number): number => time / 2 + Math.expm1(-2 * time) / 4;

function flowOf(renewals: (time: number) => number, width: number, length: number) {
  return Array.from({ length }, (_, index) => {
    const [from, to] = [index * width, (index + 1) * width];
    return { from, to, value: (renewals(to) - renewals(from)) / width };
  });
}

describe('from a law to its flow', () => {
  it('gives the exponential law a constant flow', () => {
    const { times, expected, flow } = renewalCurve(exponential(0.01), 700);
    times.forEach((time, index) => {
      expect(expected[index]).toBeCloseTo(0.01 * time, 10);
      expect(flow[index]).toBeCloseTo(0.01, 10);
    });
  });

  it('matches the closed form for two stages', () => {
    const { times, expected, flow } = renewalCurve(gamma(2, 1), 12);
    times.forEach((time, index) => {
      expect(expected[index]).toBeCloseTo(erlangRenewals(time), 6);
      expect(flow[index]).toBeCloseTo(-Math.expm1(-2 * time) / 2, 6);
    });
  });

  it.each([
    [0.3, 2, 1e-3],
    [0.5, 5, 1e-4],
    [400, 1210, 1e-5],
    [3, 3000, 1e-4],
    [3, 0.01, 1e-6],
  ])('matches the sum of convolutions for a gamma law of shape %d at %d', (shape, time, tolerance) => {
    let exact = 0;
    for (let count = 1; count < 2000; count++) exact += gammaBelow(time, count * shape);
    expect(Math.abs(expectedRenewals(gamma(shape, 1), time) / exact - 1)).toBeLessThan(tolerance);
  });

  it('starts from a part that is not new', () => {
    // A very old two-stage part is in its second stage, so it fails when an exponential stage ends.
    const law = gamma(2, 1);
    expect(expectedRenewals(law, 3, 1e8)).toBeCloseTo(1.5 - Math.expm1(-6) / 4, 5);
  });

  it('starts its flow at the density, and has none where that is infinite', () => {
    expect(renewalPoints(exponential(0.01), { at: [0] })[0].failureFlow).toBeCloseTo(0.01, 12);
    expect(renewalPoints(weibull(0.5, 1), { at: [0] })).toEqual([{ time: 0, expected: 0, failureFlow: null }]);
  });

  it('keeps the long-run rate over a million lives, and is 0 at once', () => {
    const law = weibull(3, 1);
    expect((expectedRenewals(law, 1e6) * law.mean()) / 1e6).toBeCloseTo(1, 5);
    expect(expectedRenewals(normal(10, 5), 0)).toBe(0);
  });
});

describe('from a flow to its law', () => {
  it('finds the exponential law behind a constant flow', () => {
    const life = lifeFromFlow(flowOf((time) => time / 100, 100, 5));
    expect(life?.intervals).toHaveLength(5);
    for (const { to, reliability, failureRate } of life?.intervals ?? []) {
      expect(reliability).toBeCloseTo(Math.exp(-to / 100), 5);
      expect(failureRate).toBeCloseTo(0.01, 8);
    }
    expect(life?.mean).toBeCloseTo(100, 6);
    expect(life?.adjusted).toBe(false);
  });

  it('finds the two-stage law', () => {
    const life = lifeFromFlow(flowOf(erlangRenewals, 0.05, 240));
    for (const { to, reliability } of life?.intervals ?? [])
      expect(reliability).toBeCloseTo((1 + to) * Math.exp(-to), 3);
    expect(life?.mean).toBeCloseTo(2, 3);
  });

  it('gives no mean while many survive, and nothing for a flow that starts late', () => {
    expect(lifeFromFlow([{ from: 0, to: 1, value: 0.1 }])?.mean).toBeNull();
    expect(lifeFromFlow([{ from: 1, to: 2, value: 0.1 }])).toBeNull();
  });

  it('loses nothing before the first failure, wherever the edges fall on its grid', () => {
    const life = lifeFromFlow(flowOf((time) => Math.max(0, time - 1) / 2, 1, 7));
    expect(life?.intervals[0]).toMatchObject({ reliability: 1, density: 0 });
  });

  it('says when no law could give the flow', () => {
    expect(lifeFromFlow(flowOf((time) => Math.min(time, 1), 1, 3))?.adjusted).toBe(true);
  });

  it('gives a proper law for any flow', () => {
    const flows = fc.array(fc.oneof(fc.constant(0), fc.double({ min: 0, max: 3, noNaN: true })), { minLength: 1 });
    fc.assert(
      fc.property(flows, (values) => {
        let before = 1;
        const life = lifeFromFlow(values.map((value, from) => ({ from, to: from + 1, value })));
        for (const { reliability, density, failureRate } of life?.intervals ?? []) {
          expect(Math.min(reliability, density, failureRate ?? 0, before - reliability)).toBeGreaterThanOrEqual(0);
          before = reliability;
        }
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});
