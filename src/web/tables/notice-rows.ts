import type { Problem } from '../../base/input-error.ts';
import { FLEET_TABLE_NAMES } from '../../base/words/role-names.ts';
import type { Reading } from '../../tables/table.ts';

/** The rows that a warning is about: by their numbers, or else by the machines, components or parts that it names. */
export interface NoticeRows {
  readonly table: string;
  readonly sheet?: string;
  readonly rows: readonly number[];
  readonly about: readonly string[];
}

type Input = readonly Pick<Reading, 'table' | 'file' | 'sheet' | 'columns'>[];

/** A service calls each table by its name. */
export const STORED_TABLES: Input = FLEET_TABLE_NAMES.map((table) => ({
  table,
  file: table,
  sheet: null,
  columns: [],
}));

/** The lists of names that notices carry, and the table in which such names are mended. */
const NAMED_IN = {
  series: 'readings',
  modes: 'fmeca',
  parts: 'parts',
  assets: 'events',
  components: 'events',
  machines: 'events',
} as const;

const TABLE_BY_CODE: readonly (readonly [RegExp, string])[] = [
  [/^fmeca-/, 'fmeca'],
  [/^meter-|^plan-(meter|usage|season)-/, 'readings'],
  [/^plan-(no-limits|intervals?-|labour-|risk-)/, 'components'],
  [/^machines-(nearly-new|unobserved|without-end)/, 'machines'],
];

export function rowsOfNotice(notice: Problem, input: Input): NoticeRows | undefined {
  const data: Readonly<Record<string, unknown>> = { ...notice };
  const { file, sheet, row: placed } = notice.place ?? {};
  const listed = <Item>(value: unknown): Item[] => (Array.isArray(value) ? value : []);
  const rows = [placed ?? data.row ?? [], listed(data.rows)].flat().filter((row) => typeof row === 'number');
  const isIn = (joined: string | null, name?: string): boolean => !name || (joined ?? '').split(' + ').includes(name);
  const read = file
    ? input.find((reading) => isIn(reading.file, file) && isIn(reading.sheet, sheet))
    : input.find(({ columns }) => rows.length > 0 && columns.some(({ header }) => header === data.header));
  const list = Object.entries(NAMED_IN).find(([key]) => listed(data[key]).some((name) => typeof name === 'string'));
  if (file ? !read : rows.length === 0 && !list) return undefined;
  const byCode = TABLE_BY_CODE.find(([pattern]) => pattern.test(notice.code))?.[1];
  const stated = typeof data.table === 'string' ? data.table : undefined;
  const table = read?.table ?? stated ?? (rows.length > 0 ? 'events' : (byCode ?? list?.[1] ?? 'events'));
  const isSplit = read && `${read.file} ${read.sheet}`.includes(' + ');
  return {
    table,
    sheet: isSplit ? (sheet ?? file) : undefined,
    rows,
    about: rows.length === 0 && list ? listed(data[list[0]]) : [],
  };
}

export function addressOfRows({ table, sheet, rows, about }: NoticeRows): string {
  const pairs = [
    ['table', table],
    ['sheet', sheet ?? ''],
    ['rows', rows.join()],
    ...about.map((name) => ['about', name]),
  ];
  return `#/fleet/data?${new URLSearchParams(pairs.filter(([, value]) => value))}`;
}

/** The address that opens the rows of a warning or a refusal. `input` is how the result read its tables. */
export function addressOfNotice(notice: Problem, input: Input): string | undefined {
  const found = rowsOfNotice(notice, input);
  return found && addressOfRows(found);
}
