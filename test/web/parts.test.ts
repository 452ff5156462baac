import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { meaningName, roleName } from '../../src/base/words/role-names.ts';
import type { TableBlock } from '../../src/report/document.ts';
import { loadTask, TASK_NAMES } from '../../src/tasks/run-task.ts';
import { tablePage } from '../../src/web/document/table-page.ts';
import { parseCells, textOfCells, withPaste } from '../../src/web/input/cells.ts';
import { withPairs } from '../../src/web/input/options.ts';
import { storedFile } from '../../src/web/state/project.ts';
import { flagReader } from '../../src/web/worker/flags.ts';
import { packProject, unpackProject } from '../../src/web/worker/project-file.ts';

describe('the grid', () => {
  it('reads back the cells that it writes', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', 'я', '"', '\t', '\n', ',', ' ') });
    const cells = fc.array(fc.tuple(cell, cell, cell), { minLength: 1 });
    fc.assert(
      fc.property(cells, (rows) => void expect(parseCells(textOfCells(rows), '\t')).toEqual(rows)),
      { seed: 1 },
    );
  });

  it('leaves no row of the old table under a new one', () => {
    const old = [['time'], ['1'], ['2'], ['3']];
    expect(withPaste(old, 1, 0, [['7'], ['8']])).toEqual([['time'], ['7'], ['8']]);
    expect(withPaste(old, 1, 0, [['km'], ['8']])).toEqual([['km'], ['8']]);
    expect(withPaste(old, 3, 1, [['a'], ['b']])).toEqual([['time'], ['1'], ['2'], ['3', 'a'], ['', 'b']]);
  });

  it('takes a comma among decimal points as one, unless it may part thousands', () => {
    expect(textOfCells([['t'], ['1.5'], ['2,5'], ['2,500']])).toBe('t\t\n1.5\t\n2.5\t\n2,500\t\n');
  });
});

describe('a long table', () => {
  const table: TableBlock = {
    ...{ type: 'table', id: 'stops', title: 'Stops' },
    columns: [{ label: 'Machine' }, { label: 'Kind', facet: true }, { label: 'Hours' }],
    rows: [
      ['EX-10', 'failure', null],
      ['EX-2', 'failure', { value: 5, lower: 1, upper: 9 }],
      ['TR-1', 'service', 7],
    ],
    tones: ['bad', null, null],
  };
  const machines = (query: object): unknown[] =>
    tablePage(table, { search: '', limit: 9, ...query }, 'en').rows.map(([name]) => name);

  it('sorts names as people count, and keeps missing values last', () => {
    expect(machines({ sort: { column: 0, descending: false } })).toEqual(['EX-2', 'EX-10', 'TR-1']);
    expect(machines({ sort: { column: 2, descending: true } })).toEqual(['TR-1', 'EX-2', 'EX-10']);
    expect(machines({ sort: { column: 2, descending: false } })).toEqual(['EX-2', 'TR-1', 'EX-10']);
  });

  it('counts what a search finds beyond the rows shown', () => {
    expect(tablePage(table, { search: 'ex-', limit: 1 }, 'en')).toMatchObject({
      matches: 2,
      tones: ['bad'],
      facets: new Map([['failure', 2]]),
    });
  });
});

describe('a project file', () => {
  it('keeps files byte for byte', async () => {
    const bytes = Uint8Array.from({ length: 100_003 }, (_, index) => index * 7);
    const fleet = { name: 'pit', files: [storedFile('log.xlsx', bytes)], reading: { means: ['a=b'] }, options: {} };
    const worksheets = { fit: { files: [], cells: [['t'], ['1']], options: { at: '5', shape: undefined } } };
    const opened = await unpackProject(new File([await packProject({ fleet, worksheets })], 'pit.bathtub'));
    expect(Buffer.from((await opened.fleet?.files[0].blob.arrayBuffer()) ?? '').equals(bytes)).toBe(true);
    expect([opened.fleet?.reading, opened.worksheets]).toEqual([fleet.reading, worksheets]);
  });

  it.each([
    ['{"format":"bathtub-project","version":3}', 'project-too-new'],
    ['{"format":"bathtub-project","version":1,"worksheets":{"fit":{"cells":7}}}', 'project-malformed'],
    ['machine,start', 'project-malformed'],
  ])('refuses %s', async (text, code) => {
    await expect(unpackProject(new File([text], 'x.bathtub'))).rejects.toMatchObject({ code });
  });
});

describe('the wording', () => {
  it('names an option by its label, never by its flag', async () => {
    const { translate, adviceIn } = await flagReader('analyze', 'en');
    expect(adviceIn('Try --merge-within 0.5, or --window own. --from is a date; --edges 1,200.')).toMatchObject([
      { options: { mergeWithin: '0.5' } },
      { options: { window: 'own' } },
    ]);
    expect(translate('If not, give --date-order mdy.')).toBe('If not, set “Date order: month first”.');
    expect(translate('Give --column kind=HEADER or --column kind=none.')).toBe('Set “Column roles”.');
    expect(translate('EX--1 and --unknown stay.')).toBe('EX--1 and --unknown stay.');
  });

  it('has a Russian name for every role and meaning', async () => {
    const tasks = await Promise.all(TASK_NAMES.map(loadTask));
    const columns = tasks.flatMap(({ tables = [] }) => tables.flatMap((table) => Object.entries(table.columns)));
    const meanings = columns.flatMap(([, column]) => (column.type === 'code' ? Object.keys(column.meanings) : []));
    expect(columns.map(([role]) => role).filter((role) => roleName(role, 'ru') === role)).toEqual([]);
    expect(meanings.filter((meaning) => meaningName(meaning, 'ru') === meaning)).toEqual([]);
  });
});

it('keeps a wildcard behind the codes that are named', () => {
  expect(withPairs({ means: ['a=failure', 'b=c=service'] }, 'means', ['*=ignore', 'b=c=failure']).means).toEqual([
    'b=c=failure',
    'a=failure',
    '*=ignore',
  ]);
});
