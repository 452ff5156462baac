import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/tables/read-table.ts';
import { EVENTS_SCHEMA } from '../../src/tasks/common/fleet-input/events-schema.ts';
import { LIFE_SCHEMA } from '../../src/tasks/common/life-input/schema.ts';
import { file, refusalOf } from '../support/input.ts';
import { datesOf, headersOf, LIVES, LOG, noteCodes, valuesOf, withRemedy } from './helpers.ts';

describe('roles', () => {
  test.each([
    ['Time to Failure (h)', 'h'],
    ['timeToFailure', null],
    ['TIME_HRS', 'h'],
    ['Kilometers', 'km'],
    ['Days to failure', 'days'],
    ['Age [months]', 'months'],
    ['Наработка, тыс. км', 'тыс. км'],
    ['Millions of Cycles', 'millions of cycles'],
    ['Hapaбoткa t', null],
    ['Наработка, моточас', 'h'],
    ['time (landings)', 'landings'],
  ])('%s is a time', async (header, unit) => {
    const table = await readTable(file(`no;${header}\n7;450`), LIVES);
    expect([table.columns.time.header, table.columns.time.unit, noteCodes(table)]).toEqual([header, unit, []]);
  });

  test("a flag beats the role's own name, which beats a synonym; the others are listed", async () => {
    const source = file('age,time,q\n1,2,3');
    expect((await readTable(source, LIVES)).reading.columns[0]).toMatchObject({ header: 'time', candidates: ['age'] });
    expect(valuesOf((await readTable(source, LIVES, { column: ['time=Q'] })).columns.time)).toEqual([3]);
  });

  test('end beats downtime and a date beats an age, unless a flag or an empty column says otherwise', async () => {
    const source = file('machine,start,end,duration,time\nA,2024-01-01,2024-01-02,5,7');
    expect(Object.keys((await readTable(source, LOG)).columns)).toEqual(['machine', 'start', 'end']);
    expect(Object.keys((await readTable(source, LOG, { column: ['downtime=duration'] })).columns)).toEqual([
      'machine',
      'start',
      'downtime',
    ]);
    expect(
      valuesOf((await readTable(file('machine,start,end,duration\nA,2024-01-01,,5'), LOG)).columns.downtime),
    ).toEqual([5]);
  });

  test('a header that only contains a name is a guess, and is reported', async () => {
    const table = await readTable(
      file('Asset No,BscStartDate,MajorSystem,Labor Cost (hours)\n7,2024-01-01,Boom,2'),
      LOG,
    );
    expect(headersOf(table)).toEqual({
      machine: 'Asset No',
      start: 'BscStartDate',
      component: 'MajorSystem',
      labour: 'Labor Cost (hours)',
    });
    expect(noteCodes(table)).toEqual(['column-guessed', 'column-guessed']);
  });

  test('headers about something else are not taken', async () => {
    const text = 'machine,start,Planned End,Cost Center,Machine Hours,Average Cost\nA,2024-01-01,2024-01-02,4100,5,6';
    expect(Object.keys((await readTable(file(text), LOG)).columns)).toEqual(['machine', 'start']);
  });

  test('a bare date yields to a header that names the start', async () => {
    const table = await readTable(file('machine,date,Outage Start\nA,2024-01-01,2024-01-02 08:00'), LOG);
    expect(headersOf(table).start).toBe('Outage Start');
  });

  test('a header that may be a duration is a time of day beside its date', async () => {
    const text =
      'Машина;Дата отказа;Время отказа;Дата восстановления;Время восстановления\nA;14.01.2023;8:30;15.01.2023;10:00';
    expect(datesOf((await readTable(file(text), EVENTS_SCHEMA)).columns.end)).toEqual(['2023-01-15T10:00:00']);
  });

  test('large ages are not taken for dates', async () => {
    const table = await readTable(file('machine,Failure Time\nA,45000'), EVENTS_SCHEMA);
    expect(Object.keys(table.columns)).toEqual(['machine', 'time']);
  });

  test('of two guesses neither is taken, and both are named', async () => {
    const table = await readTable(file('machine,start,Parts Cost,Labour Cost\nA,2024-01-01,5,6'), LOG);
    expect(table.reading.notes).toEqual([
      { code: 'column-unread', role: 'cost', headers: ['Parts Cost', 'Labour Cost'] },
    ]);
  });

  test('equal headers are refused, and each remedy picks its own', async () => {
    const source = file('time,time\n10,20');
    const error = await refusalOf(readTable(source, LIVES));
    const tables = await Promise.all([0, 1].map((i) => readTable(source, LIVES, withRemedy({}, error, i))));
    expect([error.code, ...tables.map(({ columns }) => columns.time.values[0])]).toEqual(['column-ambiguous', 10, 20]);
  });

  test('the remedy for unknown headers passes over row numbers and takes the status too', async () => {
    const error = await refusalOf(readTable(file('n,q7,zz\n1,30,1\n2,18,0\n3,31,1'), LIVES));
    expect(error.remedies[0]).toEqual({ column: ['time=q7', 'status=zz'] });
  });

  test.each([
    ['tme=time', 'role-unknown'],
    ['time=tiem', 'header-unknown'],
    ['time', 'option-malformed'],
  ])('--column %s is refused', async (pair, code) => {
    expect((await refusalOf(readTable(file('time\n1'), LIVES, { column: [pair] }))).code).toBe(code);
  });
});

describe('codes', () => {
  const statuses = async (text: string, means?: string[]): Promise<unknown[]> =>
    valuesOf((await readTable(file(text), LIVES, { means })).columns.status);

  test.each([
    ['status', '1', '0'],
    ['failed', 'TRUE', 'False'],
    ['censored', '0', '1'],
    ['is_censored', '0.0', '1.0'],
    ['Right censored?', '0', '1'],
    ['Status (0=failed, 1=censored)', '0', '1'],
    ['Состояние (1 - работает; 2 - отказ)', '2', '1'],
    ['anything', 'F', 'S'],
    ['failed', 'T', 'F'],
    ['censored', 'F', 'T'],
  ])('under %s, %s failed and %s did not', async (header, failed, alive) => {
    expect(await statuses(`time\t${header}\n5\t${failed}\n6\t${alive}`)).toEqual(['failed', 'suspended']);
  });

  test.each([
    ['Censoring status', '0', '1'],
    ['status', 'T', 'F'],
    ['status', 'gone', 'there'],
  ])('under %s, the sense of %s and %s is asked for', async (header, failed, alive) => {
    const { remedies } = await refusalOf(statuses(`time,${header}\n5,${failed}\n6,${alive}`));
    expect(remedies[0]).toEqual({ means: [`${failed}=failed`, `${alive}=suspended`] });
  });

  test('where only the failures are marked, the remedy keeps the unmarked rows', async () => {
    const source = file('time,failed\n5,x\n6,\n7,');
    const { columns } = await readTable(
      source,
      LIFE_SCHEMA,
      withRemedy({}, await refusalOf(readTable(source, LIFE_SCHEMA))),
    );
    expect(columns.status?.values).toEqual(['failed', 'suspended', 'suspended']);
  });

  test('ones and zeros under an unknown header are not read, and not passed over in silence', async () => {
    const table = await readTable(file('time,zz\n5,1\n6,0'), LIVES);
    expect(table.reading.notes).toEqual([{ code: 'column-unread', role: 'status', headers: ['zz'] }]);
  });

  test('--means overrides the vocabulary, and the first match wins', async () => {
    expect(
      await statuses('time,status\n1,F\n2,x1\n3,x2\n4,S', ['F=suspended', 'x1=отказ', 'x*=ignore', '*=failed']),
    ).toEqual(['suspended', 'failed', 'failed']);
  });

  test('unknown codes come with counts, and one remedy settles every question', async () => {
    const source = file('machine,start,type\nA,03/04/2024,fault_x\nA,04/04/2024,ok\nB,never,OK\nB,05/04/2024,a=b');
    const error = await refusalOf(readTable(source, LOG));
    expect(error.problems[0]).toMatchObject({
      codes: [
        { code: 'ok', count: 2 },
        { code: 'fault_x', count: 1 },
        { code: 'a=b', count: 1 },
      ],
    });
    const { columns, reading } = await readTable(source, LOG, withRemedy({}, error));
    expect(valuesOf(columns.kind)).toEqual(['failure']);
    expect(reading.leftOut).toMatchObject([{ reason: { code: 'row-ignored' }, count: 3, rows: [3, 4, 5] }]);
  });

  test('a meaning that does not exist is refused', async () => {
    expect((await refusalOf(statuses('time,status\n1,F', ['F=broken']))).code).toBe('not-a-choice');
  });
});
