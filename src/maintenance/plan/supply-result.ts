import type { Purchase } from '../stock.ts';
import type { JobWork } from './job-work.ts';

/** One job's need of one part. Figures that need the stock or the lead time are `null` without them. */
export interface PartNeed {
  readonly part: string;
  readonly quantity: number;
  readonly needed: string;
  readonly job: string;
  readonly machine: string;
  /** Of the stock and what is on order. */
  readonly stockLeft: number | null;
  readonly toOrder: number | null;
  readonly orderBy: string | null;
  /** An order placed on the plan's first day would arrive after it is needed. */
  readonly tooLate: boolean;
  /** The job comes after the period, but the order falls within it. */
  readonly afterPeriod: boolean;
}

/** All the needs of one part. `quantity` is that of the jobs, and `needed` the first day on which it would be short. */
export interface PartOrder
  extends Pick<PartNeed, 'part' | 'quantity' | 'needed' | 'stockLeft' | 'orderBy' | 'tooLate'>,
    Purchase {
  /** What the period's repairs take on average, and the same in whole parts. */
  readonly expectedForFailures: number;
  readonly forFailures: number;
  /** The stock that covers the repairs of one lead time at the service level; `null` without repairs or a lead time. */
  readonly reorderPoint: number | null;
  /** `toOrder` in two parts: what cannot arrive in time, and the rest with its first order date. */
  readonly late: number;
  readonly inTime: { readonly quantity: number; readonly orderBy: string | null };
}

/** A job whose parts arrive after it is due, and what that risks. */
export interface PartsWait {
  readonly job: string;
  readonly machine: string;
  readonly component: string | null;
  readonly parts: readonly string[];
  readonly arrives: string;
  readonly days: number;
  /** The operating time of the wait, the chance of failing in it, and that chance times the cost of a failure. */
  readonly overrun: number | null;
  readonly failureChance: number | null;
  readonly failureCost: number | null;
}

/** The failures to expect in the period if the plan is followed. */
export interface Breakdowns {
  readonly failures: number;
  /** Person-hours of their repairs; `null` when none is known. */
  readonly labour: number | null;
  /** The crew's hours in the period before any are held back, and the share of them that the repairs take. */
  readonly capacity: number | null;
  readonly suggestedReserve: number | null;
}

export interface BudgetLine {
  readonly jobs: number;
  /** The cost of the jobs: their labour, their parts, those that have a whole cost in place of these, and the sum. */
  readonly labour: number;
  readonly parts: number;
  readonly stated: number;
  readonly planned: number;
  /** The failures to expect, and their cost. */
  readonly failures: number;
  readonly failureCost: number;
  readonly total: number;
}

export interface Budget extends BudgetLine {
  readonly labourRate: number | null;
  /** Every job, part and failure has its cost. */
  readonly complete: boolean;
  /** Months are written `2026-03`. The dearest machine is first. */
  readonly months: readonly (BudgetLine & { readonly month: string })[];
  readonly machines: readonly (BudgetLine & { readonly machine: string })[];
  readonly lines: readonly (BudgetLine & { readonly month: string; readonly machine: string })[];
  readonly byJob: readonly { readonly job: string; readonly cost: number | null }[];
}

/** What the log shows over some stretch of time. A cost is `null` where the log or the tables give none. */
export interface Actuals {
  /** The planned jobs that were done, those of them whose due time is known, and those that met it. */
  readonly jobs: number;
  readonly timed: number;
  readonly onTime: number;
  readonly onTimeShare: number | null;
  /** Of the jobs that have both: the cost by the tables, and the cost in the log. */
  readonly plannedCost: number | null;
  readonly actualCost: number | null;
  readonly failures: number;
  readonly failureCost: number | null;
  /** All that the log has, of every kind of work. */
  readonly totalCost: number | null;
}

/** The last 365 days of the log, and the whole of it. */
export interface PlannedAgainstActual {
  readonly from: string;
  readonly to: string;
  readonly year: Actuals;
  readonly life: Actuals;
  readonly machines: readonly { readonly machine: string; readonly year: Actuals; readonly life: Actuals }[];
}

/** The issued plan against the log. */
export interface IssuedProgress {
  readonly done: number;
  readonly missed: number;
  /** The cost of all its jobs, as issued. */
  readonly budget: number | null;
  /** Of the jobs done that have both: the cost as issued, and the cost in the log. */
  readonly plannedCost: number | null;
  readonly actualCost: number | null;
  readonly jobs: readonly {
    readonly job: string;
    readonly machine: string;
    readonly component: string | null;
    /** As it was issued. */
    readonly work?: JobWork;
    readonly date: string | null;
    /** `failed`: the part failed before its renewal. `closed`: the order or the asset is no longer in the plan. */
    readonly status: 'done' | 'failed' | 'missed' | 'open' | 'closed';
    readonly doneOn: string | null;
    readonly plannedCost: number | null;
    readonly actualCost: number | null;
  }[];
}

/** The parts and the money of a plan. */
export interface Supply {
  readonly parts: readonly PartNeed[];
  readonly orders: readonly PartOrder[];
  /** The chance that a reorder point covers the repairs of a lead time. */
  readonly serviceLevel: number;
  readonly waits: readonly PartsWait[];
  /** `null` without life distributions, a budget without any cost, and `actuals` without a log. */
  readonly breakdowns: Breakdowns | null;
  readonly budget: Budget | null;
  readonly actuals: PlannedAgainstActual | null;
}
