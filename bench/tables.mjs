// Reading alone: a million rows as a life sample, as a dated log in two dialects, and as rows in memory.
import { readTable } from '../src/tables/read-table.ts';
import { EVENTS_SCHEMA } from '../src/tasks/common/fleet-input/events-schema.ts';
import { report, timeCall } from './measure.mjs';

const ROWS = 1_000_000;
const COMPONENTS = ['двигатель', 'гидравлика', 'гусеницы', 'электрика'];
const LIVES = {
  name: 'lives',
  columns: { time: { type: 'number' }, status: { type: 'code', meanings: { failed: [], suspended: [] } } },
};

const iso = (minutes) => new Date(1.6e12 + minutes * 60_000).toISOString().slice(0, 16);
const dayFirst = (text) => text.replace(/(\d+)-(\d+)-(\d+)T/, '$3.$2.$1 ');
const event = (i) => ({
  machine: `EX-${i % 997}`,
  start: iso(2 * i),
  end: iso(2 * i + 30 + (i % 600)),
  kind: i % 3 ? 'failure' : 'service',
  component: COMPONENTS[i % COMPONENTS.length],
  cost: ((i * 7919) % 1_000_003) / 100,
});

function csv(header, line) {
  const text = [header, ...Array.from({ length: ROWS }, (_, i) => line(i))].join('\n');
  return { name: 'table.csv', bytes: new TextEncoder().encode(text) };
}

function russianLine(i) {
  const { machine, start, end, component, cost } = event(i);
  const money = cost
    .toFixed(2)
    .replace(/\B(?=\d{3}\.)/, ' ')
    .replace('.', ',');
  return [machine, dayFirst(start), dayFirst(end), i % 3 ? 'отказ' : 'ТО', component, money].join(';');
}

const cases = [
  [
    'a life sample as CSV',
    0.5,
    LIVES,
    () => csv('time,status', (i) => `${event(i).cost},${i % 3 ? 'failed' : 'suspended'}`),
  ],
  [
    'a dated log as CSV',
    3,
    EVENTS_SCHEMA,
    () => csv(Object.keys(event(0)).join(), (i) => Object.values(event(i)).join()),
  ],
  [
    'a dated log as Russian CSV',
    3,
    EVENTS_SCHEMA,
    () => csv('Машина;Начало;Окончание;Вид события;Узел;Затраты', russianLine),
  ],
  [
    'a dated log in memory',
    1,
    EVENTS_SCHEMA,
    () => ({ name: 'rows', rows: JSON.parse(JSON.stringify(Array.from({ length: ROWS }, (_, i) => event(i)))) }),
  ],
];

for (const [work, target, schema, make] of cases) {
  const source = make();
  const { seconds, value } = await timeCall(() => readTable(source, schema), 3);
  if (value.length !== ROWS) throw new Error(`${work}: read ${value.length} rows`);
  report(`Read 1,000,000 rows: ${work}`, `${seconds.toFixed(2)} s`, `${target} s`, seconds <= target);
}
