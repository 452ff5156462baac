import { BOTTOM, FALSE, HIGH, LOW, NodeStore, not, placeOf, TRUE } from './node-store.ts';

/**
 * A finished binary decision diagram of "it has failed". At a node, `high` is followed when the variable of its `level`
 * has failed and `low` when it works. Nodes 0 and 1 are FALSE and TRUE, children precede parents, and no edge negates.
 */
export interface Bdd {
  readonly level: Int32Array;
  readonly low: Int32Array;
  readonly high: Int32Array;
  readonly root: number;
}

/** What gates are built from. A function is a number that `not` negates, and FALSE and TRUE are the constants. */
export interface Logic {
  variable(level: number): number;
  /** The level of its first variable. */
  levelOf(edge: number): number;
  and(one: number, other: number): number;
  /** If `condition` then `yes`, else `no`. `rising` promises that `no` implies `yes`. */
  choose(condition: number, yes: number, no: number, rising: boolean): number;
  spend(steps: number): void;
  /** Frees all but these functions, which it may renumber in place. False if that made little room. */
  keepOnly(roots: Int32Array): boolean;
  stepsLeft: number;
}

/** Reduced ordered decision diagrams. No low edge negates, so an edge negates when its function holds with all working. */
export class Diagrams extends NodeStore implements Logic {
  variable(level: number): number {
    return this.node(level, FALSE, TRUE);
  }

  levelOf(edge: number): number {
    return this.nodes[placeOf(edge)];
  }

  /** The function with the variable of `level`, which is not below its first, fixed. */
  branch(edge: number, level: number, side: typeof LOW | typeof HIGH): number {
    const at = placeOf(edge);
    return this.nodes[at] === level ? this.nodes[at + side] ^ (edge & 1) : edge;
  }

  decision(level: number, low: number, high: number): number {
    const negated = low & 1;
    return low === high ? low : this.node(level, low ^ negated, high ^ negated) | negated;
  }

  and(one: number, other: number): number {
    const a = Math.min(one, other);
    const b = Math.max(one, other);
    if (a <= TRUE) return a === TRUE ? b : FALSE;
    if ((a ^ b) <= 1) return a === b ? a : FALSE;
    const known = this.recall(a, b, FALSE);
    if (known >= 0) return known;
    // Nearly all the time is spent here, so `branch` is written out.
    const { nodes } = this;
    const atA = placeOf(a);
    const atB = placeOf(b);
    const splitsA = nodes[atA] <= nodes[atB];
    const splitsB = nodes[atB] <= nodes[atA];
    const level = splitsA ? nodes[atA] : nodes[atB];
    const highA = splitsA ? nodes[atA + HIGH] ^ (a & 1) : a;
    const highB = splitsB ? nodes[atB + HIGH] ^ (b & 1) : b;
    const low = this.and(splitsA ? nodes[atA + LOW] ^ (a & 1) : a, splitsB ? nodes[atB + LOW] ^ (b & 1) : b);
    return this.remember(a, b, FALSE, this.decision(level, low, this.and(highA, highB)));
  }

  choose(condition: number, yes: number, no: number): number {
    if (condition === TRUE || yes === no) return yes;
    if (condition === FALSE) return no;
    if (no <= TRUE) return this.and(condition, yes ^ no) ^ no;
    if (yes <= TRUE) return this.and(not(condition), no ^ yes) ^ yes;
    const known = this.recall(condition, yes, no);
    if (known >= 0) return known;
    const top = Math.min(this.levelOf(condition), this.levelOf(yes), this.levelOf(no));
    const low = this.choose(this.branch(condition, top, LOW), this.branch(yes, top, LOW), this.branch(no, top, LOW));
    const high = this.choose(
      this.branch(condition, top, HIGH),
      this.branch(yes, top, HIGH),
      this.branch(no, top, HIGH),
    );
    return this.remember(condition, yes, no, this.decision(top, low, high));
  }

  /** The function of one edge alone, without the scaffolding left from building it. */
  extract(root: number): Bdd {
    const { nodes } = this;
    const numbers = new Int32Array(Math.max(2, root + 1));
    numbers[root] = 1;
    let count = 2;
    for (let edge = root; edge > TRUE; edge--) {
      if (!numbers[edge]) continue;
      numbers[nodes[placeOf(edge) + LOW] ^ (edge & 1)] = numbers[nodes[placeOf(edge) + HIGH] ^ (edge & 1)] = 1;
      count++;
    }
    numbers.set([FALSE, TRUE]);
    const [level, low, high] = [new Int32Array(count).fill(BOTTOM, 0, 2), new Int32Array(count), new Int32Array(count)];
    for (let edge = 2, node = 2; edge <= root; edge++) {
      if (!numbers[edge]) continue;
      const at = placeOf(edge);
      level[node] = nodes[at];
      low[node] = numbers[nodes[at + LOW] ^ (edge & 1)];
      high[node] = numbers[nodes[at + HIGH] ^ (edge & 1)];
      numbers[edge] = node++;
    }
    return { level, low, high, root: numbers[root] };
  }
}
