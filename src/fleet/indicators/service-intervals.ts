import { type Estimate, estimate } from '../../base/estimate.ts';
import { sum, sumOf } from '../../base/sum.ts';
import { studentQuantile } from '../../numerics/beta.ts';
import { ageAt, type Observation, type ObservedMachine } from '../observation/observation.ts';
import { machinesByValue, modelNames, statedValues } from './stated-lives.ts';

/** A service this share beyond its interval is late. */
export const TOLERANCE = 0.1;

/** The operating time between services against the stated interval. */
export interface ServiceInterval {
  /** `null` for services of the whole machine, which are held to the shortest interval stated for it. */
  readonly component: string | null;
  readonly models: readonly string[];
  readonly stated: number;
  readonly intervals: number;
  readonly mean: Estimate;
  readonly longest: number;
  readonly lateShare: number;
}

/** The operating time before each service, from the last service or from later work that renewed the component. */
function gapsOf(observation: Observation, machine: ObservedMachine, component: string | null): number[] {
  const { log } = observation;
  const gaps: number[] = [];
  let last = Number.NaN;
  for (const event of machine.clock ? machine.history : []) {
    const [kind, named] = [log.kind[event], log.component?.[event] ?? null];
    const renews = kind === 'overhaul' || (named !== null && (kind === 'failure' || kind === 'replacement'));
    if ((kind !== 'service' && !renews) || (named !== component && !(named === null && renews))) continue;
    const age = ageAt(machine, log.at[event]);
    if (kind === 'service' && age > last) gaps.push(age - last);
    last = age;
  }
  return gaps;
}

function summarise(
  gaps: readonly number[],
  stated: number,
  confidence: number,
): Omit<ServiceInterval, 'component' | 'models'> {
  const count = gaps.length;
  const mean = sum(gaps) / count;
  const variance = sumOf(gaps, (gap) => (gap - mean) ** 2) / (count - 1);
  const margin =
    count > 1 ? studentQuantile((1 + confidence) / 2, count - 1) * Math.sqrt(variance / count) : Number.NaN;
  return {
    stated,
    intervals: count,
    mean: estimate(mean, Math.max(0, mean - margin), mean + margin, 'student'),
    longest: gaps.reduce((most, gap) => Math.max(most, gap)),
    lateShare: gaps.filter((gap) => gap > stated * (1 + TOLERANCE)).length / count,
  };
}

export function serviceIntervals(observation: Observation, confidence: number): ServiceInterval[] {
  const { fleet, machines } = observation;
  const named = new Set(fleet.components.filter(({ interval }) => interval).map(({ component }) => component));
  if (named.size === 0) return [];
  const shortest = (component: string | null, model: string | null): number | null => {
    const own = statedValues(observation, component, model, 'interval');
    const any =
      component === null && own.length === 0
        ? [...named].flatMap((each) => statedValues(observation, each, model, 'interval'))
        : own;
    return any.length > 0 ? Math.min(...any) : null;
  };
  const models = [...new Set(machines.map(({ model }) => model))];
  return [...new Set([null, ...named])].flatMap((component) => {
    const byModel = new Map(models.map((model) => [model, shortest(component, model)]));
    return [...machinesByValue(machines, ({ model }) => byModel.get(model))].flatMap(([stated, group]) => {
      const gaps = group.flatMap((machine) => gapsOf(observation, machine, component));
      return gaps.length > 0 ? [{ component, models: modelNames(group), ...summarise(gaps, stated, confidence) }] : [];
    });
  });
}
