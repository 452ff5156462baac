import { DAY, HOUR } from '../../base/wall-clock.ts';
import type { EventKind, EventLog, Texts, Totals } from './event-log.ts';
import { splitComponents } from './several-components.ts';

type Amount = 'start' | 'end' | 'downtime' | 'time' | 'entryAge' | 'meter' | 'cost' | 'labour' | 'count' | 'failures';
type Total = 'serviceTime' | 'waitingTime' | 'reserveTime' | 'calendarTime' | 'plannedJobs';
type Label = 'id' | 'component' | 'model' | 'mode' | 'cause' | 'description';
const CLASSES = ['failureClass', 'onset', 'persistence', 'visibility', 'dependence'] as const;

/** A log's columns by role. Dates are `Moment`s, and a missing number is NaN. */
export type EventColumns = Pick<EventLog, 'rows' | 'machine' | 'locations' | 'recorded'> & {
  readonly kind?: readonly EventKind[];
  /** 1 where the status of the order says that it is closed. */
  readonly closed?: Uint8Array;
  /** 1 where a failure is known to be open, whatever the other rows look like. */
  readonly reported?: Uint8Array;
} & { readonly [Role in Amount | Total | 'price']?: Float64Array } & {
  readonly [Role in Label | (typeof CLASSES)[number]]?: Texts;
};

function stopHours({ start, end, downtime, rows }: EventColumns): Float64Array {
  if (!start || !end) return downtime ?? new Float64Array(rows.length).fill(Number.NaN);
  return end.map((moment, row) => (Number.isNaN(moment) ? (downtime?.[row] ?? moment) : (moment - start[row]) / HOUR));
}

/** Where hardly any order has an end, an empty one says nothing, and only the reported failures are open. */
function openOrders({ end, closed, reported, kind }: EventColumns, hours: Float64Array): Uint8Array | undefined {
  if (!end) return reported;
  const open = new Uint8Array(hours.length);
  let count = 0;
  for (let row = 0; row < open.length; row++) {
    open[row] = Number(Number.isNaN(hours[row]) && !closed?.[row] && kind?.[row] !== 'end');
    count += open[row];
  }
  return count > 0 && count <= hours.length / 2 ? open : reported;
}

/**
 * The period of each row of totals. Its length is the least step between the dates: so many hours or days, or whole
 * months if all the dates are the first or all the last days of months.
 */
export function periodsOf(dates: Float64Array): NonNullable<Totals['period']> {
  const distinct = [...new Set(dates)].sort((left, right) => left - right);
  const step = distinct.reduce((least, date, i) => (i ? Math.min(least, date - distinct[i - 1]) : least), Infinity);
  const all = (shift: number): boolean => distinct.every((date) => new Date(date + shift).getUTCDate() === 1);
  const months = Number.isFinite(step) ? Math.round(step / (30.44 * DAY)) : 1;
  const moved = (date: number, by: number): number => new Date(date).setUTCMonth(new Date(date).getUTCMonth() + by);
  if (months > 0 && all(0)) return { from: dates, to: dates.map((date) => moved(date, months)) };
  if (months > 0 && all(DAY))
    return { from: dates.map((date) => moved(date + DAY, -months)), to: dates.map((date) => date + DAY) };
  return { from: dates, to: dates.map((date) => date + (Number.isFinite(step) ? step : DAY)) };
}

function totalsOf(columns: EventColumns): Totals | undefined {
  const { time, kind, start, failures, serviceTime, waitingTime, reserveTime, calendarTime, plannedJobs } = columns;
  if (!time || kind || !(failures ?? serviceTime ?? waitingTime ?? reserveTime ?? calendarTime)) return undefined;
  return {
    counted: failures !== undefined,
    period: start && periodsOf(start),
    service: serviceTime,
    waiting: waitingTime,
    reserve: reserveTime,
    calendar: calendarTime,
    plannedJobs,
  };
}

export function eventLogOf(columns: EventColumns): EventLog {
  const { rows, machine, start, time, kind, failures } = columns;
  const { length } = rows;
  const totals = totalsOf(columns);
  const dated = start !== undefined && !totals;
  const hours = stopHours(columns);
  return {
    basis: totals ? 'totals' : dated ? 'dated' : 'ages',
    ...{ length, rows, machine, hours, totals },
    kind: kind ?? new Array(length).fill('failure'),
    at: (dated ? start : time) ?? new Float64Array(0),
    count: failures ?? (totals ? new Float64Array(length) : columns.count),
    meter: dated ? columns.meter : undefined,
    cost: columns.cost,
    labour: columns.labour,
    id: columns.id,
    ...splitComponents(columns.component),
    mode: columns.mode,
    cause: columns.cause,
    description: columns.description,
    classes: CLASSES.flatMap((role) => (columns[role] ? [columns[role]] : [])),
    allTakenAsFailures: !kind && !failures && !totals,
    open: dated ? openOrders(columns, hours) : undefined,
    entry: start ? undefined : columns.entryAge,
    locations: columns.locations,
    recorded: columns.recorded,
  };
}
