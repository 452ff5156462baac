import { groupBy } from '../../base/group-by.ts';
import type { Graph } from './graph.ts';
import { not } from './node-store.ts';

/** Builds the formula again from the bottom. `remake` gives the edge for each AND gate, from its members' new edges. */
function rewritten(
  graph: Graph,
  root: number,
  remake: (node: number, now: (edge: number) => number) => number,
): number {
  const made = new Map<number, number>();
  const now = (edge: number): number => {
    const node = edge >> 1;
    const gate = graph.gates[node];
    if (gate.kind === 'input') return edge;
    const result =
      made.get(node) ?? (gate.kind === 'and' ? remake(node, now) : graph.like(gate, gate.members.map(now)));
    made.set(node, result);
    return result ^ (edge & 1);
  };
  return now(root);
}

const isAnd = (graph: Graph, edge: number): boolean => !(edge & 1) && graph.gates[edge >> 1].kind === 'and';

/** a·(b·c) = a·b·c, where nothing else uses the inner gate. */
function flattened(graph: Graph, root: number): number {
  const users = graph.usersUnder(root);
  return rewritten(graph, root, (node, now) =>
    graph.and(
      graph.gates[node].members.flatMap((member) => {
        const edge = now(member);
        return isAnd(graph, edge) && users[member >> 1].length === 1 ? graph.gates[edge >> 1].members : edge;
      }),
    ),
  );
}

/** (a + b)·(a + c) = a + b·c, for the member that most of the inner gates share; and then again for the rest. */
function factoredAnd(graph: Graph, members: readonly number[], isFree: (edge: number) => boolean): number {
  const inner = (edge: number): readonly number[] => graph.gates[edge >> 1].members;
  const sums = members.filter((member) => isAnd(graph, not(member)) && isFree(member));
  const holders = new Map<number, number[]>();
  for (const sum of sums) for (const term of inner(sum)) holders.get(term)?.push(sum) ?? holders.set(term, [sum]);
  const replaced = new Map<number, number>();
  for (const all of [...holders.values()].filter(({ length }) => length > 1).sort((a, b) => b.length - a.length)) {
    const group = all.filter((sum) => !replaced.has(sum));
    if (group.length < 2) continue;
    const sets = group.map((sum) => new Set(inner(sum)));
    const common = new Set(inner(group[0]).filter((term) => sets.every((set) => set.has(term))));
    const rests = group.map((sum) => graph.and(inner(sum).filter((term) => !common.has(term))));
    const product = not(graph.and([...common, graph.or(rests)]));
    for (const sum of group) replaced.set(sum, product);
  }
  return graph.and(members.map((member) => replaced.get(member) ?? member));
}

function factored(graph: Graph, root: number): number {
  const users = graph.usersUnder(root);
  return rewritten(graph, root, (node, now) => {
    const { members } = graph.gates[node];
    const free = new Set(members.filter((member) => users[member >> 1].length === 1).map(now));
    return factoredAnd(graph, members.map(now), (edge) => free.has(edge));
  });
}

/** Members that only ever stand together, in several AND gates, become one gate. It is often a module. */
function merged(graph: Graph, root: number): number {
  const users = graph.usersUnder(root);
  const companyOf = (member: number): string => {
    const all = users[member >> 1];
    const together = all.length > 1 && all.every((user) => isAnd(graph, user ^ (member & 1)));
    return together ? all.map((user) => user >> 1).join() : `alone ${member}`;
  };
  const companies = new Array<string>(2 * users.length);
  const known = (member: number): string => {
    companies[member] ??= companyOf(member);
    return companies[member];
  };
  return rewritten(graph, root, (node, now) =>
    graph.and(
      groupBy(graph.gates[node].members, (member) => [known(member)]).map((group) => graph.and(group.map(now))),
    ),
  );
}

const MOST_ROUNDS = 6;

/** The same function with fewer gates and fewer shared members. */
export function simplified(graph: Graph, start: number): number {
  let root = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = root;
    root = flattened(graph, root);
    root = factored(graph, root);
    root = merged(graph, root);
    if (root === before) break;
  }
  return root;
}

interface Span {
  first: number;
  last: number;
}

/**
 * A depth-first walk dates every visit. `within` is the time spent inside each node at its first visit, `below` spans
 * all visits to what lies under it, and `reach` its own visits too.
 */
function datedWalk(graph: Graph, root: number): Record<'within' | 'below' | 'reach', Span[]> {
  const [within, below, reach] = [1, 2, 3].map(() => new Array<Span>((root >> 1) + 1));
  const finished: number[] = [];
  let clock = 0;
  const visit = (node: number): void => {
    if (!within[node]) {
      const first = ++clock;
      for (const member of graph.gates[node].members) visit(member >> 1);
      within[node] = { first, last: clock + 1 };
      finished.push(node);
    }
    reach[node] = { first: within[node].first, last: ++clock };
  };
  visit(root >> 1);
  for (const node of finished) {
    below[node] = { first: Infinity, last: 0 };
    for (const member of graph.gates[node].members) widen(below[node], reach[member >> 1]);
    widen(reach[node], below[node]);
  }
  return { within, below, reach };
}

function widen(span: Span, by: Span): void {
  span.first = Math.min(span.first, by.first);
  span.last = Math.max(span.last, by.last);
}

const isInside = (span: Span, outer: Span): boolean => span.first > outer.first && span.last < outer.last;

/** Gives a gate of its own to each set of an AND gate's members that shares nothing with the rest of the formula. */
function separated(graph: Graph, root: number): number {
  const { within, reach } = datedWalk(graph, root);
  return rewritten(graph, root, (node, now) => {
    const { members } = graph.gates[node];
    const clusters: Span[] = [];
    const clusterOf = new Map<number, Span>();
    for (const member of members.toSorted((a, b) => reach[a >> 1].first - reach[b >> 1].first)) {
      const span = reach[member >> 1];
      if (span.first > (clusters.at(-1)?.last ?? 0)) clusters.push({ ...span });
      widen(clusters[clusters.length - 1], span);
      clusterOf.set(member, clusters[clusters.length - 1]);
    }
    const isOwn = (member: number): boolean => isInside(clusterOf.get(member) ?? within[node], within[node]);
    const parts = groupBy(members.filter(isOwn), (member) => [clusterOf.get(member)]);
    const own = graph.and(parts.map((part) => graph.and(part.map(now))));
    return graph.and([own, ...members.filter((member) => !isOwn(member)).map(now)]);
  });
}

/** The modules, inner ones first: gates under which nothing is used from outside, so that each can be solved alone. */
export function modulesOf(graph: Graph, start: number): { root: number; modules: number[] } {
  const root = separated(graph, start);
  const { within, below } = datedWalk(graph, root);
  return {
    root,
    modules: within.flatMap((span, node) => (node > graph.inputs && isInside(below[node], span) ? node : [])),
  };
}
