import type { Asset } from './asset.ts';
import { type Job, type JobContext, jobsOf, type PlacedJob } from './jobs.ts';
import { type Levelling, levelJobs } from './level.ts';

/** The front of settled days crosses the period in at most this many steps. */
const STEPS = 10;

type Context = Omit<JobContext, 'settled' | 'tried'>;

/** The asset's jobs that stand as placed, and the first day on which its plan no longer does. */
interface Check {
  readonly sound: readonly PlacedJob[];
  readonly brokenFrom: number;
}

/** Lists the asset's jobs again with the places just found, and compares. */
function check(asset: Asset, listed: readonly Job[], context: Required<JobContext>): Check {
  const { settled, tried } = context;
  const placed = listed.flatMap((job) => tried.get(job.id) ?? []);
  const unmoved = ({ job, placement }: PlacedJob): boolean => job.pinned !== null || placement?.last === job.target;
  if (placed.every(unmoved)) return { sound: placed, brokenFrom: Infinity };
  const sound: PlacedJob[] = [];
  let brokenFrom = Infinity;
  for (const job of jobsOf(asset, context)) {
    if (settled.has(job.id)) continue;
    const before = tried.get(job.id);
    const same = before?.job.dueDay === job.dueDay && before.job.level === job.level;
    if (!same || (!job.pinned && (before.placement?.first ?? Infinity) < job.earliest)) {
      brokenFrom = Math.min(job.target, job.dueDay);
      break;
    }
    sound.push({ job, placement: before.placement });
  }
  for (const { job, placement } of placed) {
    if (placement && !sound.some((each) => each.job.id === job.id)) brokenFrom = Math.min(brokenFrom, placement.first);
  }
  return { sound, brokenFrom };
}

/**
 * Plans every asset's jobs. Moving a job changes when the next is due, so the plan is settled from the front: level
 * all, keep what lies before the first day that a move has upset, list the rest again, and repeat.
 */
export async function settleJobs(assets: readonly Asset[], given: Context, levelling: Levelling): Promise<PlacedJob[]> {
  const settled = new Map<string, PlacedJob>();
  const context = { ...given, settled };
  const unsettled = (asset: Asset): Job[] => jobsOf(asset, context).filter(({ id }) => !settled.has(id));
  const lists = assets.map(unsettled);
  const stride = Math.ceil(given.until / STEPS);
  for (let front = 0; ; ) {
    const open = lists.flat();
    const pinned = open.filter((job) => job.pinned).map((job) => ({ job, placement: job.pinned }));
    const free = open.filter((job) => !job.pinned);
    const placed = await levelJobs(free, [...settled.values(), ...pinned], levelling);
    const trying = { ...context, tried: new Map([...pinned, ...placed].map((each) => [each.job.id, each])) };
    const checks = assets.map((asset, i) => check(asset, lists[i], trying));
    const brokenFrom = checks.reduce((least, each) => Math.min(least, each.brokenFrom), Infinity);
    if (brokenFrom === Infinity) return [...settled.values(), ...checks.flatMap(({ sound }) => sound)];
    front = Math.max(brokenFrom, front + stride);
    const before = settled.size;
    for (const [i, { sound }] of checks.entries()) {
      const ahead =
        front >= given.until ? -1 : sound.findIndex(({ placement }) => (placement?.first ?? front) >= front);
      const kept = ahead < 0 ? sound : sound.slice(0, ahead);
      for (const each of kept) settled.set(each.job.id, each);
      if (kept.length > 0) lists[i] = unsettled(assets[i]);
    }
    if (front >= given.until && settled.size === before) throw new Error('The plan does not settle.');
  }
}
