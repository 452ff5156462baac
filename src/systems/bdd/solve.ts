import { type Bdd, Diagrams } from './bdd.ts';
import { Brackets } from './brackets.ts';
import { Build } from './build.ts';
import type { Graph } from './graph.ts';
import { OverBudget, TRUE } from './node-store.ts';
import { type Formula, ORDERS } from './orders.ts';
import { failureBounds, type Module, type Solution } from './probability.ts';
import { modulesOf, simplified } from './simplify.ts';

/** Cached results are evicted, so work can outgrow the nodes made; it is capped as a multiple of their number. */
const STEPS_PER_NODE = 5;
const FIRST_STEPS = 20_000;
/** The most promising order may take this many times the steps of the others. */
const LEAD = 16;

/**
 * Builds a formula in several orders by turns, each turn four times as long, until one is finished. The order that
 * built the most gates in the same number of steps runs ahead. Where none finishes, that order is returned alone.
 */
function race(
  formula: Formula,
  mostNodes: number,
): { order: readonly number[]; build?: Build<Diagrams>; edge: number } {
  let builds: Build<Diagrams>[] = [];
  let left = STEPS_PER_NODE * mostNodes;
  const run = (build: Build<Diagrams>, steps: number): ReturnType<typeof race> | null => {
    const before = build.spent;
    const edge = build.advance(Math.min(steps, before + left));
    left -= build.spent - before;
    return edge === null ? null : { order: build.order, build, edge };
  };
  for (const orderOf of ORDERS) {
    builds.push(new Build(formula, orderOf(formula), new Diagrams(mostNodes)));
    const finished = run(builds[builds.length - 1], FIRST_STEPS);
    if (finished) return finished;
  }
  for (let steps = 4 * FIRST_STEPS; ; steps *= 4) {
    for (const build of builds) {
      const finished = run(build, steps);
      if (finished) return finished;
    }
    const [leader] = builds.toSorted((a, b) => b.gatesWithin(steps) - a.gatesWithin(steps));
    const finished = run(leader, LEAD * steps);
    builds = builds.filter(({ isStuck }) => !isStuck);
    if (finished || left <= 0 || builds.length === 0) return finished ?? { order: leader.order, edge: -1 };
  }
}

/** The closest pair of diagrams around the formula that the memory allows, found with ever wider operations. */
function bracket(
  formula: Formula,
  order: readonly number[],
  guide: number[],
  mostNodes: number,
): Pick<Module, 'bdd' | 'upper'> {
  let best: { bdd: Bdd; upper: Bdd } | null = null;
  let left = Math.max(STEPS_PER_NODE * mostNodes, 1e6);
  for (let width = 1, cost = 0; left > 2 * cost; width *= 4) {
    const logic = new Brackets(mostNodes, guide, width);
    const build = new Build(formula, order, logic);
    const result = build.advance(left);
    if (result === null) break;
    const [lower, upper] = [logic.lower(result), logic.upper(result)];
    best = { bdd: logic.store.extract(lower), upper: logic.store.extract(upper) };
    if (lower === upper) break;
    cost = build.spent;
    left -= cost;
  }
  if (best) return best;
  throw new OverBudget('nodes');
}

/**
 * The diagrams of a formula, one for each module. Given `guide`, about how likely each input is to have failed, a module
 * that outgrows `mostNodes` is bracketed; without it, `OverBudget` is thrown.
 */
export function solve(graph: Graph, formula: number, mostNodes: number, guide?: () => readonly number[]): Solution {
  const { root, modules: heads } = modulesOf(graph, simplified(graph, formula));
  if (root <= TRUE) return { modules: [{ inputs: new Int32Array(0), bdd: new Diagrams(1).extract(root) }] };
  const modules: Module[] = [];
  const variables = new Map(Array.from({ length: graph.inputs }, (_, input) => [input + 1, input]));
  const negated = new Set<number>();
  for (const head of [...heads.filter((node) => node !== root >> 1).map((node) => 2 * node), root]) {
    const part: Formula = {
      graph,
      root: head,
      isVariable: (node) => variables.has(node),
      isNegated: (node) => negated.has(node),
    };
    const { order, build, edge } = race(part, mostNodes);
    const inputs = Int32Array.from(order, (node) => variables.get(node) ?? 0);
    if (build) {
      // An inner module is turned so that it works while all its inputs do. Its cut sets then stand in for it.
      const turned = head === root ? 0 : edge & 1;
      if (turned) negated.add(head >> 1);
      modules.push({ inputs, bdd: build.logic.extract(edge ^ turned) });
    } else {
      if (!guide) throw new OverBudget('nodes');
      const { lower, upper } = failureBounds({ modules }, guide());
      const chances = Array.from(inputs, (input) => (lower[input] + upper[input]) / 2);
      modules.push({ inputs, ...bracket(part, order, chances, mostNodes) });
    }
    variables.set(head >> 1, graph.inputs + modules.length - 1);
  }
  return { modules };
}
