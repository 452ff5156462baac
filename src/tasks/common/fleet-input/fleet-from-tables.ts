import { InputError } from '../../../base/input-error.ts';
import type { Unit } from '../../../base/unit.ts';
import { DAYS_PER_YEAR, HOUR } from '../../../base/wall-clock.ts';
import { type EventLog, STOP_LENGTH } from '../../../fleet/input/event-log.ts';
import { EMPTY_FLEET, type Fleet, type MachineRecord, type ReadingLog } from '../../../fleet/input/fleet.ts';
import { hoursIn } from '../../../fleet/observation/machine-clocks.ts';
import type { Reading, Table } from '../../../tables/table.ts';
import { calendarRecords, checkCalendar } from './calendar-schema.ts';
import { numberAt, recordsOf, textAt } from './cells.ts';
import { componentRecords } from './components-schema.ts';
import type { EVENTS_SCHEMA } from './events-schema.ts';
import { failureModeRecords } from './fmeca-schema.ts';
import type { MACHINES_SCHEMA } from './machines-schema.ts';
import { partRecords } from './parts-schema.ts';
import type { READINGS_SCHEMA } from './readings-schema.ts';
import type { FleetTables } from './schemas.ts';

const HOURS_A_YEAR = 24 * DAYS_PER_YEAR;

type EventsTable = Table<typeof EVENTS_SCHEMA>;
type MachinesTable = Table<typeof MACHINES_SCHEMA>;

function checkEvents(table: EventsTable): EventsTable {
  const { start, end, downtime } = table.columns;
  if (!start || !(end ?? downtime)) return table;
  return table.check((row) => {
    if (end && end.values[row] < start.values[row]) return { code: 'stop-ends-first', role: 'end' };
    const endless = downtime && downtime.values[row] > STOP_LENGTH.max;
    return endless ? { code: 'cell-out-of-range', range: STOP_LENGTH, role: 'downtime' } : null;
  });
}

function checkMachines(table: MachinesTable): MachinesTable {
  const { machine, commissioned, retired } = table.columns;
  const firstRows = new Map<string | null, number>();
  return table.check((row) => {
    const first = firstRows.get(machine.values[row]) ?? row;
    firstRows.set(machine.values[row], first);
    if (first !== row) return { code: 'machine-listed-twice', first: table.rowNumbers[first], role: 'machine' };
    const backwards = retired && commissioned && retired.values[row] < commissioned.values[row];
    return backwards ? { code: 'machine-retired-first', role: 'retired' } : null;
  });
}

function stopHours({ columns: { start, end, downtime }, length }: EventsTable): Float64Array {
  if (start && end) return end.values.map((moment, row) => (moment - start.values[row]) / HOUR);
  return downtime?.values ?? new Float64Array(length).fill(Number.NaN);
}

function eventLog(table: EventsTable): EventLog {
  const { columns } = table;
  const { start, time, kind, failures } = columns;
  const classes = [columns.failureClass, columns.onset, columns.persistence, columns.visibility, columns.dependence];
  return {
    basis: start ? 'dated' : failures && !kind ? 'totals' : 'ages',
    length: table.length,
    rows: table.rowNumbers,
    machine: columns.machine.values as readonly string[],
    kind: (kind?.values as EventLog['kind'] | undefined) ?? new Array(table.length).fill('failure'),
    at: (start ?? time)?.values ?? new Float64Array(0),
    hours: stopHours(table),
    count: (failures ?? columns.count)?.values,
    meter: start && columns.meter?.values,
    cost: columns.cost?.values,
    labour: columns.labour?.values,
    id: columns.id?.values,
    component: columns.component?.values,
    mode: columns.mode?.values,
    cause: columns.cause?.values,
    description: columns.description?.values,
    allTakenAsFailures: !kind && !failures,
    classes: classes.flatMap((column) => (column ? [column.values] : [])),
  };
}

function inYears(amount: number | null, unit: Unit): number | null {
  return amount && (amount * (hoursIn(unit) ?? HOURS_A_YEAR)) / HOURS_A_YEAR;
}

function machineRecords(table: MachinesTable): MachineRecord[] {
  const { columns } = table;
  return recordsOf(table, (row) => ({
    machine: columns.machine.values[row] ?? '',
    model: textAt(columns.model, row),
    commissioned: numberAt(columns.commissioned, row),
    retired: numberAt(columns.retired, row),
    price: numberAt(columns.price, row),
    assignedLife: numberAt(columns.assignedLife, row),
    serviceLife: inYears(numberAt(columns.serviceLife, row), columns.serviceLife?.unit ?? null),
  }));
}

/** The register, with the model that the log gives for any machine that lacks one there. */
function withLoggedModels(
  records: readonly MachineRecord[],
  events: EventsTable | undefined,
): readonly MachineRecord[] {
  const models = events?.columns.model?.values;
  if (!events || !models) return records;
  const register = new Map(records.map((record) => [record.machine, record]));
  const blank = { commissioned: null, retired: null, price: null, assignedLife: null, serviceLife: null };
  events.columns.machine.values.forEach((machine, row) => {
    if (machine === null || models[row] === null || register.get(machine)?.model) return;
    register.set(machine, { ...blank, ...register.get(machine), machine, model: models[row] });
  });
  return [...register.values()];
}

function readingColumns({ columns, length, rowNumbers }: Table<typeof READINGS_SCHEMA>): ReadingLog {
  return {
    length,
    rows: rowNumbers,
    machine: columns.machine.values as readonly string[],
    at: columns.at.values,
    meter: columns.meter?.values,
    component: columns.component?.values,
    parameter: columns.parameter?.values,
    value: columns.value?.values,
  };
}

function operatingUnit({ events, readings }: FleetTables): Unit {
  if (events && !events.columns.start) return events.columns.time?.unit ?? null;
  const [logged, read] = [events?.columns.meter?.unit ?? null, readings?.columns.meter?.unit ?? null];
  if (logged && read && logged !== read) throw new InputError({ code: 'meter-units-differ', logged, read });
  return read ?? logged;
}

export interface FleetInput {
  readonly fleet: Fleet;
  /** The tables after their checks, for columns that the fleet does not carry. */
  readonly tables: FleetTables;
  readonly input: readonly Reading[];
}

/** Checks the rules that span columns, and makes the fleet. */
export function fleetFromTables(read: FleetTables): FleetInput {
  const events = read.events && checkEvents(read.events);
  const machines = read.machines && checkMachines(read.machines);
  const calendar = read.calendar && checkCalendar(read.calendar);
  const tables = { ...read, events, machines, calendar };
  const fleet: Fleet = {
    events: events ? eventLog(events) : EMPTY_FLEET.events,
    machines: withLoggedModels(machines ? machineRecords(machines) : [], events),
    readings: read.readings ? readingColumns(read.readings) : EMPTY_FLEET.readings,
    components: read.components ? componentRecords(read.components) : [],
    fmeca: read.fmeca ? failureModeRecords(read.fmeca) : [],
    calendar: calendar ? calendarRecords(calendar) : [],
    parts: read.parts ? partRecords(read.parts) : [],
    unit: operatingUnit(tables),
  };
  return { fleet, tables, input: Object.values(tables).flatMap((table) => (table ? [table.reading] : [])) };
}
