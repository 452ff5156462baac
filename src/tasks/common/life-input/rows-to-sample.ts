import { type LifeData, type LifeSample, lifeSample } from '../../../life/sample/sample.ts';
import type { LifeColumns, LifeRows } from './life-rows.ts';

/** The usual table, one exact age a row, needs no copy of its ages; at a million rows that saves time and memory. */
export function plainSample(
  { time, from, to, status, count, suspensions, suspendedAt, entry }: LifeColumns,
  rows: LifeRows,
): LifeSample | null {
  if (!time || from || to || suspensions || suspendedAt || status?.values.includes('left')) return null;
  const failed = new Uint8Array(time.values.length);
  for (let row = 0; row < failed.length; row++) failed[row] = Number(!rows.isSuspended(row));
  return lifeSample({ time: time.values, failed, count: count?.values, entry: entry?.values.map((age) => age || 0) });
}

/** The lives of `size` rows, the index of each given by `rowAt`. A column of suspensions repeats the rows after them. */
export function livesOf(
  columns: LifeColumns,
  rows: LifeRows,
  mode: string | null | undefined,
  size: number,
  rowAt: (index: number) => number,
): LifeData {
  const { time, count, suspensions, suspendedAt, entry } = columns;
  // Failures and suspensions may be two lists side by side. A row without a failure is the suspension itself.
  const isBeside = (row: number): boolean =>
    !Number.isNaN(Number(time?.values[row]) + Number(suspendedAt?.values[row]));
  const doubled = suspensions ?? suspendedAt;
  const length = doubled ? 2 * size : size;
  const column = (own: (row: number) => number, extra = own): Float64Array => {
    const values = new Float64Array(length);
    for (let index = 0; index < length; index++)
      values[index] = index < size ? own(rowAt(index)) : extra(rowAt(index - size));
    return values;
  };
  const from = column(rows.from, (row) => suspendedAt?.values[row] || rows.to(row) || rows.from(row));
  const to = column(
    (row) => (mode === undefined || columns.mode?.values[row] === mode ? rows.to(row) : Number.NaN),
    () => Number.NaN,
  );
  const weights = {
    count:
      (count || doubled) &&
      column(
        (row) => count?.values[row] ?? 1,
        (row) => suspensions?.values[row] || Number(isBeside(row)),
      ),
    entry: entry && column((row) => entry.values[row] || 0),
  };
  if (to.some((end, index) => end > from[index])) return { from, to, ...weights };
  // Columns of exact ages are checked and copied several times faster.
  for (let index = 0; index < length; index++) to[index] = Number.isNaN(to[index]) ? 0 : 1;
  return { time: from, failed: to, ...weights };
}
