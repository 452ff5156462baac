import { writeFileSync } from 'node:fs';
import { seededRandom } from '../src/numerics/random.ts';
import { CLI, dataPath, report, timeCommand } from './measure.mjs';

const INTERVAL = 250;
const SERVICES = 52;
const COMPONENTS = 40;
const LABOURS = [2, 3, 4, 6, 8, 12, 16, 24];
const ROLES = ['main', 'supporting', 'auxiliary'];

/** A simulated fleet bought at about one time, so that its renewals come in waves. Gives the file and its mean load. */
function fleet(name, machines, ownLives) {
  const random = seededRandom(8);
  const components = Array.from({ length: COMPONENTS }, () => ({
    life: 25 * Math.round(60 + 560 * random.uniform()),
    labour: LABOURS[Math.floor(LABOURS.length * random.uniform())],
  }));
  const lines = ['machine,component,due,life,labour,role'];
  let work = 0;
  for (let machine = 1; machine <= machines; machine++) {
    for (const [index, { life: usual, labour }] of components.entries()) {
      const life = ownLives ? Math.round(100 * usual * (0.85 + 0.3 * random.uniform())) / 100 : usual;
      const due = Math.round(life * (0.7 + 0.3 * random.uniform()));
      work += labour * Math.max(0, 1 + Math.floor((INTERVAL * SERVICES - due) / life));
      lines.push(`M${machine},C${index + 1},${due},${life},${labour},${ROLES[index % 3]}`);
    }
  }
  const file = dataPath(`${name}.csv`);
  writeFileSync(file, `${lines.join('\n')}\n`);
  return { file, load: work / SERVICES };
}

/** Schedules with a capacity of `share` times the mean load. */
async function run({ file, load }, share) {
  const services = ['--interval', INTERVAL, '--horizon', INTERVAL * SERVICES, '--capacity', Math.round(share * load)];
  const args = [CLI, 'schedule', file, ...services.map(String), '--json'];
  const { seconds, megabytes, stdout } = await timeCommand(process.execPath, args, 1);
  const { status, lifeLost, lowerBound, jobs, overload, warnings } = JSON.parse(stdout);
  const above = overload ? null : lifeLost / lowerBound - 1;
  const quality = overload
    ? `${overload.slipped} slip, enough capacity ${overload.enoughCapacity} (at least ${overload.leastCapacity})`
    : `${(100 * above).toFixed(2)}% above the bound`;
  const cut = warnings.some(({ code }) => code === 'schedule-time-limit') ? ', cut by the time limit' : '';
  const text = `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB, ${jobs} jobs, ${status}, ${quality}${cut}`;
  return { seconds, megabytes, above, text };
}

const usual = fleet('assets-20000', 500, false);
const base = await run(usual, 1.35);
const close = ({ above }) => above !== null && above <= 0.01;
report(
  'schedule: 20,000 assets, 52 services',
  base.text,
  'within 1% in 10 s and 1 GB',
  close(base) && base.seconds <= 10 && base.megabytes <= 1024,
);

const large = await run(fleet('assets-200000', 5000, false), 1.35);
report(
  'schedule: 200,000 assets',
  large.text,
  'within 1% in 12 times that time',
  close(large) && large.seconds <= 12 * base.seconds,
);

const own = await run(fleet('assets-own-lives', 500, true), 1.35);
report(
  'schedule: 20,000 assets, each with its own life',
  own.text,
  'a valid plan within the 20 s limit',
  own.above !== null && own.seconds <= 20,
);

report('schedule: 20,000 assets, overloaded', (await run(usual, 0.95)).text);
