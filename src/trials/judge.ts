import { checkNumber, checkNumbers, NON_NEGATIVE, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE, type Estimate, noEstimate } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import type { Boundary } from './boundaries.ts';
import { constantRate } from './constant-rate.ts';
import type { Verdict } from './requirement.ts';

/** The results of a test so far. All times are total time on test: the sum over the units. */
export interface TimedResults {
  /** When each failure came. */
  readonly times?: ArrayLike<number>;
  /** How long the test has run; by default, to its last failure. */
  readonly elapsed?: number;
  /** Of the bounds on the MTBF observed; 0.9 by default. */
  readonly confidence?: number;
}

export interface TimedOutcome {
  readonly elapsed: number;
  /** When a line was first crossed. `null` while the test goes on, and for a rejection known only by its count. */
  readonly decidedAt: number | null;
  /** Up to the verdict. */
  readonly failures: number;
  /** Empty when only their number was given. */
  readonly times: readonly number[];
  /** How much longer without a failure would accept, while the verdict is `continue`. */
  readonly timeToAccept: number | null;
  readonly mtbf: Estimate;
  readonly confidence: number;
}

export interface Judgement {
  readonly verdict: Verdict | null;
  readonly outcome: TimedOutcome | null;
  readonly warnings: readonly Notice[];
}

interface Crossing {
  readonly verdict: Verdict;
  readonly decidedAt: number | null;
  readonly failures: number;
}

/** A failure at the very moment of acceptance counts, so a tie never favours the product. */
function firstCrossing(boundaries: readonly Boundary[], times: readonly number[], elapsed: number): Crossing {
  for (let failures = 0; ; failures++) {
    const [{ acceptAt }, next] = [boundaries[failures], times[failures] ?? Infinity];
    if (acceptAt < next && acceptAt <= elapsed) return { verdict: 'accept', decidedAt: acceptAt, failures };
    if (next === Infinity) return { verdict: 'continue', decidedAt: null, failures };
    if (failures + 1 === boundaries.length || next < (boundaries[failures + 1].rejectBefore ?? 0)) {
      return { verdict: 'reject', decidedAt: next, failures: failures + 1 };
    }
  }
}

/** The outcome of a crossing, with the MTBF seen up to it. */
export function outcomeOf(
  boundaries: readonly Boundary[],
  crossing: Crossing,
  seen: { readonly times: readonly number[]; readonly elapsed: number },
  level = DEFAULT_CONFIDENCE,
): TimedOutcome {
  const { verdict, decidedAt, failures } = crossing;
  const { times, elapsed } = seen;
  const confidence = checkNumber('confidence', level, PROBABILITY);
  const totalTime = decidedAt ?? elapsed;
  const ending = verdict === 'reject' && decidedAt !== null ? 'failure' : 'time';
  return {
    elapsed,
    decidedAt,
    failures,
    times: times.slice(0, failures),
    timeToAccept: verdict === 'continue' ? boundaries[failures].acceptAt - elapsed : null,
    mtbf:
      totalTime > 0
        ? constantRate(failures, totalTime, confidence, ending).figure((rate) => 1 / rate)
        : noEstimate({ code: 'test-no-time' }),
    confidence,
  };
}

/** Follows a test's path to the first line that it crosses. What happened afterwards does not change the verdict. */
export function judgeTimes(boundaries: readonly Boundary[], results: TimedResults): Judgement {
  if (results.times === undefined && results.elapsed === undefined)
    return { verdict: null, outcome: null, warnings: [] };
  const given = checkNumbers('times', results.times ?? [], NON_NEGATIVE);
  const times = given.toSorted((left, right) => left - right);
  const last = times.at(-1);
  const elapsed = checkNumber('elapsed', results.elapsed ?? last, NON_NEGATIVE);
  if (last !== undefined && last > elapsed)
    throw new InputError({ code: 'test-failure-too-late', time: last, name: 'elapsed', limit: elapsed });
  const crossing = firstCrossing(boundaries, times, elapsed);
  const warnings: Notice[] = [];
  if (given.some((time, index) => time !== times[index])) warnings.push({ code: 'test-times-unordered' });
  if (results.times === undefined) warnings.push({ code: 'test-no-failures-assumed' });
  if (results.elapsed === undefined && crossing.verdict === 'continue')
    warnings.push({ code: 'test-elapsed-assumed', elapsed });
  if (times.length > crossing.failures)
    warnings.push({ code: 'test-results-after-verdict', count: times.length - crossing.failures });
  return {
    verdict: crossing.verdict,
    outcome: outcomeOf(boundaries, crossing, { times, elapsed }, results.confidence),
    warnings,
  };
}
