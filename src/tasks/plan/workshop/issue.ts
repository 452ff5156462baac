import type { Plan } from '../../../maintenance/plan/result.ts';
import type { Budget } from '../../../maintenance/plan/supply-result.ts';

/** An issued plan as a project or a live fleet keeps it. */
export interface Issue {
  /** When it was issued, as ISO text on the wall clock. */
  readonly at: string;
  readonly author?: string;
  /** The first days of every later plan in which its jobs keep their dates. */
  readonly freeze: number;
  readonly plan: Pick<Plan, 'start' | 'end' | 'jobs'> & {
    readonly days: readonly Pick<Plan['days'][number], 'date' | 'jobs' | 'hours'>[];
    readonly budget: Pick<Budget, 'byJob'> | null;
  };
}

/** The name under which a kept plan is given to the task. */
export const ISSUED_FILE = 'issued plan.json';

export function issueOf({ start, end, jobs, days, budget }: Plan, at: string, freeze: number): Issue {
  const worked = days.filter((day) => day.jobs.length > 0).map(({ date, jobs, hours }) => ({ date, jobs, hours }));
  return { at, freeze, plan: { start, end, jobs, days: worked, budget: budget && { byJob: budget.byJob } } };
}
