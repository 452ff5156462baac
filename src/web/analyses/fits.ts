import type { Unit } from '../../base/unit.ts';
import type { TaskAnswer } from '../../tasks/run-task.ts';
import { DISTRIBUTIONS, type Distribution, FAMILIES } from '../../tasks/system/model-terms.ts';

type Component = TaskAnswer<'analyze'>['result']['components'][number];
type GroupFit = NonNullable<Component['life']>;

export interface FittedParameters {
  readonly distribution: Distribution;
  readonly parameters: Readonly<Record<string, number>>;
}

/** The fits of one group of lives or one component that other tasks can take, best first. */
export interface FitOffer {
  /** Empty for a sample that has no groups. */
  readonly name: string;
  readonly unit: Unit;
  readonly fits: readonly FittedParameters[];
  /** False where a fit of two populations is better than all of these. */
  readonly hasBest: boolean;
  readonly repair: NonNullable<Component['model']>['repair'];
}

function offerOf(name: string, group: GroupFit, unit: Unit, repair: FitOffer['repair'] = 'renewal'): FitOffer[] {
  const fits = group.fits
    .filter(({ status, distribution }) => status === 'estimated' && DISTRIBUTIONS.some((one) => one === distribution))
    .map(({ distribution, parameters }) => {
      const values = Object.keys(FAMILIES[distribution].parameters).map((key) => [key, parameters[key].value]);
      return { distribution, parameters: Object.fromEntries(values) };
    });
  return fits.length > 0
    ? [{ name, unit, fits, repair, hasBest: fits[0].distribution === group.fits[0].distribution }]
    : [];
}

/** Times to repair are no life, and are not offered. */
export function fitsOfSample({ as, groups, unit, mode }: TaskAnswer<'fit'>['result']): FitOffer[] {
  if (as === 'repair') return [];
  return groups.flatMap((group) => offerOf(group.name === 'all' ? (mode ?? '') : group.name, group, unit));
}

export function fitsOfFleet({ components, unit }: TaskAnswer<'analyze'>['result']): FitOffer[] {
  return components.flatMap((component) =>
    [component, ...component.otherModels].flatMap(({ life, model }) => {
      const models = model?.models.filter(Boolean).join(', ');
      return life ? offerOf(models ? `${component.name} (${models})` : component.name, life, unit, model?.repair) : [];
    }),
  );
}
