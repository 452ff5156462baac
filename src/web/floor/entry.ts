import { nameKey } from '../../base/names.ts';
import { HOUR, isoDateTime, type Moment, parseIso } from '../../base/wall-clock.ts';
import type { Gauge, KnownMachine, LastReading, OpenFailure, Workday, WorkdayJob } from '../../base/workday.ts';

export type Measured = Pick<Gauge, 'component' | 'parameter'> & { readonly value: number };

/** What a mechanic says in one form. */
export interface Draft {
  readonly kind: 'reading' | 'failure' | 'repair' | 'close' | 'job';
  readonly machine: string;
  /** On the fleet's clock: when the reading was taken, the machine failed, or the work was finished. */
  readonly at: string;
  /** By role. */
  readonly cells: Readonly<Record<string, string | number | undefined>>;
  readonly measured: readonly Measured[];
  /** `plan` has the options of the plan that it was seen in, unless that is the fleet's own. */
  readonly job?: { readonly id: string; readonly title: string; readonly plan?: object };
  /** It has no `rowId` while its own report is waiting. */
  readonly failure?: OpenFailure;
}

/** A draft in the outbox. */
export interface Entry extends Draft {
  readonly id: string;
  /** Lets the service know a repeat. A corrected entry has a new one. */
  readonly key: string;
  readonly made: number;
  /** Only this user's sign-in sends it. */
  readonly owner: string;
  readonly refusal?: string;
  /** The revision that holds it. It stays until the pages have caught up with that. */
  readonly sent?: number;
}

/** An entry that was made before the fleet had accounts has no owner, and goes with anyone's sign-in. */
export const isOf = ({ owner }: Entry, user: string | null): boolean => owner === user || owner === '';

/** The plan also has a job for each open failure, which would then be listed twice. */
export const jobsToDo = ({ jobs }: Workday): WorkdayJob[] => jobs.filter(({ ofFailure }) => !ofFailure);

export const sameName = (left: unknown, right: unknown): boolean =>
  nameKey(String(left ?? '')) === nameKey(String(right ?? ''));

/** A stored time may be a bare date, or end in an offset. */
export const momentIn = (text: string): Moment => parseIso(text.slice(0, 19));

export const sameGauge = (left: Omit<Measured, 'value'>, right: Omit<Measured, 'value'>): boolean =>
  sameName(left.component, right.component) && sameName(left.parameter, right.parameter);

export function sameFailure(left: OpenFailure, right: OpenFailure): boolean {
  if (left.rowId && right.rowId) return left.rowId === right.rowId;
  return (
    sameName(left.machine, right.machine) &&
    sameName(left.component, right.component) &&
    momentIn(left.start) === momentIn(right.start)
  );
}

export function failureIn({ machine, at, cells }: Draft): OpenFailure {
  return { ...cells, machine, start: at, state: 'reported', assignee: null };
}

/** The time on the fleet's clocks, to the minute, wherever the phone thinks it is. */
export function nowIn(zone: string | undefined): string {
  return new Date().toLocaleString('sv-SE', { timeZone: zone }).replace(' ', 'T').slice(0, 16);
}

export interface Step {
  readonly method: 'POST' | 'PATCH';
  readonly path: string;
  readonly body: object;
}

/** The requests that store an entry. */
export function stepsOf({ kind, machine, at, cells, measured, job, failure }: Draft): Step[] {
  const rows = (measured.length > 0 ? measured : [{}]).map((each) => ({ machine, at, meter: cells.meter, ...each }));
  const readings: Step = { method: 'POST', path: 'readings', body: rows };
  const news = (body: object): Step => ({ method: 'PATCH', path: `failures/${failure?.rowId}?if-open`, body });
  switch (kind) {
    case 'reading':
      return [readings];
    case 'failure':
      return [{ method: 'POST', path: 'events', body: [{ machine, start: at, kind, ...cells }] }];
    case 'repair':
      return [news({ state: 'under-repair' })];
    case 'close': {
      const description = [failure?.description, cells.description].filter(Boolean).join('; ') || undefined;
      return [news({ state: 'closed', end: at, ...cells, description })];
    }
    case 'job': {
      const start = isoDateTime(momentIn(at) - Math.round(Number(cells.downtime ?? 0) * HOUR));
      const done: Step = {
        method: 'POST',
        path: 'jobs/done',
        body: { job: job?.id, plan: job?.plan, start, ...cells },
      };
      return measured.length > 0 ? [done, readings] : [done];
    }
  }
}

function withReadings(machine: KnownMachine, { at, cells: { meter }, measured }: Draft): KnownMachine {
  const after = (last: LastReading | null, value: unknown): LastReading | null =>
    typeof value === 'number' && !(last && momentIn(last.at) > momentIn(at))
      ? { step: null, days: null, ...last, value, at }
      : last;
  const gauges = machine.gauges.map((gauge) => ({
    ...gauge,
    last: after(gauge.last, measured.find((each) => sameGauge(each, gauge))?.value),
  }));
  return { ...machine, meter: after(machine.meter, meter), gauges };
}

function withEntry(day: Workday, entry: Entry): Workday {
  const { kind, failure, job, owner, cells } = entry;
  const report = kind === 'failure' && !cells.end ? failureIn(entry) : null;
  const failures = day.failures.flatMap((open) => {
    if (!failure || !sameFailure(open, failure)) return open;
    return kind === 'close' ? [] : { ...open, state: 'under-repair', assignee: open.assignee ?? (owner || null) };
  });
  return {
    ...day,
    machines: day.machines.map((each) => (sameName(each.name, entry.machine) ? withReadings(each, entry) : each)),
    failures: report && !failures.some((open) => sameFailure(open, report)) ? [...failures, report] : failures,
    jobs: day.jobs.filter(({ id }) => id !== job?.id),
  };
}

/** The day as it will be once the service has these entries. */
export function withEntries(day: Workday, entries: readonly Entry[]): Workday {
  return entries.filter(({ refusal, sent = Infinity }) => !refusal && sent > day.revision).reduce(withEntry, day);
}
