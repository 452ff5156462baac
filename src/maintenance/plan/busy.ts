import type { Dates } from './dates.ts';
import type { Workshop } from './workshop.ts';

/** From one date to another, both included, the machine's windows allow no work on it. */
export interface BusyStretch {
  readonly machine: string;
  readonly from: string;
  readonly until: string;
}

/** The stretches within the period, for the machines of these jobs. */
export function busyStretches(
  jobs: readonly { readonly machine: string }[],
  workshop: Workshop,
  dates: Dates,
): BusyStretch[] {
  return [...new Set(jobs.map(({ machine }) => machine))].flatMap((machine) => {
    const { busy: all, days } = workshop.calendarOf(machine, null);
    const busy = all?.subarray(0, days) ?? new Uint8Array();
    const stretches: BusyStretch[] = [];
    for (let first = busy.indexOf(1); first >= 0; ) {
      const free = busy.indexOf(0, first);
      stretches.push({ machine, from: dates.on(first), until: dates.on((free < 0 ? days : free) - 1) });
      first = free < 0 ? -1 : busy.indexOf(1, free);
    }
    return stretches;
  });
}
