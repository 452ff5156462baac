import { DAY, HOUR, startOfDay } from '../../../../base/wall-clock.ts';
import type { BacklogRecord } from '../../../../fleet/input/backlog.ts';
import { periodsOf } from '../../../../fleet/input/build-log.ts';
import { type EventLog, NO_MACHINE, STOP_LENGTH } from '../../../../fleet/input/event-log.ts';
import { joinOrderLines } from '../../../../fleet/input/order-lines.ts';
import { inHours } from '../../../../tables/cells/units.ts';
import { stackTables } from '../../../../tables/stack-tables.ts';
import type { NumberColumn, Reading, Table } from '../../../../tables/table.ts';
import type { Amendment, ReadTable } from '../../../../tables/typed-table.ts';
import type { EVENTS_SCHEMA } from '../events-schema.ts';
import { KIND_STEMS, STATUS_STEMS } from '../vocabulary.ts';
import { stopsOfPairedRows } from './paired-rows.ts';
import { STILL_DOWN, statusColumn, withStatus } from './side-columns.ts';
import { withBackwardEnds, withLostStarts, withoutTaintedDowntime } from './slips.ts';
import { unfinishedOrders } from './unfinished.ts';
import { withWindows } from './windows.ts';

type EventsTable = Table<typeof EVENTS_SCHEMA>;
type Columns = EventsTable['columns'];
type Span = NonNullable<EventLog['recorded']>;

/** A log of any layout, from one sheet or several, with one row for each event or total. */
export interface WholeLog {
  readonly table: EventsTable;
  readonly readings: readonly Reading[];
  /** The period that the records cover, where it is not that of the events. */
  readonly recorded: Span | undefined;
  readonly unfinished: readonly BacklogRecord[];
}

const columnsOf = (table: Table): Columns => table.columns as Columns;

function checked(table: ReadTable): ReadTable {
  const { start, end, downtime } = columnsOf(table);
  if (!(end ?? (start && downtime))) return table;
  return table.check((row) => {
    if (end && !start && Number.isNaN(end.values[row])) return { code: 'cell-missing', role: 'end' };
    if (end && start && end.values[row] < start.values[row]) return { code: 'stop-ends-first', role: 'end' };
    const endless = downtime && downtime.values[row] > STOP_LENGTH.max;
    return endless ? { code: 'cell-out-of-range', range: STOP_LENGTH, role: 'downtime' } : null;
  });
}

function withMachines({ machine }: Columns): Amendment | null {
  if (!machine.values.includes(null)) return null;
  return { columns: { machine: { ...machine, values: machine.values.map((name) => name ?? NO_MACHINE) } } };
}

function withStart({ start, end, time, downtime }: Columns): Amendment | null {
  if (start || time || !end) return null;
  const values = end.values.map((moment, row) => moment - (downtime?.values[row] || 0) * HOUR);
  return {
    columns: { start: { ...end, values }, end: undefined },
    notes: [{ code: 'start-from-end', header: end.header, withDowntime: downtime !== undefined }],
  };
}

function withPlannedMark({ kind, plannedMark }: Columns): Amendment | null {
  if (!plannedMark) return null;
  const values = plannedMark.values.map((mark, row) => {
    const own = kind?.values[row] ?? 'failure';
    return own === 'failure' && mark === 'yes' ? 'service' : own;
  });
  return { columns: { kind: { header: (kind ?? plannedMark).header, values }, plannedMark: undefined } };
}

/**
 * An end that has a date alone may be that of the day on which the stop began. Among ends with times its length is
 * unknown; among bare dates it is under a day, as where the starts are bare too.
 */
function withSameDayEnds({ start, end }: Columns): Amendment | null {
  const isEarly = (moment: number, row: number): boolean =>
    start !== undefined && moment < start.values[row] && moment === startOfDay(start.values[row]);
  if (!start || !end?.values.some(isEarly)) return null;
  const bare = !end.values.some((moment) => moment % DAY > 0);
  const values = end.values.map((moment, row) =>
    isEarly(moment, row) ? (bare ? start.values[row] : Number.NaN) : moment,
  );
  return { columns: { end: { ...end, values } }, notes: [{ code: 'ends-without-time', header: end.header }] };
}

/** A form that is filled in with `0:00` to `0:00` has a line for a stop that did not happen. */
function withoutEmptySlots(
  { start, end, cause, mode, component, description }: Columns,
  { reading }: ReadTable,
): Amendment | null {
  if (!start || !end || !reading.columns.some(({ role, timeHeader }) => role === 'end' && timeHeader)) return null;
  const isUntimed = (row: number): boolean => start.values[row] % DAY === 0 && end.values[row] === start.values[row];
  const isBare = (row: number): boolean => ![cause, mode, component, description].some((column) => column?.values[row]);
  // Where most lines are left so, a remark on one of them is a note of the day.
  const isForm = start.values.filter((_, row) => isUntimed(row) && isBare(row)).length > start.values.length / 2;
  const isEmpty = (row: number): boolean => isUntimed(row) && (isForm || isBare(row));
  return { leaveOut: (row) => (isEmpty(row) ? { code: 'row-running' } : null) };
}

/** A report of every shift has rows that say `No issue` and lose no time. */
function withoutQuietRows({ downtime, kind, mode, cause, failureClass }: Columns): Amendment | null {
  const labels = [mode, cause, failureClass].filter((column) => column !== undefined);
  if (!downtime?.values.includes(0)) return null;
  const quiet = new Set(
    labels.flatMap(({ values }) => [...new Set(values)]).filter((text) => text && KIND_STEMS.running(text)),
  );
  const isQuiet = (row: number): boolean =>
    downtime.values[row] === 0 &&
    (kind?.values[row] ?? 'failure') === 'failure' &&
    labels.some(({ values }) => quiet.has(values[row]));
  return quiet.size > 0 ? { leaveOut: (row) => (isQuiet(row) ? { code: 'row-running' } : null) } : null;
}

function withAges({ machine, timeBetween }: Columns): Amendment | null {
  if (!timeBetween) return null;
  const ages = new Map<string | null, number>();
  const values = timeBetween.values.map((gap, row) => {
    const age = (ages.get(machine.values[row]) ?? 0) + gap;
    ages.set(machine.values[row], age);
    return age;
  });
  return { columns: { time: { ...timeBetween, values }, timeBetween: undefined } };
}

/** In totals by period an empty cell is nothing, and a machine whose hours of work are not given worked when it did not stand. */
function withWholeTotals(columns: Columns): Amendment | null {
  const { start, time, failures, kind, calendarTime } = columns;
  if (!time || kind || !(start ?? failures ?? columns.reserveTime)) return null;
  const filled = (column: NumberColumn): NumberColumn => ({
    ...column,
    values: column.values.map((value) => value || 0),
  });
  if (!start || !time.values.every(Number.isNaN)) {
    const fine = start && inHours(1, time.unit) < 1;
    const worked = fine ? { ...time, unit: 'h', values: time.values.map((value) => inHours(value, time.unit)) } : time;
    return { columns: { time: filled(worked), failures: failures && filled(failures) } };
  }
  const { from, to } = periodsOf(start.values);
  const stood = [columns.downtime, columns.serviceTime, columns.waitingTime, columns.reserveTime];
  const values = from.map((_, row) => {
    const all = calendarTime ? calendarTime.values[row] || 0 : (to[row] - from[row]) / HOUR;
    return Math.max(
      0,
      stood.reduce((left, column) => left - (column?.values[row] || 0), all),
    );
  });
  return { columns: { time: { ...time, unit: 'h', values }, failures: failures && filled(failures) } };
}

/** The service keeps a booked order, since its row will be completed. In a file it is no history. */
function withoutBooked(table: ReadTable): Amendment | null {
  const { end, kind } = columnsOf(table);
  const booked = kind && table.reading.format !== 'rows' && withStatus(table, STATUS_STEMS.booked);
  if (!booked) return null;
  return {
    leaveOut: (row) =>
      booked[row] && !Number.isFinite(end?.values[row]) && kind.values[row] !== 'failure'
        ? { code: 'row-booked' }
        : null,
  };
}

function withWholeOrders(columns: Columns): Amendment | null {
  const joined = joinOrderLines(Object.fromEntries(Object.entries(columns).map(([role, own]) => [role, own?.values])));
  if (!joined) return null;
  const summed = (role: 'cost' | 'labour') =>
    columns[role] && joined[role] && { ...columns[role], values: joined[role] };
  return {
    columns: { cost: summed('cost'), labour: summed('labour') },
    leaveOut: (row) => (joined.repeats[row] ? { code: 'row-of-same-order' } : null),
  };
}

function spanOf(tables: readonly Table[]): Span | undefined {
  const span = { from: Infinity, to: -Infinity };
  for (const { start, end, downtime } of tables.map(columnsOf)) {
    start?.values.forEach((moment, row) => {
      span.from = Math.min(span.from, moment);
      span.to = Math.max(span.to, end?.values[row] || moment + (downtime?.values[row] || 0) * HOUR);
    });
  }
  return span.from < span.to ? span : undefined;
}

function amended(
  table: ReadTable,
  steps: readonly ((columns: Columns, table: ReadTable) => Amendment | null)[],
): ReadTable {
  return steps.reduce((partial, step) => {
    const amendment = step(columnsOf(partial), partial);
    return amendment ? partial.amend(amendment) : partial;
  }, table);
}

/** A repair after a failure may stand in the log of maintenance too: on the same day, for the same machine and component. */
function besideFailures(table: ReadTable, failures: readonly Table[]): ReadTable {
  const keysOf = ({ machine, start, component }: Columns, row: number, named: boolean): string =>
    [machine.values[row], Math.floor((start?.values[row] ?? 0) / DAY), named ? component?.values[row] : ''].join('\n');
  const own = columnsOf(table);
  const named = own.component !== undefined && failures.every((log) => log.columns.component);
  const known = new Set(
    failures.flatMap((log) => Array.from({ length: log.length }, (_, row) => keysOf(columnsOf(log), row, named))),
  );
  const told = table.reading.codes.some(({ code }) => code !== 'service');
  const repeats = (row: number): boolean =>
    told ? own.kind?.values[row] === 'failure' : known.has(keysOf(own, row, named));
  // A log that has the parts changed after failures is one of replacements.
  const replacements = !told && named && own.machine.values.some((_, row) => repeats(row));
  return table.amend({
    columns:
      replacements && own.kind ? { kind: { ...own.kind, values: own.kind.values.map(() => 'replacement') } } : {},
    leaveOut: (row) => (repeats(row) ? { code: 'row-in-both-logs' } : null),
    notes: [{ code: 'planned-log-added', replacements }],
  });
}

/** Sheets that are read as one must all have a kind if one has, and their times in one unit. */
function inStep(table: ReadTable, all: readonly Table[]): ReadTable {
  const { kind, machine, time } = columnsOf(table);
  const unit = columnsOf(all[0]).time?.unit ?? null;
  const scale = inHours(1, time?.unit ?? null) / inHours(1, unit);
  const kinds = !kind && all.some(({ columns }) => columns.kind) ? machine.values.map(() => 'failure') : null;
  return table.amend({
    columns: {
      ...(kinds && { kind: { header: '', values: kinds } }),
      ...(time && scale > 0 && { time: { ...time, unit, values: time.values.map((value) => value * scale) } }),
    },
  });
}

/** Checks the rules that span columns, and brings every layout to one row for each event or total. */
export function wholeLog(read: EventsTable): WholeLog {
  const first = read as unknown as ReadTable;
  const steps = [
    withoutEmptySlots,
    withoutQuietRows,
    withMachines,
    withStart,
    withPlannedMark,
    withAges,
    withWindows,
    withWholeTotals,
  ];
  const written = [first, ...first.further].map((table) =>
    amended(
      checked(amended(table, [withLostStarts, withSameDayEnds, withBackwardEnds, withoutTaintedDowntime])),
      steps,
    ),
  );
  const orders = written.map((table) => amended(table, [stopsOfPairedRows, withWholeOrders]));
  const parts = orders.map((table) => amended(table, [(_, own) => withoutBooked(own)]));
  const main = parts.filter(({ purpose }) => purpose !== 'beside');
  const all = parts.map((table) => (main.length === 0 || main.includes(table) ? table : besideFailures(table, main)));
  const covering = written.filter(({ purpose }) => purpose !== 'beside');
  const beyond =
    covering.length < written.length || written.some((table) => columnsOf(table).kind?.values.includes('running'));
  const span = beyond ? spanOf(covering) : undefined;
  const unfinished = orders.map((table) => unfinishedOrders(table as unknown as EventsTable));
  // A column of statuses that tells open or booked orders has been read, though it has no role.
  const readings = all.map(({ reading }, i) => {
    const status = unfinished[i].length > 0 ? statusColumn(orders[i])?.header : undefined;
    return { ...reading, unused: reading.unused.filter((header) => header !== status && header !== STILL_DOWN) };
  });
  return {
    table: stackTables(all.length > 1 ? all.map((table) => inStep(table, all)) : all) as unknown as EventsTable,
    readings,
    recorded: span,
    unfinished: unfinished.flat(),
  };
}
