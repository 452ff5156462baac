import type { Penalties } from '../../maintenance/age-policy.ts';
import type { LoggedComponent } from '../../maintenance/fmeca/mode-rates.ts';
import { componentsByModel } from '../components/component-lives.ts';
import type { EventKind } from '../input/event-log.ts';
import type { Observation } from '../observation/observation.ts';

/** Each component's failures by mode, over the operating time of the machines that carry it. */
export function loggedComponents(observation: Observation): LoggedComponent[] {
  const { log, failures, machines } = observation;
  const carried = componentsByModel(observation);
  const allSums = new Map<string, { operatingTime: number; failures: number; modes: Map<string, number> }>();
  for (const { model, operatingTime, events } of machines) {
    // Failures with no operating time to set them against would inflate the rate.
    if (operatingTime === null) continue;
    for (const component of carried.get(model) ?? []) {
      const sums = allSums.get(component) ?? { operatingTime: 0, failures: 0, modes: new Map() };
      sums.operatingTime += operatingTime;
      allSums.set(component, sums);
    }
    for (const event of events) {
      const [sums, mode] = [allSums.get(log.component?.[event] ?? ''), log.mode?.[event]];
      if (!sums || failures[event] === 0) continue;
      sums.failures += failures[event];
      if (mode) sums.modes.set(mode, (sums.modes.get(mode) ?? 0) + failures[event]);
    }
  }
  return [...allSums].map(([component, sums]) => ({
    component,
    ...sums,
    modes: [...sums.modes]
      .map(([mode, count]) => ({ mode, failures: count }))
      .sort((left, right) => right.failures - left.failures),
  }));
}

/** The mean of a column of the log by component (`null` for none), over the events of one kind where it is positive. */
export function loggedMeans(
  { log, machines }: Observation,
  column: 'cost' | 'labour' | 'hours',
  kind: EventKind,
): Map<string | null, number> {
  const totals = new Map<string | null, { sum: number; count: number }>();
  for (const { events } of machines) {
    for (const event of events) {
      const [component, value] = [log.component?.[event] ?? null, log[column]?.[event] ?? Number.NaN];
      if (log.kind[event] !== kind || !(value > 0)) continue;
      const { sum, count } = totals.get(component) ?? { sum: 0, count: 0 };
      totals.set(component, { sum: sum + value, count: count + 1 });
    }
  }
  return new Map([...totals].map(([component, { sum, count }]) => [component, sum / count]));
}

export function penaltiesFrom(planned: number | undefined, failure: number | undefined): Penalties | null {
  return planned && failure ? { planned, failure } : null;
}
