import { UNITS } from '../../base/unit.ts';
import { DAY, isoDate, isoDateTime } from '../../base/wall-clock.ts';
import { readTable } from '../../tables/read-table.ts';
import { readTables } from '../../tables/read-tables.ts';
import type { ColumnSchema, TableSchema } from '../../tables/schema.ts';
import type { ReadOptions, Source } from '../../tables/source.ts';
import type { NumberColumn, Reading, Table, TextColumn } from '../../tables/table.ts';
import { fleetFromTables } from '../../tasks/fleet-input/fleet-from-tables.ts';
import { FLEET_TABLES, type FleetTableName, type FleetTables } from '../../tasks/fleet-input/schemas.ts';
import { type Batch, type Row, TABLE_NAMES, unitKey } from '../store/row.ts';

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
type AnyColumn = NumberColumn | TextColumn;

/** Starts the role under which a column that no command uses is read all the same. */
const KEPT = 'kept:';
/** Their units differ from row to row, or change no figure. */
const FREE_UNITS = ['value', 'limit', 'labour'];

/** In rows from a program, some stops may have an end and others a downtime. */
function schemaFor(table: FleetTableName, sources: readonly Source[]): TableSchema {
  if (table !== 'events' || sources.some((source) => 'bytes' in source)) return FLEET_TABLES[table];
  const { columns } = FLEET_TABLES.events;
  return { ...FLEET_TABLES.events, columns: { ...columns, downtime: { ...columns.downtime, yieldsTo: [] } } };
}

function withUnused(schema: TableSchema, headers: readonly string[] = []): TableSchema {
  const kept = headers.map((header): [string, ColumnSchema] => [KEPT + header, { type: 'text', header }]);
  return { ...schema, columns: { ...schema.columns, ...Object.fromEntries(kept) } };
}

function cellOf(value: number | string | null, schema: ColumnSchema | undefined): Row[string] | null {
  if (typeof value !== 'number') return value;
  if (Number.isNaN(value)) return null;
  if (schema?.type !== 'date') return value;
  return value % DAY === 0 ? isoDate(value) : isoDateTime(value);
}

function batchOf(name: FleetTableName, table: Table): Batch {
  const roles: TableSchema['columns'] = FLEET_TABLES[name].columns;
  const columns = (Object.entries(table.columns) as [string, AnyColumn | undefined][]).flatMap(([role, column]) => {
    const header = role.startsWith(KEPT) ? role.slice(KEPT.length) : null;
    if (!column || header === 'rowId') return [];
    // An unused column that is headed like a role must not be taken for it later.
    const key = header === null ? role : Object.hasOwn(roles, header) ? `${header} (unused)` : header;
    return { key, column, schema: header === null ? roles[role] : undefined };
  });
  const has = (role: string): boolean => columns.some(({ key }) => key === role);
  const basis = has('start') ? 'dated' : has('failures') && !has('kind') ? 'totals' : 'ages';
  const implied = name === 'events' && basis !== 'totals' && !has('kind') ? [['kind', 'failure']] : [];

  const rows = Array.from({ length: table.length }, (_, index): Row => {
    const cells = columns.map(({ key, column, schema }) => [key, cellOf(column.values[index], schema)]);
    return Object.fromEntries([...cells.filter(([, value]) => value !== null), ...implied]);
  });
  const units = columns.flatMap(({ key, column, schema }) => {
    if (schema?.type !== 'number' || FREE_UNITS.includes(key) || !('unit' in column)) return [];
    const unit = key === 'meter' || key === 'time' ? (column.unit ?? '') : UNITS.find((known) => known === column.unit);
    return unit === undefined ? [] : [[unitKey(name, key), unit]];
  });
  return { table: name, rows, units: Object.fromEntries(name === 'events' ? [...units, ['events', basis]] : units) };
}

/** Reads and checks files or rows by the same rules as every command, and keeps the columns that none uses. */
export async function takeIn({ sources, table, reading }: IntakeRequest): Promise<Intake> {
  const names = table ? [table] : TABLE_NAMES;
  const read = async (schemas: Schemas): Promise<Readonly<Record<string, Table | undefined>>> =>
    table ? { [table]: await readTable(sources[0], schemas[table], reading) } : readTables(sources, schemas, reading);
  const checked = (tables: unknown): ReturnType<typeof fleetFromTables> => fleetFromTables(tables as FleetTables);

  const first = await read(Object.fromEntries(names.map((name) => [name, schemaFor(name, sources)])));
  const { input, tables: used } = checked(first);
  const unused = (name: string): readonly string[] | undefined => first[name]?.reading.unused;
  const tables = names.some((name) => unused(name)?.length)
    ? checked(
        await read(Object.fromEntries(names.map((name) => [name, withUnused(schemaFor(name, sources), unused(name))]))),
      ).tables
    : used;
  return {
    batches: names.flatMap((name) => (tables[name] ? batchOf(name, tables[name] as unknown as Table) : [])),
    input,
  };
}
