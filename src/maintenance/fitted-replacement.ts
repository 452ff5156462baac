import { type Estimate, estimate, noEstimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import type { FittedGroup } from '../life/fitting/fit-group.ts';
import { AgePolicy, type Penalties } from './age-policy.ts';
import { type Replacement, replacementOf } from './replacement-age.ts';

/** Why the data give no ground for replacing at any age; `null` when they show wear-out. */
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
  /** The bounds are those of the fit. Without a value, run to failure. */
  readonly age: Estimate;
  /** Under the best-fitting law; `null` when the data show no wear-out or the penalties are unknown. */
  readonly policy: Replacement | null;
}

/** The best age under a fitted law. A shape above 1 by chance is not enough: the data must show wear-out. */
export function fittedReplacement(
  group: FittedGroup,
  goal: Replacement['goal'],
  { costs, downtimes }: { readonly costs: Penalties | null; readonly downtimes: Penalties | null },
): FittedReplacement {
  const penalties = goal === 'cost' ? costs : downtimes;
  const lack = lackOfWear(group);
  if (lack || !penalties) return { age: noEstimate(lack ?? { code: 'replace-costs-unknown', goal }), policy: null };
  const [best] = group.fitted;
  const policy = replacementOf(best.law, {
    goal,
    plannedCost: costs?.planned,
    failureCost: costs?.failure,
    plannedDowntime: downtimes?.planned,
    failureDowntime: downtimes?.failure,
  });
  if (policy.reason) return { age: noEstimate(policy.reason), policy };
  const { lower, upper } = best.estimate((law) => new AgePolicy(law).bestAge(penalties), 'positive');
  return { age: estimate(policy.age, lower, upper), policy };
}
