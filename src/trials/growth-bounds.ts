import type { Ending } from '../life/bounds/chi-square.ts';
import { gammaQuantile, gammaUpperQuantile } from '../numerics/chi-square.ts';
import { logGamma } from '../numerics/gamma-function.ts';
import { gammaBelow } from '../numerics/incomplete-gamma.ts';
import { normalBelow } from '../numerics/normal.ts';
import { findPositiveRoot, findRoot } from '../numerics/root.ts';

/** What the bounds of a growth test depend on. `tail` is the risk beyond each. */
export interface GrowthEvidence {
  readonly failures: number;
  readonly endedBy: Ending;
  readonly tail: number;
}

/** The failure that ends a test says nothing of the shape. */
export const freeFailures = ({ failures, endedBy }: Omit<GrowthEvidence, 'tail'>): number =>
  endedBy === 'time' ? failures : failures - 1;

/** The true shape over its estimate is Gamma(m)/n, for m free failures among n. */
export function shapeFactors(evidence: GrowthEvidence): number[] {
  const { failures, tail } = evidence;
  return [gammaQuantile, gammaUpperQuantile].map((quantile) => quantile(tail, freeFailures(evidence)) / failures);
}

const STEP = 0.05;
const REACH = 6;

/** Averages a function of the true shape over its estimate, by the trapezoid rule on normal scores. */
function overShapes(evidence: GrowthEvidence): (of: (factor: number) => number) => number {
  const nodes = Array.from({ length: (2 * REACH) / STEP + 1 }, (_, index) => {
    const score = index * STEP - REACH;
    return {
      factor: gammaQuantile(normalBelow(score), freeFailures(evidence)) / evidence.failures,
      weight: (STEP * Math.exp(-(score ** 2) / 2)) / Math.sqrt(2 * Math.PI),
    };
  });
  return (of) => nodes.reduce((sum, { factor, weight }) => sum + weight * of(factor), 0);
}

/** P(N ≤ count), where P(N = k) is proportional to xᵏ/(k!·(k − 1)!) from k = 1. */
function countAtMost(count: number, x: number): number {
  const logTerm = (k: number): number => k * Math.log(x) - logGamma(k + 1) - logGamma(k);
  const peak = Math.ceil(Math.sqrt(x));
  const [reach, top] = [Math.ceil(8 * Math.sqrt(peak)) + 20, logTerm(peak)];
  let [below, all] = [0, 0];
  for (let k = Math.max(1, peak - reach); k <= peak + reach; k++) {
    all += Math.exp(logTerm(k) - top);
    if (k <= count) below = all;
  }
  return below / all;
}

/**
 * Crow's bounds on the true MTBF over its estimate. After a test ended at a failure that ratio is
 * n²/(Gamma(n − 1)·Gamma(n)). After one ended by time, the count given Σln(T/tᵢ) depends on x = n²/ratio alone.
 */
export function mtbfFactors(evidence: GrowthEvidence): number[] {
  const { failures, endedBy, tail } = evidence;
  if (endedBy === 'time') {
    const factor = (count: number, chance: number): number =>
      1 / findPositiveRoot((inverse) => chance - countAtMost(count, inverse * failures ** 2));
    return [factor(failures, tail), factor(failures - 1, 1 - tail)];
  }
  const average = overShapes(evidence);
  const below = (inverse: number): number => average((factor) => gammaBelow((failures * inverse) / factor, failures));
  return [1 - tail, tail].map((chance) => 1 / findPositiveRoot((inverse) => below(inverse) - chance));
}

/** A test this many times as long, as a logarithm, is as good as endless. */
const ENDLESS = 40;

/**
 * Bounds on ln(t/T), for the time t at which the MTBF reaches `goalRatio` times its present estimate: the first times
 * at which that has the chance `tail` and 1 − `tail`. The failures expected by T are Gamma(n), or Gamma(n + ½) after a
 * test ended by time.
 */
export function logTimesToGoal(evidence: GrowthEvidence, shape: number, goalRatio: number): number[] {
  const { failures, endedBy, tail } = evidence;
  const average = overShapes(evidence);
  const events = failures + (endedBy === 'time' ? 0.5 : 0);
  const reached = (logTime: number): number =>
    average((factor) => {
      const most = (failures * Math.exp(logTime * (1 - shape * factor))) / (factor * goalRatio);
      return gammaBelow(most, events);
    });
  return [tail, 1 - tail].map((chance) => {
    if (reached(0) >= chance) return 0;
    for (let logTime = 1; logTime <= ENDLESS; logTime++)
      if (reached(logTime) >= chance) return findRoot((trial) => reached(trial) - chance, logTime - 1, logTime, 1e-9);
    return Infinity;
  });
}
