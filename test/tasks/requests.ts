import { readFileSync } from 'node:fs';
import { readSources } from '../../src/cli/files.ts';
import { loadTask } from '../../src/tasks/run-task.ts';
import { QUARRY } from '../support/command.ts';
import { file } from '../support/input.ts';

const table = (header, ...rows) => [file([header, ...rows].join('\n'))];
const model = (text) => [file(text, 'model.yaml')];
const extreme = true;
const at = [0.001, 700, 90_000];

const quarry = await readSources(QUARRY);

const DISTRIBUTIONS = [
  { distribution: 'exponential', mean: 1200 },
  { distribution: 'weibull', shape: 0.6, scale: 900 },
  { distribution: 'weibull3', shape: 2, scale: 900, shift: 150 },
  { distribution: 'normal', mean: 1000, sd: 120 },
  { distribution: 'truncated-normal', mu: 500, sigma: 400 },
  { distribution: 'lognormal', mu: 6.5, sigma: 0.7 },
  { distribution: 'gamma', shape: 3, scale: 250 },
  { distribution: 'loglogistic', shape: 3, scale: 800 },
  { distribution: 'bathtub', earlyShape: 0.5, earlyScale: 9000, wearShape: 4, wearScale: 1500 },
];
const LIVES = table('time', 310, 480, 530, 690, 720, 860, 1010, 1340);

/** Other paths than the example takes: few failures or none, extreme odds, and exact data, which leave only rounding noise. */
const FURTHER = {
  analyze: [
    // Failures in threes, which widen the bounds, by a meter of days.
    {
      sources: table(
        'machine,time (days),downtime (h)',
        ...[20, 70, 90, 180, 200, 310, 350, 440, 520, 530].flatMap((day) =>
          [0, 0.1, 0.2].map((later) => `A,${day + later},${2 + later}`),
        ),
      ),
    },
    { sources: table('machine,time', 'A,100.1', 'A,200.2', 'A,300.3', 'B,100.1', 'B,200.2', 'B,300.3') },
    {
      sources: table(
        'machine,start,downtime,cost',
        'A,2025-01-05,0.1,0.1',
        'A,2025-02-05,0.2,0.2',
        'B,2025-03-01,0.3,0.3',
      ),
    },
  ],
  fit: [
    ...DISTRIBUTIONS.slice(0, -1).map(({ distribution }) => ({
      sources: LIVES,
      options: { dist: distribution, at, age: 300, resamples: 20 },
      extreme,
    })),
    {
      sources: table('time,status', '310,failed', '480,failed', '900,suspended'),
      options: { dist: 'exponential', bounds: 'chi-square' },
    },
    ...[
      ['capacitors', { effect: ['temperature=arrhenius', 'volts=power'], use: ['temperature=70', 'volts=25'] }],
      ['capacitors', { effect: ['temperature=category', 'volts=linear'], dist: 'weibull' }],
      ['seals', { by: 'maker', dist: 'weibull' }],
      ['seals', { mode: 'all', dist: 'weibull' }],
      ['sensors', { gamma: [99] }],
      ['controllers', { dist: 'weibull-mixture', bounds: 'fisher' }],
    ].map(([name, options]) => ({
      sources: [file(readFileSync(`examples/lives/${name}.csv`, 'utf8'))],
      options: { ...options, at: [700], resamples: 0 },
      extreme,
    })),
  ],
  describe: [
    { sources: LIVES, options: { at } },
    { sources: table('time', 0.1, 0.1, 0.1) },
    { sources: table('time', 0.1, 0.2, 0.3) },
  ],
  dist: [
    ...DISTRIBUTIONS,
    { distribution: 'weibull-defective', fraction: 0.2, shape: 2, scale: 500 },
    { distribution: 'weibull-mixture', fraction: 0.3, shape1: 2, scale1: 200, shape2: 4, scale2: 1500 },
  ].map((stated) => ({ options: { ...stated, at, age: 300 }, extreme })),
  'test size': [
    { options: { reliability: 0.9, time: 500, shape: 2, duration: 900 } },
    { options: { reliability: 0.9, allowedFailures: 2, failures: 1 } },
    { options: { reliability: 0.9, time: 500, duration: 500, units: 10, failures: 0 } },
    { sources: LIVES, options: { error: 0.1 } },
  ],
  'test estimate': [
    { options: { plan: 'NRT', units: 10, duration: 500, failures: 0, at } },
    { options: { plan: 'NRT', units: 10, duration: 500, failures: 0, at, sides: 'upper' } },
    { options: { plan: 'NRr', units: 10, at }, sources: LIVES },
    { sources: LIVES, options: { plan: 'NUr', units: 12, dist: 'weibull', at }, extreme },
    { sources: LIVES, options: { plan: 'NUN', dist: 'normal' } },
  ],
  forecast: [
    { sources: table('time,status,count', '500,running,30'), options: { horizon: 300, shape: 2, cost: 5 } },
    {
      sources: table(
        'month,shipped,2025-02,2025-03,2025-04',
        '2025-01,900,3,7,12',
        '2025-02,800,,2,8',
        '2025-05,700,,,',
      ),
      options: { horizon: 4, warranty: 5, cost: 19.9 },
    },
  ],
  'test growth': [
    { sources: LIVES, options: { goal: 900 } },
    { sources: LIVES, options: { between: true, goal: 100 } },
    { sources: table('time', 0.1, 0.7), options: { goal: 3 } },
  ],
  'test binomial': [{ options: { accept: 0.999, reject: 0.9, failures: 0, tested: 20 } }],
  'test duration': [{ options: { reject: 600, allowedFailures: 0, failures: 0, elapsed: 2000 } }],
  'test repair': [{ options: { accept: 0.1, reject: 0.3 } }],
  replace: DISTRIBUTIONS.flatMap((stated) => [
    { options: { ...stated, plannedCost: 0.1, failureCost: 0.7 } },
    { options: { ...stated, plannedDowntime: 2, failureDowntime: 30 } },
    { options: { ...stated, plannedCost: 9, failureCost: 0.7, repair: 'minimal' } },
  ]).concat(
    { sources: LIVES, options: { plannedCost: 1, failureCost: 6 } },
    { sources: LIVES, options: { plannedDowntime: 8, failureDowntime: 6, repair: 'minimal' } },
  ),
  inspect: [
    { options: { mtbf: 30_000, unavailability: 0.01 } },
    { options: { pfInterval: 700, leadTime: 100, interval: 250, catch: 0.99 } },
  ],
  spares: [
    ...DISTRIBUTIONS.slice(0, 4).map((stated) => ({ options: { ...stated, time: 300, units: 3 } })),
    { sources: quarry, options: { time: 2000 } },
    { sources: LIVES, options: { time: 900, units: 4 } },
  ],
  wear: [
    { sources: table('machine,time,value', 'A,0,0', 'A,100,0.1', 'A,200,0.2', 'A,300,0.3'), options: { limit: 0.7 } },
  ],
  system: [
    {
      sources: model(
        'blocks: {a: {rate: 1e-6, mttr: 0.1}, b: {rate: 1e-6, mttr: 0.1}, c: {rate: 1e-6, mttr: 0.1}}\nsystem: {parallel: [a, b, c]}',
      ),
      options: { at: [10] },
      extreme,
    },
    {
      sources: model(
        'blocks: {a: {reliability: 0.7}, b: {reliability: 0.1}}\nsystem: {parallel: [a, {series: [a, b]}]}',
      ),
    },
    { sources: model('blocks: {a: {mtbf: 300}, b: {mtbf: 700}}\nsystem: {standby: [a, b]}'), options: { at } },
    {
      sources: model(
        'crews: 1\ncosts: {crew: 3}\nblocks: {a: &a {mtbf: 90, mttr: 9, capacity: 5}, b: *a}\nsystem: {parallel: [a, b]}',
      ),
      options: { simulate: true, time: 1000, runs: 20 },
    },
  ],
  allocate: [{ sources: table('name,rate', 'a,0.0001', 'b,0.0002', 'c,0.0007'), options: { mtbf: 1000, time: 10 } }],
};

/** Choices that take seconds. */
const SLOW = ['bootstrap'];

/** A task's example, the same with each choice of each option, and the further requests above. Only a variant may be refused. */
export async function requestsOf(name) {
  const { example, input, options } = await loadTask(name);
  const further = FURTHER[name] ?? [];
  if (!example) return [{ sources: input === 'none' ? [] : quarry }, ...further];
  const sources = example.file ? [file(example.file.text, example.file.name)] : [];
  const quick = 'resamples' in options && { resamples: 20 };
  const variants = Object.entries(options).flatMap(([key, option]) =>
    (option.type === 'choice' ? option.choices : [])
      .filter((choice) => choice !== (example.options[key] ?? option.default) && !SLOW.includes(choice))
      .map((choice) => ({ sources, options: { ...example.options, ...quick, [key]: choice }, variant: true })),
  );
  return [{ sources, options: example.options }, ...variants, ...further];
}
