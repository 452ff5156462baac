import { InputError } from '../../base/input-error.ts';
import { DAY, isoDateTime, type Moment } from '../../base/wall-clock.ts';
import { hasLeft } from '../assets/assets.ts';

import { EMPTY_FLEET, type Fleet } from '../input/fleet.ts';

import { type Observation, observe, type Selection } from '../observation/observation.ts';

import { type MachineState, machineState } from './machine-state.ts';

/** The moment of the fleet's last event or reading; −Infinity when it has none. */
export function lastRecordOf({ events, readings }: Fleet): Moment {
  if (events.basis !== 'dated') throw new InputError({ code: 'plan-needs-dates' });
  let last = -Infinity;
  for (const moments of [events.at, readings.at]) {
    for (let row = 0; row < moments.length; row++) if (moments[row] > last) last = moments[row];
  }
  if (last === -Infinity) throw new InputError({ code: 'plan-nothing-to-plan' });
  return last;
}

/** The machines in service on a day. Observation ends with the records, so that silence does not count as survival. */
export function fleetState(
  fleet: Fleet,
  day: Moment,
  options: { readonly usageDays: number; readonly unit?: string },
  selection?: Selection,
): { observation: Observation; states: MachineState[] } {
  const to = Math.min(lastRecordOf(fleet), day + DAY - 1000);
  // A log that begins only after the day must not put off the start of observation.
  const known = fleet.events.at.some((at) => at <= to) ? fleet : { ...fleet, events: EMPTY_FLEET.events };
  const observation = observe(known, { to: isoDateTime(to), unit: options.unit }, selection);
  const states = observation.machines
    .filter(({ record }) => (record?.retired ?? Infinity) > day)
    .filter((machine) => !hasLeft(observation, machine))
    .map((machine) => machineState(observation, machine, day, options.usageDays));
  return { observation, states };
}
