import type { History } from '../../repairable/history.ts';
import { ageAt, type Observation, type ObservedMachine } from '../observation/observation.ts';

/** Those of a machine's `events` that add an amount, at their operating times. */
export function historyOf(
  { log }: Observation,
  machine: ObservedMachine,
  amounts: Float64Array,
  events: ArrayLike<number> = machine.events,
): History {
  const end = machine.operatingTime ?? 0;
  const kept: number[] = [];
  for (let index = 0; index < events.length; index++) if (amounts[events[index]]) kept.push(events[index]);
  const ages = new Float64Array(kept.length);
  const added = new Float64Array(kept.length);
  for (let index = 0; index < kept.length; index++) {
    // Rounding in the clock must not carry an event outside the observation.
    ages[index] = Math.max(0, Math.min(end, ageAt(machine, log.at[kept[index]])));
    added[index] = amounts[kept[index]];
  }
  return {
    end,
    ages,
    amounts: added,
    opensOnEvent: machine.opensOnRecord && ages[0] === 0,
    closesOnEvent: machine.closesOnRecord && ages[kept.length - 1] === end,
  };
}

/** The machines whose events can be placed in operating time. */
export function clockedMachines({ log, machines }: Observation): ObservedMachine[] {
  return log.basis === 'totals' ? [] : machines.filter(({ clock }) => clock !== null);
}

export function historiesOf(observation: Observation, amounts: Float64Array): History[] {
  return clockedMachines(observation).map((machine) => historyOf(observation, machine, amounts));
}
