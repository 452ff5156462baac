import { describe, expect, it } from 'vitest';
import { sum } from '../../src/base/sum.ts';
import { analyze } from '../../src/entries/index.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { csv, hour, warning } from './support.ts';

const YEAR = 8766;
const range = (count) => Array.from({ length: count }, (_, index) => index);
const resultOf = async (name, sources, options) => (await runTask(name, { sources, options })).result;
const expectNear = (value, wanted, share) => expect(Math.abs(value / wanted - 1)).toBeLessThan(share);

/** The ages of failures between two ages under minimal repair, with the cumulative hazard factor·(t/scale)^shape. */
function powerLaw(random, shape, scale, from, to, factor = 1) {
  const ages = [];
  for (let hazard = (from / scale) ** shape; ; ) {
    hazard += random.exponential() / factor;
    const age = scale * hazard ** (1 / shape);
    if (age > to) return ages;
    ages.push(age);
  }
}

describe('machines of unequal ages that enter late', () => {
  const analysed = (span, factorOf) => {
    const random = seededRandom(3);
    const ages = range(12).map((index) => 5000 + 5000 * index);
    const machines = ages.map((age, index) => ({ machine: `M${index}`, commissioned: hour(-age) }));
    const events = ages.flatMap((age, index) =>
      powerLaw(random, 2.5, 6000, age, age + span, factorOf(index)).map((at) => ({
        machine: `M${index}`,
        start: hour(at - age),
      })),
    );
    return analyze({ events, machines }, { from: hour(0), to: hour(span) });
  };

  it.each([3000, 2 * YEAR])('are not blamed for their age in a log of %d h', (span) => {
    expect(analysed(span, () => 1).badActors).toEqual([]);
  });

  it('still show a young machine that is bad for its age', () => {
    const { badActors } = analysed(YEAR, (index) => (index === 3 ? 3 : 1));
    expect(badActors.map(({ name }) => name)).toEqual(['M3']);
    expectNear(badActors[0].expected, ((20_000 + YEAR) / 6000) ** 2.5 - (20_000 / 6000) ** 2.5, 0.3);
  });
});

describe('a log that names no components', () => {
  // Lives are Weibull with shape 3 and scale 1,000 h, whose mean is 893 h. At costs of 1 and 5 the best age is 503 h.
  const random = seededRandom(8);
  const failures = range(10).map(() => {
    const lives = range(40).map(() => Math.round(1000 * random.exponential() ** (1 / 3)));
    return lives.map((_, index) => sum(lives.slice(0, index + 1))).filter((age) => age < 15_000);
  });
  const rows = (write) => failures.flatMap((ages, index) => write(`P${index}`, ages));
  const logs = {
    ages: csv(
      'log.csv',
      'unit,time,status',
      ...rows((name, ages) => [...ages.map((age) => `${name},${age},1`), `${name},15000,0`]),
    ),
    dates: csv('log.csv', 'machine,start', ...rows((name, ages) => ages.map((age) => `${name},${hour(age)}`))),
  };

  it.each(['ages', 'dates'])('is a fleet to spares and replace, in %s', async (kind) => {
    const [{ expected }] = (await resultOf('spares', [logs[kind]], { time: 5000 })).components;
    const [{ age }] = (await resultOf('replace', [logs[kind]], { plannedCost: 1, failureCost: 5 })).components;
    expectNear(expected.value, (10 * 5000) / 893, 0.08);
    expectNear(age.value, 503, 0.08);
  });
});

describe('a part that repairs do not renew, replaced by plan every 2,000 h', () => {
  const random = seededRandom(5);
  const rows = range(15).flatMap((machine) => [
    ...range(4).flatMap((cycle) => [
      ...powerLaw(random, 3, 1200, 0, cycle < 3 ? 2000 : 1500).map(
        (age) => `M${machine},${2000 * cycle + age},failure,pump,300`,
      ),
      cycle < 3 ? `M${machine},${2000 * (cycle + 1)},replacement,pump,` : `M${machine},7500,end,,`,
    ]),
  ]);
  const sources = [csv('events.csv', 'machine,time,kind,component,cost', ...rows)];

  it('needs the spares of one cycle in 2,000 h', async () => {
    const [{ expected, plannedAge }] = (await resultOf('spares', sources, { time: 2000 })).components;
    expect(plannedAge).toBeCloseTo(2000, 6);
    expectNear(expected.value, 15 * (2000 / 1200) ** 3, 0.12);
  });

  it('takes the cost of a failure from the log when only the planned one is given', async () => {
    const [{ policy, age }] = (await resultOf('replace', sources, { plannedCost: 600 })).components;
    expect(policy.costs).toEqual({ planned: 600, failure: 300 });
    expectNear(age.value, 1200, 0.08);
  });
});

it('counts the first failures of machines that were nearly new when the log began', () => {
  const lives = [5200, 6100, 6900, 7400, 8000, 8300, 8900, 9600];
  const events = lives.map((life, index) => ({ machine: `M${index}`, start: hour(life), component: 'engine' }));
  const machines = events.map(({ machine }) => ({ machine, commissioned: hour(0) }));
  const shapeFrom = (from) =>
    analyze({ events, machines }, { from: hour(from), to: hour(10_000) }).components[0].life.shape.value;
  expectNear(shapeFrom(72), shapeFrom(0), 0.001);
});

it('keeps the same machines in service in every command, though one order comes a year after the rest', async () => {
  const rows = ['A', 'B', 'C'].flatMap((machine, index) =>
    range(machine === 'C' ? 100 : 300).map((order) => `${machine},${hour(150 * order + index - 6 * YEAR)},seal`),
  );
  const sources = [csv('events.csv', 'machine,start,component', ...rows, `A,${hour(0)},seal`)];
  expect((await resultOf('analyze', sources, {})).trend.forecast.machines).toBe(2);
  expect((await resultOf('spares', sources, { time: 1000 })).components[0].demand.units).toBe(2);
});

it('takes a shutdown for no trend of a component, and names it beside the stock', async () => {
  const random = seededRandom(2);
  const rows = range(12).flatMap((machine) =>
    powerLaw(random, 1, 400, 0, 1.5 * YEAR)
      .filter((at) => at < 1200 || at > 3600)
      .map((at) => `M${machine},${hour(at)},belt`),
  );
  const sources = [csv('events.csv', 'machine,start,component', ...rows)];
  expect((await resultOf('analyze', sources, {})).components[0].trend.direction).toBe('none');
  expect(warning(await resultOf('spares', sources, { time: 1000 }), 'spares-shutdown').to).toMatch(/^2024-0[56]/);
});

describe('the plan of a fleet', () => {
  const random = seededRandom(6);
  const rows = range(6).flatMap((machine) =>
    powerLaw(random, 1, 150, 0, machine === 0 ? 3000 : YEAR).map((at) => `M${machine},${hour(at)},failure,wiring`),
  );
  const renewed = range(6).map((machine) => `M${machine},${hour(2000)},replacement,pump`);
  const booked = range(5).map((machine) => `M${machine + 1},${hour(YEAR + 2000)},replacement,pump`);
  const sources = [
    csv('events.csv', 'machine,start,kind,component', ...rows, ...renewed, ...booked),
    csv('components.csv', 'component,role,assigned life', 'pump,main,5000'),
  ];

  it('leaves out booked work and a machine that has gone, as the schedule does', async () => {
    const plan = await resultOf('plan', sources, {});
    const { fleet } = await resultOf('schedule', sources, { interval: 500, horizon: 500 });
    const pumps = plan.dues.filter(({ component }) => component === 'pump');
    expect(pumps.map(({ machine }) => machine)).toEqual(['M1', 'M2', 'M3', 'M4', 'M5']);
    expect(fleet.dues.map(({ machine }) => machine)).toEqual(['M1', 'M2', 'M3', 'M4', 'M5']);
    for (const { used } of pumps) expectNear(used, YEAR - 2000, 0.01);
    expect(warning(plan, 'plan-later-records').count).toBe(5);
  });
});

it('finds the same rework in a log of days as in one of hours', () => {
  const random = seededRandom(7);
  const days = range(60).flatMap((machine) =>
    powerLaw(random, 1, 1500, 0, 4000).flatMap((day, index) =>
      (index % 2 ? [day] : [day, day + 40 * random.exponential()]).map((time) => ({ machine: `M${machine}`, time })),
    ),
  );
  const within = (unit, factor) => {
    const events = days.map(({ machine, time }) => ({ machine, time: time * factor, component: 'valve' }));
    return analyze({ events }, { unit }).components[0].model.rework.within / factor;
  };
  expect([within('days', 1), within('h', 24)]).toEqual([expect.closeTo(30), expect.closeTo(30)]);
});

it('bounds the expected demand of unequal machines no closer than their failures allow', async () => {
  const random = seededRandom(9);
  const rows = [0.2, 0.5, 1, 3, 6].flatMap((factor, machine) => [
    ...powerLaw(random, 1, 1000, 0, 10_000, factor).map((age) => `M${machine},${age},failure,seal`),
    `M${machine},10000,end,`,
  ]);
  const sources = [csv('events.csv', 'machine,time,kind,component', ...rows)];
  const [{ expected, failures }] = (await resultOf('spares', sources, { time: 10_000 })).components;
  // A Poisson count of n gives its mean to within a factor of exp(±1.645/√n).
  expectNear(Math.log(expected.upper / expected.lower), (2 * 1.645) / Math.sqrt(failures), 0.3);
});

it('does not narrow the power law when every order is written three times', () => {
  const ages = powerLaw(seededRandom(1), 1.5, 100, 0, 4000);
  const widthOf = (copies) => {
    const events = ages.flatMap((time) => range(copies).map(() => ({ machine: 'A', time })));
    const { lower, upper } = analyze({ events }).trend.powerLaw.shape;
    return Math.log(upper / lower);
  };
  // Such gaps have a squared variation of 5, and there are three times as many.
  expectNear(widthOf(3) / widthOf(1), Math.sqrt(5 / 3), 0.15);
});
