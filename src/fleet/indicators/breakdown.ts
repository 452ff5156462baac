import { finiteOrNull } from '../../base/estimate.ts';
import { addGaps, clusteringOf } from '../../repairable/trend.ts';
import { compareNames } from '../input/by-machine.ts';
import { allRecorded, type Observation, type ObservedMachine } from '../observation/observation.ts';
import { addHours, endOf, hoursOf, summedHours } from '../observation/stops.ts';
import { chosenTime } from '../observation/total-rows.ts';
import { type EventIndicators, eventIndicators, type Measure } from './indicators.ts';
import { addEvent, addExposure, emptySums, type Sums } from './sums.ts';

/** The part of the failures, downtime and cost that one component, cause or other label accounts for. */
export interface Share extends EventIndicators {
  readonly name: string;
  /** The factor on the variance of its count of failures, by which its bounds are widened. */
  readonly dispersion: number;
  readonly failureShare: number | null;
  /** Hours of repair, waiting and planned work. Where the stops of two labels overlap, each has those hours. */
  readonly downtime: number | null;
  readonly downtimeShare: number | null;
  readonly costShare: number | null;
}

export type LabelOf = (event: number) => string | null;

/** By row, its labels after the first. */
type OtherLabels = ReadonlyMap<number, readonly string[]>;

/** A machine's events under each label, in order of time. */
export function groupEvents(events: Uint32Array, labelOf: LabelOf, others?: OtherLabels): Map<string | null, number[]> {
  const groups = new Map<string | null, number[]>();
  const add = (label: string | null, event: number): void => {
    if (!groups.get(label)?.push(event)) groups.set(label, [event]);
  };
  for (let index = 0; index < events.length; index++) {
    const event = events[index];
    add(labelOf(event), event);
    if (others) for (const label of others.get(event) ?? []) add(label, event);
  }
  return groups;
}

/** The selected stops that were under way when a machine's observation began. */
export function carriedIn({ log, selection }: Observation, { records, from }: ObservedMachine): number[] {
  const events: number[] = [];
  for (const event of records) {
    if (log.at[event] >= from) break;
    if (endOf(log, event) > from && selection.events?.[event] !== 0) events.push(event);
  }
  return events;
}

/**
 * The sums of each label's events, without exposure; `null` gathers the events that have no label. A row with several
 * labels is a failure of each, and they share its cost equally.
 */
export function sumsByLabel(
  observation: Observation,
  labelOf: LabelOf,
  others?: OtherLabels,
): Map<string | null, Sums> {
  const { log, failures } = observation;
  const allSums = new Map<string | null, Sums>();
  const moments = new Float64Array(
    allRecorded(observation).reduce((most, { events }) => Math.max(most, events.length), 0),
  );
  for (const machine of allRecorded(observation)) {
    const earlier = carriedIn(observation, machine);
    const all = earlier.length > 0 ? Uint32Array.from([...earlier, ...machine.events]) : machine.events;
    const overlaps = log.basis === 'dated' && !machine.isStandIn;
    for (const [label, events] of groupEvents(all, labelOf, others)) {
      const sums = allSums.get(label) ?? emptySums();
      allSums.set(label, sums);
      let failed = 0;
      for (const event of events) {
        if (log.at[event] < machine.from) continue;
        addEvent(sums, observation, machine, event, 1 / (1 + (others?.get(event)?.length ?? 0)));
        if (failures[event] > 0) moments[failed++] = log.at[event];
      }
      if (failed > 2 && log.basis !== 'totals') addGaps(sums.spread, { ages: moments.subarray(0, failed) });
      addHours(sums.hours, overlaps ? hoursOf(log, events, machine) : summedHours(log, events));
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
  // A label's own gaps may be too few to tell. A random part q of counts with dispersion φ has the dispersion 1 + q(φ − 1).
  const dispersionOf = ({ failures, spread }: Sums): number =>
    Math.max(clusteringOf(spread), 1 + ((measure.dispersion - 1) * failures) / (whole.failures || 1));
  const shares: Share[] = [];
  for (const [name, sums] of allSums) {
    if (name === null) continue;
    const { operatingTime, priced } = exposure(name);
    const exposed = { ...sums, operatingTime, priced: { ...sums.priced, priceYears: priced.priceYears } };
    shares.push({
      name,
      ...eventIndicators(exposed, { ...measure, dispersion: dispersionOf(sums) }),
      dispersion: dispersionOf(sums),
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
