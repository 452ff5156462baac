import type { Notice } from '../base/notice.ts';
import { HOUR, isoDateTime } from '../base/wall-clock.ts';
import type { EventKind } from './event-log.ts';
import type { Observation, ObservedMachine } from './observation.ts';
import { addHours, endOf, hoursBetween, noHours, resolveStops, type StateHours } from './stops.ts';

export interface LongStop {
  readonly row: number;
  readonly machine: string;
  readonly kind: EventKind;
  readonly component: string | null;
  readonly start: string;
  readonly end: string;
  /** Its whole length, and the part of that within the period. */
  readonly hours: number;
  readonly hoursInPeriod: number;
}

export interface LongStops {
  /** The longest stops other than reserve, longest first. */
  readonly stops: readonly LongStop[];
  /** Where the first `count` of them make up most of the downtime: their share, and the availability without them. */
  readonly dominant: { readonly count: number; readonly share: number; readonly availabilityWithout: number } | null;
}

const LISTED = 10;
/** A stop stands out when it is this many times as long as the mean of those not listed. */
const STANDS_OUT = 10;

interface Candidate {
  readonly machine: ObservedMachine;
  readonly event: number;
  readonly inside: number;
}

function longestOf({ log, machines, selection }: Observation): { longest: Candidate[]; count: number; total: number } {
  let longest: Candidate[] = [];
  let [count, total] = [0, 0];
  for (const machine of machines) {
    for (const event of machine.records) {
      if (log.kind[event] === 'reserve' || log.kind[event] === 'end' || selection.events?.[event] === 0) continue;
      const inside = (Math.min(endOf(log, event), machine.to) - Math.max(log.at[event], machine.from)) / HOUR;
      if (!(inside > 0)) continue;
      count++;
      total += inside;
      if (longest.length === LISTED && inside <= longest[LISTED - 1].inside) continue;
      longest = [...longest, { machine, event, inside }].sort((a, b) => b.inside - a.inside).slice(0, LISTED);
    }
  }
  return { longest, count, total };
}

/** The most stops, at most a quarter of all, that each stand out from the rest. */
function outstanding(longest: readonly Candidate[], count: number, total: number): readonly Candidate[] {
  for (let taken = Math.min(longest.length, Math.floor(count / 4)); taken > 0; taken--) {
    const few = longest.slice(0, taken);
    const rest = (total - few.reduce((sum, { inside }) => sum + inside, 0)) / (count - taken);
    if (few[taken - 1].inside > Math.max(STANDS_OUT * rest, few[0].inside / 50)) return few;
  }
  return [];
}

function hoursWithout({ log, machines, selection }: Observation, few: readonly Candidate[]): StateHours {
  const hours = noHours();
  for (const machine of machines) {
    const { from, to, records } = machine;
    const dropped = few.filter((stop) => stop.machine === machine).map(({ event }) => event);
    const kept = (event: number): boolean => !dropped.includes(event) && selection.events?.[event] !== 0;
    addHours(
      hours,
      hoursBetween(dropped.length > 0 ? resolveStops(log, records.filter(kept), from, to) : machine.stops, from, to),
    );
  }
  return hours;
}

export function longStopsOf(observation: Observation, hours: StateHours): { result: LongStops; warnings: Notice[] } {
  const { log } = observation;
  const { longest, count, total } = longestOf(observation);
  const stops = longest.map(({ machine, event, inside }) => ({
    row: log.rows[event],
    machine: machine.name,
    kind: log.kind[event],
    component: log.component?.[event] ?? null,
    start: isoDateTime(log.at[event]),
    end: isoDateTime(endOf(log, event)),
    hours: log.hours[event],
    hoursInPeriod: inside,
  }));
  const few = outstanding(longest, count, total);
  const without = few.length > 0 ? hoursWithout(observation, few) : hours;
  const down = ({ repair, waiting, planned }: StateHours): number => repair + waiting + planned;
  const share = 1 - down(without) / down(hours);
  if (!(share > 0.5)) return { result: { stops, dominant: null }, warnings: [] };
  const dominant = { count: few.length, share, availabilityWithout: without.up / (without.up + without.repair) };
  const rows = stops.slice(0, few.length).map(({ row }) => row);
  const longestHours = Math.max(...stops.map((stop) => stop.hours));
  return {
    result: { stops, dominant },
    warnings: [{ code: 'stops-dominant', count: few.length, rows, share, longestHours }],
  };
}
