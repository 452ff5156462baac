import { finiteOrNull } from '../base/estimate.ts';
import { compareNames } from './by-machine.ts';
import { type EventIndicators, eventIndicators, type Measure } from './indicators.ts';
import type { Observation, ObservedMachine } from './observation.ts';
import { addHours, hoursBetween, resolveStops, stateOf } from './stops.ts';
import { addEvent, emptyTally, type Tally } from './tally.ts';

/** The part of the failures, downtime and cost that one component, cause or other label accounts for. */
export interface Share extends EventIndicators {
  readonly name: string;
  readonly failureShare: number | null;
  /** Hours of repair, waiting and planned work. Where the stops of two labels overlap, each has those hours. */
  readonly downtime: number | null;
  readonly downtimeShare: number | null;
  readonly costShare: number | null;
}

export type LabelOf = (event: number) => string | null;

/** A machine's events under each label, in order of time. */
export function groupEvents(events: Iterable<number>, labelOf: LabelOf): Map<string | null, number[]> {
  const groups = new Map<string | null, number[]>();
  for (const event of events) {
    const label = labelOf(event);
    const group = groups.get(label);
    if (group) group.push(event);
    else groups.set(label, [event]);
  }
  return groups;
}

function addStops(tally: Tally, { log }: Observation, { from, to }: ObservedMachine, events: readonly number[]): void {
  if (log.basis === 'dated') addHours(tally.hours, hoursBetween(resolveStops(log, events, from, to), from, to));
  else for (const event of events) tally.hours[stateOf(log.kind[event]) ?? 'up'] += log.hours[event] || 0;
}

/** The tally of each label's events, without exposure; `null` gathers the events that have no label. */
export function talliesByLabel(observation: Observation, labelOf: LabelOf): Map<string | null, Tally> {
  const tallies = new Map<string | null, Tally>();
  for (const machine of observation.machines) {
    for (const [label, events] of groupEvents(machine.events, labelOf)) {
      const tally = tallies.get(label) ?? emptyTally();
      tallies.set(label, tally);
      for (const event of events) addEvent(tally, observation, machine, event);
      addStops(tally, observation, machine, events);
    }
  }
  return tallies;
}

const downtimeOf = ({ hours }: Tally): number => hours.repair + hours.waiting + hours.planned;

/** Shares of the whole, in which events without a label count too; most failures first. */
export function sharesOf(
  tallies: ReadonlyMap<string | null, Tally>,
  exposureOf: (label: string) => Tally,
  measure: Measure,
): Share[] {
  const total = (part: (tally: Tally) => number): number =>
    [...tallies.values()].reduce((sum, one) => sum + part(one), 0);
  const whole = {
    failures: total(({ failures }) => failures),
    downtime: total(downtimeOf),
    cost: total(({ cost }) => cost),
  };
  const shares: Share[] = [];
  for (const [name, tally] of tallies) {
    if (name === null) continue;
    const { operatingTime, priced } = exposureOf(name);
    const exposed = { ...tally, operatingTime, priced: { ...tally.priced, priceYears: priced.priceYears } };
    shares.push({
      name,
      ...eventIndicators(exposed, measure),
      failureShare: finiteOrNull(tally.failures / whole.failures),
      downtime: measure.downtime ? downtimeOf(tally) : null,
      downtimeShare: finiteOrNull(downtimeOf(tally) / whole.downtime),
      costShare: finiteOrNull(tally.cost / whole.cost),
    });
  }
  return shares.sort(
    (a, b) => b.failures - a.failures || (b.cost ?? 0) - (a.cost ?? 0) || compareNames(a.name, b.name),
  );
}
