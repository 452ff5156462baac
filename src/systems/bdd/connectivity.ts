import type { Logic } from './bdd.ts';
import { FALSE, TRUE } from './node-store.ts';

/** A two-way link between numbered junctions, and the diagram of "it works". */
export interface Edge {
  readonly ends: readonly [number, number];
  readonly works: number;
}

/** The junctions joined to the entry have this label, and those joined to the exit the next. */
const [ENTRY, EXIT] = [0, 1];

/** What a partition costs beside a step on the diagram, roughly. */
const STEPS_PER_PARTITION = 40;

/** Before each edge: the junctions that it or a later edge touches, among the two ends and those already met. */
function frontiers(edges: readonly Edge[], entry: number, exit: number): number[][] {
  const lastUse = new Map(edges.flatMap(({ ends }, index) => ends.map((end) => [end, index] as const)));
  const all = [[entry, exit]];
  edges.forEach(({ ends }, index) => {
    all.push([...new Set([...all[index], ...ends])].filter((junction) => (lastUse.get(junction) ?? -1) > index));
  });
  return all;
}

/** Renames the labels other than the two ends' in order of appearance, so that equal partitions look the same. */
function canonical(labels: readonly number[]): number[] {
  const seen = [ENTRY, EXIT];
  return labels.map((label) => (seen.includes(label) ? seen.indexOf(label) : seen.push(label) - 1));
}

/**
 * "Working links join the entry to the exit". Links are decided one by one, and all that the rest needs to know is
 * which junctions of the frontier are joined so far. The cost grows with the network's width, not with its paths.
 */
export function connectivity(logic: Logic, edges: readonly Edge[], entry: number, exit: number): number {
  const frontier = frontiers(edges, entry, exit);
  const known = new Map<string, number>();

  function joined(index: number, labels: readonly number[]): number {
    if (!labels.includes(ENTRY) || !labels.includes(EXIT)) return FALSE;
    const key = String.fromCharCode(index, ...labels);
    const found = known.get(key);
    if (found !== undefined) return found;
    logic.spend(STEPS_PER_PARTITION + 2 * labels.length);
    const labelOf = (junction: number): number =>
      labels[frontier[index].indexOf(junction)] ?? labels.length + 2 + junction;
    const [kept, merged] = edges[index].ends.map(labelOf).sort((a, b) => a - b);
    const apart = frontier[index + 1].map(labelOf);
    const together = apart.map((label) => (label === merged ? kept : label));
    const ifWorks = kept === ENTRY && merged === EXIT ? TRUE : joined(index + 1, canonical(together));
    const result = logic.choose(edges[index].works, ifWorks, joined(index + 1, canonical(apart)), true);
    known.set(key, result);
    return result;
  }

  return joined(0, [ENTRY, EXIT]);
}
