import { Diagrams, type Logic } from './bdd.ts';
import { FALSE, HIGH, LOW, NodeStore, not, placeOf, TRUE } from './node-store.ts';

/** A pair of nodes costs about as much time as so many steps of an exact operation. */
const STEPS_PER_PAIR = 3;

/** A diagram that stands for the AND of two earlier functions, with the most probability that cutting it short moved. */
interface Operation {
  edge: number;
  readonly operands: readonly number[];
  lost: number;
  gained: number;
}

/**
 * A logic for formulas too large to solve. Operations drop their least likely branches, and keep account of how much
 * probability that can move. The whole can be wrong only where some operation is, so these errors add at worst.
 */
export class Truncation implements Logic {
  private readonly store: Diagrams;
  /** A function is twice its place here, plus one if it is negated. */
  private readonly operations: Operation[] = [{ edge: FALSE, operands: [], lost: 0, gained: 0 }];
  /** By edge, as far as they were needed. */
  private chances = [0, 1];

  constructor(
    private readonly mostNodes: number,
    /** For each level, the chance that its variable has failed. */
    private readonly fails: readonly number[],
    /** How many pairs of nodes an operation follows at each level. */
    private readonly width: number,
  ) {
    this.store = new Diagrams(mostNodes);
  }

  get stepsLeft(): number {
    return this.store.stepsLeft;
  }

  set stepsLeft(steps: number) {
    this.store.stepsLeft = steps;
  }

  spend(steps: number): void {
    this.store.spend(steps);
  }

  variable(level: number): number {
    return 2 * (this.operations.push({ edge: this.store.variable(level), operands: [], lost: 0, gained: 0 }) - 1);
  }

  levelOf(one: number): number {
    return this.store.levelOf(this.edgeOf(one));
  }

  and(one: number, other: number): number {
    if (one <= TRUE || other <= TRUE) return one === TRUE ? other : other === TRUE ? one : FALSE;
    const operation = { edge: FALSE, operands: [one, other], lost: 0, gained: 0 };
    operation.edge = this.narrowAnd(this.edgeOf(one), this.edgeOf(other), operation);
    return 2 * (this.operations.push(operation) - 1);
  }

  choose(condition: number, yes: number, no: number, rising: boolean): number {
    return not(this.and(not(this.and(condition, yes)), not(rising ? no : this.and(not(condition), no))));
  }

  keepOnly(roots: Int32Array): boolean {
    const kept = [...roots].flatMap((root) => (root < 0 ? [] : this.operations[root >> 1]));
    const edges = Int32Array.from(kept, ({ edge }) => edge);
    const madeRoom = this.store.keepOnly(edges);
    for (const [index, operation] of kept.entries()) operation.edge = edges[index];
    this.chances = [0, 1];
    return madeRoom;
  }

  /** Under a negation, what an operation lost is gained by the whole. Each counts once for each sign that it has. */
  boundsOf(whole: number): { lower: number; upper: number } {
    const chance = this.chanceOf(this.edgeOf(whole));
    const bounds = { lower: chance, upper: chance };
    const reached = new Set([whole]);
    for (const one of reached) {
      const { operands, lost, gained } = this.operations[one >> 1];
      bounds.lower -= one & 1 ? lost : gained;
      bounds.upper += one & 1 ? gained : lost;
      for (const operand of operands) reached.add(operand ^ (one & 1));
    }
    return bounds;
  }

  private edgeOf(one: number): number {
    return this.operations[one >> 1].edge ^ (one & 1);
  }

  private chanceOf(edge: number): number {
    const { chances, fails } = this;
    const { nodes } = this.store;
    while (chances.length <= edge) {
      const [at, negated] = [placeOf(chances.length), chances.length & 1];
      const q = fails[nodes[at]];
      chances.push(q * chances[nodes[at + HIGH] ^ negated] + (1 - q) * chances[nodes[at + LOW] ^ negated]);
    }
    return chances[edge];
  }

  /**
   * AND, level by level. Where a level has more pairs (a, b) than the width, those that matter least are cut short:
   * to FALSE, which loses at most min(P(a), P(b)), or to the less likely of the two, which gains at most 1 − P(other).
   */
  private narrowAnd(one: number, other: number, account: Operation): number {
    const { store, fails } = this;
    const pairs = new NodeStore(this.mostNodes);
    const waiting = new Array<number[] | undefined>(fails.length);
    // By the number of a pair. A negative branch is the complement of a pair's number, and any other is a diagram.
    const [reach, lows, highs, results] = [[0], [0], [0], [0]];
    const branchTo = (a: number, b: number, chance: number): number => {
      if (a <= TRUE || b <= TRUE || (a ^ b) <= 1) return store.and(a, b);
      const pair = pairs.node(0, Math.min(a, b), Math.max(a, b)) >> 1;
      if (pair === reach.length) {
        store.spend(STEPS_PER_PAIR);
        reach[pair] = lows[pair] = highs[pair] = results[pair] = 0;
        const level = Math.min(store.levelOf(a), store.levelOf(b));
        waiting[level] ??= [];
        waiting[level].push(pair);
      }
      reach[pair] += chance;
      return ~pair;
    };
    const side = (pair: number, which: number): number => pairs.nodes[placeOf(2 * pair) + which];
    const shortCut = (pair: number): { pair: number; edge: number; error: number } => {
      const [a, b] = [side(pair, LOW), side(pair, HIGH)];
      const [rarer, likelier] = this.chanceOf(a) < this.chanceOf(b) ? [a, b] : [b, a];
      const [loss, gain] = [this.chanceOf(rarer), this.chanceOf(not(likelier))];
      return { pair, edge: loss <= gain ? FALSE : rarer, error: reach[pair] * Math.min(loss, gain) };
    };
    const narrowed = (all: readonly number[]): number[] => {
      const cuts = all.map(shortCut).sort((a, b) => b.error - a.error);
      for (const { pair, edge, error } of cuts.splice(this.width)) {
        results[pair] = edge;
        account[edge === FALSE ? 'lost' : 'gained'] += error;
      }
      return cuts.map(({ pair }) => pair);
    };
    const root = branchTo(one, other, 1);
    for (let level = 0; level < fails.length; level++) {
      const here = waiting[level];
      if (here && here.length > this.width) waiting[level] = narrowed(here);
      for (const pair of waiting[level] ?? []) {
        const [a, b, q] = [side(pair, LOW), side(pair, HIGH), fails[level]];
        lows[pair] = branchTo(store.branch(a, level, LOW), store.branch(b, level, LOW), reach[pair] * (1 - q));
        highs[pair] = branchTo(store.branch(a, level, HIGH), store.branch(b, level, HIGH), reach[pair] * q);
      }
    }
    const resultOf = (branch: number): number => (branch < 0 ? results[~branch] : branch);
    for (let level = fails.length - 1; level >= 0; level--) {
      for (const pair of waiting[level] ?? [])
        results[pair] = store.decision(level, resultOf(lows[pair]), resultOf(highs[pair]));
    }
    return resultOf(root);
  }
}
