import type { Cells } from '../state/project.ts';

/** A longer table stays a file: the grid makes an input of every cell. */
export const MOST_GRID_ROWS = 500;

const NUMBER = /^[-−+]?\d[\d\s.,]*\+?$/;

/** Cells from a spreadsheet's clipboard or an example's CSV. A quoted cell may hold the delimiter or a line break. */
export function parseCells(text: string, delimiter: '\t' | ','): string[][] {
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

/** Several rows pasted at the top left are a new table, so that no row of the old one stays below them unnoticed. */
export function withPaste(cells: Cells, row: number, column: number, block: Cells): Cells {
  if (row > 1 || column > 0 || block.length < 2) return withBlock(cells, row, column, block);
  const isHeader = !block[0].some((cell) => NUMBER.test(cell)) && block[1].some((cell) => NUMBER.test(cell));
  return isHeader ? block : [cells[0], ...block];
}
