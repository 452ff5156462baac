import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isoDateTime } from '../../src/base/wall-clock.ts';
import { analyzeRows } from '../../src/fleet/library.ts';
import { readFleet } from '../../src/tasks/common/fleet-input/read-fleet.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { file, refusalOf } from '../support/input.ts';

/** Lines are parted by a bar. */
const sheet = (text, name = 'pit.csv') => file(text.replaceAll(' | ', '\n'), name);
const read = async (text, options = {}) => {
  const { fleet, input } = await readFleet(typeof text === 'string' ? [sheet(text)] : text, options);
  const { events } = fleet;
  const dated = events.basis === 'dated';
  return {
    ...events,
    fleet,
    at: Array.from(events.at, (at) => (dated ? isoDateTime(at).slice(5, 16) : at)),
    hours: [...events.hours],
    count: events.count && [...events.count],
    notes: input.flatMap(({ notes }) => notes.map(({ code }) => code)),
  };
};
const days = (count, row) =>
  Array.from({ length: count }, (_, i) => row(`2024-05-${String(i + 1).padStart(2, '0')}`, i)).join(' | ');
const [F, S] = ['failure', 'service'];

describe('the machine', () => {
  test.each([
    [
      'is called by what it is',
      'Autoclave No,Date | 7,2024-05-14 | 8,2024-05-15 | 7,2024-05-19 | 7,2024-05-29',
      '7,8,7,7',
    ],
    ['is an id that repeats', 'id,start | 41,2024-05-14 | 41,2024-05-15 | 43,2024-05-19', '41,41,43'],
    ['is the code where names repeat', 'Equipment,EqpCode,Date | Fan,31,2024-05-14 | Fan,35,2024-05-15', '31,35'],
    [
      'is the name that has its number',
      'Asset ID,Asset name,Date | a,Fan №1,2024-05-14 | b,Fan №1,2024-05-15 | c,Fan №2,2024-05-19',
      'Fan №1,Fan №1,Fan №2',
    ],
    ['is the file, where no column names one', 'Date,Reason | 2024-05-14,leak | 2024-05-19,jam', 'pit,pit'],
    ['is no count of readings', 'Date,Number of readings | 2024-05-14,3 | 2024-05-19,3', 'pit,pit'],
    ['is a unit of its plant', 'Plant,Unit,Date | North,1,2024-05-14 | South,1,2024-05-19', 'North 1,South 1'],
    ['is the finer of two columns', 'Оборудование;Бортовой №;Дата | БелАЗ;7;2024-05-14 | БелАЗ;9;2024-05-19', '7,9'],
    ['loses its markup', 'machine,start | <b>K1</b>,2024-05-14 | K1&nbsp;,2024-05-15', 'K1,K1'],
  ])('%s', async (_, text, names) => expect((await read(text)).machine.join()).toBe(names));

  test('is asked for where a column may name it', async () => {
    const text = 'Who,Date | Ash,2024-05-14 | Elm,2024-05-15 | Ash,2024-05-19';
    const { remedies } = await refusalOf(read(text));
    expect(remedies).toEqual([{ column: ['machine=Who'] }, { column: ['machine=none'] }]);
    expect((await read(text, remedies[1])).machine).toEqual(['pit', 'pit', 'pit']);
  });
});

describe('the length of a stop', () => {
  test.each([
    ['an end under another word', 'Unit,Tripped,Back on line | A,2024-05-14 08:00,2024-05-14 11:00', [3]],
    ['an end that is only expected', 'Unit,Tripped,Expected return | A,2024-05-14 08:00,2024-05-14 11:00', [NaN]],
    [
      'a machine that stops, then starts',
      'Unit,Date,Stop,Start | A,2024-05-14,23:00,01:00 | A,2024-05-19,09:00,09:30',
      [2, 0.5],
    ],
    ['the same instant again', 'Unit,Date,Time | A,2024-05-14 08:00,1715684400', [NaN]],
    ['dates as programs print them', 'Unit,Start,End | A,Tue May 14 08:00:00 EDT 2024,2024-05-14 10:00 EDT', [2]],
    [
      'words without a header',
      'Down,2024-05-14 08:00,Timed out,2 hrs 30 mins | Down,2024-05-19 08:00,Timed out,1 hrs 0 mins',
      [2.5, 1],
    ],
    ['two times in one cell', 'Unit,Date,Time | A,2024-05-14,08:00-10:30 | A,2024-05-19,23:00 - 01:00', [2.5, 2]],
    ['in and out of the workshop', 'Unit,Date in,Date out | A,2024-05-14,2024-05-16', [48]],
    ['a start, then a stop', 'Unit,Start time,Stop time | A,2024-05-14 08:00,2024-05-14 08:30', [0.5]],
    ['an end that is not known', 'Unit,Start,End | A,2024-05-14,Ongoing | A,2024-05-15,2024-05-16', [NaN, 24]],
    [
      'two shifts side by side, with an empty slot',
      'Date,Start,End,,Date,Start,End | 2024-05-14,08:00,09:00,,2024-05-14,21:00,23:00 | 2024-05-15,0:00,0:00,,2024-05-15,22:00,22:30',
      [1, 2, 0.5],
    ],
    ['one duration in two units', 'Unit,Date,Duration (min),Duration (h) | A,2024-05-14,90,1.5', [1.5]],
    ['a night shift', 'Unit,Date,Start,End | A,2024-05-14,25:00,26:30', [1.5]],
    [
      'hours beside bare dates',
      'Unit,Start,End,Hours down | A,2024-05-14,2024-05-14,3 | A,2024-05-16,2024-05-17,20',
      [3, 20],
    ],
    [
      'a unit that the dates prove',
      'Unit,Start,End,Duration | A,2024-05-14 08:00,2024-05-14 10:00,120 | A,2024-05-19 08:00,,30',
      [2, 0.5],
    ],
    ['a unit before the word', 'Unit,Date,Mins lost | A,2024-05-14,45', [0.75]],
    [
      'a number of the stop',
      'Unit,Date,Outage | A,2024-05-14,880101 | A,2024-05-16,880140 | A,2024-05-21,880177',
      [NaN, NaN, NaN],
    ],
    [
      'an end on the day of the start',
      'Unit,Start,End | A,2024-05-14 08:00,2024-05-14 | A,2024-05-15 08:00,2024-05-15 09:00',
      [NaN, 1],
    ],
  ])('%s', async (_, text, hours) => expect((await read(text)).hours).toEqual(hours));

  test('with only a finish, a stop begins its duration earlier', async () => {
    expect((await read('Unit,Finished,Duration | A,2024-05-14 10:00,2:30')).at).toEqual(['05-14T07:30']);
  });

  test('whole numbers that look like minutes are asked about, and any unit can be stated', async () => {
    const text = `Unit,Date,Duration | ${days(9, (date, i) => `U${i},${date},${30 + 5 * i}`)}`;
    const { remedies } = await refusalOf(read(text));
    expect(remedies[0]).toEqual({ column: ['downtime=Duration:min'] });
    expect((await read(text, remedies[0])).hours[0]).toBe(0.5);
    expect((await read(text, { column: ['downtime=Duration:сут'] })).hours[0]).toBe(720);
  });

  test('hours that would not fit into the calendar are minutes', async () => {
    const log = await read(`Unit,Date,Duration | ${days(9, (date) => `A,${date},12 | A,${date},18 | A,${date},9`)}`);
    expect([log.hours[0], log.notes]).toEqual([0.2, ['minutes-assumed']]);
  });

  test('an order without an end is open, unless its status says closed', async () => {
    const rows = ['14 08:00,2024-05-14 09:00,closed', '15 08:00,,closed', '16 08:00,,in progress'];
    const { open } = await read(`Unit,Start,End,Status | ${rows.map((row) => `A,2024-05-${row}`).join(' | ')}`);
    expect([...(open ?? [])]).toEqual([0, 0, 1]);
  });
});

describe('planned work', () => {
  const kinds = async (header, ...cells) =>
    (await read(`Unit,Date,${header} | ${cells.map((cell, i) => `A,2024-05-${13 + i * i},${cell}`).join(' | ')}`)).kind;

  test.each([
    ['is_planned', ['yes', 'no'], [S, F]],
    ['Breakdown', ['X', '', ''], [F, S, S]],
    ['Work type', ['Unplanned - electrical', 'Routine greasing', 'Planned pump replacement'], [F, S, 'replacement']],
    ['Причина', ['Плановое ТО', 'Обрыв ленты', 'Переналадка'], [S, F, 'reserve']],
    ['Reason', ['Inspection', 'Lack of lubrication', 'Awaiting parts', 'Belt'], [S, F, 'waiting', F]],
    ['Root cause', ['Maintenance', 'Design'], [F, F]],
    ['Shift', ['AM', 'PM', 'PM'], [F, F, F]],
    ['Type', ['Belt', 'Motor'], [F, F]],
  ])('under %s', async (header, cells, expected) => expect(await kinds(header, ...cells)).toEqual(expected));

  test("codes of the plant's own are asked about, and a log that says nothing is marked", async () => {
    expect((await refusalOf(kinds('Order type', 'Z1', 'Z2'))).code).toBe('codes-unknown');
    expect((await read('Unit,Date | A,2024-05-14')).allTakenAsFailures).toBe(true);
  });

  test('a log of maintenance joins the failures, without the replacements that followed them', async () => {
    const log = await read([
      sheet('unit,date,part | A,2024-05-14,fan | A,2024-05-24,fan', 'mill_breakdowns.csv'),
      sheet('unit,date,part | A,2024-01-20,belt | A,2024-05-14,fan', 'mill_maintenance.csv'),
      sheet('unit,model,age | A,big,4 | B,small,2', 'mill_equipment.csv'),
    ]);
    expect([log.kind, log.fleet.machines.length]).toEqual([[F, F, 'replacement'], 2]);
    expect(isoDateTime(log.recorded?.from ?? 0)).toBe('2024-05-14T00:00:00');
  });
});

describe('rows that pair', () => {
  test('in nested JSON, each end closes the fault of its own kind', async () => {
    const at = (hour, phase, name) => ({
      at: `2024-05-14 0${hour}:00`,
      event: `alarm_${phase}`,
      fault: { code: name },
    });
    const events = [at(1, 'start', 'fan'), at(2, 'start', 'disk'), at(4, 'end', 'fan'), at(9, 'end', 'disk')];
    const log = await read([file(JSON.stringify([{ server: 'n1', events }]), 'trace.json')]);
    expect(log).toMatchObject({ machine: ['n1', 'n1'], hours: [3, 7] });
  });

  test('a state lasts until the next', async () => {
    const states = ['01:00,RUNNING', '03:00,DOWN', '04:30,RUNNING', '06:00,IDLE', '08:00,RUNNING'];
    const log = await read(`Unit,Timestamp,State | ${states.map((row) => `A,2024-05-14 ${row}`).join(' | ')}`);
    expect(log).toMatchObject({ kind: [F, 'reserve'], hours: [1.5, 2] });
  });

  test('in a record of every day, only the marked days are failures', async () => {
    const log = await read(
      `device,date,failure,temp | ${days(20, (date, i) => `D,${date},${Number(i % 8 === 3)},4${i}`)}`,
    );
    expect(log).toMatchObject({ kind: [F, F, F], at: ['05-04T00:00', '05-12T00:00', '05-20T00:00'] });
  });
});

describe('operating times', () => {
  test.each([
    ['gaps', 'Unit,Hours between failures | A,30 | A,10 | B,5', { at: [30, 40, 5] }],
    ['gaps beside their sums', 'Unit,Hours,x | A,30,30 | A,10,40 | A,15,55', { at: [30, 40, 55] }],
    ['a 0 that ends observation', 'sys,age,status | 1,10,1 | 1,25,0', { kind: [F, 'end'] }],
    [
      'several windows',
      'unit,km,event | 1,5,Start | 1,8,Fail | 1,10,End | 1,30,Start | 1,34,Fail | 1,40,End',
      { at: [8, 14, 20], kind: [F, F, 'end'] },
    ],
    [
      'one header over all failures',
      'Plane,Failure times,,,, | 1,5,9,12,20,31 | 2,4,8,9,11,40',
      { length: 10, machine: [...'1212121212'] },
    ],
    [
      'an end of observation on each row',
      'Unit,Failure time,Censoring time | 1,,70 | 2,9,60',
      { at: [9, 70, 60], kind: [F, 'end', 'end'] },
    ],
    ['one event beside the ends', 'unit,days,event | 1,10,Replacement | 1,25,End', { kind: [F, 'end'] }],
    [
      'spells from an age',
      'unit,tstart,tstop,event | 1,5,10,1 | 1,10,25,0',
      { at: [10, 25], entry: Float64Array.of(5, 5) },
    ],
    ['a column for each machine', 'Fan 1,Fan 2 | 30,8 | 10,20 | 5,', { at: [30, 40, 45, 8, 28] }],
    [
      'a row for each machine',
      'Unit,Failure 1,Failure 2 | A,10,25 | B,7,',
      { machine: ['A', 'B', 'A'], at: [10, 7, 25] },
    ],
  ])('%s', async (_, text, expected) => expect(await read(text)).toMatchObject(expected));

  test('that may be a sorted sample of gaps are asked about', async () => {
    expect((await refusalOf(read('hours | 2 | 2 | 7 | 7 | 19 | 40 | 95'))).remedies[0]).toEqual({
      column: ['timeBetween=hours'],
    });
  });

  test('that do not grow are asked about', async () => {
    const { remedies } = await refusalOf(read('Unit,Hours | A,30 | A,10 | A,50 | A,20 | A,25'));
    expect(remedies[0]).toEqual({ column: ['timeBetween=Hours'] });
  });
});

describe('totals', () => {
  test.each([
    [
      'by month',
      'Month,Unit,Run hours,Breakdowns | Jan-24,A,600,2 | Feb-24,A,500,0',
      { at: [600, 500], count: [2, 0] },
    ],
    [
      'without hours of work',
      'Год;Месяц;Машина;Число отказов;Простой, ч | 2024;январь;A;2;44 | 2024;февраль;A;1;6',
      { at: [700, 690] },
    ],
    [
      'without a count',
      'Month,Unit,Working,Standby,Repair | 2024-01,A,600,100,44',
      { hours: [44], totals: { counted: false } },
    ],
    [
      'across the page',
      'Number of failures in 2024 | Unit,Jan,Feb,Mar,Total | A,1,0,2,3',
      { at: [744, 696, 744], count: [1, 0, 2] },
    ],
  ])('%s', async (_, text, expected) => expect(await read(text)).toMatchObject({ basis: 'totals', ...expected }));

  test('by shift are in hours, and a share among them is no time', async () => {
    const log = await read(
      `Date,Line,Run time (min),Downtime (min),Stops,Quality | ${days(3, (date, i) => `${date},L,420,60,${i},0.9`)}`,
    );
    expect(log).toMatchObject({ at: [7, 7, 7], hours: [1, 1, 1], count: [0, 1, 2], totals: { waiting: undefined } });
  });

  test('count the hours of a repair that goes on in the next period', async () => {
    const sources = [sheet('Month,Unit,Run hours,Downtime (h),Failures | 2024-01,A,700,44,2 | 2024-02,A,680,16,0')];
    expect((await runTask('analyze', { sources, options: {} })).result.fleet.mttr.value).toBe(30);
  });

  test('of distance, for the classes that have one row in each month', async () => {
    const months = Array.from({ length: 12 }, (_, i) => `2024-${String(i + 1).padStart(2, '0')}-01`);
    const rows = months.flatMap((month, i) =>
      ['ant', 'bee', 'cow'].map((name) => `${month},${name},${500 + (i % 2)},${i % 3}`),
    );
    const log = await read(`Month,Car class,Total miles,Number of failures | ${rows.join(' | ')}`);
    expect([log.basis, log.machine[1], log.at[0], log.fleet.unit]).toEqual(['totals', 'bee', 500, 'miles']);
  });

  test('are not stops that are dated by month', async () => {
    const log = await read('Unit,Date,Cause,Downtime (h) | A,2024-01,leak,5 | A,2024-02,jam,2 | A,2024-03,jam,1');
    expect([log.basis, log.hours]).toEqual(['dated', [5, 2, 1]]);
  });
});

test('the lines of one order are one failure, and their quantities are no counts', async () => {
  const log = await read(
    'WO,Unit,Date,Material,Qty,Cost | 7,A,2024-05-14,seal,4,10 | 7,A,2024-05-14,oil,9,5 | 8,A,2024-05-19,oil,1,2',
  );
  expect([log.count, log.cost]).toEqual([undefined, Float64Array.of(15, 2)]);
});

test('a distance that grows is the meter', async () => {
  const log = await read(
    `Машина;Узел;Вид;Дата;Пробег, км | ${days(7, (date, i) => `A;ДВС;отказ;${date};${9000 + 70 * i * i}`)}`,
  );
  expect([log.meter?.[1], log.fleet.unit]).toEqual([9070, 'km']);
});

test('readings of sensors are not taken for failures', async () => {
  const rows = Array.from({ length: 40 }, (_, i) => `1,${i + 1},${[1, 2, 3].map((k) => Math.sin(i * k).toFixed(2))}`);
  expect((await refusalOf(read(`unit,cycle,a,b,c | ${rows.join(' | ')}`))).code).toBe('rows-are-readings');
});

test('a cell may name several components, and places make a hierarchy', async () => {
  const rows = ['A,N,N1,fan', 'A,N,N1,belt/fan', 'B,N,N2,belt', 'C,S,S1,A/C', 'C,S,S1,fan; seal', 'C,S,S1,fan'];
  const log = await read(`Date,Unit,Site,Area,Component | ${rows.map((row) => `2024-05-14,${row}`).join(' | ')}`);
  expect(log.component).toEqual(['fan', 'belt', 'belt', 'A/C', 'fan', 'fan']);
  expect(Object.fromEntries(log.otherComponents ?? [])).toEqual({ 1: ['fan'], 4: ['seal'] });
  expect(log.locations?.map(({ name }) => name)).toEqual(['Site', 'Area']);
});

test('several sheets can be named, and one that is not read is named in turn', async () => {
  const sheets = ['north', 'south'].map((name) => sheet('Unit,Date | A,2024-05-14', `${name}.csv`));
  const notes = sheet('Tag,Hours | C1,5', 'notes.csv');
  expect((await read([...sheets, notes], { sheet: 'north + south' })).length).toBe(2);
  expect((await read([sheets[0], notes])).notes).toContain('sheets-unread');
});

describe("a program's rows", () => {
  test('give what the command gives', async () => {
    const event = fc.record(
      {
        machine: fc.constantFrom('PX-1', 'px-1 ', 'РХ-1', 'PX-2'),
        start: fc.integer({ min: 0, max: 5000 }).map((hour) => isoDateTime(Date.UTC(2024, 0, 1, hour))),
        downtime: fc.integer({ min: 0, max: 90 }),
        component: fc.constantFrom('Pump', 'pump', 'belt', 'belt; pump'),
        cause: fc.constantFrom('Maintenance', 'wear'),
        model: fc.constantFrom('big', 'BIG'),
        cost: fc.integer({ min: 0, max: 900 }),
      },
      { requiredKeys: ['machine', 'start'] },
    );
    const kind = fc.constantFrom(F, F, S, 'defect');
    const logs = fc.oneof(
      fc.array(event, { minLength: 2, maxLength: 12 }),
      fc.array(
        fc.tuple(event, kind).map(([row, kind]) => ({ ...row, kind })),
        { minLength: 2, maxLength: 12 },
      ),
    );
    const period = { from: '2024-01-01', to: '2024-12-31' };
    const same = async (events) => {
      const { result } = await runTask('analyze', { sources: [{ name: 'events', rows: events }], options: period });
      expect(result).toMatchObject(JSON.parse(JSON.stringify(analyzeRows({ events }, period))));
    };
    await fc.assert(fc.asyncProperty(logs, same), { seed: 7, numRuns: 20 });
  });

  test('may have fields of their own, but not a misspelt one', async () => {
    const row = { machine: 'A', start: '2024-05-14' };
    expect(analyzeRows({ events: [{ ...row, site: 'N' }] }).fleet.failures).toBe(1);
    const { problems } = await refusalOf(() => analyzeRows({ events: [{ ...row, dowtime: 2 }] }));
    expect(problems).toEqual([{ code: 'fleet-field-unknown', table: 'events', field: 'dowtime', nearest: 'downtime' }]);
  });
});
