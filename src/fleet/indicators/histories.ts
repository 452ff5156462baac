import type { History } from '../../repairable/history.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { operatingTimeAt } from '../observation/operating-clock.ts';

const BLOCK = 1 << 15;
let block = new Float64Array(0);
let used = 0;

/** A new array of zeros, cut from a shared block: a large log needs a hundred thousand, and each buffer of its own is slow. */
function carve(length: number): Float64Array {
  if (used + length > block.length) [block, used] = [new Float64Array(Math.max(BLOCK, length)), 0];
  used += length;
  return block.subarray(used - length, used);
}

/** Those of a machine's `events` that add an amount, at their operating times. */
export function historyOf(
  { log }: Observation,
  machine: ObservedMachine,
  amounts: Float64Array,
  events: ArrayLike<number> = machine.events,
): History {
  const end = machine.operatingTime ?? 0;
  const { clock, origin } = machine;
  let count = 0;
  for (let index = 0; index < events.length; index++) if (amounts[events[index]]) count++;
  const [ages, added] = [carve(count), carve(count)];
  for (let index = 0, kept = 0, next = 0; clock && index < events.length; index++) {
    const event = events[index];
    if (!amounts[event]) continue;
    while (next < clock.moments.length && clock.moments[next] <= log.at[event]) next++;
    // Rounding in the clock must not carry an event outside the observation.
    ages[kept] = Math.max(0, Math.min(end, operatingTimeAt(clock, log.at[event], next) - origin));
    added[kept++] = amounts[event];
  }
  return {
    end,
    ages,
    amounts: added,
    opensOnEvent: machine.opensOnRecord && ages[0] === 0,
    closesOnEvent: machine.closesOnRecord && ages[count - 1] === end,
  };
}

/** The machines whose events can be placed in operating time. */
export function clockedMachines({ log, machines }: Observation): ObservedMachine[] {
  return log.basis === 'totals' ? [] : machines.filter(({ clock }) => clock !== null);
}

export function historiesOf(observation: Observation, amounts: Float64Array): History[] {
  return clockedMachines(observation).map((machine) => historyOf(observation, machine, amounts));
}
