import { countBelow } from '../../numerics/sort.ts';
import { agesOf, tally, unitsOf } from './ages.ts';
import { type LifeSample, lifeSample } from './sample.ts';

/** How the failure times were rounded, or grouped into classes. */
export interface Rounding {
  /** Most failures share their age with others, so the ages stand for classes. */
  readonly grouped: boolean;
  /** The age that is recorded for a life, and the range of the lives that get it. */
  cellOf(life: number): { readonly age: number; readonly from: number; readonly to: number };
}

const MOST_EXAMINED = 5000;

/** Steps of equal width that go through `origin`. A life that would round to 0 is recorded in the middle of its cell. */
function evenCell(life: number, origin: number, step: number): ReturnType<Rounding['cellOf']> {
  const age = origin + Math.round((life - origin) / step) * step;
  const to = age + step / 2;
  return { age: Math.abs(age) < 1e-9 * step || (age < 0 && life > 0) ? to / 2 : age, from: age - step / 2, to };
}

/** Each life goes to the nearest age in the data; beyond the ends the classes go on at the same width. */
function classCell(life: number, ages: Float64Array): ReturnType<Rounding['cellOf']> {
  const next = Math.max(1, Math.min(ages.length - 1, countBelow(ages, life)));
  const gap = ages[next] - ages[next - 1];
  const row = life - ages[next - 1] <= gap / 2 ? next - 1 : next;
  if (Math.abs(life - ages[row]) > gap / 2) return evenCell(life, ages[row], gap);
  const age = ages[row];
  return { age, from: (age + (ages[row - 1] ?? age - gap)) / 2, to: (age + (ages[row + 1] ?? age + gap)) / 2 };
}

/** `null` unless ties show that the failure times were rounded. */
export function roundingOf(sample: LifeSample): Rounding | null {
  if (sample.intervals.failures > 0) return null;
  const stride = Math.ceil(sample.exactRows / MOST_EXAMINED);
  const rows = Array.from({ length: Math.ceil(sample.exactRows / stride) || 0 }, (_, step) => step * stride);
  const examined = tally(
    agesOf(
      rows.map((row) => sample.time[row]),
      rows.map((row) => sample.count?.[row] ?? 1),
    ),
  );
  const { time } = examined;
  if (time.length < 2 || time.length === unitsOf(examined)) return null;
  if (2 * time.length <= unitsOf(examined)) return { grouped: true, cellOf: (life) => classCell(life, time) };
  const gap = time.reduce((least, age, row) => (row > 0 ? Math.min(least, age - time[row - 1]) : least), Infinity);
  const divides = (step: number): boolean =>
    time.every((age) => Math.abs((age - time[0]) / step - Math.round((age - time[0]) / step)) < 1e-4);
  const step = [1, 2, 3, 4, 5, 10].map((parts) => gap / parts).find(divides);
  return step ? { grouped: false, cellOf: (life) => evenCell(life, time[0], step) } : null;
}

/** The same lives, with each failure known only to its class. */
export function inClasses({ time, exactRows, count, entry }: LifeSample, { cellOf }: Rounding): LifeSample {
  const from = time.map((age, row) => (row < exactRows ? Math.max(0, cellOf(age).from) : age));
  const to = time.map((age, row) => (row < exactRows ? cellOf(age).to : Number.NaN));
  return lifeSample({ from, to, count: count ?? undefined, entry: entry ?? undefined });
}
