import { InputError } from '../../base/input-error.ts';
import { nearestName } from '../../base/nearest-name.ts';
import type { Notice } from '../../base/notice.ts';
import type { Carried } from '../components/component-lives.ts';
import { componentsOf } from '../input/event-log.ts';
import { countFailures } from './failure-counts.ts';
import { type Observation, type ObservedMachine, type ObserveOptions, withAssumedRepairs } from './observation.ts';
import { resolveStops } from './stops.ts';
import { chosenTime } from './total-rows.ts';

function refuse(name: 'machine' | 'component', value: string, known: Iterable<string>): never {
  throw new InputError({ code: 'fleet-name-unknown', name, value, nearest: nearestName(value, known) });
}

export function focusOnMachine(observation: Observation, name: string): Observation {
  const machine = observation.machines.find((candidate) => candidate.name === name);
  if (!machine)
    refuse(
      'machine',
      name,
      observation.machines.map((each) => each.name),
    );
  return { ...observation, machines: [machine], standIns: [], unobserved: [], from: machine.from, to: machine.to };
}

/** The machines that carry a component, with only its events and stops. Their operating time stays what it was. */
export function focusOnComponent(observation: Observation, carried: Carried, name: string): Observation {
  const { log, selection } = observation;
  const events = new Uint8Array(log.length).map((_, event) =>
    Number(componentsOf(log, event).includes(name) && selection.events?.[event] !== 0),
  );
  const own = (event: number): boolean => events[event] === 1;
  const timeOf = log.basis === 'totals' ? chosenTime(log, (row) => log.component?.[row] === name) : null;
  const narrowed = (machine: ObservedMachine): ObservedMachine => {
    const stopRows = machine.records.filter(own);
    return {
      ...machine,
      ...(timeOf && { to: timeOf(machine.events), operatingTime: timeOf(machine.events) }),
      events: machine.events.filter(own),
      stopRows,
      stops: log.basis === 'dated' && !machine.isStandIn ? resolveStops(log, stopRows, machine) : machine.stops,
    };
  };
  const machines = observation.machines.filter(({ model }) => carried.get(model)?.includes(name)).map(narrowed);
  if (machines.length === 0)
    refuse(
      'component',
      name,
      observation.machines.flatMap(({ model }) => carried.get(model) ?? []),
    );
  const standIns = observation.standIns.map(narrowed);
  return withAssumedRepairs({ ...observation, machines, standIns, selection: { ...selection, events } });
}

/** The warnings of the whole observation, narrowed to the machines and events in focus. */
export function focusedWarnings({ log, machines, warnings }: Observation, { mergeWithin }: ObserveOptions): Notice[] {
  const names = new Set(machines.map(({ name }) => name));
  const ofMeters = warnings.flatMap((warning): Notice[] => {
    if (warning.code === 'orders-repeated' || warning.code === 'orders-merged') return [];
    if (warning.code === 'meter-fault') return names.has(warning.machine) ? [warning] : [];
    if (warning.code !== 'meter-extended' && warning.code !== 'meter-missing') return [warning];
    const own = warning.machines.filter((name) => names.has(name));
    return own.length > 0 ? [{ ...warning, machines: own }] : [];
  });
  return [...ofMeters, ...countFailures(log, machines, mergeWithin).warnings];
}
