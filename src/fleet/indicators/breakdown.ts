import { finiteOrNull } from '../../base/estimate.ts';
import { compareNames } from '../input/by-machine.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { addHours, endOf, hoursOf, summedHours } from '../observation/stops.ts';
import { chosenTime } from '../observation/total-rows.ts';
import { type EventIndicators, eventIndicators, type Measure } from './indicators.ts';
import { addEvent, addExposure, emptySums, type Sums } from './sums.ts';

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

/** The sums of each label's events, without exposure; `null` gathers the events that have no label. */
export function sumsByLabel(observation: Observation, labelOf: LabelOf): Map<string | null, Sums> {
  const { log } = observation;
  const allSums = new Map<string | null, Sums>();
  for (const machine of observation.machines) {
    const earlier = carriedIn(observation, machine);
    const all = earlier.length > 0 ? Uint32Array.from([...earlier, ...machine.events]) : machine.events;
    for (const [label, events] of groupEvents(all, labelOf)) {
      const sums = allSums.get(label) ?? emptySums();
      allSums.set(label, sums);
      for (const event of events) if (log.at[event] >= machine.from) addEvent(sums, observation, machine, event);
      addHours(sums.hours, log.basis === 'dated' ? hoursOf(log, events, machine) : summedHours(log, events));
    }
  }
  return allSums;
}

/** The exposure of a label on the given machines. In a table of totals its own rows state the time. */
export function exposureOf(
  { log }: Observation,
  machines: readonly ObservedMachine[],
  labelOf: LabelOf,
  label: string,
): Sums {
  const timeOf = log.basis === 'totals' ? chosenTime(log, (row) => labelOf(row) === label) : null;
  const sums = emptySums();
  for (const machine of machines) addExposure(sums, machine, machine.from, timeOf?.(machine.events));
  return sums;
}

const downtimeOf = ({ hours }: Sums): number => hours.repair + hours.waiting + hours.planned;

/** Shares of the whole, in which events without a label count too; most failures first. */
export function sharesOf(
  allSums: ReadonlyMap<string | null, Sums>,
  exposure: (label: string) => Sums,
  measure: Measure,
): Share[] {
  const total = (part: (sums: Sums) => number): number =>
    [...allSums.values()].reduce((sum, one) => sum + part(one), 0);
  const whole = {
    failures: total(({ failures }) => failures),
    downtime: total(downtimeOf),
    cost: total(({ cost }) => cost),
  };
  const shares: Share[] = [];
  for (const [name, sums] of allSums) {
    if (name === null) continue;
    const { operatingTime, priced } = exposure(name);
    const exposed = { ...sums, operatingTime, priced: { ...sums.priced, priceYears: priced.priceYears } };
    shares.push({
      name,
      ...eventIndicators(exposed, measure),
      failureShare: finiteOrNull(sums.failures / whole.failures),
      downtime: measure.downtime ? downtimeOf(sums) : null,
      downtimeShare: finiteOrNull(downtimeOf(sums) / whole.downtime),
      costShare: finiteOrNull(sums.cost / whole.cost),
    });
  }
  return shares.sort(
    (a, b) => b.failures - a.failures || (b.cost ?? 0) - (a.cost ?? 0) || compareNames(a.name, b.name),
  );
}
