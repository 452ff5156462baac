import type { Cell, Grid } from '../../tables/grid.ts';
import { type StoredFile, storedFile } from '../state/project.ts';

export type Values = Readonly<Record<number, string | number | null>>;

/** Rows and columns count from 0, as the sheet is written. */
export interface RowChange {
  readonly row: number;
  /** The row is emptied before it gets the cells. An empty row is passed over, and the others keep their numbers. */
  readonly cleared?: boolean;
  readonly cells?: Values;
}

/** One change to one sheet of a file. The file's own bytes stay as they are. */
export interface Correction {
  readonly at: string;
  readonly action: 'correct' | 'remove' | 'import' | 'draft';
  readonly sheet: string | null;
  /** Changes that alter no figure, made first so that rows no longer depend on their neighbours. */
  readonly groundwork?: readonly RowChange[];
  readonly rows: readonly RowChange[];
}

/** They are kept as one JSON object a line, so that a new one is added without reading the others. */
export async function correctionsOf({ corrections }: StoredFile): Promise<Correction[]> {
  const lines = ((await corrections?.blob.text()) ?? '').split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

function keeping(file: StoredFile, earlier: Blob | undefined, corrections: readonly Correction[]): StoredFile {
  const lines = new Blob([earlier ?? '', ...corrections.map((correction) => `${JSON.stringify(correction)}\n`)]);
  return { ...file, corrections: lines.size > 0 ? storedFile('corrections.jsonl', lines) : undefined };
}

export function withCorrection(file: StoredFile, ...corrections: readonly Correction[]): StoredFile {
  return keeping(file, file.corrections?.blob, corrections);
}

export function withCorrections(file: StoredFile, corrections: readonly Correction[]): StoredFile {
  return keeping(file, undefined, corrections);
}

/** The sheet as it reads after the changes. A text that was cut short gets no rows beyond its end. */
export function changedGrid(grid: Grid, changes: readonly RowChange[], isCut = false): Grid {
  if (changes.length === 0) return grid;
  const changed = new Map<number, { cleared: boolean; cells: (Cell | undefined)[] }>();
  let { length } = grid;
  for (const { row, cleared = false, cells = {} } of changes) {
    const own = (!cleared && changed.get(row)) || { cleared: cleared || row >= grid.length, cells: [] };
    for (const [column, value] of Object.entries(cells)) own.cells[Number(column)] = value;
    changed.set(row, own);
    if (!isCut) length = Math.max(length, row + 1);
  }
  const isWritten = (row: number): boolean => row < grid.length && !changed.get(row)?.cleared;
  return {
    ...grid,
    length,
    width: (row) => Math.max(isWritten(row) ? grid.width(row) : 0, changed.get(row)?.cells.length ?? 0),
    cell(row, column) {
      const value = changed.get(row)?.cells[column];
      if (value !== undefined) return value;
      return isWritten(row) ? grid.cell(row, column) : null;
    },
    ...(grid.repeats && {
      repeats: (row, column) =>
        isWritten(row) && changed.get(row)?.cells[column] === undefined && grid.repeats?.(row, column) === true,
    }),
  };
}

export function correctedGrid(grid: Grid, corrections: readonly Correction[], isCut = false): Grid {
  const own = corrections.filter(({ sheet }) => sheet === grid.sheet);
  return changedGrid(
    grid,
    own.flatMap(({ groundwork = [], rows }) => [...groundwork, ...rows]),
    isCut,
  );
}
