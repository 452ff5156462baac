import { InputError } from '../../base/input-error.ts';
import { sumOf } from '../../base/sum.ts';
import { median } from '../../numerics/sort.ts';
import type { ObservedMachine } from './observed-machine.ts';
import { hoursUpClock, LOG_CLOCK, type OperatingClock } from './operating-clock.ts';
import { NO_STOPS, type Span } from './stops.ts';
import type { MachineWindow } from './windows.ts';

const NO_NAME =
  /^\(?([-–—?.\s]+|#?n\/?a|none|null|unknown|unassigned|unspecified|tbd|not (known|given|set|assigned|specified|applicable)|no (machine|asset|equipment|unit|vehicle)|нет( данных)?|б\/н|н\/д|не ?(извест|указан|определ|задан)\p{L}*)\)?$/iu;

/**
 * The names that people write where a record belongs to no machine, or to an unknown one. A zero is a machine where
 * machines are numbered from it, and 999 is one unless it has more records than any other.
 */
export function standInNames(windows: readonly Pick<MachineWindow, 'name' | 'record' | 'records'>[]): Set<string> {
  const numbers = windows.map(({ name }) => Number(name)).filter((number) => number > 0);
  const countsFromZero = numbers.length > 0 && median(numbers) <= 2 * windows.length;
  const most = windows.reduce((count, { records }) => Math.max(count, records.length), 0);
  const isStandIn = ({ name, record, records }: (typeof windows)[number]): boolean =>
    record === null &&
    (NO_NAME.test(name) ||
      (/^0+$/.test(name) && !countsFromZero) ||
      (/^9{3,}$/.test(name) && records.length === most && median(numbers) < 0.9 * Number(name)));
  const names = windows.filter(isStandIn).map(({ name }) => name);
  return new Set(names.length < windows.length ? names : []);
}

/** How a machine without records is taken to run: like the others on average. */
function usualClock(machines: readonly ObservedMachine[], { from, to }: Span): OperatingClock | null {
  const metered = machines.filter(({ clock }) => clock?.source === 'meter');
  if (metered.length === 0) return machines[0].clock?.source === 'log' ? LOG_CLOCK : hoursUpClock(NO_STOPS, from, to);
  const pace =
    sumOf(metered, (machine) => machine.operatingTime ?? 0) / sumOf(metered, (machine) => machine.to - machine.from);
  const [moments, values] = [Float64Array.of(from), Float64Array.of(0)];
  return { source: 'meter', moments, values, rateBefore: 0, rateAfter: pace };
}

/**
 * The machines that a fleet of `size` has beyond those in its records. They never failed. In a dated log they are
 * observed over the whole `period`, and in others for the mean operating time of the rest.
 */
export function unlistedMachines(machines: readonly ObservedMachine[], size: number, period: Span): ObservedMachine[] {
  if (size < machines.length) throw new InputError({ code: 'fleet-size-small', size, machines: machines.length });
  const clock = usualClock(machines, period);
  const mean = sumOf(machines, (machine) => machine.operatingTime ?? 0) / machines.length;
  const { from, to } = clock === LOG_CLOCK ? { from: 0, to: mean } : period;
  const none = new Uint32Array(0);
  const [{ model, includesEnd }] = machines;
  const like = {
    ...{
      record: null,
      records: none,
      history: none,
      events: none,
      stopRows: none,
      stops: NO_STOPS,
      from,
      to,
      includesEnd,
    },
    ...{ isNew: machines.every(({ isNew }) => isNew), opensOnRecord: false, closesOnRecord: false },
    model: machines.every((machine) => machine.model === model) ? model : null,
    clock,
    origin: 0,
    operatingTime: clock && (to - from) * clock.rateAfter,
    isUnlisted: true,
  };
  return Array.from({ length: size - machines.length }, (_, index) => ({
    ...like,
    name: `#${machines.length + index + 1}`,
  }));
}
