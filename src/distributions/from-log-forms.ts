import { integrate } from '../numerics/integrate.ts';
import { findPositiveRoot } from '../numerics/root.ts';
import type { Law } from './law.ts';

type Derived = 'reliability' | 'unreliability' | 'density';

/** Completes a distribution from ln P and ln f. Q = −expm1(ln P) keeps its digits where P rounds to 1. */
export function fromLogForms(given: Omit<Law, Derived>): Law {
  // The keys are written out because a search makes thousands of distributions, and spreading takes longer than using one.
  return {
    distribution: given.distribution,
    parameters: given.parameters,
    logReliability: given.logReliability,
    logDensity: given.logDensity,
    failureRate: given.failureRate,
    quantile: given.quantile,
    mean: given.mean,
    sd: given.sd,
    reliability: (time) => Math.exp(given.logReliability(time)),
    unreliability: (time) => 0 - Math.expm1(given.logReliability(time)),
    density: (time) => Math.exp(given.logDensity(time)),
  };
}

/** ln f = ln λ + ln P. Where nothing survives it is −∞ even if the rate has overflowed. */
export function logDensityOf(failureRate: number, logReliability: number): number {
  return logReliability === -Infinity ? -Infinity : Math.log(failureRate) + logReliability;
}

/** The quantile of a distribution of positive times that has no closed form for it. */
export function solveQuantile(logReliability: (time: number) => number, share: number, guess: number): number {
  if (share <= 0 || share >= 1) return share <= 0 ? 0 : Infinity;
  const target = Math.log1p(-share);
  return findPositiveRoot((time) => logReliability(time) / target - 1, guess);
}

const LANDMARK_SHARES = [1e-9, 1e-3, 0.1, 0.5, 0.9, 0.999, 1 - 1e-9];

/** Times that frame the bulk of a distribution, for use as the `breaks` of an integral. */
export function landmarksOf(law: Pick<Law, 'quantile'>): number[] {
  return LANDMARK_SHARES.map((share) => law.quantile(share));
}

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
