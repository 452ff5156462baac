import type { Notice } from '../../base/notice.ts';
import type { ComponentRole } from '../asset-rows.ts';
import type { PartQuantity } from '../parts-list.ts';

/**
 * Why a due time is missed: it falls before the first service; the asset does not last from one service to the next;
 * the job is larger than any service; or there was no room for it.
 */
export type Lateness = 'overdue' | 'short-life' | 'too-large' | 'slipped';

export interface DueJob {
  readonly machine: string;
  readonly component: string;
  readonly role: ComponentRole | null;
  readonly due: number;
  readonly labour: number | null;
  /** `null` for a job done in time. */
  readonly late: Lateness | null;
}

export interface ScheduledJob extends DueJob {
  /** due − the time of the service; 0 for a late job. */
  readonly lifeLost: number;
  readonly parts: readonly PartQuantity[];
}

export interface ScheduleSlot {
  readonly time: number;
  readonly capacity: number | null;
  /** `null` when the labour of one of its jobs is unknown. */
  readonly labour: number | null;
  readonly lifeLost: number;
  readonly jobs: readonly ScheduledJob[];
  readonly parts: readonly PartQuantity[];
}

export interface Overload {
  /** False when no plan that fits was found, and yet one may exist. */
  readonly proved: boolean;
  /** Jobs done late, or not at all, for lack of labour. */
  readonly slipped: number;
  /** With so much more labour at these services, no job need slip. */
  readonly shortfall: readonly { readonly time: number; readonly labour: number }[];
  readonly totalShortfall: number;
  /** With this capacity at every service, a plan was found in which no job slips. */
  readonly enoughCapacity: number;
  /** With less than this at every service, there is no such plan. */
  readonly leastCapacity: number;
}

/** The renewals placed at each service, the unused life, and the parts needed. */
export interface Schedule {
  /** `optimal` is proved; a `feasible` plan fits, within `gap` of the best; in an `overloaded` one jobs slip. */
  readonly status: 'optimal' | 'feasible' | 'overloaded';
  readonly horizon: number;
  readonly assets: number;
  readonly jobs: number;
  readonly labour: number | null;
  /** Σ(due − service) over the jobs done in time. */
  readonly lifeLost: number;
  /** The same with unlimited labour. */
  readonly unlimitedLifeLost: number;
  /** No plan that fits gives away less. `null` when overloaded. */
  readonly lowerBound: number | null;
  /** (lifeLost − lowerBound)/lifeLost */
  readonly gap: number | null;
  readonly slots: readonly ScheduleSlot[];
  /** Jobs that fall due within the horizon and are at no service. */
  readonly undone: readonly DueJob[];
  /** All that the plan uses, each with the first service that needs it. */
  readonly parts: readonly (PartQuantity & { readonly firstNeeded: number })[];
  readonly overload: Overload | null;
  readonly warnings: readonly Notice[];
}
