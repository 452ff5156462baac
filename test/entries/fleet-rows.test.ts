import { expect, test } from 'vitest';
import { analyze } from '../../src/entries/index.ts';
import { run } from '../../src/entries/report.ts';

const events = ['seal', 'NA', 'seal', '-', 'н/д'].map((component, index) => ({
  machine: 'P-1',
  start: `2024-0${index + 1}-15`,
  component,
}));

test('a mark for a missing value names no component, in rows as in a file', async () => {
  const { result } = await run('analyze', { sources: [{ name: 'events', rows: events }] });
  for (const { components } of [analyze({ events }), result])
    expect(components.map(({ name, failures }) => [name, failures])).toEqual([['seal', 2]]);
});

test.each([
  [{ kind: 'Failure' }, /kind cannot be "Failure". It must be "failure" \| /],
  [{ downtime: -5 }, /downtime cannot be -5. It must be a number/],
  [{ machine: 7 }, /machine cannot be 7. It must be a name as a string/],
  [{ end: '2020-01-01' }, /The stop ends before it starts/],
])('a refused row says what is wrong with %o', (fields, message) => {
  expect(() => analyze({ events: [{ ...events[0], ...fields }] })).toThrow(message);
});

test('a machine that is listed twice is refused with its first row', () => {
  expect(() => analyze({ events, machines: [{ machine: 'p-1' }, { machine: 'P-1' }] })).toThrow('listed in row 1');
});
