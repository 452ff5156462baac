import { expect, test } from 'vitest';
import { lawOf, type StatedLaw } from '../../src/distributions/families.ts';
import { analyzeSystem } from '../../src/systems/analyze-system.ts';
import type { ModelBlock, SystemModel } from '../../src/systems/model/model.ts';
import { expectClose } from '../numerics/expect-close.ts';
import pairs from '../references/standby.json';

function standby(...members: ModelBlock[]): SystemModel {
  const blocks = Object.fromEntries(members.map((block, index) => [`b${index}`, block]));
  return { blocks, system: { standby: Object.keys(blocks) } };
}

test.each(pairs)('a pair agrees with mpmath: $first.distribution $first.shape', ({ first, second, points }) => {
  const laws = [first, second] as StatedLaw[];
  for (const order of [laws, laws.toReversed()]) {
    const result = analyzeSystem(standby(...order), { at: points.map(({ time }) => time) });
    points.forEach(({ unreliability }, index) => {
      expectClose(result.points[index].unreliability.value, unreliability, 1e-7);
    });
    expectClose(result.mean.value, lawOf(laws[0]).mean() + lawOf(laws[1]).mean(), 1e-6);
  }
});

test('gamma lives of one scale add their shapes, in both tails', () => {
  const shapes = [0.3, 1, 2.5, 0.7, 4];
  const whole = lawOf({ distribution: 'gamma', shape: 8.5, scale: 100 });
  const { points } = analyzeSystem(
    standby(...shapes.map((shape) => ({ distribution: 'gamma' as const, shape, scale: 100 }))),
    {
      at: [0.1, 50, 800, 6000],
    },
  );
  for (const { time, reliability, unreliability, failureRate } of points) {
    expectClose(unreliability.value, whole.unreliability(time ?? 0), 1e-6);
    expectClose(reliability.value, whole.reliability(time ?? 0), 1e-6);
    expectClose(failureRate.value, whole.failureRate(time ?? 0), 1e-6);
  }
});

test('narrow normal lives add their variances', () => {
  const [a, b] = [
    { mean: 1e5, sd: 3 },
    { mean: 200, sd: 4 },
  ].map((law) => ({ distribution: 'normal' as const, ...law }));
  const [point] = analyzeSystem(standby(a, b), { at: [100_195] }).points;
  expectClose(point.unreliability.value, 0.15865525393145707, 1e-6);
});

test('a changeover that may fail gives e^−λt·(1 + pλt)', () => {
  const { points, availability } = analyzeSystem(
    {
      blocks: { main: { rate: 0.01 }, spare: { rate: 0.01 }, changeover: { reliability: 0.9 } },
      system: { standby: ['main', { series: ['changeover', 'spare'] }] },
    },
    { at: [0, 70] },
  );
  expectClose(points[1].reliability.value, Math.exp(-0.7) * (1 + 0.9 * 0.7), 1e-7);
  expectClose(points[0].failureRate.value, 0.001);
  expect(availability.reason).toEqual({ code: 'availability-of-standby', name: 'main → changeover + spare' });
});

test('fixed members act as if in parallel', () => {
  expectClose(analyzeSystem(standby({ reliability: 0.9 }, { reliability: 0.8 })).points[0].unreliability.value, 0.02);
  const [point] = analyzeSystem(standby({ reliability: 0.9 }, { rate: 1 }), { at: [1] }).points;
  expectClose(point.unreliability.value, 0.1 * (1 - Math.exp(-1)), 1e-7);
});

test('a named standby group may be used twice, and counts once', () => {
  const { blocks, system: pair } = standby({ mtbf: 100 }, { mtbf: 100 });
  const { mean } = analyzeSystem({ blocks, groups: { pair }, system: { parallel: [{ series: ['pair'] }, 'pair'] } });
  expectClose(mean.value, 200, 1e-7);
});

test('tails that underflow at different times do no harm', () => {
  const laws = [
    { distribution: 'exponential', rate: 1.11e-7 },
    { distribution: 'weibull', shape: 0.397, scale: 8620 },
  ] as const;
  const { points } = analyzeSystem(standby(...laws), { at: [1.2e11] });
  expect(points[0]).toMatchObject({ unreliability: { value: 1 }, failureRate: { value: null } });
  const { mean } = analyzeSystem(standby(...laws, { mtbf: 10 }, { mtbf: 10 }));
  expectClose(mean.value, lawOf(laws[0]).mean() + lawOf(laws[1]).mean() + 20, 1e-6);
}, 30_000);
