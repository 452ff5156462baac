import type { Estimate } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import type { RiskLimit } from '../due-rule.ts';
import type { PartQuantity } from '../parts-list.ts';
import type { Measurement, Usage } from './asset.ts';
import type { BusyStretch } from './busy.ts';
import type { Cadence } from './due.ts';
import type { JobWork, Reason } from './job-work.ts';
import type { Simulation } from './simulate.ts';
import type { IssuedProgress, Supply } from './supply-result.ts';

export type { Reason };

/** Dates are ISO text. `earliest` and `latest` are the due date at the highest and the lowest usage. */
interface DateRange {
  readonly earliest: string | null;
  readonly latest: string | null;
}

export interface WearState {
  readonly parameter: string | null;
  readonly value: number | null;
  readonly limit: number | null;
  /** The share of the way from new to the limit. */
  readonly worn: number | null;
  /** To the cautious bound of the limit. */
  readonly inDays: number | null;
  readonly date: string | null;
  /** `near`: nine tenths worn, or within 14 days of the cautious bound. `past`: the last reading is beyond the limit. */
  readonly state: 'ok' | 'near' | 'past';
}

/** An asset's next job, before levelling. */
export interface AssetDue extends DateRange {
  readonly machine: string;
  readonly component: string | null;
  /** The id of that job, or of the renewal that stands for it. */
  readonly job: string | null;
  readonly reason: Reason | null;
  /** The next regular service, whether or not it comes first. */
  readonly number: number | null;
  readonly service: string | null;
  readonly interval: number | null;
  readonly intervalDays: number | null;
  /** Negative when overdue; `null` for an idle machine. */
  readonly inDays: number | null;
  readonly date: string | null;
  readonly overdue: boolean;
  /** Operating time left to the job; `null` when the calendar sets its date. */
  readonly left: number | null;
  /** `left` is `limit` less `reached`: an interval and the time since the service, or a renewal age and the age. */
  readonly meter: { readonly limit: number; readonly reached: number } | null;
  /** Operating time left to its nearest renewal, whether or not a service comes first. */
  readonly lifeLeft: number | null;
  readonly used: number;
  /** Where it follows a season, the mean over the year ahead. */
  readonly usage: Usage;
  /** Where the season comes from, and the mean daily usage up to the due date. */
  readonly season: { readonly source: 'table' | 'meters'; readonly usage: number | null } | null;
  /** Days to each limit that the asset has. */
  readonly limits: Readonly<Partial<Record<Reason, number | null>>>;
  /** Days to its next service, or to its machine's when it has none of its own. */
  readonly serviceInDays: number | null;
  /** The highest daily usage at which the asset lasts to its next service. */
  readonly affordableUsage: number | null;
  /** The chance of failing within the period, given its age, if it is not renewed. */
  readonly failureChance: number | null;
  readonly wear: WearState | null;
}

export interface PlannedJob extends DateRange, JobWork {
  /** The same whenever the plan is made again. */
  readonly id: string;
  /** When the last job of its kind in the log was done. With it, a revision keeps the ids if older history is added. */
  readonly follows: string | null;
  readonly machine: string;
  readonly component: string | null;
  readonly number: number | null;
  /** The first and last day of the work; `null` when the period has no room for it. */
  readonly date: string | null;
  readonly lastDate: string | null;
  /** `null` for a pinned job of an idle machine. */
  readonly due: string | null;
  readonly daysEarly: number | null;
  readonly daysLate: number | null;
  /** It was due before the plan began. */
  readonly overdue: boolean;
  readonly late: boolean;
  /**
   * Other jobs took the `labour` or the `bays`; the `calendar` has too few working days; the machine has no `window`;
   * or it was `overdue` already, is `pinned` or `frozen`, or waits for `parts`.
   */
  readonly lateBecause: 'labour' | 'calendar' | 'overdue' | 'pinned' | 'parts' | 'bays' | 'window' | 'frozen' | null;
  readonly pinned: boolean;
  /** It keeps its days from the issued plan. */
  readonly frozen: boolean;
  /** When its parts can be there, if it has to wait for them. */
  readonly waitsUntil: string | null;
  /** Jobs that share a stop of their machine have the same number. */
  readonly stop: number | null;
  readonly labour: number | null;
  readonly trade: string | null;
  readonly duration: number | null;
  readonly parts: readonly PartQuantity[];
  /** The steps of the job, and the wear parameters to measure during it. */
  readonly checklist: readonly string[];
  readonly readings: readonly Measurement[];
  /** The row of the events table that records it as done, less its dates. */
  readonly event: {
    readonly machine: string;
    readonly component: string | null;
    readonly kind: 'service' | 'replacement' | 'overhaul' | 'failure' | 'defect' | 'inspection';
    /** For an open order, the start of the row that it has already. */
    readonly start?: string;
    readonly labour: number | null;
    readonly description: string | null;
  };
}

export interface PlanDay {
  readonly date: string;
  readonly closed: boolean;
  /** What is left after the `reserve` for breakdowns; `null` when unlimited. */
  readonly capacity: number | null;
  readonly reserve: number;
  readonly labour: number;
  readonly trades: readonly { readonly trade: string; readonly capacity: number | null; readonly labour: number }[];
  /** How many machines can be worked on, and how many are. */
  readonly bays: number | null;
  readonly machines: number;
  /** The ids of the jobs in hand that day, and the hours of each. */
  readonly jobs: readonly string[];
  readonly hours: readonly number[];
}

/** How a job differs from the issued plan. One that the log shows as done is no change. */
export interface PlanChange {
  readonly job: string;
  readonly machine: string;
  readonly component: string | null;
  /** Of a removed job, as it was issued. */
  readonly work?: JobWork;
  readonly change: 'moved' | 'added' | 'removed';
  readonly from: string | null;
  readonly to: string | null;
  /**
   * It was `missed` on its day, its `due` date changed, it is `pinned`, it waits for `parts`, its day is `closed` to it,
   * or other work needs the `room`. An added job is `new`, and a removed one is done or `not-due` in the period.
   */
  readonly because: 'missed' | 'due' | 'pinned' | 'parts' | 'closed' | 'room' | 'new' | 'not-due';
}

export interface ComponentLaw {
  readonly component: string;
  /** Empty unless the component behaves differently on other models. */
  readonly models: readonly string[];
  readonly failures: number;
  readonly shape: Estimate;
  readonly scale: Estimate;
  /** The shape is above 1 beyond doubt, so renewing by age can prevent failures. */
  readonly wearsOut: boolean;
}

/** The jobs of a period by day, when each asset is next due, and the parts to order. */
export interface Plan extends Supply {
  readonly start: string;
  readonly end: string;
  readonly unit: Unit;
  readonly cadence: Cadence;
  /** Of the bounds on wear, distributions and the simulation. */
  readonly confidence: number;
  /**
   * The limit on the chance of failing within so many days; `null` when it applies to no asset. Unless `stated`, it
   * applies only to assets with no assigned life, wear limit or cheapest age.
   */
  readonly risk: RiskLimit | null;
  /** `overloaded` when jobs that could be on time slip for want of labour or bays, or have no room at all. */
  readonly status: 'ok' | 'overloaded';
  /** In days of unused life: the plan's `cost`, and a `bound` that no plan can beat. `null` if levelled in stretches. */
  readonly search: {
    readonly cost: number | null;
    readonly bound: number | null;
    /** (cost − bound)/cost */
    readonly gap: number | null;
    /** Whether every plan is overloaded; `null` unless this one is. */
    readonly overloadProved: boolean | null;
  };
  /** With an issued plan: the days frozen, how many jobs keep their dates, and the other jobs. */
  readonly revision: { readonly freeze: number; readonly kept: number; readonly changes: readonly PlanChange[] } | null;
  /** `null` without an issued plan or a log. */
  readonly progress: IssuedProgress | null;
  readonly totals: {
    readonly jobs: number;
    readonly stops: number;
    readonly labour: number;
    readonly capacity: number | null;
    /** The hours held back for breakdowns, beside the capacity. */
    readonly reserve: number;
    /** The labour over the capacity. */
    readonly load: number | null;
    readonly services: number;
    readonly replacements: number;
    readonly overdue: number;
    readonly late: number;
    /** Of the jobs that are late for lack of labour: their labour, and the longest delay. */
    readonly lateLabour: number;
    readonly mostDaysLate: number;
    readonly unplaced: number;
    readonly daysEarly: number;
    /** Of the jobs; `null` when no cost is known. */
    readonly cost: number | null;
  };
  readonly dues: readonly AssetDue[];
  /** In order of date. */
  readonly jobs: readonly PlannedJob[];
  readonly days: readonly PlanDay[];
  readonly busy: readonly BusyStretch[];
  /** The distributions fitted to a fleet's log. */
  readonly laws: readonly ComponentLaw[];
  readonly simulation: Simulation | null;
  readonly warnings: readonly Notice[];
}
