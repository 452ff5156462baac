import { checkChoice, checkNumber, POSITIVE } from '../base/checks.ts';
import { finiteOrNull } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { lawOf, type StatedLaw } from '../distributions/families.ts';
import type { Distribution, Law } from '../distributions/law.ts';
import { AgePolicy, type Penalties } from './age-policy.ts';

export const REPLACEMENT_GOALS = ['cost', 'availability'] as const;

/** What a planned replacement and a failure each cost, in money or in downtime. */
export interface ReplacementOptions {
  readonly plannedCost?: number;
  /** All that a failure costs, the replacement included. */
  readonly failureCost?: number;
  /** In the unit of the law's time. */
  readonly plannedDowntime?: number;
  readonly failureDowntime?: number;
  /** By default `cost` where the costs are given. */
  readonly goal?: (typeof REPLACEMENT_GOALS)[number];
}

/** The best age for replacing a part, and what it saves against running to failure. */
export interface Replacement {
  readonly distribution: Distribution;
  readonly parameters: Law['parameters'];
  readonly goal: (typeof REPLACEMENT_GOALS)[number];
  readonly costs: Penalties | null;
  readonly downtimes: Penalties | null;
  /** `null`: run to failure, for the `reason` given. */
  readonly age: number | null;
  readonly reason: Notice | null;
  /** The ages that do within 1% as well as the best. `to` is `null` when running to failure does. */
  readonly nearBest: { readonly from: number; readonly to: number | null } | null;
  /** The share that fail before the age. */
  readonly unreliability: number;
  /** The mean operating time between replacements, planned or not. */
  readonly meanCycle: number | null;
  readonly meanLife: number | null;
  /** Per unit of operating time. */
  readonly costRate: number | null;
  readonly runToFailureCostRate: number | null;
  readonly availability: number | null;
  readonly runToFailureAvailability: number | null;
  /** The share of the cost, or of the downtime, that the age saves against running to failure. */
  readonly saving: number;
  readonly curve: readonly {
    readonly age: number;
    readonly costRate: number | null;
    readonly availability: number | null;
  }[];
  readonly warnings: readonly Notice[];
}

const NEAR_BEST = 0.01;
const CURVE_POINTS = 80;

export function penaltiesOf(
  options: ReplacementOptions,
  planned: keyof ReplacementOptions,
  failure: keyof ReplacementOptions,
): Penalties | null {
  if (options[planned] === undefined && options[failure] === undefined) return null;
  if (options[planned] === undefined) throw new InputError({ code: 'option-needs', name: failure, needs: planned });
  if (options[failure] === undefined) throw new InputError({ code: 'option-needs', name: planned, needs: failure });
  return {
    planned: checkNumber(planned, options[planned], POSITIVE),
    failure: checkNumber(failure, options[failure], POSITIVE),
  };
}

function runToFailureReason(policy: AgePolicy, { planned, failure }: Penalties, goal: Replacement['goal']): Notice {
  if (planned >= failure) return { code: 'replace-failure-no-worse', goal };
  return { code: policy.wearsOut() ? 'replace-never-pays' : 'replace-no-wear-out' };
}

/** A normal law gives some lives below zero, which no part has. */
export function negativeLivesWarnings(law: Law): Notice[] {
  const share = law.unreliability(0);
  return share > 1e-3 ? [{ code: 'law-negative-lives', share }] : [];
}

/** The age with the least cost per unit of operating time, or with the best availability: the same with downtimes. */
export function replacementOf(law: Law, options: ReplacementOptions): Replacement {
  const costs = penaltiesOf(options, 'plannedCost', 'failureCost');
  const downtimes = penaltiesOf(options, 'plannedDowntime', 'failureDowntime');
  const goal = checkChoice('goal', options.goal ?? (downtimes && !costs ? 'availability' : 'cost'), REPLACEMENT_GOALS);
  const penalties = goal === 'cost' ? costs : downtimes;
  if (!penalties) throw new InputError({ code: 'replace-penalties-missing', goal });
  const policy = new AgePolicy(law);
  const best = policy.bestAge(penalties);
  const figuresAt = (age: number): Pick<Replacement, 'costRate' | 'availability'> => ({
    costRate: costs && policy.rate(age, costs),
    availability: downtimes && 1 / (1 + policy.rate(age, downtimes)),
  });
  const planned = best < Infinity;
  const saving = planned ? 1 - policy.rate(best, penalties) / policy.rate(Infinity, penalties) : 0;
  const longest = Math.max(law.quantile(0.98), planned ? 1.5 * best : 0);
  const ages = Array.from({ length: CURVE_POINTS }, (_, index) => longest * ((index + 1) / CURVE_POINTS) ** 1.5);
  const unplanned = figuresAt(Infinity);
  const warnings = negativeLivesWarnings(law);
  if (planned && saving < NEAR_BEST) warnings.push({ code: 'replace-saving-small', saving });
  return {
    distribution: law.distribution,
    parameters: law.parameters,
    goal,
    costs,
    downtimes,
    age: finiteOrNull(best),
    reason: planned ? null : runToFailureReason(policy, penalties, goal),
    nearBest: planned ? policy.agesWithin(NEAR_BEST, best, penalties) : null,
    unreliability: planned ? law.unreliability(best) : 1,
    meanCycle: finiteOrNull(policy.cycle(best)),
    meanLife: finiteOrNull(policy.cycle(Infinity)),
    ...figuresAt(best),
    runToFailureCostRate: unplanned.costRate,
    runToFailureAvailability: unplanned.availability,
    saving,
    curve: ages.map((age) => ({ age, ...figuresAt(age) })),
    warnings,
  };
}

export function replacementAge(law: StatedLaw, options: ReplacementOptions = {}): Replacement {
  return replacementOf(lawOf(law), options);
}
