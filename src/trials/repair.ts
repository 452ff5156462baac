import { COUNT, checkNumber, checkNumbers, NON_NEGATIVE, POSITIVE, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE, type Estimate, noEstimate } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { sum } from '../base/sum.ts';
import { gammaQuantile } from '../numerics/chi-square.ts';
import { gammaAbove, gammaBelow } from '../numerics/incomplete-gamma.ts';
import { leastInteger } from '../numerics/root.ts';
import { constantRate } from './constant-rate.ts';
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
  type Verdict,
} from './requirement.ts';

/** The levels are mean repair times, so the acceptable one is the lower. */
export interface RepairRequest extends StatedRequirement {
  /** A number of repairs in place of the least that keeps both risks. */
  readonly repairs?: number;
  /** The results: how long each repair took, in the order they were made. */
  readonly times?: ArrayLike<number>;
  /** In place of `times`: how long all the plan's repairs took together. */
  readonly totalTime?: number;
  readonly confidence?: number;
}

interface RepairPlan {
  readonly repairs: number;
  readonly maxTotalTime: number;
}

/** A test of mean repair time, its true risks, and the verdict on any results. */
export interface RepairTest extends AcceptanceTest, RepairPlan {
  readonly maxMeanTime: number;
  readonly outcome: {
    /** The repairs counted: no more than the plan's. */
    readonly repairs: number;
    readonly totalTime: number;
    readonly times: readonly number[];
    /** While the test goes on: the repairs still to make, and the time that they may take together. */
    readonly left: { readonly repairs: number; readonly time: number } | null;
    readonly meanTime: Estimate;
    readonly confidence: number;
  } | null;
}

function planOf(stated: number | undefined, requirement: Requirement): RepairPlan {
  const { accept, reject, alpha, beta } = requirement;
  const limit = (repairs: number): number => reject * gammaQuantile(beta, repairs);
  const repairs =
    stated === undefined
      ? leastInteger((count) => keeps(gammaAbove(limit(count) / accept, count), alpha), 1, MOST_FAILURES)
      : checkNumber('repairs', stated, { ...COUNT, max: MOST_FAILURES });
  if (repairs === Infinity) throw tooClose(requirement, MOST_FAILURES, 'repairs');
  return { repairs, maxTotalTime: limit(repairs) };
}

function judge(request: RepairRequest, plan: RepairPlan): Pick<RepairTest, 'verdict' | 'outcome' | 'warnings'> {
  if (request.times === undefined && request.totalTime === undefined)
    return { verdict: null, outcome: null, warnings: [] };
  if (request.times !== undefined && request.totalTime !== undefined)
    throw new InputError({ code: 'test-repairs-twice' });
  const given = checkNumbers('times', request.times ?? [], NON_NEGATIVE);
  const times = given.slice(0, plan.repairs);
  const repairs = request.times ? times.length : plan.repairs;
  const totalTime = request.times ? sum(times) : checkNumber('totalTime', request.totalTime, POSITIVE);
  const confidence = checkNumber('confidence', request.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const verdict: Verdict = totalTime > plan.maxTotalTime ? 'reject' : repairs < plan.repairs ? 'continue' : 'accept';
  const meanTime =
    totalTime > 0
      ? constantRate(repairs, totalTime, confidence, 'failure').figure((rate) => 1 / rate)
      : noEstimate({ code: 'test-no-time' });
  const warnings: Notice[] =
    given.length > repairs ? [{ code: 'test-repairs-beyond-plan', given: given.length, repairs }] : [];
  const left = verdict === 'continue' ? { repairs: plan.repairs - repairs, time: plan.maxTotalTime - totalTime } : null;
  return { verdict, outcome: { repairs, totalTime, times, left, meanTime, confidence }, warnings };
}

/** Accepts if m exponential repair times sum to at most Tβ·χ²(β; 2m)/2; m is the least that keeps the producer's risk. */
export function repairTest(request: RepairRequest): RepairTest {
  const requirement = meanTimeRequirement(request, 'lower');
  const plan = planOf(request.repairs, requirement);
  const { repairs, maxTotalTime } = plan;
  const acceptance = (meanTime: number): number => gammaBelow(maxTotalTime / meanTime, repairs);
  const risks = { alpha: gammaAbove(maxTotalTime / requirement.accept, repairs), beta: acceptance(requirement.reject) };
  const { verdict, outcome, warnings } = judge(request, plan);
  return {
    requirement,
    ...plan,
    maxMeanTime: maxTotalTime / repairs,
    ...risks,
    verdict,
    outcome,
    operatingCharacteristic: levelsAround(requirement).map((level) => ({ level, acceptance: acceptance(level) })),
    warnings: [...riskWarnings(risks, requirement), ...warnings],
  };
}
