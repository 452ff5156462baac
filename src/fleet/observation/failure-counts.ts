import type { Notice } from '../../base/notice.ts';
import { HOUR } from '../../base/wall-clock.ts';
import { countOf, type EventLog } from '../input/event-log.ts';
import { FlaggedRows } from '../quality/flagged-rows.ts';

/**
 * The failures that each row counts for. An order that repeats an earlier one, on the same machine and component, is
 * counted and reported; under `mergeWithin` it is folded into the earlier one and keeps only its cost and its hours, which
 * lengthen that repair where they do not overlap it.
 */
export function countFailures(
  log: EventLog,
  machines: readonly { readonly events: Uint32Array }[],
  mergeWithin?: number,
): { failures: Float64Array; repairHours: Float64Array; warnings: Notice[] } {
  const failures = new Float64Array(log.length);
  const dated = log.basis === 'dated';
  const merging = mergeWithin !== undefined && log.basis !== 'totals';
  const reach = (mergeWithin ?? 0) * (dated ? HOUR : 1);
  const repairHours = merging ? log.hours.slice() : log.hours;
  const repeats = new FlaggedRows(log);
  for (const { events } of machines) {
    const open = new Map<string | null, { at: number; counted: number; end: number }>();
    for (const event of events) {
      if (log.kind[event] !== 'failure' || countOf(log, event) === 0) continue;
      failures[event] = countOf(log, event);
      const component = log.component?.[event] ?? null;
      const first = open.get(component);
      if (!first || log.at[event] - first.at > reach) {
        const latest = first ?? { at: 0, counted: 0, end: 0 };
        if (!first) open.set(component, latest);
        latest.at = log.at[event];
        latest.counted = event;
        latest.end = log.at[event] + (log.hours[event] || 0) * HOUR;
        continue;
      }
      repeats.add(event);
      if (!merging) continue;
      // The failure stays with an order that has a duration, or those hours would belong to no repair.
      const better = Number.isNaN(log.hours[first.counted]) && !Number.isNaN(log.hours[event]);
      failures[better ? first.counted : event] = 0;
      if (better) first.counted = event;
      const covered = dated ? Math.max(0, first.end - log.at[event]) / HOUR : 0;
      if (!better && log.hours[event] > covered) repairHours[first.counted] += log.hours[event] - covered;
      first.end = Math.max(first.end, log.at[event] + (log.hours[event] || 0) * HOUR);
    }
  }
  const repeated = dated ? repeats.notice({ code: 'orders-repeated' }) : [];
  const warnings = merging ? repeats.notice({ code: 'orders-merged', within: mergeWithin }) : repeated;
  return { failures, repairHours, warnings };
}
