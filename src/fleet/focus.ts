import { InputError } from '../base/input-error.ts';
import { nearestName } from '../base/nearest-name.ts';
import type { Carried } from './component-lives.ts';
import type { Observation } from './observation.ts';
import { resolveStops } from './stops.ts';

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
  return { ...observation, machines: [machine], unobserved: [], from: machine.from, to: machine.to };
}

/** The machines that carry a component, with only its events and stops. Their operating time stays what it was. */
export function focusOnComponent(observation: Observation, carried: Carried, name: string): Observation {
  const { log, selection } = observation;
  const events = new Uint8Array(log.length).map((_, event) =>
    Number(log.component?.[event] === name && selection.events?.[event] !== 0),
  );
  const own = (event: number): boolean => events[event] === 1;
  const machines = observation.machines
    .filter(({ model }) => carried.get(model)?.includes(name))
    .map((machine) => ({
      ...machine,
      events: machine.events.filter(own),
      stops:
        log.basis === 'dated'
          ? resolveStops(log, machine.records.filter(own), machine.from, machine.to)
          : machine.stops,
    }));
  if (machines.length === 0)
    refuse(
      'component',
      name,
      observation.machines.flatMap(({ model }) => carried.get(model) ?? []),
    );
  return { ...observation, machines, selection: { ...selection, events } };
}
