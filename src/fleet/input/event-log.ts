/**
 * `service`, `replacement` and `overhaul` are planned work. `end` closes a machine's observation. A `defect` is a
 * fault that did not stop the machine: it is no failure, and its hours are no downtime.
 */
export const EVENT_KINDS = [
  'failure',
  'service',
  'replacement',
  'overhaul',
  'waiting',
  'reserve',
  'end',
  'defect',
] as const;

export type EventKind = (typeof EVENT_KINDS)[number];

/** In hours. No stop lasts a century, and far longer ones would end beyond any calendar. */
export const STOP_LENGTH = { min: 0, max: 876_600 };

/** The machine of a row that names none. */
export const NO_MACHINE = '(none)';

/** A text for each row; `null` where the cell is empty. */
export type Texts = readonly (string | null)[];

/** What came from a row's text. A `replacement` names one and no fault, and stays a failure. A `written` kind stands in the file. */
export const INFERRED = { component: 1, mode: 2, kind: 4, replacement: 8, written: 16 } as const;

export type LogBasis = 'dated' | 'ages' | 'totals';

/** What rows of totals say besides the operating time and the failures. A column that the file lacks is absent. */
export interface Totals {
  /** False when no column counts the failures: `count` is then all 0, and there is no MTBF and no MTTR. */
  readonly counted: boolean;
  /** The `Moment`s at which each row's period begins and ends. */
  readonly period?: { readonly from: Float64Array; readonly to: Float64Array };
  /** Hours of planned work, of waiting, and in reserve or idle. Those of repair are the log's `hours`. */
  readonly service?: Float64Array;
  readonly waiting?: Float64Array;
  readonly reserve?: Float64Array;
  /** All the hours of the period. */
  readonly calendar?: Float64Array;
  readonly plannedJobs?: Float64Array;
}

/** One level of a hierarchy of locations, above the machine (a site) or within it (an assembly). */
export interface LocationLevel {
  readonly name: string;
  readonly values: Texts;
}

/**
 * The log as columns of one length, in the order of the file. A missing number is NaN.
 * It is `dated`, or counts operating `ages` from new, or holds `totals`: a time and a number of failures a row.
 */
export interface EventLog {
  readonly basis: LogBasis;
  readonly length: number;
  /** Each row's number as a spreadsheet shows it. */
  readonly rows: Uint32Array;
  readonly machine: readonly string[];
  readonly kind: readonly EventKind[];
  /** The `Moment` at which the stop began, or else the operating time. */
  readonly at: Float64Array;
  /** The length of the stop in hours; NaN when it is unknown. */
  readonly hours: Float64Array;
  /** How many events the row stands for; 1 when absent. */
  readonly count?: Float64Array;
  readonly meter?: Float64Array;
  readonly cost?: Float64Array;
  /** Person-hours. */
  readonly labour?: Float64Array;
  /** The order's number. */
  readonly id?: Texts;
  readonly component?: Texts;
  readonly mode?: Texts;
  readonly cause?: Texts;
  readonly description?: Texts;
  /** Columns that class failures as sudden or gradual, evident or latent, and so on. */
  readonly classes?: readonly Texts[];
  /** For each row, the sum of those `INFERRED` marks that apply to it. */
  readonly inferred?: Uint8Array;
  /** Nothing in the input tells planned work from failures, so every row was taken as a failure. */
  readonly allTakenAsFailures?: boolean;
  /** 1 where the order is still open: others have an end and this has none yet. Its `hours` are NaN. */
  readonly open?: Uint8Array;
  /** In a log of ages, the age at which the row's machine came under observation; NaN or 0 for one seen from new. */
  readonly entry?: Float64Array;
  /** In a log of totals. */
  readonly totals?: Totals;
  /** By row, the further components of a stop that names several; `component` holds the first. */
  readonly otherComponents?: ReadonlyMap<number, readonly string[]>;
  /** The widest level first. */
  readonly locations?: readonly LocationLevel[];
  /** The `Moment`s between which failures were recorded, where a second log of planned work reaches beyond them. */
  readonly recorded?: { readonly from: number; readonly to: number };
}

export const EMPTY_LOG: EventLog = {
  basis: 'dated',
  length: 0,
  rows: new Uint32Array(0),
  machine: [],
  kind: [],
  at: new Float64Array(0),
  hours: new Float64Array(0),
};

export function countOf(log: EventLog, event: number): number {
  const count = log.count?.[event] ?? 1;
  return Number.isNaN(count) ? 1 : count;
}

/** Every component that a row names. The row is one failure of its machine, and one of each of these. */
export function componentsOf(log: EventLog, event: number): readonly string[] {
  const first = log.component?.[event] ?? null;
  return first === null ? [] : [first, ...(log.otherComponents?.get(event) ?? [])];
}

export function isPlanned(kind: EventKind): boolean {
  return kind === 'service' || kind === 'replacement' || kind === 'overhaul';
}
