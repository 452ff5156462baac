import { sum } from '../../base/sum.ts';
import {
  exceeds,
  loadsOf,
  overtimeOf,
  overtimePrice,
  type Plan,
  type Problem,
  type Route,
  routeLosses,
} from './problem.ts';
import { Router } from './router.ts';

/** A plan being changed one item at a time, with its loads and its cost kept up to date. */
export class WorkingSchedule {
  readonly problem: Problem;
  readonly plan: Route[];
  readonly loads: Float64Array;
  readonly router: Router;
  readonly overtimePrice: number;
  private readonly costs: Float64Array;

  constructor(problem: Problem, plan: Plan) {
    this.problem = problem;
    this.plan = [...plan];
    this.loads = loadsOf(problem, plan);
    this.router = new Router(problem);
    this.overtimePrice = overtimePrice(problem);
    this.costs = Float64Array.from(plan, (route, index) => this.routeCost(index, route));
  }

  /** As `costOf` gives it. */
  cost(): number {
    const overtime = sum(overtimeOf(this.problem, this.loads));
    return sum(this.costs) + (overtime > 0 ? overtime * this.overtimePrice : 0);
  }

  /**
   * Takes an item off the schedule, has `setTolls` price a job of its size at each service, and puts it back by its
   * cheapest route. Says whether it moved.
   */
  reroute(index: number, setTolls: (tolls: Float64Array, labour: number) => void): boolean {
    const { loads, router } = this;
    const item = this.problem.items[index];
    const old = this.plan[index];
    for (const slot of old) loads[slot] -= item.labour;
    setTolls(router.tolls, item.labour);
    const route = router.find(item);
    let present = this.costs[index];
    for (const slot of old) present += router.tolls[slot];
    const moves = router.cost < present * (1 - 1e-12) - 1e-12 * this.problem.horizon;
    if (moves) {
      this.plan[index] = route;
      this.costs[index] = this.routeCost(index, route);
    }
    for (const slot of this.plan[index]) loads[slot] += item.labour;
    return moves;
  }

  /** Moves each item in turn to its best route in the room that the others leave. Says how many moved. */
  settle(order: Iterable<number>): number {
    const { capacity } = this.problem;
    const trueTolls = (tolls: Float64Array, labour: number): void => {
      for (let slot = 0; slot < tolls.length; slot++) {
        const load = this.loads[slot] + labour;
        const over = labour > 0 && exceeds(load, capacity[slot]);
        tolls[slot] = over ? Math.min(labour, load - capacity[slot]) * this.overtimePrice : 0;
      }
    };
    let moved = 0;
    for (const index of order) if (this.reroute(index, trueTolls)) moved++;
    return moved;
  }

  private routeCost(index: number, route: Route): number {
    const item = this.problem.items[index];
    const { life, delay } = routeLosses(this.problem, item, route);
    return delay > 0 && this.problem.yields !== 'dues' ? Infinity : life + delay * item.delayCost;
  }
}
