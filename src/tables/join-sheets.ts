import { nameKey } from '../base/names.ts';
import { monthNamed } from './cells/date.ts';
import { momentInCell } from './cells/loose.ts';
import { cellsOf, cellText, fileNameOf, type Grid } from './grid.ts';
import type { Assignment } from './headers/assign-roles.ts';
import { type Heading, isSupplied } from './headers/heading.ts';
import { wordsOf } from './headers/wording.ts';

/** Between the names of joined sheets, in results and in `--sheet`. */
export const JOINED_BY = ' + ';

/** Of a sheet's rows, so many may match another's by chance. */
const CHANCE_SHARE = 0.05;

const isYearOrMonth = (word: string): boolean => /^(?:19|20)\d\d$/.test(word) || monthNamed(word) > 0;

function columnsKey({ bindings }: Assignment): string {
  return JSON.stringify(
    bindings
      .filter(({ column, heading }) => column.header === undefined && !isSupplied(heading))
      .map(({ role, heading, clock }) => [role, nameKey(heading.text), nameKey(clock?.text ?? '')]),
  );
}

/** The same headers have the same roles in all, in whatever order. */
export function haveSameColumns(parts: readonly Assignment[]): boolean {
  return new Set(parts.map(columnsKey)).size === 1;
}

/** Titles such as `2023` and `2024`, or `Log March` and `Log April`; not `Sheet1` and `Sheet2`. */
export function areNamedByPeriod(titles: readonly string[]): boolean {
  const words = titles.map((title) => wordsOf(title.replace(/\d+/g, ' $& ')));
  const rests = words.map((own) => own.filter((word) => !isYearOrMonth(word) && !/^\d+$/.test(word)).join());
  return new Set(rests).size === 1 && (rests[0] === '' || words.every((own) => own.some(isYearOrMonth)));
}

/** Exports that overlap would count their common rows twice. */
function shareRows(parts: readonly Assignment[]): boolean {
  const owners = new Map<string, Assignment>();
  for (const part of parts) {
    const { grid, firstRow } = part.layout;
    const dated = part.bindings.filter(({ column }) => column.type === 'date');
    for (let row = firstRow; row < grid.length; row++) {
      if (!dated.some(({ heading }) => /\d/.test(cellText(grid.cell(row, heading.index))))) continue;
      const key = cellsOf(grid, row).map(cellText).join('\t');
      if ((owners.get(key) ?? part) !== part) return true;
      owners.set(key, part);
    }
  }
  return false;
}

/** Whether sheets hold the same events, though one may be a tidied copy of the other: many names and moments recur. */
export function shareRecords(parts: readonly Assignment[]): boolean {
  const owners = new Map<string, Assignment>();
  for (const part of parts) {
    const { grid, firstRow } = part.layout;
    const [named, dated] = ['name', 'date'].map((type) => part.bindings.find(({ column }) => column.type === type));
    if (!dated) return true;
    let shared = 0;
    for (let row = firstRow; row < grid.length; row++) {
      const moment = momentInCell(grid.cell(row, dated.heading.index), 'dmy');
      const rest = [named?.heading, dated.clock].map((heading) => heading && cellText(grid.cell(row, heading.index)));
      const key = `${moment} ${named && isSupplied(named.heading) ? grid.sheet + grid.file : ''} ${rest}`;
      if (Number.isNaN(moment)) continue;
      if ((owners.get(key) ?? part) !== part) shared++;
      owners.set(key, part);
    }
    if (shared > (grid.length - firstRow) * CHANCE_SHARE) return true;
  }
  return shareRows(parts);
}

/** One dated record kept on a sheet a year or a month. Lists without dates may be one list at different times. */
export function arePeriods(parts: readonly Assignment[], titles: readonly string[]): boolean {
  const dated = parts[0].bindings.some(({ column }) => column.type === 'date' && column.filled);
  return dated && haveSameColumns(parts) && areNamedByPeriod(titles) && !shareRows(parts);
}

/** For each column of the first sheet, its place in another. */
function columnsIn(first: readonly Heading[], own: readonly Heading[]): Map<number, number | undefined> {
  return new Map(
    first.map(({ index, text }) => {
      const alike = own.filter((heading) => nameKey(heading.text) === nameKey(text));
      return [index, (alike.find((heading) => heading.index === index) ?? alike.at(0))?.index];
    }),
  );
}

/** All the rows of each sheet, titles too, one sheet after another and in the columns of the first. */
function joinedGrid(parts: readonly Assignment[]): Grid {
  const grids = parts.map(({ layout }) => layout.grid);
  const columns = parts.map(({ layout }) => columnsIn(parts[0].layout.headings, layout.headings));
  const starts = [0];
  for (const { length } of grids) starts.push(starts[starts.length - 1] + length);
  const owners = new Uint32Array(starts[grids.length]);
  for (const part of grids.keys()) owners.fill(part, starts[part], starts[part + 1]);
  const inPart = <Result>(
    row: number,
    column: number,
    read: (grid: Grid, row: number, column: number) => Result,
  ): Result | null => {
    const [part, own] = [owners[row], columns[owners[row]].get(column)];
    return own === undefined ? null : read(grids[part], row - starts[part], own);
  };
  const names = (all: readonly string[]): string => [...new Set(all)].join(JOINED_BY);
  return {
    ...grids[0],
    file: names(grids.map((grid) => (grid.file === grids[0].file ? grid.file : fileNameOf(grid)))),
    sheet: names(grids.flatMap(({ sheet }) => sheet ?? [])) || null,
    length: owners.length,
    width: () => (parts[0].layout.headings.at(-1)?.index ?? 0) + 1,
    cell: (row, column) => inPart(row, column, (grid, ...at) => grid.cell(...at)),
    repeats: (row, column) => inPart(row, column, (grid, ...at) => grid.repeats?.(...at)) ?? false,
    origin: (row) => ({ grid: grids[owners[row]], row: row - starts[owners[row]] }),
  };
}

/** One table of sheets that have the same columns. */
export function joinSheets(parts: readonly Assignment[]): Assignment {
  const [first] = parts;
  return {
    ...first,
    layout: { ...first.layout, grid: joinedGrid(parts) },
    parts,
    notes: [{ code: 'sheets-joined', count: parts.length }, ...first.notes],
  };
}
