import { COUNT, checkNumber, NON_NEGATIVE, POSITIVE, WHOLE } from '../base/checks.ts';
import { InputError } from '../base/input-error.ts';
import { poissonAbove, poissonAtMost } from '../numerics/poisson.ts';
import { leastInteger } from '../numerics/root.ts';
import { fixedBoundaries } from './boundaries.ts';
import { type FixedPlan, leastFixedPlan, shortestDuration } from './fixed-plan.ts';
import { type Judgement, judgeTimes, outcomeOf, type TimedOutcome, type TimedResults } from './judge.ts';
import {
  type AcceptanceTest,
  keeps,
  levelsAround,
  MOST_FAILURES,
  meanTimeRequirement,
  type Requirement,
  riskWarnings,
  type StatedRequirement,
  tooClose,
} from './requirement.ts';

/** The levels are MTBFs. */
export interface DurationRequest extends StatedRequirement, TimedResults {
  /** Units that run at once, each repaired or replaced when it fails; 1 by default. */
  readonly units?: number;
  /** Either or both fix the plan instead of the shortest one; what is left out keeps the consumer's risk. */
  readonly duration?: number;
  readonly allowedFailures?: number;
  /** The number of failures, in place of their `times`. Without `elapsed`, the test is taken to be over. */
  readonly failures?: number;
}

/** A test of fixed duration, its true risks, and the verdict on any results. */
export interface DurationTest extends AcceptanceTest, FixedPlan {
  readonly units: number;
  readonly durationPerUnit: number;
  readonly outcome: TimedOutcome | null;
}

function planOf({ duration, allowedFailures }: DurationRequest, requirement: Requirement): FixedPlan {
  if (duration !== undefined)
    checkNumber('duration', duration, { ...POSITIVE, max: MOST_FAILURES * requirement.reject });
  if (allowedFailures !== undefined) {
    checkNumber('allowedFailures', allowedFailures, { min: 0, max: MOST_FAILURES, integer: true });
    return { duration: duration ?? shortestDuration(allowedFailures, requirement), allowedFailures };
  }
  if (duration !== undefined) {
    const tooMany = leastInteger(
      (count) => !keeps(poissonAtMost(count, duration / requirement.reject), requirement.beta),
      0,
    );
    return { duration, allowedFailures: Math.max(0, tooMany - 1) };
  }
  const least = leastFixedPlan(requirement, MOST_FAILURES);
  if (!least) throw tooClose(requirement, MOST_FAILURES, 'failures');
  return least;
}

function judge(request: DurationRequest, { duration, allowedFailures }: FixedPlan): Judgement {
  const boundaries = fixedBoundaries(duration, allowedFailures);
  if (request.failures === undefined) return judgeTimes(boundaries, request);
  if (request.times !== undefined) throw new InputError({ code: 'test-failures-twice' });
  const failures = checkNumber('failures', request.failures, WHOLE);
  const elapsed = checkNumber('elapsed', request.elapsed ?? duration, NON_NEGATIVE);
  // A duration rounded up, as one is when it is written down, is still the end of the test.
  if (failures > allowedFailures && elapsed > 1.01 * duration)
    throw new InputError({ code: 'test-count-past-end', elapsed, duration });
  const verdict = failures > allowedFailures ? 'reject' : elapsed >= duration ? 'accept' : 'continue';
  const decidedAt = verdict === 'accept' ? elapsed : null;
  const outcome = outcomeOf(boundaries, { verdict, decidedAt, failures }, { times: [], elapsed }, request.confidence);
  return { verdict, outcome, warnings: [] };
}

/** The least c for which the duration Tβ·χ²(1 − β; 2c + 2)/2 keeps the producer's risk within α. */
export function durationTest(request: DurationRequest): DurationTest {
  const requirement = meanTimeRequirement(request, 'higher');
  const units = checkNumber('units', request.units ?? 1, COUNT);
  const plan = planOf(request, requirement);
  const { duration, allowedFailures } = plan;
  const acceptance = (mtbf: number): number => poissonAtMost(allowedFailures, duration / mtbf);
  const risks = {
    alpha: poissonAbove(allowedFailures, duration / requirement.accept),
    beta: acceptance(requirement.reject),
  };
  const { verdict, outcome, warnings } = judge(request, plan);
  return {
    requirement,
    ...plan,
    units,
    durationPerUnit: duration / units,
    ...risks,
    verdict,
    outcome,
    operatingCharacteristic: levelsAround(requirement).map((level) => ({ level, acceptance: acceptance(level) })),
    warnings: [...riskWarnings(risks, requirement), ...warnings],
  };
}
