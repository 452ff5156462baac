import { readTable as readOne } from '../tables/read-table.ts';
import { readTables as readSeveral } from '../tables/read-tables.ts';
import { withMessages } from './with-messages.ts';

export type { TableSchema } from '../tables/schema.ts';
export type { ReadOptions, Source } from '../tables/source.ts';
export type { Reading, Table } from '../tables/table.ts';

/** Reads a CSV, JSON or workbook file, or rows in memory, into the typed columns that a schema describes. */
export const readTable = withMessages(readOne);

/** Finds several tables among files and sheets, by name or by their columns, and reads those that are there. */
export const readTables = withMessages(readSeveral);
