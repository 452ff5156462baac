import { HOUR, type Moment } from '../../base/wall-clock.ts';
import { countUpTo } from '../../numerics/sort.ts';
import type { EventKind, EventLog } from '../input/event-log.ts';

/** Where stops overlap, the hour goes to the first of these states. */
export const STOP_STATES = ['waiting', 'repair', 'planned', 'reserve'] as const;

export type StopState = (typeof STOP_STATES)[number];

export type StateHours = Record<StopState | 'up', number>;

export interface Span {
  readonly from: Moment;
  readonly to: Moment;
}

/** A machine's time down, as spans that follow one another without overlap. `state` indexes `STOP_STATES`. */
export interface Stops {
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly state: Uint8Array;
}

export const NO_STOPS: Stops = { from: new Float64Array(0), to: new Float64Array(0), state: new Uint8Array(0) };

export function stateOf(kind: EventKind): StopState | null {
  if (kind === 'waiting' || kind === 'reserve') return kind;
  if (kind === 'failure') return 'repair';
  return kind === 'end' || kind === 'defect' ? null : 'planned';
}

/** When a stop of a dated log ended; its start when the length is unknown, and for a defect, which is no stop. */
export function endOf(log: EventLog, event: number): Moment {
  if (log.kind[event] === 'defect') return log.at[event];
  return log.at[event] + (Math.round(log.hours[event] * HOUR) || 0);
}

type StopLists = Record<keyof Stops, number[]>;

function append(stops: StopLists, state: number, from: Moment, to: Moment): void {
  const last = stops.to.length - 1;
  if (last >= 0 && stops.to[last] === from && stops.state[last] === state) stops.to[last] = to;
  else {
    stops.from.push(from);
    stops.to.push(to);
    stops.state.push(state);
  }
}

function stateHours(spent: Float64Array, span: number): StateHours {
  const up = (span - spent[0] - spent[1] - spent[2] - spent[3]) / HOUR;
  return { up, waiting: spent[0] / HOUR, repair: spent[1] / HOUR, planned: spent[2] / HOUR, reserve: spent[3] / HOUR };
}

/** Working space, since a large log calls for hundreds of thousands of these sums. */
const [SPENT, COVERED_UNTIL] = [new Float64Array(STOP_STATES.length), new Float64Array(STOP_STATES.length)];

const stateIndexOf = (kind: EventKind): number =>
  kind === 'failure' ? 1 : STOP_STATES.indexOf(stateOf(kind) as StopState);

/**
 * The hours in each state within a window, if `events`, which are in order of time, were the machine's only stops.
 * Their stretches, with the overlaps resolved, are added to `stops` if that is given.
 */
export function hoursOf(log: EventLog, events: ArrayLike<number>, { from, to }: Span, stops?: StopLists): StateHours {
  const spent = SPENT.fill(0);
  const coveredUntil = COVERED_UNTIL.fill(-Infinity);
  const { at, hours, kind } = log;
  // Math.max and Math.min keep these moments as plain doubles; a choice between two values would box one at each step.
  let reached = Math.max(from, -Infinity);
  for (let index = 0; index < events.length; index++) {
    const event = events[index];
    const own = stateIndexOf(kind[event]);
    if (own >= 0 && hours[event] > 0) {
      coveredUntil[own] = Math.max(coveredUntil[own], at[event] + Math.round(hours[event] * HOUR));
    }
    const next = Math.min(index + 1 < events.length ? at[events[index + 1]] : Infinity, to);
    reached = Math.max(reached, at[event]);
    for (let state = 0; state < coveredUntil.length; state++) {
      const end = Math.min(coveredUntil[state], next);
      if (end <= reached) continue;
      spent[state] += end - reached;
      if (stops) append(stops, state, reached, end);
      reached = end;
    }
  }
  return stateHours(spent, to - from);
}

/** Resolves the overlaps of `events`, which are in order of time, within a window. */
export function resolveStops(log: EventLog, events: ArrayLike<number>, window: Span): Stops {
  const stops: StopLists = { from: [], to: [], state: [] };
  hoursOf(log, events, window, stops);
  // Typed arrays lie outside the heap, where a million stops cost the garbage collector nothing.
  return { from: new Float64Array(stops.from), to: new Float64Array(stops.to), state: new Uint8Array(stops.state) };
}

/** A log without dates cannot show overlaps, so its stops simply add. */
export function summedHours(log: EventLog, events: Iterable<number>): StateHours {
  const hours = noHours();
  for (const event of events) {
    const state = stateOf(log.kind[event]);
    if (state) hours[state] += log.hours[event] || 0;
    hours.planned += log.totals?.service?.[event] || 0;
    hours.waiting += log.totals?.waiting?.[event] || 0;
    hours.reserve += log.totals?.reserve?.[event] || 0;
  }
  return hours;
}

export function noHours(): StateHours {
  return { up: 0, waiting: 0, repair: 0, planned: 0, reserve: 0 };
}

export function addHours(total: StateHours, more: StateHours, sign = 1): void {
  total.up += sign * more.up;
  total.waiting += sign * more.waiting;
  total.repair += sign * more.repair;
  total.planned += sign * more.planned;
  total.reserve += sign * more.reserve;
}

/** The hours in each state between two moments of a machine's observation. */
export function hoursBetween(stops: Stops, from: Moment, to: Moment): StateHours {
  const spent = SPENT.fill(0);
  for (let stop = countUpTo(stops.to, from); stop < stops.from.length && stops.from[stop] < to; stop++) {
    spent[stops.state[stop]] += Math.min(stops.to[stop], to) - Math.max(stops.from[stop], from);
  }
  return stateHours(spent, to - from);
}
