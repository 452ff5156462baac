import { readTable } from '../../tables/read-table.ts';
import { readTables } from '../../tables/read-tables.ts';
import type { ColumnSchema, TableSchema } from '../../tables/schema.ts';
import type { ReadOptions, Source } from '../../tables/source.ts';
import type { Reading, Table } from '../../tables/table.ts';
import { checkWorksheet, fleetFromTables } from '../../tasks/common/fleet-input/fleet-from-tables.ts';
import { FLEET_TABLES, type FleetTableName, type FleetTables } from '../../tasks/common/fleet-input/schemas.ts';
import { type Batch, TABLE_NAMES } from '../store/row.ts';
import { batchOf, KEPT } from './batch.ts';

export interface IntakeRequest {
  readonly sources: readonly Source[];
  /** The table that the one source is for. Without it, the sources are a whole fleet. */
  readonly table?: FleetTableName;
  readonly reading: ReadOptions;
}

export interface Intake {
  readonly batches: readonly Batch[];
  readonly input: readonly Reading[];
}

type Schemas = Readonly<Record<string, TableSchema>>;

function withUnused(schema: TableSchema, headers: readonly string[] = []): TableSchema {
  const kept = headers.map((header): [string, ColumnSchema] => [KEPT + header, { type: 'text', header }]);
  return { ...schema, columns: { ...schema.columns, ...Object.fromEntries(kept) } };
}

/** Reads and checks files or rows by the same rules as every command, and keeps the columns that none uses. */
export async function takeIn({ sources, table, reading }: IntakeRequest): Promise<Intake> {
  const names = table ? [table] : TABLE_NAMES;
  const read = async (schemas: Schemas): Promise<Readonly<Record<string, Table | undefined>>> =>
    table ? { [table]: await readTable(sources[0], schemas[table], reading) } : readTables(sources, schemas, reading);
  const checked = (tables: unknown): ReturnType<typeof fleetFromTables> => fleetFromTables(tables as FleetTables);

  const first = await read(Object.fromEntries(names.map((name) => [name, FLEET_TABLES[name]])));
  const used = checked(first);
  checkWorksheet(used);
  const unused = (name: string): readonly string[] | undefined => first[name]?.reading.unused;
  const { tables, fleet } = names.some((name) => unused(name)?.length)
    ? checked(await read(Object.fromEntries(names.map((name) => [name, withUnused(FLEET_TABLES[name], unused(name))]))))
    : used;
  const sent = sources.find((source) => 'rows' in source);
  return {
    batches: names.flatMap((name) =>
      tables[name] ? batchOf(name, tables[name] as unknown as Table, fleet, sent) : [],
    ),
    input: used.input,
  };
}
