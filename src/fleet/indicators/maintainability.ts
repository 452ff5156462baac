import { type Estimate, estimate } from '../../base/estimate.ts';
import { type FittedGroup, fitGroup, type GroupFit } from '../../life/fitting/fit-group.ts';
import { lifeSample } from '../../life/sample/sample.ts';
import { betaQuantile } from '../../numerics/beta.ts';
import { countUpTo, sortedCopy } from '../../numerics/sort.ts';
import { allRecorded, type Observation } from '../observation/observation.ts';

export interface Maintainability {
  /** Orders for one failure each whose duration is known. Their own lengths are used, whatever overlaps them. */
  readonly repairs: number;
  /** μ = 1/MTTR, per hour. */
  readonly restorationRate: Estimate;
  /** The hours within which half, and nine in ten, of the repairs were done. */
  readonly median: number;
  readonly ninetieth: number;
  /** V(τ): the share restored within `time` hours, with exact binomial bounds, and by the best distribution. */
  readonly restoration: readonly (Estimate & { readonly time: number; readonly byLaw: Estimate | null })[];
  /** Distributions of the repair times above zero, best first. */
  readonly fits: GroupFit['fits'];
}

const USUAL_HOURS = [1 / 60, 1 / 12, 0.25, 0.5, 1, 2, 4, 8, 12, 24, 48, 72, 168, 336, 720];
const MOST_TIMES = 7;
const FEWEST_FOR_LAW = 5;

/** The known repair times in hours, ascending. */
export function repairTimes(observation: Observation): Float64Array {
  const { log, failures, repairHours } = observation;
  const times = new Float64Array(log.length);
  let count = 0;
  for (const { events } of log.basis === 'totals' ? [] : allRecorded(observation)) {
    for (const event of events)
      if (failures[event] === 1 && repairHours[event] >= 0) times[count++] = repairHours[event];
  }
  return sortedCopy(times.subarray(0, count));
}

export function quantileOf(sorted: Float64Array, share: number): number {
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}

/** Round times, spread over the range in which most repairs end. */
function usualTimes(times: Float64Array): number[] {
  const first = Math.max(0, countUpTo(USUAL_HOURS, quantileOf(times, 0.3)) - 1);
  const span = USUAL_HOURS.slice(first, countUpTo(USUAL_HOURS, quantileOf(times, 0.95)) + 1);
  const stride = Math.ceil(span.length / MOST_TIMES);
  return span.filter((_, index) => (span.length - 1 - index) % stride === 0);
}

function fitRepairs(times: Float64Array, confidence: number): FittedGroup | null {
  const sample = { time: [] as number[], count: [] as number[] };
  const first = countUpTo(times, 0);
  if (times.length - first < FEWEST_FOR_LAW) return null;
  for (let from = first, to = 0; from < times.length; from = to) {
    to = countUpTo(times, times[from]);
    sample.time.push(times[from]);
    sample.count.push(to - from);
  }
  const distributions = ['lognormal', 'weibull', 'exponential'] as const;
  return fitGroup(lifeSample(sample), { name: 'repair', distributions, confidence, bounds: 'fisher' });
}

/** Clopper and Pearson's bounds for a share. */
function shareOf(count: number, total: number, confidence: number): Estimate {
  const tail = (1 - confidence) / 2;
  const lower = count === 0 ? 0 : betaQuantile(tail, count, total - count + 1);
  const upper = count === total ? 1 : betaQuantile(1 - tail, count + 1, total - count);
  return estimate(count / total, lower, upper, 'binomial');
}

export function maintainabilityOf(
  times: Float64Array,
  mttr: Estimate,
  { confidence, within }: { readonly confidence: number; readonly within?: readonly number[] },
): { result: Maintainability; fit: FittedGroup | null } | null {
  if (times.length === 0 || !mttr.value) return null;
  const fit = fitRepairs(times, confidence);
  const instant = countUpTo(times, 0) / times.length;
  const byLaw = (time: number): Estimate | null => {
    const left = fit?.fitted[0]?.reliability(time);
    const done = (share: number | null): number | null => (share === null ? null : 1 - (1 - instant) * share);
    return left ? estimate(done(left.value), done(left.upper), done(left.lower), 'fisher') : null;
  };
  const inverse = (hours: number | null): number | null => hours && 1 / hours;
  const restoration = (within ?? usualTimes(times)).map((time) => ({
    time,
    ...shareOf(countUpTo(times, time), times.length, confidence),
    byLaw: byLaw(time),
  }));
  const result = {
    repairs: times.length,
    restorationRate: estimate(inverse(mttr.value), inverse(mttr.upper), inverse(mttr.lower), mttr.method),
    median: quantileOf(times, 0.5),
    ninetieth: quantileOf(times, 0.9),
    restoration,
    fits: fit?.result.fits ?? [],
  };
  return { result, fit };
}
