import { nameKey } from '../../base/names.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { type Behind, rowsBehind } from '../../report/behind.ts';
import { isEstimate, writeCell } from '../../report/cells.ts';
import type { TableBlock, Tone, Value } from '../../report/document.ts';

export interface TableQuery {
  readonly search: string;
  /** The value that the facet column must have. */
  readonly facet?: string;
  readonly sort?: { readonly column: number; readonly descending: boolean };
  readonly limit: number;
  /** The machine or component that a column must name. */
  readonly names?: readonly {
    readonly column: number;
    readonly kind: 'machine' | 'component';
    readonly name: string;
  }[];
}

export interface TablePage {
  readonly rows: TableBlock['rows'];
  readonly tones: readonly (Tone | null)[];
  /** Rows that the search finds, shown or not. */
  readonly matches: number;
  /** How often each value of the facet column stands among the rows that the search finds. */
  readonly facets: ReadonlyMap<string, number>;
  /** Of the rows behind a figure: their numbers in the fleet's log, where each number is one row. */
  readonly sourceRows?: readonly number[];
}

/** Beyond this, writing out every number would make a search too slow to type. */
const MOST_ROWS_WRITTEN = 5000;

/** The table with only the rows that make a figure or a mark. */
export function tableBehind(table: TableBlock, behind: Extract<Behind, { table: string }>): TableBlock {
  const { rows: own, tones, index } = table;
  const all = own.concat(index?.further ?? []);
  const places = rowsBehind(behind, all.length, index?.keys);
  return {
    ...table,
    rows: places.map((place) => all[place]),
    tones: tones && places.map((place) => tones[place] ?? null),
    index: index?.keys.row && { further: [], keys: { row: places.map((place) => index.keys.row[place]) } },
  };
}

function sortKey(value: Value | undefined): string | number | null {
  return (isEstimate(value) ? value.value : value) ?? null;
}

/** The first rows of a table after a search and a sort. A missing value comes last in either direction. */
export function tablePage(
  table: TableBlock,
  { search, facet, sort, limit, names = [] }: TableQuery,
  language: Language,
): TablePage {
  const f = formatFor(language);
  const wanted = search.trim().toLowerCase();
  const asWritten = /^[-−]?\d/.test(wanted) && table.rows.length <= MOST_ROWS_WRITTEN;
  const holds = (value: Value, column: number): boolean => {
    if (typeof value !== 'string') {
      const written = asWritten && writeCell(value, table.columns[column].format, f).value.replace(/\s/g, ' ');
      return (value !== null && String(sortKey(value)) === wanted) || (written !== false && written.startsWith(wanted));
    }
    const text =
      table.columns[column].format === 'date' ? `${value} ${f.date(value).replaceAll('\u00a0', ' ')}` : value;
    return text.toLowerCase().includes(wanted);
  };
  const isNamed = (row: readonly Value[]): boolean =>
    names.every(({ column, name }) => nameKey(String(row[column] ?? '')) === nameKey(name));
  const found = [...table.rows.keys()].filter(
    (index) => isNamed(table.rows[index]) && (!wanted || table.rows[index].some(holds)),
  );
  const facetColumn = table.columns.findIndex((column) => column.facet);
  const facetOf = (index: number): string => String(table.rows[index][facetColumn]);
  const facets = new Map<string, number>(facet === undefined ? [] : [[facet, 0]]);
  for (const value of facetColumn < 0 ? [] : found.map(facetOf)) facets.set(value, (facets.get(value) ?? 0) + 1);
  const order = facet === undefined ? found : found.filter((index) => facetOf(index) === facet);
  if (sort) {
    const { compare } = new Intl.Collator(language, { numeric: true });
    const keys = table.rows.map((row) => sortKey(row[sort.column]));
    order.sort((first, second) => {
      const [left, right] = [keys[first], keys[second]];
      if (left === null || right === null) return Number(left === null) - Number(right === null);
      const rising =
        typeof left === 'number' && typeof right === 'number' ? left - right : compare(`${left}`, `${right}`);
      return sort.descending ? -rising : rising;
    });
  }
  const shown = order.slice(0, limit);
  return {
    rows: shown.map((index) => table.rows[index]),
    tones: shown.map((index) => table.tones?.[index] ?? null),
    matches: order.length,
    facets,
  };
}
