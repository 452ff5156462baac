import { InputError } from '../../../base/input-error.ts';
import type { Unit } from '../../../base/unit.ts';
import { DAYS_PER_YEAR } from '../../../base/wall-clock.ts';
import { buildFleet } from '../../../fleet/input/build-fleet.ts';
import type { EventColumns } from '../../../fleet/input/build-log.ts';
import type { Fleet, MachineRecord, ReadingLog } from '../../../fleet/input/fleet.ts';
import { hoursIn } from '../../../fleet/observation/machine-clocks.ts';
import { rankFailureModes } from '../../../maintenance/fmeca/fmeca.ts';
import type { Reading, Table } from '../../../tables/table.ts';
import { stems } from '../../../tables/word-lists.ts';
import { backlogRecords } from './backlog-schema.ts';
import { calendarRecords, checkCalendar } from './calendar-schema.ts';
import { numberAt, recordsOf, textAt } from './cells.ts';
import { componentRecords } from './components-schema.ts';
import { failureModeRecords } from './fmeca-schema.ts';
import { closedOrders, locationsOf, reportedFailures } from './log/side-columns.ts';
import { type WholeLog, wholeLog } from './log/whole-log.ts';
import type { MACHINES_SCHEMA } from './machines-schema.ts';
import { partRecords } from './parts-schema.ts';
import type { READINGS_SCHEMA } from './readings-schema.ts';
import type { FleetTables } from './schemas.ts';
import { checkUsage, usageRecords } from './usage-schema.ts';
import { checkWindows, windowRecords } from './windows-schema.ts';

const HOURS_A_YEAR = 24 * DAYS_PER_YEAR;

const MONEY_MULTIPLES = [
  [stems('тыс*, ^т р*, thousand*, ^k$, ^k (?:usd|eur|gbp|rub), 1000, 000'), 1e3],
  [stems('млн*, миллион*, million*, mln'), 1e6],
  [stems('млрд*, миллиард*, billion*, bn'), 1e9],
] as const;

type Money = { readonly unit: Unit; readonly values: Float64Array };

type MachinesTable = Table<typeof MACHINES_SCHEMA>;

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

/** Prices are set against the costs of the log, so they take the same multiple: millions beside thousands. */
function pricesLike(costs: Money | undefined, prices: Money): Float64Array {
  const multipleOf = (unit: Unit): number => MONEY_MULTIPLES.find(([isNamed]) => isNamed(unit ?? ''))?.[1] ?? 1;
  const factor = costs?.unit && prices.unit ? multipleOf(prices.unit) / multipleOf(costs.unit) : 1;
  return prices.values.map((price) => price * factor);
}

function eventColumns({ table, recorded }: WholeLog): EventColumns {
  const values = Object.entries(table.columns).map(([role, column]) => [role, column?.values]);
  return {
    ...Object.fromEntries(values),
    ...(table.columns.price && { price: pricesLike(table.columns.cost, table.columns.price) }),
    rows: table.rowNumbers,
    recorded,
    locations: locationsOf(table),
    closed: closedOrders(table, table.columns.end),
    reported: reportedFailures(table),
  };
}

function inYears(amount: number | null, unit: Unit): number | null {
  return amount && (amount * (hoursIn(unit) ?? HOURS_A_YEAR)) / HOURS_A_YEAR;
}

function machineRecords(table: MachinesTable, costs: Money | undefined): MachineRecord[] {
  const { columns } = table;
  const price = columns.price && { ...columns.price, values: pricesLike(costs, columns.price) };
  return recordsOf(table, (row) => ({
    machine: columns.machine.values[row] ?? '',
    model: textAt(columns.model, row),
    commissioned: numberAt(columns.commissioned, row),
    retired: numberAt(columns.retired, row),
    price: numberAt(price, row),
    assignedLife: numberAt(columns.assignedLife, row),
    serviceLife: inYears(numberAt(columns.serviceLife, row), columns.serviceLife?.unit ?? null),
  }));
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
  if (events && (!events.columns.start || (events.columns.time && !events.columns.kind)))
    return events.columns.time?.unit ?? null;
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
  const log = read.events && wholeLog(read.events);
  const events = log?.table;
  const machines = read.machines && checkMachines(read.machines);
  const calendar = read.calendar && checkCalendar(read.calendar);
  const usage = read.usage && checkUsage(read.usage);
  const windows = read.windows && checkWindows(read.windows);
  const tables = { ...read, usage, windows, events, machines, calendar };
  const fleet = buildFleet({
    events: log && eventColumns(log),
    machines: machines && machineRecords(machines, events?.columns.cost),
    readings: read.readings && readingColumns(read.readings),
    components: read.components && componentRecords(read.components),
    fmeca: read.fmeca && failureModeRecords(read.fmeca),
    calendar: calendar && calendarRecords(calendar),
    parts: read.parts && partRecords(read.parts),
    usage: usage && usageRecords(usage),
    windows: windows && windowRecords(windows),
    backlog: [...(read.backlog ? backlogRecords(read.backlog) : []), ...(log?.unfinished ?? [])],
    unit: operatingUnit(tables),
  });
  const input = Object.values(tables).flatMap((table) =>
    table === events ? (log?.readings ?? []) : (table?.reading ?? []),
  );
  return { fleet, tables, input };
}

/** Refuses failure modes that would stop every plan, whichever way their severity categories run. */
export function checkWorksheet({ fleet, tables }: FleetInput): void {
  if (tables.fmeca) rankFailureModes(fleet.fmeca, { severityOrder: 'i-worst' });
}
