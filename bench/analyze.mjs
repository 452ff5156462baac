// A log of a million events on 5,000 machines, from CSV to the terminal summary and to the HTML report.
import { closeSync, existsSync, openSync, writeSync } from 'node:fs';
import { DAY, HOUR, isoDateTime, parseIso } from '../src/base/wall-clock.ts';
import { seededRandom } from '../src/numerics/random.ts';
import { CLI, dataPath, report, timeCommand } from './measure.mjs';

const EVENTS_A_MACHINE = 200;
const COMPONENTS = ['engine', 'hydraulics', 'electrics', 'transmission', 'brakes', 'tracks', 'bucket', 'cab'];
const CAUSES = ['design', 'manufacturing', 'operational', 'degradation'];
const RUNS = Number(process.env.RUNS ?? 3);

/** Rows go out machine after machine in turns, so that no machine's rows lie together, as in a real export. */
function writeLog(path, machineCount) {
  const random = seededRandom(5);
  const pick = (items) => items[Math.floor(random.uniform() * items.length)];
  const written = (moment) => isoDateTime(moment).slice(0, 16).replace('T', ' ');
  const first = parseIso('2021-01-01');
  const machines = Array.from({ length: machineCount }, () => ({
    starts: Float64Array.from({ length: EVENTS_A_MACHINE }, () => first + 1461 * DAY * random.uniform()).sort(),
  }));
  const file = openSync(path, 'w');
  writeSync(file, 'machine,start,end,kind,component,cause,meter,cost\n');
  for (let turn = 0; turn < EVENTS_A_MACHINE; turn++) {
    const lines = machines.map(({ starts }, index) => {
      const start = starts[turn];
      const end = start + HOUR * Math.exp(1.5 + 0.8 * random.normal());
      const meter = (0.6 * (start - first)) / HOUR;
      const kind = pick(['failure', 'failure', 'failure', 'failure', 'replacement', 'service']);
      const what = [kind === 'service' ? '' : pick(COMPONENTS), kind === 'failure' ? pick(CAUSES) : ''];
      const cost = Math.round(Math.exp(6 + random.normal()));
      return [`M-${index + 1}`, written(start), written(end), kind, ...what, meter.toFixed(1), cost];
    });
    writeSync(file, `${lines.join('\n')}\n`);
  }
  closeSync(file);
}

async function analyze(machineCount, ...flags) {
  const path = dataPath(`log-${machineCount}.csv`);
  if (!existsSync(path)) writeLog(path, machineCount);
  return timeCommand(process.execPath, [CLI, 'analyze', path, ...flags], RUNS);
}

const used = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;
const fits = ({ seconds, megabytes }) => seconds <= 5 && megabytes <= 700;

const tenth = await analyze(500);
const whole = await analyze(5000);
const page = await analyze(5000, '--out', dataPath('log.html'));
const growth = whole.seconds / tenth.seconds;
report('analyze: 100,000 events on 500 machines', used(tenth));
report('analyze: 1,000,000 events on 5,000 machines', used(whole), '5 s, 700 MB', fits(whole));
report('analyze: the same with the HTML report', used(page), '10 s, 1 GB', page.seconds < 10 && page.megabytes < 1024);
report('analyze: ten times the events', `${growth.toFixed(1)} times the time`, '12 times', growth <= 12);
