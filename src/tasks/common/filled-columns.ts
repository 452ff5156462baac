import type { TableBlock, TableColumn, Value } from '../../report/document.ts';

/** A column of a table, with the cell that it shows for an item. */
export type ItemColumn<Item> = TableColumn & { readonly of: (item: Item) => Value; readonly keep?: boolean };

/** A table's columns and rows, without the columns in which every cell is empty, unless they are to be kept. */
export function filledColumns<Item>(
  items: readonly Item[],
  all: readonly ItemColumn<Item>[],
): Pick<TableBlock, 'columns' | 'rows'> {
  const shown = all.filter(
    ({ of, keep }) => keep || items.length === 0 || items.some((item) => (of(item) ?? '') !== ''),
  );
  return {
    columns: shown.map(({ of, keep, ...column }) => column),
    rows: items.map((item) => shown.map(({ of }) => of(item))),
  };
}
