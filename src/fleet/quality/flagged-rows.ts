import type { EventLog } from '../input/event-log.ts';

export const ROWS_LISTED = 5;

/** Counts rows of the log that share a flaw, and keeps the lowest row numbers to show. */
export class FlaggedRows {
  count = 0;
  private rows: number[] = [];

  constructor(private readonly log: EventLog) {}

  add(event: number): void {
    this.count++;
    const row = this.log.rows[event];
    if (this.rows.length === ROWS_LISTED && row > this.rows[ROWS_LISTED - 1]) return;
    this.rows = [...this.rows, row].sort((a, b) => a - b).slice(0, ROWS_LISTED);
  }

  /** The notice with its `count` and `rows`, or none when no row was counted. */
  notice<const Data extends object>(data: Data): (Data & { count: number; rows: number[] })[] {
    return this.count > 0 ? [{ ...data, count: this.count, rows: this.rows }] : [];
  }
}
