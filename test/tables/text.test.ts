import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/tables/read-table.ts';
import { file, refusalOf } from '../support/input.ts';
import { encode, LIVES, LOG, noteCodes, valuesOf, withRemedy } from './helpers.ts';

const timesOf = async (text: string): Promise<unknown[]> => valuesOf((await readTable(file(text), LIVES)).columns.time);

describe('layouts', () => {
  test.each([
    'time,status\r\n1450.5,F\n900,S\r',
    'sep=|\ntime|status\n1450.5|F\n|\n900|S',
    'time status\n1450.5 F\n  900 S  ',
    'time status\n1450,5 F\n900 S',
    '1450,5 F\n900 S',
    'Номер,наработка\n1,1450.5\n2,900',
    '```csv\ntime,status\n1450.5,F\n900,S\n```',
    '# time status\n1450.5 F\n900 S',
    'Time to failure   State\n1 450,5           F\n900               S',
    '| time | status |\n|---|---|\n| 1450.5 | F |\n| 900 | S |',
    '# pumps, tested in 2024\n#by night\ntime,status\n1450.5,F\n# checked, twice\n900,S',
    'Pump trial; site 4\nDate:;2024-03-01\n\n;time;status;\n;1450,5;F;\n;900;S;\n;Итого: 2;;\n\nChecked by: the foreman',
    'Time to failure of pumps, 2024\ntime\n1450.5\n900',
    'time,status\n1450.5,F\ntime,status\n900,S\n2350.5,Total',
    'time;status\nh;\n1450,5;F\n900;S',
    '№;Наработка\n1;1450,5\n2;900\n3;\n4;',
    '"time","status"\n"1",1450.5,"F"\n"2",900,"S"',
    ',time\n0,1450.5\n1,900',
    'Наработка, ч\n1450,5\n900,0',
    'Age hours\n1 450,5\n900',
    'time\n1,450.5\n900',
    '1450,5\n900',
    '1450.5,failed\n900,suspended',
    '[{"time": 1450.5}, {"note": {}, "time": "900"}]',
    '{"time": 1450.5}\n{"time": 900}\n',
    '{"time": [1450.5, 900], "failed": [true, false]}',
    '{"count": 2, "data": [["time"], [1450.5], [900]]}',
    '[1450.5, 900]',
    '<html><table><tr><th>time</th><th>status</th></tr><tr><td>1450,5</td><td>F</td></tr><tr><td>900</td><td>S</td></tr></table></html>',
  ])('%j', async (text) => {
    expect(await timesOf(text)).toEqual([1450.5, 900]);
  });

  test('quotes hold delimiters, line ends and quotes; a stray one swallows nothing', async () => {
    const text = 'machine,time,note\nA,1,"a, ""b""\nc"\nB,2,"Big" pump\nC,3,"open\nD,4,5" pipe\nE,5,"x"';
    const { columns, rowNumbers } = await readTable(file(text), LOG);
    expect(valuesOf(columns.note)).toEqual(['a, "b"\nc', '"Big" pump', '"open', '5" pipe', 'x']);
    expect([...rowNumbers]).toEqual([2, 3, 4, 5, 6]);
  });

  test('machines called Total and #3 are machines', async () => {
    const { columns } = await readTable(file('machine,start,cost\n#3,2024-01-01,\nTotal,2024-01-02,\nTotal,,0'), LOG);
    expect(valuesOf(columns.machine)).toEqual(['#3', 'Total']);
  });

  test('a name is filled down before any row is left out', async () => {
    const schema = { ...LOG, columns: { ...LOG.columns, machine: { ...LOG.columns.machine, fillDown: true } } };
    const { columns } = await readTable(file('machine,time\nA,1\nB,bad\n,3'), schema, { skipBadRows: true });
    expect(columns.machine.values).toEqual(['A', 'B']);
  });

  test('a total without a label is pointed out', async () => {
    expect(noteCodes(await readTable(file('time\n10\n20\n30\n40\n50\n150'), LIVES))).toEqual(['last-value-is-sum']);
  });

  test.each([
    ['', 'table-empty'],
    ['time\n', 'table-empty'],
    ['time,status\n,\n\n', 'table-empty'],
    ['[]', 'table-empty'],
    ['?????????\n5', 'letters-lost'],
    ['[{"time": 1},', 'json-malformed'],
    ['[{"time": 1}, 2]', 'json-not-rows'],
    ['%PDF-1.7\n', 'not-a-table'],
    ['PK\x03\x04 cut short', 'workbook-damaged'],
    ['time,status\n1450,5,F\n900,S', 'row-too-wide'],
    ['no time status\n1 5 F\n2 S\n3 6 F', 'row-too-narrow'],
    ['300,1\n180,0', 'comma-ambiguous'],
    ['1,300,F\n2,180,S', 'column-missing'],
    ['a,'.repeat(20_000), 'table-too-large'],
  ])('refusal %#', async (text, code) => {
    expect((await refusalOf(timesOf(text))).code).toBe(code);
  });
});

describe('encodings', () => {
  test.each([
    ['windows-1251', 'Насос №2'],
    ['windows-1251', 'ЭКГ-5'],
    ['koi8-r', 'Насос'],
    ['koi8-r', 'ЭКСКАВАТОР'],
    ['cp866', 'насос'],
    ['cp866', 'БЕЛАЗ'],
    ['windows-1252', 'Kühler – größer €'],
    ['windows-1252', 'Pompe à béton'],
    ['utf-16le', 'Насос'],
    ['utf-16be', 'Pump'],
  ])('%s is told from one name, %s', async (encoding, name) => {
    const { columns, reading } = await readTable(
      { name: 'log', bytes: encode(`machine;time\n${name};5`, encoding) },
      LOG,
    );
    expect([reading.encoding, columns.machine.values[0]]).toEqual([encoding, name]);
  });

  test('a file in two encodings is refused at the row where they meet', async () => {
    const source = {
      name: 'log',
      bytes: Buffer.concat([encode('machine;time\nНасос;5\n', 'utf-8'), encode('Насос;6', 'windows-1251')]),
    };
    expect((await refusalOf(readTable(source, LOG))).problems).toEqual([
      { code: 'encoding-mixed', place: { file: 'log', row: 3 } },
    ]);
  });

  test('--encoding takes common spellings and refuses others', async () => {
    const source = { name: 'log', bytes: encode('machine;time\nЯ;5', 'windows-1251') };
    expect((await readTable(source, LOG, { encoding: 'CP1251' })).columns.machine.values).toEqual(['Я']);
    expect((await refusalOf(readTable(source, LOG, { encoding: 'klingon' }))).code).toBe('not-a-choice');
  });
});

describe('bad rows', () => {
  const source = file(`time,status\n\n120,F\n-5,F\n,S\n${'x,F\n'.repeat(12)}300,S`, 'lives.csv');

  test('the first several are reported together, as a spreadsheet counts them', async () => {
    const { problems } = await refusalOf(readTable(source, LIVES));
    expect(problems[0]).toMatchObject({
      code: 'cell-negative-life',
      place: { file: 'lives.csv', row: 4, column: 'time', value: '-5' },
    });
    expect([problems[1].code, problems.length, problems.at(-1)]).toEqual([
      'cell-missing',
      11,
      { code: 'more-bad-rows', count: 4 },
    ]);
  });

  test('the remedy goes on without them and lists them', async () => {
    const table = await readTable(source, LIVES, withRemedy({}, await refusalOf(readTable(source, LIVES))));
    expect([valuesOf(table.columns.time), valuesOf(table.columns.status), [...table.rowNumbers]]).toEqual([
      [120, 300],
      ['failed', 'suspended'],
      [3, 18],
    ]);
    expect(table.reading.leftOut.map(({ count }) => count)).toEqual([1, 1, 12]);
  });

  test('skipping is neither offered nor done when no row would be left', async () => {
    expect((await refusalOf(readTable(file('time\n-1'), LIVES, { skipBadRows: true }))).remedies).toEqual([]);
  });

  test('a rule across columns refuses or drops rows in the same way', async () => {
    const rule = (index: number) => (index === 0 ? ({ code: 'cell-missing', role: 'status' } as const) : null);
    const text = file('time,status\n1,F\n2,S');
    const strict = readTable(text, LIVES).then((table) => table.check(rule));
    expect((await refusalOf(strict)).problems[0].place).toMatchObject({ row: 2, column: 'status', value: 'F' });
    const checked = (await readTable(text, LIVES, { skipBadRows: true })).check(rule);
    expect([valuesOf(checked.columns.time), checked.place(0).row, checked.reading.rows]).toEqual([[2], 3, 1]);
  });
});
