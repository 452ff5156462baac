import { checkNumber, NON_NEGATIVE, POSITIVE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import { tidy } from '../../base/sum.ts';
import { exceeds, type Problem, ROUNDING } from './problem.ts';

export interface ServiceOptions {
  /** Services fall at this operating time, at twice it, and so on. */
  readonly interval?: number;
  /** Or at these times, rising. */
  readonly times?: readonly number[];
  /** Every due time up to this one is met. By default the last of `times`, or twelve intervals. */
  readonly horizon?: number;
  /** The labour available at each service: one figure for all, or one for each. Unlimited by default. */
  readonly capacity?: number | readonly number[];
}

const DEFAULT_SERVICES = 12;
const MOST_SERVICES = 2000;

function listOf(name: string, values: unknown): number[] {
  const listed = Array.isArray(values) || ArrayBuffer.isView(values);
  return Array.from(listed ? (values as ArrayLike<unknown>) : [values], (value) =>
    checkNumber(name, value, NON_NEGATIVE),
  );
}

function checkCount(count: number): number {
  if (count > MOST_SERVICES) throw new InputError({ code: 'schedule-services-many', count, most: MOST_SERVICES });
  return count;
}

function serviceTimes({ interval, times, horizon }: ServiceOptions, capacities: number): number[] {
  if (interval !== undefined && times !== undefined) {
    throw new InputError({ code: 'options-conflict', name: 'interval', other: 'times' });
  }
  if (times !== undefined) {
    const listed = listOf('times', times);
    const fall = listed.findIndex((time, index) => index > 0 && !exceeds(time, listed[index - 1]));
    if (fall > 0)
      throw new InputError({ code: 'schedule-times-unordered', time: listed[fall], after: listed[fall - 1] });
    checkCount(listed.length);
    if (listed.length > 0) return listed;
  }
  if (interval === undefined) throw new InputError({ code: 'schedule-services-missing' });
  checkNumber('interval', interval, POSITIVE);
  const unstated = capacities > 1 ? capacities : DEFAULT_SERVICES;
  const count = horizon === undefined ? unstated : Math.floor((horizon / interval) * (1 + ROUNDING));
  return Array.from({ length: checkCount(Math.max(1, count)) }, (_, slot) => tidy((slot + 1) * interval));
}

/** The services up to the horizon, with the labour of each; Infinity where there is no limit. */
export function servicesOf(options: ServiceOptions): Pick<Problem, 'times' | 'capacity' | 'horizon'> {
  if (options.horizon !== undefined) checkNumber('horizon', options.horizon, POSITIVE);
  const hours = options.capacity === undefined ? [Infinity] : listOf('capacity', options.capacity);
  const all = serviceTimes(options, hours.length);
  const horizon = checkNumber('horizon', options.horizon ?? all.at(-1), POSITIVE);
  const times = Float64Array.from(all.filter((time) => !exceeds(time, horizon)));
  if (times.length === 0) throw new InputError({ code: 'schedule-horizon-short', horizon, first: all[0] });
  if (![1, times.length, all.length].includes(hours.length)) {
    throw new InputError({ code: 'schedule-capacity-count', count: hours.length, services: times.length });
  }
  return { times, horizon, capacity: times.map((_, slot) => hours[hours.length > 1 ? slot : 0]) };
}
