import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { twoSidedZ } from '../../src/numerics/normal.ts';
import { defaultEdges, failureRates, flowByAge } from '../../src/repairable/failure-flow.ts';
import type { History } from '../../src/repairable/history.ts';
import { MOST_POINTS, meanCumulative } from '../../src/repairable/mean-cumulative.ts';
import { pool } from '../../src/repairable/pool.ts';
import { fitPowerLaw } from '../../src/repairable/power-law.ts';
import { adjustForMany, laplaceTest } from '../../src/repairable/trend.ts';
import reference from '../references/repairable.json';
import { history } from './histories.ts';

const fleet = reference.machines.map(({ end, ages }) => history(end, ages));
const Z = twoSidedZ(0.9);

describe('failure flow', () => {
  it('bounds MTBF as for a test ended by time', () => {
    // χ²(0.95; 6) = 12.59159 and χ²(0.05; 4) = 0.710723
    const { mtbf, failureFlow } = failureRates(2, 1000, 0.9);
    expect(mtbf.value).toBe(500);
    expect(mtbf.lower).toBeCloseTo(2000 / 12.59159, 3);
    expect(mtbf.upper).toBeCloseTo(2000 / 0.710723, 2);
    expect(failureFlow.upper).toBeCloseTo(12.59159 / 2000, 8);
  });

  it('gives only a lower bound without failures, and nothing without operating time', () => {
    const { mtbf } = failureRates(0, 1000, 0.9);
    expect(mtbf).toMatchObject({ value: null, upper: null, reason: { code: 'fleet-no-failures' } });
    expect(mtbf.lower).toBeCloseTo(1000 / Math.log(20), 8);
    expect(failureRates(3, 0, 0.9).failureFlow).toMatchObject({ value: null, lower: null });
  });

  it('divides by the time of the machines observed in each interval', () => {
    const flow = flowByAge([history(150, [0, 100, 120], [1, 2, 1]), history(50, [])], [0, 100, 200, 300], 0.9);
    expect(flow).toMatchObject([
      { failures: 3, operatingTime: 150, machines: 2, value: 0.02 },
      { failures: 1, operatingTime: 50, machines: 1, value: 0.02 },
      { failures: 0, operatingTime: 0, machines: 0, value: null },
    ]);
  });

  it('chooses round edges that cover every observation', () => {
    expect(defaultEdges([history(1030, [])], 8)).toEqual([0, 200, 400, 600, 800, 1030]);
  });
});

describe('mean cumulative function', () => {
  it("agrees with R's survival package, robust errors included", () => {
    const points = meanCumulative(fleet, 0.9);
    expect(points.map(({ time }) => time)).toEqual(reference.mcf.time);
    points.forEach(({ value, upper }, step) => {
      expect(value).toBeCloseTo(reference.mcf.value[step], 9);
      expect((Math.log((upper ?? 0) / value) * value) / Z).toBeCloseTo(reference.mcf.error[step], 8);
    });
  });

  it('has no bounds for one machine, or for machines that are all alike', () => {
    for (const histories of [[history(9, [1, 2])], [history(9, [1, 2]), history(9, [1, 2]), history(9, [1, 2])]]) {
      expect(meanCumulative(histories, 0.9)).toMatchObject([
        { value: 1, lower: null },
        { lower: null, upper: null },
      ]);
    }
  });

  it('thins a long function and keeps its last step', () => {
    const ages = Array.from({ length: 25_001 }, (_, index) => index + 1);
    const points = meanCumulative([history(30_000, ages)], 0.9);
    expect(points.length).toBeLessThanOrEqual(MOST_POINTS);
    expect(points.at(-1)).toMatchObject({ time: 25_001, value: 25_001 });
  });

  it('pools any ages in order, however they crowd', () => {
    const ages = fc.array(fc.double({ min: 0, max: 100, noNaN: true }), { maxLength: 150, size: 'max' });
    const property = fc.property(fc.array(ages, { minLength: 1, maxLength: 4 }), (lists) => {
      const sorted = lists.map((list) => list.toSorted((a, b) => a - b));
      const histories: History[] = sorted.map((list, machine) =>
        history(
          100,
          list,
          list.map((age) => age + machine),
        ),
      );
      const pooled = pool(histories);
      expect([...pooled.ages]).toEqual(sorted.flat().sort((a, b) => a - b));
      expect([...pooled.amounts]).toEqual([...pooled.ages].map((age, event) => age + pooled.machines[event]));
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

describe('trend', () => {
  it("gives Laplace's statistic", () => {
    expect(laplaceTest(fleet)?.statistic).toBeCloseTo(reference.laplace, 9);
  });

  it('leaves out the failures that open and close an observation', () => {
    const inside = laplaceTest([history(100, [10, 20, 30, 45])]);
    const framed = laplaceTest([
      { ...history(100, [0, 10, 20, 30, 45, 100]), opensOnEvent: true, closesOnEvent: true },
    ]);
    expect(inside?.statistic).toBeCloseTo(-95 / Math.sqrt(40_000 / 12), 12);
    expect(framed).toEqual(inside);
  });

  it('fits the power law as a general optimiser does', () => {
    const fitted = fitPowerLaw(fleet, 0.9);
    for (const name of ['shape', 'scale'] as const) {
      for (const side of ['value', 'lower', 'upper'] as const) {
        expect((fitted?.result[name][side] ?? 0) / reference[name][side]).toBeCloseTo(1, 4);
      }
    }
    const ahead = fitted?.expect(fleet.map(({ end }) => ({ from: end, to: end + 100 })));
    expect(ahead?.mean).toBeCloseTo(reference.ahead.mean, 3);
    expect(ahead?.logVariance).toBeCloseTo(reference.ahead.logVariance, 5);
  });

  it('has no power law where the likelihood has no maximum', () => {
    expect(fitPowerLaw([history(10, [10], [6])], 0.9)).toBeNull();
  });

  it("adjusts p-values by Holm's rule", () => {
    expect(adjustForMany([0.04, 0.01, 0.5, 0.011])).toEqual([0.08, 0.04, 0.5, 0.04]);
  });
});
