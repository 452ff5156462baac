import type { EffectsFit, EffectsGroup, FittedEffects } from '../../life/effects/fit-effects.ts';
import type { FittedGroup, GroupFit } from '../../life/fitting/fit-group.ts';
import type { Fit } from '../../life/fitting/fit-result.ts';
import type { Comparison } from '../../life/groups/compare-groups.ts';
import type { CompetingModes } from '../../life/groups/competing-modes.ts';
import type { EdgeOptions } from '../../life/table/table-edges.ts';
import type { LifeResult, LifeView, RepairFigures } from '../common/life-report/measure.ts';

export type NamedFit = Fit & RepairFigures & Partial<Pick<EffectsFit, 'effects'>>;
export type NamedGroup = Omit<GroupFit, 'fits'> &
  Partial<Omit<EffectsGroup, keyof GroupFit>> & { readonly fits: readonly NamedFit[] };

export interface FitResult extends LifeResult<NamedGroup> {
  /** With `--by`, for up to 50 groups that are not failure modes, and no effects. */
  readonly comparison: Comparison | null;
  /** With `--mode`, or `--by` the column of modes, where there are several. */
  readonly modes: CompetingModes | null;
}

export type Fitted = FittedGroup | FittedEffects;

/** What one group's part of the document is made from. */
export interface GroupReport {
  readonly group: NamedGroup;
  readonly fitted: FittedGroup['fitted'];
  readonly effects: FittedEffects | null;
  readonly view: LifeView;
  readonly cells: EdgeOptions;
  /** Makes the ids of its blocks unique. */
  readonly prefix: string;
}
