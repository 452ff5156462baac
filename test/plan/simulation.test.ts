import { expect, it } from 'vitest';
import { plan } from './support.ts';

const PART = {
  machine: 'A',
  component: 'pump',
  used: 0,
  usage: 10,
  plannedCost: 100,
  failureCost: 900,
  duration: 2,
  failureDuration: 10,
};

it('finds t/η failures under every policy when there is no wear-out', async () => {
  const { simulation } = await plan([{ ...PART, shape: 1, scale: 500, assignedLife: 1000 }], {
    simulate: true,
    years: 2,
  });
  for (const { failures, replacements, cost, downtime } of simulation?.policies ?? []) {
    expect(Math.abs((failures.value ?? 0) - 7305 / 500)).toBeLessThan(4 * (failures.error ?? 0));
    expect((failures.error ?? 0) / Math.sqrt(14.61 / 1000)).toBeCloseTo(1, 1);
    expect(cost.value).toBeCloseTo(900 * (failures.value ?? 0) + 100 * (replacements.value ?? 0), 6);
    expect(downtime.value).toBeCloseTo(10 * (failures.value ?? 0) + 2 * (replacements.value ?? 0), 6);
  }
  expect(simulation?.policies.map(({ replacements }) => replacements.value).slice(0, 2)).toEqual([0, 7]);
});

it('tends to the cost rate of age replacement', async () => {
  const { simulation } = await plan([{ ...PART, shape: 2, scale: 1000, assignedLife: 500 }], {
    simulate: true,
    years: 50,
    runs: 200,
    risk: 1,
  });
  // ∫₀⁵⁰⁰ exp(−(t/1000)²) dt = 1000·(√π/2)·erf(0.5) = 461.281
  const rate = (100 * Math.exp(-0.25) + 900 * (1 - Math.exp(-0.25))) / 461.281;
  expect((simulation?.policies[2].cost.value ?? 0) / (rate * 50 * 3652.5)).toBeCloseTo(1, 1.5);
  expect(simulation?.policies[0].beyondPlan?.cost.lower).toBeGreaterThan(0);
});

it('starts from the present age, and repeats with its seed', async () => {
  const run = (used: number, seed: number) =>
    plan([{ ...PART, used, shape: 20, scale: 10_000 }], { simulate: true, risk: 1, runs: 50, seed });
  expect((await run(0, 1)).simulation?.policies[0].failures.value).toBe(0);
  expect((await run(20_000, 1)).simulation?.policies[0].failures.value).toBe(1);
  expect(await run(6500, 3)).toEqual(await run(6500, 3));
});

it('gives no cost where one is unknown, and refuses without a law', async () => {
  const { simulation } = await plan([{ ...PART, failureCost: null, shape: 1, scale: 500 }], {
    simulate: true,
    runs: 5,
  });
  expect(simulation?.policies[0].cost).toMatchObject({ value: null, reason: { code: 'plan-stop-costs-unknown' } });
  await expect(plan([{ ...PART, assignedLife: 9000 }], { simulate: true })).rejects.toMatchObject({
    code: 'plan-no-laws',
  });
});
