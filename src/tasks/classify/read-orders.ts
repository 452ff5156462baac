import { InputError } from '../../base/input-error.ts';
import { commonSpellings } from '../../base/names.ts';
import { distinctCells, spread } from '../../tables/columns/distinct.ts';
import { findTables } from '../../tables/find-tables.ts';
import { type Opening, openSource } from '../../tables/formats/open-source.ts';
import { type Cell, cellText, firstFilled, type Grid, isMissing, placeOf, rowNumberOf } from '../../tables/grid.ts';
import type { Layout } from '../../tables/headers/layout.ts';
import { roleQuestions } from '../../tables/headers/role-questions.ts';
import { checkColumns, instructionsFor } from '../../tables/instructions.ts';
import { readContents } from '../../tables/read-contents.ts';
import { refusalOf } from '../../tables/remarks.ts';
import type { Source } from '../../tables/source.ts';
import type { Reading } from '../../tables/table.ts';
import { type Contents, readingOf } from '../../tables/typed-table.ts';
import type { Orders } from '../../text/classify.ts';
import { LABEL_ROLES } from '../../text/label.ts';
import { FLEET_SCHEMAS, FLEET_TABLES } from '../common/fleet-input/schemas.ts';
import { ORDERS_SCHEMA } from './schema.ts';

/** A log with all its cells, so that it can be written again. */
export interface OrderLog extends Orders {
  readonly rowNumbers: readonly number[];
  readonly costs?: Float64Array;
  readonly columns: readonly { readonly header: string; readonly role?: string; cell(index: number): Cell }[];
  readonly reading: Reading;
}

/** The rows below the header, but for blank lines. The reader's own choice would drop `# 2 pump leaks` as a comment. */
function everyRow({ grid, firstRow }: Layout): Uint32Array {
  const rows = Uint32Array.from({ length: grid.length - firstRow }, (_, i) => firstRow + i);
  return rows.filter((row) => firstFilled(grid, row) !== null || (grid.format !== 'workbook' && grid.width(row) > 1));
}

function textsOf(grid: Grid, rows: Uint32Array, column: number, areNames: boolean): (string | null)[] {
  const distinct = distinctCells(grid, rows, column);
  const texts = distinct.cells.map((cell) => (isMissing(cell) ? null : cellText(cell)));
  return spread(distinct, areNames ? commonSpellings(texts, distinct.counts, new Map()) : texts);
}

/** Costs only order the review, so a log whose costs are in doubt is classified without them. */
function costsOf({ columns, rows: read }: Contents, rows: Uint32Array): Float64Array | undefined {
  const column = columns.find(({ binding }) => binding.role === 'cost')?.column;
  if (!column || !('unit' in column)) return undefined;
  const byRow = new Map(Array.from(read, (row, at) => [row, column.values[at]]));
  return Float64Array.from(rows, (row) => byRow.get(row) ?? Number.NaN);
}

/** The options with which a fleet is read serve here too. Those about its other columns and its codes do not apply. */
function withoutFleetOptions(options: Opening): Opening {
  const column = (options.column ?? [])
    .map((pair) => pair.replace(/^events\./, ''))
    .filter((pair) => {
      const [name] = pair.split('=');
      const isOfFleet = name.split('.')[0] in FLEET_TABLES || FLEET_SCHEMAS.some(({ columns }) => name in columns);
      return name in ORDERS_SCHEMA.columns || !isOfFleet;
    });
  return { ...options, column, means: [], sheet: options.sheet?.replace(/^events=/, '') };
}

export async function readOrderLog(sources: readonly Source[], given: Opening): Promise<OrderLog> {
  const options = withoutFleetOptions(given);
  const grids = (await Promise.all(sources.map((source) => openSource(source, options)))).flat();
  const found = findTables(grids, [ORDERS_SCHEMA], options);
  checkColumns(found, [ORDERS_SCHEMA], options);
  const [assignment] = found;
  const { layout, bindings } = assignment;
  const { grid } = layout;
  const empty = new InputError({ code: 'table-empty', place: placeOf(grid) });
  if (layout.firstRow >= grid.length) throw empty;
  const questions = roleQuestions(assignment, false);
  if (questions.length > 0) throw refusalOf(questions);
  const { contents, questions: doubts } = readContents(assignment, instructionsFor(found, options)[0], options);
  const selects = (options.where ?? []).length > 0;
  if (selects && doubts.length > 0) throw refusalOf(doubts);
  const rows = selects ? contents.rows : everyRow(layout);
  if (rows.length === 0) throw empty;
  const indexOf = (role: string): number | undefined => bindings.find((each) => each.role === role)?.heading.index;
  const texts = (role: string, areNames = false): (string | null)[] | undefined => {
    const column = indexOf(role);
    return column === undefined ? undefined : textsOf(grid, rows, column, areNames);
  };
  return {
    description: texts('description') ?? [],
    work: texts('work'),
    given: Object.fromEntries(LABEL_ROLES.map((role) => [role, texts(role, true)])),
    costs: doubts.length > 0 ? undefined : costsOf(contents, rows),
    rowNumbers: Array.from(rows, (row) => rowNumberOf(grid, row)),
    columns: layout.headings.map(({ text, index }) => ({
      header: text,
      role: bindings.find(({ heading }) => heading.index === index)?.role,
      cell: (at) => grid.cell(rows[at], index),
    })),
    reading: readingOf(selects ? contents : { ...contents, rows, leftOut: [] }),
  };
}
