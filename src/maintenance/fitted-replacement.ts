import { type Estimate, estimate, noEstimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import { sum } from '../base/sum.ts';
import { weightedQuantile } from '../life/bounds/conditional.ts';
import type { FittedGroup } from '../life/fitting/fit-group.ts';
import { AgePolicy } from './age-policy.ts';
import { FEWEST_FAILURES, type FittedLife } from './fitted-life.ts';
import { penaltiesAtStake, type Replacement, replacementUnder, type Stakes } from './replacement-age.ts';
import type { Penalties } from './replacement-cycle.ts';

/** Why the data does not show that the part wears out; `null` when it does. */
export function lackOfWear({ result, fitted }: FittedGroup): Notice | null {
  if (result.period === 'too-few' || fitted.length === 0)
    return { code: 'replace-few-failures', failures: result.failures };
  return result.period === 'wear-out' ? null : { code: 'replace-no-wear-out' };
}

/** Whether a reason for having no age is that the records cannot tell, rather than that no age pays. */
export function isUndecided(reason: Notice | undefined): boolean {
  return reason?.code === 'replace-few-failures' || reason?.code === 'replace-costs-unknown';
}

export interface FittedReplacement {
  /** The bounds are those of the age that would be best if the distribution were known. Without a value, run to failure. */
  readonly age: Estimate;
  /** Averaged over what the fit leaves unknown; `null` with too few failures, or without the penalties. */
  readonly policy: Replacement | null;
  /** With too few failures to tell: no planned replacement before this age pays, whatever the distribution. */
  readonly notBefore: number | null;
  /** Without the penalties: the best age if a failure costs `ratio` times a planned replacement. */
  readonly supposing: { readonly ratio: number; readonly age: number } | null;
}

const SUPPOSED_RATIO = 5;

/** The bounds of the best age over the policy's draws, widened where needed to hold the age chosen. */
export function boundedAge(policy: AgePolicy, age: number, penalties: Penalties, confidence: number): Estimate {
  const ages = policy.bestAges(penalties);
  const [lower, upper] = [1 - confidence, 1 + confidence].map((tails) => weightedQuantile(ages, tails / 2));
  return estimate(age, Math.min(age, lower), Math.max(age, upper));
}

/**
 * Replacing at age a costs at least planned/a, and running to failure at most failure over the mean of the lives seen,
 * finished or not. So no age below planned/failure times that mean pays.
 */
function earliestUseful(
  { sample: { time, count, units } }: FittedGroup,
  { planned, failure }: Penalties,
): number | null {
  const seen = sum(count ? time.map((life, row) => life * count[row]) : time);
  return seen > 0 ? (planned / failure) * (seen / units) : null;
}

/** The age with the least cost on average over the draws. No test of significance comes first: it ignores what is at stake. */
export function fittedReplacement(life: FittedLife | null, stakes: Stakes, confidence: number): FittedReplacement {
  const penalties = penaltiesAtStake(stakes);
  const nothing = { policy: null, notBefore: null, supposing: null };
  const failures = life?.group.result.failures ?? 0;
  if (!life?.group.fitted[0] || failures < FEWEST_FAILURES || life.group.result.shape.value === null) {
    const notBefore = life && penalties && earliestUseful(life.group, penalties);
    return { ...nothing, age: noEstimate({ code: 'replace-few-failures', failures }), notBefore };
  }
  const { group, repair } = life;
  const averaged = new AgePolicy(life.draws());
  if (!penalties) {
    const age = lackOfWear(group) ? Infinity : averaged.bestAge({ planned: 1, failure: SUPPOSED_RATIO });
    const reason = group.result.period === 'too-few' || age < Infinity ? null : lackOfWear(group);
    return {
      ...nothing,
      age: noEstimate(reason ?? { code: 'replace-costs-unknown', goal: stakes.goal }),
      supposing: age < Infinity ? { ratio: SUPPOSED_RATIO, age } : null,
    };
  }
  const policy = replacementUnder(averaged, group.fitted[0].law, repair, stakes);
  if (policy.age !== null) return { ...nothing, age: boundedAge(averaged, policy.age, penalties, confidence), policy };
  // The records leave it open only if replacement would pay under a fair share of the draws.
  const open = boundedAge(averaged, Infinity, penalties, confidence).lower !== null;
  const lack = group.result.period === 'too-few' && !open ? null : lackOfWear(group);
  const reason =
    policy.reason?.code === 'replace-failure-no-worse' ? policy.reason : (lack ?? { code: 'replace-never-pays' });
  return { ...nothing, age: noEstimate(reason), policy: { ...policy, reason } };
}
