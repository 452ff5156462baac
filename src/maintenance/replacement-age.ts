import { checkChoice, checkNumber, POSITIVE } from '../base/checks.ts';
import { finiteOrNull } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { lawOf, type StatedLaw } from '../distributions/families.ts';
import type { Distribution, Law } from '../distributions/law.ts';
import { MINIMAL, RENEWAL, type Repair } from '../repairable/virtual-age.ts';
import { AgePolicy } from './age-policy.ts';
import { landmarkAges, type Penalties } from './replacement-cycle.ts';

export const REPLACEMENT_GOALS = ['cost', 'availability'] as const;

/** What a planned replacement and a failure each cost, in money or in downtime. */
export interface ReplacementOptions {
  readonly plannedCost?: number;
  /** All that a failure costs, the replacement included. */
  readonly failureCost?: number;
  /** In the unit of the life. */
  readonly plannedDowntime?: number;
  readonly failureDowntime?: number;
  /** By default `cost` where the costs are given. */
  readonly goal?: (typeof REPLACEMENT_GOALS)[number];
  /** `minimal`: a repair leaves the part as old as it was, and only a planned replacement renews it. */
  readonly repair?: 'renewal' | 'minimal';
}

/** The best age for replacing a part, and what it saves against running to failure. */
export interface Replacement {
  readonly distribution: Distribution;
  readonly parameters: Law['parameters'];
  readonly goal: (typeof REPLACEMENT_GOALS)[number];
  /** What a repair does to the part; `restoration` is the share of its age that a repair takes away. */
  readonly repair: Repair;
  readonly costs: Penalties | null;
  readonly downtimes: Penalties | null;
  /** `null`: run to failure, for the `reason` given. */
  readonly age: number | null;
  readonly reason: Notice | null;
  /** The ages that do within 1% as well as the best. `to` is `null` when running to failure does. */
  readonly nearBest: { readonly from: number; readonly to: number | null } | null;
  /** The share that fail before the age. */
  readonly unreliability: number;
  /** The mean number of failures from one replacement to the next; `null` if the part is repaired for ever. */
  readonly failuresPerCycle: number | null;
  /** The mean operating time between replacements, planned or not. */
  readonly meanCycle: number | null;
  readonly meanLife: number | null;
  /** Per unit of operating time. */
  readonly costRate: number | null;
  /** `null` also where repairs do not renew and the cost grows without limit; `saving` is then 1. */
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

function penaltiesOf(
  options: Omit<ReplacementOptions, 'repair'>,
  planned: 'plannedCost' | 'plannedDowntime',
  failure: 'failureCost' | 'failureDowntime',
): Penalties | null {
  if (options[planned] === undefined && options[failure] === undefined) return null;
  if (options[planned] === undefined) throw new InputError({ code: 'option-needs', name: failure, needs: planned });
  if (options[failure] === undefined) throw new InputError({ code: 'option-needs', name: planned, needs: failure });
  return {
    planned: checkNumber(planned, options[planned], POSITIVE),
    failure: checkNumber(failure, options[failure], POSITIVE),
  };
}

/** The costs and the downtimes, where known, and which of them the age is to be best for. */
export interface Stakes extends Pick<Replacement, 'goal' | 'costs' | 'downtimes'> {}

export function stakesOf(options: Omit<ReplacementOptions, 'repair'>): Stakes {
  const costs = penaltiesOf(options, 'plannedCost', 'failureCost');
  const downtimes = penaltiesOf(options, 'plannedDowntime', 'failureDowntime');
  const goal = checkChoice('goal', options.goal ?? (downtimes && !costs ? 'availability' : 'cost'), REPLACEMENT_GOALS);
  return { goal, costs, downtimes };
}

export function penaltiesAtStake({ goal, costs, downtimes }: Stakes): Penalties | null {
  return goal === 'cost' ? costs : downtimes;
}

function wearsOut(law: Law): boolean {
  const rates = landmarkAges(law).map((age) => law.failureRate(age));
  return rates.some((rate, index) => index > 0 && rate > rates[index - 1] * (1 + 1e-9));
}

function runToFailureReason(law: Law, repair: Repair, { planned, failure }: Penalties, goal: Stakes['goal']): Notice {
  if (repair.kind === 'renewal' && planned >= failure) return { code: 'replace-failure-no-worse', goal };
  return { code: wearsOut(law) ? 'replace-never-pays' : 'replace-no-wear-out' };
}

/** A normal distribution gives some lives below zero, which no part has. */
export function negativeLivesWarnings(law: Law): Notice[] {
  const share = law.unreliability(0);
  return share > 1e-3 ? [{ code: 'law-negative-lives', share }] : [];
}

/**
 * The age with the least cost per unit of operating time, or with the best availability: the same with downtimes.
 * `law` and `repair` are the estimates that stand for the policy's draws.
 */
export function replacementUnder(policy: AgePolicy, law: Law, repair: Repair, stakes: Stakes): Replacement {
  const { goal, costs, downtimes } = stakes;
  const penalties = penaltiesAtStake(stakes);
  if (!penalties) throw new InputError({ code: 'replace-penalties-missing', goal });
  const best = policy.bestAge(penalties);
  const figuresAt = (age: number): Pick<Replacement, 'costRate' | 'availability'> => ({
    costRate: costs && finiteOrNull(policy.rate(age, costs)),
    availability: downtimes && 1 / (1 + policy.rate(age, downtimes)),
  });
  const [planned, renews] = [best < Infinity, repair.kind === 'renewal'];
  const saving = planned ? 1 - policy.rate(best, penalties) / policy.rate(Infinity, penalties) : 0;
  const longest = Math.max(law.quantile(0.98), planned ? (renews ? 1.5 : 2.5) * best : 0);
  const ages = Array.from({ length: CURVE_POINTS }, (_, index) => longest * ((index + 1) / CURVE_POINTS) ** 1.5);
  const rates = policy.rates(best);
  const cycle = renews ? 1 / (rates.planned + rates.failure) : best;
  const unplanned = figuresAt(Infinity);
  const warnings = negativeLivesWarnings(law);
  if (planned && saving < NEAR_BEST) warnings.push({ code: 'replace-saving-small', saving });
  return {
    distribution: law.distribution,
    parameters: law.parameters,
    goal,
    repair,
    costs,
    downtimes,
    age: finiteOrNull(best),
    reason: planned ? null : runToFailureReason(law, repair, penalties, goal),
    nearBest: planned ? policy.agesWithin(NEAR_BEST, best, penalties) : null,
    unreliability: !planned ? 1 : renews ? rates.failure * cycle : policy.unreliability(best),
    failuresPerCycle: finiteOrNull(rates.failure * cycle),
    meanCycle: finiteOrNull(cycle),
    meanLife: finiteOrNull(renews ? 1 / policy.rates(Infinity).failure : law.mean()),
    ...figuresAt(best),
    runToFailureCostRate: unplanned.costRate,
    runToFailureAvailability: unplanned.availability,
    saving,
    curve: ages.map((age) => ({ age, ...figuresAt(age) })),
    warnings,
  };
}

/** A stated distribution or a table of life data cannot tell how much of its age a repair takes from a part. */
export function statedRepair(kind: string | undefined): Repair {
  if (kind?.startsWith('kijima')) throw new InputError({ code: 'replace-repair-needs-log', kind });
  return checkChoice('repair', kind ?? 'auto', ['auto', 'renewal', 'minimal']) === 'minimal' ? MINIMAL : RENEWAL;
}

export function replacementAge(
  stated: StatedLaw,
  options: Omit<ReplacementOptions, 'repair'> & { readonly repair?: string } = {},
): Replacement {
  const [law, repair] = [lawOf(stated), statedRepair(options.repair)];
  return replacementUnder(new AgePolicy([{ law, repair, weight: 1 }]), law, repair, stakesOf(options));
}
