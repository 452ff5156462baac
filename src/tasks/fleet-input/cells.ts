import { finiteOrNull } from '../../base/estimate.ts';
import type { NumberColumn, TextColumn } from '../../tables/table.ts';

/** A cell's number, or `null` when the cell or its whole column is missing. */
export function numberAt(column: NumberColumn | undefined, row: number): number | null {
  return finiteOrNull(column?.values[row]);
}

export function textAt<Value extends string>(column: TextColumn<Value> | undefined, row: number): Value | null {
  return column?.values[row] ?? null;
}

export function recordsOf<Row>(table: { readonly length: number }, record: (row: number) => Row): Row[] {
  return Array.from({ length: table.length }, (_, row) => record(row));
}
