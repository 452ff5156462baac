import type { History } from '../repairable/history.ts';
import { ageAt, type Observation, type ObservedMachine } from './observation.ts';

/** Those of a machine's `events` that add an amount, at their operating times. */
export function historyOf(
  { log }: Observation,
  machine: ObservedMachine,
  amounts: Float64Array,
  events: readonly number[] | Uint32Array = machine.events,
): History {
  const end = machine.operatingTime ?? 0;
  const kept = events.filter((event) => amounts[event]);
  const history = { end, ages: new Float64Array(kept.length), amounts: new Float64Array(kept.length) };
  for (let index = 0; index < kept.length; index++) {
    // Rounding in the clock must not carry an event past the end of observation.
    history.ages[index] = Math.min(end, ageAt(machine, log.at[kept[index]]));
    history.amounts[index] = amounts[kept[index]];
  }
  return {
    ...history,
    opensOnEvent: machine.opensOnRecord && history.ages[0] === 0,
    closesOnEvent: machine.closesOnRecord && history.ages[kept.length - 1] === end,
  };
}

/** The machines whose events can be placed in operating time. */
export function clockedMachines({ log, machines }: Observation): ObservedMachine[] {
  return log.basis === 'totals' ? [] : machines.filter(({ clock }) => clock !== null);
}

export function historiesOf(observation: Observation, amounts: Float64Array): History[] {
  return clockedMachines(observation).map((machine) => historyOf(observation, machine, amounts));
}
