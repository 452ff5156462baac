import type { EventLog } from '../input/event-log.ts';
import type { FleetMeters } from './machine-clocks.ts';
import { hoursUpClock, LOG_CLOCK, type OperatingClock, operatingTimeAt } from './operating-clock.ts';
import { NO_STOPS, resolveStops, type Stops } from './stops.ts';
import { inWindow, type MachineWindow } from './windows.ts';

export interface ObservedMachine extends MachineWindow {
  readonly model: string | null;
  /** The rows of the log that begin within the window, in order of time. */
  readonly history: Uint32Array;
  /** Those of `history` that are selected. */
  readonly events: Uint32Array;
  /** The selected rows, also those that began before the window, and their stops. */
  readonly stopRows: Uint32Array;
  readonly stops: Stops;
  /** The same with each repair of unknown length as long as the mean of the known ones, where there is such a repair. */
  readonly assumedStops?: Stops;
  /** It is known only from `fleetSize`, and its name is made up. */
  readonly isUnlisted?: boolean;
  /** Its name stands for no machine, so it has no operating time and its stops do not overlap. */
  readonly isStandIn?: boolean;
  /** `null` for a machine without a meter in a fleet that counts something other than hours. */
  readonly clock: OperatingClock | null;
  /** The clock's value when observation began. */
  readonly origin: number;
  readonly operatingTime: number | null;
}

/** Operating time from the start of the machine's observation to a moment; NaN without a clock. */
export function ageAt({ clock, origin }: ObservedMachine, at: number): number {
  return clock ? operatingTimeAt(clock, at) - origin : Number.NaN;
}

/** Its operating time when observation began: by its meter, or else from commissioning at its usual pace. NaN if unknown. */
export function ageAtStart({ isNew, clock, origin, record, from, to, operatingTime }: ObservedMachine): number {
  if (isNew) return 0;
  if (clock?.source !== 'hours-up') return origin;
  const age = ((from - (record?.commissioned ?? Number.NaN)) * (operatingTime ?? 0)) / (to - from);
  return Number.isFinite(age) ? Math.max(0, age) : Number.NaN;
}

/** The rows are in order of time, so those in the window stand together. */
function rowsInWindow(log: EventLog, window: MachineWindow): Uint32Array {
  const isInside = (event: number): boolean => inWindow(window, log.at[event]);
  const first = window.records.findIndex(isInside);
  return window.records.subarray(Math.max(0, first), window.records.findLastIndex(isInside) + 1);
}

export function observeMachine(
  log: EventLog,
  window: MachineWindow,
  meters: FleetMeters,
  chosen?: Uint8Array,
): ObservedMachine {
  const select = (events: Uint32Array): Uint32Array => (chosen ? events.filter((event) => chosen[event]) : events);
  const { records, from, to } = window;
  const dated = log.basis === 'dated';
  const history = log.basis === 'totals' ? records : rowsInWindow(log, window);
  const stopsOf = (events: Uint32Array): Stops => (dated ? resolveStops(log, events, window) : NO_STOPS);
  const stopRows = select(records);
  const stops = stopsOf(stopRows);
  const ownClock = dated ? meters.clocks.get(window.name) : LOG_CLOCK;
  const clock = ownClock ?? (meters.unit === 'h' ? hoursUpClock(chosen ? stopsOf(records) : stops, from, to) : null);
  const origin = clock ? operatingTimeAt(clock, from) : 0;
  const operatingTime = clock && operatingTimeAt(clock, to) - origin;
  const model = window.record?.model ?? null;
  return { ...window, model, history, events: select(history), stopRows, stops, clock, origin, operatingTime };
}
