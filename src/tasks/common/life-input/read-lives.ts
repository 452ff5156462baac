import { InputError } from '../../../base/input-error.ts';
import { nameKey } from '../../../base/names.ts';
import { nearestName } from '../../../base/nearest-name.ts';
import type { Notice } from '../../../base/notice.ts';
import type { Unit } from '../../../base/unit.ts';
import type { LifeSample } from '../../../life/sample/sample.ts';
import { readTable } from '../../../tables/read-table.ts';
import type { ReadOptions, Source } from '../../../tables/source.ts';
import type { Reading, Table } from '../../../tables/table.ts';
import { checkColumns, doubtsAbout } from './check-columns.ts';
import { type LifeColumns, type LifeRows, lifeRows } from './life-rows.ts';
import { plainSample, sampleOf } from './rows-to-sample.ts';
import { LIFE_SCHEMA } from './schema.ts';
import { withTimeServed } from './time-served.ts';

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
    ...(by !== undefined && { group: { type: 'name', header: by, required: true } }),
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

function modesOf({ mode }: LifeColumns, rows: LifeRows): string[] {
  return [...new Set(mode?.values.filter((_, row) => !Number.isNaN(rows.to(row))))].filter((name) => name !== null);
}

/** The table's own spelling of the mode asked for. */
function modeNamed(asked: string, modes: readonly string[], file: string): string {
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

function failuresWithoutMode({ mode, count }: LifeColumns, rows: LifeRows): Notice[] {
  const missing = (mode?.values ?? []).reduce(
    (sum, name, row) => (name === null && !Number.isNaN(rows.to(row)) ? sum + (count?.values[row] ?? 1) : sum),
    0,
  );
  return missing > 0 ? [{ code: 'life-mode-missing', count: missing }] : [];
}

/** Modes compete for the same units, so each group of them takes in every row. */
const isByMode = ({ group, mode }: LifeTable['columns']): boolean =>
  group !== undefined && group.header === mode?.header;

function checked(read: LifeTable): LifeTable {
  checkColumns(read.columns, read.reading);
  const table: LifeTable = withTimeServed(read);
  const { problem } = lifeRows(table.columns);
  const names = isByMode(table.columns) ? undefined : table.columns.group;
  return table.check((row) =>
    names?.values[row] === null ? { code: 'life-group-missing', header: names.header } : problem(row),
  );
}

function groupsOf({ columns, length }: LifeTable, rows: LifeRows, mode: string | undefined): Lives['groups'] {
  const whole = (counted: string | undefined): LifeSample =>
    (counted === undefined ? plainSample(columns, rows) : null) ??
    sampleOf(columns, rows, counted, length, (index) => index);
  const modes = isByMode(columns) ? modesOf(columns, rows).filter((name) => name === (mode ?? name)) : [];
  if (modes.length > 0) return modes.map((name) => ({ name, sample: whole(name) }));
  if (!columns.group || isByMode(columns)) return [{ name: 'all', sample: whole(mode) }];
  return [...rowsByGroup(columns.group.values)].map(([name, members]) => ({
    name,
    sample: sampleOf(columns, rows, mode, members.length, (index) => members[index]),
  }));
}

/** Reads a table of lives into one sample for each group. */
export async function readLives(source: Source, options: ReadOptions, selection: Selection = {}): Promise<Lives> {
  const table = checked(await readLifeTable(source, options, selection));
  const { columns, reading } = table;
  const rows = lifeRows(columns);
  const mode =
    selection.mode === undefined ? undefined : modeNamed(selection.mode, modesOf(columns, rows), reading.file);
  const warnings = doubtsAbout(columns, reading);
  if (isByMode(columns)) warnings.push({ code: 'life-modes-compete' });
  if (isByMode(columns) || mode !== undefined) warnings.push(...failuresWithoutMode(columns, rows));
  const unit = columns.time?.unit ?? columns.to?.unit ?? columns.from?.unit ?? null;
  return { groups: groupsOf(table, rows, mode), unit, reading, warnings };
}
