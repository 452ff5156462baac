import { type Placement, reachOf } from '../placement.ts';
import type { Step } from './chains.ts';
import type { Router } from './router.ts';
import type { Chain, Machine, WorkingPlan } from './working-plan.ts';

/** Steps that sharing out the cost of the stops may look at, and the tries for one machine. */
const WORK = 1e7;
const MOST_TRIES = 40;

/** The least that the step's hours can cost. A long job could put them all on the cheapest day within its reach. */
function hoursCost(working: WorkingPlan, prices: Float64Array, { job, placement, trade, long }: Step): number {
  if (!placement || job.pinned) return 0;
  const priceOn = (day: number): number => prices[day] + (trade < 0 ? 0 : prices[working.rowOf(trade, day)]);
  return (
    job.labour * (long ? Math.min(...reachOf(job, placement.last, job.calendar).map(priceOn)) : priceOn(placement.last))
  );
}

const NO_LOADS: Placement['loads'] = [];
/** A listed step has the whole crew, so however its job is spread, the machine stands on these days at least. */
const loadsOf = ({ job, placement }: Step): Placement['loads'] =>
  job.pinned || !placement ? NO_LOADS : placement.loads;

/**
 * The least that a machine can pay. Each day's cost of standing is shared out among its assets, and each takes its
 * cheapest route alone; shares then move to the assets that use a day from those that do not. `stop` gives that cost.
 */
function machineBound(
  { working, router }: Pricing,
  machine: Machine,
  stop: (day: number) => number,
  toll: (chain: Chain, step: Step) => number,
  tries: number,
  costs: boolean,
): number {
  const { chains } = machine;
  const { days } = working;
  const shares = new Float64Array(chains.length * days);
  const [users, used] = [new Uint16Array(days), new Uint8Array(shares.length)];
  const mark = (index: number, route: readonly Step[]): number => {
    for (const [day] of route.flatMap(loadsOf)) {
      users[day] += 1;
      used[index * days + day] = 1;
    }
    return route.reduce((sum, step) => sum + step.cost + toll(chains[index], step), 0);
  };
  let aim = chains.reduce((sum, { route }, index) => sum + mark(index, route), 0);
  for (let day = 0; day < days; day++) {
    const cost = machine.pinned[day] ? 0 : stop(day);
    if (users[day] > 0) aim += cost;
    for (let at = day; at < shares.length; at += days) shares[at] = cost / chains.length;
  }
  let [best, pace, offset] = [0, 1.5, 0];
  const shared = (chain: Chain, step: Step): number => {
    let sum = toll(chain, step);
    for (const load of loadsOf(step)) sum += shares[offset + load[0]];
    return sum;
  };
  for (let left = chains.length > 1 ? tries : 1; left > 0; left--) {
    users.fill(0);
    used.fill(0);
    let bound = 0;
    for (const [index, chain] of chains.entries()) {
      offset = index * days;
      mark(index, router.find(chain, shared, costs));
      bound += router.cost;
    }
    if (bound <= best) pace *= 0.75;
    best = Math.max(best, bound);
    const gives = (at: number): boolean => !used[at] && shares[at] > 0 && users[at % days] > 0;
    const givers = shares.reduce((count, _, at) => count + Number(gives(at)), 0);
    if (givers === 0 || best > aim - 0.01) break;
    const step = (pace * (aim - bound)) / givers;
    for (let day = 0; day < days; day++) {
      if (users[day] === 0) continue;
      let moved = 0;
      for (let at = day; at < shares.length; at += days) {
        const part = gives(at) ? Math.min(shares[at], step) : 0;
        shares[at] -= part;
        moved += part;
      }
      for (let at = day; at < shares.length; at += days) if (used[at]) shares[at] += moved / users[day];
    }
  }
  return best;
}

/** The plan in hand, and a price for each row of its working plan. */
export interface Pricing {
  readonly working: WorkingPlan;
  readonly router: Router;
  readonly machines: readonly Machine[];
  readonly prices: Float64Array;
}

function worthOfLimits({ working, prices }: Pricing): number {
  return prices.reduce((sum, price, row) => (price > 0 ? sum + price * working.capacity[row] : sum), 0);
}

/**
 * A cost that no plan can beat, for any prices p ≥ 0: the least that each machine can pay for its steps, stops, hours
 * and bays, less Σ p·capacity. A plan within the limits pays no more than that sum for hours and bays.
 */
export function lowerBound(pricing: Pricing, stepsPerRound: number): number {
  const { working, machines, prices } = pricing;
  const tries = Math.max(6, Math.min(MOST_TRIES, Math.floor(WORK / stepsPerRound)));
  const toll = (chain: Chain, step: Step): number =>
    hoursCost(working, prices, step) + working.leastMoveCost(chain, step);
  return machines.reduce((sum, machine) => {
    const stop = (day: number): number => working.stopCost(machine, day) + prices[working.firstBay + day];
    return sum + machineBound(pricing, machine, stop, toll, tries, true);
  }, -worthOfLimits(pricing));
}

/** Proves that some job must slip: at these prices, routes on which none does cost more than all hours and bays are worth. */
export function provesOverload(pricing: Pricing): boolean {
  const { working, machines, prices } = pricing;
  const toll = (_: Chain, step: Step): number => (step.slips ? Infinity : hoursCost(working, prices, step));
  const stop = (day: number): number => prices[working.firstBay + day];
  const least = machines.reduce((sum, machine) => sum + machineBound(pricing, machine, stop, toll, 1, false), 0);
  return least > worthOfLimits(pricing) * (1 + 1e-9) + 1e-9;
}
