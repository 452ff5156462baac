import { sum, tidy } from '../../base/sum.ts';

/** An asset as the search sees it. */
export interface Item {
  readonly due: number;
  /** The life after the first renewal, the second and so on; the last one repeats. Infinity: never due again. */
  readonly lives: readonly number[];
  readonly labour: number;
  /** The cost of doing one of its jobs one service late. */
  readonly delayCost: number;
}

export interface Problem {
  /** The times of the services, rising. A service's index is its slot. */
  readonly times: Float64Array;
  readonly capacity: Float64Array;
  readonly horizon: number;
  readonly items: readonly Item[];
  /** What gives way when the work does not fit: nothing, the due times, or the capacity. */
  readonly yields: 'nothing' | 'dues' | 'capacity';
}

/** The slots at which one item is renewed, rising. */
export type Route = readonly number[];

/** A route for each item. */
export type Plan = readonly Route[];

/** Sums such as 0.1 + 0.2 miss their mark by less than this share. */
export const ROUNDING = 1e-10;

export function exceeds(value: number, limit: number): boolean {
  return value > limit + ROUNDING * Math.abs(limit);
}

export function lifeAfter({ lives }: Pick<Item, 'lives'>, renewal: number): number {
  return lives[Math.min(renewal, lives.length - 1)];
}

/**
 * The last slot that can take a job: the last one no later than `due`, but never sooner than the one after
 * `previous`, since no plan can do better than that. -1 when no job is needed, or no service is left.
 */
export function deadlineOf(
  { times, horizon }: Pick<Problem, 'times' | 'horizon'>,
  due: number,
  previous: number,
): number {
  if (exceeds(due, horizon) || previous === times.length - 1) return -1;
  let [low, high] = [previous + 1, times.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (exceeds(times[middle], due)) high = middle - 1;
    else low = middle;
  }
  return low;
}

/** Every job at its deadline. It leaves the least unused life, and no plan has done fewer jobs by any service. */
export function latestRoute(problem: Problem, item: Item): Route {
  const route: number[] = [];
  for (let slot = deadlineOf(problem, item.due, -1); slot >= 0; ) {
    const due = problem.times[slot] + lifeAfter(item, route.length);
    route.push(slot);
    slot = deadlineOf(problem, due, slot);
  }
  return route;
}

export function loadsOf({ times, items }: Problem, plan: Plan): Float64Array {
  const loads = new Float64Array(times.length);
  plan.forEach((route, index) => {
    for (const slot of route) loads[slot] += items[index].labour;
  });
  return loads;
}

/** The labour by which each service is over its capacity. */
export function overtimeOf({ capacity }: Problem, loads: Float64Array): Float64Array {
  return loads.map((load, slot) => (exceeds(load, capacity[slot]) ? load - capacity[slot] : 0));
}

/** Leaving a job undone counts as doing it this many services after the last. */
export const UNDONE_DELAY = 2;

/** The life that a route gives away, and by how many services in all its jobs miss their deadlines. */
export function routeLosses(problem: Problem, item: Item, route: Route): { life: number; delay: number } {
  const { times } = problem;
  let [due, life, delay] = [item.due, 0, 0];
  for (let renewal = 0; renewal <= route.length; renewal++) {
    const deadline = deadlineOf(problem, due, renewal > 0 ? route[renewal - 1] : -1);
    if (deadline < 0) break;
    const slot = renewal < route.length ? route[renewal] : times.length - 1 + UNDONE_DELAY;
    life += Math.max(0, due - times[Math.min(slot, deadline)]);
    delay += Math.max(0, slot - deadline);
    if (renewal < route.length) due = times[slot] + lifeAfter(item, renewal);
  }
  return { life, delay };
}

/** The mean labour of the items that take any. */
export function typicalLabour({ items }: Problem): number {
  const labours = items.map((item) => item.labour).filter((labour) => labour > 0);
  return labours.length > 0 ? sum(labours) / labours.length : 1;
}

/** Far more than an hour can save in life, so that overtime comes last. */
export function overtimePrice(problem: Problem): number {
  return problem.yields === 'capacity' ? (1000 * problem.horizon) / typicalLabour(problem) : Infinity;
}

/** What the search minimises. Infinity for a plan that breaks a limit which may not give way. */
export function costOf(problem: Problem, plan: Plan): number {
  const overtime = sum(overtimeOf(problem, loadsOf(problem, plan)));
  let cost = overtime > 0 ? overtime * overtimePrice(problem) : 0;
  for (let index = 0; index < plan.length && cost < Infinity; index++) {
    const item = problem.items[index];
    const { life, delay } = routeLosses(problem, item, plan[index]);
    cost += delay > 0 && problem.yields !== 'dues' ? Infinity : life + delay * item.delayCost;
  }
  return cost;
}

const THOUSANDTHS = 1000;

function commonDivisor(left: number, right: number): number {
  return right === 0 ? left : commonDivisor(right, left % right);
}

/** The largest amount of which every job's labour is a multiple, or 0 when they have more than three decimals. */
export function labourGrain(items: readonly Item[]): number {
  let grain = 0;
  for (const { labour } of items) {
    const whole = Math.round(labour * THOUSANDTHS);
    if (Math.abs(whole - labour * THOUSANDTHS) > 1e-9) return 0;
    grain = commonDivisor(whole, grain);
  }
  return grain / THOUSANDTHS;
}

/** The hours that jobs can fill: of 41 hours, jobs of even length can use 40. It makes the bounds sharper. */
export function usableHours(hours: number, grain: number): number {
  return grain > 0 ? tidy(Math.floor(hours / grain + 1e-9) * grain) : hours;
}
