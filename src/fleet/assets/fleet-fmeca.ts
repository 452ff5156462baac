import { DEFAULT_CONFIDENCE } from '../../base/estimate.ts';
import { type FmecaOptions, rankFailureModes } from '../../maintenance/fmeca/fmeca.ts';
import type { Fmeca } from '../../maintenance/fmeca/result.ts';
import type { ComponentRole } from '../../maintenance/role.ts';
import type { Fleet } from '../input/fleet.ts';
import type { Observation } from '../observation/observation.ts';
import { loggedComponents } from './logged-work.ts';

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
