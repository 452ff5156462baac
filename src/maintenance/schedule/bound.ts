import { exceeds, overtimePrice, type Problem, typicalLabour } from './problem.ts';
import { Router } from './router.ts';

/** Items × services × steps that sharpening the prices may take. */
const WORK = 2e7;
const MOST_STEPS = 600;

/**
 * A cost that no plan can beat, for any prices p ≥ 0 of an hour at each service: let every item take its cheapest
 * route while it pays for its hours, and subtract Σ p·capacity. A plan within capacity pays no more than that sum.
 * `excess` is the load of those routes beyond each capacity.
 */
export function boundAt(problem: Problem, prices: Float64Array): { bound: number; excess: Float64Array } {
  const { items, capacity, yields } = problem;
  const router = new Router(problem);
  const excess = capacity.map((hours) => -hours);
  let bound = 0;
  for (const item of items) {
    if (exceeds(item.due, problem.horizon)) continue;
    for (let slot = 0; slot < prices.length; slot++) {
      const closed = yields !== 'capacity' && exceeds(item.labour, capacity[slot]);
      router.tolls[slot] = closed ? Infinity : item.labour * prices[slot];
    }
    for (const slot of router.find(item)) excess[slot] += item.labour;
    bound += router.cost;
  }
  return { bound: prices.reduce((rest, price, slot) => rest - price * capacity[slot], bound), excess };
}

/**
 * Prices with a higher bound. Each step leaves the best prices so far along a running mean of the excess loads, which
 * smooths the zigzag of the loads themselves (the volume algorithm).
 */
export function sharpenPrices(problem: Problem, start: Float64Array, hasTime: () => boolean): Float64Array {
  const { items, times, horizon } = problem;
  const steps = Math.min(MOST_STEPS, Math.floor(WORK / (items.length * times.length)));
  const most = overtimePrice(problem);
  let best = { prices: start, ...boundAt(problem, start) };
  let direction = best.excess;
  let reach = 0.1 * (horizon / times.length / typicalLabour(problem));
  for (let step = 0; step < steps && best.bound < Infinity && hasTime(); step++) {
    const free = direction.map((push, slot) => (push > 0 || best.prices[slot] > 0 ? push : 0));
    const length = Math.hypot(...free) || 1;
    const prices = best.prices.map((price, slot) => Math.min(most, Math.max(0, price + (reach * free[slot]) / length)));
    const trial = { prices, ...boundAt(problem, prices) };
    direction = direction.map((push, slot) => 0.9 * push + 0.1 * trial.excess[slot]);
    reach *= trial.bound > best.bound ? 1.2 : 0.97;
    if (trial.bound > best.bound) best = trial;
  }
  return best.prices;
}
