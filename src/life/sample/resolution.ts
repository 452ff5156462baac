import { agesOf, tally } from './ages.ts';
import type { LifeSample } from './sample.ts';

const MOST_EXAMINED = 5000;

/** The step to which failure times were rounded, if ties show that they were; else 0. */
export function resolutionOf(sample: LifeSample): number {
  const stride = Math.ceil(sample.exactRows / MOST_EXAMINED);
  const rows = Array.from({ length: Math.ceil(sample.exactRows / stride) || 0 }, (_, step) => step * stride);
  const { time } = tally(agesOf(rows.map((row) => sample.time[row])));
  const tied = time.length < rows.length || sample.failures > sample.exactRows;
  if (sample.intervals.failures > 0 || !tied || time.length < 2) return 0;
  const gap = time.reduce((least, age, row) => (row > 0 ? Math.min(least, age - time[row - 1]) : least), Infinity);
  const divides = (step: number): boolean => time.every((age) => Math.abs(age / step - Math.round(age / step)) < 1e-4);
  return [1, 2, 3, 4, 5, 10].map((parts) => gap / parts).find(divides) ?? 0;
}
