import { type Ages, agesOf, greatest, joinAges, keepAges, least, NO_AGES, tally, unitsOf } from './ages.ts';
import { condense, FINEST_BITS } from './condense.ts';
import { type Intervals, withMiddles } from './intervals.ts';
import { exactOf, type LifeSample, suspendedOf } from './sample.ts';

/** The terms of a sample's likelihood. Late entry only divides it by P(entry), so entries need no link to their rows. */
export interface Evidence {
  readonly exact: Ages;
  readonly suspended: Ages;
  readonly entered: Ages;
  readonly intervals: Intervals;
  readonly units: number;
  readonly failures: number;
  /** The greatest age that a unit is known to have reached. */
  readonly reached: number;
  /** The least age by which a unit is known to have failed. */
  readonly firstFailure: number;
  readonly oldest: number;
  /** Units whose failure at age 0 is taken as a failure before the least positive age. */
  readonly zeros: number;
}

/** With fewer rows than this, condensing gains nothing. */
const MANY_ROWS = 2000;

const isPositive = (age: number): boolean => age > 0;

function positive(ages: Ages): Ages {
  return least(ages.time) === 0 ? keepAges(ages, isPositive) : ages;
}

export function entriesOf({ entry, count, intervals }: LifeSample): Ages {
  const timed = entry ? positive({ time: entry, count }) : NO_AGES;
  if (!intervals.entry.some(isPositive)) return timed;
  return joinAges(timed, positive(agesOf(intervals.entry, intervals.count)));
}

/** The least age above 0 that the sample mentions; Infinity if there is none. */
export function leastPositiveAge({ time, intervals }: LifeSample): number {
  return Math.min(least(time.filter(isPositive)), least(intervals.to));
}

/** Most laws have no density at 0, so a failure there becomes one that happened before the least positive age. */
function withZerosAsEarly(evidence: Evidence, before: number): Evidence {
  const exact = positive(evidence.exact);
  const zeros = unitsOf(evidence.exact) - unitsOf(exact);
  const { from, to, count, entry, failures } = evidence.intervals;
  const intervals = {
    ...evidence.intervals,
    from: [...from, 0],
    to: [...to, before],
    count: [...count, zeros],
    entry: [...entry, 0],
    failures: failures + zeros,
  };
  return { ...evidence, exact, intervals, zeros, firstFailure: before };
}

/** Bins of 1/32 of the failures' relative spread keep a fit to about nine digits. `null`: the failures are too close. */
function binBits({ time, count }: Ages, oldest: number): number | null {
  let [units, sum, squares] = [0, 0, 0];
  const origin = time[0];
  for (let row = 0; row < time.length; row++) {
    const weight = count ? count[row] : 1;
    const distance = (time[row] - origin) / oldest;
    units += weight;
    sum += weight * distance;
    squares += weight * distance * distance;
  }
  const variation = Math.sqrt(squares / units - (sum / units) ** 2) / (origin / oldest + sum / units);
  const bits = Math.max(6, Math.ceil(Math.log2(32 / variation)));
  return bits <= FINEST_BITS ? bits : null;
}

/** Applies `shrink` to each of the evidence's lists that is longer than `rows`. */
export function shrunk(evidence: Evidence, rows: number, shrink: (ages: Ages) => Ages): Evidence {
  const [exact, suspended, entered] = [evidence.exact, evidence.suspended, evidence.entered].map((ages) =>
    ages.time.length > rows ? shrink(ages) : ages,
  );
  return { ...evidence, exact, suspended, entered };
}

/** The same likelihood from fewer rows, where there are many. */
export function condensed(evidence: Evidence): Evidence {
  if (evidence.exact.time.length + evidence.suspended.time.length <= MANY_ROWS) return evidence;
  const bits = binBits(withMiddles(evidence.exact, evidence.intervals), evidence.oldest);
  return shrunk(evidence, MANY_ROWS / 4, (ages) =>
    bits === null ? tally(ages) : condense(ages, bits, evidence.oldest),
  );
}

/** `keepZeros` is for laws that have a density at age 0. */
export function evidenceOf(sample: LifeSample, keepZeros = false): Evidence {
  const { intervals, units, failures, oldest } = sample;
  const exact = exactOf(sample);
  const evidence: Evidence = {
    exact,
    suspended: positive(suspendedOf(sample)),
    entered: entriesOf(sample),
    intervals,
    units,
    failures,
    reached: intervals.failures === 0 ? oldest : Math.max(greatest(sample.time), greatest(intervals.from)),
    firstFailure: Math.min(least(exact.time), least(intervals.to)),
    oldest,
    zeros: 0,
  };
  const stays = evidence.firstFailure > 0 || oldest === 0 || (keepZeros && intervals.failures === 0);
  return stays ? evidence : withZerosAsEarly(evidence, leastPositiveAge(sample));
}
