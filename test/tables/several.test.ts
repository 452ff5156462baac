import { describe, expect, test } from 'vitest';
import { readTable as publicReadTable } from '../../src/entries/tables.ts';
import { inspectTables, matchSource, previewSource } from '../../src/tables/preview.ts';
import { readTable } from '../../src/tables/read-table.ts';
import { readTables } from '../../src/tables/read-tables.ts';
import { file, refusalOf } from '../support/input.ts';
import { datesOf, LIVES, LOG, MACHINES, valuesOf, withRemedy } from './helpers.ts';

const SCHEMAS = { events: LOG, machines: MACHINES };
const events = file('Asset,start,kind\nA,2024-01-01,x\nB,2024-01-02,y\nB,2024-01-03,x', 'fleet/export.csv');
const machines = file('machine,model,role\na,M1,main\nB,M2,spare', 'fleet/list.csv');
const means = ['x=failure', '*=ignore'];

describe('several tables', () => {
  test('share their spellings, and a wildcard goes only to the codes it is meant for', async () => {
    const tables = await readTables([machines, events], SCHEMAS, { means });
    expect([tables.events?.columns.machine.values, tables.machines?.columns.machine.values]).toEqual([
      ['A', 'B'],
      ['A', 'B'],
    ]);
  });

  test('an absent or rowless table is undefined', async () => {
    expect(Object.keys(await readTables([events, file('machine,model', 'machines.csv')], SCHEMAS, { means }))).toEqual([
      'events',
    ]);
    expect(Object.keys(await readTables([{ name: 'events', rows: [] }, machines], SCHEMAS))).toEqual(['machines']);
  });

  test('--where follows a role into the other tables, unless it names its table', async () => {
    const lengths = async (...where: string[]): Promise<number[]> =>
      Object.values(await readTables([events, machines], SCHEMAS, { means, where })).map(({ length }) => length);
    expect(await lengths('Asset=b')).toEqual([1, 1]);
    expect(await lengths('events.machine=B', 'kind=failure')).toEqual([1, 2]);
    expect(await lengths('machine=A', 'machine=B', 'model=*1')).toEqual([2, 1]);
    expect(await lengths('Asset != a')).toEqual(await lengths('Asset=b'));
  });

  test.each([
    [{ where: ['machine!=C'] }, 'where-matches-nothing'],
    [{ where: ['machine>=A'] }, 'option-malformed'],
    [{ where: ['site=North'] }, 'header-unknown'],
    [{ where: ['machine=C'] }, 'where-matches-nothing'],
    [{ column: ['machines.machine=Asset'] }, 'header-unknown'],
    [{ means: ['*=ignore'] }, 'rows-all-left-out'],
  ])('%j is refused', async (options, code) => {
    expect((await refusalOf(readTables([events, machines], SCHEMAS, { means, ...options }))).code).toBe(code);
  });

  test('a log that lacks a column is refused for it, not taken for a list of machines or passed over', async () => {
    const log = file('machine,when,cost,note\nA,2024-01-01,5,x');
    for (const sources of [[log], [log, machines], [file('machine,when,what\nA,2024-01-01,x')]]) {
      const error = await refusalOf(readTables(sources, SCHEMAS));
      const tables = await readTables(sources, SCHEMAS, withRemedy({}, error));
      expect([error.code, tables.events?.columns.start?.header]).toEqual(['column-missing', 'when']);
    }
  });

  test('progress only grows, and ends at 1', async () => {
    const shares: number[] = [];
    await readTables([events, machines], SCHEMAS, { means, onProgress: (share) => shares.push(share) });
    expect([shares, shares.at(-1)]).toEqual([shares.toSorted((left, right) => left - right), 1]);
  });
});

test('rows in memory may hold numbers, dates and nulls, and count from 1', async () => {
  const rows = [
    { machine: 7, start: '2024-03-14T20:30:00', cost: null },
    { machine: 'Total', start: new Date(0), cost: 1.234, constructor: 'x' },
  ];
  const { columns, rowNumbers } = await readTable({ name: 'rows', rows }, LOG);
  expect([columns.machine.values, datesOf(columns.start), valuesOf(columns.cost), [...rowNumbers]]).toEqual([
    ['7', 'Total'],
    ['2024-03-14T20:30:00', '1970-01-01T00:00:00'],
    [NaN, 1.234],
    [1, 2],
  ]);
});

test('a program gets its refusal in words', async () => {
  await expect(publicReadTable(file('time\n1\n5O0', 'lives.csv'), LIVES)).rejects.toThrow(
    /lives\.csv, row 3.*5O0.*not a number/,
  );
});

describe('before reading', () => {
  const source = file('Pumps\n\ntime;status;site\n5;F;N\nx;gone;N');

  test('a preview has the rows as written', async () => {
    const [preview] = await previewSource(source, { mostRows: 4 });
    expect(preview).toMatchObject({ headerRow: 3, firstDataRow: 4, headers: ['time', 'status', 'site'] });
    expect(preview.rows.at(-1)).toEqual({ number: 4, cells: ['5', 'F', 'N'] });
  });

  test('the columns tell which schema suits', async () => {
    expect(await matchSource(source, [LOG, LIVES])).toMatchObject([
      { complete: false, missing: ['machine'] },
      { complete: true, score: 2 / 3 },
    ]);
  });

  test('an inspection returns what a reading would refuse', async () => {
    const [{ codes, problems, remedies }] = await inspectTables([source], [LIVES]);
    expect(codes.map(({ meaning }) => meaning)).toEqual(['failed', null]);
    expect(problems.map(({ place }) => [place?.row, place?.column])).toEqual([
      [5, 'status'],
      [5, 'time'],
    ]);
    expect(remedies).toEqual([{ means: ['gone=suspended'], skipBadRows: true }]);
  });
});
