import { COUNT, checkNumber, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE, type Estimate, estimate } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import { betaQuantile, binomialAbove, binomialAtMost } from '../numerics/beta.ts';
import { normalQuantile } from '../numerics/normal.ts';
import { leastInteger } from '../numerics/root.ts';
import {
  type AcceptanceTest,
  keeps,
  MOST_FAILURES,
  type Requirement,
  requirementOf,
  riskWarnings,
  type StatedRequirement,
  tooClose,
  type Verdict,
} from './requirement.ts';
import { roundUp } from './sample-size.ts';

/** The levels are reliabilities: chances that one unit passes. */
export interface BinomialRequest extends StatedRequirement {
  readonly accept: number;
  /** Either or both fix the plan instead of the least one; what is left out keeps the consumer's risk. */
  readonly units?: number;
  readonly allowedFailures?: number;
  /** The results: `failures` among `tested` units (by default, all of the plan). */
  readonly failures?: number;
  readonly tested?: number;
  readonly confidence?: number;
}

interface BinomialPlan {
  readonly units: number;
  readonly allowedFailures: number;
}

/** A pass-fail plan, its true risks, and the verdict on any results. */
export interface BinomialTest extends AcceptanceTest, BinomialPlan {
  readonly outcome: {
    readonly tested: number;
    readonly failures: number;
    /** Passes in a row that would accept, while the verdict is `continue`. */
    readonly unitsToAccept: number | null;
    readonly reliability: Estimate;
    readonly confidence: number;
  } | null;
}

function leastUnits(allowed: number, { reject, beta }: Requirement, from = allowed + 1): number {
  return roundUp(leastInteger((units) => keeps(binomialAtMost(allowed, units, 1 - reject), beta), from));
}

/**
 * More allowed failures need more units, so the first count whose least plan keeps α gives the least plan of all.
 * Counts that do are not contiguous, so they are tried one by one.
 */
function leastPlan(requirement: Requirement): BinomialPlan {
  const { accept, reject, alpha, beta } = requirement;
  const spread = (level: number, risk: number): number => normalQuantile(risk) * Math.sqrt(level * (1 - level));
  const roughFailures = (1 - reject) * ((spread(accept, alpha) + spread(reject, beta)) / (accept - reject)) ** 2;
  for (let allowed = 0, units = 0; allowed <= MOST_FAILURES && roughFailures < 2 * MOST_FAILURES; allowed++) {
    units = leastUnits(allowed, requirement, units + 1);
    if (keeps(binomialAbove(allowed, units, 1 - accept), alpha)) return { units, allowedFailures: allowed };
  }
  throw tooClose(requirement, MOST_FAILURES, 'failures');
}

function planOf({ units, allowedFailures }: BinomialRequest, requirement: Requirement): BinomialPlan {
  if (units !== undefined) checkNumber('units', units, { ...COUNT, max: 1e9 });
  if (allowedFailures !== undefined) {
    checkNumber('allowedFailures', allowedFailures, { min: 0, max: units ? units - 1 : MOST_FAILURES, integer: true });
    return { units: units ?? leastUnits(allowedFailures, requirement), allowedFailures };
  }
  if (units === undefined) return leastPlan(requirement);
  const tooMany = leastInteger(
    (count) => !keeps(binomialAtMost(count, units, 1 - requirement.reject), requirement.beta),
    0,
  );
  return { units, allowedFailures: Math.max(0, tooMany - 1) };
}

/** Clopper and Pearson's exact bounds on the share that passes. */
function observedReliability(failures: number, tested: number, confidence: number): Estimate {
  const [passes, tail] = [tested - failures, (1 - confidence) / 2];
  const lower = passes === 0 ? 0 : betaQuantile(tail, passes, failures + 1);
  const upper = failures === 0 ? 1 : betaQuantile(1 - tail, passes + 1, failures);
  return estimate(passes / tested, lower, upper, 'clopper-pearson');
}

function judge(
  request: BinomialRequest,
  { units, allowedFailures }: BinomialPlan,
): Pick<BinomialTest, 'verdict' | 'outcome'> {
  if (request.failures === undefined) {
    if (request.tested !== undefined) throw new InputError({ code: 'option-needs', name: 'tested', needs: 'failures' });
    return { verdict: null, outcome: null };
  }
  const tested = checkNumber('tested', request.tested ?? units, COUNT);
  if (tested > units) throw new InputError({ code: 'test-more-than-planned', tested, units }, [{ units: tested }]);
  const failures = checkNumber('failures', request.failures, { min: 0, max: tested, integer: true });
  const confidence = checkNumber('confidence', request.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const passesShort = units - allowedFailures - (tested - failures);
  const verdict: Verdict = failures > allowedFailures ? 'reject' : passesShort > 0 ? 'continue' : 'accept';
  const reliability = observedReliability(failures, tested, confidence);
  return {
    verdict,
    outcome: { tested, failures, unitsToAccept: verdict === 'continue' ? passesShort : null, reliability, confidence },
  };
}

/** The least n, and for it the least c, with P(more than c fail | accept) ≤ α and P(at most c fail | reject) ≤ β. */
export function binomialTest(request: BinomialRequest): BinomialTest {
  const accept = checkNumber('accept', request.accept, { above: 0, max: 1 });
  const reject = checkNumber('reject', request.reject, { above: 0, max: 1 });
  const requirement = requirementOf(accept, reject, request, 'higher');
  const plan = planOf(request, requirement);
  const { units, allowedFailures } = plan;
  const acceptance = (level: number): number => binomialAtMost(allowedFailures, units, 1 - level);
  const risks = { alpha: binomialAbove(allowedFailures, units, 1 - accept), beta: acceptance(reject) };
  const lowest = Math.min(reject, betaQuantile(0.005, units - allowedFailures, allowedFailures + 1));
  const evenLevels = Array.from({ length: 41 }, (_, step) => 1 - ((1 - lowest) * step) / 40);
  const levels = [...new Set([...evenLevels, accept, reject])].sort((left, right) => left - right);
  return {
    requirement,
    ...plan,
    ...risks,
    ...judge(request, plan),
    operatingCharacteristic: levels.map((level) => ({ level, acceptance: acceptance(level) })),
    warnings: riskWarnings(risks, requirement),
  };
}
