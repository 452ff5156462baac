import type { ReactNode } from 'react';
import type { Behind } from '../../report/behind.ts';
import { headingOf, isNumeric, writeCell } from '../../report/cells.ts';
import type { TableBlock, TableColumn, Value } from '../../report/document.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { Scroller } from '../controls/scroller.tsx';
import { failureText } from '../shell/failure-text.ts';
import { addressOf } from '../state/route.ts';
import { useFormat, useWords } from '../state/settings.ts';
import { useViewState } from '../state/visits.ts';
import { tasksWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { useDocument } from './context.ts';
import { download } from './download.ts';
import { FilterChip, useNarrowing } from './filter-chip.tsx';
import { resultWords } from './ru.ts';
import { type TablePage, type TableQuery, tablePage } from './table-page.ts';

const FIRST_ROWS = 15;
const FEW_ROWS = 5;
const MORE_ROWS = 100;
const SHORT_TEXT = 18;
const TYPING_PAUSE = 120;

const columnsInOrder = ({ columns }: TableBlock): [number, TableColumn][] =>
  [...columns.entries()].sort(([, a], [, b]) => Number(a.aside ?? false) - Number(b.aside ?? false));

function Cell({ value, column, numeric }: { value: Value; column: TableColumn; numeric: boolean }): ReactNode {
  const { linkTo } = useDocument();
  const written = writeCell(value, column.format, useFormat());
  const address = column.names && typeof value === 'string' && value !== '' && linkTo?.(column.names, value);
  return (
    <td className={numeric ? 'number' : written.value.length > SHORT_TEXT ? 'prose' : undefined}>
      {address ? <a href={address}>{written.value}</a> : written.value}
      {written.bounds && <span className="bounds">{written.bounds}</span>}
    </td>
  );
}

interface HeadProps {
  readonly table: TableBlock;
  readonly numeric: readonly boolean[];
  readonly sort: TableQuery['sort'];
  onSort(sort: TableQuery['sort']): void;
}

/** A click sorts numbers downwards and texts upwards; the second turns the order, and the third restores it. */
function Head({ table, numeric, sort, onSort }: HeadProps): ReactNode {
  const next = (column: number): TableQuery['sort'] => {
    if (sort?.column !== column) return { column, descending: numeric[column] };
    return sort.descending === numeric[column] ? { column, descending: !sort.descending } : undefined;
  };
  return (
    <thead>
      <tr>
        {columnsInOrder(table).map(([index, column]) => (
          <th
            key={index}
            scope="col"
            className={numeric[index] ? 'number' : undefined}
            aria-sort={sort?.column === index ? (sort.descending ? 'descending' : 'ascending') : undefined}
          >
            {column.label && (
              <button type="button" onClick={() => onSort(next(index))}>
                {headingOf(column)}
                {sort?.column === index && <Icon name={sort.descending ? 'down' : 'up'} />}
              </button>
            )}
          </th>
        ))}
      </tr>
    </thead>
  );
}

type Rows = Extract<Behind, { table: string }>;

/** The rows in view. Of a table that was cut, only the plain first rows are at hand; the worker finds any others. */
function usePage(
  table: TableBlock,
  query: TableQuery,
  behind?: Rows,
): { page: TablePage; pending: boolean; error?: Error } {
  const { job, shown } = useDocument();
  const length = behind ? null : shown.lengths.get(table.id);
  const needsAll =
    query.search ||
    query.sort ||
    query.names?.length ||
    query.limit > table.rows.length ||
    table.columns.some(({ facet }) => facet);
  const asked = length !== undefined && needsAll ? { ...job, table: table.id, query, behind } : null;
  const { value, pending, error } = useCall(tasksWorker, 'page', asked, TYPING_PAUSE);
  if (length === undefined) return { page: tablePage(table, query, job.language), pending };
  const first = {
    ...tablePage(table, { search: '', limit: query.limit }, job.language),
    matches: length ?? 0,
    facets: new Map(),
  };
  return { page: (asked && value) || first, pending, error };
}

export function Facets({
  facets,
  chosen,
  onChoose,
}: Pick<TablePage, 'facets'> & { chosen?: string; onChoose(facet?: string): void }): ReactNode {
  const f = useFormat();
  if (facets.size < 2 && chosen === undefined) return null;
  return (
    <div className="chips">
      {[...facets]
        .sort(([left], [right]) => left.localeCompare(right))
        .map(([value, count]) => (
          <button
            key={value}
            type="button"
            aria-pressed={value === chosen}
            onClick={() => onChoose(value === chosen ? undefined : value)}
          >
            {value} <b>{f.integer(count)}</b>
          </button>
        ))}
    </div>
  );
}

interface TableProps {
  readonly table: TableBlock;
  readonly titled: boolean;
  /** Only these rows. */
  readonly behind?: Rows;
}

export function TableView({ table, titled, behind }: TableProps): ReactNode {
  const words = useWords(resultWords);
  const { job } = useDocument();
  const [query, setQuery] = useViewState<TableQuery>(behind ? null : `table ${table.id}`, {
    search: '',
    limit: FIRST_ROWS,
  });
  const narrowing = useNarrowing(table);
  const names = behind ? [] : narrowing;
  const { page, pending, error } = usePage(table, { ...query, names }, behind);
  const numeric = table.columns.map((_, index) =>
    isNumeric(table.rows.length > 0 ? table : { ...table, rows: page.rows }, index),
  );
  const searchable = page.matches > FEW_ROWS || query.search !== '' || query.facet !== undefined;
  return (
    <div className="table card" aria-busy={pending}>
      {(titled || searchable || names.length > 0) && (
        <div className="card-head">
          <p className="card-title">{titled && table.title}</p>
          {names.map(({ column, kind, name }) => (
            <FilterChip key={column} kind={kind} name={name} />
          ))}
          <Facets facets={page.facets} chosen={query.facet} onChoose={(facet) => setQuery({ ...query, facet })} />
          {searchable && (
            <input
              type="search"
              placeholder={words.search}
              aria-label={words.searchIn(table.title)}
              value={query.search}
              onChange={({ target }) => setQuery({ ...query, search: target.value })}
            />
          )}
          <IconButton
            icon="download"
            label={words.downloadAs(table.title, 'CSV')}
            onClick={() => download({ ...job, only: [table.id], behind }, 'csv', table.title)}
          />
        </div>
      )}
      <Scroller label={table.title}>
        <table aria-label={table.title} data-narrow={(numeric.length < 4 && numeric.every(Boolean)) || undefined}>
          <Head table={table} numeric={numeric} sort={query.sort} onSort={(sort) => setQuery({ ...query, sort })} />
          <tbody>
            {[...page.rows.entries()].map(([rowIndex, row]) => (
              <tr key={rowIndex} className={page.tones[rowIndex] ?? undefined}>
                {columnsInOrder(table).map(([index, column]) => (
                  <Cell key={index} value={row[index]} column={column} numeric={numeric[index]} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {(page.matches > page.rows.length || query.search || names.length > 0 || (behind && !pending)) && (
        <div className="table-more">
          <span className="note">{words.rowsShown(page.rows.length, page.matches)}</span>
          {page.sourceRows && (
            <a
              className="button quiet"
              href={addressOf('fleet/data', { table: table.id, rows: page.sourceRows.join() })}
            >
              {words.openInData}
            </a>
          )}
          {page.matches > page.rows.length && (
            <Button look="quiet" onClick={() => setQuery({ ...query, limit: query.limit + MORE_ROWS })}>
              {words.showMore}
            </Button>
          )}
        </div>
      )}
      {error && <p className="note card-note">{failureText(error.message)}</p>}
      {table.note && <p className="note card-note">{table.note}</p>}
    </div>
  );
}
