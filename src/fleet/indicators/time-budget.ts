import { finiteOrNull } from '../../base/estimate.ts';
import { sum } from '../../base/sum.ts';
import type { Indicators } from './indicators.ts';

type Hours = NonNullable<Indicators['hours']>;

/** Where a fleet's hours go. */
export interface TimeBudget {
  /** The states that have any hours. */
  readonly states: readonly { readonly state: keyof Hours; readonly hours: number; readonly share: number }[];
  /** waiting/(waiting + repair); `null` when no time was lost to failures. */
  readonly waitingShare: number | null;
  /** (up + waiting)/(up + repair + waiting + planned) */
  readonly utilisationWithoutWaiting: number | null;
}

/** How often planned work comes, and what it takes. */
export interface PlannedWork {
  /** Operating time for each job. */
  readonly interval: number;
  /** Person-hours for each job. */
  readonly labour: number | null;
}

export function timeBudgetOf({ hours }: Indicators): TimeBudget | null {
  if (!hours) return null;
  const { up, repair, waiting, planned, assumedRepair } = hours;
  const total = sum(Object.values(hours));
  const states = (['up', 'repair', 'waiting', 'planned', 'reserve', 'assumedRepair'] as const)
    .filter((state) => hours[state] > 0)
    .map((state) => ({ state, hours: hours[state], share: hours[state] / total }));
  const lost = waiting + repair + assumedRepair;
  return {
    states,
    waitingShare: finiteOrNull(waiting / lost),
    utilisationWithoutWaiting: finiteOrNull((up + waiting) / (up + lost + planned)),
  };
}

export function plannedWorkOf({ operatingTime, plannedJobs, labour, failures }: Indicators): PlannedWork | null {
  if (!operatingTime || plannedJobs === 0) return null;
  // The labour of failures is not told apart from that of planned work.
  return { interval: operatingTime / plannedJobs, labour: labour && failures === 0 ? labour / plannedJobs : null };
}
