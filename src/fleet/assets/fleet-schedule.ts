import { noEstimate } from '../../base/estimate.ts';
import { nameKey } from '../../base/names.ts';
import type { Notice } from '../../base/notice.ts';
import type { Distribution } from '../../distributions/law.ts';
import { lackOfWear } from '../../maintenance/fitted-replacement.ts';
import type { FmecaOptions } from '../../maintenance/fmeca/fmeca.ts';
import type { RatedComponent } from '../../maintenance/fmeca/result.ts';
import { writeParts } from '../../maintenance/parts-list.ts';
import type { ComponentRole } from '../../maintenance/role.ts';
import type { ScheduleAsset } from '../../maintenance/schedule/assets.ts';
import { compareNames } from '../input/by-machine.ts';
import type { Fleet } from '../input/fleet.ts';
import type { Observation } from '../observation/observation.ts';
import { fleetFmeca } from './fleet-fmeca.ts';
import { type PartType, partTypes, unknownAgeWarnings } from './part-types.ts';
import { type LifeBasis, type RenewalLife, renewalLife } from './renewal-life.ts';

export interface FleetScheduleOptions extends Omit<FmecaOptions, 'time'> {
  readonly life: LifeBasis;
  readonly gamma: number;
  readonly dist?: readonly Distribution[];
  readonly confidence: number;
}

/** How one component's renewals are timed, or why it has none. */
export interface ComponentPolicy extends RenewalLife {
  readonly component: string;
  readonly models: readonly string[];
  readonly role: ComponentRole | null;
  readonly severe: boolean;
  readonly assets: number;
  /** The law behind a life that is not an assigned one. */
  readonly distribution: Distribution | null;
  readonly costsFrom: PartType['costsFrom'] | null;
  readonly labour: number | null;
  readonly labourFrom: 'components' | 'fmeca' | 'log' | null;
  readonly parts: string | null;
  readonly tasks: readonly string[];
}

/** A mean of logged labour is rounded up to a tenth of an hour. */
function labourOf(
  { record, loggedLabour }: PartType,
  rated: RatedComponent | undefined,
): Pick<ComponentPolicy, 'labour' | 'labourFrom'> {
  if (typeof record?.labour === 'number') return { labour: record.labour, labourFrom: 'components' };
  if (typeof rated?.labour === 'number') return { labour: rated.labour, labourFrom: 'fmeca' };
  return loggedLabour === null
    ? { labour: null, labourFrom: null }
    : { labour: Math.ceil(10 * loggedLabour) / 10, labourFrom: 'log' };
}

function policyOf(type: PartType, rated: RatedComponent | undefined, options: FleetScheduleOptions): ComponentPolicy {
  const { component, models, record, group } = type;
  const severe = rated?.severe ?? false;
  const timing: RenewalLife = rated?.reason
    ? renewalLife(type, options.life, options.gamma, severe)
    : { basis: null, life: noEstimate({ code: 'schedule-not-supported' }) };
  return {
    component,
    models,
    role: rated?.role ?? null,
    severe,
    assets: type.assets.length,
    ...timing,
    distribution: timing.basis && timing.basis !== 'assigned' ? group.fitted[0].law.distribution : null,
    costsFrom: timing.basis === 'cheapest' ? type.costsFrom : null,
    ...labourOf(type, rated),
    parts: record?.parts ?? (writeParts(rated?.parts ?? []) || null),
    tasks: rated?.tasks ?? [],
  };
}

/** The assets of a fleet's logistic structure, each due when its age at the end of observation reaches its life. */
export function assetsToSchedule(
  observation: Observation,
  options: FleetScheduleOptions,
): { assets: ScheduleAsset[]; policies: ComponentPolicy[]; warnings: Notice[] } {
  const types = partTypes(observation, { dist: options.dist, confidence: options.confidence });
  const { logisticStructure, unsupported, warnings } = fleetFmeca(observation.fleet, observation, options);
  const rated = new Map([...unsupported, ...logisticStructure].map((entry) => [nameKey(entry.component), entry]));
  const policies = types.map((type) => policyOf(type, rated.get(nameKey(type.component)), options));
  const assets = policies.flatMap(({ component, life: { value: life }, labour, role, severe, parts }, index) =>
    life === null
      ? []
      : types[index].assets.map(({ machine, age }) => ({
          machine,
          component,
          due: life - age,
          life,
          labour,
          role,
          severe,
          parts,
        })),
  );
  const unworn = types.filter((type, index) => policies[index].basis === 'gamma' && lackOfWear(type.group));
  const components = [...new Set(unworn.map(({ component }) => component))];
  return {
    assets: assets.sort((left, right) => compareNames(left.machine, right.machine)),
    policies,
    warnings: [
      ...unknownAgeWarnings(types.filter((_, index) => policies[index].basis)),
      ...(components.length > 0 ? [{ code: 'schedule-gamma-without-wear', components } as const] : []),
      ...warnings.filter(({ code }) => code === 'fmeca-roles-differ' || code === 'fmeca-roles-missing'),
    ],
  };
}

/** The interval of the fleet's most frequent service. */
export function shortestInterval({ components }: Fleet): number | undefined {
  const shortest = components.reduce((least, { interval }) => Math.min(least, interval ?? Infinity), Infinity);
  return shortest < Infinity ? shortest : undefined;
}
