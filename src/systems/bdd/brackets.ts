import { Diagrams, type Logic } from './bdd.ts';
import { FALSE, HIGH, LOW, NodeStore, not, placeOf, TRUE } from './node-store.ts';

/** A pair of nodes costs about as much time as so many steps of an exact operation. */
const STEPS_PER_PAIR = 2;

/**
 * A logic for formulas too large to solve. Each function is held between two diagrams: one that implies it, and one that
 * it implies. That is so whatever the probabilities; `guide` only says which branches matter most.
 */
export class Brackets implements Logic {
  readonly store: Diagrams;
  /** At a function's number, the diagram that implies it; so at its negation's, the negation of the one that it implies. */
  private within = [FALSE, TRUE];
  private chances = [0];

  constructor(
    private readonly mostNodes: number,
    /** For each level, about how likely its variable is to have failed. */
    private readonly guide: readonly number[],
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

  lower(bracket: number): number {
    return this.within[bracket];
  }

  upper(bracket: number): number {
    return not(this.within[not(bracket)]);
  }

  variable(level: number): number {
    const edge = this.store.variable(level);
    return this.between(edge, edge);
  }

  levelOf(bracket: number): number {
    return Math.min(this.store.levelOf(this.lower(bracket)), this.store.levelOf(this.upper(bracket)));
  }

  and(one: number, other: number): number {
    if (one <= TRUE || other <= TRUE) return one === TRUE ? other : other === TRUE ? one : FALSE;
    const lower = this.narrowAnd(this.lower(one), this.lower(other), false);
    return this.between(lower, this.narrowAnd(this.upper(one), this.upper(other), true));
  }

  choose(condition: number, yes: number, no: number, rising: boolean): number {
    return not(this.and(not(this.and(condition, yes)), not(rising ? no : this.and(not(condition), no))));
  }

  keepOnly(roots: Int32Array): boolean {
    const kept = [...new Set([FALSE, ...roots.filter((root) => root >= 0)])].flatMap((root) => [root & ~1, root | 1]);
    const edges = Int32Array.from(kept, (bracket) => this.within[bracket]);
    const madeRoom = this.store.keepOnly(edges);
    const numbers = new Map(kept.map((bracket, number) => [bracket, bracket <= TRUE ? bracket : number]));
    roots.set(roots.map((root) => numbers.get(root) ?? -1));
    [this.within, this.chances] = [Array.from(edges), [0]];
    return madeRoom;
  }

  private between(lower: number, upper: number): number {
    return this.within.push(lower, not(upper)) - 2;
  }

  private chanceOf(edge: number): number {
    const { chances, guide, store } = this;
    const known = (child: number): number => (child & 1 ? 1 - chances[child >> 1] : chances[child >> 1]);
    while (chances.length <= edge >> 1) {
      const at = 4 * chances.length;
      const fails = guide[store.nodes[at]];
      chances.push(fails * known(store.nodes[at + HIGH]) + (1 - fails) * known(store.nodes[at + LOW]));
    }
    return known(edge);
  }

  /**
   * AND, level by level. Where a level has more pairs of nodes than the width, those that carry the least probability
   * are cut short: to FALSE for a lower bound, and to the less likely of the two for an upper bound.
   */
  private narrowAnd(one: number, other: number, isUpper: boolean): number {
    const { store, guide } = this;
    const pairs = new NodeStore(this.mostNodes);
    const waiting = new Array<number[] | undefined>(guide.length);
    // By the number of a pair. A negative branch is the complement of a pair's number, and any other is a diagram.
    const [reach, lows, highs, results] = [[0], [0], [0], [0]];
    const branchTo = (a: number, b: number, chance: number): number => {
      if (a <= TRUE || b <= TRUE || (a ^ b) <= 1) return store.and(a, b);
      const pair = pairs.node(0, Math.min(a, b), Math.max(a, b)) >> 1;
      if (pair === reach.length) {
        store.spend(STEPS_PER_PAIR);
        for (const list of [reach, lows, highs, results]) list.push(0);
        const level = Math.min(store.levelOf(a), store.levelOf(b));
        waiting[level] ??= [];
        waiting[level].push(pair);
      }
      reach[pair] += chance;
      return ~pair;
    };
    const side = (pair: number, which: number): number => pairs.nodes[placeOf(2 * pair) + which];
    const lossAt = (pair: number): number => {
      const [a, b] = [this.chanceOf(side(pair, LOW)), this.chanceOf(side(pair, HIGH))];
      return reach[pair] * (isUpper ? Math.min(a, b, 1 - a, 1 - b) : Math.min(a, b));
    };
    const root = branchTo(one, other, 1);
    for (let level = 0; level < guide.length; level++) {
      const here = waiting[level] ?? [];
      if (here.length > this.width) {
        const losses = new Map(here.map((pair) => [pair, lossAt(pair)]));
        here.sort((a, b) => (losses.get(b) ?? 0) - (losses.get(a) ?? 0));
      }
      for (const pair of here.splice(this.width)) {
        const [a, b] = [side(pair, LOW), side(pair, HIGH)];
        if (isUpper) results[pair] = this.chanceOf(a) < this.chanceOf(b) ? a : b;
      }
      for (const pair of here) {
        const [a, b, fails] = [side(pair, LOW), side(pair, HIGH), guide[level]];
        lows[pair] = branchTo(store.branch(a, level, LOW), store.branch(b, level, LOW), reach[pair] * (1 - fails));
        highs[pair] = branchTo(store.branch(a, level, HIGH), store.branch(b, level, HIGH), reach[pair] * fails);
      }
    }
    const resultOf = (branch: number): number => (branch < 0 ? results[~branch] : branch);
    for (let level = guide.length - 1; level >= 0; level--) {
      for (const pair of waiting[level] ?? [])
        results[pair] = store.decision(level, resultOf(lows[pair]), resultOf(highs[pair]));
    }
    return resultOf(root);
  }
}
