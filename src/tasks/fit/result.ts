import type { FittedGroup, GroupFit } from '../../life/fitting/fit-group.ts';
import type { Fit } from '../../life/fitting/fit-result.ts';
import type { EdgeOptions } from '../../life/table/table-edges.ts';
import type { LifeResult, LifeView, RepairFigures } from '../common/life-report/measure.ts';

export type NamedFit = Fit & RepairFigures;
export type NamedGroup = Omit<GroupFit, 'fits'> & { readonly fits: readonly NamedFit[] };

export type FitResult = LifeResult<NamedGroup>;

/** What one group's part of the document is made from. */
export interface GroupReport {
  readonly group: NamedGroup;
  readonly fitted: FittedGroup['fitted'];
  readonly view: LifeView;
  readonly cells: EdgeOptions;
  /** Makes the ids of its blocks unique. */
  readonly prefix: string;
}
