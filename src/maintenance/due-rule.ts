import { checkNumber, POSITIVE } from '../base/checks.ts';
import type { Notice } from '../base/notice.ts';
import type { Law } from '../distributions/law.ts';
import { weibull } from '../distributions/weibull.ts';
import { findRoot } from '../numerics/root.ts';
import { RENEWAL, type Repair } from '../repairable/virtual-age.ts';
import { AgePolicy } from './age-policy.ts';
import type { ComponentRole } from './asset-rows.ts';
import { assetName } from './asset-rows.ts';

export type RenewalReason = 'assigned-life' | 'wear' | 'cheapest-age' | 'risk';

/** The parameter that will reach its limit first. */
export interface WearLimit {
  readonly parameter: string | null;
  readonly value: number | null;
  readonly limit: number | null;
  readonly worn: number | null;
  readonly past: boolean;
  /** Operating time to the cautious bound of the limit; Infinity when none is predicted. */
  readonly left: number;
  /** What a new part is expected to last. */
  readonly life: number;
}

/** A machine or one of its components as it stands now: all that decides when it is renewed. */
export interface Condition {
  readonly machine: string;
  readonly component: string | null;
  readonly role: ComponentRole | null;
  /** It has a severe failure mode. */
  readonly severe: boolean;
  /** Operating time since new or since the last renewal. */
  readonly used: number;
  /** The age at which its failure rate stands. It differs from `used` where repairs do not renew. */
  readonly virtualAge: number;
  /** Operating time a day; `null` for a log without dates. */
  readonly dailyUsage: number | null;
  readonly assignedLife: number | null;
  readonly wear: WearLimit | null;
  readonly law: Law | null;
  readonly repair: Repair;
  readonly wearsOut: boolean;
  /** Infinity where running to failure is cheapest; `null` where the costs or the distribution are not known. */
  cheapestAge(): number | null;
}

/** `left` is the operating time from now to the limit, and `life` what a new part gets under it. */
export interface Limit {
  readonly reason: RenewalReason;
  readonly left: number;
  readonly life: number;
}

export interface DueOptions {
  /**
   * The highest chance of failing within `riskDays` that a part which wears out may have; 1 sets no limit. The default,
   * 0.25, is only for parts that no other rule times. A stated limit holds for all.
   */
  readonly risk?: number;
  readonly riskDays?: number;
  /** Leaves the cheapest age out of the rule, so that the risk limit takes its place. */
  readonly ignoreCosts?: boolean;
}

/** The limit on the chance of failing within so many days. */
export interface RiskLimit {
  readonly limit: number;
  readonly days: number;
  readonly stated: boolean;
}

export const RISK_RANGE = { above: 0, max: 1 } as const;
const DEFAULT_RISK = 0.25;
export const DEFAULT_RISK_DAYS = 30;

/** Shares failed at which the chance is tried first; it need not rise all the way, as under the lognormal distribution. */
const SHARES = [0.001, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97, 0.99, 0.999, 0.99999];
const landmarks = new WeakMap<Law, readonly number[]>();

/** 1 − P(age + span)/P(age) */
export function chanceOfFailing(law: Law, age: number, span: number): number {
  return -Math.expm1(law.logReliability(age + span) - law.logReliability(age));
}

/**
 * The age from which the chance of failing within the next `span` of operating time exceeds `risk`. Unlike "the time
 * by which the chance from today adds up to the limit", it does not recede each time the plan is made again.
 * `null` when no age is that risky, and `unreachable` when a new part already is, so that renewing would not help.
 */
function riskAge(law: Law, span: number, risk: number): number | null | 'unreachable' {
  if (span === 0) return null;
  const excess = (age: number): number => chanceOfFailing(law, age, span) - risk;
  if (excess(0) >= 0) return 'unreachable';
  const ages = landmarks.get(law) ?? SHARES.map((share) => Math.max(0, law.quantile(share)));
  landmarks.set(law, ages);
  const beyond = ages.findIndex((age) => excess(age) >= 0);
  if (beyond < 0) return null;
  const age = findRoot(excess, ages[beyond - 1] ?? 0, ages[beyond]);
  // Renewing more often than the span itself would be chasing a limit that a new part barely meets.
  return Math.max(span, age);
}

/** Whether the risk limit is what times the asset. Costs do not count what a severe failure does. */
export function needsRiskLimit(asset: Condition, { risk, ignoreCosts }: DueOptions): boolean {
  if (!asset.wearsOut || risk === 1 || (asset.role === 'auxiliary' && !asset.severe)) return false;
  if (risk !== undefined) return true;
  if (asset.assignedLife !== null || asset.wear !== null) return false;
  const cheapest = ignoreCosts ? null : asset.cheapestAge();
  return cheapest === null || (cheapest === Infinity && asset.severe);
}

/**
 * The one due rule of every command: the assigned life and the wear limit; without either, the cheapest age where both
 * costs are known; without that, the risk limit. Gives each asset's limits, of which the nearest makes it due.
 */
export function dueLimits(
  assets: readonly Condition[],
  options: DueOptions,
): { limits: Limit[][]; risk: RiskLimit | null; warnings: Notice[] } {
  const limit = checkNumber('risk', options.risk ?? DEFAULT_RISK, RISK_RANGE);
  const days = checkNumber('riskDays', options.riskDays ?? DEFAULT_RISK_DAYS, POSITIVE);
  const unreachable = new Set<string>();
  let applied = false;
  const limits = assets.map((asset) => {
    const { used, assignedLife, wear, law, dailyUsage } = asset;
    const own: Limit[] = [];
    if (assignedLife !== null) own.push({ reason: 'assigned-life', left: assignedLife - used, life: assignedLife });
    if (wear) own.push({ reason: 'wear', left: wear.left, life: wear.life });
    const cheapest = (own.length > 0 || options.ignoreCosts ? null : asset.cheapestAge()) ?? Infinity;
    if (cheapest < Infinity) own.push({ reason: 'cheapest-age', left: cheapest - used, life: cheapest });
    if (!law || dailyUsage === null || !needsRiskLimit(asset, options)) return own;
    applied = true;
    const age = riskAge(law, days * dailyUsage, limit);
    if (age === 'unreachable') unreachable.add(assetName(asset));
    else if (age !== null) own.push({ reason: 'risk', left: age - asset.virtualAge, life: age });
    return own;
  });
  return {
    limits,
    risk: applied ? { limit, days, stated: options.risk !== undefined } : null,
    warnings: unreachable.size > 0 ? [{ code: 'plan-risk-unreachable', assets: [...unreachable] }] : [],
  };
}

type Stated = Readonly<
  Record<'assignedLife' | 'wearLeft' | 'shape' | 'scale' | 'plannedCost' | 'failureCost' | 'used', number | null>
>;

/** Reads the conditions that a table of assets states. The cheapest age is in proportion to the scale, so few are searched for. */
export function statedConditions(): (
  asset: Pick<Condition, 'machine' | 'component' | 'role' | 'dailyUsage'> & Stated,
) => Condition {
  const known = new Map<string, number>();
  const cheapestAtUnitScale = (shape: number, ratio: number): number => {
    const key = `${shape} ${ratio}`;
    const search = (): number =>
      new AgePolicy([{ law: weibull(shape, 1), repair: RENEWAL, weight: 1 }]).bestAge({ planned: 1, failure: ratio });
    const age = known.get(key) ?? (shape > 1 ? search() : Infinity);
    known.set(key, age);
    return age;
  };
  return ({ machine, component, role, dailyUsage, used, assignedLife, wearLeft, shape, scale, ...costs }) => {
    const { plannedCost, failureCost } = costs;
    const life = used !== null && wearLeft !== null && used + wearLeft > 0 ? used + wearLeft : Infinity;
    return {
      machine,
      component,
      role,
      severe: false,
      used: used ?? 0,
      virtualAge: used ?? 0,
      dailyUsage,
      assignedLife,
      wear: wearLeft === null ? null : { ...UNMEASURED, past: wearLeft < 0, left: wearLeft, life },
      law: shape && scale ? weibull(shape, scale) : null,
      repair: RENEWAL,
      wearsOut: (shape ?? 0) > 1,
      cheapestAge: () =>
        shape && scale && plannedCost && failureCost
          ? scale * cheapestAtUnitScale(shape, failureCost / plannedCost)
          : null,
    };
  };
}

const UNMEASURED = { parameter: null, value: null, limit: null, worn: null } as const;
