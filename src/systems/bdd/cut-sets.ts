import type { Bdd } from './bdd.ts';
import { STEPS_PER_NODE } from './build.ts';
import { FALSE, HIGH, isTooLarge, LOW, NodeStore, placeOf, TRUE } from './node-store.ts';
import type { Solution } from './probability.ts';

export interface CutSets {
  /** All minimal cut sets; a rounded figure above 2⁵³. */
  readonly count: number;
  /** Inputs whose failure alone stops the system. */
  readonly singles: readonly number[];
  /** The smallest sets, and among those of a size the likeliest first. */
  readonly smallest: readonly (readonly number[])[];
  readonly likeliest: readonly (readonly number[])[];
}

/**
 * Sets of variables as zero-suppressed diagrams: `HIGH` leads to the sets that hold a node's variable and `LOW` to the
 * others. FALSE is no set, and TRUE is the empty set alone.
 */
class Families extends NodeStore {
  constructor(
    mostNodes: number,
    expected: number,
    private readonly isCoherent: boolean,
  ) {
    super(mostNodes, expected);
  }

  /** A minimal cut set lacks a node's variable, or holds it with a set that holds no cut set of the others. */
  minimalCuts({ level, low, high, root }: Bdd): number {
    const cuts = new Int32Array(level.length).fill(TRUE, TRUE, 2);
    for (let node = 2; node < level.length; node++) {
      cuts[node] = this.joined(level[node], cuts[low[node]], this.without(cuts[high[node]], cuts[low[node]]));
    }
    return cuts[root];
  }

  private joined(level: number, lacking: number, holding: number): number {
    return holding === FALSE ? lacking : this.node(level, lacking, holding);
  }

  /** The sets of `family` that hold none of `removed`. Without negation, they can hold one only by being it. */
  private without(family: number, all: number): number {
    if (family === FALSE) return FALSE;
    const { nodes } = this;
    const at = placeOf(family);
    const level = nodes[at];
    let removed = all;
    while (nodes[placeOf(removed)] < level) removed = nodes[placeOf(removed) + LOW];
    if (removed === FALSE) return family;
    if (removed === family || removed === TRUE) return FALSE;
    const known = this.recall(family, removed, 0);
    if (known >= 0) return known;
    const shared = nodes[placeOf(removed)] === level;
    const others = shared ? nodes[placeOf(removed) + LOW] : removed;
    const rest = shared ? this.without(nodes[at + HIGH], nodes[placeOf(removed) + HIGH]) : nodes[at + HIGH];
    const holding = this.isCoherent ? rest : this.without(rest, others);
    const lacking = this.without(nodes[at + LOW], others);
    const same = holding === nodes[at + HIGH] && lacking === nodes[at + LOW];
    return this.remember(family, removed, 0, same ? family : this.joined(level, lacking, holding));
  }
}

/** The families of all modules as one diagram. A node's `variable` is an input, or the complement of a family's node. */
interface Nested {
  readonly variable: number[];
  readonly low: number[];
  readonly high: number[];
  readonly root: number;
}

function nestedCuts({ modules }: Solution, inputs: number, isCoherent: boolean, mostNodes: number): Nested {
  const [variable, low, high] = [
    [0, 0],
    [0, 0],
    [0, 0],
  ];
  const roots: number[] = [];
  for (const module of modules) {
    const store = new Families(mostNodes, Math.min(mostNodes, 2 ** 20, 2 * module.bdd.level.length), isCoherent);
    store.stepsLeft = STEPS_PER_NODE * mostNodes;
    const cuts = store.minimalCuts(module.bdd);
    const copies = new Int32Array(store.size);
    const copied = (edge: number): number => {
      if (edge <= TRUE) return edge;
      if (copies[edge >> 1]) return copies[edge >> 1];
      const at = placeOf(edge);
      const [lacking, holding] = [copied(store.nodes[at + LOW]), copied(store.nodes[at + HIGH])];
      const own = module.inputs[store.nodes[at]];
      variable.push(own < inputs ? own : ~roots[own - inputs]);
      low.push(lacking);
      copies[edge >> 1] = high.push(holding) - 1;
      return copies[edge >> 1];
    };
    roots.push(copied(cuts));
  }
  return { variable, low, high, root: roots[roots.length - 1] };
}

/** −ln q is at most 745, so this much for each input ranks by size first, up to 1,000 inputs of the least q. */
const COST_OF_INPUT = 2 ** 20;

/** A list that shares its tail with others. */
type Chain = { readonly first: number; readonly rest: Chain } | null;

/** The cheapest sets in order: follow the best path, and keep each turning not taken as a candidate. */
function cheapest(
  { variable, low, high, root }: Nested,
  fails: ArrayLike<number>,
  most: number,
  perInput: number,
): number[][] {
  const best = new Float64Array(low.length).fill(Infinity, 0, 1);
  const costs = Array.from(fails, (chance) => perInput - Math.log(Math.max(chance, Number.MIN_VALUE)));
  const taking = (node: number): number =>
    (variable[node] < 0 ? best[~variable[node]] : costs[variable[node]]) + best[high[node]];
  for (let node = 2; node < low.length; node++) best[node] = Math.min(best[low[node]], taking(node));

  // `open` holds the families from each of which a set is still to be chosen.
  type Path = { readonly open: Chain; readonly chosen: Chain };
  const stepped = ({ open, chosen }: Path, node: number, takes: boolean): Path => {
    const rest = { first: takes ? high[node] : low[node], rest: open?.rest ?? null };
    if (!takes) return { open: rest, chosen };
    return variable[node] < 0
      ? { open: { first: ~variable[node], rest }, chosen }
      : { open: rest, chosen: { first: variable[node], rest: chosen } };
  };
  const sets: number[][] = [];
  let candidates: { path: Path; cost: number }[] = [
    { path: { open: { first: root, rest: null }, chosen: null }, cost: best[root] },
  ];
  while (sets.length < most && candidates[0]?.cost < Infinity) {
    const [{ path: start, cost }, ...others] = candidates;
    let path = start;
    while (path.open) {
      const node = path.open.first;
      if (node === TRUE) {
        path = { ...path, open: path.open.rest };
        continue;
      }
      const surplus = taking(node) - best[low[node]];
      others.push({ path: stepped(path, node, surplus > 0), cost: cost + Math.abs(surplus) });
      path = stepped(path, node, surplus <= 0);
    }
    const set: number[] = [];
    for (let link = path.chosen; link; link = link.rest) set.push(link.first);
    sets.push(set.sort((a, b) => a - b));
    candidates = others.sort((a, b) => Number(a.cost > b.cost) - Number(a.cost < b.cost)).slice(0, most - sets.length);
  }
  return sets;
}

/**
 * The minimal cut sets, counted without listing them; `null` when even their diagram is too large. Under negation they
 * are the least sets whose failure stops the system while all other inputs work.
 */
export function cutSets(
  solution: Solution,
  fails: ArrayLike<number>,
  limits: { listed: number; mostNodes: number; isCoherent: boolean },
): CutSets | null {
  let nested: Nested;
  try {
    nested = nestedCuts(solution, fails.length, limits.isCoherent, limits.mostNodes);
  } catch (error) {
    if (isTooLarge(error)) return null;
    throw error;
  }
  const { variable, low, high, root } = nested;
  const counts = new Float64Array(low.length).fill(1, TRUE, 2);
  for (let node = 2; node < low.length; node++) {
    counts[node] = counts[low[node]] + (variable[node] < 0 ? counts[~variable[node]] : 1) * counts[high[node]];
  }
  const singlesOf = (family: number): number[] => {
    const found: number[] = [];
    for (let node = family; node > TRUE; node = low[node]) if (high[node] === TRUE) found.push(variable[node]);
    return found.flatMap((one) => (one < 0 ? singlesOf(~one) : one));
  };
  return {
    count: counts[root],
    singles: singlesOf(root).sort((a, b) => a - b),
    smallest: cheapest(nested, fails, limits.listed, COST_OF_INPUT),
    likeliest: cheapest(nested, fails, limits.listed, 0),
  };
}
