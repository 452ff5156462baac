import { finiteOrNull } from '../../base/estimate.ts';
import { sum, sumOf } from '../../base/sum.ts';
import { studentBelow } from '../../numerics/beta.ts';
import { compareWithPeers } from '../../repairable/peers.ts';
import { shapeOver } from '../../repairable/power-law.ts';
import { adjustForMany, FEWEST_FOR_TREND, SIGNIFICANCE } from '../../repairable/trend.ts';
import { componentsOf } from '../input/event-log.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { ageAtStart } from '../observation/observed-machine.ts';
import type { Trend } from './fleet-trend.ts';
import { historyOf } from './histories.ts';

/** A machine that fails more often than the others of its model, by more than chance. */
export interface BadActor {
  readonly name: string;
  readonly model: string | null;
  readonly failures: number;
  /** The failures that it would have had at the rate of its peers, and at its own age where age matters. */
  readonly expected: number;
  /** `null` when the peers never failed. */
  readonly ratio: number | null;
  /** Allowing for the number of machines compared. */
  readonly p: number;
  /** The component that accounts for most of the excess, where one does. */
  readonly component: string | null;
}

export interface Comparison {
  /** Machines that had a peer to be compared with. */
  readonly compared: number;
  readonly badActors: readonly BadActor[];
}

type Counts = Map<string | null, number>;

function failuresByComponent({ log, failures }: Observation, machines: readonly ObservedMachine[]): Counts {
  const counts: Counts = new Map();
  for (const { events } of machines) {
    for (const event of events) {
      if (failures[event] === 0) continue;
      const named = componentsOf(log, event);
      for (const name of named.length > 0 ? named : [null]) counts.set(name, (counts.get(name) ?? 0) + failures[event]);
    }
  }
  return counts;
}

/** `weight` is the machine's exposure over that of its peers. */
function culprit(own: Counts, model: Counts, weight: number, excess: number): string | null {
  const excesses = [...own].map(([name, count]) => ({ name, over: count - ((model.get(name) ?? 0) - count) * weight }));
  const worst = excesses.reduce((most, each) => (each.over > most.over ? each : most));
  return worst.over > excess / 2 ? worst.name : null;
}

export function machinesByModel(machines: readonly ObservedMachine[]): Map<string | null, ObservedMachine[]> {
  const models = new Map<string | null, ObservedMachine[]>();
  for (const machine of machines) {
    if (!models.get(machine.model)?.push(machine)) models.set(machine.model, [machine]);
  }
  return models;
}

/** Fewer machines cannot show by their differences that failures come with age. */
const FEWEST_FOR_AGEING = 5;

/**
 * What the expected failures of machines of one model are in proportion to. That is operating time, unless failures
 * change with age: an old machine is not to be blamed for being old. Then it is b^shape − a^shape for one watched from
 * age a to age b. The change must show as a trend, or as a gain in likelihood beyond the scatter left between machines.
 */
export function exposuresOf(
  observation: Observation,
  machines: readonly ObservedMachine[],
  trend: Trend | null,
): number[] {
  const times = machines.map(({ operatingTime }) => operatingTime ?? 0);
  const watched = machines.map(ageAtStart).map((from, index) => ({ from, to: from + times[index] }));
  const isEven = watched.every(({ from, to }) => from === watched[0].from && to === watched[0].to);
  if (!trend || isEven || watched.some(({ from }) => Number.isNaN(from))) return times;
  const oldest = watched.reduce((most, { to }) => Math.max(most, to), 0);
  let logAges = 0;
  const counts = machines.map((machine, index) => {
    const { ages, amounts } = historyOf(observation, machine, observation.failures);
    // A failure at age 0 has no likelihood under a power of the age.
    const { from, to } = watched[index];
    for (let at = 0; at < ages.length; at++) logAges += amounts[at] * Math.log((from + ages[at] || to / 1000) / oldest);
    return sum(amounts);
  });
  const failures = sum(counts);
  const shape = failures < FEWEST_FOR_TREND ? Infinity : shapeOver(watched, oldest, logAges / failures);
  if (!Number.isFinite(shape)) return times;
  const aged = watched.map(({ from, to }) => (to / oldest) ** shape - (from / oldest) ** shape);
  if (trend.direction !== 'none') return aged;
  if (machines.length < FEWEST_FOR_AGEING) return times;
  const [spare, rate] = [machines.length - 2, failures / sum(aged)];
  const scatter = sum(aged.map((own, index) => (counts[index] - rate * own) ** 2 / (rate * own) || 0)) / spare;
  const gain = 2 * (failures * Math.log((shape * sum(times)) / oldest / sum(aged)) + (shape - 1) * logAges);
  const statistic = Math.sqrt(Math.max(0, gain) / Math.max(scatter, trend.dispersion));
  return 2 * studentBelow(-statistic, spare) < SIGNIFICANCE ? aged : times;
}

function compareModel(
  observation: Observation,
  machines: ObservedMachine[],
  trend: Trend | null,
  dispersion: number,
): BadActor[] {
  const exposed = exposuresOf(observation, machines, trend).map((exposure, index) => ({
    failures: sumOf(machines[index].events, (event) => observation.failures[event]),
    exposure,
  }));
  const total = sumOf(exposed, ({ exposure }) => exposure);
  let counts: Counts | undefined;
  const comparisons = compareWithPeers(exposed, dispersion);
  const flagged = comparisons.filter(({ p }) => p < SIGNIFICANCE).length;
  return comparisons.map(({ expected, p }, index) => {
    const { name, model } = machines[index];
    const { failures, exposure } = exposed[index];
    // Holm's rule multiplies the p-value of a named machine by no less than the number of the others.
    const own =
      p * Math.max(1, machines.length - flagged) < SIGNIFICANCE
        ? failuresByComponent(observation, [machines[index]])
        : null;
    if (own) counts ??= failuresByComponent(observation, machines);
    const component = own && culprit(own, counts ?? own, exposure / (total - exposure), failures - expected);
    return { name, model, failures, expected, ratio: finiteOrNull(failures / expected), p, component };
  });
}

/** Compares each machine with the others of its model. The chance of naming any sound machine is at most 5%. */
export function findBadActors(observation: Observation, trend: Trend | null, dispersion: number): Comparison {
  const groups = [...machinesByModel(observation.machines.filter(({ operatingTime }) => operatingTime)).values()];
  const all = groups
    .filter(({ length }) => length > 1)
    .flatMap((group) => compareModel(observation, group, trend, trend?.dispersion ?? dispersion));
  const adjusted = adjustForMany(all.map(({ p }) => p));
  const badActors = all
    .map((machine, index) => ({ ...machine, p: adjusted[index] }))
    .filter(({ p }) => p < SIGNIFICANCE)
    .sort((a, b) => b.failures - b.expected - (a.failures - a.expected));
  return { compared: all.length, badActors };
}
