import { type Estimate, estimate, noEstimate } from '../base/estimate.ts';
import { poissonMeanBounds } from '../numerics/poisson.ts';
import { countUpTo } from '../numerics/sort.ts';
import { type History, longestOf } from './history.ts';

const MOST_INTERVALS = 20;

export interface Rates {
  readonly mtbf: Estimate;
  readonly failureFlow: Estimate;
}

/**
 * ω = d/S for d failures in operating time S, with χ² bounds. MTBF is its inverse; without failures it has only a lower
 * bound. Failures that cluster with dispersion φ tell as much as d/φ independent ones in S/φ.
 */
export function failureRates(
  failures: number,
  operatingTime: number | null,
  confidence: number,
  dispersion = 1,
): Rates {
  if (!operatingTime) {
    const none = noEstimate({ code: 'fleet-no-operating-time' });
    return { mtbf: none, failureFlow: none };
  }
  const [fewest, most] = poissonMeanBounds(failures / dispersion, (1 - confidence) / 2).map(
    (mean) => mean * dispersion,
  );
  const mtbf = estimate(operatingTime / failures, operatingTime / most, operatingTime / fewest, 'chi-square');
  return {
    mtbf: failures > 0 ? mtbf : { ...mtbf, reason: { code: 'fleet-no-failures' } },
    failureFlow: estimate(failures / operatingTime, fewest / operatingTime, most / operatingTime, 'chi-square'),
  };
}

/** The flow at ages (from, to]; a failure at age 0 belongs to an interval that begins there. */
export interface FlowAtAge extends Estimate {
  readonly from: number;
  readonly to: number;
  readonly failures: number;
  readonly operatingTime: number;
  /** Machines observed at the start of the interval. */
  readonly machines: number;
}

/** The 1, 2, 2.5 or 5 times a power of ten that is next at or above a positive number. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return Number((power * ([1, 2, 2.5, 5].find((step) => step * power >= least) ?? 10)).toPrecision(2));
}

/** About 1 + 2.2 ln n round intervals for n failures; the last ends with the longest observation. */
export function defaultEdges(histories: readonly History[], failures: number): number[] {
  const longest = longestOf(histories);
  if (longest === 0) return [];
  const step = roundStep(longest / Math.min(MOST_INTERVALS, Math.round(1 + 2.2 * Math.log(Math.max(1, failures)))));
  // A sliver at the end would hold too little time to say anything, so it joins the interval before it.
  const count = Math.max(1, Math.round(longest / step));
  return [...Array.from({ length: count }, (_, index) => index * step), longest];
}

/** ω in an interval = its failures over the operating time of the machines observed in it. */
export function flowByAge(
  histories: readonly History[],
  edges: readonly number[],
  confidence: number,
  dispersion = 1,
): FlowAtAge[] {
  const intervals = edges.slice(1).map((to, i) => ({ from: edges[i], to, failures: 0, operatingTime: 0, machines: 0 }));
  for (const { end, ages, amounts } of histories) {
    let event = edges[0] > 0 ? countUpTo(ages, edges[0]) : 0;
    for (const interval of intervals) {
      for (; event < ages.length && ages[event] <= interval.to; event++) interval.failures += amounts[event];
      if (end <= interval.from) break;
      interval.operatingTime += Math.min(end, interval.to) - interval.from;
      interval.machines++;
    }
  }
  return intervals.map((interval) => ({
    ...interval,
    ...failureRates(interval.failures, interval.operatingTime, confidence, dispersion).failureFlow,
  }));
}
