import { withoutNoise } from '../base/sum.ts';
import { normalAbove } from '../numerics/normal.ts';
import { type History, totalOf } from './history.ts';

/** The chance allowed of naming a trend or a bad actor that is not there. */
export const SIGNIFICANCE = 0.05;
/** With fewer failures the normal distribution is too rough a guide to a trend statistic. */
export const FEWEST_FOR_TREND = 4;

/** The fewest gaps that can show clusters, and by how many standard errors they must. */
const CLUSTERED = { gaps: 8, errors: 2.33 };

export interface TrendTest {
  /** Positive when failures come faster with age. */
  readonly statistic: number;
  /** Two-sided. */
  readonly p: number;
}

export function trendTest(statistic: number): TrendTest {
  return { statistic, p: 2 * normalAbove(Math.abs(statistic)) };
}

/**
 * Laplace's statistic, Σ(t − Tᵢ/2)/√(ΣnᵢTᵢ²/12), over machines observed to Tᵢ. A failure that opened or closed the
 * observation lies at its edge by construction, and is left out: otherwise such logs would always show a trend.
 */
export function laplaceTest(histories: readonly History[]): (TrendTest & { sum: number; variance: number }) | null {
  let [sum, variance, count] = [0, 0, 0];
  for (const history of histories) {
    const { end, ages, amounts } = history;
    const opening = history.opensOnEvent ? 1 : 0;
    const closing = history.closesOnEvent ? 1 : 0;
    const inside = totalOf(history) - opening - closing;
    if (inside <= 0 || end === 0) continue;
    for (let event = 0; event < ages.length; event++) sum += amounts[event] * (ages[event] - end / 2);
    sum += ((opening - closing) * end) / 2;
    variance += (inside * end ** 2) / 12;
    count += inside;
  }
  sum = withoutNoise(sum, Math.sqrt(variance));
  return count < FEWEST_FOR_TREND ? null : { ...trendTest(sum / Math.sqrt(variance)), sum, variance };
}

/** Ascending moments or ages, each of one event unless `amounts` say otherwise. */
type Events = Pick<History, 'ages'> & Partial<Pick<History, 'amounts'>>;

/** The gaps between a machine's failures: their number, mean, variance, and Σ(k − k̄)·gapₖ. */
function gapsOf({ ages, amounts }: Events): { count: number; mean: number; variance: number; slope: number } {
  let [count, squares, weighted] = [(amounts?.[0] ?? 1) - 1, 0, 0];
  for (let event = 1; event < ages.length; event++) {
    const gap = ages[event] - ages[event - 1];
    squares += gap ** 2;
    weighted += (count + 1) * gap;
    count += amounts ? amounts[event] : 1;
  }
  const span = ages[ages.length - 1] - ages[0];
  const mean = span / count;
  const variance = Math.max(0, squares - span * mean) / (count - 1);
  return { count, mean, variance, slope: weighted - (span * (count + 1)) / 2 };
}

/** A weighted sum of squared variations. Those of several machines add. */
export interface Spread {
  sum: number;
  weight: number;
}

export function addGaps(spread: Spread, events: Events): void {
  const { count, mean, variance } = gapsOf(events);
  if (count < 2 || mean === 0) return;
  // For n exponential gaps the sample's squared variation has the mean n/(n + 1).
  spread.sum += (((count - 1) * (count + 1)) / count) * (variance / mean ** 2);
  spread.weight += count - 1;
}

export function spreadOf(histories: readonly Events[]): Spread {
  const spread = { sum: 0, weight: 0 };
  for (const history of histories) addGaps(spread, history);
  return spread;
}

/**
 * How many times the variance of a count of failures exceeds Poisson's: the squared variation of the gaps between
 * failures, pooled over machines, and never below 1. It grows when one fault brings several orders.
 */
export function dispersionOf(histories: readonly Events[]): number {
  const { sum, weight } = spreadOf(histories);
  return weight > 0 ? Math.max(1, sum / weight) : 1;
}

/** The dispersion where it is beyond chance, else 1. From m independent gaps it is 1 with a standard error of 2/√m. */
export function clusteringOf({ sum, weight }: Spread): number {
  return weight >= CLUSTERED.gaps && sum / weight > 1 + (2 * CLUSTERED.errors) / Math.sqrt(weight) ? sum / weight : 1;
}

/**
 * Tests whether repairs renew. If they do, the n gaps between a machine's failures come in random order whatever their
 * distribution, so Σ(k − k̄)·gapₖ has mean 0 and variance s²·n(n² − 1)/12. Laplace's test would take wear-out from new for a trend.
 */
export function renewalTest(histories: readonly History[]): TrendTest | null {
  let [sum, spread, gaps] = [0, 0, 0];
  for (const { count, mean, variance, slope } of histories.map(gapsOf)) {
    if (count < 2 || !(variance > 1e-12 * mean ** 2)) continue;
    sum -= slope / mean;
    spread += ((variance / mean ** 2) * count * (count ** 2 - 1)) / 12;
    gaps += count;
  }
  return gaps < FEWEST_FOR_TREND ? null : trendTest(sum / Math.sqrt(spread));
}

/** Holm's adjustment: each p-value allowing for how many tests were made. */
export function adjustForMany(pValues: readonly number[]): number[] {
  const adjusted = new Array<number>(pValues.length);
  let highest = 0;
  [...pValues.keys()]
    .sort((a, b) => pValues[a] - pValues[b])
    .forEach((test, rank) => {
      highest = Math.max(highest, Math.min(1, (pValues.length - rank) * pValues[test]));
      adjusted[test] = highest;
    });
  return adjusted;
}
