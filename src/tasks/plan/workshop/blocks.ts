import { sumOf } from '../../../base/sum.ts';
import type { Format } from '../../../base/words/format.ts';
import type { Plan, PlanChange, PlannedJob } from '../../../maintenance/plan/result.ts';
import type { Finding, TableBlock } from '../../../report/document.ts';
import { filledColumns } from '../../common/filled-columns.ts';
import { terms } from '../../common/ru.ts';
import type { JobWords } from '../job-words.ts';
import { planWords } from '../ru.ts';
import { workshopWords } from './ru.ts';

/** The jobs that the workshop's limits make late, and whether an overload is proved. */
export function limitFindings({ jobs, search }: Plan, { f, phrase }: JobWords): Finding[] {
  const words = workshopWords(f.language);
  const late = (because: PlannedJob['lateBecause'], say: (names: string[], count: number) => string): Finding[] => {
    const own = jobs.filter(({ lateBecause, date }) => lateBecause === because && date !== null);
    return own.length > 0 ? [{ text: say([...new Set(own.map(phrase))], own.length), tone: 'bad' }] : [];
  };
  return [
    ...late('bays', words.lateByBays),
    ...(search.overloadProved === null ? [] : [{ text: search.overloadProved ? words.proved : words.unproved }]),
    ...late('window', words.lateByWindow),
    ...late('frozen', words.lateByFreeze),
  ];
}

/** How the plan differs from the issued one, what it holds back, and how near the best it is. */
export function searchFindings({ jobs, search: { gap }, revision, totals }: Plan, f: Format): Finding[] {
  const words = workshopWords(f.language);
  const count = (kind: PlanChange['change']): number =>
    revision?.changes.filter(({ change }) => change === kind).length ?? 0;
  const quality = gap === null ? words.noBound : gap > 0 ? words.gap(gap) : words.best;
  return [
    ...(revision ? [{ text: words.revised(revision.kept, count('moved'), count('added'), count('removed')) }] : []),
    ...(totals.reserve > 0 ? [{ text: words.reserve(totals.reserve) }] : []),
    ...(jobs.length > 0 ? [{ text: quality, detail: gap !== null }] : []),
  ];
}

export function changesTable({ revision, jobs }: Plan, { f, action, issued }: JobWords): TableBlock[] {
  if (!revision?.changes.length) return [];
  const [words, plan, common] = [workshopWords(f.language), planWords(f.language), terms(f.language)];
  const byId = new Map(jobs.map((job) => [job.id, job]));
  const nameOf = (change: PlanChange): string => {
    const job = byId.get(change.job);
    return job ? action(job) : issued(change);
  };
  const table = filledColumns(revision.changes, [
    { label: common.machine, names: 'machine', of: ({ machine }) => machine },
    { label: common.component, names: 'component', of: ({ component }) => component ?? '' },
    { label: plan.job, of: nameOf },
    { label: words.was, format: 'date', of: ({ from }) => from },
    { label: words.now, format: 'date', of: ({ to }) => to },
    { label: plan.reason, of: ({ because }) => words.because[because] },
  ]);
  return [{ type: 'table', id: 'changes', title: words.changesTitle, ...table }];
}

export function limitsTable({ days }: Plan, f: Format): TableBlock[] {
  const [words, plan] = [workshopWords(f.language), planWords(f.language)];
  const open = days.filter(({ closed }) => !closed);
  const limits = (open[0]?.trades ?? []).map(({ trade }, index) => ({
    name: `${trade} (${plan.hours})`,
    loads: open.map(({ trades }) => trades[index]),
  }));
  if (open.some(({ bays }) => bays !== null)) {
    limits.push({
      name: words.bays,
      loads: open.map(({ bays, machines }) => ({ trade: '', capacity: bays, labour: machines })),
    });
  }
  if (limits.length === 0) return [];
  const table = filledColumns(limits, [
    { label: words.limit, of: ({ name }) => name },
    { label: plan.planned, of: ({ loads }) => sumOf(loads, ({ labour }) => labour) },
    {
      label: plan.available,
      of: ({ loads }) =>
        loads.some(({ capacity }) => capacity === null) ? null : sumOf(loads, ({ capacity }) => capacity ?? 0),
    },
    {
      label: words.fullDays,
      of: ({ loads }) => loads.filter(({ labour, capacity }) => labour > 0 && labour >= (capacity ?? Infinity)).length,
    },
  ]);
  return [{ type: 'table', id: 'limits', title: words.limitsTitle, ...table }];
}
