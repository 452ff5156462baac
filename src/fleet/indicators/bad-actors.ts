import { finiteOrNull } from '../../base/estimate.ts';
import { sumOf } from '../../base/sum.ts';
import { compareWithPeers } from '../../repairable/peers.ts';
import { adjustForMany, SIGNIFICANCE } from '../../repairable/trend.ts';
import { componentsOf } from '../input/event-log.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import type { Trend } from './fleet-trend.ts';

/** A machine that fails more often than the others of its model, by more than chance. */
export interface BadActor {
  readonly name: string;
  readonly model: string | null;
  readonly failures: number;
  /** The failures that it would have had at the rate of its peers. */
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

function compareModel(
  observation: Observation,
  machines: ObservedMachine[],
  trend: Trend | null,
  dispersion: number,
): BadActor[] {
  // Where machines observed from new show a trend, an older one is not to be blamed for its age.
  const ageing = trend && trend.direction !== 'none' && machines.every(({ isNew }) => isNew);
  const shape = (ageing && trend.powerLaw?.shape.value) || 1;
  const longest = machines.reduce((most, { operatingTime }) => Math.max(most, operatingTime ?? 0), 0);
  const exposed = machines.map(({ events, operatingTime }) => ({
    failures: sumOf(events, (event) => observation.failures[event]),
    exposure: ((operatingTime ?? 0) / longest) ** shape,
  }));
  const total = exposed.reduce((sum, { exposure }) => sum + exposure, 0);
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
