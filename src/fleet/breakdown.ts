import { finiteOrNull } from '../base/estimate.ts';
import { compareNames } from './by-machine.ts';
import { type EventIndicators, eventIndicators, type Measure } from './indicators.ts';
import type { Observation, ObservedMachine } from './observation.ts';
import { addHours, endOf, hoursOf, summedHours } from './stops.ts';
import { addEvent, addExposure, emptyTally, type Tally } from './tally.ts';
import { chosenTime } from './totals.ts';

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
export function groupEvents(events: Uint32Array, labelOf: LabelOf): Map<string | null, number[]> {
  const groups = new Map<string | null, number[]>();
  for (const event of events) {
    const label = labelOf(event);
    const group = groups.get(label);
    if (group) group.push(event);
    else groups.set(label, [event]);
  }
  return groups;
}

/** The selected stops that were under way when a machine's observation began. */
function carriedIn({ log, selection }: Observation, { records, from }: ObservedMachine): number[] {
  const events: number[] = [];
  for (const event of records) {
    if (log.at[event] >= from) break;
    if (endOf(log, event) > from && selection.events?.[event] !== 0) events.push(event);
  }
  return events;
}

/** The tally of each label's events, without exposure; `null` gathers the events that have no label. */
export function talliesByLabel(observation: Observation, labelOf: LabelOf): Map<string | null, Tally> {
  const { log } = observation;
  const tallies = new Map<string | null, Tally>();
  for (const machine of observation.machines) {
    const earlier = carriedIn(observation, machine);
    const all = earlier.length > 0 ? Uint32Array.from([...earlier, ...machine.events]) : machine.events;
    for (const [label, events] of groupEvents(all, labelOf)) {
      const tally = tallies.get(label) ?? emptyTally();
      tallies.set(label, tally);
      for (const event of events) if (log.at[event] >= machine.from) addEvent(tally, observation, machine, event);
      addHours(tally.hours, log.basis === 'dated' ? hoursOf(log, events, machine) : summedHours(log, events));
    }
  }
  return tallies;
}

/** The exposure of a label on the given machines. In a table of totals its own rows state the time. */
export function exposureOf(
  { log }: Observation,
  machines: readonly ObservedMachine[],
  labelOf: LabelOf,
  label: string,
): Tally {
  const timeOf = log.basis === 'totals' ? chosenTime(log, (row) => labelOf(row) === label) : null;
  const tally = emptyTally();
  for (const machine of machines) addExposure(tally, machine, machine.from, timeOf?.(machine.events));
  return tally;
}

const downtimeOf = ({ hours }: Tally): number => hours.repair + hours.waiting + hours.planned;

/** Shares of the whole, in which events without a label count too; most failures first. */
export function sharesOf(
  tallies: ReadonlyMap<string | null, Tally>,
  exposure: (label: string) => Tally,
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
    const { operatingTime, priced } = exposure(name);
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
