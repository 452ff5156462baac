import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { isEstimate } from '../../report/cells.ts';
import type { TableBlock, Tone, Value } from '../../report/document.ts';

export interface TableQuery {
  readonly search: string;
  /** The value that the facet column must have. */
  readonly facet?: string;
  readonly sort?: { readonly column: number; readonly descending: boolean };
  readonly limit: number;
}

export interface TablePage {
  readonly rows: TableBlock['rows'];
  readonly tones: readonly (Tone | null)[];
  /** Rows that the search finds, shown or not. */
  readonly matches: number;
  /** How often each value of the facet column stands among the rows that the search finds. */
  readonly facets: ReadonlyMap<string, number>;
}

function sortKey(value: Value | undefined): string | number | null {
  return (isEstimate(value) ? value.value : value) ?? null;
}

/** The first rows of a table after a search and a sort. A missing value comes last in either direction. */
export function tablePage(
  table: TableBlock,
  { search, facet, sort, limit }: TableQuery,
  language: Language,
): TablePage {
  const { date } = formatFor(language);
  const wanted = search.trim().toLowerCase();
  const holds = (value: Value, column: number): boolean => {
    if (typeof value !== 'string') return typeof value === 'number' && String(value) === wanted;
    const text = table.columns[column].format === 'date' ? `${value} ${date(value).replaceAll('\u00a0', ' ')}` : value;
    return text.toLowerCase().includes(wanted);
  };
  const found = [...table.rows.keys()].filter((index) => !wanted || table.rows[index].some(holds));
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
