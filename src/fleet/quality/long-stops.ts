import type { Notice } from '../../base/notice.ts';
import { HOUR, isoDateTime } from '../../base/wall-clock.ts';
import type { EventKind } from '../input/event-log.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { addHours, endOf, hoursBetween, hoursOf, type StateHours } from '../observation/stops.ts';
import { TELLING } from './record-quality.ts';

export interface LongStop {
  readonly row: number;
  readonly machine: string;
  readonly kind: EventKind;
  readonly component: string | null;
  readonly mode: string | null;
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
const ROWS_NAMED = 5;
/** “A few” is up to three stops of a dozen, or one in ten of a longer log, and never more than a hundred. */
const FEW = { ofShortLog: 3, shareOfShortLog: 1 / 4, share: 1 / 10, most: 100 };
/** A stop stands out when it is this many times as long as the mean of the shorter ones. */
const STANDS_OUT = 10;

interface Candidate {
  readonly machine: ObservedMachine;
  readonly event: number;
  readonly hours: number;
  readonly inside: number;
}

interface Ranking {
  readonly longest: readonly Candidate[];
  /** The number and the summed length of all the stops. */
  readonly count: number;
  readonly total: number;
}

function rankStops({ log, machines }: Observation): Ranking {
  const longest: Candidate[] = [];
  const sums = { count: 0, total: 0 };
  for (const machine of machines) {
    const { stopRows, from, to } = machine;
    for (let index = 0; index < stopRows.length; index++) {
      const event = stopRows[index];
      if (log.kind[event] === 'reserve') continue;
      const inside = (Math.min(endOf(log, event), to) - Math.max(log.at[event], from)) / HOUR;
      if (!(inside > 0)) continue;
      const hours = log.hours[event];
      sums.count++;
      sums.total += hours;
      if (longest.length > FEW.most && hours <= longest[FEW.most].hours) continue;
      longest.splice(longest.findLastIndex((other) => other.hours >= hours) + 1, 0, { machine, event, hours, inside });
      longest.length = Math.min(longest.length, FEW.most + 1);
    }
  }
  return { longest, ...sums };
}

/** Each number of longest stops that stand out from the rest, the one with the widest gap below it first. */
function outstandingCounts({ longest, count, total }: Ranking): number[] {
  const most = Math.max(Math.min(FEW.ofShortLog, count * FEW.shareOfShortLog), Math.min(FEW.most, count * FEW.share));
  const counts: number[] = [];
  let rest = total;
  for (let taken = 1; taken <= most; taken++) {
    rest -= longest[taken - 1].hours;
    if (longest[taken - 1].hours > (STANDS_OUT * rest) / (count - taken)) counts.push(taken);
  }
  const gap = (taken: number): number => longest[taken - 1].hours / longest[taken].hours;
  return counts.sort((a, b) => gap(b) - gap(a));
}

/** Overlaps are resolved again, because a long stop may lie wholly under another. */
function hoursWithout({ log }: Observation, all: StateHours, few: readonly Candidate[]): StateHours {
  const dropped = new Set(few.map(({ event }) => event));
  const kept = (event: number): boolean => !dropped.has(event);
  const hours = { ...all };
  for (const machine of new Set(few.map((stop) => stop.machine))) {
    addHours(hours, hoursBetween(machine.stops, machine.from, machine.to), -1);
    addHours(hours, hoursOf(log, machine.stopRows.filter(kept), machine));
  }
  return hours;
}

function dominantOf(observation: Observation, hours: StateHours, ranking: Ranking): LongStops['dominant'] {
  const down = ({ repair, waiting, planned }: StateHours): number => repair + waiting + planned;
  for (const count of outstandingCounts(ranking)) {
    const few = ranking.longest.slice(0, count);
    if (2 * few.reduce((sum, { inside }) => sum + inside, 0) <= down(hours)) continue;
    const without = hoursWithout(observation, hours, few);
    const share = 1 - down(without) / down(hours);
    if (share > 0.5)
      return { count, share, availabilityWithout: without.up / (without.up + Math.max(0, without.repair)) };
  }
  return null;
}

/** Uptime that stops left open have eaten away is no scale on which to judge a trend or a machine. */
export function isClockInDoubt(
  { machines }: Observation,
  stops: LongStops | null,
  availability: number | null,
): boolean {
  const gain = (stops?.dominant?.availabilityWithout ?? 0) - (availability ?? 1);
  return gain > TELLING && machines.every(({ clock }) => clock?.source === 'hours-up');
}

export function longStopsOf(
  observation: Observation,
  hours: StateHours,
  availability: number | null,
): { result: LongStops; warnings: Notice[] } {
  const { log } = observation;
  const ranking = rankStops(observation);
  const dominant = dominantOf(observation, hours, ranking);
  const stops = ranking.longest.slice(0, Math.max(LISTED, dominant?.count ?? 0)).map(({ machine, event, inside }) => ({
    row: log.rows[event],
    machine: machine.name,
    kind: log.kind[event],
    component: log.component?.[event] ?? null,
    mode: log.mode?.[event] ?? null,
    start: isoDateTime(log.at[event]),
    end: isoDateTime(endOf(log, event)),
    hours: log.hours[event],
    hoursInPeriod: inside,
  }));
  const result = { stops, dominant };
  if (!dominant) return { result, warnings: [] };
  const { count } = dominant;
  const rows = stops.slice(0, Math.min(count, ROWS_NAMED)).map(({ row }) => row);
  return {
    result,
    warnings: [{ code: 'stops-dominant', ...dominant, availability, rows, longestHours: stops[0].hours }],
  };
}
