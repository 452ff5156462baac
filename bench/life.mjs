// Life-data speed beside R's survival package and SciPy, on simulated Weibull lives of which 40% are suspended.
// A library fit includes validation, and Fisher bounds unless it says otherwise; a whole command has its default bounds and tests of fit.
// PYTHON names an interpreter with SciPy 1.11 or later.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { seededRandom } from '../src/numerics/random.ts';
import { CLI, dataPath, report, timeCall, timeCommand } from './measure.mjs';

// The built library, as users get it: a loader's name-keeping wrappers would dominate the small fits.
const { describeLives, fit, fitEffects } = await import('../dist/lib/index.js');

const beside = (name) => fileURLToPath(new URL(`./life/${name}`, import.meta.url));
const milliseconds = (seconds) => `${(1000 * seconds).toFixed(0)} ms`;

function lives(rows, seed) {
  const random = seededRandom(seed);
  const [time, failed] = [new Float64Array(rows), new Uint8Array(rows)];
  for (let row = 0; row < rows; row++) {
    const [life, limit] = [random.exponential(), 1.5 * random.exponential()];
    time[row] = 1000 * Math.min(life, limit) ** (1 / 1.8);
    failed[row] = life <= limit ? 1 : 0;
  }
  return { time, failed };
}

/** The same lives under three stresses that differ from unit to unit, so that no two rows can be merged. */
function stressed({ time, failed }) {
  const random = seededRandom(5);
  const [heat, load, dust] = [
    [80, 60],
    [1, 4],
    [0, 1],
  ].map(([least, range]) => time.map(() => least + range * random.uniform()));
  const factor = (row) => Math.exp(5800 / (heat[row] + 273.15) - 15 - 0.5 * dust[row]) / load[row];
  return { time: time.map((age, row) => age * factor(row)), failed, heat, load, dust };
}

function asDoubles(name, columns) {
  writeFileSync(
    dataPath(name),
    Buffer.concat(Object.values(columns).map((column) => Buffer.from(Float64Array.from(column).buffer))),
  );
  return dataPath(name);
}

function asCsv(name, { time, failed }) {
  const rows = Array.from(time, (age, row) => `${age.toPrecision(8)},${failed[row]}\n`);
  writeFileSync(dataPath(name), `time,status\n${rows.join('')}`);
  return dataPath(name);
}

/** What a peer printed, or nothing where it cannot run. */
function peer(program, args, needs) {
  const run = spawnSync(program, args, { encoding: 'utf8' });
  if (run.status === 0) return JSON.parse(run.stdout);
  const cause = run.error?.message ?? run.stderr.trim().split('\n').at(-1);
  console.error(`Not compared with ${needs}. ${program}: ${cause}`);
}

function compare(work, ours, name, theirs, wanted) {
  const target = wanted && (wanted === 1 ? 'faster' : `${wanted} times faster`);
  if (!theirs) return report(work, `${milliseconds(ours.seconds)}; not compared with ${name}`, target);
  if (!(Math.abs(ours.value / theirs.value - 1) < 1e-5))
    throw new Error(`${work}: ${ours.value}, but ${name} gives ${theirs.value}`);
  const ratio = theirs.seconds / ours.seconds;
  const measured = `${milliseconds(ours.seconds)}; ${name} ${milliseconds(theirs.seconds)}; ${ratio.toFixed(1)} times faster`;
  report(work, measured, target, wanted && ratio >= wanted);
}

const fitted = (data, distribution, name) => fit(data, { distribution, bounds: 'fisher' }).parameters[name].value;

const [large, small] = [lives(1e6, 1), lives(200_000, 2)];
const tested = stressed(large);
const files = [
  asDoubles('lives-large.bin', large),
  asDoubles('lives-small.bin', small),
  asDoubles('lives-stressed.bin', tested),
];
const r = peer('Rscript', [beside('peers.R'), ...files], 'R, which needs the package survival');
const python = process.env.PYTHON ?? 'python3';
const scipy = peer(
  python,
  [beside('peers.py'), files[0]],
  'SciPy; set PYTHON to an interpreter that has 1.11 or later',
);

const weibull = await timeCall(() => fitted(large, 'weibull', 'shape'), 9);
compare('Weibull, 1,000,000 rows', weibull, 'survreg.fit', r?.weibull, 15);
compare(
  'Lognormal, 1,000,000 rows',
  await timeCall(() => fitted(large, 'lognormal', 'sigma'), 9),
  'survreg.fit',
  r?.lognormal,
  15,
);

const effects = Object.entries({ heat: 'arrhenius', load: 'power', dust: 'linear' }).map(([column, relation]) => ({
  column,
  relation,
  values: tested[column],
}));
const regressed = () =>
  fitEffects({ time: tested.time, failed: tested.failed }, effects, { distributions: ['weibull'] });
const regression = await timeCall(() => regressed().fits[0].effects[0].coefficient.value);
compare('Weibull with three effects, 1,000,000 rows', regression, 'survreg.fit', r?.effects, 5);

for (const distribution of ['weibull', 'lognormal', 'loglogistic', 'normal']) {
  const thirty = lives(30, 3);
  const { seconds } = await timeCall(() => fit(thirty, { distribution, at: [500] }), 51);
  report(
    `Conditional bounds, ${distribution}, 30 rows`,
    `${(1000 * seconds).toFixed(1)} ms`,
    'under 20 ms',
    seconds < 0.02,
  );
}

const samples = Array.from({ length: 2000 }, (_, index) => ({
  time: small.time.subarray(100 * index, 100 * index + 100),
  failed: small.failed.subarray(100 * index, 100 * index + 100),
}));
const many = await timeCall(() => samples.reduce((sum, one) => sum + fitted(one, 'weibull', 'shape'), 0) / 2000, 15);
compare('2,000 Weibull fits of 100 rows', many, 'survreg.fit', r?.many, 6);

const curve = await timeCall(() => describeLives(large, { at: [1000] }).reliability[0].value);
compare('Kaplan–Meier with bounds and life table, 1,000,000 rows', curve, 'SciPy ecdf', scipy, 1);
compare('The same', curve, 'survfit', r?.curve);

for (const [label, file] of [
  ['1,000,000', asCsv('lives-large.csv', large)],
  ['30', asCsv('lives-30.csv', lives(30, 3))],
]) {
  const command = (...flags) => timeCommand(process.execPath, [CLI, 'fit', file, '--json', ...flags]);
  const ours = await command('--dist', 'weibull');
  const theirs = r && (await timeCommand('Rscript', [beside('whole-command.R'), file]));
  const value = JSON.parse(ours.stdout).groups[0].fits[0].parameters.shape.value;
  const shape = theirs && { ...theirs, value: Number.parseFloat(theirs.stdout) };
  compare(`Whole command, CSV of ${label} rows`, { ...ours, value }, 'R', shape, 5);
  const memory = `${ours.megabytes.toFixed(0)} MB${theirs ? `; R ${theirs.megabytes.toFixed(0)} MB` : ''}`;
  if (label !== '30') report('Its memory', memory, 'under 250 MB', ours.megabytes < 250);
  const every = await command();
  report(
    `Whole command, all laws compared, ${label} rows`,
    `${milliseconds(every.seconds)}, ${every.megabytes.toFixed(0)} MB`,
  );
}

const huge = lives(1e7, 4);
const growth = (await timeCall(() => fitted(huge, 'weibull', 'shape'), 3)).seconds / weibull.seconds;
report(
  'Weibull, 10,000,000 rows',
  `${milliseconds(growth * weibull.seconds)}; ${growth.toFixed(1)} times a million`,
  'linear',
  growth < 15,
);
