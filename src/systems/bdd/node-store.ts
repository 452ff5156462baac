/** An edge is twice a node's number, plus one where it negates the node. Node 0 is the constant FALSE. */
export const FALSE = 0;
export const TRUE = 1;

export const not = (edge: number): number => edge ^ 1;

/** The level of the constants: below every variable. */
export const BOTTOM = 0x3fffffff;

/** Thrown when a diagram outgrows its nodes or its steps. It never leaves `systems/`. */
export class OverBudget extends Error {
  constructor(readonly of: 'nodes' | 'steps') {
    super();
  }
}

/** Recursion is as deep as a diagram has levels, so a full stack is one more way to be too large. */
export const isTooLarge = (error: unknown): boolean => error instanceof OverBudget || error instanceof RangeError;

function hash(a: number, b: number, c: number): number {
  const mixed = (Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35)) | 0;
  return mixed ^ (mixed >>> 15);
}

/** Near the number of the younger child, which was often made just now: that part of the table is still at hand. */
function bucketOf(level: number, low: number, high: number): number {
  return (Math.max(low, high) >> 1) + (hash(level, low, high) & 0xfff);
}

/** Where the node of an edge lies in `NodeStore.nodes`. Its level is there, followed by `LOW` and `HIGH`. */
export const placeOf = (edge: number): number => (edge >> 1) << 2;
export const LOW = 1;
export const HIGH = 2;
const NEXT = 3;

/** Nodes `(level, low, high)`, each stored once, children before parents; and a cache of operations on them. */
export class NodeStore {
  /** Replaced as the store grows. */
  nodes = Int32Array.of(BOTTOM, 0, 0, 0);
  size = 1;
  stepsLeft = 0;
  private buckets = new Int32Array(0);
  private cache = new Int32Array(0);
  private cacheMask = 0;

  constructor(
    private readonly mostNodes: number,
    expected = 64,
  ) {
    this.grow(2 ** Math.ceil(Math.log2(expected)));
  }

  /** The edge to this node, whatever its children. */
  node(level: number, low: number, high: number): number {
    const { nodes, buckets } = this;
    const bucket = bucketOf(level, low, high) & (buckets.length - 1);
    for (let at = buckets[bucket]; at !== 0; at = nodes[at + NEXT]) {
      if (nodes[at + LOW] === low && nodes[at + HIGH] === high && nodes[at] === level) return at >> 1;
    }
    if (this.size >= this.mostNodes) throw new OverBudget('nodes');
    if (this.size === buckets.length) {
      this.grow(this.size * (4 * this.size <= this.mostNodes ? 4 : 2));
      return this.node(level, low, high);
    }
    const at = this.size++ << 2;
    nodes[at] = level;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    nodes[at + NEXT] = buckets[bucket];
    buckets[bucket] = at;
    return at >> 1;
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new OverBudget('steps');
  }

  /** The remembered result for these arguments, of which the first is never 0; or −1. */
  recall(a: number, b: number, c: number): number {
    const { cache } = this;
    const at = (hash(a, b, c) & this.cacheMask) << 2;
    return cache[at] === a && cache[at + 1] === b && cache[at + 2] === c ? cache[at + 3] : -1;
  }

  remember(a: number, b: number, c: number, result: number): number {
    const { cache } = this;
    const at = (hash(a, b, c) & this.cacheMask) << 2;
    cache[at] = a;
    cache[at + 1] = b;
    cache[at + 2] = c;
    cache[at + 3] = result;
    this.spend(1);
    return result;
  }

  /** Drops the nodes that none of the `roots` reaches, and renumbers these in place. A negative root is none. */
  keepOnly(roots: Int32Array): boolean {
    const { nodes, size } = this;
    const kept = this.buckets.fill(0);
    for (const root of roots) if (root >= 0) kept[root >> 1] = 1;
    for (let node = size - 1; node > 0; node--) {
      if (kept[node]) kept[nodes[4 * node + LOW] >> 1] = kept[nodes[4 * node + HIGH] >> 1] = 1;
    }
    kept[0] = 0;
    const moved = (edge: number): number => (kept[edge >> 1] << 1) | (edge & 1);
    this.size = 1;
    for (let node = 1; node < size; node++) {
      if (!kept[node]) continue;
      kept[node] = this.size++;
      const at = 4 * kept[node];
      nodes[at] = nodes[4 * node];
      nodes[at + LOW] = moved(nodes[4 * node + LOW]);
      nodes[at + HIGH] = moved(nodes[4 * node + HIGH]);
    }
    roots.set(roots.map((root) => (root < 0 ? root : moved(root))));
    this.buckets.fill(0);
    this.cache.fill(0);
    this.link();
    return this.size < 0.7 * size;
  }

  private grow(capacity: number): void {
    const nodes = new Int32Array(4 * capacity);
    nodes.set(this.nodes);
    this.nodes = nodes;
    this.buckets = new Int32Array(capacity);
    this.link();
    const entries = Math.max(Math.min(capacity, 2 ** 18), capacity / 8);
    if (entries > this.cacheMask + 1) this.cache = new Int32Array(4 * entries);
    this.cacheMask = entries - 1;
  }

  private link(): void {
    const { nodes, buckets } = this;
    for (let at = 4; at < 4 * this.size; at += 4) {
      const bucket = bucketOf(nodes[at], nodes[at + LOW], nodes[at + HIGH]) & (buckets.length - 1);
      nodes[at + NEXT] = buckets[bucket];
      buckets[bucket] = at;
    }
  }
}
