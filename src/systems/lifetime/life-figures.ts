import { integrate } from '../../numerics/integrate.ts';
import { findPositiveRoot } from '../../numerics/root.ts';
import type { Lifetime } from './lifetime.ts';

/** A time by which all that can fail has failed. */
function longAfter({ landmarks }: Lifetime): number {
  return Math.min(Number.MAX_VALUE, 1e30 * (landmarks.at(-1) ?? 0));
}

/** The time by which `share` has failed; NaN if more have failed at the start, or so many never do. */
export function timeToFail(life: Lifetime, share: number): number {
  if (life.unreliability(0) >= share || life.unreliability(longAfter(life)) <= share) return Number.NaN;
  const excess =
    share <= 0.5
      ? (time: number): number => life.unreliability(time) / share - 1
      : (time: number): number => 1 - life.reliability(time) / (1 - share);
  return findPositiveRoot(excess, life.landmarks[life.landmarks.length >> 1]);
}

/** The time by which `share` has failed of those that work at the start and fail some day. */
export function timeIntoDecline(life: Lifetime, share: number): number {
  const [early, late] = [life.unreliability(0), life.unreliability(longAfter(life))];
  return timeToFail(life, early + share * (late - early));
}

/** Times that frame the failures of the whole, which may lie far from those of its blocks. */
export function bulkOf(life: Lifetime): number[] {
  return [1e-7, 0.01, 0.5, 0.99, 1 - 1e-7].map((share) => timeIntoDecline(life, share)).filter(Number.isFinite);
}

/** T = ∫₀^∞ P(t) dt; not finite where the tail is too heavy. */
export function meanLife(life: Lifetime, bulk: readonly number[]): number {
  return integrate(life.reliability, 0, Infinity, { breaks: bulk, tolerance: 1e-8 });
}
