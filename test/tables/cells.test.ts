import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/tables/read-table.ts';
import { file, refusalOf } from '../support/input.ts';
import { datesOf, LIVES, LOG, noteCodes, readColumn, valuesOf, withRemedy } from './helpers.ts';

const NUMBER = { type: 'number' } as const;
const DURATION = { type: 'duration' } as const;
const DATE = { type: 'date' } as const;

describe('numbers', () => {
  test.each([
    [
      ['1,234', '12,5'],
      [1.234, 12.5],
    ],
    [
      ['1,234', '1,234.5', '12,34,567'],
      [1234, 1234.5, 1234567],
    ],
    [
      ['1.234', '1.234.567,8'],
      [1234, 1234567.8],
    ],
    [
      ['0,125', '1,250'],
      [0.125, 1.25],
    ],
    [
      ['1.234', '2.125'],
      [1.234, 2.125],
    ],
    [
      ['6\u00a0130,5', '1\u202f000', "2'500"],
      [6130.5, 1000, 2500],
    ],
    [
      ['$1,200.50', '-$5', '$-6', '(7.5)', '8 USD'],
      [1200.5, -5, -6, -7.5, 8],
    ],
    [
      ['1 200,50 руб.', '3 ₽', '−4 р.', '5-'],
      [1200.5, 3, -4, -5],
    ],
    [
      ['6.8e-05', '1E+3', '+2', '.5', '0.12345678901234567'],
      [6.8e-5, 1000, 2, 0.5, 0.12345678901234566],
    ],
    [
      ['5%', '12,5 %'],
      [0.05, 0.125],
    ],
    [
      ['NA', '—', '', 'n/a', 'н/д', '3'],
      [NaN, NaN, NaN, NaN, NaN, 3],
    ],
  ])('%j', async (cells, numbers) => {
    expect(valuesOf((await readColumn(NUMBER, cells)).columns.value)).toEqual(numbers);
  });

  test.each([
    [['12', '5O0'], 'cell-not-number'],
    [['12', '12 5'], 'cell-not-number'],
    [['12', '0x10'], 'cell-not-number'],
    [['12', '1e999'], 'cell-not-number'],
    [['12', '500+'], 'cell-not-number'],
    [['12', '5k'], 'cell-not-number'],
    [['12', '#DIV/0!'], 'cell-error'],
    [['1.5', '2.5', '3,5'], 'cell-other-decimal'],
    [['5 km', '6 miles'], 'cell-other-unit'],
    [['$5', '6 €'], 'cell-other-unit'],
    [['1,234', '850'], 'decimal-ambiguous'],
    [['1.234', '850'], 'decimal-ambiguous'],
  ])('%j is refused', async (cells, code) => {
    expect((await refusalOf(readColumn(NUMBER, cells))).code).toBe(code);
  });

  test('each remedy for an ambiguous column gives its own reading', async () => {
    const error = await refusalOf(readColumn(NUMBER, ['1,234']));
    const tables = await Promise.all([0, 1].map((i) => readColumn(NUMBER, ['1,234'], withRemedy({}, error, i))));
    expect(tables.map(({ columns }) => columns.value?.values[0])).toEqual([1234, 1.234]);
  });

  test('a percent header scales a share, and only a share', async () => {
    const share = await readColumn({ type: 'number', range: { max: 1 } }, ['5', '7%'], {}, 'value (%)');
    expect(valuesOf(share.columns.value)).toEqual([0.05, 0.07]);
    expect(valuesOf((await readColumn(NUMBER, ['5', '7%'], {}, 'value, %')).columns.value)).toEqual([5, 7]);
  });

  test('a plus marks a suspension, and a unit in the cells is the unit of the column', async () => {
    const { time } = (await readTable(file('time\n450 km\n1 500 км+\n'), LIVES)).columns;
    expect(time).toMatchObject({ unit: 'km', values: Float64Array.of(450, 1500), marked: Uint8Array.of(0, 1) });
  });
});

describe('durations', () => {
  test.each([
    ['1.5', 1.5],
    ['1:30', 1.5],
    ['36:00', 36],
    ['0:00:36', 0.01],
    ['2 h 15 min', 2.25],
    ['2h15', 2.25],
    ['45m', 0.75],
    ['1 сут 5 ч 20 мин', 29 + 1 / 3],
    ['1,5 ч', 1.5],
    ['0 days 00:45:00.000000000', 0.75],
    ['1 day, 2:30:00', 26.5],
    ['PT2H15M', 2.25],
    ['1.02:30:00', 26.5],
  ])('%s', async (cell, hours) => {
    expect((await readColumn(DURATION, [cell])).columns.value?.values[0]).toBeCloseTo(hours, 12);
  });

  test.each([
    ['value (min)', 1.5, 'min'],
    ['value_days', 2160, 'days'],
    ['Value, сут', 2160, 'days'],
    ['value in seconds', 0.025, 's'],
    ['Value hour(s)', 90, 'h'],
  ])('the unit of %s is honoured and shown', async (header, hours, unit) => {
    const { columns, reading } = await readColumn(DURATION, ['90'], {}, header);
    expect([columns.value?.values[0], reading.columns[1].unit]).toEqual([hours, unit]);
  });

  test.each(['1:75', '-2', '3 km', '15 min 2 h', 'long'])('%s is refused', async (cell) => {
    expect((await refusalOf(readColumn(DURATION, ['1', cell]))).problems[0].place).toMatchObject({
      row: 3,
      value: cell,
    });
  });

  test('a header in shifts is not taken for hours', async () => {
    expect((await refusalOf(readColumn(DURATION, ['2'], {}, 'value (shifts)'))).code).toBe('unit-not-time');
  });
});

describe('dates', () => {
  test.each([
    '2024-03-14 20:30',
    '2024-03-14T20:30:00.000Z',
    '2024-03-14T20:30:00+03:00',
    '2024/3/14 20:30',
    '14.03.2024 20:30',
    '14.03.24 20:30:00',
    '14/3/2024, 20:30',
    '3/14/2024 8:30 PM',
    '03-14-2024 08:30 p.m.',
    '14-Mar-24 20:30',
    'Thu, 14 Mar 2024 20:30:00 GMT',
    'March 14th, 2024 at 8:30pm',
    '14 марта 2024 г. 20:30',
    '14.мар.24 20:30',
    '14MAR2024:20:30:00',
    '20240314T203000',
    '45365.854166667',
    '45365,854166667',
    '1710448200',
  ])('%s', async (cell) => {
    expect(datesOf((await readColumn(DATE, [cell])).columns.value)).toEqual(['2024-03-14T20:30:00']);
  });

  test.each([
    '2023-02-29',
    '31.04.2024',
    '2024-03-14 25:00',
    '14.03.0224',
    'March 2024',
    '2024',
    '13:00 PM',
    '2024-03-14 8:00-10:00',
  ])('%s is refused', async (cell) => {
    expect((await refusalOf(readColumn(DATE, ['2024-01-01', cell]))).code).toBe('cell-not-date');
  });

  test('one date settles the order of all, in every column', async () => {
    const { columns } = await readTable(file('machine,start,end\nA,03/04/2024 12:00 AM,03/13/2024 12:00 PM'), LOG);
    expect([...datesOf(columns.start), ...datesOf(columns.end)]).toEqual([
      '2024-03-04T00:00:00',
      '2024-03-13T12:00:00',
    ]);
  });

  test.each([
    [
      ['03/04/2024', '05/06/2024'],
      ['dmy', 'mdy'],
    ],
    [
      ['23-01-14', '23-02-15'],
      ['dmy', 'ymd'],
    ],
    [
      ['23/01/14', '23/02/02', '23/03/28'],
      ['dmy', 'ymd'],
    ],
  ])('%j is ambiguous', async (cells, orders) => {
    expect((await refusalOf(readColumn(DATE, cells))).remedies).toEqual(orders.map((dateOrder) => ({ dateOrder })));
  });

  test('dates with dots are day first, with a note; dates that read alike need no order', async () => {
    const dotted = await readColumn(DATE, ['03.04.2024']);
    expect([datesOf(dotted.columns.value), noteCodes(dotted)]).toEqual([
      ['2024-04-03T00:00:00'],
      ['date-order-assumed'],
    ]);
    expect(noteCodes(await readColumn(DATE, ['01/01/2024']))).toEqual([]);
  });

  test('a stop across a clock change keeps its true length when the offsets are given', async () => {
    const table = await readTable(file('machine,start,end\nA,2024-03-31T01:00+01:00,2024-03-31T04:00+02:00'), LOG);
    expect([datesOf(table.columns.end), noteCodes(table)]).toEqual([['2024-03-31T03:00:00'], ['offsets-aligned']]);
  });

  test.each([
    'machine,Start Date,Start Time,End Date,End Time\nA,2024-03-14,22:00,2024-03-15,1:30',
    'machine,start,end\nA,2024-03-14 22:00,01:30',
    'machine,End Date/Time,Date of start\nA,2024-03-15 01:30,2024-03-14 22:00',
    'machine,End,Start,Date\nA,01:30,22:00,2024-03-14',
    'machine,date,time,end\nA,2024-03-14,10:00 PM,2024-03-15 01:30',
    'Машина;Дата;Начало;Окончание\nA;14.03.2024;22:00;01:30',
  ])('separate dates and times are joined: %j', async (text) => {
    const { columns, reading } = await readTable(file(text), LOG);
    expect([datesOf(columns.start), datesOf(columns.end), reading.unused]).toEqual([
      ['2024-03-14T22:00:00'],
      ['2024-03-15T01:30:00'],
      [],
    ]);
  });
});

describe('names', () => {
  test('case, spaces and look-alike letters make one name, in its most frequent spelling', async () => {
    const table = await readColumn({ type: 'name' }, [
      'ex-1',
      'EX-1',
      'ЕХ-1',
      'EX - 1',
      'EX-1',
      'EX-11',
      'NA',
      '__proto__',
    ]);
    expect(valuesOf(table.columns.value)).toEqual([...Array(5).fill('EX-1'), 'EX-11', null, '__proto__']);
    expect(table.reading.notes).toMatchObject([{ code: 'spellings-merged', count: 3 }]);
  });

  test('names that differ by punctuation or leading zeros stay apart, with a note', async () => {
    const names = ['EX-1', 'EX1', 'EX-01', 'EX-1.', 'EX-10', 'EX-1.1', 'EX-11'];
    const table = await readColumn({ type: 'name' }, names);
    expect(valuesOf(table.columns.value)).toEqual(names);
    const alike = ['EX1', 'EX-01', 'EX-1.'].map((written) => ({ written, name: 'EX-1' }));
    expect(table.reading.notes).toMatchObject([{ code: 'spellings-alike', names: alike }]);
  });

  test('guards against formulas are taken off', async () => {
    expect(valuesOf((await readColumn({ type: 'name' }, ["'=1+1", '="007"', "'tis"])).columns.value)).toEqual([
      '=1+1',
      '007',
      "'tis",
    ]);
  });
});
