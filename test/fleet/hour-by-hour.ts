import type { EventKind } from '../../src/fleet/input/event-log.ts';

/** A fleet on a grid of whole hours, and its indicators found the slow way: one hour at a time. */
export interface Stop {
  readonly machine: string;
  readonly kind: EventKind;
  readonly at: number;
  readonly hours: number | null;
  readonly component: string | null;
  readonly cause: string;
  readonly cost: number;
}

export interface Machine {
  readonly machine: string;
  readonly commissioned: number | null;
  readonly retired: number | null;
  /** The meter's gain in each hour from `FIRST_HOUR`. */
  readonly gains: readonly number[] | null;
}

export interface World {
  readonly stops: readonly Stop[];
  readonly machines: readonly Machine[];
  readonly from: number | null;
  readonly to: number | null;
  readonly own: boolean;
}

export const FIRST_HOUR = 0;

const STATES = {
  waiting: ['waiting'],
  repair: ['failure'],
  planned: ['service', 'replacement', 'overhaul'],
  reserve: ['reserve'],
};

type State = keyof typeof STATES | 'up';

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const endOf = ({ at, hours, kind }: Stop): number => at + (kind === 'defect' ? 0 : (hours ?? 0));
const hoursFrom = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, hour) => from + hour);

function stateAt(stops: readonly Stop[], hour: number): State {
  const open = stops.filter((stop) => stop.at <= hour && hour < endOf(stop));
  const found = Object.entries(STATES).find(([, kinds]) => open.some(({ kind }) => kinds.includes(kind)));
  return (found?.[0] ?? 'up') as State;
}

export function hoursByState(stops: readonly Stop[], from: number, to: number): Record<State, number> {
  const hours = { up: 0, waiting: 0, repair: 0, planned: 0, reserve: 0 };
  for (const hour of hoursFrom(from, to)) hours[stateAt(stops, hour)]++;
  return hours;
}

/** The hours up among stops that may end between whole hours. */
export function hoursUp(stops: readonly Stop[], from: number, to: number): number {
  const ends = stops.map(endOf).filter((end) => end > from && end < to);
  const cuts = [...hoursFrom(from, to + 1), ...ends].sort((a, b) => a - b);
  return sum(cuts.slice(1).map((cut, index) => (stateAt(stops, cuts[index]) === 'up' ? cut - cuts[index] : 0)));
}

export interface Watched {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly isNew: boolean;
  /** All its stops, and those that begin while it is observed. */
  readonly stops: readonly Stop[];
  readonly counted: readonly Stop[];
  readonly workedBy: (hour: number) => number;
}

export function watch(world: World): Watched[] {
  return world.machines.flatMap(({ machine, commissioned, retired, gains }) => {
    const stops = world.stops.filter((stop) => stop.machine === machine).sort((a, b) => a.at - b.at);
    const span = (all: readonly Stop[]): number[] => [
      Math.min(...all.map(({ at }) => at)),
      Math.max(...all.map(endOf)),
    ];
    const [logFrom, logTo] = span(world.stops);
    const [ownFrom, ownTo] = world.own ? span(stops) : [-Infinity, Infinity];
    const from = Math.max(world.from ?? logFrom, ownFrom, commissioned ?? -Infinity);
    const to = Math.min(world.to ?? logTo, ownTo, retired ?? Infinity);
    if (from > to) return [];
    const gain = (hour: number): number => gains?.[hour - FIRST_HOUR] ?? Number(stateAt(stops, hour) === 'up');
    const workedBy = (until: number): number => sum(hoursFrom(from, until).map(gain));
    const counted = stops.filter(({ at }) => from <= at && at <= to);
    return [{ name: machine, from, to, isNew: commissioned === from, stops, counted, workedBy }];
  });
}

/** A component's lives on one machine, as `[operating time, ended in a failure]`. */
export function livesOf({ counted, workedBy, isNew, to }: Watched, component: string): [number, boolean][] {
  const renewals = counted.filter((stop) =>
    stop.kind === 'overhaul'
      ? (stop.component ?? component) === component
      : stop.component === component && (stop.kind === 'failure' || stop.kind === 'replacement'),
  );
  const ages = [...new Set([...(isNew ? [0] : []), ...renewals.map(({ at }) => workedBy(at)), workedBy(to)])];
  const failedAt = (age: number): boolean =>
    renewals.some(({ at, kind }) => kind === 'failure' && workedBy(at) === age);
  return ages.slice(1).map((age, index) => [age - ages[index], failedAt(age)]);
}
