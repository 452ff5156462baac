import { isValue } from './cells/content.ts';
import { type Cell, cellsOf, cellText, isMissing } from './grid.ts';
import type { Assignment } from './headers/assign-roles.ts';
import { isComment, type Layout } from './headers/layout.ts';
import type { Remarks } from './remarks.ts';

const TOTAL =
  /^(?:(?:grand |sub-?)?totals?|sum|average|mean|итого?|всего|общий итог|сумма|среднее)(?:\s*:.*|\s+(?:for|по|за)\s.*)?$/i;
const RULED_LINE = /^[-=_+:| ]+$/;
const MOST_FOOTER_ROWS = 10;

function filledCells({ grid }: Layout, row: number): Cell[] {
  return cellsOf(grid, row).filter((cell) => cell !== null);
}

/** A label alone does not make a total: a machine may be called so. A total also leaves a gap, or stands last. */
function isTotal(layout: Layout, row: number, last: boolean): boolean {
  const cells = filledCells(layout, row);
  const labels = cells.filter((cell) => !isValue(cell) && !isMissing(cell));
  const gaps = cells.length < layout.headings.length;
  return labels.length > 0 && TOTAL.test(cellText(labels[0])) && (labels.length === 1 ? gaps || last : gaps && last);
}

/** Words below the table, such as a signature: they stand apart, or lack every number and date that a row must have. */
function isFootnote({ layout, bindings }: Assignment, row: number): boolean {
  const cells = filledCells(layout, row);
  const needsValue = bindings.some(
    ({ column }) => column.filled && ['number', 'date', 'duration'].includes(column.type),
  );
  const apart = filledCells(layout, row - 1).length === 0;
  const sentence = cells.some((cell) => /\p{L}{2}.*[\s:]|^\(\d+ \p{L}+/u.test(cellText(cell)));
  if (!sentence || cells.some(isValue)) return false;
  return needsValue
    ? apart || (cells.length === 1 && layout.headings.length > 1)
    : apart && cells.length === 1 && /:/.test(cellText(cells[0]));
}

/** The row after the last one of data. */
function endOfData(assignment: Assignment, remarks: Remarks): number {
  const { layout } = assignment;
  let [end, seen] = [layout.grid.length, 0];
  const footer: { row: number; code: 'row-total' | 'row-comment' }[] = [];
  for (; end > layout.firstRow && seen < MOST_FOOTER_ROWS; end--) {
    if (filledCells(layout, end - 1).length === 0) continue;
    const code = isTotal(layout, end - 1, true)
      ? 'row-total'
      : end - 1 > layout.firstRow && isFootnote(assignment, end - 1)
        ? 'row-comment'
        : null;
    if (!code) break;
    seen = footer.unshift({ row: end - 1, code });
  }
  for (const { row, code } of footer) remarks.leaveOut(row, { code });
  return end;
}

/** Why a row that begins with this text holds no data, if it does not. */
function reasonToSkip(
  layout: Layout,
  row: number,
  first: string,
): 'row-total' | 'row-comment' | 'row-header' | 'blank' | null {
  const { grid, headerRow } = layout;
  if (isComment(first)) return 'row-comment';
  if (
    first[0] === '#' &&
    /^#(?:$|[^\d]{2})/.test(first) &&
    !/^#(?:N\/A|Н\/Д)|[!?#]$/.test(first.slice(0, 12).padEnd(2)) &&
    filledCells(layout, row).length !== layout.headings.length
  )
    return 'row-comment';
  if (TOTAL.test(first) && isTotal(layout, row, false)) return 'row-total';
  if (RULED_LINE.test(first) && filledCells(layout, row).every((cell) => RULED_LINE.test(cellText(cell))))
    return layout.headings.length > 1 || first.length > 2 ? 'blank' : null;
  if (headerRow === null || first !== filledHeader(layout)) return null;
  return cellsOf(grid, headerRow).every((cell, column) => cell === grid.cell(row, column)) ? 'row-header' : null;
}

function filledHeader({ grid, headerRow, headings }: Layout): Cell {
  return grid.cell(headerRow ?? 0, headings[0].index);
}

/** The rows that hold data: not empty ones, comments, totals or the header over again. */
export function dataRows(assignment: Assignment, remarks: Remarks): Uint32Array {
  const { layout } = assignment;
  const { grid, firstRow, headerRow, headings } = layout;
  const end = grid.keyed ? grid.length : endOfData(assignment, remarks);
  const width =
    grid.format === 'text' && headerRow !== null
      ? Math.max(grid.width(headerRow), (headings.at(-1)?.index ?? 0) + 1)
      : Infinity;
  const rows = new Uint32Array(Math.max(0, end - firstRow));
  let count = 0;
  for (let row = firstRow; row < end; row++) {
    let first: Cell = null;
    for (let column = 0; first === null && column < grid.width(row); column++) first = grid.cell(row, column);
    if (first === null) continue;
    const reason =
      typeof first === 'string' && !grid.keyed && !(first[0] >= '0' && first[0] <= '9')
        ? reasonToSkip(layout, row, first)
        : null;
    if (reason) {
      if (reason !== 'blank') remarks.leaveOut(row, { code: reason });
      continue;
    }
    // A stray delimiter moves every later cell into the wrong column.
    if (grid.width(row) > width && cellsOf(grid, row).some((cell, column) => column >= width && cell !== null)) {
      remarks.reject(row, { code: 'row-too-wide', cells: grid.width(row), headers: width });
    }
    rows[count++] = row;
  }
  return rows.subarray(0, count);
}
