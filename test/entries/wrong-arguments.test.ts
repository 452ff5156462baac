import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import * as bathtub from '../../src/entries/index.ts';
import * as report from '../../src/entries/report.ts';
import * as tables from '../../src/entries/tables.ts';

const { InputError, ...analysis } = bathtub;
const library = { ...analysis, run: report.run, ...tables };

const law = { distribution: 'weibull', shape: 2, scale: 900 };
const lives = {
  time: [450, 1150, 1600, 2000],
  failed: [true, true, true, false],
  count: [1, 1, 1, 2],
  entry: [0, 0, 0, 9],
};
const figures = { at: [100], gamma: [90], confidence: 0.9 };
const source = { name: 'lives.csv', bytes: new TextEncoder().encode('time\n1\n2\n') };
const schema = { name: 'lives', columns: { time: { type: 'number' } } };

/** Good arguments for every function. */
const CALLS = {
  lawOf: [law],
  evaluateLaw: [law, { at: [100], gamma: [90], age: 5 }],
  renewalFunction: [law, { at: [100], age: 5 }],
  fit: [lives, { ...figures, distribution: 'weibull', bounds: 'fisher', age: 5, assigned: 500, goodness: false }],
  compareLaws: [
    { from: [0, 5, 9], to: [5, 9, null], count: [3, 4, 5] },
    { distributions: ['exponential'], goodness: false },
  ],
  fitEffects: [
    { time: [9, 12, 20, 3, 4, 7] },
    [{ column: 'heat', relation: 'arrhenius', values: [80, 80, 80, 120, 120, 120], use: 60, temperature: 'C' }],
    { distributions: ['weibull'], bounds: 'fisher' },
  ],
  compareGroups: [{ time: [9, 12, 20, 3, 4, 7] }, [...'AAABBB'], { distributions: ['weibull'], bounds: 'fisher' }],
  fitModes: [{ time: [9, 12, 20, 3] }, [...'ABAB'], { distributions: ['exponential'] }],
  describeLives: [lives, { ...figures, edges: [0, 1000, 2000], steps: 5 }],
  analyze: [
    {
      events: [{ machine: 'A', start: '2024-03-04 08:00', downtime: 6, component: 'seal', kind: 'failure', cost: 4 }],
      machines: [{ machine: 'A', model: 'M', commissioned: '2024-01-01' }],
      readings: [{ machine: 'A', at: '2024-02-01', meter: 300 }],
    },
    {
      ...figures,
      from: '2024-01-01',
      to: '2024-04-30',
      by: 'model',
      within: [2],
      edges: [0, 900],
      distributions: ['weibull'],
    },
  ],
  analyzeFaultTree: [{ events: { a: { mtbf: 400 }, b: { probability: 0.01 } }, top: { or: ['a', 'b'] } }, figures],
  analyzeSystem: [{ blocks: { a: { mtbf: 400 }, b: { rate: 0.01 } }, system: { series: ['a', 'b'] } }, figures],
  simulateSystem: [
    {
      crews: 1,
      spares: { s: { stock: 1, leadTime: 9 } },
      blocks: { a: { mtbf: 40, repair: 3, spare: 's' } },
      system: 'a',
    },
    { time: 200, runs: 3, seed: 2 },
  ],
  allocate: [
    [{ name: 'a', weight: 3, parts: [{ name: 'hose', quantity: 3, rate: 1e-5 }] }],
    { reliability: 0.95, time: 100, method: 'weights' },
  ],
  testSize: [{ error: 0.1, pilot: [90, 100, 130] }],
  testEstimate: [
    { plan: 'NRT', units: 2, duration: 1000, times: [62, 148], positions: [1, 2], edges: [0, 1000], ...figures },
  ],
  testBinomial: [{ accept: 0.95, reject: 0.7, failures: 1, tested: 5 }],
  testDuration: [{ accept: 1000, reject: 300, times: [100], elapsed: 200 }],
  testSequential: [
    {
      accept: 1000,
      reject: 300,
      times: [100],
      elapsed: 200,
      boundaries: [
        { failures: 0, acceptAt: 900 },
        { failures: 1, acceptAt: 1500, rejectBefore: 50 },
      ],
    },
  ],
  forecast: [
    { time: [3, 8, 9], failed: [1, 1, 0], count: [1, 1, 9] },
    { horizon: 2, distribution: 'exponential' },
  ],
  forecastWarranty: [
    { shipments: [{ month: 1, units: 90 }], returns: [{ shipMonth: 1, month: 3, units: 2 }] },
    { horizon: 2, distribution: 'exponential' },
  ],
  testGrowth: [{ times: [3, 20, 90], duration: 150, goal: 200 }],
  testRepair: [{ accept: 1, reject: 3, times: [1, 2] }],
  fmeca: [
    [{ component: 'drive', role: 'main', mode: 'wear', severity: 6, occurrence: 5, detection: 4, parts: 'gear' }],
    { time: 20 },
  ],
  replacementAge: [law, { plannedCost: 1, failureCost: 5 }],
  inspectionInterval: [{ mtbf: 9000, unavailability: 0.01 }],
  spares: [law, { time: 500, age: [10, 20] }],
  schedule: [
    [{ machine: 'A', component: 'brakes', due: [610], labour: 8, parts: 'lining' }],
    { times: [250, 500], capacity: [8, 8] },
  ],
  plan: [
    [{ machine: 'A', used: 490, sinceService: 150, interval: 250, labour: 4, parts: 'oil' }],
    {
      start: '2026-03-02',
      days: 10,
      usage: [16],
      workdays: ['mon'],
      pin: [],
      calendar: [{ weekday: 1, labour: 8 }],
      parts: [{ part: 'oil', stock: 1 }],
    },
  ],
  wear: [
    [
      { machine: 'A', time: 0, value: 22, event: 'reading' },
      { machine: 'A', time: 400, value: 20 },
    ],
    { limit: 8, horizon: 900, preventable: ['gap'] },
  ],
  run: ['describe', { sources: [source], options: { at: [1] } }],
  readTable: [source, schema, { column: ['time=time'], decimal: 'point' }],
  readTables: [[source], { lives: schema }, { where: [] }],
};

const WRONG = [undefined, null, 'text', Number.NaN, -1, true, {}, [], [null]];

/** Every copy of the value with one part, however deep, made wrong. */
function* spoiled(value, path) {
  for (const wrong of WRONG) yield [wrong, `${path} = ${inspect(wrong)}`];
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  for (const key of Array.isArray(value) ? Object.keys(value).slice(0, 1) : Object.keys(value))
    for (const [inner, where] of spoiled(value[key], `${path}.${key}`))
      yield [Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: inner }), where];
}

const hasNaN = (value) =>
  Number.isNaN(value) || (typeof value === 'object' && value !== null && Object.values(value).some(hasNaN));

describe('a wrong argument gives an InputError in words, or else an answer without NaN', () => {
  test.each(Object.keys(library))('%s', async (name) => {
    const good = CALLS[name];
    await library[name](...good);
    const faults = [];
    for (const [index, argument] of good.entries()) {
      for (const [wrong, where] of spoiled(argument, `argument ${index}`)) {
        try {
          if (hasNaN(await library[name](...good.with(index, wrong)))) faults.push(`${where}: NaN`);
        } catch (error) {
          if (!(error instanceof InputError) || error.message.startsWith('{')) faults.push(`${where}: ${error}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });
});

test('a misspelt field is refused, where ignoring it would change the figure', () => {
  expect(() => bathtub.fit(lives, { dist: 'lognormal' })).toThrow('Did you mean “distribution”?');
  expect(() => bathtub.fit({ time: [1, 2, 3], censored: [0, 0, 1] })).toThrow('The fields are: time, failed');
  expect(() => bathtub.evaluateLaw({ ...law, age: 100 })).toThrow('There is no field “age” in “law”');
});

test('a message names an option as the program spells it', () => {
  expect(() => bathtub.spares(law, { time: 5, serviceLevel: 95 })).toThrow(/^`serviceLevel` must be/);
});

test('an asynchronous function rejects, and never throws', async () => {
  await expect(bathtub.plan('assets.csv', {})).rejects.toThrow('must be an array of objects');
  await expect(report.render({ result: {} }, 'html')).rejects.toThrow(InputError);
});
