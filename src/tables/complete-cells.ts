import { cellText, filledDown, type Grid } from './grid.ts';
import type { Binding } from './headers/binding.ts';
import type { Remarks } from './remarks.ts';

/** The empty cells of a column in which each name stands once, above the rest of its rows; 0 in any other column. */
function blanksBelowNames(grid: Grid, rows: Uint32Array, column: number): number {
  const names = new Set<string>();
  for (const row of rows) {
    const name = cellText(grid.cell(row, column));
    if (name === '' ? names.size === 0 : names.has(name)) return 0;
    if (name !== '') names.add(name);
  }
  return rows.length > 2 && rows.length >= 2 * names.size ? rows.length - names.size : 0;
}

function completed(grid: Grid, rows: Uint32Array, { column, heading }: Binding, remarks: Remarks): Grid {
  const { index, split, text } = heading;
  if (split) {
    const others = (row: number): ReturnType<Grid['cell']>[] => split.others.map((other) => grid.cell(row, other));
    return {
      ...grid,
      cell: (row, at) => (at === index ? split.join(grid.cell(row, at), others(row)) : grid.cell(row, at)),
    };
  }
  const count = column.fillDown === 'groups' ? blanksBelowNames(grid, rows, index) : 0;
  if (count > 0) remarks.notes.push({ code: 'names-filled-down', header: text, count });
  return count > 0 || column.fillDown === true ? filledDown(grid, rows, index) : grid;
}

/** The grid in which each cell that is read holds its whole value, though part of it was written above or beside. */
export function withCompleteCells(grid: Grid, rows: Uint32Array, bindings: readonly Binding[], remarks: Remarks): Grid {
  return bindings.reduce((partial, binding) => completed(partial, rows, binding, remarks), grid);
}
