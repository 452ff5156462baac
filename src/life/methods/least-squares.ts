import type { Law } from '../../distributions/law.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise } from '../../numerics/maximise.ts';
import { byDifferences } from '../models/law-likelihood.ts';
import type { Model } from '../models/model.ts';
import type { LifeTableRow } from '../table/life-table.ts';

/** The point whose distribution has the least misfit, a sum of squares that is of the order of 1 for a poor distribution. */
export function leastMisfit(model: Model, misfit: (law: Law) => number, start: Vector): Vector | null {
  const objective = byDifferences((point) => -misfit(model.law(point)), model.likelihood.scales);
  const { outcome, point } = maximise(objective, start, 1e-13);
  return outcome === 'converged' ? point : null;
}

/**
 * Least squares between each interval's observed share, the fall of the life table's P, and the distribution's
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
