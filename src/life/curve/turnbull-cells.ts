import { countBelow, countUpTo } from '../../numerics/sort.ts';
import { agesOf, joinAges, tally } from '../sample/ages.ts';
import { entriesOf } from '../sample/likelihood-terms.ts';
import { exactOf, type LifeSample, suspendedOf } from '../sample/sample.ts';

/** Units that survived the first `survived` cells and failed within the first `failedBy`. */
export interface Span {
  readonly survived: number;
  readonly failedBy: number;
  readonly units: number;
}

/** A sample in terms of Turnbull's innermost intervals, the only places where the best curve can fall. */
export interface Cells {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly spans: readonly Span[];
  /** At index j: units suspended, and units that entered, after the first j cells. */
  readonly suspended: Float64Array;
  readonly entered: Float64Array;
}

/** A cell is a lower end followed directly by an upper one. An entry is an upper end too (Frydman's correction). */
function innermost(sample: LifeSample): Pick<Cells, 'from' | 'to'> {
  const exact = tally(exactOf(sample)).time;
  const lows = tally(joinAges(agesOf(sample.intervals.from), suspendedOf(sample))).time;
  const highs = tally(joinAges(joinAges(agesOf(sample.intervals.to), exactOf(sample)), entriesOf(sample))).time;
  const cells = { from: [] as number[], to: [] as number[] };
  highs.forEach((high, index) => {
    const low = exact[countBelow(exact, high)] === high ? high : lows[countBelow(lows, high) - 1];
    if (!(low >= (highs[index - 1] ?? 0))) return;
    cells.from.push(low);
    cells.to.push(high);
  });
  return cells;
}

export function cellsOf(sample: LifeSample): Cells {
  const { from, to } = innermost(sample);
  const suspended = new Float64Array(to.length + 1);
  const entered = new Float64Array(to.length + 1);
  const spans = new Map<number, Span>();
  const addSpan = (survived: number, failedBy: number, units: number): void => {
    const key = survived * (to.length + 1) + failedBy;
    spans.set(key, { survived, failedBy, units: units + (spans.get(key)?.units ?? 0) });
  };
  const enter = (age: number, units: number): void => {
    entered[age > 0 ? countUpTo(to, age) : 0] += units;
  };
  sample.time.forEach((age, row) => {
    const [units, passed] = [sample.count?.[row] ?? 1, countUpTo(to, age)];
    if (row < sample.exactRows) addSpan(passed - 1, passed, units);
    else suspended[passed] += units;
    enter(sample.entry?.[row] ?? 0, units);
  });
  const { intervals } = sample;
  intervals.count.forEach((units, row) => {
    addSpan(countUpTo(to, intervals.from[row]), countUpTo(to, intervals.to[row]), units);
    enter(intervals.entry[row], units);
  });
  return { from, to, spans: [...spans.values()], suspended, entered };
}
