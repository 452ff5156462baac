import type { Format } from '../../base/words/format.ts';
import { headingOf, isNumeric, writeCell } from '../cells.ts';
import type { TableBlock } from '../document.ts';
import { pad, printable, widthOf, wrap } from './layout.ts';

const GAP = '  ';
const NARROWEST_TEXT = 14;

interface TextColumn {
  readonly heading: string;
  readonly cells: readonly string[];
  readonly numeric: boolean;
  width: number;
}

const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
const widestWord = (texts: readonly string[]): number => widest(texts.flatMap((text) => text.split(' ')));

function textColumn(table: TableBlock, index: number, rowCount: number, f: Format): TextColumn {
  const column = table.columns[index];
  const written = table.rows.slice(0, rowCount).map((row) => writeCell(row[index], column.format, f));
  const bounds = written.map((cell) => (cell.bounds ? ` (${cell.bounds})` : ''));
  const boundsWidth = widest(bounds);
  const cells = written.map((cell, row) => printable(cell.value) + pad(bounds[row], boundsWidth));
  const heading = printable(headingOf(column));
  return { heading, cells, numeric: isNumeric(table, index), width: Math.max(widest(cells), widthOf(heading)) };
}

/** Wraps headings first, then the widest text, until the table fits or nothing more can give. */
function shrink(columns: readonly TextColumn[], width: number): void {
  const stages = [
    (column: TextColumn): number => widest(column.cells),
    (column: TextColumn): number =>
      column.numeric
        ? widest(column.cells)
        : Math.max(widestWord(column.cells), Math.min(NARROWEST_TEXT, column.width)),
  ];
  for (const leastOf of stages) {
    const least = columns.map((column) => Math.max(leastOf(column), widestWord([column.heading])));
    let excess = columns.reduce((sum, column) => sum + column.width + GAP.length, -GAP.length) - width;
    for (; excess > 0; excess--) {
      const slack = columns.map((column, index) => column.width - least[index]);
      const loosest = slack.indexOf(Math.max(...slack));
      if (slack[loosest] <= 0) break;
      columns[loosest].width--;
    }
  }
}

function rowLines(columns: readonly TextColumn[], texts: readonly string[], atBottom: boolean): string[] {
  const cells = texts.map((text, index) =>
    widthOf(text) > columns[index].width ? wrap(text, columns[index].width) : [text],
  );
  const height = Math.max(...cells.map((lines) => lines.length));
  return Array.from({ length: height }, (_, line) =>
    columns
      .map((column, index) =>
        pad(cells[index][atBottom ? line - height + cells[index].length : line] ?? '', column.width, column.numeric),
      )
      .join(GAP)
      .trimEnd(),
  );
}

/** The heading lines and the body lines of a table's first rows. */
export function textTable(
  table: TableBlock,
  { rows, full, width }: { rows: number; full: boolean; width: number },
  f: Format,
): { heading: string[]; body: string[] } {
  const columns = table.columns.flatMap((column, index) =>
    column.detail && !full ? [] : textColumn(table, index, rows, f),
  );
  shrink(columns, width);
  return {
    heading: rowLines(
      columns,
      columns.map((column) => column.heading),
      true,
    ),
    body: table.rows.slice(0, rows).flatMap((_, row) =>
      rowLines(
        columns,
        columns.map((column) => column.cells[row]),
        false,
      ),
    ),
  };
}
