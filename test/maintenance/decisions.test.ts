import { describe, expect, it } from 'vitest';
import { weibull } from '../../src/distributions/weibull.ts';
import { AgePolicy } from '../../src/maintenance/age-policy.ts';
import { placeFailures } from '../../src/maintenance/spares/place-failures.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { RENEWAL } from '../../src/repairable/virtual-age.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import references from '../references/maintenance.json';
import { codesOf, file } from '../support/input.ts';

const table = (header, rows, name = 'events.csv') => file([header, ...rows].join('\n'), name);
const lives = (failures, suspensions) => [
  table(
    'time,status',
    [...failures.map((t) => `${t},failed`), ...suspensions.map((t) => `${t},suspended`)],
    'lives.csv',
  ),
];
const resultOf = async (name, sources, options) => (await runTask(name, { sources, options })).result;
const partOf = async (...call) => (await resultOf(...call)).components[0];
const expectNear = (value, wanted, share) => expect(Math.abs(value / wanted - 1)).toBeLessThan(share);
const ALIKE = { mean: 1, variance: 0 };

describe.each(references.decided)(
  'decisions from $failures.length failures',
  ({ failures, suspensions, ...wanted }) => {
    const sources = lives(failures, suspensions);

    it('replace at the age of least mean cost', async () => {
      const { age, policy } = await partOf('replace', sources, {
        dist: 'weibull',
        plannedCost: 1,
        failureCost: wanted.ratio,
      });
      expectNear(age.value, wanted.age, 0.02);
      expectNear(policy.costRate, wanted.costRate, 0.01);
      expect(age.lower).toBeLessThan(age.value);
    });

    it('keep the stock that lasts 95% of all the periods that the data allows', async () => {
      const { expected, stock, demand } = await partOf('spares', sources, {
        dist: 'weibull',
        time: wanted.time,
        units: wanted.units,
      });
      expectNear(expected.value, wanted.expected, 0.015);
      expect(Math.abs(stock.value - wanted.stock)).toBeLessThanOrEqual(1);
      expect(
        Math.abs(demand.levels.find((level) => level.stock === wanted.stock).serviceLevel - wanted.serviceLevel),
      ).toBeLessThan(0.01);
      for (const { lower, value, upper } of [expected, stock]) {
        expect(lower).toBeLessThan(value);
        expect(upper).toBeGreaterThan(value);
      }
    });
  },
);

describe('with no failures', () => {
  const sources = lives([], Array(10).fill(3000));

  it('the stock is that of a rate which is Gamma(1/2)/30,000 h', async () => {
    // Over 90,000 h that is negative binomial with size 1/2 and p = 1/4: P(≤ 5) = 0.9313 and P(≤ 6) = 0.9514.
    const result = await resultOf('spares', sources, { time: 9000, units: 10, serviceLevel: 0.94 });
    expect(result.components[0]).toMatchObject({ expected: { value: expect.closeTo(1.5, 2) }, stock: { value: 6 } });
    expect(result.components[0].demand.serviceLevel).toBeCloseTo(0.9514, 2);
    expect(codesOf(result)).toContain('spares-few-failures');
  });

  it('a huge fleet’s stock is the rate’s own quantile', async () => {
    // χ²(0.95; 1)/2 = 1.9207 failures in 30,000 h.
    expectNear((await partOf('spares', sources, { time: 30_000, units: 1e6 })).stock.value, 1.9207e6, 0.06);
  });

  it('there is no age yet, but a time before which none pays', async () => {
    expect(await partOf('replace', sources, { plannedCost: 1, failureCost: 5 })).toMatchObject({
      age: { value: null, reason: { code: 'replace-few-failures' } },
      notBefore: 600,
    });
  });
});

describe('repairs that do not renew', () => {
  it('minimal: the age is scale·(planned/(failure·(shape − 1)))^(1/shape)', async () => {
    const stated = { distribution: 'weibull', shape: 3, scale: 500, repair: 'minimal' };
    expect(await resultOf('replace', [], { ...stated, plannedCost: 1600, failureCost: 100 })).toMatchObject({
      age: expect.closeTo(1000, 8),
      failuresPerCycle: expect.closeTo(8, 8),
      costRate: expect.closeTo(2.4, 10),
      runToFailureCostRate: null,
    });
    expect(await resultOf('replace', [], { ...stated, shape: 0.8, plannedCost: 1, failureCost: 9 })).toMatchObject({
      age: null,
    });
    // From 500 h to 1,000 h a part fails 2³ − 1³ times.
    expect((await resultOf('spares', [], { ...stated, time: 500, age: 500, units: 2 })).expected).toBeCloseTo(14, 10);
  });

  it.each(references.kijima)('$repair.kind agrees with counting failures', ({ repair, shape, scale, ...wanted }) => {
    const draw = { law: weibull(shape, scale), repair, weight: 1 };
    const [policy, costs] = [new AgePolicy([draw]), { planned: wanted.planned, failure: 1 }];
    expectNear(policy.bestAge(costs), wanted.age, 0.06);
    expectNear(policy.rate(wanted.age, costs), wanted.costRate, 0.01);
    const fresh = { age: 0, oldest: 0, ageAtRepair: 0, frailty: ALIKE };
    const { mean } = placeFailures(draw, fresh, { time: 3000, plannedAge: Infinity }, 4000, seededRandom(1));
    expectNear(mean, wanted.failuresBy3000, 0.015);
  });
});

describe('the failures of one place', () => {
  const failuresOf = (law, state, time, plannedAge = Infinity) =>
    placeFailures(
      { law, repair: RENEWAL, weight: 1 },
      { age: 0, oldest: 0, ageAtRepair: 0, frailty: ALIKE, ...state },
      { time, plannedAge },
      20_000,
      seededRandom(1),
    );
  const wearing = weibull(3, 1000);

  it('are time/mean life when nothing is known of its age', () => {
    expectNear(failuresOf(wearing, { oldest: Infinity }, 400).mean, 400 / wearing.mean(), 0.02);
  });

  it('come at Q(a)/∫P in the long run when it is replaced at age a', () => {
    // Q(500) = 1 − e^(−1/8) = 0.11750, and ∫P = 500·(1 − 1/32 + 1/896 − …) = 484.92.
    expectNear(failuresOf(wearing, {}, 20_000, 500).mean, (20_000 * 0.1175) / 484.92, 0.02);
  });

  it('are negative binomial under a gamma frailty', () => {
    const { mean, variance } = failuresOf(weibull(1, 1000), { frailty: { mean: 2, variance: 0.5 } }, 1500);
    expectNear(mean, 3, 0.02);
    expectNear(variance, 3 + 0.5 * 1.5 ** 2, 0.04);
  });
});

it('stocks for the planned renewals that the log shows, not for running to failure', async () => {
  const { uniform } = seededRandom(4);
  const rows = Array.from({ length: 30 }, (_, machine) => {
    const own = [];
    for (let [now, end] = [0, 5000 + 17 * machine]; ; ) {
      const life = Math.min(500, 1000 * (-Math.log(uniform())) ** (1 / 3));
      now += life;
      if (now >= end) return [...own, `M${machine},${end},end,`];
      own.push(`M${machine},${now},${life < 500 ? 'failure' : 'replacement'},liner`);
    }
  }).flat();
  const { plannedAge, expected, failures } = await partOf('spares', [table('machine,time,kind,component', rows)], {
    time: 5250,
  });
  expect(plannedAge).toBeCloseTo(500, 6);
  expectNear(expected.value, failures, 0.1);
});

describe('a whole machine', () => {
  /** Orders of 100 each, which add up to `costTo(age)` on every machine. */
  const fleet = (ageAt) => [
    table(
      'machine,time,kind,cost',
      ['A', 'B', 'C', 'D'].flatMap((machine) => [
        ...Array.from({ length: 100 }, (_, order) => `${machine},${ageAt((order + 0.5) / 100)},failure,100`),
        `${machine},10000,end,`,
      ]),
    ),
  ];
  const lifeOf = async (sources, options) => (await resultOf('replace', sources, options)).machines[0];

  it('is replaced where its cost per hour meets the mean with the price', async () => {
    // Maintenance is (t/100)², so (6,400 + (t/100)²)/t is least at 8,000 h, where it is 1.6.
    const { age, shape, policy, due } = await lifeOf(
      fleet((share) => 10_000 * Math.sqrt(share)),
      { machinePrice: 6400 },
    );
    expectNear(age.value, 8000, 0.01);
    expectNear(shape.value, 2, 0.01);
    expectNear(policy.costRate, 1.6, 0.01);
    expect([age.lower < 8000, age.upper > 8000, due]).toEqual([true, true, ['A', 'B', 'C', 'D']]);
  });

  it.each([
    ['is steady', (share) => 10_000 * share],
    ['rose only while all its parts were new', (share) => 2000 + 8000 * share],
  ])('is kept if its cost %s', async (_, ageAt) => {
    expect((await lifeOf(fleet(ageAt), { machinePrice: 40_000 })).age.reason.code).toBe('replace-cost-steady');
  });
});
