import { compareNames } from '../input/by-machine.ts';
import { countOf } from '../input/event-log.ts';
import { ageAt, type Observation, type ObservedMachine } from '../observation/observation.ts';

/** Lives in operating time; those that did not end in a failure are suspensions. */
export interface Lives {
  readonly time: number[];
  readonly failed: boolean[];
}

export type Carried = ReadonlyMap<string | null, readonly string[]>;

/** The components that each model carries: those that its log rows name, and those of the `components` table. */
export function componentsByModel({ fleet, log, machines }: Observation): Carried {
  const carried = new Map<string | null, Set<string>>();
  for (const { model, records } of machines) {
    const components = carried.get(model) ?? new Set();
    carried.set(model, components);
    if (log.component) for (const event of records) components.add(log.component[event] ?? '');
  }
  for (const [model, components] of carried) {
    for (const record of fleet.components) {
      if (record.model === null || model === null || record.model === model) components.add(record.component ?? '');
    }
    components.delete('');
  }
  return new Map([...carried].map(([model, components]) => [model, [...components].sort(compareNames)]));
}

function addLives(
  { log, failures, selection }: Observation,
  machine: ObservedMachine,
  carried: readonly string[],
  livesOf: (component: string) => Lives,
): void {
  const renewed = new Map<string, { age: number; life: number }>();
  if (machine.isNew) for (const component of carried) renewed.set(component, { age: 0, life: -1 });

  function renew(component: string, age: number, failed: boolean): void {
    const last = renewed.get(component);
    const lives = livesOf(component);
    if (!last) renewed.set(component, { age, life: -1 });
    else if (age > last.age) {
      lives.time.push(age - last.age);
      last.life = lives.failed.push(failed) - 1;
      last.age = age;
    }
    // A second order with no operating time between is the same renewal, and a failure if either order is.
    else if (failed && last.life >= 0) lives.failed[last.life] = true;
  }

  for (const event of machine.history) {
    const kind = log.kind[event];
    const component = log.component?.[event] ?? null;
    const failed = failures[event] > 0;
    const unselectedFailure = kind === 'failure' && selection.events?.[event] === 0 && countOf(log, event) > 0;
    if (kind === 'overhaul') {
      const age = ageAt(machine, log.at[event]);
      for (const each of component === null ? carried : [component]) renew(each, age, false);
    } else if (component !== null && (failed || unselectedFailure || kind === 'replacement')) {
      renew(component, ageAt(machine, log.at[event]), failed);
    }
  }
  for (const component of renewed.keys()) renew(component, machine.operatingTime ?? 0, false);
}

/**
 * Each component's lives on the given machines, from one renewal to the next. A failure ends a life as a failure; a
 * replacement, an overhaul or the end of observation, as a suspension. The stretch before the first renewal counts
 * only on a machine that was new when observation began.
 */
export function componentLives(
  observation: Observation,
  machines: readonly ObservedMachine[] = observation.machines,
  carried: Carried = componentsByModel(observation),
): Map<string, Lives> {
  const all = new Map<string, Lives>();
  if (observation.log.basis === 'totals') return all;
  const livesOf = (component: string): Lives => {
    const lives = all.get(component) ?? { time: [], failed: [] };
    if (lives.time.length === 0) all.set(component, lives);
    return lives;
  };
  for (const machine of machines) {
    if (machine.clock) addLives(observation, machine, carried.get(machine.model) ?? [], livesOf);
  }
  return all;
}
