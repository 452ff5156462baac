import type { Asset } from './asset.ts';
import { type Job, type JobContext, jobsOf, type PlacedJob } from './jobs.ts';
import { type Levelling, levelJobs } from './level.ts';

/** The front of settled days crosses the period in so many steps at most. Each levels all the rest again. */
const STEPS = 10;
/** Among this many jobs one move matters little, and half the steps do as well. */
const MANY_JOBS = 5000;

type Context = Omit<JobContext, 'settled' | 'tried'>;

/** The asset's jobs that stand as placed, and the first day on which its plan no longer does. */
interface Check {
  readonly sound: readonly PlacedJob[];
  readonly brokenFrom: number;
}

/** Lists the asset's jobs again with the places just found, and compares. */
function check(asset: Asset, placed: readonly PlacedJob[], given: JobContext): Check {
  const unmoved = ({ job, placement }: PlacedJob): boolean => job.pinned !== null || placement?.last === job.target;
  if (placed.every(unmoved)) return { sound: placed, brokenFrom: Infinity };
  const { settled } = given;
  const tried = new Map(placed.map((each) => [each.job.id, each]));
  const sound: PlacedJob[] = [];
  let brokenFrom = Infinity;
  for (const job of jobsOf(asset, { ...given, tried })) {
    // Renewals do not depend on services, so they may still stand after a service that does not.
    if (settled.has(job.id) || (brokenFrom < Infinity && job.level !== null)) continue;
    const before = tried.get(job.id);
    const same = before?.job.dueDay === job.dueDay && before.job.level === job.level;
    if (!same || (!job.pinned && (before.placement?.first ?? Infinity) < job.earliest)) {
      brokenFrom = Math.min(brokenFrom, job.target, job.dueDay, job.pinned?.first ?? Infinity);
      if (job.level === null) break;
    } else sound.push({ job, placement: before.placement });
  }
  for (const { job, placement } of placed) {
    if (placement && !sound.some((each) => each.job.id === job.id)) brokenFrom = Math.min(brokenFrom, placement.first);
  }
  return { sound, brokenFrom };
}

/** Each asset's listed jobs with their places: pinned ones where they are, and the others levelled. */
async function placeLists(
  lists: readonly Job[][],
  settled: readonly PlacedJob[],
  levelling: Levelling,
): Promise<PlacedJob[][]> {
  const [free, fixed] = [[] as Job[], [...settled]];
  for (const jobs of lists) {
    for (const job of jobs) {
      if (job.pinned) fixed.push({ job, placement: job.pinned });
      else free.push(job);
    }
  }
  const levelled = await levelJobs(free, fixed, levelling);
  let next = 0;
  return lists.map((jobs) => jobs.map((job) => (job.pinned ? { job, placement: job.pinned } : levelled[next++])));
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
  const stride = Math.ceil(given.until / (lists.flat().length > MANY_JOBS ? STEPS / 2 : STEPS));
  for (let front = 0; ; ) {
    const placed = await placeLists(lists, [...settled.values()], levelling);
    const checks = assets.map((asset, i) => check(asset, placed[i], context));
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
