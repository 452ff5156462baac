import { groupBy } from '../../base/group-by.ts';
import { nameKey } from '../../base/names.ts';
import { isoDateTime, localNow } from '../../base/wall-clock.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Tone } from '../../report/document.ts';
import { renderHtml } from '../../report/html/render-html.ts';
import { cardsDocument } from '../../tasks/plan/cards/document.ts';
import type { Plan, PlanDay, PlannedJob } from '../../tasks/plan/for-shells.ts';
import { idsFromOf, splitId } from '../../tasks/plan/for-shells.ts';
import { jobWords, toneOf } from '../../tasks/plan/job-words.ts';
import { planWords } from '../../tasks/plan/ru.ts';
import { type Issue, issueOf } from '../../tasks/plan/workshop/issue.ts';
import { workshopWords } from '../../tasks/plan/workshop/ru.ts';
import { compute, type OnProgress, resultAs } from '../worker/compute.ts';
import type { Job } from '../worker/protocol.ts';

type Kept = 'id' | 'machine' | 'date' | 'lastDate' | 'due' | 'late' | 'daysLate' | 'pinned' | 'frozen' | 'waitsUntil';

/** A planned job in the reader's language. `trade` is spelt as the calendar spells it. */
export interface BoardJob extends Pick<PlannedJob, Kept | 'labour' | 'duration' | 'trade'> {
  readonly title: string;
  /** The title without the machine. */
  readonly work: string;
  readonly tone: Tone | null;
  readonly reason: string;
  readonly flags: string;
  readonly parts: string;
  readonly cost: number | null;
  /** Its day in the issued plan, if that was another, and why it differs. */
  readonly revised: { readonly from: string | null; readonly because: string } | null;
}

/** What the planner's pages need of a plan. It is made in the worker, where the whole result stays. */
export interface Board extends Pick<Plan, 'start' | 'end' | 'totals' | 'busy' | 'orders' | 'actuals' | 'progress'> {
  readonly jobs: ReadonlyMap<string, BoardJob>;
  readonly days: ReadonlyMap<string, PlanDay>;
  /** The `idsFrom` that keeps the ids of each asset's services or renewals, by their id without its number. */
  readonly idsFrom: ReadonlyMap<string, string | null>;
  /** `null` without an issued plan. */
  readonly revision: { readonly freeze: number; readonly changes: number; readonly summary: string } | null;
}

async function planOf({ task, input, options, language }: Job, onProgress: OnProgress): Promise<Plan> {
  return resultAs('plan', (await compute({ task, input, options, language }, onProgress)).result);
}

export async function boardOf(job: Job, onProgress: OnProgress): Promise<Board> {
  const plan = await planOf(job, onProgress);
  const { start, end, totals, busy, orders, actuals, progress, revision, days } = plan;
  const named = jobWords(plan.unit, formatFor(job.language));
  const [words, workshop] = [planWords(job.language), workshopWords(job.language)];
  const costs = new Map(plan.budget?.byJob.map(({ job, cost }) => [job, cost]));
  const changes = new Map(
    revision?.changes.filter(({ change }) => change !== 'removed').map((each) => [each.job, each]),
  );
  const trades = new Map(days[0].trades.map(({ trade }) => [nameKey(trade), trade]));
  const jobs = plan.jobs.map((planned): BoardJob => {
    const { id, machine, date, lastDate, due, late, daysLate, pinned, frozen, waitsUntil, labour, trade } = planned;
    const change = changes.get(id);
    return {
      ...{ id, machine, date, lastDate, due, late, daysLate, pinned, frozen, waitsUntil, labour },
      duration: planned.duration,
      trade: trade && (trades.get(nameKey(trade)) ?? trade),
      title: named.title(planned),
      work: [planned.component, named.action(planned)].filter(Boolean).join(': '),
      tone: toneOf(planned),
      reason: words.reasons[planned.reason],
      flags: named.flags(planned),
      parts: named.parts(planned),
      cost: costs.get(id) ?? null,
      revised: change ? { from: change.from, because: workshop.because[change.because] } : null,
    };
  });
  const chains = groupBy(plan.jobs, ({ id }) => [splitId(id).chain]);
  const count = (kind: string): number => revision?.changes.filter(({ change }) => change === kind).length ?? 0;
  return {
    ...{ start, end, totals, busy, orders, actuals, progress },
    jobs: new Map(jobs.map((each) => [each.id, each])),
    days: new Map(days.map((day) => [day.date, day])),
    idsFrom: new Map(chains.map((own) => [splitId(own[0].id).chain, idsFromOf({ start, jobs: own }, own[0].id)])),
    revision: revision && {
      freeze: revision.freeze,
      changes: revision.changes.length,
      summary: workshop.revised(revision.kept, count('moved'), count('added'), count('removed')),
    },
  };
}

export async function issuePlan(job: Job & { readonly freeze: number }, onProgress: OnProgress): Promise<Issue> {
  return issueOf(await planOf(job, onProgress), isoDateTime(localNow()), job.freeze);
}

/** One job's card as a page to print; `null` if the plan gives it no day. */
export async function cardOf(job: Job & { readonly id: string }, onProgress: OnProgress): Promise<string | null> {
  const { language } = job;
  const plan = await planOf(job, onProgress);
  const jobs = plan.jobs.filter(({ id }) => id === job.id);
  const card = cardsDocument({ ...plan, jobs }, { language, charts: false }).blocks.find(
    (block) => block.type === 'section',
  );
  return card ? renderHtml({ language, title: card.title, findings: [], blocks: card.blocks }) : null;
}
