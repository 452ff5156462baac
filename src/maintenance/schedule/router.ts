import { deadlineOf, type Item, type Problem, ROUNDING, type Route, UNDONE_DELAY } from './problem.ts';

const NONE = -1;

/**
 * The cheapest route of one item when a job at slot s is charged `tolls[s]`, by dynamic programming from the last
 * service back: V(s) = toll(s) + min over the next slot n of (due − t(n) + V(n)), with due = t(s) + life.
 * The minimum slides along with s, so one item takes time in proportion to the number of services.
 */
export class Router {
  /** Set by the caller before each `find`. Infinity closes a slot. */
  readonly tolls: Float64Array;
  /** Of the route last found, tolls included. Infinity when there is none. */
  cost = 0;
  private readonly problem: Problem;
  /** By renewal, then by slot: V, and the next slot on the way that achieves it. */
  private readonly values: Float64Array[] = [];
  private readonly nexts: Int32Array[] = [];
  /** By slot: the best slot from there on for a job that is already late, and its cost counted from slot 0. */
  private readonly lateSlots: Int32Array;
  private readonly lateCosts: Float64Array;
  private readonly queue: Int32Array;

  constructor(problem: Problem) {
    const slots = problem.times.length;
    this.problem = problem;
    this.tolls = new Float64Array(slots);
    this.lateSlots = new Int32Array(slots + 1);
    this.lateCosts = new Float64Array(slots + 1);
    this.queue = new Int32Array(slots);
  }

  find(item: Item): Route {
    const last = item.lives.length - 1;
    for (let renewal = last; renewal >= 0; renewal--) {
      this.values[renewal] ??= new Float64Array(this.tolls.length);
      this.nexts[renewal] ??= new Int32Array(this.tolls.length);
      this.fill(item, renewal, this.values[Math.min(renewal + 1, last)]);
    }
    const route: number[] = [];
    for (let slot = this.first(item); slot !== NONE; slot = this.nexts[Math.min(route.length - 1, last)][slot]) {
      route.push(slot);
    }
    return route;
  }

  private fill({ lives, delayCost }: Item, renewal: number, onward: Float64Array): void {
    const { times, horizon, yields } = this.problem;
    const { tolls, queue, lateCosts, lateSlots } = this;
    const [values, nexts, life] = [this.values[renewal], this.nexts[renewal], lives[renewal]];
    const final = times.length - 1;
    const slips = yields === 'dues';
    let [head, tail, deadline] = [0, 0, final];
    lateCosts[final + 1] = delayCost * (final + UNDONE_DELAY);
    lateSlots[final + 1] = NONE;
    values[final] = tolls[final];
    nexts[final] = NONE;
    for (let slot = final - 1; slot >= 0; slot--) {
      const after = slot + 1;
      const key = onward[after] - times[after];
      while (tail > head && onward[queue[tail - 1]] - times[queue[tail - 1]] > key) tail--;
      queue[tail++] = after;
      if (slips) {
        const here = delayCost * after + onward[after];
        lateSlots[after] = here <= lateCosts[after + 1] ? after : lateSlots[after + 1];
        lateCosts[after] = Math.min(here, lateCosts[after + 1]);
      }
      const due = times[slot] + life;
      let cost = 0;
      let next = NONE;
      if (due <= horizon + ROUNDING * horizon) {
        while (deadline > after && times[deadline] > due + ROUNDING * due) deadline--;
        while (queue[head] > deadline) head++;
        next = queue[head];
        cost = Math.max(0, due - times[next]) + onward[next];
        const late = slips ? Math.max(0, due - times[deadline]) + lateCosts[deadline + 1] - delayCost * deadline : cost;
        if (late < cost) {
          cost = late;
          next = lateSlots[deadline + 1];
        }
      }
      values[slot] = tolls[slot] + cost;
      nexts[slot] = next;
    }
  }

  private first({ due, delayCost }: Item): number {
    const { times, yields } = this.problem;
    const deadline = deadlineOf(this.problem, due, -1);
    this.cost = 0;
    if (deadline < 0) return NONE;
    const slips = yields === 'dues';
    const undone = Math.max(0, due - times[deadline]) + delayCost * (times.length - 1 + UNDONE_DELAY - deadline);
    const values = this.values[0];
    let best = NONE;
    let least = slips ? undone : Infinity;
    for (let slot = slips ? times.length - 1 : deadline; slot >= 0; slot--) {
      const delay = slot > deadline ? delayCost * (slot - deadline) : 0;
      const cost = Math.max(0, due - times[Math.min(slot, deadline)]) + delay + values[slot];
      if (cost < least) {
        best = slot;
        least = cost;
      }
    }
    this.cost = least;
    return best;
  }
}
