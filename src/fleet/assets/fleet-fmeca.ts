import { DEFAULT_CONFIDENCE } from '../../base/estimate.ts';
import type { ComponentRole } from '../../maintenance/asset-rows.ts';
import { type FmecaOptions, rankFailureModes } from '../../maintenance/fmeca/fmeca.ts';
import type { LoggedComponent } from '../../maintenance/fmeca/mode-rates.ts';
import type { Fmeca } from '../../maintenance/fmeca/result.ts';
import { componentsByModel } from '../components/component-lives.ts';
import type { Fleet } from '../input/fleet.ts';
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

/** A fleet's worksheet, with roles from its `components` table too, and rates and mode ratios from its log. */
export function fleetFmeca(
  fleet: Fleet,
  observation: Observation | null,
  options: FmecaOptions & { readonly confidence?: number },
): Fmeca {
  const logged = observation?.log.component ? loggedComponents(observation) : [];
  const roles = new Map(logged.map(({ component }): [string, ComponentRole[]] => [component, []]));
  for (const { component, role } of fleet.components) {
    if (component !== null) roles.set(component, [...(roles.get(component) ?? []), ...(role ? [role] : [])]);
  }
  const confidence = options.confidence ?? DEFAULT_CONFIDENCE;
  const result = rankFailureModes(fleet.fmeca, options, { logged, roles, confidence });
  const unlogged = observation ? result.modes.filter(({ rateFrom }) => rateFrom !== 'log') : [];
  if (unlogged.length === 0) return result;
  const components = [...new Set(unlogged.map(({ component }) => component))];
  return { ...result, warnings: [...result.warnings, { code: 'fmeca-not-in-log', components }] };
}
