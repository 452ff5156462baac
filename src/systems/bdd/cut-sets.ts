import { LIMITS } from '../limits.ts';
import type { Bdd } from './bdd.ts';
import { FALSE, NodeStore, OverBudget, TRUE } from './node-store.ts';

/**
 * Sets of elements as a zero-suppressed diagram: `high` leads to the sets that hold a node's element and `low` to the
 * others. FALSE is no set, and TRUE is the empty set alone.
 */
interface Family {
  readonly store: NodeStore;
  readonly root: number;
}

export interface CutSets {
  /** All minimal cut sets; a rounded figure above 2⁵³. */
  readonly count: number;
  /** Elements whose failure alone stops the system. */
  readonly singles: readonly number[];
  /** The smallest sets, and among those of a size the likeliest first. */
  readonly smallest: readonly (readonly number[])[];
}

function without(store: NodeStore, family: number, removed: number): number {
  if (family === FALSE || family === removed) return FALSE;
  if (removed === FALSE) return family;
  const known = store.recall(family, removed, 0);
  if (known >= 0) return known;
  const { level, low, high } = store;
  if (level[family] > level[removed]) return store.remember(family, removed, 0, without(store, family, low[removed]));
  const shared = level[family] === level[removed];
  const lacking = without(store, low[family], shared ? low[removed] : removed);
  const holding = shared ? without(store, high[family], high[removed]) : high[family];
  return store.remember(family, removed, 0, holding === FALSE ? lacking : store.node(level[family], lacking, holding));
}

/** A minimal cut set lacks a node's element, or holds it with a set that is not a cut while the element works. */
function minimalCuts({ level, low, high, root }: Bdd): Family {
  const store = new NodeStore(Math.min(2 * LIMITS.nodes, 50_000 + 200 * level.length));
  const cuts = new Int32Array(level.length).fill(TRUE, 0, 1);
  for (let node = 2; node < level.length; node++) {
    cuts[node] = store.node(level[node], cuts[high[node]], without(store, cuts[low[node]], cuts[high[node]]));
  }
  return { store, root: cuts[root] };
}

/** −ln q is at most 745, so this much for each element ranks by size first, up to 1,000 elements of the least q. */
const COST_OF_ELEMENT = 2 ** 20;

/** The cheapest sets in order: follow the best path, and keep each turning not taken as a candidate. */
function cheapest({ store, root }: Family, fails: ArrayLike<number>, most: number): number[][] {
  const { level, low, high } = store;
  const costOf = (node: number): number => COST_OF_ELEMENT - Math.log(Math.max(fails[level[node]], Number.MIN_VALUE));
  const best = new Float64Array(store.size).fill(Infinity, 0, 1);
  for (let node = 2; node < store.size; node++) best[node] = Math.min(best[low[node]], costOf(node) + best[high[node]]);

  const sets: number[][] = [];
  let candidates = [{ node: root, cost: best[root], start: [] as number[], length: 0, last: [] as number[] }];
  while (sets.length < most && candidates[0]?.cost < Infinity) {
    const [{ node: first, cost, start, length, last }, ...others] = candidates;
    const set = [...start.slice(0, length), ...last];
    for (let node = first; node > TRUE; ) {
      const surplus = costOf(node) + best[high[node]] - best[low[node]];
      const take = surplus <= 0;
      const turning = take ? { node: low[node], last: [] } : { node: high[node], last: [level[node]] };
      others.push({ ...turning, cost: cost + Math.abs(surplus), start: set, length: set.length });
      if (take) set.push(level[node]);
      node = take ? high[node] : low[node];
    }
    sets.push(set);
    candidates = others.sort((a, b) => Number(a.cost > b.cost) - Number(a.cost < b.cost)).slice(0, most - sets.length);
  }
  return sets;
}

/** The minimal cut sets, counted without listing them; `null` when even their diagram is too large. */
export function cutSets(bdd: Bdd, fails: ArrayLike<number>, most: number): CutSets | null {
  let family: Family;
  try {
    family = minimalCuts(bdd);
  } catch (error) {
    if (error instanceof OverBudget) return null;
    throw error;
  }
  const { level, low, high, size } = family.store;
  const counts = new Float64Array(size).fill(1, 1, 2);
  for (let node = 2; node < size; node++) counts[node] = counts[low[node]] + counts[high[node]];
  const singles: number[] = [];
  for (let node = family.root; node > TRUE; node = low[node]) if (high[node] === TRUE) singles.push(level[node]);
  return { count: counts[family.root], singles, smallest: cheapest(family, fails, most) };
}
