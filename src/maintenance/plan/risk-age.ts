import { checkNumber, POSITIVE } from '../../base/checks.ts';
import type { Notice } from '../../base/notice.ts';
import type { Law } from '../../distributions/law.ts';
import { findRoot } from '../../numerics/root.ts';
import type { Asset } from './asset.ts';
import { aboutAssets } from './plan-warnings.ts';
import type { Plan } from './result.ts';

export interface RiskOptions {
  /**
   * The highest chance of failing within `riskDays` that a part which wears out may have; 1 sets no limit. The default
   * is only for parts that have no other limit: it must not overrule a norm or a measurement.
   */
  readonly risk?: number;
  readonly riskDays?: number;
}

export const RISK_RANGE = { above: 0, max: 1 } as const;
const DEFAULT_RISK = 0.25;
export const DEFAULT_RISK_DAYS = 30;

/** Shares failed at which the chance is tried first; it need not rise all the way, as under the lognormal law. */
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

/** Sets the risk age of every asset that is `renewedByRisk`. */
export function withRiskAges(
  given: readonly Asset[],
  options: RiskOptions,
): { assets: Asset[]; risk: Plan['risk']; warnings: Notice[] } {
  const limit = checkNumber('risk', options.risk ?? DEFAULT_RISK, RISK_RANGE);
  const days = checkNumber('riskDays', options.riskDays ?? DEFAULT_RISK_DAYS, POSITIVE);
  const stated = options.risk !== undefined;
  const concerns = ({ law, renewedByRisk, assignedLife, wear }: Asset): boolean =>
    limit < 1 && law !== null && renewedByRisk && (stated || (assignedLife === null && wear === null));
  const unreachable: Asset[] = [];
  const assets = given.map((asset) => {
    if (!asset.law || !concerns(asset)) return asset;
    const age = riskAge(asset.law, days * asset.usage.likeliest, limit);
    if (age === 'unreachable') unreachable.push(asset);
    return age === 'unreachable' ? asset : { ...asset, riskAge: age };
  });
  return {
    assets,
    risk: given.some(concerns) ? { limit, days, stated } : null,
    warnings: aboutAssets('plan-risk-unreachable', unreachable),
  };
}
