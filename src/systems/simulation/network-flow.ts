import type { Network } from '../model/diagram.ts';

/** The greatest flow from entry to exit over links that work both ways, by shortest augmenting paths. */
export class NetworkFlow {
  /** Link i runs one way as arc 2i, and back as arc 2i + 1. */
  private readonly room: Float64Array;
  private readonly heads: readonly number[];
  private readonly arcsFrom: readonly number[][];
  private readonly reachedBy: Int32Array;
  private readonly exit: number;

  constructor({ junctions, ends, exit }: Network) {
    this.exit = exit;
    this.room = new Float64Array(2 * ends.length);
    this.heads = ends.flatMap(([from, to]) => [to, from]);
    this.arcsFrom = junctions.map(() => []);
    for (const [arc, tail] of ends.flat().entries()) this.arcsFrom[tail].push(arc);
    this.reachedBy = new Int32Array(junctions.length);
  }

  setLink(link: number, capacity: number): void {
    this.room[2 * link] = capacity;
    this.room[2 * link + 1] = capacity;
  }

  hasPath(): boolean {
    const { reachedBy, heads, room, exit } = this;
    reachedBy.fill(-1);
    const queue = [0];
    for (const junction of queue) {
      for (const arc of this.arcsFrom[junction]) {
        const head = heads[arc];
        if (!(room[arc] > 0) || head === 0 || reachedBy[head] >= 0) continue;
        reachedBy[head] = arc;
        if (head === exit) return true;
        queue.push(head);
      }
    }
    return false;
  }

  /** Uses up the links, which must be set again before the next question. */
  greatest(): number {
    const { reachedBy, heads, room, exit } = this;
    let total = 0;
    while (total < Infinity && this.hasPath()) {
      let least = Infinity;
      for (let at = exit; at !== 0; at = heads[reachedBy[at] ^ 1]) least = Math.min(least, room[reachedBy[at]]);
      for (let at = exit; at !== 0; at = heads[reachedBy[at] ^ 1]) {
        room[reachedBy[at]] -= least;
        room[reachedBy[at] ^ 1] += least;
      }
      total += least;
    }
    return total;
  }
}
