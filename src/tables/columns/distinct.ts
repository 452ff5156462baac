import { type Cell, cellText, filledDown, type Grid } from '../grid.ts';

/** A column as its different cells, so that each is looked at once however many rows repeat it. */
export interface Distinct {
  readonly cells: readonly Cell[];
  readonly counts: readonly number[];
  /** For each row, the index of its cell. */
  readonly indexes: Uint32Array;
}

function countCells(grid: Grid, rows: Uint32Array, column: number): Distinct {
  const known = new Map<string | number | null, number>();
  const cells: Cell[] = [];
  const counts: number[] = [];
  const indexes = new Uint32Array(rows.length);
  let previous: Cell | undefined;
  for (let i = 0; i < rows.length; i++) {
    const cell = grid.cell(rows[i], column);
    const key = typeof cell === 'object' && cell !== null ? cellText(cell) : cell;
    let index = cell === previous ? indexes[i - 1] : known.get(key);
    previous = cell;
    if (index === undefined) {
      index = cells.push(cell) - 1;
      counts.push(0);
      known.set(key, index);
    }
    counts[index]++;
    indexes[i] = index;
  }
  return { cells, counts, indexes };
}

const DITTO = /^(?:ditto|same as above|то ?же|тот же|та же|[-–—]* ?(?:["«»“”〃]|''|\/\/|\|\|) ?[-–—]*)$/i;

const isDitto = (cell: Cell): boolean => typeof cell === 'string' && cell.length < 16 && DITTO.test(cell);

/** A ditto mark counts as the cell above it in the sheet, whether or not that row is among `rows`. */
export function distinctCells(grid: Grid, rows: Uint32Array, column: number): Distinct {
  const written = countCells(grid, rows, column);
  if (!written.cells.some(isDitto)) return written;
  const filled = Uint32Array.from({ length: grid.length }, (_, row) => row).filter(
    (row) => grid.cell(row, column) !== null,
  );
  const { cell } = filledDown(grid, filled, column, isDitto);
  return countCells(
    { ...grid, cell: (row) => (grid.cell(row, column) === null ? null : cell(row, column)) },
    rows,
    column,
  );
}

/** The value of each row, from the value of each different cell. */
export function spread<Value>({ indexes }: Distinct, values: readonly Value[]): Value[] {
  const spreadValues = new Array<Value>(indexes.length);
  for (let i = 0; i < indexes.length; i++) spreadValues[i] = values[indexes[i]];
  return spreadValues;
}
