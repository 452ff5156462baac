import { NON_NEGATIVE, type Range, WHOLE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import { type Ages, part } from './ages.ts';
import { IntervalList, type Intervals, NO_INTERVALS } from './intervals.ts';

interface Weights {
  /** How many units each row stands for; one by default. */
  readonly count?: ArrayLike<number>;
  /** The age at which each unit came under observation, if it was not new. */
  readonly entry?: ArrayLike<number>;
}

interface TimedLives extends Weights {
  readonly time: ArrayLike<number>;
  /** True or 1 for a failure, false or 0 for a suspension. By default all have failed. */
  readonly failed?: ArrayLike<boolean | number>;
}

interface InspectedLives extends Weights {
  /** The last age at which the unit was seen working; 0 or `null` if it never was. */
  readonly from: ArrayLike<number | null>;
  /** The age by which it had failed: equal to `from` if that is exact; `null`, NaN or Infinity for a suspension. */
  readonly to: ArrayLike<number | null>;
}

/** Lives as columns of one length: arrays or typed arrays. */
export type LifeData = TimedLives | InspectedLives;

/** Checked lives, arranged for loops without branches. */
export interface LifeSample {
  /** The ages of the exact failures, then of the suspensions, each in no particular order. */
  readonly time: Float64Array;
  /** How many rows of `time` are failures. */
  readonly exactRows: number;
  /** Beside `time`; `null` when every row is one unit. */
  readonly count: Float64Array | null;
  /** Beside `time`; `null` when every unit was seen from new. */
  readonly entry: Float64Array | null;
  /** Failures known only to lie between two ages. */
  readonly intervals: Intervals;
  readonly units: number;
  readonly failures: number;
  /** The greatest age in the data. */
  readonly oldest: number;
}

function checkColumn(name: string, column: ArrayLike<unknown> | undefined, expected?: number): number {
  if (typeof column !== 'object' || typeof column?.length !== 'number') {
    throw new InputError({ code: 'life-column-missing', name });
  }
  if (expected !== undefined && column.length !== expected) {
    throw new InputError({ code: 'lengths-differ', name, length: column.length, expected });
  }
  return column.length;
}

function refuseValue(name: string, row: number, value: unknown, range: Range = NON_NEGATIVE): never {
  throw new InputError({ code: 'life-value-invalid', name, row, value: String(value), range });
}

function ageAt(name: string, column: ArrayLike<unknown>, row: number): number {
  const age = column[row];
  return typeof age === 'number' && age >= 0 && age < Infinity ? age : refuseValue(name, row, age);
}

function countAt(column: ArrayLike<number>, row: number): number {
  const count = column[row];
  return Number.isInteger(count) && count >= 0 ? count : refuseValue('count', row, count, WHOLE);
}

/** 1 or 0. Failures come in no order, so a branch on the flag itself would be mispredicted on every other row. */
function flagAt(column: ArrayLike<boolean | number>, row: number): number {
  const flag = column[row];
  const bit = Number(flag);
  if ((typeof flag === 'number' || typeof flag === 'boolean') && bit * bit === bit && bit < 2) return bit | 0;
  throw new InputError({ code: 'life-flag-invalid', row, value: String(flag) });
}

/** A unit that fails as it enters must be at risk at that age, so its entry moves a hair earlier. */
function entryAt(column: ArrayLike<number>, row: number, age: number, failed: boolean): number {
  const entry = ageAt('entry', column, row);
  if (entry > age) throw new InputError({ code: 'entry-after-end', entry, age });
  return failed && entry === age ? entry * (1 - 1e-12) : entry;
}

/** Failures are written from the front and suspensions from the back; rows of no units leave a gap between. */
function closeGap(column: Float64Array, front: number, back: number): Float64Array {
  return front === back ? column : column.copyWithin(front, back).subarray(0, column.length - (back - front));
}

function timedSample(data: TimedLives, intervals: Intervals): LifeSample {
  const rows = data.time.length;
  const time = new Float64Array(rows);
  const count = data.count ? new Float64Array(rows) : null;
  const entry = data.entry ? new Float64Array(rows) : null;
  let front = 0;
  let back = rows;
  let units = intervals.failures;
  let failures = intervals.failures;
  let oldest = intervals.oldest;
  for (let row = 0; row < rows; row++) {
    const age = ageAt('time', data.time, row);
    const failed = data.failed ? flagAt(data.failed, row) : 1;
    const weight = data.count ? countAt(data.count, row) : 1;
    if (weight === 0) continue;
    back -= 1 - failed;
    const place = back + failed * (front - back);
    front += failed;
    time[place] = age;
    if (count) count[place] = weight;
    if (entry && data.entry) entry[place] = entryAt(data.entry, row, age, failed === 1);
    units += weight;
    failures += failed * weight;
    if (age > oldest) oldest = age;
  }
  return {
    time: closeGap(time, front, back),
    exactRows: front,
    count: count && closeGap(count, front, back),
    entry: entry?.some((age) => age > 0) ? closeGap(entry, front, back) : null,
    intervals,
    units,
    failures,
    oldest,
  };
}

function inspectedSample(data: InspectedLives): LifeSample {
  const timed = { time: [] as number[], failed: [] as boolean[], count: [] as number[], entry: [] as number[] };
  const intervals = new IntervalList();
  for (let row = 0; row < data.from.length; row++) {
    const unseen = data.from[row] === null || Number.isNaN(data.from[row]);
    const running = data.to[row] === null || Number.isNaN(data.to[row]) || data.to[row] === Infinity;
    const from = unseen && !running ? 0 : ageAt('from', data.from, row);
    const to = running ? from : ageAt('to', data.to, row);
    const count = data.count ? countAt(data.count, row) : 1;
    if (to < from) throw new InputError({ code: 'interval-backwards', from, to });
    const entry = data.entry ? entryAt(data.entry, row, to, false) : 0;
    // A unit was working when it entered, whatever `from` says.
    if (Math.max(from, entry) < to) intervals.add(Math.max(from, entry), to, count, entry);
    else {
      timed.time.push(to);
      timed.failed.push(!running);
      timed.count.push(count);
      timed.entry.push(entry);
    }
  }
  return timedSample(timed, intervals.finish());
}

/** Checks and copies the columns. A sample may be empty; it then has no estimates. */
export function lifeSample(data: LifeData): LifeSample {
  const inspected = typeof data === 'object' && data !== null && 'to' in data;
  const rows = inspected ? checkColumn('from', data.from, checkColumn('to', data.to)) : checkColumn('time', data?.time);
  if (data.count !== undefined) checkColumn('count', data.count, rows);
  if (data.entry !== undefined) checkColumn('entry', data.entry, rows);
  if (inspected) return inspectedSample(data);
  if (data.failed !== undefined) checkColumn('failed', data.failed, rows);
  return timedSample(data, NO_INTERVALS);
}

export function hasLateEntry(sample: LifeSample): boolean {
  return sample.entry !== null || sample.intervals.entry.some((age) => age > 0);
}

/** Every unit was watched from new until it failed. */
export function isComplete(sample: LifeSample): boolean {
  return sample.failures === sample.units && !hasLateEntry(sample);
}

export const exactOf = (sample: LifeSample): Ages => part(sample, 0, sample.exactRows);
export const suspendedOf = (sample: LifeSample): Ages => part(sample, sample.exactRows, sample.time.length);
