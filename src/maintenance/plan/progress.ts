import { sumOf, tidy } from '../../base/sum.ts';
import { isoDate, type Moment } from '../../base/wall-clock.ts';
import type { Asset } from './asset.ts';
import type { Issued } from './issued.ts';
import type { IssuedProgress } from './supply-result.ts';

type Line = IssuedProgress['jobs'][number];

/** What the log says of an asset's service or renewal at a moment. Each row's cost is given once. */
export type WorkAt = (asset: Asset, isService: boolean, at: Moment) => { failed: boolean; cost: number | null };

/** Sets the issued plan's jobs and budget against the log. `assets` are numbered as in that plan, with no job taken as done. */
export function progressOf(issued: Issued, assets: readonly Asset[], today: Moment, workAt: WorkAt): IssuedProgress {
  const byChain = new Map(
    assets.flatMap((asset) =>
      (asset.oneOff ? [asset.oneOff.id] : [`${asset.key}/service`, `${asset.key}/renewal`]).map((id) => [id, asset]),
    ),
  );
  const jobs = [...issued.jobs.values()].map(({ written, chain, number, cost }): Line => {
    const { id, machine, component = null, date } = written;
    const line = { job: id, machine, component, date, doneOn: null, plannedCost: cost, actualCost: null };
    const asset = byChain.get(chain);
    if (!asset) return { ...line, status: 'closed' };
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
