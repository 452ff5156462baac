import { InputError } from '../../../base/input-error.ts';
import { nameKey } from '../../../base/names.ts';
import { nearestName } from '../../../base/nearest-name.ts';
import type { Notice } from '../../../base/notice.ts';
import type { Unit } from '../../../base/unit.ts';
import { type LifeData, type LifeSample, lifeSample } from '../../../life/sample/sample.ts';
import { readTable } from '../../../tables/read-table.ts';
import type { ReadOptions, Source } from '../../../tables/source.ts';
import type { Reading, Table } from '../../../tables/table.ts';
import { allFailedDoubt, checkColumns, doubtsAbout } from './check-columns.ts';
import { withOneRowEach } from './cycles.ts';
import { mixtureDoubts } from './doubts.ts';
import { type LifeColumns, type LifeRows, lifeRows } from './life-rows.ts';
import { livesOf, plainSample } from './rows-to-sample.ts';
import { LIFE_SCHEMA } from './schema.ts';
import { withTimeServed } from './time-served.ts';
import { edgesOfCounts, unitsOnTest, withPlainCounts, withUnlisted } from './totals.ts';
import { COLUMN_GROUP } from './unfold.ts';

export interface Selection {
  /** The header or role of a column whose values name groups. */
  readonly by?: string;
  /** The command takes `by`. Without it, a table with a column for each group then gives those groups. */
  readonly hasGroups?: boolean;
  /** The one failure mode that counts; units that failed otherwise are suspensions. */
  readonly mode?: string;
  /** All the units on test, in each group. Those that the table does not list survived. */
  readonly units?: number;
  /** Columns that change the life, to be read as numbers or as names. */
  readonly effects?: readonly { readonly column: string; readonly type: 'number' | 'name' }[];
}

interface EffectColumn {
  readonly header: string;
  readonly values: ArrayLike<number | string | null>;
}

export interface LifeGroup {
  readonly name: string;
  readonly sample: LifeSample;
  /** The rows in the table's order, with the columns of `effects` beside them. */
  withEffects(): { readonly lives: LifeData; readonly effects: readonly EffectColumn[] };
}

export interface Lives {
  /** In order of first appearance; one named `all` without `by`. */
  readonly groups: readonly LifeGroup[];
  /** Where modes were asked about for the whole table: every mode, also those not in `groups`. */
  readonly modes: (() => readonly LifeGroup[]) | null;
  /** The column that names the groups: the one asked for, or the headers of a table with a column for each. */
  readonly by: string | undefined;
  /** An unread column or a trend shows that the lives are not of one population. */
  readonly isMixed: boolean;
  /** The intervals in which the table itself counts exact ages. */
  readonly edges: readonly number[] | undefined;
  readonly unit: Unit;
  readonly reading: Reading;
  readonly warnings: readonly Notice[];
}

type LifeTable = Table<typeof LIFE_SCHEMA> & { readonly columns: { readonly group?: LifeColumns['mode'] } };

const EFFECT = 'effect-';

const effectsOf = ({ columns }: LifeTable): EffectColumn[] =>
  Object.entries<EffectColumn | undefined>({ ...columns })
    .flatMap(([role, column]) => (role.startsWith(EFFECT) && column ? [[role, column] as const] : []))
    .sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true }))
    .map(([, column]) => column);

async function readLifeTable(
  source: Source,
  options: ReadOptions,
  { by, mode, effects = [] }: Selection,
): Promise<LifeTable> {
  const columns = {
    ...LIFE_SCHEMA.columns,
    ...(mode !== undefined && { mode: { ...LIFE_SCHEMA.columns.mode, required: true } }),
    ...(by !== undefined && { group: { type: 'name', header: by, required: true } }),
    ...Object.fromEntries(
      effects.map(({ column, type }, index) => [
        EFFECT + (index + 1),
        { type, header: column, required: true, filled: true },
      ]),
    ),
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

function checked(read: LifeTable, stated: number | undefined): LifeTable {
  checkColumns(read.columns, read.reading);
  const units = unitsOnTest(read, stated);
  const table: LifeTable = withTimeServed(withPlainCounts(read, units));
  const { problem } = lifeRows(table.columns);
  const names = isByMode(table.columns) ? undefined : table.columns.group;
  const sound: LifeTable = table.check((row) =>
    names?.values[row] === null ? { code: 'life-group-missing', header: names.header } : problem(row),
  );
  if (units === undefined) return sound;
  return withUnlisted(sound, lifeRows(sound.columns), units, names && sound.columns.group?.values);
}

function groupOf(
  table: LifeTable,
  rows: LifeRows,
  name: string,
  mode: string | null | undefined,
  members?: readonly number[],
): LifeGroup {
  const { columns } = table;
  const size = members?.length ?? table.length;
  const rowAt = members ? (index: number) => members[index] : (index: number) => index;
  const lives = (): LifeData => livesOf(columns, rows, mode, size, rowAt);
  const plain = mode === undefined && !members ? plainSample(columns, rows) : null;
  return {
    name,
    sample: plain ?? lifeSample(lives()),
    withEffects() {
      const data = lives();
      const { length } = 'to' in data ? data.to : data.time;
      const effects = effectsOf(table).map(({ header, values }) => ({
        header,
        values:
          !members && length === size ? values : Array.from({ length }, (_, index) => values[rowAt(index % size)]),
      }));
      return { lives: data, effects };
    },
  };
}

function groupsOf(table: LifeTable, rows: LifeRows, mode: string | undefined): Lives['groups'] {
  const { columns } = table;
  const modes = isByMode(columns) ? modesOf(columns, rows).filter((name) => name === (mode ?? name)) : [];
  if (modes.length > 0) return modes.map((name) => groupOf(table, rows, name, name));
  if (!columns.group || isByMode(columns)) return [groupOf(table, rows, 'all', mode)];
  return [...rowsByGroup(columns.group.values)].map(([name, members]) => groupOf(table, rows, name, mode, members));
}

/** Each mode on all the units. Failures without a mode are one more, with an empty name. */
function modeGroups(table: LifeTable, rows: LifeRows): LifeGroup[] {
  const unnamed = failuresWithoutMode(table.columns, rows).map(() => null);
  return [...modesOf(table.columns, rows), ...unnamed].map((mode) => groupOf(table, rows, mode ?? '', mode));
}

/** Reads a table of lives into one sample for each group. */
export async function readLives(source: Source, options: ReadOptions, selection: Selection = {}): Promise<Lives> {
  const table = checked(withOneRowEach(await readLifeTable(source, options, selection)), selection.units);
  const { columns, reading } = table;
  if (selection.hasGroups && !columns.group && !selection.effects?.length && reading.unused.includes(COLUMN_GROUP))
    return readLives(source, options, { ...selection, by: COLUMN_GROUP });
  const rows = lifeRows(columns);
  const mode =
    selection.mode === undefined ? undefined : modeNamed(selection.mode, modesOf(columns, rows), reading.file);
  const warnings = doubtsAbout(columns, reading);
  if (selection.hasGroups && unitsOnTest(table, selection.units) === undefined) warnings.push(...allFailedDoubt(table));
  const can = {
    by: selection.hasGroups ?? false,
    effect: selection.effects !== undefined,
    mode: selection.effects?.length === 0 && mode === undefined && !columns.group,
  };
  const mixtures = mixtureDoubts(
    table,
    rows,
    can,
    effectsOf(table).map(({ values }) => values),
  );
  warnings.push(...mixtures);
  if (isByMode(columns)) warnings.push({ code: 'life-modes-compete' });
  if (isByMode(columns) || mode !== undefined) warnings.push(...failuresWithoutMode(columns, rows));
  const unit = columns.time?.unit ?? columns.to?.unit ?? columns.from?.unit ?? null;
  const isMixed = mixtures.length > 0;
  const competing = isByMode(columns) || (mode !== undefined && !columns.group);
  const modes = competing ? () => modeGroups(table, rows) : null;
  const edges = edgesOfCounts(table);
  return { groups: groupsOf(table, rows, mode), modes, by: selection.by, isMixed, edges, unit, reading, warnings };
}
