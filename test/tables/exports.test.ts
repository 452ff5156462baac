import { describe, expect, test } from 'vitest';
import { HOUR } from '../../src/base/wall-clock.ts';
import { readTable } from '../../src/tables/read-table.ts';
import { COMPONENTS_SCHEMA } from '../../src/tasks/common/fleet-input/components-schema.ts';
import { EVENTS_SCHEMA } from '../../src/tasks/common/fleet-input/events-schema.ts';
import { FMECA_SCHEMA } from '../../src/tasks/common/fleet-input/fmeca-schema.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { file, refusalOf } from '../support/input.ts';
import { datesOf, encode, LIVES, noteCodes, valuesOf } from './helpers.ts';

const log = (...lines: string[]) => readTable(file(lines.join('\n')), EVENTS_SCHEMA);

describe('a stop of T1 from 14 March 2024, 07:30', () => {
  test.each([
    [
      26.5,
      'Equipment,Malfunction Start,Start of Malfunctn (Time),Malfunction End,End of Malfunctn (Time)',
      'T1,3/14/2024,7:30:00 AM,3/15/2024,10:00:00 AM',
    ],
    [
      50.5,
      'Equipment,Actual start,Actual start time,Actual Work Finish Date,Actual finish time',
      'T1,2024-03-14,07:30,2024-03-16,10:00',
    ],
    [26.5, 'EQUNR;AUSVN;AUZTV;AUSBS;AUZTB', 'T1;20240314;073000;20240315;100000'],
    [
      2.5,
      'Ед. оборудования;Начало неисправности;Время начала неисправности;Конец неисправности;Время конца неисправности',
      'T1;14.03.2024;07:30:00;14.03.2024;10:00:00',
    ],
    [
      2.5,
      'WONUM,ASSETNUM,WORKTYPE,ACTSTART,ACTFINISH',
      '1,T1,EM,2024-03-14-07.30.00.000000,2024-03-14-10.00.00.000000',
    ],
    [2.5, 'Дата;Номер локомотива;Время остановки;Время запуска', '14.03.24;T1;7-30;10-00'],
    [2.5, 'Год;Месяц;Число;Время;Машина;Простой, ч;Простой, мин', '2024;март;14;7:30;T1;2;30'],
    [2.5, 'Дата;Машина;Простой (ч.мин)', '14.03.2024 7:30;T1;2,3'],
    [2.5, 'Date,Equipment,Breakdown dur.,Unit', '2024-03-14 07:30,T1,150,MIN'],
    [0.5, 'Date,Equipment,Downtime (h),Downtime (min)', '2024-03-14 07:30,T1,0,30'],
  ])('lasts %d h under %s', async (hours, header, row) => {
    const { machine, start, end, downtime } = (await log(header, row)).columns;
    expect([machine.values, datesOf(start)]).toEqual([['T1'], ['2024-03-14T07:30:00']]);
    expect(downtime?.values[0] ?? (Number(end?.values[0]) - Number(start?.values[0])) / HOUR).toBe(hours);
  });

  test.each(['00.00.0000', '01.01.0001 0:00:00', '1900-01-01 00:00:00', '31.12.9999'])(
    'has no end if that is %s',
    async (none) => {
      const { columns } = await log('machine;start;end', 'T1;13.03.2024;13.03.2024', `T1;14.03.2024 07:30;${none}`);
      expect(datesOf(columns.end)).toEqual(['2024-03-13T00:00:00', null]);
    },
  );
});

test('a ditto mark repeats the row above, even one that is left out', async () => {
  const text = 'машина;дата;вид;узел\nA;2024-01-01;отказ;ДВС\nB;2024-01-02;ТО;КПП\n-//-;2024-01-03;отказ;то же';
  const { columns } = await readTable(file(text), EVENTS_SCHEMA, { means: ['ТО=ignore'] });
  expect([columns.machine.values, columns.component?.values]).toEqual([
    ['A', 'B'],
    ['ДВС', 'КПП'],
  ]);
});

test('a machine named once holds for its group, but a stray blank is a bad row', async () => {
  const rows = (...names: string[]): string[] => names.map((name, day) => `${name},2024-01-0${day + 1}`);
  const table = await log('machine,date', ...rows('A', '', 'B', '', ''));
  expect([table.columns.machine.values.join(''), noteCodes(table)]).toEqual(['AABBB', ['names-filled-down']]);
  expect((await refusalOf(log('machine,date', ...rows('A', '', 'B', 'A')))).code).toBe('cell-missing');
});

test('cancelled orders and subtotals are no events', async () => {
  const { length, reading } = await log(
    'Asset,Date,Status,Cost',
    'A,2024-01-01,COMP,1',
    'A,2024-01-02,CAN,2',
    'A Total,,,3',
    '*,,,3',
  );
  expect([length, reading.leftOut.map(({ reason, count }) => [reason.code, count])]).toEqual([
    1,
    [
      ['row-total', 2],
      ['row-cancelled', 1],
    ],
  ]);
});

test('the scores of a worksheet are those before the action', async () => {
  const text = 'Item,Failure Mode,Sev,Occur,Detec,RPN,Sev,Occ,Det,RPN\nPump,Leak,7,4,3,84,6,2,2,24';
  const { severity, occurrence, detection, rpn } = (await readTable(file(text), FMECA_SCHEMA)).columns;
  expect([severity, occurrence, detection, rpn].flatMap(valuesOf)).toEqual(['7', 4, 3, 84]);
});

describe('two failures and two survivors', () => {
  const counts = async (text: string, options = {}): Promise<unknown> =>
    (await runTask('describe', { sources: [file(text)], options })).result;
  const expected = { groups: [{ units: 4, failures: 2, oldest: 40 }] };

  test.each([
    'Number in State,State F or S,State End Time (hr)\n2,F,10\n2,S,40',
    'Start,End,Frequency\n*,10,2\n40,*,2',
    'Failure times,Suspension times\n10,15\n20,\n,40',
    'Failure times,Suspension times\n10,15\n20,40',
    'Hours,Status,Weight (kg)\n10,F,5\n20,F,5\n30,S,5\n40,S,5',
    'Cycles\n10\n20\n>30\n40*',
    '10 20 30+ 40+',
  ])('%j', async (text) => expect(await counts(text)).toMatchObject(expected));

  test("R's 1 and 2 are refused with their usual sense", async () => {
    const text = 'time,status\n10,2\n20,2\n30,1\n40,1';
    expect((await refusalOf(counts(text))).remedies[0]).toEqual({ means: ['2=failed', '1=suspended'] });
  });
});

test('what may be misread is told', async () => {
  const notes = async (bytes: Uint8Array): Promise<string[]> => noteCodes(await readTable({ name: 'x', bytes }, LIVES));
  expect(await notes(encode('time\n1.450\n2.300', 'utf-8'))).toEqual(['point-assumed']);
  expect(await notes(encode('time;note\n1;Łożysko główne', 'windows-1250'))).toEqual(['encoding-guessed']);
  const chinese = Buffer.concat([Buffer.from('time;note\n1;'), Buffer.from('d2bad1b9b1c3b7a2b6afbbfa', 'hex')]);
  expect(await notes(chinese)).toEqual(['encoding-guessed']);
  expect(await notes(encode('time;note\n1;БелАЗ №3, течь «масла»', 'windows-1251'))).toEqual([]);
  expect((await readTable(file('Cycles (x1000)\n5'), LIVES)).columns.time.unit).toBe('1000 cycles');
});

test('a row of units may repeat those of the header', async () => {
  const { columns } = await readTable(file('time (h),gap\nh,mm\n5,1'), LIVES);
  expect([columns.time.unit, valuesOf(columns.time)]).toEqual(['h', [5]]);
});

test.each(['250\nB,30 days', '250 h\nB,30 days', '30 days\nB,250 h'])(
  'days are not hours of operation: %j',
  async (cells) => {
    const reading = readTable(file(`component,interval\nA,${cells}`), COMPONENTS_SCHEMA);
    expect((await refusalOf(reading)).code).toBe('cell-calendar-among-hours');
  },
);

test.each([
  ['Machine,Date,Start,End', 'A,2024-03-14,8.25,10.50', 'times-from-numbers'],
  ['Machine,Failure date,Repair date,Repair time', 'A,2024-03-14,2024-03-15,12:00', 'downtime-preferred'],
  ['Machine,Date,Breakdown', 'A,2024-03-14,hose burst', 'column-guessed'],
])('%s is read with a warning', async (header, row, code) => {
  expect(noteCodes(await log(header, row))).toContain(code);
});

test('an order stays cancelled when its status is read to group by', async () => {
  const columns = { ...EVENTS_SCHEMA.columns, group: { type: 'name', header: 'Status' } } as const;
  const source = file('Asset,Date,Status\nA,2024-01-01,COMP\nA,2024-01-02,CAN');
  expect((await readTable(source, { ...EVENTS_SCHEMA, columns })).length).toBe(1);
});
