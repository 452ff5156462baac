import type { TableSchema } from '../../tables/schema.ts';
import type { ColumnSource } from '../../tables/source.ts';
import { STILL_DOWN } from '../../tasks/common/fleet-input/log/side-columns.ts';
import { FLEET_TABLES, type FleetTableName } from '../../tasks/common/fleet-input/schemas.ts';
import type { Queries } from '../database/database.ts';
import { marksOf } from '../store/marks.ts';
import { readProperty } from '../store/properties.ts';
import { type ChangedRecord, hasRows, recordsAfter } from '../store/records.ts';
import { columnChoices, columnsOf, headerOf, type Row, TABLE_NAMES, type Units } from '../store/row.ts';
import { lastOldRevision } from '../store/stored-rows.ts';
import { type HeldReading, ReadingWatch } from './held-readings.ts';

const PAGE = 10_000;

type Cell = Row[string] | null;

const BOOKABLE = ['service', 'replacement', 'overhaul', 'defect'];

/** One table by columns, which are read several times faster than rows. */
class ColumnTable {
  private ids: number[] = [];
  private readonly columns = new Map<string, Cell[]>();
  /** Where each row in use stands in the columns. */
  private places = new Map<number, number>();
  private tidy = true;
  /** One copy of each name, for all the rows that have it. */
  private readonly names = new Map<Cell, Cell>();

  private readonly watch: ReadingWatch | null;

  constructor(
    private readonly name: FleetTableName,
    private readonly units: Units,
  ) {
    this.watch = name === 'readings' ? new ReadingWatch(units.meter || null) : null;
  }

  /** `isOld` says that version 1 stored the row, and has been using it. */
  apply(record: ChangedRecord, isOld: boolean): void {
    const { id, data, removed } = record;
    const { booked, confirmed, state } = marksOf(record);
    if (removed || booked) {
      const place = this.places.get(id);
      if (place === undefined) return;
      this.watch?.note(place, null, false);
      this.places.delete(id);
      this.tidy = false;
      return;
    }
    const place = this.places.get(id) ?? this.append(id);
    for (const cells of this.columns.values()) cells[place] = null;
    const row: Row = state ? { ...JSON.parse(data), [STILL_DOWN]: STILL_DOWN } : JSON.parse(data);
    const roles = columnsOf(this.name);
    for (const column in row) {
      const cells = this.columns.get(column) ?? this.addColumn(column);
      cells[place] = roles[column]?.type === 'name' ? this.shared(row[column]) : row[column];
    }
    this.watch?.note(place, row, isOld || confirmed === true);
  }

  /** The readings that are implausible beside their neighbours, unless the log explains them. */
  held(events: ColumnTable): { place: number; reading: HeldReading }[] {
    for (const table of [this, events]) if (!table.tidy) table.tidyUp();
    const cellsOf = (table: ColumnTable) => (role: string) => table.columns.get(role) ?? [];
    return this.watch?.held(cellsOf(this), this.ids, cellsOf(events)) ?? [];
  }

  /** The rows in the order of arrival, each numbered by its id, so that a warning names the row to correct. */
  input(events: ColumnTable): { source: ColumnSource; column: string[] } | null {
    if (this.places.size === 0) return null;
    if (!this.tidy) this.tidyUp();
    const { name, units } = this;
    const { columns: roles, oneOf = [] }: TableSchema = FLEET_TABLES[name];
    const shown = new Map([...this.columns].filter(([, cells]) => cells.some((cell) => cell !== null)));
    // A column that the table must have may still be empty, as `component` is for the services of a whole machine.
    for (const need of [...oneOf, ...Object.keys(roles).flatMap((role) => (roles[role].required ? [[role]] : []))])
      if (!need.some((role) => shown.has(role))) shown.set(need[0], this.addColumn(need[0]));
    for (const { place, reading } of this.watch ? this.held(events) : []) {
      const role = reading.reason === 'outlier' ? 'value' : 'meter';
      const [own, cells] = [this.columns.get(role), shown.get(role) ?? []];
      shown.set(role, Object.assign(cells === own ? [...cells] : cells, { [place]: null }));
    }
    // An unused column that is headed like a role with its unit must not take the place of that role.
    for (const role of Object.keys(roles))
      if (headerOf(name, role, units) !== role) shown.delete(headerOf(name, role, units));
    const columns = Object.fromEntries([...shown].map(([column, cells]) => [headerOf(name, column, units), cells]));
    return {
      source: { name, columns, rowNumbers: this.ids },
      column: columnChoices(name, Object.keys(columns), units),
    };
  }

  private append(id: number): number {
    this.tidy &&= id > (this.ids.at(-1) ?? 0);
    this.places.set(id, this.ids.length);
    return this.ids.push(id) - 1;
  }

  private addColumn(column: string): Cell[] {
    const cells = this.ids.map((): Cell => null);
    this.columns.set(column, cells);
    return cells;
  }

  private shared(name: Cell): Cell {
    if (!this.names.has(name)) this.names.set(name, name);
    return this.names.get(name) ?? name;
  }

  /** Drops the removed rows, and puts the others in order. */
  private tidyUp(): void {
    const order = [...this.places.values()].sort((left, right) => this.ids[left] - this.ids[right]);
    for (const [column, cells] of this.columns)
      this.columns.set(
        column,
        order.map((place) => cells[place]),
      );
    this.ids = order.map((place) => this.ids[place]);
    this.places = new Map();
    for (const [place, id] of this.ids.entries()) this.places.set(id, place);
    this.tidy = true;
    const trusted = this.watch?.clear();
    const [machines, moments] = ['machine', 'at'].map((role) => this.columns.get(role) ?? []);
    if (trusted)
      order.forEach(
        (was, place) =>
          void this.watch?.note(place, { machine: machines[place] ?? '', at: moments[place] ?? '' }, trusted[was]),
      );
  }
}

/** A booked order is no history, but the plan must do it. Any other event is absent from the backlog. */
function asBacklog(event: ChangedRecord): ChangedRecord {
  const order: Row | null = marksOf(event).booked && !event.removed ? JSON.parse(event.data) : null;
  if (!order?.start || !BOOKABLE.includes(String(order.kind))) return { ...event, removed: 1, marks: null };
  const { machine, component, kind, description, mode, start, labour, downtime, cost, id } = order;
  const amounts = {
    labour: labour || undefined,
    duration: downtime || undefined,
    cost: Number(cost) > 0 ? cost : undefined,
  };
  const row = { machine, component, kind, task: description ?? mode, date: start, id, ...amounts };
  return { ...event, data: JSON.stringify(row), marks: null };
}

/** The fleet in memory, kept up to date from the changed records, so that a new reading costs no reload. */
export class Replica {
  private readonly tables: Readonly<Record<string, ColumnTable>>;

  /** `lastOld` is the last revision that version 1 wrote. */
  constructor(
    units: Units,
    private readonly lastOld = 0,
  ) {
    this.tables = Object.fromEntries(TABLE_NAMES.map((name) => [name, new ColumnTable(name, units)]));
  }

  apply(records: readonly ChangedRecord[]): void {
    for (const record of records) {
      this.tables[record.collection]?.apply(record, record.revision <= this.lastOld);
      if (record.collection === 'events') this.tables.backlog.apply(asBacklog(record), false);
    }
  }

  heldReadings(): HeldReading[] {
    const held = this.tables.readings.held(this.tables.events);
    return held.map(({ reading }) => reading).sort((left, right) => left.rowId - right.rowId);
  }

  /** The tables that have rows, and the `column` option that leaves the reader nothing to guess. */
  input(): { sources: ColumnSource[]; column: string[] } {
    const tables = Object.values(this.tables).flatMap((table) => table.input(this.tables.events) ?? []);
    return { sources: tables.map(({ source }) => source), column: tables.flatMap(({ column }) => column) };
  }
}

/** The held readings, for a command that has no replica of its own. */
export async function heldIn(queries: Queries): Promise<HeldReading[]> {
  if (!(await hasRows(queries, 'readings'))) return [];
  const replica = new Replica(await readProperty(queries, 'units'), await lastOldRevision(queries));
  for (let position = { revision: 0, id: 0 }; ; ) {
    const records = await recordsAfter(queries, position, PAGE);
    if (records.length === 0) return replica.heldReadings();
    replica.apply(records);
    position = records[records.length - 1];
  }
}
