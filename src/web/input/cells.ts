import type { Cells } from '../state/project.ts';

/** A longer table stays a file: the grid makes an input of every cell. */
export const MOST_GRID_ROWS = 500;

const NUMBER = /^[-−+]?[.,]?\d[\d\s.,]*(e[-+]?\d+)?[+*]?$/i;
const isNumber = (cell: string): boolean => NUMBER.test(cell.trim());

/** Three numbers in a line may be a row of a table: from, to and count. */
const LEAST_IN_LIST = 4;

/** Cells from a spreadsheet's clipboard or an example's CSV. A quoted cell may hold the delimiter or a line break. */
export function parseCells(text: string, delimiter: '\t' | ',' | ';'): string[][] {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${delimiter}\\n]*))(${delimiter}|\\n|$)`, 'y');
  const source = text.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  const rows: string[][] = [[]];
  for (let match = cell.exec(source); match; match = match[3] ? cell.exec(source) : null) {
    rows[rows.length - 1].push(match[1]?.replaceAll('""', '"') ?? match[2]);
    if (match[3] === '\n') rows.push([]);
  }
  return rows;
}

export function widthOf(cells: Cells): number {
  return cells.reduce((most, row) => Math.max(most, row.length), 1);
}

export function hasData(cells: Cells): boolean {
  return cells.slice(1).some((row) => row.some((cell) => cell.trim() !== ''));
}

/** Someone who types `2,5` under an example's `1.5` means a decimal. `2,500` stays, for the reader to ask about. */
function withOneDecimalSign(cells: Cells): Cells {
  const pointed = new Set(
    cells.flatMap((row) => row.flatMap((cell, column) => (/^-?\d+\.\d+$/.test(cell) ? column : []))),
  );
  const mended = (cell: string): string => cell.replace(/^(-?\d+),(\d{1,2}|\d{4,})$/, '$1.$2');
  return cells.map((row) => row.map((cell, column) => (pointed.has(column) ? mended(cell) : cell)));
}

/** The grid as a tab-separated file, row for row. Every row has a tab, so that no comma passes for the delimiter. */
export function textOfCells(cells: Cells): string {
  const width = Math.max(2, widthOf(cells));
  const quoted = (cell = ''): string => (/["\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lines = withOneDecimalSign(cells).map((row) =>
    Array.from({ length: width }, (_, column) => quoted(row[column])),
  );
  return `${lines.map((line) => line.join('\t')).join('\n')}\n`;
}

/** The grid with a block written over it from one cell, grown as far as the block needs. */
export function withBlock(cells: Cells, top: number, left: number, block: Cells): Cells {
  return Array.from({ length: Math.max(cells.length, top + block.length) }, (_, row) => {
    const [old = [], part] = [cells[row], block[row - top]];
    if (!part) return old;
    const length = Math.max(old.length, left + part.length);
    return Array.from({ length }, (_, column) => part[column - left] ?? old[column] ?? '');
  });
}

/** The numbers of a list as a text has them. A space before three digits may part thousands, and a comma decimals. */
function listIn(text: string): string[] {
  if (/;|, /.test(text)) return text.split(/\s*(?:;|,\s|\n)\s*/).filter(Boolean);
  if (!/[ \n]/.test(text)) return /,0\d\d\b/.test(text) ? [text] : text.split(',');
  const isGrouped = / 0\d\d\b/.test(text) || /^(\d{1,2} \d{3}\s*)+$/.test(text);
  return isGrouped ? (text.match(/\d{1,3}(?: \d{3}(?= |\n|$))?(?: 0\d\d)*|\S+/g) ?? []) : text.split(/[ \n]+/);
}

/** The cells on the clipboard: a spreadsheet's, CSV, or a list of numbers. `null` for what belongs in one cell. */
export function pastedBlock(clipboard: string): Cells | null {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/^\s*\n|\n\s*$/g, '');
  if (text.includes('\t')) return parseCells(text, '\t');
  const lines = text.split('\n');
  const list = listIn(text.trim().replace(/\.$/, ''));
  if (listIn(lines[0].trim()).length >= LEAST_IN_LIST && list.every(isNumber)) return list.map((cell) => [cell]);
  if (lines.length < 2) return clipboard.includes('\n') ? [lines] : null;
  for (const delimiter of [';', ','] as const) {
    const rows = parseCells(text, delimiter);
    const isTable = rows[0].length > 1 && rows.every((row) => row.length === rows[0].length);
    // Under a header such as `life, h` the commas are decimal ones.
    if (isTable && (delimiter === ';' || !lines.slice(1).every(isNumber) || /^[^,\d]+,[^\s\d]{3}/.test(lines[0])))
      return rows;
  }
  return parseCells(text, '\t');
}

/** A sample that runs along a row, with its label before it and its statuses under it, is turned into columns. */
function upright(block: Cells, width: number): Cells {
  const [first, second = []] = block.map((row) => row.slice(1).filter((cell) => cell.trim() !== ''));
  const isSample = first.length >= Math.max(width, LEAST_IN_LIST - 1) && first.every(isNumber);
  const areStatuses = second.every((cell) => !isNumber(cell) || /^[01]$/.test(cell));
  if (block.length > 2 || !isSample || !areStatuses) return block;
  return block[0].map((_, column) => block.map((row) => row[column] ?? '')).filter((row) => row.some(Boolean));
}

/** Several rows pasted at the top left are a new table, so that no row or column of the old one stays unnoticed. */
export function withPaste(cells: Cells, row: number, column: number, pasted: Cells): Cells {
  const block = upright(pasted, widthOf(cells));
  if (row > 1 || column > 0 || block.length < 2) return withBlock(cells, row, column, block);
  const isHeader = !block[0].some(isNumber) && block.slice(1).some((cells) => cells.some(isNumber));
  if (isHeader) return block;
  return [cells[0].length > widthOf(block) ? cells[0].slice(0, widthOf(block)) : cells[0], ...block];
}
