import { InputError } from '../../base/input-error.ts';
import { nearestName } from '../../base/nearest-name.ts';
import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import { type LifeSample, lifeSample } from '../../life/sample.ts';
import { nameKey } from '../../tables/names.ts';
import { readTable } from '../../tables/read-table.ts';
import type { ReadOptions, Source } from '../../tables/source.ts';
import type { Reading, Table } from '../../tables/table.ts';
import { checkColumns, doubtsAbout } from './check-columns.ts';
import { type LifeColumns, type LifeRows, lifeRows } from './life-rows.ts';
import { LIFE_SCHEMA } from './schema.ts';

export interface Selection {
  /** The header or role of a column whose values name groups. */
  readonly by?: string;
  /** The one failure mode that counts; units that failed otherwise are suspensions. */
  readonly mode?: string;
}

export interface Lives {
  /** In order of first appearance; one named `all` without `by`. */
  readonly groups: readonly { readonly name: string; readonly sample: LifeSample }[];
  readonly unit: Unit;
  readonly reading: Reading;
  readonly warnings: readonly Notice[];
}

type LifeTable = Table<typeof LIFE_SCHEMA> & { readonly columns: { readonly group?: LifeColumns['mode'] } };

async function readLifeTable(source: Source, options: ReadOptions, { by, mode }: Selection): Promise<LifeTable> {
  const columns = {
    ...LIFE_SCHEMA.columns,
    ...(mode !== undefined && { mode: { ...LIFE_SCHEMA.columns.mode, required: true } }),
    ...(by !== undefined && { group: { type: 'name', header: by, required: true, filled: true } }),
  };
  const schema = { ...LIFE_SCHEMA, columns } as typeof LIFE_SCHEMA;
  const table = await readTable(source, schema, options);
  // F is "failed" beside S, but "false" beside T.
  const [truth, falsehood] = ['t', 'f'].map((letter) =>
    table.reading.codes.find(({ code }) => code.toLowerCase() === letter),
  );
  if (truth?.meaning !== 'failed' || falsehood?.meaning !== 'failed') return table;
  return readTable(source, schema, { ...options, means: [...(options.means ?? []), `${falsehood.code}=suspended`] });
}

/** The table's own spelling of the mode asked for. */
function modeNamed(asked: string, { mode }: LifeColumns, rows: LifeRows, file: string): string {
  const modes = [...new Set(mode?.values.filter((_, row) => !Number.isNaN(rows.to(row))))].filter(
    (name) => name !== null,
  );
  const found = modes.find((name) => nameKey(name) === nameKey(asked));
  if (found !== undefined) return found;
  const nearest = nearestName(asked, modes);
  throw new InputError(
    { code: 'life-mode-unknown', mode: asked, modes, place: { file } },
    nearest ? [{ mode: nearest }] : [],
  );
}

function rowsByGroup(names: readonly (string | null)[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  names.forEach((name, row) => {
    const rows = groups.get(name ?? '');
    if (rows) rows.push(row);
    else groups.set(name ?? '', [row]);
  });
  return groups;
}

/** The sample of `size` rows, the index of each given by `rowAt`. A `suspensions` column adds a row to each. */
function sampleOf(
  columns: LifeColumns,
  rows: LifeRows,
  mode: string | undefined,
  size: number,
  rowAt: (index: number) => number,
): LifeSample {
  const { count, suspensions, entry } = columns;
  const length = suspensions ? 2 * size : size;
  const column = (own: (row: number) => number, extra = own): Float64Array => {
    const values = new Float64Array(length);
    for (let index = 0; index < length; index++)
      values[index] = index < size ? own(rowAt(index)) : extra(rowAt(index - size));
    return values;
  };
  const from = column(rows.from, (row) => rows.to(row) || rows.from(row));
  const to = column(
    (row) => (mode === undefined || columns.mode?.values[row] === mode ? rows.to(row) : Number.NaN),
    () => Number.NaN,
  );
  const weights = {
    count:
      (count || suspensions) &&
      column(
        (row) => count?.values[row] ?? 1,
        (row) => suspensions?.values[row] || 0,
      ),
    entry: entry && column((row) => entry.values[row] || 0),
  };
  if (to.some((end, index) => end > from[index])) return lifeSample({ from, to, ...weights });
  // Columns of exact ages are checked and copied several times faster.
  for (let index = 0; index < length; index++) to[index] = Number.isNaN(to[index]) ? 0 : 1;
  return lifeSample({ time: from, failed: to, ...weights });
}

function failuresWithoutMode({ mode, count }: LifeColumns, rows: LifeRows): Notice[] {
  const missing = (mode?.values ?? []).reduce(
    (sum, name, row) => (name === null && !Number.isNaN(rows.to(row)) ? sum + (count?.values[row] ?? 1) : sum),
    0,
  );
  return missing > 0 ? [{ code: 'life-mode-missing', count: missing }] : [];
}

/** Reads a table of lives into one sample for each group. */
export async function readLives(source: Source, options: ReadOptions, selection: Selection = {}): Promise<Lives> {
  const unchecked = await readLifeTable(source, options, selection);
  checkColumns(unchecked.columns, unchecked.reading);
  const { columns, reading, length }: LifeTable = unchecked.check(lifeRows(unchecked.columns).problem);
  const rows = lifeRows(columns);
  const mode = selection.mode === undefined ? undefined : modeNamed(selection.mode, columns, rows, reading.file);
  const groups = columns.group
    ? [...rowsByGroup(columns.group.values)].map(([name, members]) => ({
        name,
        sample: sampleOf(columns, rows, mode, members.length, (index) => members[index]),
      }))
    : [{ name: 'all', sample: sampleOf(columns, rows, mode, length, (index) => index) }];
  return {
    groups,
    unit: columns.time?.unit ?? columns.to?.unit ?? columns.from?.unit ?? null,
    reading,
    warnings: [...doubtsAbout(columns, reading), ...(mode === undefined ? [] : failuresWithoutMode(columns, rows))],
  };
}
