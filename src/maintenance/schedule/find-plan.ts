import type { Budget } from './budget.ts';
import { enoughCapacity } from './enough-capacity.ts';
import { costOf, labourGrain, loadsOf, overtimeOf, type Plan, type Problem, usableHours } from './problem.ts';
import { Search } from './search.ts';

export interface Lack {
  /** False when no plan was found and yet one may exist. */
  readonly proved: boolean;
  /** Hours to add at each service, with which no job slips. */
  readonly hours: Float64Array;
  readonly enough: number;
  readonly least: number;
}

export type Found =
  | { readonly plan: Plan; readonly bound: number; readonly optimal: boolean; readonly lack?: undefined }
  | { readonly plan: Plan; readonly lack: Lack };

/** The plan that gives away least life; or, when the work does not fit, the one that slips least, and what is lacking. */
export async function findPlan(stated: Problem, budget: Budget): Promise<Found> {
  const grain = labourGrain(stated.items);
  const problem = { ...stated, capacity: stated.capacity.map((hours) => usableHours(hours, grain)) };
  const fitting = await new Search(problem, budget, 'best').run();
  const fitted = (plan: Plan): Found => {
    const cost = costOf(problem, plan);
    const optimal = fitting.bound < Infinity && fitting.bound >= cost * (1 - 1e-9);
    return { plan, optimal, bound: optimal ? cost : fitting.bound < Infinity ? fitting.bound : 0 };
  };
  if (fitting.plan) return fitted(fitting.plan);

  const slipping = await new Search({ ...problem, yields: 'dues' }, budget.share(0.55), 'good').run();
  const stretched = await new Search({ ...problem, yields: 'capacity' }, budget.share(0.4), 'good').run();
  if (!slipping.plan || !stretched.plan) throw new Error('A search that may break a limit found no plan');
  const lucky = [slipping.plan, stretched.plan].find((plan) => costOf(problem, plan) < Infinity);
  if (lucky) return fitted(lucky);

  const hours = overtimeOf(stated, loadsOf(stated, stretched.plan));
  const capacities = await enoughCapacity(problem, stretched.plan, budget);
  return { plan: slipping.plan, lack: { proved: fitting.bound === Infinity, hours, ...capacities } };
}
