import type { Content } from '../cells/content.ts';
import type { Cell } from '../grid.ts';
import type { Wording } from './wording.ts';

/** A column whose value is completed by the cells of others. */
export interface Split {
  readonly others: readonly number[];
  join(own: Cell, others: readonly Cell[]): Cell;
}

export interface Heading {
  /** The column of the grid. */
  readonly index: number;
  /** The header as written, or the column's number from 1 where it has none. */
  readonly text: string;
  /** More than one under a two-row header: both rows together, and the lower alone. */
  readonly wordings: readonly Wording[];
  /** The cells of the table's sampled rows, with `null` for a missing one. */
  readonly cells: readonly Cell[];
  /** A few of those that are not missing. */
  readonly sample: readonly Cell[];
  readonly content: Content;
  readonly split?: Split;
}

/** The column is not in the sheet: the reader gives all rows one value. */
export function isSupplied({ cells, wordings, split }: Heading): boolean {
  return split !== undefined && cells.length + wordings.length === 0;
}
