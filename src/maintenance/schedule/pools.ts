import { deadlineOf, exceeds, type Item, type Plan, type Problem } from './problem.ts';

/** Items that differ only in when they are first due, and so can stand in for one another. */
export interface Pool extends Omit<Item, 'due'> {
  /** Indexes of items, soonest due first. */
  readonly members: readonly number[];
}

/** For each pool, each of its lives and each slot: the renewals that start such a life there. */
export type Flow = readonly (readonly Float64Array[])[];

export function poolsOf({ items, times, horizon, yields }: Problem): Pool[] {
  const pools = new Map<string, Pool & { members: number[] }>();
  items.forEach(({ due, lives: stated, labour, delayCost }, index) => {
    if (exceeds(due, horizon)) return;
    const lives = stated.map((life) => (exceeds(times[0] + life, horizon) ? Infinity : life));
    const key = `${labour} ${yields === 'dues' ? delayCost : ''} ${lives}`;
    // The flow model can put a renewal in order only after a different life, so the repeating one is listed twice.
    const pool = pools.get(key) ?? {
      lives: lives.length > 1 ? [...lives, lives[lives.length - 1]] : lives,
      labour,
      delayCost,
      members: [],
    };
    pool.members.push(index);
    pools.set(key, pool);
  });
  for (const { members } of pools.values()) members.sort((left, right) => items[left].due - items[right].due);
  return [...pools.values()];
}

export function flowOfPlan({ times }: Problem, pools: readonly Pool[], plan: Plan): Flow {
  return pools.map(({ lives, members }) => {
    const counts = lives.map(() => new Float64Array(times.length));
    for (const member of members) {
      for (const [renewal, slot] of plan[member].entries()) counts[Math.min(renewal, lives.length - 1)][slot]++;
    }
    return counts;
  });
}

/** Takes up to `count` items from lists by deadline, soonest first, and besides them all that are due by `forced`. */
function takeSoonest(waiting: number[][], count: number, forced: number): number[] {
  const taken: number[] = [];
  for (let deadline = 0; deadline < waiting.length && (taken.length < count || deadline <= forced); deadline++) {
    const list = waiting[deadline];
    for (const member of list.splice(0, deadline <= forced ? list.length : count - taken.length)) taken.push(member);
  }
  return taken;
}

/**
 * Gives a flow's renewals to items, soonest due first. A fractional flow is rounded by its running total, which keeps
 * each service within one job a pool of its share, and may put it over capacity.
 */
export function planOfFlow(problem: Problem, pools: readonly Pool[], flow: Flow): Plan {
  const { times, items, yields } = problem;
  const plan = items.map((): number[] => []);
  pools.forEach(({ lives, members }, pool) => {
    const waiting = lives.map(() => Array.from(times, (): number[] => []));
    const owed = lives.map(() => 0);
    for (const member of members) waiting[0][deadlineOf(problem, items[member].due, -1)].push(member);
    for (let slot = 0; slot < times.length; slot++) {
      for (let stage = lives.length - 1; stage >= 0; stage--) {
        owed[stage] += flow[pool][stage][slot];
        const renewed = takeSoonest(waiting[stage], Math.round(owed[stage]), yields === 'dues' ? -1 : slot);
        owed[stage] -= renewed.length;
        const deadline = deadlineOf(problem, times[slot] + lives[stage], slot);
        for (const member of renewed) {
          plan[member].push(slot);
          if (deadline >= 0) waiting[Math.min(stage + 1, lives.length - 1)][deadline].push(member);
        }
      }
    }
  });
  return plan;
}
