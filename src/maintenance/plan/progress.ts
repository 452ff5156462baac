import { sumOf, tidy } from '../../base/sum.ts';
import { isoDate, type Moment } from '../../base/wall-clock.ts';
import type { Asset } from './asset.ts';
import type { Issued, IssuedPlan } from './issued.ts';
import { ENTERED_LATE } from './job-ids.ts';
import { workOf } from './job-work.ts';
import type { Plan } from './result.ts';
import type { IssuedProgress } from './supply-result.ts';

type Line = IssuedProgress['jobs'][number];

/** What the log says of an asset's service or renewal at a moment. Each row's cost is given once. */
export type WorkAt = (asset: Asset, isService: boolean, at: Moment) => { failed: boolean; cost: number | null };

/** When the log shows a one-off job as finished, and at what cost. */
export type FinishOf = (job: IssuedPlan['jobs'][number]) => { at: Moment; cost: number | null } | null;

/** Sets the issued plan's jobs and budget against the log. `assets` are numbered as in that plan, with no job taken as done. */
export function progressOf(
  issued: Issued,
  assets: readonly Asset[],
  today: Moment,
  workAt: WorkAt,
  finishOf?: FinishOf,
): IssuedProgress {
  const byChain = new Map(
    assets.flatMap((asset) =>
      (asset.oneOff ? [asset.oneOff.id] : [`${asset.key}/service`, `${asset.key}/renewal`]).map((id) => [id, asset]),
    ),
  );
  const jobs = [...issued.jobs.values()].map(({ written, chain, number, cost }): Line => {
    const { id, machine, component = null, date } = written;
    const line = {
      job: id,
      machine,
      component,
      ...workOf(written),
      date,
      doneOn: null,
      plannedCost: cost,
      actualCost: null,
    };
    const asset = byChain.get(chain);
    if (!asset) {
      const finish = finishOf?.(written);
      if (!finish || finish.at < issued.start - ENTERED_LATE) return { ...line, status: 'closed' };
      return { ...line, status: 'done', doneOn: isoDate(finish.at), actualCost: finish.cost };
    }
    const isService = chain.endsWith('/service');
    const logged = asset.logged?.[isService ? 'services' : 'renewals'] ?? [];
    const at = logged[number - 1 + logged.length - (isService ? asset.servicesDone : asset.renewalsDone)];
    if (at === undefined)
      return { ...line, status: date !== null && (written.lastDate ?? date) < isoDate(today) ? 'missed' : 'open' };
    const work = workAt(asset, isService, at);
    return { ...line, status: work.failed ? 'failed' : 'done', doneOn: isoDate(at), actualCost: work.cost };
  });
  const count = (wanted: Line['status']): number => jobs.filter(({ status }) => status === wanted).length;
  const total = (lines: readonly Line[], key: 'plannedCost' | 'actualCost'): number | null =>
    lines.some((line) => line[key] !== null) ? tidy(sumOf(lines, (line) => line[key] ?? 0)) : null;
  const costed = jobs.filter((job) => job.status === 'done' && job.plannedCost !== null && job.actualCost !== null);
  return {
    done: count('done'),
    missed: count('missed'),
    budget: total(jobs, 'plannedCost'),
    plannedCost: total(costed, 'plannedCost'),
    actualCost: total(costed, 'actualCost'),
    jobs,
  };
}

/** A job that has left the plan by being done is no change to it. */
export function withoutDone(revision: Plan['revision'], progress: IssuedProgress | null): Plan['revision'] {
  const done = new Set(progress?.jobs.filter(({ status }) => status === 'done').map(({ job }) => job));
  return (
    revision && {
      ...revision,
      changes: revision.changes.filter(({ job, change }) => change !== 'removed' || !done.has(job)),
    }
  );
}
