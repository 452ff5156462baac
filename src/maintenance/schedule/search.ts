import { sumOf } from '../../base/sum.ts';
import { boundAt, sharpenPrices } from './bound.ts';
import type { Budget } from './budget.ts';
import { type FlowModel, flowModel } from './flow-model.ts';
import { flowOfPlan, type Pool, planOfFlow, poolsOf } from './pools.ts';
import { PriceSearch } from './price-search.ts';
import { costOf, exceeds, latestRoute, loadsOf, type Plan, type Problem } from './problem.ts';
import { WorkingSchedule } from './working-schedule.ts';

/** Pools × lives × services up to which the linear program takes about a second. */
export const LARGEST_FLOW = 6000;
/** The same, up to which an integer program is quick enough for a side question. */
const SMALL_FLOW = 200;
/** Further tries could gain less than this share. */
const CLOSE_ENOUGH = 0.002;

export function flowSize(problem: Problem, pools: readonly Pool[]): number {
  return problem.times.length * sumOf(pools, (pool) => pool.lives.length);
}

/** `best` seeks the least cost and its proof; `good` spends less on both; `any` stops at the first plan that fits. */
export type Aim = 'best' | 'good' | 'any';

/** One search for a plan, which always holds the best found so far. */
export class Search {
  plan: Plan | null = null;
  cost = Infinity;
  /** No plan costs less. Infinity proves that there is none. */
  bound = 0;
  private readonly problem: Problem;
  private readonly whole: Budget;
  private readonly untilFound: Budget;
  private readonly aim: Aim;

  constructor(problem: Problem, budget: Budget, aim: Aim) {
    this.problem = problem;
    this.whole = budget;
    this.untilFound = aim === 'best' ? budget.share(0.75) : budget;
    this.aim = aim;
  }

  get proved(): boolean {
    return this.bound >= this.cost * (1 - 1e-9);
  }

  /** Until a plan is found, some time is kept back for working out an overloaded one. */
  private get budget(): Budget {
    return this.plan ? this.whole : this.untilFound;
  }

  private get done(): boolean {
    return this.proved || (this.aim === 'any' && this.plan !== null);
  }

  async run(): Promise<this> {
    const { problem } = this;
    const latest = problem.items.map((item) => latestRoute(problem, item));
    this.bound = costOf({ ...problem, capacity: problem.capacity.map(() => Infinity) }, latest);
    this.offer(latest);
    if (problem.yields === 'nothing' && fallsBehind(problem, latest)) this.bound = Infinity;
    if (this.done) return this;
    const pools = poolsOf(problem);
    const size = flowSize(problem, pools);
    const model = size <= LARGEST_FLOW ? flowModel(problem, pools) : null;
    const relaxed = model && (await this.relax(model, pools));
    if (!this.done) this.negotiate(relaxed?.plan ?? latest, relaxed?.prices);
    const nodeLimit = Math.min(1e9, Math.floor((this.budget.timeLimit * 1e6) / size ** 2));
    if (model && !this.done && nodeLimit >= 30 && (this.aim === 'best' || size <= SMALL_FLOW)) {
      await this.branch(model, pools, this.aim === 'best' ? nodeLimit : Math.ceil(nodeLimit / 10));
    }
    return this;
  }

  private offer(plan: Plan, cost = costOf(this.problem, plan)): void {
    if (cost < this.cost) [this.plan, this.cost] = [plan, cost];
  }

  private async relax(model: FlowModel, pools: readonly Pool[]): Promise<{ plan: Plan; prices: Float64Array } | null> {
    const { status, values, duals } = await this.budget.share(0.6).solve(model.program, { relax: true });
    if (status === 'infeasible' && this.problem.yields === 'nothing') this.bound = Infinity;
    if (!values || !duals) return null;
    const prices = this.problem.capacity.map((_, slot) => Math.max(0, -duals[slot]));
    return { plan: planOfFlow(this.problem, pools, model.flowOf(values)), prices };
  }

  private negotiate(start: Plan, known: Float64Array | undefined): void {
    const { problem, budget } = this;
    const { items } = problem;
    const priceSearch = new PriceSearch(problem, start, known ?? problem.capacity.map(() => 0));
    const { hasTime } = budget.share(0.7);
    const prices = known ?? sharpenPrices(problem, priceSearch.findPrices(hasTime), hasTime);
    this.bound = Math.max(this.bound, boundAt(problem, prices).bound);
    if (problem.yields === 'nothing' && exceeds(this.bound, greatestCost(problem))) this.bound = Infinity;
    const work = Math.min(items.length, 1500) * problem.times.length;
    const tries = Math.min(24, Math.ceil((budget.timeLimit * (this.aim === 'best' ? 15_000 : 3500)) / work));
    const leastCriticalFirst = [...items.keys()].sort((left, right) => items[left].delayCost - items[right].delayCost);
    for (let attempt = 0; attempt < tries && !this.done; attempt++) {
      priceSearch.fit(prices, budget.hasTime);
      const working = new WorkingSchedule(problem, priceSearch.working.plan);
      // The first pass also clears any service that is still over capacity, so it runs whatever the time.
      for (let pass = 0; working.settle(leastCriticalFirst) > 0 && pass < 3 && budget.hasTime(); pass++);
      this.offer(working.plan);
      const hopeless = this.plan === null && attempt + 1 >= tries / 2;
      if (hopeless || this.bound >= this.cost * (1 - CLOSE_ENOUGH) || !budget.hasTime()) break;
    }
  }

  private async branch(model: FlowModel, pools: readonly Pool[], nodeLimit: number): Promise<void> {
    const start = this.plan ? model.valuesOf(flowOfPlan(this.problem, pools, this.plan)) : undefined;
    const gap = this.aim === 'any' ? 1 : 0;
    const { status, values, objective, bound } = await this.budget.solve(model.program, { start, nodeLimit, gap });
    if (values) this.offer(planOfFlow(this.problem, pools, model.flowOf(values)));
    if (status === 'infeasible' && this.plan === null) this.bound = Infinity;
    const least = status === 'optimal' && gap === 0 ? objective : bound;
    if (least !== null) this.bound = Math.max(this.bound, least + model.offset);
  }
}

/** No plan does less work by any service than the latest one, so if that outruns the hours so far, all do. */
function fallsBehind(problem: Problem, latest: Plan): boolean {
  const loads = loadsOf(problem, latest);
  let [work, hours] = [0, 0];
  return loads.some((load, slot) => {
    work += load;
    hours += problem.capacity[slot];
    return exceeds(work, hours);
  });
}

/** More than any plan can give away: a whole horizon at every service. */
function greatestCost({ items, times, horizon }: Problem): number {
  return items.length * times.length * horizon;
}
