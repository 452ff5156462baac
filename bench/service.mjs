// A live fleet of 1,000 machines: how fast readings go in, and how soon the plan shows a new one.
// It runs on SQLite, and also on PostgreSQL where that is installed.

import { rmSync } from 'node:fs';
import { skipPostgres, startPostgres } from '../test/support/postgres.ts';
import { startServer } from '../test/support/server.ts';
import { dataPath, median, report, timeCall } from './measure.mjs';

const MACHINES = 1000;
const DAYS = 1000;
const DAYS_A_BATCH = 10;
const COMPONENTS = ['engine', 'hydraulics', 'gearbox'];
const dateOf = (day) => new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10);
const names = Array.from({ length: MACHINES }, (_, index) => `M${index}`);
const meterOf = (machine, day) => day * (8 + (machine % 9));

/** A meter reading of every machine every day, and with every twentieth a measurement of the gearbox. */
const readingsOf = (firstDay) =>
  Array.from({ length: DAYS_A_BATCH * MACHINES }, (_, index) => {
    const [machine, day] = [index % MACHINES, firstDay + Math.floor(index / MACHINES)];
    const meter = meterOf(machine, day);
    const wear = { component: 'gearbox', parameter: 'play', value: 1 + meter / 2000 + Math.sin(machine * day) / 10 };
    return { machine: names[machine], at: dateOf(day), meter, ...((machine + day) % 20 === 0 && wear) };
  });

/** A machine's last services and ten failures. */
const eventsOf = (machine, index) => [
  ...COMPONENTS.map((component) => ({ machine, component, kind: 'service', start: dateOf(DAYS - 2 - (index % 14)) })),
  ...Array.from({ length: 10 }, (_, failure) => ({
    machine,
    component: COMPONENTS[failure % 2],
    kind: 'failure',
    start: dateOf(1 + Math.floor((DAYS - 20) * Math.abs(Math.sin(1000 * (10 * index + failure))))),
    downtime: 6,
  })),
];

async function measure(engine, db) {
  const server = await startServer(['--db', db]);
  try {
    await server.post(
      'machines',
      names.map((machine) => ({ machine, commissioned: dateOf(0) })),
    );
    await server.post('components', [
      ...COMPONENTS.map((component, index) => ({ component, interval: 250 * 2 ** index, labour: 4 })),
      { component: 'gearbox', parameter: 'play', limit: 10, labour: 16 },
    ]);
    await server.post('events', names.flatMap(eventsOf));
    const rates = [];
    for (let day = 0; day < DAYS; day += DAYS_A_BATCH) {
      const rows = readingsOf(day);
      rates.push(rows.length / (await timeCall(() => server.post('readings', rows), 1)).seconds);
    }
    const rate = median(rates.slice(-10));
    report(
      `Service on ${engine}: readings in batches of 10,000, at 1,000,000 stored`,
      `${Math.round(rate)} a second`,
      '10,000 a second',
      rate >= 10_000,
    );

    const plan = () => server.get(`plan?start=${dateOf(DAYS + 5)}`);
    const first = await timeCall(plan, 1);
    report(`Service on ${engine}: the first plan, which reads the fleet into memory`, `${first.seconds.toFixed(1)} s`);
    let machine = 0;
    const { seconds } = await timeCall(async () => {
      machine += 9;
      await server.post('readings', [
        { machine: names[machine], at: dateOf(DAYS + 4), meter: meterOf(machine, DAYS + 4) + 60 },
      ]);
      const inDays = ({ dues }) => dues.find((due) => due.machine === names[machine]).inDays;
      if (inDays(await plan()) === inDays(first.value)) throw new Error('the plan does not show the reading');
    });
    report(
      `Service on ${engine}: from a new reading to the plan that shows it`,
      `${seconds.toFixed(2)} s`,
      'under 2 s',
      seconds < 2,
    );
  } finally {
    await server.stop();
  }
}

const file = dataPath('service.db');
for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix, { force: true });
await measure('SQLite', file);
if (!skipPostgres) {
  const cluster = await startPostgres();
  await measure('PostgreSQL', await cluster.newDatabase()).finally(cluster.remove);
}
