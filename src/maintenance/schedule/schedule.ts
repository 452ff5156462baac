import { checkNumber, POSITIVE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { sum, sumOf, tidy } from '../../base/sum.ts';
import { assetName } from '../asset-rows.ts';
import { defaultSolver } from '../solver/highs-solver.ts';
import type { Solver } from '../solver/solver.ts';
import { DEFAULT_TIME_LIMIT } from '../solver/solver.ts';
import { type CheckedAsset, checkAssets, itemsOf, namedAssets, type ScheduleAsset } from './assets.ts';
import { Budget } from './budget.ts';
import { scheduleFault } from './check-schedule.ts';
import { findPlan, type Lack } from './find-plan.ts';
import { layOut, totalLabour } from './lay-out.ts';
import { exceeds, latestRoute, type Problem, routeLosses } from './problem.ts';
import type { DueJob, Lateness, Overload, Schedule } from './result.ts';
import { type ServiceOptions, servicesOf } from './services.ts';

/** When the services are, and the labour at each. */
export interface ScheduleOptions extends ServiceOptions {
  /** Seconds that the search may take. */
  readonly timeLimit?: number;
}

const MOST_JOBS = 2_000_000;

function named(assets: readonly Pick<DueJob, 'machine' | 'component'>[]): { count: number; assets: string[] } {
  return namedAssets([...new Set(assets.map(assetName))]);
}

/** The unused life with unlimited labour. Refuses a plan too long to hold. */
function unlimitedLifeLost(problem: Problem): number {
  let [jobs, life] = [0, 0];
  for (const item of problem.items) {
    const route = latestRoute(problem, item);
    jobs += route.length;
    life += routeLosses(problem, item, route).life;
    if (jobs > MOST_JOBS) throw new InputError({ code: 'schedule-jobs-many', most: MOST_JOBS });
  }
  return life;
}

function overloadOf({ times }: Problem, { proved, hours, enough, least }: Lack, late: readonly DueJob[]): Overload {
  const shortfall = Array.from(times, (time, slot) => ({ time, labour: tidy(hours[slot]) }));
  return {
    proved,
    slipped: late.filter((job) => job.late === 'slipped' || job.late === 'too-large').length,
    shortfall: shortfall.filter(({ labour }) => labour > 0),
    totalShortfall: tidy(sum(hours)),
    enoughCapacity: enough,
    leastCapacity: least,
  };
}

function warningsOf(
  problem: Problem,
  assets: readonly CheckedAsset[],
  late: readonly DueJob[],
  budget: Budget,
): Notice[] {
  const because = (cause: Lateness): DueJob[] => late.filter((job) => job.late === cause);
  const first = problem.times[0];
  const overdue = assets.filter((asset) => exceeds(first, asset.due));
  const once = assets.filter((asset) => asset.lives[0] === Infinity && !exceeds(asset.due, problem.horizon));
  const lists: Extract<Notice, { count: number; assets: readonly string[] }>[] = [
    { code: 'schedule-overdue', ...named(overdue), first },
    { code: 'schedule-life-short', ...named(because('short-life')) },
    { code: 'schedule-job-too-large', ...named(because('too-large')), capacity: Math.max(...problem.capacity) },
    { code: 'schedule-renewed-once', ...named(once) },
  ];
  const warnings: Notice[] = lists.filter(({ count }) => count > 0);
  if (budget.troubles.has('time-limit')) warnings.push({ code: 'schedule-time-limit', seconds: budget.timeLimit });
  if (budget.troubles.has('failed')) warnings.push({ code: 'schedule-solver-failed' });
  return warnings;
}

/**
 * Places every renewal at a service no later than its due time and within the service's labour, so that the life
 * given away, Σ(due − service), is least. Each renewal sets the next due time, one life after its service.
 */
export async function scheduleRenewals(
  given: readonly ScheduleAsset[],
  options: ScheduleOptions = {},
  solver: Solver = defaultSolver,
): Promise<Schedule> {
  const budget = new Budget(solver, checkNumber('timeLimit', options.timeLimit ?? DEFAULT_TIME_LIMIT, POSITIVE));
  const services = servicesOf(options);
  const assets = checkAssets(given);
  const unmeasured = assets.filter(({ labour, due }) => labour === null && !exceeds(due, services.horizon));
  if (options.capacity !== undefined && unmeasured.length > 0) {
    throw new InputError({ code: 'schedule-labour-missing', ...named(unmeasured) });
  }
  const problem: Problem = { ...services, items: itemsOf(assets, services.horizon), yields: 'nothing' };
  const unlimited = unlimitedLifeLost(problem);
  const found = await findPlan(problem, budget);
  const { slots, undone, parts } = layOut(problem, assets, found.plan);
  const late = [...slots.flatMap(({ jobs }) => jobs.filter((job) => job.late)), ...undone];
  const lifeLost = sumOf(slots, (slot) => slot.lifeLost);
  const lowerBound = found.lack ? null : found.optimal ? lifeLost : Math.max(unlimited, found.bound);
  const schedule: Schedule = {
    status: found.lack ? 'overloaded' : found.optimal ? 'optimal' : 'feasible',
    horizon: services.horizon,
    assets: assets.length,
    jobs: sumOf(slots, (slot) => slot.jobs.length),
    labour: totalLabour(slots),
    lifeLost,
    unlimitedLifeLost: unlimited,
    lowerBound,
    gap: lowerBound === null ? null : lifeLost > 0 ? 1 - lowerBound / lifeLost : 0,
    slots,
    undone,
    parts,
    overload: found.lack ? overloadOf(problem, found.lack, late) : null,
    warnings: warningsOf(problem, assets, late, budget),
  };
  const fault = scheduleFault(assets, schedule);
  if (fault) throw new Error(`The schedule failed its own check: ${fault}`);
  return schedule;
}
