import type { LifeDescription } from '../../life/describe-group.ts';
import type { LifeResult, RepairFigures } from '../common/life-report/measure.ts';

export type DescribedGroup = LifeDescription & RepairFigures & { readonly name: string };
export type DescribeResult = LifeResult<DescribedGroup>;
