import { describe, expect, it } from 'vitest';
import { BAD_ACTOR, COMPONENTS, MACHINES, USEFUL_LIFE } from '../../scripts/quarry/world.ts';
import type { Estimate } from '../../src/base/estimate.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { QUARRY_PERIOD, quarry } from './support.ts';

const analyze = async (options: Record<string, unknown> = {}) =>
  (await runTask('analyze', { sources: quarry, options: { ...QUARRY_PERIOD, ...options } })).result;

function expectWithin({ lower, upper }: Estimate, truth: number): void {
  expect(lower).toBeLessThan(truth);
  expect(upper).toBeGreaterThan(truth);
}

describe('the simulated quarry', () => {
  // Sixteen parameters at 90% would be expected to miss once or twice; at 99% all should be covered.
  it('gives back the laws that made it', async () => {
    const sound = MACHINES.filter(({ name }) => name !== BAD_ACTOR.machine).map(({ name }) => `machine=${name}`);
    const { components, durability } = await analyze({ where: sound, dist: ['weibull'], confidence: 0.99 });
    expect(components).toHaveLength(COMPONENTS.length);
    const lives = [
      ...COMPONENTS.map(({ name, law }) => ({ law, life: components.find((each) => each.name === name)?.life })),
      { law: USEFUL_LIFE, life: durability.usefulLife },
    ];
    for (const { law, life } of lives) {
      const { shape, scale } = life?.fits[0].parameters ?? {};
      expectWithin(shape, law.shape);
      expectWithin(scale, law.scale);
    }
  });

  it('shows each period and the one bad actor, and nothing that is not there', async () => {
    const { components, badActors, trend, warnings } = await analyze();
    const periodOf = (shape: number): string => (shape === 1 ? 'constant' : shape > 1 ? 'wear-out' : 'burn-in');
    for (const { name, law } of COMPONENTS) {
      // The engine's 14 failures do not stand out among eight components. By chance the air conditioner's 26 fall
      // unevenly on the machines, and within machines they cannot show the shape.
      const expected = name === 'air conditioner' || name === 'engine' ? 'too-few' : periodOf(law.shape);
      expect(components.find((each) => each.name === name)?.life?.period, name).toBe(expected);
    }
    expect(badActors).toMatchObject([{ name: BAD_ACTOR.machine, component: BAD_ACTOR.component }]);
    expect(trend?.direction).toBe('none');
    expect(warnings).toEqual([]);
  });

  it('gives the same figures in a focus as in the whole report', async () => {
    const whole = await analyze();
    const machine = await analyze({ machine: 'tr-4' });
    expect(machine.machines).toEqual(whole.machines.filter(({ name }) => name === 'TR-4'));
    expect(machine.badActors).toEqual(whole.badActors);
    const tracks = await analyze({ component: 'Tracks' });
    expect(tracks.components).toEqual(whole.components.filter(({ name }) => name === 'tracks'));
    expect(tracks.fleet.mtbf).toEqual(tracks.components[0].mtbf);
    expect(tracks.machines).toHaveLength(3);
  });
});
