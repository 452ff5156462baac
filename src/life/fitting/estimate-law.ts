import type { Notice } from '../../base/notice.ts';
import { FAMILIES } from '../../distributions/families.ts';
import type { Distribution } from '../../distributions/law.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { byShares } from '../methods/least-squares.ts';
import { byMoments } from '../methods/moments.ts';
import { byRanks } from '../methods/ranks.ts';
import type { Model } from '../models/model.ts';
import { modelOf, type Prepared } from '../models/models.ts';
import { coarsened } from '../sample/likelihood-terms.ts';
import { hasLateEntry, isComplete } from '../sample/sample.ts';
import { lifeTable } from '../table/life-table.ts';
import { earliestEntry } from '../table/table-edges.ts';
import type { FitSettings } from './fit-options.ts';
import { maximumLikelihood, obstacleTo, type Top } from './maximum-likelihood.ts';

/** An estimate without its bounds; `top` is there when it is the top of the likelihood. */
export interface PointEstimate {
  readonly model: Model;
  readonly point: Vector;
  readonly top?: Top;
}

export const MANY_INTERVALS = 5000;

const PARAMETER_COUNTS = new Map(
  Object.entries(FAMILIES).map(([name, family]) => [name, Object.keys(family.parameters).length]),
);

export function knownShape(distribution: Distribution, { shape }: FitSettings): number | undefined {
  if (distribution === 'exponential') return 1;
  return distribution === 'weibull' ? shape : undefined;
}

export function freeParameters(distribution: Distribution, settings: FitSettings): number {
  return knownShape(distribution, settings) === undefined ? (PARAMETER_COUNTS.get(distribution) ?? 0) : 1;
}

function byOtherMethod(
  { sample }: Prepared,
  model: Model,
  distribution: Distribution,
  settings: FitSettings,
  near: Vector,
): Vector | Notice | null {
  const { method, shape } = settings;
  if (distribution.startsWith('weibull-')) return { code: 'method-unsuited', method, needs: 'fewer-parameters' };
  if (method === 'moments') {
    if (distribution === 'bathtub') return { code: 'method-unsuited', method, needs: 'fewer-parameters' };
    if (!isComplete(sample)) return { code: 'method-unsuited', method, needs: 'complete' };
    return byMoments(model, sample, distribution, near);
  }
  if (method === 'shares') {
    const table = lifeTable(sample, settings);
    const telling = table.filter(({ failures }) => failures > 0).length;
    if (telling < near.length) return { code: 'method-unsuited', method, needs: 'grouped' };
    return byShares(model, table, earliestEntry(sample), near);
  }
  if (sample.intervals.failures > 0 || hasLateEntry(sample)) return { code: 'method-unsuited', method, needs: 'exact' };
  return byRanks(model, sample, distribution, { onX: method === 'rank-x', shape, near });
}

/** Different intervals cannot be condensed, so the long way to the top is walked on a part of them. */
function topByWayOfFewer(
  prepared: Prepared,
  model: Model,
  distribution: Distribution,
  settings: FitSettings,
): Top | null {
  if (prepared.whole.intervals.to.length <= MANY_INTERVALS || freeParameters(distribution, settings) > 2) return null;
  const coarse = coarsened(prepared.whole);
  const rough = maximumLikelihood(modelOf({ ...prepared, whole: coarse, condensed: coarse }, distribution, settings));
  const top = 'code' in rough ? rough : maximumLikelihood(model, rough.point);
  return 'code' in top || model.allows?.(top.point) === false ? null : top;
}

/** The estimate by the method asked for, or why there is none. `near` is a point known to be close. */
export function estimateLaw(
  prepared: Prepared,
  distribution: Distribution,
  settings: FitSettings,
  near?: Vector,
): PointEstimate | Notice {
  const obstacle = obstacleTo(prepared.whole, freeParameters(distribution, settings));
  if (obstacle) return obstacle;
  const model = modelOf(prepared, distribution, settings);
  if (settings.method === 'mle') {
    const top = topByWayOfFewer(prepared, model, distribution, settings) ?? maximumLikelihood(model, near);
    return 'code' in top ? top : { model, point: top.point, top };
  }
  const point = byOtherMethod(prepared, model, distribution, settings, near ?? model.start());
  if (point && 'code' in point) return point;
  const sound = point?.every(Number.isFinite) && (model.allows?.(point) ?? true);
  return point && sound ? { model, point } : { code: 'method-has-no-solution', method: settings.method };
}
