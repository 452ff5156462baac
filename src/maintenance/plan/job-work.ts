import type { RenewalReason } from '../due-rule.ts';

export type Reason = 'service' | 'inspection' | 'order' | RenewalReason;

/** What names the work of a job. */
export interface JobWork {
  readonly kind: 'service' | 'replacement' | 'repair' | 'inspection';
  readonly reason: Reason;
  readonly service: string | null;
  readonly interval: number | null;
  readonly intervalDays: number | null;
}

/** Of a job in a kept plan, which may have been written by hand and then need not say. */
export function workOf({ kind, reason, service, interval, intervalDays }: Partial<JobWork>): { work?: JobWork } {
  if (typeof kind !== 'string' || typeof reason !== 'string') return {};
  const numberOf = (value: unknown): number | null => (typeof value === 'number' ? value : null);
  return {
    work: {
      kind,
      reason,
      service: typeof service === 'string' ? service : null,
      interval: numberOf(interval),
      intervalDays: numberOf(intervalDays),
    },
  };
}
