import { Diagrams } from './bdd.ts';
import { Build, STEPS_PER_NODE } from './build.ts';
import type { Graph } from './graph.ts';
import { TRUE } from './node-store.ts';
import { type Formula, ORDERS } from './orders.ts';
import type { Module } from './probability.ts';
import { modulesOf, simplified } from './simplify.ts';

/** A module that outgrew the memory, with the order that took it furthest. */
export interface Unsolved extends Pick<Module, 'inputs'> {
  readonly formula: Formula;
  readonly order: readonly number[];
  readonly mostNodes: number;
}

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

/** The diagrams of a formula, one for each module: inner ones first, and the whole last. */
export function solve(graph: Graph, formula: number, mostNodes: number): (Module | Unsolved)[] {
  const { root, modules: heads } = modulesOf(graph, simplified(graph, formula));
  if (root <= TRUE) return [{ inputs: new Int32Array(0), bdd: new Diagrams(1).extract(root) }];
  const modules: (Module | Unsolved)[] = [];
  const variables = new Map(Array.from({ length: graph.inputs }, (_, input) => [input + 1, input]));
  const negated = new Set<number>();
  for (const head of [...heads.filter((node) => node !== root >> 1).map((node) => 2 * node), root]) {
    const part: Formula = {
      graph,
      root: head,
      isVariable: (node) => node <= graph.inputs || (variables.has(node) && node !== head >> 1),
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
      modules.push({ inputs, formula: part, order, mostNodes });
    }
    variables.set(head >> 1, graph.inputs + modules.length - 1);
  }
  return modules;
}
