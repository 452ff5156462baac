import { type History, longestOf } from './history.ts';

/** Events in order of age; `machines` index the histories. */
export interface Pooled {
  readonly ages: Float64Array;
  readonly machines: Uint32Array;
  readonly amounts: Float64Array;
}

const EVENTS_A_BUCKET = 8;
/** Insertion is quadratic, so a bucket in which ages crowd is sorted by comparison. */
const MOST_INSERTED = 48;

function sortCrowded({ ages, machines, amounts }: Pooled, from: number, to: number): void {
  const order = Array.from({ length: to - from }, (_, index) => from + index).sort((a, b) => ages[a] - ages[b]);
  for (const column of [ages, machines, amounts])
    column.set(
      order.map((event) => column[event]),
      from,
    );
}

function sortByInsertion({ ages, machines, amounts }: Pooled, from: number, to: number): void {
  for (let event = from + 1; event < to; event++) {
    const age = ages[event];
    const machine = machines[event];
    const amount = amounts[event];
    let place = event;
    for (; place > from && ages[place - 1] > age; place--) {
      ages[place] = ages[place - 1];
      machines[place] = machines[place - 1];
      amounts[place] = amounts[place - 1];
    }
    ages[place] = age;
    machines[place] = machine;
    amounts[place] = amount;
  }
}

/** All the machines' events in one order of age. A bucket sort does a million several times faster than comparisons. */
export function pool(histories: readonly History[]): Pooled {
  const count = histories.reduce((sum, { ages }) => sum + ages.length, 0);
  const pooled = { ages: new Float64Array(count), machines: new Uint32Array(count), amounts: new Float64Array(count) };
  const last = Math.floor(count / EVENTS_A_BUCKET);
  const longest = longestOf(histories) || 1;
  const bucketOf = (age: number): number => Math.floor((age / longest) * last);
  // Each entry is the start of its bucket until the events are dealt out, and its end afterwards.
  const edges = new Uint32Array(last + 2);
  for (const { ages } of histories)
    for (let event = 0; event < ages.length; event++) edges[bucketOf(ages[event]) + 1]++;
  for (let bucket = 1; bucket <= last; bucket++) edges[bucket] += edges[bucket - 1];
  histories.forEach(({ ages, amounts }, machine) => {
    for (let event = 0; event < ages.length; event++) {
      const place = edges[bucketOf(ages[event])]++;
      pooled.ages[place] = ages[event];
      pooled.machines[place] = machine;
      pooled.amounts[place] = amounts[event];
    }
  });
  for (let bucket = 0, from = 0; bucket <= last; from = edges[bucket++]) {
    (edges[bucket] - from > MOST_INSERTED ? sortCrowded : sortByInsertion)(pooled, from, edges[bucket]);
  }
  return pooled;
}
