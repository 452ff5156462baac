import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { FittedGroup } from '../../life/fitting/fit-group.ts';
import type { Penalties } from '../../maintenance/age-policy.ts';
import { assetName } from '../../maintenance/asset-rows.ts';
import { namedAssets } from '../../maintenance/schedule/assets.ts';
import { componentLives } from '../components/component-lives.ts';
import { fitComponent, type LifeOptions } from '../components/fit-component.ts';
import { type ComponentRecord, describesRenewal } from '../input/fleet.ts';
import type { Observation } from '../observation/observation.ts';
import { type Asset, fleetAssets } from './assets.ts';
import { loggedMeans, penaltiesFrom } from './logged-work.ts';

/** A component on all the models that give it the same life, labour, parts and costs. */
export interface PartType {
  readonly component: string;
  /** Empty unless other models give the component other terms. */
  readonly models: readonly string[];
  readonly record: ComponentRecord | null;
  /** Those in service. Where no renewal is on record, a part is as old as its machine. */
  readonly assets: readonly { readonly machine: string; readonly age: number; readonly ageKnown: boolean }[];
  /** Fitted to the component's lives on all models. */
  readonly group: FittedGroup;
  readonly costs: Penalties | null;
  readonly costsFrom: 'components' | 'log';
  readonly downtimes: Penalties | null;
  /** The mean of its logged replacements, or else of its repairs. */
  readonly loggedLabour: number | null;
}

function renewalRecord({ record }: Asset): ComponentRecord | null {
  return record && !describesRenewal(record) ? { ...record, labour: null, parts: null, plannedCost: null } : record;
}

/** Assets by component, then by what the `components` table says of them. */
function assetsByTerms(observation: Observation): Map<string, Map<string, Asset[]>> {
  const components = new Map<string, Map<string, Asset[]>>();
  for (const asset of fleetAssets(observation)) {
    const { role, assignedLife, labour, parts, plannedCost, failureCost } = renewalRecord(asset) ?? {};
    const key = JSON.stringify([role, assignedLife, labour, parts, plannedCost, failureCost]);
    const types = components.get(asset.component) ?? new Map<string, Asset[]>();
    components.set(asset.component, types.set(key, types.get(key) ?? []));
    types.get(key)?.push(asset);
  }
  return components;
}

export function partTypes(observation: Observation, options: LifeOptions): PartType[] {
  const components = assetsByTerms(observation);
  if (components.size === 0) throw new InputError({ code: 'schedule-components-missing' });
  const lives = componentLives(observation);
  const [cost, hours, labour] = (['cost', 'hours', 'labour'] as const).map((column) => ({
    planned: loggedMeans(observation, column, 'replacement'),
    failure: loggedMeans(observation, column, 'failure'),
  }));
  return [...components].flatMap(([component, types]) => {
    const group = fitComponent(component, lives.get(component) ?? { time: [], failed: [] }, options);
    return [...types.values()].map((assets): PartType => {
      const record = renewalRecord(assets[0]);
      const stated = penaltiesFrom(record?.plannedCost ?? undefined, record?.failureCost ?? undefined);
      return {
        component,
        models: types.size > 1 ? [...new Set(assets.flatMap(({ machine }) => machine.model ?? []))] : [],
        record,
        assets: assets.map(({ machine, age, ageKnown }) => ({ machine: machine.name, age, ageKnown })),
        group,
        costs:
          stated ??
          penaltiesFrom(
            record?.plannedCost ?? cost.planned.get(component),
            record?.failureCost ?? cost.failure.get(component),
          ),
        costsFrom: stated ? 'components' : 'log',
        downtimes:
          observation.unit === 'h' ? penaltiesFrom(hours.planned.get(component), hours.failure.get(component)) : null,
        loggedLabour: labour.planned.get(component) ?? labour.failure.get(component) ?? null,
      };
    });
  });
}

export function unknownAgeWarnings(types: readonly PartType[]): Notice[] {
  const names = types.flatMap(({ component, assets }) =>
    assets.filter(({ ageKnown }) => !ageKnown).map(({ machine }) => assetName({ machine, component })),
  );
  return names.length > 0 ? [{ code: 'schedule-age-unknown', ...namedAssets(names) }] : [];
}
