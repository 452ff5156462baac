import { describe, expect, test } from 'vitest';
import { runTask } from '../../src/tasks/run-task.ts';
import { estimateFromTest } from '../../src/trials/estimate.ts';
import { growthTest } from '../../src/trials/growth.ts';
import { zeroFailureTest } from '../../src/trials/zero-failure.ts';
import reference from '../references/forecast.json' with { type: 'json' };
import { codesOf, file, refusalOf } from '../support/input.ts';

const { times } = reference;
const near = (values) => values.map((value) => expect.closeTo(value, 4));
const triple = ({ value, lower, upper }) => [value, lower, upper];

describe('growth', () => {
  test.each(reference.growth)('agrees with SciPy for a test ended at $duration', (expected) => {
    const found = growthTest({ times, duration: expected.duration, goal: 300 });
    expect(triple(found.shape)).toEqual(near(expected.shape));
    expect(triple(found.mtbf)).toEqual(near(expected.mtbf));
    expect([found.goal.moreTime.value, found.goodness.statistic]).toEqual(
      near([expected.moreTime, expected.statistic]),
    );
    expect([found.trend, found.goal.status, found.warnings]).toEqual(['improving', 'ahead', []]);
  });

  test('reads times between failures, and a last row that ends the test', async () => {
    const gaps = times.map((time, index) => time - (times[index - 1] ?? 0));
    const sources = [file(['time', ...gaps, '165+'].join('\n'))];
    const { result } = await runTask('test growth', { sources, options: { between: true } });
    expect([result.endedBy, result.mtbf.value]).toEqual(['time', expect.closeTo(reference.growth[0].mtbf[0], 6)]);
    expect(codesOf(growthTest({ times: gaps }))).toContain('growth-times-unordered');
  });

  test('a goal is shown, only reached, or out of reach', () => {
    expect([50, 200].map((goal) => growthTest({ times, goal }).goal.status)).toEqual(['shown', 'reached']);
    const falling = growthTest({ times: [500, 700, 800, 860, 900, 920, 930], goal: 300 });
    expect([falling.trend, falling.goal.moreTime.reason.code]).toEqual(['worsening', 'growth-goal-out-of-reach']);
  });

  test('two phases do not pass for one curve', () => {
    const phases = Array.from({ length: 30 }, (_, index) => (index < 15 ? 10 + index : 1000 + 20 * index));
    expect(codesOf(growthTest({ times: phases }))).toEqual(['growth-poor-fit']);
  });

  test.each([
    [[40], 'growth-too-few-failures'],
    [[0, 5, 9], 'growth-failure-at-zero'],
    [[9, 9, 9], 'growth-failures-at-end'],
  ])('%j is refused', async (given, code) => {
    expect((await refusalOf(() => growthTest({ times: given }))).code).toBe(code);
  });
});

describe('a demonstration', () => {
  const request = { reliability: 0.95, time: 100, shape: 2, duration: 150 };

  test.each(reference.demonstrations)(
    'that allows $allowed failures agrees with SciPy',
    ({ allowed, units, beta, shown }) => {
      const found = zeroFailureTest({ ...request, allowedFailures: allowed, failures: allowed });
      expect([found.units, found.verdict, found.beta, found.outcome.shown]).toEqual([
        units,
        'accept',
        ...near([beta, shown]),
      ]);
      expect(zeroFailureTest({ ...request, allowedFailures: allowed, failures: allowed + 1 }).verdict).toBe('reject');
      expect(zeroFailureTest({ ...request, duration: undefined, units, allowedFailures: allowed }).beta).toBeCloseTo(
        0.1,
        9,
      );
    },
  );

  test('as it was run is judged by what it shows', async () => {
    const verdict = (units, failures) => zeroFailureTest({ ...request, units, failures }).verdict;
    const [none, one] = reference.demonstrations;
    expect([verdict(one.units, 1), verdict(one.units - 1, 1), verdict(none.units - 1, 0)]).toEqual([
      'accept',
      'reject',
      'continue',
    ]);
    const unsaid = await refusalOf(() => zeroFailureTest({ reliability: 0.9, units: 10, failures: 0 }));
    expect(unsaid.code).toBe('test-duration-unstated');
  });
});

test.each(['exponential', 'weibull'])('a one-sided %s bound at 0.9 is one of the two at 0.8', (distribution) => {
  const request = { plan: 'NUT', units: 30, duration: 2000, times, distribution };
  const { value, lower, upper } = estimateFromTest({ ...request, confidence: 0.8 }).mean;
  expect(triple(estimateFromTest({ ...request, sides: 'lower' }).mean)).toEqual([...near([value, lower]), null]);
  expect(triple(estimateFromTest({ ...request, sides: 'upper' }).mean)).toEqual([value, null, ...near([upper])]);
});
