import type { Budget } from '../../schedule/budget.ts';
import { lowerBound, provesOverload } from './bound.ts';
import type { Step } from './chains.ts';
import { leastFirstLateness, type Model, type Solved, solveExactly } from './exact.ts';
import { PriceSearch } from './price-search.ts';
import { Router } from './router.ts';
import { TIE } from './working-plan.ts';

/** When the solver cannot take every step, it is offered those within so many days of their due day. */
const REACHES = [8, 4, 2];
/** The most assets whose first jobs get a bound of their own, and the gap that is worth it. */
const [MOST_RIVALS, WIDE_GAP] = [80, 0.05];

/** What is known of the best plan. Costs leave out the lateness that no plan can avoid. */
export interface Proof {
  readonly cost: number;
  readonly bound: number;
  /** In every plan some job slips. */
  readonly overloaded: boolean;
}

/** Puts the solver's plan on the working plan if it fits and is no dearer, or `always` if it fits. */
function adopt({ working }: Model, prices: PriceSearch, solved: Solved | null, always: boolean): boolean {
  if (!solved?.routes) return false;
  const [old, cost] = [prices.routes(), prices.cost()];
  prices.restore(solved.routes);
  const isTaken = !working.load.some((_, row) => working.isOver(row)) && (always || prices.cost() <= cost);
  if (!isTaken) prices.restore(old);
  return isTaken;
}

/** For days far ahead, whose due dates will have moved by then: the solver is asked only to keep jobs from slipping. */
export async function searchRoughly(model: Model, typicalLabour: number, budget: Budget): Promise<null> {
  const { working, machines } = model;
  const router = new Router(model.chains);
  const prices = new PriceSearch(working, router, machines, typicalLabour);
  prices.run(budget.hasTime, true);
  if (!prices.slips() || provesOverload({ working, router, machines, prices: prices.prices })) return null;
  if (adopt(model, prices, await solveExactly(model, budget, (step) => !step.slips), true)) prices.polish([0]);
  return null;
}

/** Puts the best plan that it finds on the model's working plan. */
export async function search(model: Model, typicalLabour: number, budget: Budget): Promise<Proof> {
  const { working, machines } = model;
  const router = new Router(model.chains);
  const chains = machines.flatMap((machine) => machine.chains);
  const prices = new PriceSearch(working, router, machines, typicalLabour);
  prices.run(budget.hasTime);
  const pricing = { working, router, machines, prices: prices.prices };
  const before = router.work;
  const alone = chains.map((chain) => router.find(chain, () => 0));
  const stepsPerRound = Math.max(1, router.work - before);
  const forced = chains.map((chain, index) => {
    if (!alone[index].some(({ lateness }) => lateness > 0)) return 0;
    router.find(chain, (_, { lateness }) => lateness, false);
    return router.cost;
  });
  const unavoidable = forced.reduce((sum, each) => sum + each, 0);
  let bound = Math.max(unavoidable, lowerBound(pricing, stepsPerRound));
  let overloaded = prices.slips() && provesOverload(pricing);

  let isTaken = false;
  const take = (solved: Solved | null, always = false): void => {
    if (adopt(model, prices, solved, always)) isTaken = true;
  };
  /** The solver's bound, less the most that ties can add to it. */
  const boundOf = (solved: Solved | null): number => {
    const jobs = chains.reduce((count, { route }) => count + route.length + 1, 0);
    return (solved?.bound ?? -Infinity) - 3 * TIE * jobs;
  };
  const isProved = (): boolean => Math.ceil(bound - 1e-6) >= prices.cost(false);
  if (!(prices.isSlack && isProved())) {
    const onTime = prices.slips() && !overloaded ? await solveExactly(model, budget, (step) => !step.slips) : null;
    take(onTime, true);
    overloaded ||= onTime?.bound === Infinity;
    const [ceiling, maySlip] = [prices.cost(false), prices.slips()];
    // No step that costs more than the whole plan can be part of a better one.
    const admits = (step: Step): boolean =>
      step.cost - step.lateness + Math.max(step.lateness, unavoidable) <= ceiling && (maySlip || !step.slips);
    const whole = onTime?.routes ? onTime : await solveExactly(model, budget, admits);
    take(whole);
    if (whole?.routes) bound = Math.max(bound, boundOf(whole));
    for (const reach of whole ? [] : REACHES) {
      const isNear = ({ job, placement }: Step): boolean =>
        placement !== null && Math.abs(placement.last - job.target) <= reach;
      const near = await solveExactly(model, budget, (step, taken) => taken || (admits(step) && isNear(step)));
      take(near);
      if (near) break;
    }
    // Once it is settled which jobs slip, the best days for the others are as easy to find as in any plan.
    if (prices.slips()) take(await solveExactly(model, budget, (step, taken) => taken || !step.slips));
    if (isTaken) prices.polish([0]);
    if (whole && whole.bound === null && !isProved()) {
      const loose = await solveExactly(model, budget, admits, { loose: true });
      if (loose?.bound != null && Number.isFinite(loose.bound)) bound = Math.max(bound, loose.bound);
    }
  }
  const cost = prices.cost(false);
  const lastDue = chains.reduce(
    (day, { route: [first] }) => (first?.lateness > 0 ? Math.max(day, first.job.dueDay) : day),
    -1,
  );
  const rivals = new Set(chains.filter(({ route: [first] }) => first?.job.dueDay <= lastDue));
  if (rivals.size > 1 && rivals.size <= MOST_RIVALS && cost - bound > WIDE_GAP * (cost - unavoidable)) {
    const ofOthers = chains.reduce((sum, chain, index) => sum + (rivals.has(chain) ? 0 : forced[index]), 0);
    bound = Math.max(bound, ofOthers + (await leastFirstLateness(model, rivals, budget)));
  }
  return {
    cost: cost - unavoidable,
    bound: Math.max(0, Math.min(cost, Math.ceil(bound - 1e-6)) - unavoidable),
    overloaded,
  };
}
