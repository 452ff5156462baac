import { nameKey } from '../../base/names.ts';
import { sumOf, tidy } from '../../base/sum.ts';
import { type PartQuantity, totalParts } from '../parts-list.ts';
import type { CheckedAsset } from './assets.ts';
import { deadlineOf, exceeds, lifeAfter, type Plan, type Problem } from './problem.ts';
import type { DueJob, Lateness, Schedule, ScheduledJob, ScheduleSlot } from './result.ts';

/** `slot` is `undefined` for a job that is not done. */
function latenessOf(problem: Problem, due: number, previous: number, slot: number | undefined): Lateness | null {
  if (slot !== undefined && !exceeds(problem.times[slot], due)) return null;
  const deadline = deadlineOf(problem, due, previous);
  if (deadline >= 0 && (slot === undefined || slot > deadline)) return 'slipped';
  return previous < 0 ? 'overdue' : 'short-life';
}

export function totalLabour(jobs: readonly { readonly labour: number | null }[]): number | null {
  return jobs.some((job) => job.labour === null) ? null : tidy(sumOf(jobs, (job) => job.labour ?? 0));
}

/** Assets alike share one list of parts, so lists are counted before their parts are added up. */
function partsOfJobs(jobs: readonly ScheduledJob[]): PartQuantity[] {
  const uses = new Map<readonly PartQuantity[], number>();
  for (const { parts } of jobs) uses.set(parts, (uses.get(parts) ?? 0) + 1);
  return totalParts(
    [...uses].flatMap(([parts, count]) =>
      parts.map(({ part, quantity }) => ({ part, quantity: tidy(quantity * count) })),
    ),
  );
}

function partsOfPlan(slots: readonly ScheduleSlot[]): Schedule['parts'] {
  const first = new Map<string, number>();
  for (const { time, parts } of slots.toReversed()) for (const { part } of parts) first.set(nameKey(part), time);
  return totalParts(slots.flatMap((slot) => slot.parts)).map(({ part, quantity }) => ({
    part,
    quantity: tidy(quantity),
    firstNeeded: first.get(nameKey(part)) ?? 0,
  }));
}

/** Turns routes into each service's jobs, in the order of the assets. */
export function layOut(
  problem: Problem,
  assets: readonly CheckedAsset[],
  plan: Plan,
): Pick<Schedule, 'slots' | 'undone' | 'parts'> {
  const { times, capacity, horizon } = problem;
  const largest = Math.max(...capacity);
  const lists = Array.from(times, (): ScheduledJob[] => []);
  const undone: DueJob[] = [];
  assets.forEach((asset, index) => {
    const { machine, component, role, labour, parts } = asset;
    let [due, previous] = [asset.due, -1];
    plan[index].forEach((slot, renewal) => {
      const late = latenessOf(problem, due, previous, slot);
      const lifeLost = Math.max(0, due - times[slot]);
      lists[slot].push({ machine, component, role, due, labour, lifeLost, late, parts });
      [due, previous] = [times[slot] + lifeAfter(asset, renewal), slot];
    });
    if (exceeds(due, horizon)) return;
    const late = exceeds(labour ?? 0, largest) ? 'too-large' : latenessOf(problem, due, previous, undefined);
    undone.push({ machine, component, role, due, labour, late });
  });
  const slots = lists.map((jobs, slot) => ({
    time: times[slot],
    capacity: capacity[slot] === Infinity ? null : capacity[slot],
    labour: totalLabour(jobs),
    lifeLost: sumOf(jobs, (job) => job.lifeLost),
    jobs,
    parts: partsOfJobs(jobs),
  }));
  return { slots, undone, parts: partsOfPlan(slots) };
}
