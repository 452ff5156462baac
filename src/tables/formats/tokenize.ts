import type { Grid } from '../grid.ts';
import { checkLimit } from '../limits.ts';

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, APOSTROPHE, EQUALS] = [...'\t\n\r "\'='].map((character) =>
  character.charCodeAt(0),
);
const ROWS_BETWEEN_REPORTS = 65_536;

/** Offsets in a typed array that grows: a million rows as arrays of strings would take hundreds of megabytes. */
class Offsets {
  values = new Uint32Array(1024);
  length = 0;

  push(offset: number): void {
    if (this.length === this.values.length) this.reserve(this.length * 2);
    this.values[this.length++] = offset;
  }

  reserve(capacity: number): void {
    if (capacity <= this.values.length) return;
    const grown = new Uint32Array(Math.ceil(capacity));
    grown.set(this.values);
    this.values = grown;
  }
}

/** Just past the closing quote; or `open` itself if the quotes do not enclose a whole cell, as in `"Big" pump`. */
function skipQuoted(text: string, open: number, delimiter: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  if (close < 0) return open;
  let next = close + 1;
  while (delimiter !== SPACE && text.charCodeAt(next) === SPACE) next++;
  const code = text.charCodeAt(next);
  return next >= text.length || code === delimiter || code === LINE_FEED || code === RETURN ? close + 1 : open;
}

/** The position of the delimiter or line end that closes the cell. With `gap`, one space alone does not close it. */
function cellEnd(text: string, start: number, delimiter: number, gap: boolean): number {
  let at = start;
  while (text.charCodeAt(at) === SPACE) at++;
  if (text.charCodeAt(at) === QUOTE) at = skipQuoted(text, at, delimiter);
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > RETURN && code !== delimiter) continue;
    if (code === LINE_FEED || code === RETURN) break;
    if (code === delimiter ? !gap || text.charCodeAt(at + 1) === SPACE : code === TAB && delimiter === SPACE) break;
  }
  return at;
}

function unwrap(written: string): string | null {
  let text = written.trim();
  const first = text.charCodeAt(0);
  // ="007" is how exporters keep a spreadsheet from reading text as a number.
  const open = first === QUOTE ? 1 : first === EQUALS && text.charCodeAt(1) === QUOTE ? 2 : 0;
  if (open && text.length > open && text.endsWith('"')) text = text.slice(open, -1).replaceAll('""', '"').trim();
  // And '=1+1 is how they keep it from running text as a formula.
  if (text.charCodeAt(0) === APOSTROPHE && /^'[-=+@]/.test(text)) text = text.slice(1);
  return text === '' ? null : text;
}

export interface TokenizeOptions {
  readonly file: string;
  /** `null` for one column; one space for any run of spaces; two spaces for runs of two or more. */
  readonly delimiter: string | null;
  readonly mostRows?: number;
  readonly onProgress?: (share: number) => void;
}

/** Finds where each cell begins, in one pass and with any mix of line ends. A cell is cut out only when asked for. */
export function tokenize(text: string, options: TokenizeOptions): Pick<Grid, 'length' | 'width' | 'cell'> {
  const { file, mostRows = Infinity, onProgress } = options;
  const delimiter = options.delimiter?.charCodeAt(0) ?? LINE_FEED;
  const gap = options.delimiter === '  ';
  // Each row has one start more than it has cells: that of the cell which would come next.
  const starts = new Offsets();
  const firstCells = new Offsets();
  let at = 0;
  while (at < text.length && firstCells.length < mostRows) {
    const firstCell = starts.length;
    firstCells.push(firstCell);
    let code: number;
    do {
      starts.push(at);
      at = cellEnd(text, at, delimiter, gap);
      code = text.charCodeAt(at++);
    } while (at <= text.length && code !== LINE_FEED && code !== RETURN);
    starts.push(at);
    if (code === RETURN && text.charCodeAt(at) === LINE_FEED) at++;
    if (starts.length - firstCell > 256) checkLimit('cells', starts.length - firstCell - 1, file);
    if (firstCells.length % ROWS_BETWEEN_REPORTS === 0) {
      checkLimit('rows', firstCells.length, file);
      // The rest is most likely like the rows so far, and growing once saves the copies.
      if (firstCells.length === ROWS_BETWEEN_REPORTS) starts.reserve((1.05 * starts.length * text.length) / at);
      onProgress?.(at / text.length);
    }
  }
  firstCells.push(starts.length);
  const [offsets, rows] = [starts.values, firstCells.values];
  return {
    length: firstCells.length - 1,
    width: (row) => rows[row + 1] - rows[row] - 1,
    cell(row, column) {
      const index = rows[row] + column;
      return index < rows[row + 1] - 1 ? unwrap(text.slice(offsets[index], offsets[index + 1] - 1)) : null;
    },
  };
}
