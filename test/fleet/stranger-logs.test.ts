import { describe, expect, test } from 'vitest';
import { runTask } from '../../src/tasks/run-task.ts';
import { codesOf, file, refusalOf } from '../support/input.ts';

const daily = (i) => new Date(Date.UTC(2024, 0, 13 + i)).toISOString().slice(0, 10);
const day = (i) => daily(2 * i + (i % 3));
const table = (header, count, row) => [header, ...Array.from({ length: count }, (_, i) => row(i))].join('\n');
const run = async (task, text, options = {}) => (await runTask(task, { sources: [file(text)], options })).result;
const analyze = (text, options = {}) => run('analyze', text, { dist: 'exponential', ...options });

describe('which rows are failures', () => {
  test.each(['Level', 'Event type'])('a warning or a message under %s is none, and ends no stop', async (header) => {
    const level = (i) => ['Info', 'Warning', 'Warning', 'Fault'][i % 4];
    const log = table(`Asset,Timestamp,${header}`, 40, (i) => `P${i % 3},${day(i)},${level(i)}`);
    const { fleet } = await analyze(log);
    expect([fleet.failures, fleet.mttr.value]).toEqual([10, null]);
  });

  test('the notes of a technician tell routine work from repairs', async () => {
    const note = (i) => ['Routine inspection', 'Updated firmware', 'Repaired leaking hose'][i % 3];
    const log = table('Asset,Date,Mechanic comments', 30, (i) => `P${i % 4},${day(i)},${note(i)}`);
    expect((await analyze(log)).fleet.failures).toBe(10);
  });

  test('a mark on every day is asked about, whatever its header', async () => {
    const log = table('Date,Result', 60, (i) => `${daily(i)},${Number(i % 10 === 3)}`);
    const { remedies } = await refusalOf(analyze(log));
    expect((await analyze(log, remedies[0])).fleet.failures).toBe(6);
  });

  test('counts by day and kind are failures only under the kinds that are', async () => {
    const row = (i) => `P${i % 2},${daily(i >> 2)},${i % 4 < 2 ? 'Breakdown' : 'Inspection'},${i % 4 < 2 ? i % 3 : 4}`;
    const log = table('Asset,Date,Category,Callouts', 120, row);
    expect((await analyze(log)).fleet.failures).toBe(60);
    expect((await analyze(log, { column: ['kind=Category'] })).fleet.failures).toBe(60);
  });

  test('a suspension that fails twice is a part, and no end of observation', async () => {
    const log = table(
      'Vehicle,Miles,Fault type',
      30,
      (i) => `V${i % 5},${100 * (i + 1)},${i % 3 ? 'Suspension' : 'Cab'}`,
    );
    expect((await analyze(log)).fleet.failures).toBe(30);
  });
});

test('a log without dates or ages is told so, and no temperature or repair time is offered as an age', async () => {
  for (const log of [
    table('Asset,Temperature,Pressure', 20, (i) => `P${i % 3},${60 + (i % 7)}.5,${3 + (i % 5)}.2`),
    table('Asset,Fault,Resolution time (hours)', 20, (i) => `P${i % 3},Leak,${1 + (i % 7)}.5`),
    table('Reason,Minutes', 6, (i) => `${['Jam', 'Lunch', 'Leak'][i % 3]},${5 + ((7 * i) % 11)}`),
  ]) {
    const { problems, remedies } = await refusalOf(analyze(log));
    expect([codesOf(problems), remedies]).toEqual([['log-without-times'], []]);
  }
});

test('an order against a location, with no asset, is of that location', async () => {
  const row = (i) => `${i % 6 < 2 ? `A${i % 6}` : ''},BAY-${i % 6},${day(i)}`;
  const { machines } = await analyze(table('Asset,Location,Date', 36, row));
  expect(machines.map(({ name }) => name).sort()).toEqual(['A0', 'A1', 'BAY-2', 'BAY-3', 'BAY-4', 'BAY-5']);
});

test('a row for every cycle gives one life a unit, counted up or down', async () => {
  const lives = [25, 30, 45, 60];
  const rows = (cycle) =>
    lives.flatMap((life, unit) => Array.from({ length: life }, (_, i) => `E${unit},${cycle(life, i)},${i % 7}.5`));
  for (const cycle of [(_, i) => i + 1, (life, i) => life - i]) {
    const { groups } = await run('fit', ['Engine,Cycles,Sensor', ...rows(cycle)].join('\n'), { dist: 'exponential' });
    expect([groups[0].units, groups[0].fits[0].mean.value]).toEqual([4, expect.closeTo(40, 6)]);
  }
});

describe('a column that only looks as if it had a role', () => {
  test('a latitude is no downtime, though it agrees with stops of a few seconds', async () => {
    const row = (i) => `P${i % 3},${day(i)} 08:00:00,${day(i)} ${i % 10 ? '08:00:18' : '18:00:00'},${38 + i / 100}`;
    const { fleet } = await analyze(table('Asset,Entered,Completed,Lat', 30, row));
    expect(fleet.mttr.value).toBeCloseTo((3 * 10 + 27 * 0.005) / 30, 6);
  });

  test('a crew and a quarter are no machines', async () => {
    const row = (i) => `${day(i)},Equipe ${'AB'[i % 2]},Bomba ${i % 3}`;
    expect((await analyze(table('Data,Equipe,Equipamento', 24, row))).machines).toHaveLength(3);
    expect((await analyze(table('Date,Fiscal', 24, (i) => `${day(5 * i)},Q${1 + (i % 4)}`))).machines).toHaveLength(1);
  });

  test('the time of day of the start is no downtime', async () => {
    const clock = (i) => `0${i % 9}:1${i % 7}:00`;
    const { fleet } = await analyze(table('Fecha,Hora', 12, (i) => `${day(i)} ${clock(i)},${clock(i)}`));
    expect([fleet.failures, fleet.mttr.value]).toEqual([12, null]);
  });

  test('marks on uneven dates are failures one by one, however many stand together', async () => {
    const row = (i) => `P1,${daily(Math.round(6 * i + 5 * Math.sin(i * i)))},${Number(i % 20 < 14)}`;
    expect((await analyze(table('Asset,Date,Failure', 60, row))).fleet.failures).toBe(42);
  });
});

test('a year, a month and a day are a date under headers in any language', async () => {
  const log = table('년,월,일,Asset', 24, (i) => `2024,${1 + (i >> 1)},${3 + i},P${i % 3}`);
  expect((await analyze(log)).period.from).toMatch(/^2024-01-03/);
});

test('the codes 0 to 3 beside two ages are those of interval censoring', async () => {
  const fitted = async (text) => (await run('fit', text, { dist: 'weibull' })).groups[0].fits[0].parameters.shape.value;
  const coded = 'lower,upper,event,count\n10,10,2,3\n10,20,3,5\n25,25,1,1\n20,40,3,6\n40,40,0,4';
  expect(await fitted(coded)).toBeCloseTo(await fitted('from,to,count\n0,10,3\n10,20,5\n25,25,1\n20,40,6\n40,,4'), 6);
});

test('a routine priority, or a fault found at an inspection, is a failure all the same', async () => {
  for (const [header, words] of [
    ['Priority', ['Routine', 'Emergency']],
    ['Detection method', ['Scheduled inspection', 'Alarm']],
  ]) {
    const log = table(`Asset,Date,${header}`, 24, (i) => `P${i % 3},${day(i)},${words[i % 2]}`);
    expect((await analyze(log)).fleet.failures).toBe(24);
  }
});

test('windows of observation are no stops, however few failures they hold', async () => {
  const rows = ['100,Start', '200,End', '500,Start', '600,End', '900,Start', '950,Fail', '1000,End'];
  const { fleet } = await analyze(table('Vehicle,Miles,Event', 14, (i) => `V${Math.floor(i / 7)},${rows[i % 7]}`));
  expect([fleet.failures, fleet.operatingTime]).toEqual([2, 600]);
});
