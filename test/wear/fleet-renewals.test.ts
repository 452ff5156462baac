import { expect, test } from 'vitest';
import { runTask } from '../../src/tasks/run-task.ts';

// The meter stands at 500 h through an overhaul of ten days. The new lining then wears 1 mm in 100 h, from 0 to its limit of 10.
const reading = ([at, meter, value]) => ({ machine: 'A', at, meter, component: 'brakes', parameter: 'wear', value });
const BEFORE = [
  ['2025-01-01', 0, 0],
  ['2025-02-01', 400, 4],
];
const AFTER = [
  ['2025-04-01', 700, 2],
  ['2025-05-01', 900, 4],
];

test.each([
  ['the old part', ['2025-03-05', 500, 5]],
  ['the new part', ['2025-03-09', 500, 0]],
])('a reading of %s during a long overhaul stays with its own path', async (_, during) => {
  const sources = [
    { name: 'events', rows: [{ machine: 'A', kind: 'overhaul', start: '2025-03-01', end: '2025-03-11', meter: 500 }] },
    { name: 'readings', rows: [...BEFORE, during, ...AFTER].map(reading) },
  ];
  const { series } = (await runTask('wear', { sources, options: { limit: 10, model: 'linear' } })).result;
  expect(series.map(({ life }) => life.value)).toEqual([expect.closeTo(1000, 6), expect.closeTo(1000, 6)]);
});
