import { describe, expect, test } from 'vitest';
import { fitLaw } from '../../src/life/fitting/fit-law.ts';
import { lifeSample } from '../../src/life/sample/sample.ts';
import { binomialAtMost } from '../../src/numerics/beta.ts';
import { analyzeSystem } from '../../src/systems/analyze-system.ts';
import type { ModelBlock, SystemModel } from '../../src/systems/model/model.ts';
import { expectClose } from '../numerics/expect-close.ts';

function alike(count: number, block: ModelBlock, needed: number): SystemModel {
  const of = Array.from({ length: count }, (_, index) => `b${index}`);
  return { blocks: Object.fromEntries(of.map((name) => [name, block])), system: { atLeast: needed, of } };
}

describe('closed forms', () => {
  test('rates add in series', () => {
    const result = analyzeSystem(
      { blocks: { a: { rate: 0.001 }, b: { mtbf: 250 } }, system: { series: ['a', 'b'] } },
      { at: [0, 100] },
    );
    for (const point of result.points) expectClose(point.failureRate.value, 0.005);
    expectClose(result.mean.value, 200);
    expectClose(result.gammaLife[0].value, -200 * Math.log(0.9));
    expect(result).toMatchObject({ judgedAt: 100, weakest: { blocks: ['b'] }, bounds: null });
    expect(result.points[0].importance[0].criticality).toBeNull();
  });

  test('170 of 200 follow the binomial law, and last Σ 1/(kλ)', () => {
    const { points, mean, cutSets } = analyzeSystem(alike(200, { rate: 0.001 }, 170), { at: [150] });
    expectClose(points[0].reliability.value, binomialAtMost(30, 200, -Math.expm1(-0.15)));
    expectClose(
      mean.value,
      Array.from({ length: 31 }, (_, k) => 1000 / (170 + k)).reduce((a, b) => a + b),
    );
    expectClose(
      cutSets.count,
      Array.from({ length: 31 }, (_, k) => (200 - k) / (k + 1)).reduce((a, b) => a * b),
    );
  });

  test('a tiny unreliability and its failure rate keep their digits', () => {
    const [point] = analyzeSystem(alike(5, { rate: 1e-9 }, 1), { at: [10] }).points;
    expectClose(point.unreliability.value, 1e-40, 1e-7);
    expectClose(point.failureRate.value, 5e-41, 1e-7);
  });

  test('a repaired pair is down when both are', () => {
    const result = analyzeSystem(alike(2, { mtbf: 990, mttr: 10 }, 1));
    expectClose(result.unavailability.value, 1e-4);
    expectClose(result.mttr.value, 5);
    expectClose(result.mtbf.value, 5 * 9999);
  });

  test('means of very wide, very narrow and heavy-tailed laws', () => {
    expectClose(analyzeSystem(alike(1, { distribution: 'weibull', shape: 0.2, scale: 3 }, 1)).mean.value, 360, 1e-7);
    expectClose(
      analyzeSystem(alike(2, { distribution: 'normal', mean: 1e6, sd: 1 }, 1)).mean.value,
      1e6 + Math.PI ** -0.5,
    );
    const heavy = { distribution: 'loglogistic', shape: 1, scale: 50 } as const;
    expectClose(analyzeSystem(alike(2, heavy, 2)).mean.value, 50, 1e-7);
    expect(analyzeSystem(alike(2, heavy, 1)).mean).toMatchObject({
      value: null,
      reason: { code: 'system-mean-unbounded' },
    });
  });
});

describe('what does not exist is null with a reason', () => {
  const blocks = { pump: { mtbf: 100, mttr: 2 }, valve: { reliability: 0.8 } };

  test('with a fixed block', () => {
    const series = analyzeSystem({ blocks, system: { series: ['pump', 'valve'] } }, { gamma: [90, 40] });
    expect(series.mean.reason).toEqual({ code: 'mean-with-fixed-blocks', names: ['valve'] });
    expect(series.availability.reason?.code).toBe('availability-needs-mean');
    expect(series.gammaLife[0].reason?.code).toBe('system-starts-below');
    expectClose(series.gammaLife[1].value, 100 * Math.LN2);
    const parallel = analyzeSystem({ blocks, system: { parallel: ['pump', 'valve'] } }, { gamma: [50] });
    expect(parallel.gammaLife[0].reason?.code).toBe('system-stays-above');
  });

  test('with fixed blocks alone', () => {
    const { points, warnings } = analyzeSystem({ blocks, system: 'valve' });
    expect(points).toMatchObject([{ time: null, failureRate: { value: null, reason: { code: 'system-timeless' } } }]);
    expect(warnings).toEqual([{ code: 'model-blocks-unused', names: ['pump'] }]);
  });

  test('the failure rate at a burn-in’s start and after everything has failed', () => {
    const { points } = analyzeSystem(alike(2, { distribution: 'weibull', shape: 0.5, scale: 1 }, 2), { at: [0, 1e9] });
    expect(points.map(({ failureRate }) => failureRate.reason)).toMatchObject([
      { cause: 'infinite' },
      { cause: 'no-survivors' },
    ]);
  });

  test('availability without repair times, or with lives in kilometres', () => {
    expect(analyzeSystem(alike(2, { mtbf: 5 }, 1)).availability.reason?.code).toBe('availability-needs-mttr');
    expect(analyzeSystem({ blocks, unit: 'km', system: 'pump' }).availability.reason?.code).toBe(
      'repair-needs-time-unit',
    );
  });
});

describe('bounds from fitted blocks', () => {
  const data = { time: [120, 340, 410, 560, 610, 790, 850, 900, 1000, 1000], failed: [1, 1, 1, 1, 1, 1, 1, 1, 0, 0] };

  test('one block has the Fisher bounds of its own fit', () => {
    const { result } = fitLaw(lifeSample(data), 'weibull', { bounds: 'fisher', confidence: 0.8 });
    const system = analyzeSystem(alike(1, { data }, 1), { confidence: 0.8 });
    expectClose(system.gammaLife[0].lower, result.gammaLife[0].lower ?? 0, 1e-4);
    expectClose(system.mean.upper, result.mean.upper ?? 0, 1e-4);
    expect(system.warnings.map(({ code }) => code)).toEqual(['blocks-few-failures']);
  });

  test('one sample moves its blocks together, and two samples average out', () => {
    const block = { data, distribution: 'exponential' } as const;
    const spread = (model: SystemModel): number => {
      const { value, upper } = analyzeSystem(model).mean;
      return Math.log((upper ?? 0) / (value ?? 0)) / 1.6448536269514722;
    };
    expectClose(spread(alike(2, block, 2)), 1 / Math.sqrt(8), 1e-4);
    expectClose(
      spread({ blocks: { a: block, b: { ...block, data: { ...data } } }, system: { series: ['a', 'b'] } }),
      1 / 4,
      1e-4,
    );
  });

  test('lives without failures are refused', () => {
    expect(() => analyzeSystem(alike(1, { data: { time: [5, 6], failed: [0, 0] } }, 1))).toThrow('block-fit-failed');
  });
});
