import { checkChoice, checkNumber, NON_NEGATIVE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import type { EventLog } from '../input/event-log.ts';
import type { Fleet } from '../input/fleet.ts';
import { countFailures } from './failure-counts.ts';
import { type FleetMeters, fleetMeters } from './machine-clocks.ts';
import { hoursUpClock, LOG_CLOCK, type OperatingClock, operatingTimeAt } from './operating-clock.ts';
import { NO_STOPS, resolveStops, type Stops } from './stops.ts';
import { chosenTime } from './total-rows.ts';
import { inWindow, type MachineWindow, machineWindows, type PeriodOptions, WINDOWS } from './windows.ts';

export interface ObserveOptions extends PeriodOptions {
  /** Failures of one component of one machine that begin within so many hours of the first count as one. */
  readonly mergeWithin?: number;
  /** The unit of the meters or of the log's operating times, where the input does not name it. */
  readonly unit?: string;
}

/** The part of a fleet to look at. The period stays that of the whole log. */
export interface Selection {
  readonly machines?: ReadonlySet<string>;
  /** 1 for each row of the log that counts. The others still stop the clock, read the meter and renew their component. */
  readonly events?: Uint8Array;
}

export interface ObservedMachine extends MachineWindow {
  readonly model: string | null;
  /** The rows of the log that begin within the window, in order of time. */
  readonly history: Uint32Array;
  /** Those of `history` that are selected. */
  readonly events: Uint32Array;
  /** Of the selected rows, also those that began before the window. */
  readonly stops: Stops;
  /** `null` for a machine without a meter in a fleet that counts something other than hours. */
  readonly clock: OperatingClock | null;
  /** The clock's value when observation began. */
  readonly origin: number;
  readonly operatingTime: number | null;
}

/** A fleet over a period: who was observed when, in which state, and for how much operating time. */
export interface Observation {
  readonly fleet: Fleet;
  readonly log: EventLog;
  /** Of operating time. */
  readonly unit: Unit;
  readonly from: number;
  readonly to: number;
  readonly machines: readonly ObservedMachine[];
  /** Selected machines that were not in service at any time of the period. */
  readonly unobserved: readonly MachineWindow[];
  /** For each row of the log, the failures that it counts for: 0 for other work and for a folded order. */
  readonly failures: Float64Array;
  readonly selection: Selection;
  /** What was wrong with the meters, and the orders that repeat. */
  readonly warnings: readonly Notice[];
}

/** Operating time from the start of the machine's observation to a moment; NaN without a clock. */
export function ageAt({ clock, origin }: ObservedMachine, at: number): number {
  return clock ? operatingTimeAt(clock, at) - origin : Number.NaN;
}

function observeMachine(
  log: EventLog,
  window: MachineWindow,
  meters: FleetMeters,
  chosen?: Uint8Array,
): ObservedMachine {
  const select = (events: Uint32Array): Uint32Array => (chosen ? events.filter((event) => chosen[event]) : events);
  const { records, from, to } = window;
  const dated = log.basis === 'dated';
  const history = log.basis === 'totals' ? records : records.filter((event) => inWindow(window, log.at[event]));
  const stopsOf = (events: Uint32Array): Stops => (dated ? resolveStops(log, events, window) : NO_STOPS);
  const stops = stopsOf(select(records));
  const ownClock = dated ? meters.clocks.get(window.name) : LOG_CLOCK;
  const clock = ownClock ?? (meters.unit === 'h' ? hoursUpClock(chosen ? stopsOf(records) : stops, from, to) : null);
  const origin = clock ? operatingTimeAt(clock, from) : 0;
  const operatingTime = clock && operatingTimeAt(clock, to) - origin;
  const model = window.record?.model ?? null;
  return { ...window, model, history, events: select(history), stops, clock, origin, operatingTime };
}

export function observe(fleet: Fleet, options: ObserveOptions = {}, selection: Selection = {}): Observation {
  if (options.window !== undefined) checkChoice('window', options.window, WINDOWS);
  if (options.mergeWithin !== undefined) checkNumber('mergeWithin', options.mergeWithin, NON_NEGATIVE);
  const log = fleet.events;
  const selected = machineWindows(fleet, options).filter(({ name }) => selection.machines?.has(name) ?? true);
  const isObserved = ({ from, to, includesEnd }: MachineWindow): boolean => from < to || (from === to && includesEnd);
  const windows = selected.filter(isObserved);
  if (windows.length === 0) throw new InputError({ code: 'period-empty' });

  const stated = options.unit ?? fleet.unit;
  const meters: FleetMeters =
    log.basis === 'dated' ? fleetMeters(fleet, windows, stated) : { clocks: new Map(), unit: stated, warnings: [] };
  const chosen = selection.events;
  const timeOf = log.basis === 'totals' && chosen ? chosenTime(log, (row) => chosen[row] === 1) : null;
  const machines = windows.map((window) =>
    observeMachine(log, timeOf ? { ...window, to: timeOf(window.records) } : window, meters, chosen),
  );
  const { failures, warnings } = countFailures(log, machines, options.mergeWithin);
  return {
    fleet,
    log,
    unit: meters.unit,
    from: windows.reduce((first, { from }) => Math.min(first, from), Infinity),
    to: windows.reduce((last, { to }) => Math.max(last, to), -Infinity),
    machines,
    unobserved: selected.filter((window) => !isObserved(window)),
    failures,
    selection,
    warnings: [...meters.warnings, ...warnings],
  };
}
