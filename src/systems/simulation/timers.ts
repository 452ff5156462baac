/** A fixed number of timers as a tournament tree: the earliest is known at once, and setting one takes log n steps. */
export class Timers {
  private readonly size: number;
  private readonly times: Float64Array;
  private readonly winners: Int32Array;

  constructor(count: number) {
    this.size = 2 ** Math.ceil(Math.log2(Math.max(2, count)));
    this.times = new Float64Array(this.size).fill(Infinity);
    this.winners = new Int32Array(2 * this.size);
    for (let node = 2 * this.size - 1; node > 0; node--)
      this.winners[node] = node >= this.size ? node - this.size : this.winners[2 * node];
  }

  get first(): number {
    return this.winners[1];
  }

  get firstTime(): number {
    return this.times[this.winners[1]];
  }

  /** Infinity switches a timer off. */
  set(timer: number, time: number): void {
    const { times, winners } = this;
    times[timer] = time;
    for (let node = (this.size + timer) >> 1; node > 0; node >>= 1) {
      const left = winners[2 * node];
      const right = winners[2 * node + 1];
      const winner = times[right] < times[left] ? right : left;
      if (winner === winners[node] && winner !== timer) return;
      winners[node] = winner;
    }
  }
}
