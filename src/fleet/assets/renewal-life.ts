import { type Estimate, estimate, noEstimate } from '../../base/estimate.ts';
import { fittedReplacement, lackOfWear } from '../../maintenance/fitted-replacement.ts';
import type { PartType } from './part-types.ts';

export const LIFE_BASES = ['auto', 'assigned', 'cheapest', 'gamma'] as const;
export type LifeBasis = (typeof LIFE_BASES)[number];

export interface RenewalLife {
  /** `null` for a component that is not scheduled; its `life` then has the reason. */
  readonly basis: Exclude<LifeBasis, 'auto'> | null;
  readonly life: Estimate;
}

function fittedLife(type: PartType, asked: LifeBasis, gamma: number, severe: boolean): RenewalLife {
  const { group } = type;
  const lack = lackOfWear(group);
  if (asked !== 'gamma') {
    const { age, policy } = fittedReplacement(group, 'cost', type);
    if (age.value !== null) return { basis: 'cheapest', life: age };
    // Running to failure may be cheapest, but costs do not count what a severe failure does.
    if (asked === 'cheapest' || lack || (policy && !severe)) return { basis: null, life: age };
  }
  const life = group.fitted[0]?.quantile(1 - gamma / 100);
  if (life?.value && life.value > 0) return { basis: 'gamma', life };
  return { basis: null, life: noEstimate(life?.reason ?? lack ?? { code: 'replace-never-pays' }) };
}

/**
 * `auto` takes the assigned life; without one, the cheapest age; without costs, the γ-percent life. The last two need
 * wear-out. Whatever is asked for, an assigned life is never exceeded.
 */
export function renewalLife(type: PartType, asked: LifeBasis, gamma: number, severe: boolean): RenewalLife {
  const limit = type.record?.assignedLife ?? null;
  const assigned: RenewalLife | null = limit === null ? null : { basis: 'assigned', life: estimate(limit) };
  if (asked === 'assigned') return assigned ?? { basis: null, life: noEstimate({ code: 'schedule-no-assigned-life' }) };
  if (asked === 'auto' && assigned) return assigned;
  const fitted = fittedLife(type, asked, gamma, severe);
  return assigned && (fitted.life.value ?? Infinity) >= (limit ?? 0) ? assigned : fitted;
}
