import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../src/distributions/families.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { renderText } from '../../src/report/text/render-text.ts';
import { drawOf } from '../../src/systems/simulation/draw.ts';
import { simulateModel } from '../../src/systems/simulation/simulate-model.ts';
import { runTask } from '../../src/tasks/run-task.ts';

/** The bounds are about 3.9 standard errors wide on each side, so a right simulation lies within them. */
const simulate = (model, time, options) => simulateModel(model, { time, runs: 40, confidence: 0.9996, ...options });

const holds = ({ lower, upper }, truth) => lower <= truth && truth <= upper;

/** The bounds hold the truth, and are narrow enough for that to mean something. */
function agrees(estimate, truth, width = 0.15) {
  expect(holds(estimate, truth), `${JSON.stringify(estimate)} against ${truth}`).toBe(true);
  expect(estimate.upper - estimate.lower).toBeLessThan(2 * width * Math.abs(truth));
}

const near = (value, truth, share = 0.05) => expect(Math.abs(value / truth - 1)).toBeLessThan(share);

/** Solves πQ = 0 by the elimination of Grassmann, Taksar and Heyman, and gives the mean of any figure of the state. */
function chain(start, moves) {
  const [states, places] = [[start], new Map([[JSON.stringify(start), 0]])];
  const rates = [];
  for (const state of states) {
    const row = [];
    for (const [rate, next] of moves(state).filter(([rate]) => rate > 0)) {
      if (!places.has(JSON.stringify(next))) places.set(JSON.stringify(next), states.push(next) - 1);
      row[places.get(JSON.stringify(next))] = (row[places.get(JSON.stringify(next))] ?? 0) + rate;
    }
    rates.push(row);
  }
  const q = rates.map((row) => states.map((_, to) => row[to] ?? 0));
  for (let last = states.length - 1; last > 0; last--) {
    const out = q[last].slice(0, last).reduce((a, b) => a + b);
    for (let from = 0; from < last; from++) {
      q[from][last] /= out;
      for (let to = 0; to < last; to++) q[from][to] += q[from][last] * q[last][to];
    }
  }
  const weights = [1];
  for (let to = 1; to < states.length; to++) weights.push(weights.reduce((sum, w, from) => sum + w * q[from][to], 0));
  const total = weights.reduce((a, b) => a + b);
  return (figure) => states.reduce((sum, state, at) => sum + (weights[at] / total) * figure(state), 0);
}

function alike(count, block, needed, more = {}) {
  const names = Array.from({ length: count }, (_, at) => `m${at}`);
  const blocks = Object.fromEntries(names.map((name) => [name, block]));
  return { blocks, system: { atLeast: needed, of: names }, ...more };
}

describe('against Markov chains', () => {
  // Five machines, of which four are needed. The state: those with a spare, those without, and the parts on order.
  const workshop = (crews, stock) =>
    chain([0, 0, 0], ([ready, waiting, ordered]) => [
      [(5 - ready - waiting) / 100, ordered < stock ? [ready + 1, 0, ordered + 1] : [ready, waiting + 1, ordered + 1]],
      [Math.min(ready, crews) / 8, [ready - 1, waiting, ordered]],
      [ordered / 30, waiting > 0 ? [ready + 1, waiting - 1, ordered - 1] : [ready, 0, ordered - 1]],
    ]);
  const isDown = ([ready, waiting]) => ready + waiting > 1;

  test('crews and spares together, with stops, waiting, output, cost and the gain of one more', () => {
    const spares = { part: { stock: 1, leadTime: { distribution: 'exponential', mean: 30 }, cost: 7, holding: 0.5 } };
    const block = { mtbf: 100, mttr: 8, spare: 'part', capacity: 10, cost: 20 };
    const costs = { crew: 2, downtime: 3, lostOutput: 0.25 };
    const result = simulate(alike(5, block, 4, { crews: 1, spares, costs, demand: 45 }), 40_000);
    const mean = workshop(1, 1);
    const lost = (state) => (isDown(state) ? 45 : state[0] + state[1] === 1 ? 5 : 0);
    const failures = mean(([ready, waiting]) => (5 - ready - waiting) / 100);
    const stops = mean(([ready, waiting]) => (ready + waiting === 1 ? 4 / 100 : 0));
    agrees(result.unavailability, mean(isDown));
    agrees(result.stops, 40_000 * stops);
    agrees(result.meanStop, mean(isDown) / stops);
    agrees(result.working.mean, 100 * failures);
    agrees(result.production.availability, 1 - mean(lost) / 45);
    agrees(result.cost.total, 40_000 * (27 * failures + 0.5 + 2 + 3 * mean(isDown) + 0.25 * mean(lost)));
    const blamed = (count) => 40_000 * mean((state) => (isDown(state) ? count(...state) / (state[0] + state[1]) : 0));
    const [forSpare, forCrew] = [(_, waiting) => waiting, (ready) => Math.max(0, ready - 1)];
    near(result.downtimeBy.spare, blamed(forSpare));
    near(result.downtimeBy.crew, blamed(forCrew));
    near(result.crews[0].busy, 8 * failures);
    near(result.spares[0].meanWait, mean(([, waiting]) => waiting) / failures);
    agrees(result.gains[0].availability, mean(isDown) - workshop(2, 1)(isDown), 0.3);
    agrees(result.gains[1].availability, mean(isDown) - workshop(1, 2)(isDown), 0.3);
    expect(result.gains.map(({ verdict }) => verdict)).toEqual(['clear', 'clear']);
  });

  test('unlike standby members with one crew: the first takes the duty back', () => {
    const model = {
      crews: 1,
      blocks: { mains: { mtbf: 100, mttr: 20 }, diesel: { mtbf: 30, mttr: 10 } },
      system: { standby: ['mains', 'diesel'] },
    };
    const mean = chain('', (queue) => [
      [queue.includes('m') ? 0 : 1 / 100, `${queue}m`],
      [queue === 'm' ? 1 / 30 : 0, 'md'],
      [{ m: 1 / 20, d: 1 / 10 }[queue[0]] ?? 0, queue.slice(1)],
    ]);
    const isStopped = (queue) => queue.length === 2;
    agrees(simulate(model, 50_000).unavailability, mean(isStopped));
  });

  test('a changeover that fails on demand', () => {
    const blocks = { duty: { mtbf: 100, mttr: 10 }, changeover: { reliability: 0.8, mttr: 5 } };
    const mean = chain([1, 1], ([duty, changeover]) => [
      [duty * 0.01 * 0.8 * changeover, [0, 1]],
      [duty * 0.01 * (changeover ? 0.2 : 1), [0, 0]],
      [(1 - duty) / 10, [1, changeover]],
      [((1 - changeover) / 5) * (duty ? 1 : 0.8), [duty, 1]],
    ]);
    const isStopped = ([duty, changeover]) => duty + changeover === 0;
    agrees(simulate({ blocks, system: { standby: ['duty', 'changeover'] } }, 50_000).unavailability, mean(isStopped));
  });

  test('the bounds of a figure and of a gain hold the truth about nine times in ten', () => {
    const fleet = (crews) =>
      chain(0, (down) => [
        [(3 - down) / 100, down + 1],
        [Math.min(down, crews) / 5, down - 1],
      ])((down) => down > 1);
    const model = alike(3, { mtbf: 100, mttr: 5 }, 2, { crews: 1 });
    const results = Array.from({ length: 200 }, (_, seed) => simulate(model, 2000, { runs: 8, seed, confidence: 0.9 }));
    for (const covers of [
      ({ unavailability }) => holds(unavailability, fleet(1)),
      ({ gains }) => holds(gains[0].availability, fleet(1) - fleet(2)),
    ]) {
      // Three standard errors of a share of 200.
      expect(Math.abs(results.filter(covers).length / 200 - 0.9)).toBeLessThan(0.065);
    }
  });
});

describe('against renewal theory', () => {
  // A Weibull life of shape 2 and scale 100 has the mean 50√π.
  const wearing = { distribution: 'weibull', shape: 2, scale: 100 };
  const life = 50 * Math.sqrt(Math.PI);
  const repair = { distribution: 'lognormal', mean: 10, sd: 8 };

  test.each([
    [true, (life / (life + 10)) * (200 / 220)],
    [false, 1 / (1 + 10 / life + 20 / 200)],
  ])('a series in which ageing while down is %s', (ageWhileDown, truth) => {
    const blocks = { a: { ...wearing, repair }, b: { distribution: 'gamma', shape: 4, scale: 50, repair: 20 } };
    agrees(simulate({ ageWhileDown, blocks, system: { series: ['a', 'b'] } }, 100_000).availability, truth, 0.005);
  });

  test('age replacement', () => {
    const renewal = { age: 50, duration: 2, cost: 1 };
    const result = simulate({ blocks: { a: { ...wearing, repair, renewal, cost: 5 } }, system: 'a' }, 100_000);
    // ∫P dt up to the age is 50√π·erf(0.5).
    const [uptime, survives] = [life * 0.5204998778, Math.exp(-0.25)];
    const cycle = uptime + 2 * survives + 10 * (1 - survives);
    agrees(result.availability, uptime / cycle, 0.003);
    agrees(result.cost.total, (100_000 * (survives + 5 * (1 - survives))) / cycle, 0.02);
    near(result.plannedStops, (100_000 * survives) / cycle, 0.01);
  });

  test('two in cold standby with one crew and a fixed repair time r: K = 1/(λr + exp(−λr))', () => {
    const block = { mtbf: 100, repair: 40 };
    const model = { crews: 1, blocks: { a: block, b: block }, system: { standby: ['a', 'b'] } };
    agrees(simulate(model, 100_000).unavailability, 1 - 1 / (0.4 + Math.exp(-0.4)));
  });

  test("Erlang's loss formula for a stock with a fixed lead time", () => {
    const spares = { motor: { stock: 2, leadTime: 100 } };
    const result = simulate({ spares, blocks: { a: { mtbf: 100, mttr: 0, spare: 'motor' } }, system: 'a' }, 100_000);
    agrees(result.unavailability, 1 / 6 / (1 + 1 + 1 / 2 + 1 / 6));
  });

  test('the flow of a bridge, by its four cuts in each of its 32 states', () => {
    const capacities = [6, 3, 2, 2, 7];
    const blocks = Object.fromEntries(capacities.map((capacity, at) => [`l${at}`, { mtbf: 40, repair, capacity }]));
    const links = ['sa', 'sb', 'ba', 'at', 'bt'].map((ends, at) => [...ends, `l${at}`]);
    let [flow, up] = [0, 0];
    for (let state = 0; state < 32; state++) {
      const [sa, sb, ab, at, bt] = capacities.map((capacity, link) => capacity * ((state >> link) & 1));
      const chance = capacities.reduce((product, _, link) => product * ((state >> link) & 1 ? 0.8 : 0.2), 1);
      const least = Math.min(sa + sb, at + bt, sb + ab + at, sa + ab + bt);
      flow += chance * least;
      up += least > 0 ? chance : 0;
    }
    const result = simulate({ blocks, system: { network: { from: 's', to: 't', links } } }, 10_000);
    agrees(result.availability, up, 0.01);
    agrees(result.production.availability, flow / 7, 0.02);
  });

  test.each([
    ['gamma', 0.4, 10],
    ['gamma', 3, 10],
    ['bathtub', 0.5, 200, 3, 100],
    ['truncated-normal', 5, 10],
    ['weibull3', 2, 10, 5],
  ])('draws follow the %s distribution', (name, ...parameters) => {
    const [law, random] = [FAMILIES[name].create(...parameters), seededRandom(1)];
    const draw = drawOf(law);
    const shares = Float64Array.from({ length: 5000 }, () => law.unreliability(draw(random))).sort();
    // Kolmogorov's distance at the 0.1% level.
    expect(Math.max(...shares.map((share, at) => Math.abs(share - at / 5000)))).toBeLessThan(1.95 / Math.sqrt(5000));
  });
});

test('redundant blocks are renewed in turn, and one that is down but not needed causes no downtime', () => {
  const pump = { mtbf: 1e12, mttr: 1, renewal: { age: 100, duration: 10 } };
  const blocks = { a: pump, b: pump, supply: { mtbf: 100, mttr: 5 } };
  const { causes, plannedStops, downtime } = simulate(
    { blocks, system: { series: ['supply', { parallel: ['a', 'b'] }] } },
    5000,
  );
  expect(plannedStops).toBe(0);
  expect(causes.map((cause) => cause.downtime)).toEqual([expect.closeTo(downtime.value, 8), 0, 0]);
  near(causes[1].renewals, 45);
});

test('a gain is not claimed within the noise, and a system that never stopped still has a lower bound', () => {
  const result = simulate(alike(6, { mtbf: 100, mttr: 1 }, 1, { crews: 1 }), 1000, { runs: 10, confidence: 0.9 });
  expect(result.gains[0].verdict).toBe('within-noise');
  expect(result.availability).toEqual({ value: 1, lower: expect.closeTo(0.05 ** 0.1, 12), upper: 1 });
  expect(simulate(alike(2, { mtbf: 9, mttr: 1 }, 1, { crews: 2 }), 1000).gains[0].verdict).toBe('unneeded');
});

describe('the command', () => {
  const file = (text, name = 'model.yaml') => [{ name, bytes: new TextEncoder().encode(text) }];
  const PUMPS = 'crews: 1\nblocks: {a: {mtbf: 90, mttr: 9}, b: {mtbf: 90, mttr: 9}}\nsystem: {parallel: [a, b]}';
  const ASKED = { simulate: true, time: 5000, runs: 20 };
  const run = (text, options = ASKED, host = {}) => runTask('system', { sources: file(text), options }, host);

  test('without a simulation, crews are not passed over', async () => {
    const { result, document } = await run(PUMPS, {});
    expect(result.availability).toMatchObject({ value: null, reason: { keys: ['crews'] } });
    expect(document({ language: 'en', charts: false }).findings[0].text).toContain('“crews”');
  });

  test('a stopped simulation gives just what so many runs give, and says so first', async () => {
    let share = 0;
    const progress = (_, done) => {
      share = done;
    };
    const { result, document } = await run(PUMPS, ASKED, { progress, stopRequested: async () => share > 0.51 });
    const whole = await run(PUMPS, { ...ASKED, runs: 10 });
    expect(result.simulation).toEqual({ ...whole.result.simulation, runsAsked: 20, stopped: true });
    expect(document({ language: 'en', charts: false }).findings[0].text).toContain('after 10 of 20 runs');
  });

  test('Russian keys, units beside times and a fault tree give the same runs', async () => {
    const block = '{наработка на отказ: 90, ремонт: {закон: экспоненциальный, среднее: 540 мин}}';
    const russian = `единица: ч\nбригады: 1\nэлементы: {a: ${block}, b: ${block}}\nсистема: {параллельно: [a, b]}`;
    const tree = PUMPS.replace('blocks', 'events').replace('system: {parallel', 'top: {and');
    const [own, ...others] = await Promise.all([PUMPS, russian, tree].map((text) => run(text)));
    for (const { result, document } of others) {
      expect(result.simulation.availability.value).toBeCloseTo(own.result.simulation.availability.value, 10);
      expect(renderText(document({ language: 'ru', charts: true }), { full: true })).not.toMatch(/NaN|undefined/);
    }
  });

  test.each([
    [PUMPS, { simulate: true }, 'option-needs'],
    [PUMPS, { time: 10 }, 'option-needs'],
    [PUMPS, { ...ASKED, time: 1e9 }, 'simulation-too-long'],
    [PUMPS.replace('mttr: 9}', 'mttr: 9, spare: seal}'), ASKED, 'resource-unknown'],
    [PUMPS.replace('mttr: 9}', 'mttr: 9, capacity: 5}'), ASKED, 'capacity-missing'],
    [PUMPS.replace('mttr: 9}', 'mttr: 9, testInterval: 5}'), ASKED, 'simulation-unsupported'],
    [PUMPS.replace('mtbf: 90', 'reliability: 0.9'), ASKED, 'simulation-unsupported'],
    [PUMPS.replace('crews: 1', 'crews: {fitters: 1, welders: 1}'), ASKED, 'model-key-missing'],
    [`unit: km\n${PUMPS}`, ASKED, 'repair-needs-time-unit'],
    ['blocks: {a: {mtbf: 9}, b: {reliability: 0, mttr: 0}}\nsystem: {standby: [a, b]}', ASKED, 'simulation-stalled'],
  ])('refusal %#', async (text, options, code) => {
    await expect(run(text, options, { mostEvents: 1e7 })).rejects.toMatchObject({ problems: [{ code }] });
  });

  test('a model drafted from a log keeps the availability of the log, and can be run again', async () => {
    // In 100 days each of three trucks has ten stops, of 12 and 36 hours in turn: 240 hours in 2,400.
    const rows = ['T1', 'T2', 'T3'].flatMap((truck, shift) =>
      Array.from({ length: 10 }, (_, stop) => {
        const day = new Date(Date.UTC(2025, 0, 2 + shift + 10 * stop)).toISOString().slice(0, 10);
        return `${truck},${day} 08:00,${stop % 2 ? 36 : 12},failure`;
      }),
    );
    const sources = file(['machine,start,downtime,kind', ...rows].join('\n'), 'log.csv');
    const options = { fleet: true, from: '2025-01-01 00:00', to: '2025-04-11 00:00', time: 50_000, confidence: 0.999 };
    const { result } = await runTask('system', { sources, options });
    expect(result.draft).toContain('"T1": { mtbf: 216, repair: { distribution: lognormal, mean: 24, sd: 12.21 } }');
    agrees(result.simulation.working.mean, 2.7, 0.01);
    agrees(result.simulation.availability, 0.9 ** 3 + 3 * 0.9 ** 2 * 0.1, 0.01);
    const again = await run(result.draft, { simulate: true, time: 50_000, confidence: 0.999 });
    expect(again.result.simulation).toEqual(result.simulation);
  });

  test('a draft keeps planned stops apart from failures, even when every machine is needed', async () => {
    // In 2,400 hours each truck has ten repairs of 24 hours and twenty services of 12, so it works for 1,920.
    const rows = ['T1', 'T2', 'T3'].flatMap((truck) =>
      Array.from({ length: 30 }, (_, stop) => {
        const day = new Date(Date.UTC(2025, 0, 2 + 3 * stop)).toISOString().slice(0, 10);
        return `${truck},${day} 08:00,${stop % 3 ? '12,service' : '24,failure'}`;
      }),
    );
    const sources = file(['machine,start,downtime,kind', ...rows].join('\n'), 'log.csv');
    const period = { from: '2025-01-01 00:00', to: '2025-04-11 00:00' };
    const options = { ...period, fleet: true, needed: 3, time: 24_000, runs: 40, confidence: 0.999 };
    const { draft, simulation } = (await runTask('system', { sources, options })).result;
    expect(draft).toContain('"T1": { mtbf: 192, repair: 24, renewal: { every: 96, duration: 12 } }');
    agrees(simulation.availability, 0.8 ** 3, 0.03);
    near(simulation.causes[0].failures, 100);
    near(simulation.causes[0].renewals, 200, 0.02);
  });
});
