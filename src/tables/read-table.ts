import { readTables } from './read-tables.ts';
import type { TableSchema } from './schema.ts';
import type { ReadOptions, Source } from './source.ts';
import type { Table } from './table.ts';

/** Reads one table of at least one row. In a workbook it finds the sheet by name or by its columns. */
export async function readTable<const Schema extends TableSchema>(
  source: Source,
  schema: Schema,
  options: ReadOptions = {},
): Promise<Table<Schema>> {
  const { table } = await readTables([source], { table: schema }, options);
  // With one schema, readTables returns its table or refuses.
  return table as Table<Schema>;
}
