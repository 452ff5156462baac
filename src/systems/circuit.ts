import { InputError } from '../base/input-error.ts';
import { type Bounds, failureBounds } from './bdd/bounds.ts';
import { Graph } from './bdd/graph.ts';
import { FALSE, not, OverBudget, TRUE } from './bdd/node-store.ts';
import { Probabilities, type Solution } from './bdd/probability.ts';
import { solve } from './bdd/solve.ts';
import type { Block, Standby, Structure } from './model/diagram.ts';

/** What fails independently of all else. The members of a standby group do not, so the group is one element. */
export type Element = Block | Standby;

/** A structure as decision diagrams, whose input i is `elements[i]`. */
export interface Circuit extends Solution {
  readonly elements: readonly Element[];
  /** No gate negates, so no failure can bring the system back. */
  readonly isCoherent: boolean;
  /** `null` where the structure outgrew the memory. It then has no `modules`, and only its bounds are known. */
  readonly exact: Probabilities | null;
  readonly mostNodes: number;
  bounds(fails: ArrayLike<number>): Bounds;
}

export function isElement(structure: Structure): structure is Element {
  return structure.type === 'block' || structure.type === 'standby';
}

/** What a node takes at the peak: in the store and its cache, while they grow, and in the finished diagram. */
const BYTES_PER_NODE = 64;

/** The structure and its parts down to the elements, depth first as they are written. */
function partsInOrder(system: Structure): Structure[] {
  const seen = new Set<Structure>();
  const visit = (part: Structure): void => {
    if (seen.has(part)) return;
    if (!isElement(part)) part.members.forEach(visit);
    seen.add(part);
  };
  visit(system);
  return [...seen];
}

/** The edge of "it has failed", from those of its members. */
function failureOf(graph: Graph, part: Exclude<Structure, Element>, members: readonly number[]): number {
  if (part.type === 'house') return part.failed ? TRUE : FALSE;
  if (part.type === 'not') return not(members[0]);
  if (part.type === 'xor') return graph.xor(members);
  if (part.type === 'network') return graph.like({ kind: 'cut', exit: part.exit, ends: part.ends, members }, members);
  return graph.vote(members.length - part.needed + 1, members);
}

export const tooLarge = (limit: number): InputError =>
  new InputError({ code: 'model-too-large', what: 'nodes', limit });

export function circuitOf(system: Structure, megabytes: number): Circuit {
  const parts = partsInOrder(system);
  const elements = parts.filter(isElement);
  const graph = new Graph(elements.length);
  const edges = new Map<Structure, number>(elements.map((element, index) => [element, graph.input(index)]));
  const edgeOf = (part: Structure): number => edges.get(part) ?? FALSE;
  for (const part of parts) if (!isElement(part)) edges.set(part, failureOf(graph, part, part.members.map(edgeOf)));
  const mostNodes = Math.floor((megabytes * 2 ** 20) / BYTES_PER_NODE);
  // A negated house event is only another constant.
  const isCoherent = parts.every((part) => (part.type !== 'not' && part.type !== 'xor') || edgeOf(part) <= TRUE);
  const all = solve(graph, edgeOf(system), mostNodes);
  const bounds = (fails: ArrayLike<number>): Bounds => {
    try {
      return failureBounds(all, fails);
    } catch (error) {
      throw error instanceof OverBudget ? tooLarge(mostNodes) : error;
    }
  };
  const modules = all.every((module) => 'bdd' in module) ? all : [];
  const exact = modules.length > 0 ? new Probabilities({ modules }) : null;
  return { modules, elements, isCoherent, exact, mostNodes, bounds };
}

/** The elements that the system's state depends on. */
export function askedIn({ modules, elements }: Circuit): Set<Element> {
  const asked = new Set([elements.length + modules.length - 1]);
  for (const variable of asked) {
    if (variable < elements.length) continue;
    const { inputs, bdd } = modules[variable - elements.length];
    const used = new Uint8Array(inputs.length);
    for (let node = 2; node < bdd.level.length; node++) used[bdd.level[node]] = 1;
    for (const [level, input] of inputs.entries()) if (used[level]) asked.add(input);
  }
  return new Set(elements.filter((_, index) => asked.has(index)));
}
