/** A fixed number of timers as a tournament tree: the earliest is known at once, and setting one takes log n steps. */
export class Timers {
  private readonly size: number;
  private readonly times: Float64Array;
  private readonly winners: Int32Array;

  constructor(count: number) {
    this.size = 2 ** Math.ceil(Math.log2(Math.max(2, count)));
    this.times = new Float64Array(2 * this.size).fill(Infinity);
    this.winners = new Int32Array(2 * this.size);
  }

  get first(): number {
    return this.winners[1];
  }

  get firstTime(): number {
    return this.times[1];
  }

  /** Infinity switches a timer off. */
  set(timer: number, time: number): void {
    const { times, winners } = this;
    let earliest = time;
    let winner = timer;
    for (let node = this.size + timer; node > 0; node >>= 1) {
      if (times[node] === earliest && winners[node] === winner) return;
      times[node] = earliest;
      winners[node] = winner;
      // Chosen by arithmetic, since the processor cannot foresee which is earlier.
      const better = node ^ Number(times[node ^ 1] < earliest);
      earliest = times[better];
      winner = winners[better];
    }
  }
}
