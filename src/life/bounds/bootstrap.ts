import type { Distribution } from '../../distributions/law.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { seededRandom } from '../../numerics/random.ts';
import { estimateLaw, type PointEstimate } from '../fitting/estimate-law.ts';
import type { FitSettings } from '../fitting/fit-options.ts';
import { simulator } from '../fitting/simulate.ts';
import { hasStraightPaper } from '../methods/ranks.ts';
import { type Prepared, prepare } from '../models/models.ts';
import type { Bounder } from './bounder.ts';

/** Larger samples are simulated only on request. */
export const MOST_SIMULATED = 5000;
/** Even then, each unit takes memory of its own. */
export const MOST_UNITS = 5_000_000;

/**
 * The error of a simulated estimate, turned round and rescaled by the ratio of spreads. For a complete sample of a
 * location–scale distribution that error is a pivot, so the bounds are exact.
 */
function reflected({ model, point }: PointEstimate, simulated: Vector): Vector {
  const [own, theirs] = [model.likelihood.scales(point), model.likelihood.scales(simulated)];
  return point.map((centre, index) => centre - ((simulated[index] - centre) * own[index]) / theirs[index]);
}

/** Parametric bootstrap bounds, for any method. `null` when the sample is too large or too few refits succeed. */
export function bootstrapBounds(
  { sample }: Prepared,
  distribution: Distribution,
  estimate: PointEstimate,
  settings: FitSettings,
): Bounder | null {
  // A three-parameter point counts its shift from its own sample's first failure, so two of them do not compare.
  if (distribution === 'weibull3' || sample.units > (settings.resamples ? MOST_UNITS : MOST_SIMULATED)) return null;
  const usual = hasStraightPaper(distribution) && sample.units <= 500 ? 999 : 199;
  const wanted = Math.max(settings.resamples || usual, Math.min(20_000, Math.ceil(4 / settings.tail)));
  const draw = simulator(sample, estimate.model.law(estimate.point));
  const random = seededRandom(settings.seed);
  const points: Vector[] = [];
  for (let tries = 0; points.length < wanted && tries < 2 * wanted; tries++) {
    const refit = estimateLaw(prepare(draw(random), [distribution]), distribution, settings, estimate.point);
    if (!('code' in refit)) points.push(reflected(estimate, refit.point));
  }
  if (points.length < wanted) return null;
  const beyond = Math.max(0, Math.floor((wanted + 1) * settings.tail + 1e-9) - 1);
  return (of) => {
    const values = Float64Array.from(points, of).sort();
    return [values[beyond], values[wanted - 1 - beyond]];
  };
}
