import { integrate } from '../numerics/integrate.ts';
import { landmarksOf } from './from-log-forms.ts';
import type { Law } from './law.ts';

type Curve = Pick<Law, 'reliability' | 'unreliability' | 'quantile'>;

/** ∫P from 0 to `limit`: the mean of a life that is cut off there. */
export function restrictedMean(law: Pick<Law, 'reliability' | 'quantile'>, limit = Infinity): number {
  return integrate((time) => law.reliability(time), 0, limit, { breaks: landmarksOf(law) });
}

/** The root of 2∫(mean − t)Q below the mean + 2∫(t − mean)P above it. Unlike E[T²] − mean², nothing cancels. */
export function integratedSd(law: Curve, mean: number): number {
  const breaks = landmarksOf(law).map((time) => time / mean);
  const below = integrate((ratio) => (1 - ratio) * law.unreliability(ratio * mean), 0, 1, { breaks });
  const above = integrate((ratio) => (ratio - 1) * law.reliability(ratio * mean), 1, Infinity, { breaks });
  return mean * Math.sqrt(2 * (below + above));
}
