import type { RunEnd, Track } from '../../repairable/track.ts';
import { componentsOf, countOf } from '../input/event-log.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { ageAtStart } from '../observation/observed-machine.ts';
import { operatingTimeAt } from '../observation/operating-clock.ts';

/** One component of one machine, or the machine as a whole. */
export interface MachineTrack extends Track {
  readonly machine: ObservedMachine;
  /** Its failure orders, and the failures that they count for: an order may count several. */
  readonly orders: number;
  readonly failures: number;
}

/** A track in the making. `last` is the operating time of its last event. */
interface Draft extends MachineTrack {
  sinceNew: number;
  sinceRepair: number;
  readonly lengths: number[];
  readonly ends: RunEnd[];
  orders: number;
  failures: number;
  last: number;
}

function draftOf(machine: ObservedMachine, sinceNew: number): Draft {
  const sinceRepair = sinceNew === 0 ? 0 : Number.NaN;
  return { machine, sinceNew, sinceRepair, lengths: [], ends: [], orders: 0, failures: 0, last: 0 };
}

function endOf({ log, failures, selection }: Observation, event: number): RunEnd | null {
  const kind = log.kind[event];
  if (failures[event] > 0) return 'failure';
  if (kind === 'replacement' || kind === 'overhaul') return 'renewal';
  return kind === 'failure' && selection.events?.[event] === 0 && countOf(log, event) > 0 ? 'repair' : null;
}

function addEvent(track: Draft, age: number, end: RunEnd, failures: number): void {
  const { lengths, ends } = track;
  if (failures > 0) track.orders++;
  track.failures += failures;
  if (age > track.last || ends.length === 0) {
    lengths.push(Math.max(0, age - track.last));
    ends.push(end);
    track.last = Math.max(age, track.last);
  }
  // A second order with no operating time between is the same event, and a failure if either order is.
  else if (end === 'failure') ends[ends.length - 1] = end;
}

/** Walks a machine's log. `placesOf` gives the tracks that a row bears on. */
function follow(
  observation: Observation,
  machine: ObservedMachine,
  placesOf: (event: number) => readonly Draft[],
): void {
  const { log, failures } = observation;
  const { clock, records, history, origin, from } = machine;
  if (!clock) return;
  // A meter tells the age of work done before the period too; uptime are known only within it.
  for (let index = 0; clock.source === 'meter' && log.at[records[index]] < from; index++) {
    const event = records[index];
    const failed = log.kind[event] === 'failure' && countOf(log, event) > 0;
    if (!failed && endOf(observation, event) === null) continue;
    for (const track of placesOf(event)) {
      track.sinceRepair = Math.max(0, origin - operatingTimeAt(clock, log.at[event]));
      if (!failed) track.sinceNew = track.sinceRepair;
    }
  }
  for (let index = 0, next = 0; index < history.length; index++) {
    const event = history[index];
    const end = endOf(observation, event);
    if (end === null) continue;
    while (next < clock.moments.length && clock.moments[next] <= log.at[event]) next++;
    const age = operatingTimeAt(clock, log.at[event], next) - origin;
    for (const track of placesOf(event)) addEvent(track, age, end, failures[event]);
  }
}

/** The lists are copied to their exact size: as they grew, they came to take twice the memory. */
function closed({ machine, sinceNew, sinceRepair, lengths, ends, orders, failures, last }: Draft): MachineTrack {
  lengths.push(Math.max(0, (machine.operatingTime ?? 0) - last));
  ends.push('open');
  return { machine, sinceNew, sinceRepair, lengths: lengths.slice(), ends: ends.slice(), orders, failures };
}

const NONE: readonly Draft[] = [];

/** Each component's track on every machine with a clock that carries it. An overhaul that names none renews them all. */
export function componentTracks(
  observation: Observation,
  carried: ReadonlyMap<string | null, readonly string[]>,
  machines: readonly ObservedMachine[] = observation.machines,
): Map<string, MachineTrack[]> {
  const { log } = observation;
  const all = new Map<string, MachineTrack[]>();
  for (const machine of log.basis === 'totals' ? [] : machines) {
    if (!machine.clock) continue;
    const age = ageAtStart(machine);
    const own = new Map(carried.get(machine.model)?.map((component) => [component, [draftOf(machine, age)]]));
    follow(observation, machine, (event) => {
      const component = log.component?.[event] ?? null;
      if (log.otherComponents?.has(event)) return componentsOf(log, event).flatMap((each) => own.get(each) ?? []);
      if (component !== null) return own.get(component) ?? NONE;
      return log.kind[event] === 'overhaul' ? [...own.values()].flat() : NONE;
    });
    for (const [component, [track]] of own)
      if (!all.get(component)?.push(closed(track))) all.set(component, [closed(track)]);
  }
  return all;
}

/** The given machines, each as one whole: every failure counts, and only an overhaul of the whole machine renews it. */
export function wholeTracks(observation: Observation, machines: readonly ObservedMachine[]): MachineTrack[] {
  const { log } = observation;
  return machines.map((machine) => {
    const own = [draftOf(machine, ageAtStart(machine))];
    const bears = (event: number): boolean =>
      log.kind[event] === 'failure' || (log.kind[event] === 'overhaul' && !log.component?.[event]);
    follow(observation, machine, (event) => (bears(event) ? own : NONE));
    return closed(own[0]);
  });
}
