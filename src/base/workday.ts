import type { Unit } from './unit.ts';

/** The last of a series of readings that is not held, and how the series has been moving. */
export interface LastReading {
  readonly value: number;
  readonly at: string;
  /** The usual change from one reading to the next, and the usual days between them; `null` after a single one. */
  readonly step: number | null;
  readonly days: number | null;
}

export interface Gauge {
  readonly component: string | null;
  readonly parameter: string | null;
  readonly limit: number | null;
  /** Whether wear raises the value; `null` without a limit or a reading. */
  readonly rising: boolean | null;
  readonly last: LastReading | null;
}

export interface KnownMachine {
  readonly name: string;
  readonly model: string | null;
  readonly meter: LastReading | null;
  readonly gauges: readonly Gauge[];
}

/** What a form offers: the machines that are not retired, and the names in use, the commonest first. */
export interface KnownNames {
  readonly machines: readonly KnownMachine[];
  readonly components: readonly { readonly name: string; readonly modes: readonly string[] }[];
  readonly causes: readonly string[];
}

export interface OpenFailure {
  readonly rowId?: number;
  readonly machine: string;
  readonly start: string;
  readonly component?: string;
  readonly mode?: string;
  readonly cause?: string;
  readonly description?: string;
  readonly state: string;
  readonly assignee: string | null;
}

export interface WorkdayJob {
  readonly id: string;
  readonly machine: string;
  readonly component: string | null;
  /** `replace`, `250-hour service` */
  readonly action: string;
  /** `null` for a job that the plan has no room for. */
  readonly date: string | null;
  readonly overdue: boolean;
  /** It is the repair of one of the open failures. */
  readonly ofFailure: boolean;
  readonly labour: number | null;
  readonly trade: string | null;
  readonly parts: string;
  readonly checklist: readonly string[];
  /** What to measure during it. */
  readonly readings: readonly { readonly component: string | null; readonly parameter: string | null }[];
}

/** All that a mechanic's pages need of a live fleet. The service makes it, and a phone keeps it for work without a network. */
export interface Workday extends KnownNames {
  /** It has every change up to this one. */
  readonly revision: number;
  readonly zone: string;
  readonly units: { readonly meter: Unit; readonly value: Unit };
  readonly failures: readonly OpenFailure[];
  readonly jobs: readonly WorkdayJob[];
  /** Why there is no plan, if there is none. */
  readonly noPlan: string | null;
}
