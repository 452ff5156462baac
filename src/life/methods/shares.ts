import type { Vector } from '../../numerics/matrix.ts';
import type { Model } from '../models/model.ts';
import type { LifeTableRow } from '../table/life-table.ts';
import { leastMisfit } from './least-squares.ts';

/**
 * Least squares between each interval's observed share, the fall of the life table's P, and the law's
 * (P(from) − P(to))/P(entry), where no unit was watched before `entry`.
 */
export function byShares(model: Model, table: readonly LifeTableRow[], entry: number, near: Vector): Vector | null {
  const cells = table.flatMap(({ from, to, density }) =>
    density === null ? [] : [{ from, to, share: density * (to - from) }],
  );
  const size = cells.reduce((sum, { share }) => sum + share * share, 0);
  return leastMisfit(
    model,
    (law) => {
      const entering = entry > 0 ? law.reliability(entry) : 1;
      const missed = ({ from, to, share }: (typeof cells)[number]): number =>
        share - (law.unreliability(to) - law.unreliability(from)) / entering;
      return cells.reduce((sum, cell) => sum + missed(cell) ** 2, 0) / size;
    },
    near,
  );
}
