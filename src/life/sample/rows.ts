import { leastPositiveAge } from './likelihood-terms.ts';
import { type LifeData, type LifeSample, lifeSample } from './sample.ts';

/** Checked lives in the order given, so that other columns can stand beside them. */
export interface LifeRows {
  /** The unit worked at `from` and had failed by `to`, which is NaN for a suspension. */
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly count: ArrayLike<number> | null;
  readonly entry: ArrayLike<number> | null;
}

const UNLESS_FAILED = Float64Array.of(Number.NaN, 0);

/** `sample` is that of `data`, and has checked it. A failure at age 0 becomes one before the least positive age. */
export function rowsOf(data: LifeData, sample: LifeSample): LifeRows {
  const inspected = 'to' in data;
  const { length } = inspected ? data.to : data.time;
  const [from, to] = [new Float64Array(length), new Float64Array(length)];
  if (inspected) {
    for (let row = 0; row < length; row++) {
      const end = data.to[row] ?? Infinity;
      from[row] = Math.max(data.from[row] || 0, data.entry?.[row] ?? 0);
      to[row] = end < Infinity ? end : Number.NaN;
    }
  } else {
    const { failed } = data;
    from.set(data.time);
    // Failures come in no order, so a branch on the flag would be mispredicted on every other row.
    for (let row = 0; row < length; row++) to[row] = from[row] + UNLESS_FAILED[failed ? Number(failed[row]) : 1];
  }
  const earliest = to.includes(0) ? leastPositiveAge(sample) : 0;
  if (earliest > 0) for (let row = 0; row < length; row++) if (to[row] === 0) to[row] = earliest;
  return { from, to, count: data.count ?? null, entry: data.entry ?? null };
}

/** The sample of some rows, or of all, with the ages of each times its `stretch`. */
export function sampleOfRows(
  rows: LifeRows,
  members?: ArrayLike<number>,
  stretch?: (row: number) => number,
): LifeSample {
  const length = members?.length ?? rows.from.length;
  const [from, to] = [new Float64Array(length), new Float64Array(length)];
  const [count, entry] = [rows.count, rows.entry].map((column) => (column ? new Float64Array(length) : undefined));
  let inspected = false;
  for (let index = 0; index < length; index++) {
    const row = members ? members[index] : index;
    const factor = stretch ? stretch(row) : 1;
    from[index] = rows.from[row] * factor;
    to[index] = rows.to[row] * factor;
    if (to[index] > from[index]) inspected = true;
    if (count && rows.count) count[index] = rows.count[row];
    if (entry && rows.entry) entry[index] = rows.entry[row] * factor;
  }
  if (inspected) return lifeSample({ from, to, count, entry });
  // Columns of exact ages are checked and copied several times faster.
  for (let index = 0; index < length; index++) to[index] = Number(to[index] >= 0);
  return lifeSample({ time: from, failed: to, count, entry });
}
