import { sum } from '../../base/sum.ts';
import { type Ages, agesOf, agesWithin, greatest, joinAges, least, NO_AGES, tally, unitsOf } from './ages.ts';
import { condense, FINEST_BITS } from './condense.ts';
import { type Intervals, withMiddles } from './intervals.ts';
import { exactOf, type LifeSample, suspendedOf } from './sample.ts';

/** The terms of a sample's likelihood. Late entry only divides it by P(entry), so entries need no link to their rows. */
export interface LikelihoodTerms {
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
const FEW_ROWS = 8;

const isPositive = (age: number): boolean => age > 0;

function positive(ages: Ages): Ages {
  return least(ages.time) === 0 ? agesWithin(ages, 0) : ages;
}

export function entriesOf({ entry, count, intervals }: LifeSample): Ages {
  const timed = entry ? positive({ time: entry, count }) : NO_AGES;
  if (!intervals.entry.some(isPositive)) return timed;
  return joinAges(timed, positive(agesOf(intervals.entry, intervals.count)));
}

/** The least age above 0 that the sample mentions; Infinity if there is none. */
export function leastPositiveAge({ time, intervals }: LifeSample): number {
  return Math.min(least(agesWithin({ time, count: null }, 0).time), least(intervals.to));
}

/** Most distributions have no density at 0, so a failure there becomes one that happened before the least positive age. */
function withZerosAsEarly(terms: LikelihoodTerms, before: number): LikelihoodTerms {
  const exact = positive(terms.exact);
  const zeros = unitsOf(terms.exact) - unitsOf(exact);
  const { from, to, count, entry, failures } = terms.intervals;
  const intervals = {
    ...terms.intervals,
    from: [...from, 0],
    to: [...to, before],
    count: [...count, zeros],
    entry: [...entry, 0],
    failures: failures + zeros,
  };
  return { ...terms, exact, intervals, zeros, firstFailure: before };
}

function variationOf({ time, count }: Ages, oldest: number): number {
  let [units, sum, squares] = [0, 0, 0];
  const origin = time[0];
  for (let row = 0; row < time.length; row++) {
    const weight = count ? count[row] : 1;
    const distance = (time[row] - origin) / oldest;
    units += weight;
    sum += weight * distance;
    squares += weight * distance * distance;
  }
  return Math.sqrt(squares / units - (sum / units) ** 2) / (origin / oldest + sum / units);
}

/** The relative width of the most crowded tenth of some 300 of the ages. Strays or a second hump do not widen it. */
function tightestTenth({ time }: Ages): number {
  const stride = Math.ceil(time.length / 300);
  const picked = Array.from({ length: time.length / stride }, (_, step) => time[step * stride]);
  const different = tally(agesOf(picked)).time;
  const tenth = Math.max(10, Math.round(different.length / 10));
  return least(different.subarray(tenth).map((age, row) => 1 - different[row] / age));
}

/** Bins of 1/32 of the failures' relative spread keep a fit to about nine digits. */
function binBits({ exact, intervals, oldest }: LikelihoodTerms): number {
  const failures = withMiddles(exact, intervals);
  const spread = Math.min(variationOf(failures, oldest), 8 * tightestTenth(failures));
  return Math.max(6, Math.ceil(Math.log2(32 / spread)));
}

/** Shrinks each list of more than `rows` rows. Where no bins are narrow enough, only equal ages are merged. */
function shrunk(terms: LikelihoodTerms, rows: number, bits: number): LikelihoodTerms {
  const shrink = (ages: Ages): Ages => (bits <= FINEST_BITS ? condense(ages, bits, terms.oldest) : tally(ages));
  const [exact, suspended, entered] = [terms.exact, terms.suspended, terms.entered].map((ages) =>
    ages.time.length > rows ? shrink(ages) : ages,
  );
  return { ...terms, exact, suspended, entered };
}

/** The same likelihood from fewer rows, where there are many. Bins are at most 2^−leastBits of an age wide. */
export function condensed(terms: LikelihoodTerms, leastBits = 0): LikelihoodTerms {
  if (terms.exact.time.length + terms.suspended.time.length <= MANY_ROWS) return terms;
  return shrunk(terms, MANY_ROWS / 4, Math.max(leastBits, binBits(terms)));
}

/** The same likelihood to some five digits, for an integral that asks for it hundreds of times. */
export function abridged(terms: LikelihoodTerms): LikelihoodTerms {
  const merged = (ages: Ages): Ages => (ages.time.length > FEW_ROWS ? tally(ages) : ages);
  const tallied = { ...terms, suspended: merged(terms.suspended), entered: merged(terms.entered) };
  const longest = Math.max(terms.exact.time.length, tallied.suspended.time.length, tallied.entered.time.length);
  return longest > MANY_ROWS / 10 ? shrunk(tallied, MANY_ROWS / 10, binBits(terms) - 3) : tallied;
}

/** Nearly the same likelihood from far fewer rows: good for finding where its tops are, not for reporting one. */
export function coarsened(terms: LikelihoodTerms): LikelihoodTerms {
  const rows = MANY_ROWS / 20;
  const { from, to, count, entry } = terms.intervals;
  const stride = Math.ceil(to.length / MANY_ROWS);
  const picked = (column: readonly number[]): number[] => column.filter((_, row) => row % stride === 0);
  const weights = picked(count);
  const scale = terms.intervals.failures / sum(weights);
  const intervals = {
    ...terms.intervals,
    from: picked(from),
    to: picked(to),
    entry: picked(entry),
    count: weights.map((units) => units * scale),
  };
  return { ...shrunk(terms, rows, binBits(terms) - 4), intervals };
}

/** `keepZeros` is for distributions that have a density at age 0. */
export function likelihoodTermsOf(sample: LifeSample, keepZeros = false): LikelihoodTerms {
  const { intervals, units, failures, oldest } = sample;
  const exact = exactOf(sample);
  const terms: LikelihoodTerms = {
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
  const stays = terms.firstFailure > 0 || oldest === 0 || (keepZeros && intervals.failures === 0);
  return stays ? terms : withZerosAsEarly(terms, leastPositiveAge(sample));
}
