import { groupBy } from '../../base/group-by.ts';
import { InputError } from '../../base/input-error.ts';
import { sumOf } from '../../base/sum.ts';
import { DAY, type Moment, parseIso } from '../../base/wall-clock.ts';
import type { Asset } from './asset.ts';
import type { Dates } from './dates.ts';
import { firstFrom, splitId } from './job-ids.ts';
import { type JobWork, workOf } from './job-work.ts';
import { belongs, type Job, type JobContext, jobsOf, type PlacedJob } from './jobs.ts';
import type { IssuedDays } from './level/working-plan.ts';
import type { Placement } from './placement.ts';
import type { Plan, PlanChange, PlannedJob } from './result.ts';
import type { Budget } from './supply-result.ts';

/** The result of an earlier plan. One from a release without `follows` will do. */
export interface IssuedPlan extends Pick<Plan, 'start' | 'end'> {
  readonly jobs: readonly (Pick<PlannedJob, 'id' | 'machine' | 'component' | 'date' | 'due'> &
    Partial<Pick<PlannedJob, 'follows' | 'lastDate' | 'event' | keyof JobWork>>)[];
  readonly budget?: Pick<Budget, 'byJob'> | null;
  readonly days?: readonly Pick<Plan['days'][number], 'date' | 'jobs' | 'hours'>[];
}

/** Days count from the first of the new plan. */
interface IssuedJob {
  readonly written: IssuedPlan['jobs'][number];
  /** The id without its number, and that number. */
  readonly chain: string;
  readonly number: number;
  readonly day: number | null;
  readonly dueDay: number;
  readonly cost: number | null;
  readonly loads: [number, number][];
}

export interface Issued {
  readonly jobs: ReadonlyMap<string, IssuedJob>;
  readonly chains: ReadonlyMap<string, readonly IssuedJob[]>;
  readonly start: Moment;
  /** The day after its last. */
  readonly until: number;
}

export function readIssued(plan: IssuedPlan, start: Moment): Issued {
  const refuse = (): never => {
    throw new InputError({ code: 'plan-previous-malformed' });
  };
  const dayOf = (date: unknown): number => {
    const day = typeof date === 'string' ? (parseIso(date) - start) / DAY : Number.NaN;
    return Number.isInteger(day) ? day : refuse();
  };
  if (!Array.isArray(plan?.jobs) || !Array.isArray(plan.days ?? [])) refuse();
  const byJob = plan.budget?.byJob ?? [];
  if (!Array.isArray(byJob) || !byJob.every((line) => line?.cost === null || Number.isFinite(line?.cost))) refuse();
  const costs = new Map(byJob.map(({ job, cost }) => [job, cost]));
  const jobs = new Map<string, IssuedJob>();
  for (const written of plan.jobs) {
    if (typeof written?.id !== 'string' || typeof written.machine !== 'string') refuse();
    if (written.follows != null) dayOf(written.follows);
    const day = written.date === null ? null : dayOf(written.date);
    const dueDay = written.due == null ? Infinity : dayOf(written.due);
    jobs.set(written.id, {
      written,
      ...splitId(written.id),
      day,
      dueDay,
      cost: costs.get(written.id) ?? null,
      loads: [],
    });
  }
  for (const each of plan.days ?? []) {
    if (!Array.isArray(each?.jobs) || !Array.isArray(each.hours) || !each.hours.every((hours) => hours >= 0)) refuse();
    for (const [i, id] of each.jobs.entries()) jobs.get(id)?.loads.push([dayOf(each.date), Number(each.hours[i] ?? 0)]);
  }
  const chains = groupBy(jobs.values(), ({ chain }) => [chain]).map((own) => own.sort((a, b) => a.number - b.number));
  return {
    start: start + dayOf(plan.start ?? plan.end) * DAY,
    jobs,
    chains: new Map(chains.map((own) => [own[0].chain, own])),
    until: dayOf(plan.end) + 1,
  };
}

/** The first job of each of the issued plan's chains, and the day from which it is the first in the log. */
export function issuedMarks({ chains, start }: Issued): [string, Moment][] {
  return [...chains.values()].flatMap(([{ written }]) =>
    written.follows === undefined ? [] : [[written.id, firstFrom(written.follows, start)]],
  );
}

export function issuedDays({ key, oneOff }: Asset, { jobs, chains, until }: Issued): IssuedDays | null {
  const daysOf = (own: readonly (IssuedJob | undefined)[] = []): Set<number> =>
    new Set(own.flatMap((job) => (job?.day != null && job.day >= 0 ? job.day : [])));
  const services = daysOf(chains.get(`${key}/service`));
  const renewals = daysOf(oneOff ? [jobs.get(oneOff.id)] : chains.get(`${key}/renewal`));
  return services.size + renewals.size > 0 ? { services, renewals, until } : null;
}

/** A table numbers every next renewal 1, so a job that is now due half a life later is the one after that issued. */
function isSameJob(job: Job, { dueDay }: IssuedJob): boolean {
  return job.dueDay - dueDay <= Math.max(1, job.period / 2);
}

/** The places of the issued jobs that are in hand within the first `days`, and can still be done then. */
export function frozenPlaces(
  assets: readonly Asset[],
  issued: Issued,
  days: number,
  context: JobContext,
): Map<string, Placement> {
  const frozen = new Map<string, Placement>();
  for (const [id, { day, loads: all }] of issued.jobs) {
    const loads = all.filter(([at]) => at >= 0);
    if (day === null || day >= days || days === 0 || (day < 0 && loads.length === 0) || context.pins.has(id)) continue;
    const first = Math.max(day, loads[0]?.[0] ?? 0);
    frozen.set(id, { first, last: loads.at(-1)?.[0] ?? first, loads });
  }
  const pins = new Map([...context.pins, ...[...frozen].map(([id, { first }]) => [id, first] as const)]);
  const kept = new Map<string, Placement>();
  for (const job of frozen.size > 0 ? assets.flatMap((asset) => jobsOf(asset, { ...context, pins })) : []) {
    const [place, old] = [frozen.get(job.id), issued.jobs.get(job.id)];
    if (!place || !old || !job.pinned || !isSameJob(job, old) || job.asset.oneOff?.bookedDay != null) continue;
    const isSameWork = old.loads.length > 0 && Math.abs(sumOf(old.loads, (load) => load[1]) - job.labour) < 1e-6;
    const placement = isSameWork ? place : job.pinned;
    const isOpen = placement.loads.every(([day]) => job.calendar.capacity[day] > 0);
    if (isOpen && job.waitsUntil <= placement.first) kept.set(job.id, placement);
  }
  return kept;
}

function whyMoved(job: Job, { day, dueDay }: IssuedJob): PlanChange['because'] {
  if (job.pinned && !job.frozen) return 'pinned';
  if (day === null) return 'room';
  if (day < 0) return 'missed';
  if (job.waitsUntil > day) return 'parts';
  if (job.calendar.capacity[day] === 0) return 'closed';
  return job.dueDay === Math.max(0, dueDay) ? 'room' : 'due';
}

/** What differs from the issued plan, on the days that both cover. */
export function changesOf(
  placed: readonly PlacedJob[],
  issued: Issued,
  until: number,
  dates: Dates,
): { kept: number; changes: PlanChange[] } {
  const changes: PlanChange[] = [];
  const found = new Set<string>();
  let kept = 0;
  for (const { job, placement } of placed) {
    const { id, asset } = job;
    const old = issued.jobs.get(id);
    const named = { job: id, machine: asset.machine, component: asset.component };
    const to = placement && dates.on(placement.first);
    if (old && isSameJob(job, old)) {
      found.add(id);
      if (job.frozen || old.written.date === to) kept += 1;
      else changes.push({ ...named, change: 'moved', from: old.written.date, to, because: whyMoved(job, old) });
    } else if (placement ? placement.first < issued.until : belongs(job, issued)) {
      changes.push({ ...named, change: 'added', from: null, to, because: 'new' });
    }
  }
  for (const [id, { day, written }] of issued.jobs) {
    if (found.has(id) || (day ?? 0) < 0 || (day ?? 0) >= until) continue;
    const named = { job: id, machine: written.machine, component: written.component ?? null, ...workOf(written) };
    changes.push({ ...named, change: 'removed', from: written.date, to: null, because: 'not-due' });
  }
  return { kept, changes };
}
