import { HOUR, type Moment } from '../base/wall-clock.ts';
import { countUpTo } from '../numerics/sort.ts';
import type { EventKind, EventLog } from './event-log.ts';

/** Where stops overlap, the hour goes to the first of these states. */
export const STOP_STATES = ['waiting', 'repair', 'planned', 'reserve'] as const;

export type StopState = (typeof STOP_STATES)[number];

export type StateHours = Record<StopState | 'up', number>;

/** A machine's time down, as spans that follow one another without overlap. `state` indexes `STOP_STATES`. */
export interface Stops {
  readonly from: ArrayLike<Moment>;
  readonly to: ArrayLike<Moment>;
  readonly state: ArrayLike<number>;
}

export const NO_STOPS: Stops = { from: [], to: [], state: [] };

export function stateOf(kind: EventKind): StopState | null {
  if (kind === 'waiting' || kind === 'reserve') return kind;
  if (kind === 'failure') return 'repair';
  return kind === 'end' ? null : 'planned';
}

/** When a stop of a dated log ended; its start when the length is unknown. */
export function endOf(log: EventLog, event: number): Moment {
  return log.at[event] + (Math.round(log.hours[event] * HOUR) || 0);
}

/** Resolves the overlaps of `events`, which are in order of time, within a window. */
export function resolveStops(log: EventLog, events: Iterable<number>, from: Moment, to: Moment): Stops {
  const stops = { from: [] as Moment[], to: [] as Moment[], state: [] as number[] };
  const coveredUntil = STOP_STATES.map(() => -Infinity);
  let cursor = from;

  function advanceTo(limit: Moment): void {
    for (let state = 0; state < coveredUntil.length; state++) {
      const end = Math.min(coveredUntil[state], limit);
      if (end <= cursor) continue;
      const last = stops.to.length - 1;
      if (last >= 0 && stops.to[last] === cursor && stops.state[last] === state) stops.to[last] = end;
      else {
        stops.from.push(cursor);
        stops.to.push(end);
        stops.state.push(state);
      }
      cursor = end;
    }
    cursor = Math.max(cursor, limit);
  }

  for (const event of events) {
    const state = stateOf(log.kind[event]);
    if (state === null || !(log.hours[event] > 0)) continue;
    advanceTo(Math.min(log.at[event], to));
    const index = STOP_STATES.indexOf(state);
    coveredUntil[index] = Math.max(coveredUntil[index], endOf(log, event));
  }
  advanceTo(to);
  return stops;
}

/** Typed arrays lie outside the heap, where a million stops cost the garbage collector nothing. */
export function packed({ from, to, state }: Stops): Stops {
  return { from: new Float64Array(from), to: new Float64Array(to), state: new Uint8Array(state) };
}

export function noHours(): StateHours {
  return { up: 0, waiting: 0, repair: 0, planned: 0, reserve: 0 };
}

export function addHours(total: StateHours, more: StateHours, sign = 1): void {
  total.up += sign * more.up;
  for (const state of STOP_STATES) total[state] += sign * more[state];
}

/** The hours in each state between two moments of a machine's observation. */
export function hoursBetween(stops: Stops, from: Moment, to: Moment): StateHours {
  const spent = STOP_STATES.map(() => 0);
  for (let stop = countUpTo(stops.to, from); stop < stops.from.length && stops.from[stop] < to; stop++) {
    spent[stops.state[stop]] += Math.min(stops.to[stop], to) - Math.max(stops.from[stop], from);
  }
  const [waiting, repair, planned, reserve] = spent.map((time) => time / HOUR);
  const up = (to - from - spent.reduce((sum, time) => sum + time)) / HOUR;
  return { up, waiting, repair, planned, reserve };
}
