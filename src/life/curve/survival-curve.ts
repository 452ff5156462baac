import { finiteOrNull } from '../../base/estimate.ts';
import { twoSidedZ } from '../../numerics/normal.ts';
import { countUpTo } from '../../numerics/sort.ts';
import type { LifeSample } from '../sample/sample.ts';
import { boundOf, type Curve, kaplanMeier } from './curve.ts';
import { turnbull } from './turnbull.ts';

export interface CurveStep {
  /** Where the curve falls somewhere between two inspections: the earlier one. */
  readonly from?: number;
  readonly time: number;
  readonly atRisk: number;
  readonly failures: number;
  readonly value: number;
  readonly lower: number | null;
  readonly upper: number | null;
}

const made = new WeakMap<LifeSample, Curve>();

/** Kaplan–Meier, or Turnbull where failures are known only to intervals. Tables, tests and charts share one copy. */
export function curveOf(sample: LifeSample): Curve {
  const curve = made.get(sample) ?? (sample.intervals.failures > 0 ? turnbull(sample) : kaplanMeier(sample));
  made.set(sample, curve);
  return curve;
}

/** P(time), taking a fall between two inspections to be even. */
export function curveAt({ from, time, value }: Curve, age: number): number {
  const passed = countUpTo(time, age);
  const before = passed === 0 ? 1 : value[passed - 1];
  if (!(age > from[passed])) return before;
  return before + ((value[passed] - before) * (age - from[passed])) / (time[passed] - from[passed]);
}

/** At most `most` of the indices below `length`: evenly spread, but closer at both ends, where the tails are. */
export function spreadIndices(length: number, most: number): number[] {
  if (length <= most) return Array.from({ length }, (_, index) => index);
  const eased = (step: number): number => Math.sin(((Math.PI / 2) * step) / (most - 1)) ** 4;
  const blend = (step: number): number => eased(step) / (eased(step) + eased(most - 1 - step));
  return [...new Set(Array.from({ length: most }, (_, step) => Math.round(blend(step) * (length - 1))))];
}

/** The curve's steps with their bounds; no more than `most` of them. */
export function survivalCurve(sample: LifeSample, confidence: number, most = Infinity): CurveStep[] {
  const curve = curveOf(sample);
  const z = twoSidedZ(confidence);
  return spreadIndices(curve.time.length, most).map((row) => ({
    ...(curve.from[row] < curve.time[row] && { from: curve.from[row] }),
    time: curve.time[row],
    atRisk: curve.atRisk[row],
    failures: curve.failures[row],
    value: curve.value[row],
    lower: finiteOrNull(boundOf(curve.value[row], curve.variance[row], -z)),
    upper: finiteOrNull(boundOf(curve.value[row], curve.variance[row], z)),
  }));
}
