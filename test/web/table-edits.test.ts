import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FLEET_TABLE_NAMES } from '../../src/base/words/role-names.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { storedFile } from '../../src/web/state/project.ts';
import { arrangeRows, pastedEdits } from '../../src/web/tables/arrange-rows.ts';
import { checkCell } from '../../src/web/tables/cell-text.ts';
import { withCorrection } from '../../src/web/tables/corrections.ts';
import { jumpsIn } from '../../src/web/tables/jumps.ts';
import { addressOfNotice } from '../../src/web/tables/notice-rows.ts';
import { clipboardText } from '../../src/web/tables/selection.ts';
import {
  fileHistory,
  fileSheet,
  loggedModes,
  mergeFiles,
  roleColumns,
  sheetFile,
} from '../../src/web/tables/worker/fleet-tables.ts';
import { sourceOf } from '../../src/web/worker/compute.ts';
import { packProject, unpackProject } from '../../src/web/worker/project-file.ts';
import { QUARRY } from '../support/command.ts';

const fleetOf = (...files) => ({ files, reading: {}, language: 'en' });
const sheetOf = (table, ...files) => fileSheet({ ...fleetOf(...files), table });
const textsOf = (sheet) => [...sheet.rows.values()].map(({ id, cells }) => `${id}: ${cells.join('|')}`);
const run = async (task, files) => (await runTask(task, { sources: await Promise.all(files.map(sourceOf)) })).result;

function corrected(file, { sheet, groundwork }, rows, action = 'correct') {
  return withCorrection(file, { at: '2026-01-05T10:00:00.000Z', action, sheet, groundwork, rows });
}

const LOG = `Quarry log
machine,start,downtime,kind,component
A,2025-01-10 08:00,2,failure,pump
B,2025-02-10 08:00,40,failure,belt
A,2025-03-10 08:00,3,failure,pump
Total,,45,,
`;

describe('a corrected file', () => {
  it('gives the figures of a file that was written so, and keeps its row numbers', async () => {
    const file = storedFile('log.csv', LOG);
    const sheet = await sheetOf('events', file);
    const edited = corrected(file, sheet, [
      { row: 2, cleared: true },
      { row: 3, cells: { 2: 4 } },
      { row: sheet.end, cells: { 0: 'B', 1: '2025-04-01 08:00', 2: 1.5, 3: 'failure' } },
    ]);
    expect(textsOf(await sheetOf('events', edited))).toEqual([
      '4: B|2025-02-10 08:00|4|failure|belt',
      '5: A|2025-03-10 08:00|3|failure|pump',
      '7: B|2025-04-01 08:00|1.5|failure|',
    ]);
    const byHand = LOG.replace(/A,2025-01.*\n/, '')
      .replace(',40,', ',4,')
      .replace('Total,,45,,', 'B,2025-04-01 08:00,1.5,failure,');
    expect((await run('analyze', [edited])).fleet).toEqual(
      (await run('analyze', [storedFile('log.csv', byHand)])).fleet,
    );
    const history = await fileHistory({ ...fleetOf(edited), table: 'events', row: 3, columns: sheet.columns });
    expect(history.map(({ action, cells }) => [action, cells?.[2]])).toEqual([
      ['file', '40'],
      ['correct', '4'],
    ]);
  });

  it('keeps the component of the rows below a removed one', async () => {
    const file = storedFile('fmeca.csv', 'component,mode,severity\nbelt,torn,7\npump,leak,4\n,seized,8\n');
    const edited = corrected(file, await sheetOf('fmeca', file), [{ row: 2, cleared: true }]);
    expect(textsOf(await sheetOf('fmeca', edited))).toEqual(['2: belt|torn|7', '4: pump|seized|8']);
  });

  it('is offered the failure modes of the log that it lacks', async () => {
    const input = [
      storedFile('log.csv', LOG),
      storedFile('fmeca.csv', 'component,mode,severity\nbelt,any failure,7\n'),
    ];
    const modes = await loggedModes({ task: 'fmeca', input, options: {}, language: 'en' }, () => {});
    expect(modes).toEqual([{ component: 'pump', mode: 'any failure' }]);
  });

  it('survives a saved project, and downloads as a workbook that can be corrected in turn', async () => {
    const file = storedFile('parts.csv', 'Запчасть;Остаток;Цена\n=ремень;2;10,5\nвал;1;7,25\n');
    const edited = corrected(file, await sheetOf('parts', file), [{ row: 2, cells: { 2: 1.125 } }]);
    const saved = await packProject({ fleet: { name: '', files: [edited], reading: {}, options: {} }, worksheets: {} });
    const [opened] = (await unpackProject(new File([saved], 'x.bathtub'))).fleet?.files ?? [];
    expect(await opened.blob.text()).toBe(await file.blob.text());
    const { columns, rows } = await sheetOf('parts', opened);
    const table = { title: 'parts', columns, rows: [...rows.values()], language: 'en' };
    expect(await (await sheetFile({ ...table, format: 'csv' })).text()).toContain("'=ремень,2,10.5\r\nвал,1,1.125");
    const book = storedFile('stock.xlsx', await sheetFile({ ...table, format: 'xlsx' }));
    const sheet = await sheetOf('parts', book);
    const again = corrected(book, sheet, [{ row: sheet.end, cells: { 0: 'ось', 1: 3 } }]);
    expect(textsOf(await sheetOf('parts', again)).map((text) => text.replace(/^\d+: /, ''))).toEqual([
      '=ремень|2|10.5',
      'вал|1|1.125',
      'ось|3|',
    ]);
  });

  it.each(['en', 'ru'])('reads every column that can be added under its header in %s', async (language) => {
    const log = storedFile(
      'events.csv',
      readFileSync(join(QUARRY, 'events.csv'), 'utf8').slice(0, 2000).replace(/.*$/, ''),
    );
    for (const table of FLEET_TABLE_NAMES.slice(1)) {
      const columns = roleColumns({ table, language }).filter(({ addable }) => addable);
      const file = storedFile(`${table}.tsv`, `${columns.map(({ header }) => header).join('\t')}\n`);
      const read = (await sheetOf(table, log, file))?.columns.map(({ role }) => role);
      expect.soft([table, read]).toEqual([table, columns.map(({ role }) => role)]);
    }
  });
});

describe('a project of version 1', () => {
  it('opens whole', async () => {
    const text = readFileSync(new URL('version-1.bathtub', import.meta.url), 'utf8');
    const again = await packProject(await unpackProject(new File([text], 'old.bathtub')));
    expect(JSON.parse(await again.text())).toEqual({ ...JSON.parse(text), version: 2 });
  });
});

describe("next month's log", () => {
  const HEAD = 'machine,start,downtime,kind,cost\n';
  const FIRST = `${HEAD}A,01/20/2025 08:00,2,failure,100\nB,01/25/2025 08:00,400,failure,200\nB,01/30/2025 08:00,5,failure,\nA,01/31/2025 08:00,1,failure,50\n`;
  const merged = async (file, text) =>
    (await mergeFiles({ fleet: fleetOf(file), incoming: fleetOf(storedFile('next.csv', text)) }))[0];

  it('adds new rows, completes changed ones, and leaves what was corrected or removed here', async () => {
    const file = storedFile('log.csv', FIRST);
    const edited = corrected(file, await sheetOf('events', file), [
      { row: 2, cells: { 2: 4 } },
      { row: 4, cleared: true },
    ]);
    const next = `${FIRST.replace('5,failure,', '5,failure,300')}${'A,02/03/2025 08:00,7,failure,10\n'.repeat(2)}`;
    const merge = await merged(edited, next);
    expect(merge).toMatchObject({ added: 2, updated: 1, unchanged: 3 });
    const after = withCorrection(edited, { at: '', ...merge.into?.correction });
    expect(textsOf(await sheetOf('events', after))).toEqual([
      '2: A|01/20/2025 08:00|2|failure|100',
      '3: B|01/25/2025 08:00|4|failure|200',
      '4: B|01/30/2025 08:00|5|failure|300',
      '6: A|02/03/2025 08:00|7|failure|10',
      '7: A|02/03/2025 08:00|7|failure|10',
    ]);
    expect(await merged(after, next)).toMatchObject({ added: 0, updated: 0, unchanged: 6 });
  });

  it('knows a row that is written another way, and refuses another unit', async () => {
    const file = storedFile('log.csv', FIRST);
    const other = 'kind;machine;downtime;start\nfailure;a;2,0;20.01.2025 08:00\nfailure;B;1,5;13.02.2025 09:00\n';
    const merge = await merged(file, other);
    expect(merge).toMatchObject({ added: 1, unchanged: 1 });
    expect(merge.into?.correction.rows).toEqual([
      { row: 5, cells: { 0: 'B', 1: '2025-02-13 09:00', 2: 1.5, 3: 'failure' } },
    ]);
    expect((await merged(file, other.replace('downtime', 'downtime (min)'))).obstacle).toContain('unit');
  });

  it('takes a second failure of a day for a new one, and the numbers of a workbook as they are', async () => {
    const file = storedFile('log.csv', 'machine;start;downtime\nA;20.01.2025;2,5\nA;31.01.2025;1,5\n');
    const next = JSON.stringify([{ machine: 'A', start: '2025-01-31', downtime: 1.125 }]);
    expect((await merged(file, next)).into?.correction.rows).toEqual([
      { row: 3, cells: { 0: 'A', 1: '2025-01-31', 2: 1.125 } },
    ]);
  });

  it('finds nothing new in the files of the fleet itself', async () => {
    const files = () =>
      readdirSync(QUARRY).flatMap((name) =>
        name.endsWith('.csv') ? storedFile(name, readFileSync(join(QUARRY, name))) : [],
      );
    const merges = await mergeFiles({ fleet: fleetOf(...files()), incoming: fleetOf(...files()) });
    expect(merges.map(({ added, updated, obstacle }) => obstacle ?? added + updated)).toEqual(Array(10).fill(0));
  });
});

describe('a typed cell', () => {
  const [number, date] = [{ type: 'number', range: { min: 0 } }, { type: 'date' }];
  it.each([
    [number, '218,5', 'en', '218.5'],
    [{ ...number, decimal: 'comma' }, '218.5', 'en', '218,5'],
    [number, '$2,269.00', 'en', '2269'],
    [number, '1,234', 'ru', '1.234'],
    [number, '1,234', 'en', /two ways/],
    [number, '21O', 'en', /not a number/],
    [number, '-1', 'en', /not allowed/],
    [{ type: 'duration' }, '2:30', 'en', '2:30'],
    [date, '03.04.2026 7:05', 'ru', '2026-04-03 07:05'],
    [date, '03/04/2026', 'en', /unclear/],
    [date, '2026-02-30', 'en', /not a date/],
    [{ ...date, dateOrder: 'mdy' }, '13/04/2026', 'en', /not a date/],
    [{ type: 'name', filled: true }, ' ', 'en', /needed/],
  ])('%j takes %s in %s as %s', (column, typed, language, expected) => {
    expect(checkCell(column, typed, language)).toEqual(
      typeof expected === 'string' ? { text: expected } : { fault: expect.stringMatching(expected) },
    );
  });
});

describe('the rows shown', () => {
  const columns = [
    { header: 'Unit', role: 'machine', type: 'name' },
    { header: 'Part', role: 'component', type: 'name' },
    { header: 'Cost', type: 'number', decimal: 'comma' },
  ];
  const rows = ['EX-10 pump 9,5', 'EX-1 pump ', 'EX-1 belt 10', 'EX-2 belt -3'].map((text, index) => ({
    id: index + 2,
    cells: text.split(' '),
  }));
  const shown = (view) =>
    arrangeRows(rows, columns, { search: '', rows: '', machine: '', component: '', about: [], ...view });

  it('are found and sorted by what they mean', () => {
    expect(shown({ sort: { column: 2, descending: true } })).toEqual([4, 2, 5, 3]);
    expect(shown({ sort: { column: 0, descending: false } })).toEqual([3, 4, 5, 2]);
    expect([shown({ search: 'PUMP 9.5' }), shown({ machine: 'ex-1' }), shown({ rows: '2,4-9' })]).toEqual([
      [2],
      [3, 4],
      [2, 4, 5],
    ]);
    expect(shown({ about: ['EX-10 / pump', 'EX-2'] })).toEqual([2, 5]);
  });

  it('take a paste in their order, and rows under headers as new ones', () => {
    const paste = (block, left = 0) =>
      pastedEdits(block, { top: 1, bottom: 1, left, right: left }, { columns, ids: [5, 3], newId: () => -1 });
    expect(paste([['1'], ['2']], 2).edits).toEqual([
      { id: 3, cells: { 2: '1' } },
      { id: -1, cells: { 2: '2' } },
    ]);
    expect(
      paste([
        ['cost', 'machine'],
        ['7', 'A'],
      ]).edits,
    ).toEqual([{ id: -1, cells: { 0: 'A', 2: '7' } }]);
    expect(paste([['1', '2']], 2)).toEqual({ tooWide: 1 });
    expect(clipboardText({ top: 0, bottom: 0, left: 0, right: 1 }, 1, (_, at) => ['=1+1', '-3'][at])).toBe("'=1+1\t-3");
  });

  it('point to a mistyped value, and to none in sound readings', async () => {
    const text = readFileSync(join(QUARRY, 'readings.csv'), 'utf8');
    const jumps = async (more) => jumpsIn(await sheetOf('readings', storedFile('readings.csv', text + more)));
    expect(await jumps('')).toEqual([]);
    expect(await jumps('EX-1,2025-12-31,,tracks,chain pitch,281.5\n')).toMatchObject([{ value: 281.5 }]);
  });

  it('are those of a warning', async () => {
    const { warnings, input } = await run('analyze', [storedFile('log.csv', LOG.replace(',3,', ',0,'))]);
    const warning = warnings.find(({ code }) => code === 'durations-zero');
    expect(addressOfNotice(warning, input)).toBe('#/fleet/data?table=events&rows=5');
  });
});
