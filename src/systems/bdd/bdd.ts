import { FALSE, type NodeStore, TRUE } from './node-store.ts';

/**
 * A reduced ordered binary decision diagram of "the system works". At a node, `high` is followed when the element of
 * its `level` works and `low` when it has failed. Nodes 0 and 1 are the terminals, and children precede parents.
 */
export interface Bdd {
  readonly level: Int32Array;
  readonly low: Int32Array;
  readonly high: Int32Array;
  readonly root: number;
}

/** The function "if `condition` then `yes`, else `no`", from which every structure is made. */
export function choose(store: NodeStore, condition: number, yes: number, no: number): number {
  if (condition === TRUE || yes === no) return yes;
  if (condition === FALSE) return no;
  if (yes === TRUE && no === FALSE) return condition;
  const known = store.recall(condition, yes, no);
  if (known >= 0) return known;
  const { level, low, high } = store;
  const top = Math.min(level[condition], level[yes], level[no]);
  const [splitsCondition, splitsYes, splitsNo] = [level[condition] === top, level[yes] === top, level[no] === top];
  const failed = choose(
    store,
    splitsCondition ? low[condition] : condition,
    splitsYes ? low[yes] : yes,
    splitsNo ? low[no] : no,
  );
  const working = choose(
    store,
    splitsCondition ? high[condition] : condition,
    splitsYes ? high[yes] : yes,
    splitsNo ? high[no] : no,
  );
  return store.remember(condition, yes, no, failed === working ? failed : store.node(top, failed, working));
}

/** "At least `needed` of the members work". Series is all of them, and parallel is one. */
export function atLeast(store: NodeStore, needed: number, members: readonly number[]): number {
  // enough[k]: at least k of the members from the present one on work. Going from the last member puts each new
  // variable on top of the diagram, where it costs one node.
  const enough = new Int32Array(needed + 1).fill(TRUE, 0, 1);
  for (let index = members.length - 1; index >= 0; index--) {
    for (let k = Math.min(needed, members.length - index); k >= Math.max(1, needed - index); k--) {
      store.spend(1);
      enough[k] = choose(store, members[index], enough[k - 1], enough[k]);
    }
  }
  return enough[needed];
}

/** The nodes that `root` reaches, without the scaffolding left from building it. */
export function extractBdd(store: NodeStore, root: number): Bdd {
  const reached = new Uint8Array(store.size).fill(1, 0, 2);
  reached[root] = 1;
  for (let node = root; node > TRUE; node--) {
    if (reached[node]) reached[store.low[node]] = reached[store.high[node]] = 1;
  }
  const renumbered = new Int32Array(store.size);
  const kept: number[] = [];
  for (let node = 0; node < store.size; node++) if (reached[node]) renumbered[node] = kept.push(node) - 1;
  return {
    level: Int32Array.from(kept, (node) => store.level[node]),
    low: Int32Array.from(kept, (node) => renumbered[store.low[node]]),
    high: Int32Array.from(kept, (node) => renumbered[store.high[node]]),
    root: renumbered[root],
  };
}
