import { formatFor } from '../../base/words/format.ts';
import { jobWords } from '../../tasks/plan/job-words.ts';
import { compute, type OnProgress, resultAs } from './compute.ts';
import type { Job } from './protocol.ts';

interface OfAsset {
  readonly machine: string;
  readonly component: string | null;
}

export interface DueJob extends OfAsset {
  readonly id: string;
  readonly action: string;
  /** The day that the plan gives it; `null` if the plan has no room for it, or ends before it is due. */
  readonly date: string | null;
  readonly due: string | null;
  readonly overdue: boolean;
  readonly inPlan: boolean;
}

export interface Wear extends OfAsset {
  readonly parameter: string | null;
  readonly value: number | null;
  readonly limit: number | null;
  readonly worn: number | null;
  /** When it is expected to reach the limit. */
  readonly date: string | null;
  readonly state: 'ok' | 'near' | 'past';
}

export interface Order {
  readonly part: string;
  readonly toOrder: number;
  readonly orderBy: string | null;
  readonly tooLate: boolean;
}

/** What the plan says is coming, the most urgent first. */
export interface Agenda {
  readonly start: string;
  readonly end: string;
  readonly jobs: readonly DueJob[];
  readonly wear: readonly Wear[];
  readonly orders: readonly Order[];
}

const NEVER = '9999';

const sooner = (a: string | null, b: string | null): number => (a ?? NEVER).localeCompare(b ?? NEVER);

export async function agendaOf(job: Job, onProgress: OnProgress): Promise<Agenda> {
  const plan = resultAs('plan', (await compute(job, onProgress)).result);
  const { action } = jobWords(plan.unit, formatFor(job.language));
  const planned = plan.jobs.map((each): DueJob => {
    const { id, machine, component, date, due, overdue } = each;
    return { id, machine, component, date, due, overdue, action: action(each), inPlan: true };
  });
  const ids = new Set(planned.map(({ id }) => id));
  const later = plan.dues.flatMap((each): DueJob[] => {
    const { job: id, machine, component, date: due, overdue } = each;
    return id === null || due === null || ids.has(id)
      ? []
      : [{ id, machine, component, date: null, due, overdue, action: action(each), inPlan: false }];
  });
  return {
    start: plan.start,
    end: plan.end,
    jobs: [...planned, ...later].sort(
      (a, b) => Number(b.overdue) - Number(a.overdue) || sooner(a.date ?? a.due, b.date ?? b.due),
    ),
    wear: plan.dues
      .flatMap(({ machine, component, wear }) => (wear ? [{ machine, component, ...wear }] : []))
      .sort((a, b) => Number(b.state === 'past') - Number(a.state === 'past') || sooner(a.date, b.date)),
    orders: plan.orders
      .flatMap(({ part, toOrder, orderBy, tooLate }) => (toOrder ? [{ part, toOrder, orderBy, tooLate }] : []))
      .sort((a, b) => sooner(a.orderBy, b.orderBy)),
  };
}
