import { type Ages, agesOf, joinAges } from './ages.ts';

/** Failures within (from, to], as columns. `from` is 0 for a unit that was never seen working. */
export interface Intervals {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly count: readonly number[];
  readonly entry: readonly number[];
  /** Intervals listed with no failures. They say nothing of the likelihood, but belong to a grouped table. */
  readonly empty: readonly (readonly [number, number])[];
  readonly failures: number;
  readonly oldest: number;
}

/** Beyond this many different intervals, few repeat, and looking for them costs more than it saves. */
const MOST_INDEXED = 20_000;

/** Collects intervals, adding up those that repeat: a million inspection records often hold a few dozen. */
export class IntervalList {
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly count: number[] = [];
  private readonly entry: number[] = [];
  private readonly empty: [number, number][] = [];
  private readonly rows = new Map<number, Map<number, number>>();

  add(from: number, to: number, count: number, entry: number): void {
    const row = this.rows.get(from)?.get(to);
    if (count === 0) this.empty.push([from, to]);
    else if (row !== undefined && this.entry[row] === entry) this.count[row] += count;
    else {
      if (this.to.length < MOST_INDEXED)
        this.rows.set(from, (this.rows.get(from) ?? new Map()).set(to, this.to.length));
      this.from.push(from);
      this.to.push(to);
      this.count.push(count);
      this.entry.push(entry);
    }
  }

  finish(): Intervals {
    const { from, to, count, entry, empty } = this;
    const failures = count.reduce((sum, units) => sum + units, 0);
    return { from, to, count, entry, empty, failures, oldest: to.reduce((most, age) => Math.max(most, age), 0) };
  }
}

export const NO_INTERVALS = new IntervalList().finish();

/** Exact failures, and each interval's at its middle. */
export function withMiddles(exact: Ages, { from, to, count }: Intervals): Ages {
  const middles = to.map((end, row) => (from[row] + end) / 2);
  return middles.length === 0 ? exact : joinAges(exact, agesOf(middles, count));
}
