import { sumOf } from '../../base/sum.ts';
import type { Graph } from './graph.ts';

/** One module, with its inputs and inner modules as its variables. */
export interface Formula {
  readonly graph: Graph;
  readonly root: number;
  isVariable(node: number): boolean;
  /** Whether the variable of an inner module stands for its negation. */
  isNegated(node: number): boolean;
}

/** The nodes of a depth-first walk, each after its members. `rank` says which member to enter first: the lowest. */
export function walk({ graph, root, isVariable }: Formula, rank?: (node: number) => number): number[] {
  const seen = new Set<number>();
  const visit = (node: number): void => {
    if (seen.has(node)) return;
    const { kind, members } = graph.gates[node];
    // The links of a network already run from its entry to its exit.
    const ranked = (): readonly number[] =>
      rank && kind !== 'cut' ? members.toSorted((a, b) => rank(a >> 1) - rank(b >> 1)) : members;
    if (!isVariable(node)) for (const member of ranked()) visit(member >> 1);
    seen.add(node);
  };
  visit(root >> 1);
  return [...seen];
}

/** Depth first, entering the larger members first (−1) or last (1). A size counts variables as if none were shared. */
function bySize(formula: Formula, sign: number): number[] {
  const sizes = new Float64Array((formula.root >> 1) + 1);
  for (const node of walk(formula)) {
    sizes[node] = formula.isVariable(node)
      ? 1
      : sumOf(formula.graph.gates[node].members, (member) => sizes[member >> 1]);
  }
  return walk(formula, (node) => sign * sizes[node]).filter(formula.isVariable);
}

/** Each pass over the formula places one variable, or several if the passes would take more steps than this. */
const STEPS_FOR_INFLUENCE = 4e6;

/** A weight of 1 flows down from the top, split evenly at each gate. The heaviest variable is taken out, and so on. */
function byInfluence(formula: Formula): number[] {
  const nodes = walk(formula);
  const places = new Map(nodes.map((node, at) => [node, at]));
  const members = nodes.map((node) =>
    formula.isVariable(node) ? [] : formula.graph.gates[node].members.map((member) => places.get(member >> 1) ?? 0),
  );
  const gates = [...nodes.keys()].filter((at) => members[at].length > 0);
  const variables = [...nodes.keys()].filter((at) => members[at].length === 0);
  const atOnce = Math.ceil((variables.length * sumOf(members, ({ length }) => length)) / STEPS_FOR_INFLUENCE);
  // For a gate, how many of its members still have a variable under them.
  const left = new Int32Array(nodes.length).fill(1);
  const weights = new Float64Array(nodes.length);
  const order: number[] = [];
  while (variables.length > 0) {
    for (const gate of gates) left[gate] = members[gate].reduce((count, member) => count + Math.sign(left[member]), 0);
    weights.fill(0)[nodes.length - 1] = 1;
    for (let index = gates.length - 1; index >= 0; index--) {
      const share = weights[gates[index]] / left[gates[index]];
      for (const member of members[gates[index]]) if (left[member]) weights[member] += share;
    }
    for (let taken = 0; taken < atOnce && variables.length > 0; taken++) {
      const heaviest = variables.reduce(
        (best, at, index) => (weights[at] > weights[variables[best]] ? index : best),
        0,
      );
      const [at] = variables.splice(heaviest, 1);
      left[at] = 0;
      order.push(nodes[at]);
    }
  }
  return order;
}

/** Orders of the variables. None is best for every formula, and a bad one can cost exponentially more. */
export const ORDERS: readonly ((formula: Formula) => number[])[] = [
  (formula) => bySize(formula, -1),
  (formula) => bySize(formula, 1),
  (formula) => walk(formula).filter(formula.isVariable),
  byInfluence,
];
