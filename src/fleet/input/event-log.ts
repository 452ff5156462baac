/** `service`, `replacement` and `overhaul` are planned work. `end` closes a machine's observation. */
export const EVENT_KINDS = ['failure', 'service', 'replacement', 'overhaul', 'waiting', 'reserve', 'end'] as const;

export type EventKind = (typeof EVENT_KINDS)[number];

/** In hours. No stop lasts a century, and far longer ones would end beyond any calendar. */
export const STOP_LENGTH = { min: 0, max: 876_600 };

/** A text for each row; `null` where the cell is empty. */
export type Texts = readonly (string | null)[];

export type LogBasis = 'dated' | 'ages' | 'totals';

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

export function isPlanned(kind: EventKind): boolean {
  return kind === 'service' || kind === 'replacement' || kind === 'overhaul';
}
