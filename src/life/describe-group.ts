import { checkNumber, checkNumbers, NON_NEGATIVE, POSITIVE, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE, type Estimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import { twoSidedZ } from '../numerics/normal.ts';
import type { Curve, CurveMethod } from './curve/curve.ts';
import { curveQuantile, curveReliability, restrictedMeanOf } from './curve/readings.ts';
import { type CurveStep, curveOf, survivalCurve } from './curve/survival-curve.ts';
import { atGamma, atTime } from './fitting/figures.ts';
import { checkGamma, optionalNumber } from './fitting/fit-options.ts';
import type { GammaLife, ReliabilityAt } from './fitting/fit-result.ts';
import { greatest } from './sample/ages.ts';
import { hasLateEntry, type LifeSample } from './sample/sample.ts';
import { type Summary, summaryOf } from './summary.ts';
import { type LifeTableRow, lifeTable } from './table/life-table.ts';
import { splitsIntervals } from './table/table-counts.ts';
import { type EdgeOptions, earliestEntry, edgesFor } from './table/table-edges.ts';

/** Which figures to give, and the intervals of the life table. */
export interface DescribeOptions extends EdgeOptions {
  /** 0.9 by default. */
  readonly confidence?: number;
  /** Percents that survive, for γ-percent lives; `[90]` by default. */
  readonly gamma?: readonly number[];
  /** Ages at which to give reliability. */
  readonly at?: readonly number[];
  /** Give the share of units that reach this life. */
  readonly assigned?: number;
  /** The most steps of the curve to list; 10,000 by default. */
  readonly steps?: number;
}

/** What a sample shows without a distribution, as plain JSON. */
export interface LifeDescription {
  readonly units: number;
  readonly failures: number;
  readonly oldest: number;
  readonly confidence: number;
  readonly summary: Summary;
  /** The area under the curve up to the oldest age: the mean, if no life is counted beyond that. */
  readonly restrictedMean: Estimate;
  readonly median: Estimate;
  readonly gammaLife: readonly GammaLife[];
  readonly reliability: readonly ReliabilityAt[];
  readonly assigned?: ReliabilityAt;
  readonly curveMethod: CurveMethod;
  readonly curve: readonly CurveStep[];
  /** The life table; its `density` is the histogram. */
  readonly table: readonly LifeTableRow[];
  readonly warnings: readonly Notice[];
}

export const STEPS = { min: 2, integer: true } as const;
const DEFAULT_STEPS = 10_000;
const FEW_AT_RISK = 5;

/** With late entry the first failures may come when few units are watched, and many more join later. */
function entryWarnings(sample: LifeSample, { time, atRisk, value }: Curve): Notice[] {
  if (!hasLateEntry(sample)) return [];
  const entry = earliestEntry(sample);
  const warnings: Notice[] = entry > 0 ? [{ code: 'curve-starts-late', entry }] : [];
  const watchedUntil = Math.max(greatest(sample.time), greatest(sample.intervals.from));
  const crowded = atRisk.findLastIndex((units) => units >= 4 * FEW_AT_RISK);
  // Once at 0 the curve stays there, however long the units that enter later may live.
  const endsEarly = (row: number): boolean => value[row] === 0 && time[row] < watchedUntil;
  const thin = atRisk.findIndex((units, row) => (units < FEW_AT_RISK && row < crowded) || endsEarly(row));
  return thin < 0 ? warnings : [...warnings, { code: 'curve-rests-on-few', time: time[thin], atRisk: atRisk[thin] }];
}

export function describeSample(sample: LifeSample, options: DescribeOptions = {}): LifeDescription {
  const confidence = checkNumber('confidence', options.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const assigned = optionalNumber('assigned', options.assigned, POSITIVE);
  const edges = edgesFor(sample, options);
  const z = twoSidedZ(confidence);
  const curve = curveOf(sample);
  const steps = survivalCurve(sample, confidence, checkNumber('steps', options.steps ?? DEFAULT_STEPS, STEPS));
  const reliabilityAt = (time: number): ReliabilityAt => atTime(time, curveReliability(sample, curve, z, time));
  const warnings = [...curve.warnings, ...entryWarnings(sample, curve)];
  if (splitsIntervals(sample, edges)) warnings.push({ code: 'table-splits-intervals' });
  if (steps.length < curve.time.length)
    warnings.push({ code: 'curve-thinned', steps: curve.time.length, listed: steps.length });
  return {
    units: sample.units,
    failures: sample.failures,
    oldest: sample.oldest,
    confidence,
    summary: summaryOf(sample, confidence),
    restrictedMean: restrictedMeanOf(curve, z, sample.oldest),
    median: curveQuantile(curve, z, 0.5),
    gammaLife: checkGamma(options.gamma).map((gamma) => atGamma(gamma, curveQuantile(curve, z, gamma / 100))),
    reliability: checkNumbers('at', options.at ?? [], NON_NEGATIVE).map(reliabilityAt),
    ...(assigned !== undefined && { assigned: reliabilityAt(assigned) }),
    curveMethod: curve.method,
    curve: steps,
    table: lifeTable(sample, { ...options, confidence }),
    warnings,
  };
}
