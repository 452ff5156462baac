import { InputError } from '../../base/input-error.ts';
import type { Unit } from '../../base/unit.ts';
import { evaluateLaw, type LawFigures, type LawOptions } from '../../distributions/evaluate-law.ts';
import type { StatedLaw } from '../../distributions/families.ts';
import { type Measure, survivingPercents } from '../common/life-report/measure.ts';

export interface DistResult extends LawFigures {
  readonly as: Measure;
  readonly unit: Unit;
  /** For repair times: V(τ) = Q(τ), and μ = 1/mean. */
  readonly restoration?: readonly { readonly time: number; readonly value: number }[];
  readonly restorationRate?: number | null;
}

type Request = StatedLaw &
  LawOptions & { readonly gamma: readonly number[]; readonly as: Measure; readonly unit?: string };

/** A distribution's figures under the name of what it describes. For repairs, `gamma` percent are done, not still under way. */
export function distResult(request: Request): DistResult {
  const { as, gamma, unit = null } = request;
  if (as === 'repair' && request.age !== undefined) throw new InputError({ code: 'law-repair-has-no-age' });
  const figures = { ...evaluateLaw(request, { ...request, gamma: survivingPercents(gamma, as) }), as, unit };
  if (as !== 'repair') return figures;
  return {
    ...figures,
    gammaLife: figures.gammaLife.map(({ value }, index) => ({ gamma: gamma[index], value })),
    restoration: figures.points.map(({ time, unreliability }) => ({ time, value: unreliability })),
    restorationRate: figures.mean && 1 / figures.mean,
  };
}
