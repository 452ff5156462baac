import { tidy } from '../../base/sum.ts';
import type { Budget } from './budget.ts';
import { flowModel } from './flow-model.ts';
import { poolsOf } from './pools.ts';
import { labourGrain, latestRoute, loadsOf, type Plan, type Problem, usableHours } from './problem.ts';
import { flowSize, LARGEST_FLOW, Search } from './search.ts';

/** The search for the least capacity ends within this share of it. */
const PRECISION = 0.01;

const peakOf = (problem: Problem, plan: Plan): number =>
  loadsOf(problem, plan).reduce((peak, load) => Math.max(peak, load), 0);

/** The same hours at every service, below which no plan exists even if jobs could be split between services. */
async function capacityFloor(problem: Problem, latest: Plan, budget: Budget): Promise<number> {
  let [floor, work] = [0, 0];
  for (const [slot, load] of loadsOf(problem, latest).entries()) {
    work += load;
    floor = Math.max(floor, work / (slot + 1));
  }
  for (const [index, route] of latest.entries()) {
    if (route.length > 0) floor = Math.max(floor, problem.items[index].labour);
  }
  const pools = poolsOf(problem);
  if (flowSize(problem, pools) > LARGEST_FLOW) return floor;
  const empty: Problem = { ...problem, capacity: problem.capacity.map(() => 0), yields: 'capacity' };
  const { bound } = await budget.share(0.5).solve(flowModel(empty, pools, 'peak').program, { relax: true });
  return Math.max(floor, bound ?? 0);
}

/**
 * A capacity, the same at every service, at which a plan with no slipped job was found; and one below which none
 * exists. `known` is such a plan at some capacity, which serves when the time runs out.
 */
export async function enoughCapacity(
  problem: Problem,
  known: Plan,
  budget: Budget,
): Promise<{ enough: number; least: number }> {
  const latest = problem.items.map((item) => latestRoute(problem, item));
  const floor = await capacityFloor(problem, latest, budget);
  const grain = labourGrain(problem.items);
  const step = grain || 10 ** Math.floor(Math.log10(floor) - 2);
  const stepsFor = (hours: number): number => Math.ceil((hours / step) * (1 - 1e-9));
  let least = grain ? stepsFor(floor) : floor / step;
  let [failed, enough] = [stepsFor(floor) - 1, stepsFor(Math.min(peakOf(problem, latest), peakOf(problem, known)))];
  let stride = Math.max(1, Math.floor(PRECISION * failed));
  while (enough - failed > Math.max(1, PRECISION * enough) && budget.hasTime()) {
    const trial = Math.min(failed + stride, Math.floor((failed + enough) / 2));
    const capacity = problem.capacity.map(() => usableHours(tidy(trial * step), grain));
    const { plan, bound } = await new Search({ ...problem, capacity, yields: 'nothing' }, budget, 'any').run();
    if (plan) enough = trial;
    else [failed, stride] = [trial, 2 * stride];
    if (bound === Infinity) least = grain ? trial + 1 : trial;
  }
  return { enough: tidy(enough * step), least: tidy(least * step) };
}
