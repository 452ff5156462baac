export const FALSE = 0;
export const TRUE = 1;

/** The level of the two terminals: below every variable. */
const BOTTOM = 0x7fffffff;

/** Cached results are evicted, so work can outgrow the nodes made; it is capped as a multiple of their budget. */
const STEPS_PER_NODE = 12;

/** Thrown when a diagram outgrows its budget. It never leaves `systems/`. */
export class OverBudget extends Error {}

function hash(a: number, b: number, c: number): number {
  const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}

/** Nodes `(level, low, high)`, each stored once, children before parents; and a cache for one operation on them. */
export class NodeStore {
  readonly level: Int32Array;
  readonly low: Int32Array;
  readonly high: Int32Array;
  size = 2;
  private readonly slots: Int32Array;
  private readonly cache: Int32Array;
  private readonly mask: number;
  private stepsLeft: number;

  constructor(private readonly budget: number) {
    this.level = new Int32Array(budget).fill(BOTTOM, 0, 2);
    this.low = new Int32Array(budget);
    this.high = new Int32Array(budget);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * budget)));
    this.cache = new Int32Array(2 * this.slots.length);
    this.mask = this.slots.length - 1;
    this.stepsLeft = STEPS_PER_NODE * budget;
  }

  node(level: number, low: number, high: number): number {
    let slot = hash(level, low, high) & this.mask;
    for (let found = this.slots[slot]; found !== 0; found = this.slots[slot]) {
      if (this.level[found] === level && this.low[found] === low && this.high[found] === high) return found;
      slot = (slot + 1) & this.mask;
    }
    if (this.size === this.budget) throw new OverBudget();
    this.level[this.size] = level;
    this.low[this.size] = low;
    this.high[this.size] = high;
    this.slots[slot] = this.size;
    return this.size++;
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new OverBudget();
  }

  /** The remembered result for these arguments, of which the first is never 0; or −1. */
  recall(a: number, b: number, c: number): number {
    const { cache } = this;
    const at = 4 * (hash(a, b, c) & (this.mask >> 1));
    return cache[at] === a && cache[at + 1] === b && cache[at + 2] === c ? cache[at + 3] : -1;
  }

  remember(a: number, b: number, c: number, result: number): number {
    const at = 4 * (hash(a, b, c) & (this.mask >> 1));
    this.cache[at] = a;
    this.cache[at + 1] = b;
    this.cache[at + 2] = c;
    this.cache[at + 3] = result;
    this.spend(1);
    return result;
  }
}
