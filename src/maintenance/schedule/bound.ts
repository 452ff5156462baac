import { exceeds, type Problem } from './problem.ts';
import { Router } from './router.ts';

/**
 * A cost that no plan can beat, for any prices p ≥ 0 of an hour at each service: let every item take its cheapest
 * route while it pays for its hours, and subtract Σ p·capacity. A plan within capacity pays no more than that sum.
 */
export function boundAt(problem: Problem, prices: Float64Array): number {
  const { items, capacity, yields } = problem;
  const router = new Router(problem);
  let bound = 0;
  for (const item of items) {
    if (exceeds(item.due, problem.horizon)) continue;
    for (let slot = 0; slot < prices.length; slot++) {
      const closed = yields !== 'capacity' && exceeds(item.labour, capacity[slot]);
      router.tolls[slot] = closed ? Infinity : item.labour * prices[slot];
    }
    router.find(item);
    bound += router.cost;
  }
  return prices.reduce((rest, price, slot) => rest - price * capacity[slot], bound);
}
