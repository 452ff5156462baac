import {
  COUNT,
  checkChoice,
  checkNumber,
  checkNumbers,
  NON_NEGATIVE,
  POSITIVE,
  spelledChoice,
  WHOLE,
} from '../base/checks.ts';
import { InputError } from '../base/input-error.ts';
import type { Ending } from '../life/bounds/chi-square.ts';
import { type LifeSample, lifeSample } from '../life/sample/sample.ts';

/** N units; U: not replaced, R: replaced; ended when all N have failed, at time T, or at the r-th failure. */
export const TEST_PLANS = ['NUN', 'NUT', 'NUr', 'NRT', 'NRr'] as const;
export type TestPlan = (typeof TEST_PLANS)[number];

export interface StatedRecord {
  /** Such as `NUT` or `[N,U,T]`. */
  readonly plan: TestPlan | (string & {});
  /** When each failure came, from the start of the test. */
  readonly times?: ArrayLike<number>;
  /** N. Under [N,U,N] it is the number of failures. */
  readonly units?: number;
  /** T, for the plans that end by time. */
  readonly duration?: number;
  /** Their number, which the times must agree with. It is enough by itself when it is 0, and under [N,R,T]. */
  readonly failures?: number;
  /** With replacement, the place on the rig of each failure. Distributions other than the exponential need it. */
  readonly positions?: readonly (string | number)[];
}

/** A test whose data agree with its plan. */
export interface TestRecord {
  readonly plan: TestPlan;
  readonly replaced: boolean;
  readonly ending: Ending;
  readonly units: number;
  readonly failures: number;
  /** Rising; empty when only the number of failures is known. */
  readonly times: readonly number[];
  readonly end: number;
  readonly totalTime: number;
}

function unitsOf(stated: StatedRecord, plan: TestPlan, failures: number): number {
  if (stated.units === undefined && plan !== 'NUN')
    throw new InputError({ code: 'test-plan-needs', plan, name: 'units' });
  const units = checkNumber('units', stated.units ?? failures, COUNT);
  if (plan[1] === 'U' && failures > units)
    throw new InputError({ code: 'test-more-failures-than-units', failures, units });
  if (plan === 'NUN' && failures < units)
    throw new InputError({ code: 'test-not-all-failed', failures, units }, [{ plan: 'NUr' }]);
  return units;
}

function endOf({ duration }: StatedRecord, plan: TestPlan, last: number | undefined): number {
  if (plan.endsWith('T')) {
    if (duration === undefined) throw new InputError({ code: 'test-plan-needs', plan, name: 'duration' });
    checkNumber('duration', duration, POSITIVE);
    if (last !== undefined && last > duration)
      throw new InputError({ code: 'test-failure-too-late', time: last, name: 'duration', limit: duration });
    return duration;
  }
  if (last === undefined) throw new InputError({ code: 'test-plan-needs-failure', plan });
  if (duration !== undefined && duration !== last)
    throw new InputError({ code: 'test-plan-has-no-duration', plan, last }, [{ plan: `N${plan[1]}T` }]);
  return last;
}

function failuresOf({ times, failures }: StatedRecord, plan: TestPlan, found: number): number {
  if (failures === undefined) {
    if (times) return found;
    throw new InputError({ code: 'test-failures-missing' }, plan.endsWith('T') ? [{ failures: 0 }] : []);
  }
  checkNumber('failures', failures, WHOLE);
  if (failures === found || (!times && plan === 'NRT')) return failures;
  throw new InputError(
    times ? { code: 'test-failures-differ', stated: failures, found } : { code: 'test-times-needed', plan },
  );
}

/** S = NT with replacement, and Σt + (N − d)T without, where T is the time or the failure that ended the test. */
export function testRecord(stated: StatedRecord): TestRecord {
  const plan = checkChoice('plan', spelledChoice(stated.plan, TEST_PLANS), TEST_PLANS);
  const times = checkNumbers('times', stated.times ?? [], NON_NEGATIVE).sort((left, right) => left - right);
  const failures = failuresOf(stated, plan, times.length);
  const end = endOf(stated, plan, times.at(-1));
  const units = unitsOf(stated, plan, failures);
  const replaced = plan[1] === 'R';
  const totalTime = replaced ? units * end : times.reduce((sum, time) => sum + time, (units - times.length) * end);
  if (totalTime === 0) throw new InputError({ code: 'test-no-time' });
  return { plan, replaced, ending: plan.endsWith('T') ? 'time' : 'failure', units, failures, times, end, totalTime };
}

/** The failure times at each place of the rig that had any. `null` when the places are not known. */
function timesByPlace(
  stated: StatedRecord,
  { replaced, units, failures, times }: TestRecord,
): (readonly number[])[] | null {
  if (times.length < failures) return null;
  if (!replaced || times.length === 0) return times.map((time) => [time]);
  const { positions, times: unsorted = [] } = stated;
  if (!positions) return units === 1 ? [times] : null;
  if (!Array.isArray(positions) || positions.length !== times.length)
    throw new InputError({
      code: 'lengths-differ',
      name: 'positions',
      length: positions.length ?? 0,
      expected: times.length,
    });
  const places = new Map(positions.map((position): [string | number, number[]] => [position, []]));
  for (const [index, position] of positions.entries()) places.get(position)?.push(unsorted[index]);
  if (places.size > units) throw new InputError({ code: 'test-more-places-than-units', places: places.size, units });
  return [...places.values()].map((own) => own.sort((left, right) => left - right));
}

/** Every unit's life: from the start, or from the failure that it replaced, to its own failure or the end of the test. */
export function livesOf(stated: StatedRecord, record: TestRecord): LifeSample | null {
  const places = timesByPlace(stated, record);
  if (!places) return null;
  const lives = places.flatMap((own) => own.map((time, index) => time - (own[index - 1] ?? 0)));
  const running = record.replaced ? places.map((own) => record.end - own[own.length - 1]).filter((age) => age > 0) : [];
  const time = [...lives, ...running, record.end];
  return lifeSample({
    time,
    failed: time.map((_, row) => row < lives.length),
    count: time.map((_, row) => (row < time.length - 1 ? 1 : record.units - places.length)),
  });
}

/** The total time that all units had lived by the age of each failure. */
function totalsAtFailures({ time, count, exactRows, units }: LifeSample): number[] {
  const totals: number[] = [];
  let [ended, living] = [0, units];
  for (const row of [...time.keys()].sort((left, right) => time[left] - time[right])) {
    if (row < exactRows) totals.push(ended + living * time[row]);
    ended += (count?.[row] ?? 1) * time[row];
    living -= count?.[row] ?? 1;
  }
  return totals;
}

/**
 * Laplace's statistic on the total time on test at each failure, which is uniform when the rate is constant. It is then
 * near standard normal; above 0, failures come late. Time is the units' age where that is known, else the test's clock.
 */
export function trendOf({ times, units, totalTime }: TestRecord, lives: LifeSample | null): number {
  const totals = lives ? totalsAtFailures(lives) : times.map((time) => units * time);
  // The failure that ends a test is at its end whatever the rate.
  const shares = totals.map((total) => total / totalTime).filter((share) => share < 1 - 1e-12);
  return shares.reduce((sum, share) => sum + share - 0.5, 0) / Math.sqrt(Math.max(1, shares.length) / 12);
}
