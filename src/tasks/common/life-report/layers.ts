import type { Estimate } from '../../../base/estimate.ts';
import { formatFor } from '../../../base/words/format.ts';
import type { CurveStep } from '../../../life/curve/survival-curve.ts';
import type { LifeTableRow } from '../../../life/table/life-table.ts';
import type { Axis, Layer } from '../../../report/chart.ts';
import { axisLabel } from '../curve.ts';
import { type LifeView, namesOf } from './measure.ts';

/** Charts show no more steps or points than this, whatever the size of the data. */
export const MOST_MARKS = 300;

export function timeAxis(view: LifeView, from: number, to: number): Axis {
  return { label: axisLabel(namesOf(view).time, formatFor(view.language).unit(view.unit)), domain: [from, to] };
}

/** For repair times the curve is V = 1 − P. */
export function heightOf({ as }: LifeView): (reliability: number) => number {
  return as === 'repair' ? (share) => 1 - share : (share) => share;
}

/** The two edges of a band. A side that was not asked for lies on the estimate, and an unbounded one at the chart's edge. */
export function edgesOf(
  { value, lower, upper }: Estimate,
  sides: string,
  least: number,
  most: number,
): { lower: number; upper: number } {
  const within = (bound: number): number => Math.min(most, Math.max(least, bound));
  return {
    lower: within(sides === 'upper' ? (value ?? least) : (lower ?? least)),
    upper: within(sides === 'lower' ? (value ?? most) : (upper ?? most)),
  };
}

/** The corners of a curve from (start, 1) to `end`: upright where a fall is exact, sloping between two inspections. */
export function corners(
  steps: readonly CurveStep[],
  pick: (step: CurveStep) => number,
  start: number,
  end: number,
): { x: number; y: number }[] {
  const points = [{ x: start, y: 1 }];
  for (const step of steps)
    points.push({ x: step.from ?? step.time, y: points[points.length - 1].y }, { x: step.time, y: pick(step) });
  return [...points, { x: end, y: points[points.length - 1].y }];
}

/** One column of the life table as bars, times `factor`. */
export function tableBars(
  rows: readonly LifeTableRow[],
  key: 'density' | 'failureRateMid',
  label?: string,
  factor = 1,
): Layer {
  const boxes = rows.flatMap((row) =>
    row[key] ? [{ x: [row.from, row.to] as const, y: [0, factor * row[key]] as const }] : [],
  );
  return {
    mark: 'boxes',
    boxes: boxes.slice(0, 10 * MOST_MARKS),
    label,
    ...(label && { colour: 'muted', faint: true }),
  };
}
