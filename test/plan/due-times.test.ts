import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../src/numerics/random.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import references from '../references/maintenance.json';
import { dateOf, START } from './support.ts';

const run = async (name, tables, options) =>
  (await runTask(name, { sources: Object.entries(tables).map(([table, rows]) => ({ name: table, rows })), options }))
    .result;
const BASES = { 'assigned-life': 'assigned', wear: 'wear', 'cheapest-age': 'cheapest', risk: 'risk' };
const PART = fc.record({
  assignedLife: fc.option(fc.integer({ min: 500, max: 1500 }), { freq: 2 }),
  failureCost: fc.constantFrom(null, 110, 600),
  shape: fc.constantFrom(1, 3, 5),
});
const OPTIONS = fc.record({ risk: fc.constantFrom(0.1, 0.4), ignoreCosts: fc.boolean() }, { requiredKeys: [] });

/** A simulated fleet of five over 400 days, whose last reading is at the plan's start. Some machines are old at first. */
function fleetOf(parts, seed) {
  const { uniform, exponential } = seededRandom(seed);
  const [events, readings] = [[], []];
  for (const machine of 'ABCDE') {
    const [usage, before] = [6 + 6 * uniform(), uniform() < 0.5 ? 0 : 9000];
    for (let day = -400; day <= 0; day += 20) {
      readings.push({ machine, at: dateOf(day), meter: before + (400 + day) * usage });
      if (machine < 'C')
        readings.push({ machine, at: dateOf(day), component: 'part 0', parameter: 'gap', value: 5 + day / 100 });
    }
    for (const [index, { shape }] of parts.entries()) {
      const life = () => 1 + Math.round((1200 * exponential() ** (1 / shape)) / usage);
      for (let day = -400 + life(); day < -70; day += life())
        events.push({ machine, start: dateOf(day), kind: 'failure', component: `part ${index}` });
    }
  }
  const components = parts.map(({ assignedLife, failureCost }, index) => ({
    ...{ component: `part ${index}`, role: 'main', assignedLife, plannedCost: 100, failureCost },
    ...{ parameter: index ? null : 'gap', limit: index ? null : 6 },
  }));
  return { events, readings, components };
}

it('plan and schedule give every asset of a fleet the same due time, for the same reason', async () => {
  const reasons = new Set();
  const property = fc.asyncProperty(
    fc.array(PART, { minLength: 2, maxLength: 3 }),
    fc.nat(),
    OPTIONS,
    async (parts, seed, options) => {
      const [tables, shared] = [fleetOf(parts, seed), { ...options, from: dateOf(-400) }];
      const plan = await run('plan', tables, { ...shared, start: START, days: 1 });
      const { fleet } = await run('schedule', tables, { ...shared, to: `${START}T00:00`, interval: 250, horizon: 250 });
      const planned = plan.dues.filter(({ left }) => left !== null);
      expect(fleet.dues).toEqual(
        planned.map(({ machine, component, reason, used, left }) => ({
          ...{ machine, component, basis: BASES[reason] },
          ...{ age: expect.closeTo(used, 6), due: expect.closeTo(left, 6) },
        })),
      );
      for (const { reason } of planned) reasons.add(reason);
    },
  );
  await fc.assert(property, { numRuns: 12, seed: 3 });
  expect([...reasons].sort()).toEqual(Object.keys(BASES).sort());
}, 60_000);

it('and so they do for a table of assets', async () => {
  const row = fc.record({
    part: PART,
    used: fc.integer({ min: 0, max: 400 }),
    wearLeft: fc.option(fc.nat(900), { freq: 2 }),
  });
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 6 }), OPTIONS, async (rows, options) => {
    const assets = rows.map(({ part, ...own }, index) => ({
      ...{ machine: `M${index}`, component: 'pump', usage: 5 + index, scale: 2000, plannedCost: 100 },
      ...part,
      ...own,
    }));
    assets.push({ ...assets[0], machine: 'Z', assignedLife: 900 });
    const { dues } = await run('plan', { assets }, { ...options, start: START, days: 1 });
    const { slots, undone } = await run('schedule', { assets }, { ...options, interval: 500, horizon: 10_000 });
    const jobs = [...slots.flatMap((slot) => slot.jobs), ...undone];
    for (const { machine, left } of dues) {
      const first = jobs.find((job) => job.machine === machine)?.due ?? null;
      expect(first).toEqual(left === null || left > 10_000 ? null : expect.closeTo(left, 6));
    }
  });
  await fc.assert(property, { numRuns: 25, seed: 1 });
}, 60_000);

it('the due rule takes a stated limit, else the cheapest age, else the risk limit', async () => {
  const pump = { used: 0, usage: 10, shape: 3, scale: 4000, plannedCost: 1200, failureCost: 5000, assignedLife: null };
  const assets = [
    { ...pump, machine: 'assigned', assignedLife: 3500 },
    { ...pump, machine: 'cheapest' },
    { ...pump, machine: 'no costs', failureCost: null },
    { ...pump, machine: 'failure is cheap', failureCost: 1200 },
  ];
  const { dues } = await run('plan', { assets }, { start: START });
  expect(dues.map(({ reason }) => reason)).toEqual(['assigned-life', 'cheapest-age', 'risk', null]);
  expect(dues[1].left).toBeCloseTo(references.replacement[0].age, 2);
  expect((await run('plan', { assets }, { start: START, ignoreCosts: true })).dues[1].reason).toBe('risk');
});
