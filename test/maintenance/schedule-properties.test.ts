import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { ScheduleAsset } from '../../src/maintenance/schedule/assets.ts';
import { scheduleRenewals } from '../../src/maintenance/schedule/schedule.ts';
import { noSolution, type Solver } from '../../src/maintenance/solver/solver.ts';
import { leastLifeLost, type SmallCase } from './brute-force.ts';

const RUNS = 150;
const running = (steps: readonly number[]): number[] =>
  steps.map((_, index) => steps.slice(0, index + 1).reduce((sum, step) => sum + step));

/** No gap between services is longer than 10, nor is any life or first due time shorter. */
const smallCases = fc
  .record({
    gaps: fc.array(fc.constantFrom(10, 10, 7, 4), { minLength: 3, maxLength: 6 }),
    beyond: fc.constantFrom(0, 0, 6),
    hours: fc.array(fc.integer({ min: 3, max: 9 }), { minLength: 6, maxLength: 6 }),
    assets: fc.array(
      fc.record({
        steps: fc.array(fc.integer({ min: 10, max: 34 }), { minLength: 1, maxLength: 3 }),
        life: fc.constantFrom(12, 20, 25, 33, 70),
        labour: fc.integer({ min: 1, max: 4 }),
      }),
      { minLength: 3, maxLength: 6 },
    ),
  })
  .map(({ gaps, beyond, hours, assets }) => {
    const times = running(gaps);
    const problem: SmallCase = {
      times,
      horizon: times[times.length - 1] + beyond,
      assets: assets.map(({ steps, life, labour }) => ({ due: running(steps), life, labour })),
    };
    const named: ScheduleAsset[] = problem.assets.map((asset, index) => ({
      machine: `M${index}`,
      component: 'C',
      ...asset,
    }));
    return { problem, named, capacity: hours.slice(0, times.length) };
  });

it('finds what brute force finds, and says truly what is lacking', async () => {
  const seen = { tight: 0, overloaded: 0 };
  await fc.assert(
    fc.asyncProperty(smallCases, async ({ problem, named, capacity }) => {
      const result = await scheduleRenewals(named, { times: problem.times, horizon: problem.horizon, capacity });
      const least = leastLifeLost(problem, capacity);
      const everywhere = (hours: number): number[] => capacity.map(() => hours);
      expect(result.unlimitedLifeLost).toBe(leastLifeLost(problem, everywhere(Infinity)));
      if (least < Infinity) {
        if (least > result.unlimitedLifeLost) seen.tight++;
        expect(result).toMatchObject({ status: 'optimal', lifeLost: least, lowerBound: least, undone: [] });
        return;
      }
      seen.overloaded++;
      expect(result).toMatchObject({ status: 'overloaded', overload: { proved: true } });
      const { shortfall = [], enoughCapacity = 0, leastCapacity, slipped } = result.overload ?? {};
      const added = capacity.map(
        (hours, slot) => hours + (shortfall.find(({ time }) => time === problem.times[slot])?.labour ?? 0),
      );
      expect(slipped).toBeGreaterThan(0);
      expect(leastLifeLost(problem, added)).toBeLessThan(Infinity);
      expect(leastLifeLost(problem, everywhere(enoughCapacity))).toBeLessThan(Infinity);
      expect(leastLifeLost(problem, everywhere(enoughCapacity - 1))).toBe(Infinity);
      expect(leastCapacity).toBe(enoughCapacity);
    }),
    { seed: 8, numRuns: RUNS, endOnFailure: true },
  );
  expect(Math.min(seen.tight, seen.overloaded)).toBeGreaterThan(RUNS / 10);
}, 600_000);

it('keeps a valid plan and a true bound when the solver fails', async () => {
  const broken: Solver = { solve: async () => noSolution('failed') };
  await fc.assert(
    fc.asyncProperty(smallCases, async ({ problem, named, capacity }) => {
      const result = await scheduleRenewals(
        named,
        { times: problem.times, horizon: problem.horizon, capacity },
        broken,
      );
      const least = leastLifeLost(problem, capacity);
      if (result.overload?.proved) expect(least).toBe(Infinity);
      if (result.status === 'overloaded') return;
      expect(result.lifeLost).toBeGreaterThanOrEqual(least);
      expect(result.lowerBound).toBeLessThanOrEqual(least + 1e-9);
    }),
    { seed: 9, numRuns: RUNS / 2, endOnFailure: true },
  );
}, 600_000);
