import { assetName } from '../asset-rows.ts';
import type { CheckedAsset } from './assets.ts';
import { exceeds, lifeAfter } from './problem.ts';
import type { DueJob, Schedule } from './result.ts';

const keyOf = ({ machine, component }: Pick<DueJob, 'machine' | 'component'>): string =>
  `${machine.length} ${machine}${component}`;

/**
 * Replays a finished schedule against the assets, using nothing of the search, and gives its first fault: a service
 * over capacity, a missed due time that is not flagged, or a total that its jobs do not add up to.
 */
export function scheduleFault(assets: readonly CheckedAsset[], schedule: Schedule): string | null {
  const states = new Map(assets.map((asset) => [keyOf(asset), { asset, due: asset.due, renewals: 0, last: -1 }]));
  const excused = ({ late }: DueJob): boolean =>
    late === 'overdue' || late === 'short-life' || (late !== null && schedule.status === 'overloaded');
  let lifeLost = 0;
  for (const { time, capacity, jobs } of schedule.slots) {
    let load = 0;
    for (const job of jobs) {
      const state = states.get(keyOf(job));
      if (!state || state.last >= time) return `${assetName(job)} cannot be renewed at ${time}`;
      if (exceeds(time, state.due) && !excused(job)) return `${assetName(job)} is late at ${time}`;
      lifeLost += Math.max(0, state.due - time);
      load += state.asset.labour ?? 0;
      state.due = time + lifeAfter(state.asset, state.renewals++);
      state.last = time;
    }
    if (capacity !== null && exceeds(load, capacity)) return `the service at ${time} takes ${load} of ${capacity}`;
  }
  const undone = new Set(schedule.undone.filter(excused).map(keyOf));
  for (const [key, { asset, due }] of states) {
    if (!exceeds(due, schedule.horizon) && !undone.has(key)) return `${assetName(asset)} is not renewed by ${due}`;
  }
  return Math.abs(lifeLost - schedule.lifeLost) > 1e-9 * lifeLost ? `the life given away is ${lifeLost}` : null;
}
