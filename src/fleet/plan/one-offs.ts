import { finiteOrNull } from '../../base/estimate.ts';
import { groupBy } from '../../base/group-by.ts';
import { nameKey } from '../../base/names.ts';
import type { Notice } from '../../base/notice.ts';
import { DAY, HOUR, isoDate, isoDateTime, type Moment, parseIso, startOfDay } from '../../base/wall-clock.ts';
import { assetName } from '../../maintenance/asset-rows.ts';
import { statedConditions } from '../../maintenance/due-rule.ts';
import { parseParts } from '../../maintenance/parts-list.ts';
import { assetKey, rankOf, type UndatedAsset } from '../../maintenance/plan/asset.ts';
import type { FinishOf } from '../../maintenance/plan/progress.ts';
import type { Terms } from '../assets/terms.ts';
import { type BacklogRecord, orderRecord } from '../input/backlog.ts';
import { type EventLog, isPlanned } from '../input/event-log.ts';
import type { Fleet } from '../input/fleet.ts';

/** An order that has had no end for longer, and whose status does not say that it is open, was most likely never closed. */
const STALE_DAYS = 60;
/** A row of the log that names a job of the backlog records it as done, unless it is so many days older than that job's day. */
const EARLY_DAYS = { due: 45, booked: 3 };

export interface Workshop {
  readonly start: Moment;
  /** Later rows of planned work are bookings. */
  readonly historyEnd: Moment;
  /** Whether the machine is one to plan for; `undefined` for a name that no other table has. */
  includes(machine: string): boolean | undefined;
  termsOf?(machine: string, component: string | null): Terms | undefined;
}

const subjectOf = ({ machine, component, date, opened }: BacklogRecord): string =>
  JSON.stringify([machine, component, opened ?? date]);

function orderAt(log: EventLog, event: number, booked: boolean): BacklogRecord[] {
  const order = {
    machine: log.machine[event],
    component: log.component?.[event] ?? null,
    task: log.description?.[event] ?? log.mode?.[event] ?? null,
    kind: log.kind[event],
    labour: finiteOrNull(log.labour?.[event]),
    duration: finiteOrNull(log.hours[event]),
    cost: finiteOrNull(log.cost?.[event]),
    id: log.id?.[event] ?? null,
  };
  return orderRecord(order, log.at[event], booked);
}

/** The orders that only their dates show to be unfinished: those without an end, and planned work after the history. */
function unstatedOrders(
  log: EventLog,
  { start, historyEnd }: Workshop,
): { live: BacklogRecord[]; stale: BacklogRecord[] } {
  const [live, stale]: BacklogRecord[][] = [[], []];
  const recent: number[] = [];
  // Planned work is often marked as done without an end, and a defect has no stop to end.
  const isOpen = (event: number): boolean => log.open?.[event] === 1 && log.kind[event] === 'failure';
  for (let event = 0; event < log.length; event++) {
    const at = log.at[event];
    if (at >= start + DAY) {
      if (isPlanned(log.kind[event]) && (at > historyEnd || log.open?.[event])) live.push(...orderAt(log, event, true));
    } else if (at >= Math.min(start, historyEnd) - STALE_DAYS * DAY) recent.push(event);
    else if (isOpen(event)) stale.push(...orderAt(log, event, false));
  }
  for (const alike of groupBy(recent, (event) => [log.machine[event], log.component?.[event] ?? null])) {
    for (const event of alike.filter(isOpen)) {
      const redone = alike.some(
        (other) => log.at[other] > log.at[event] && !log.open?.[other] && log.kind[other] === log.kind[event],
      );
      (redone ? stale : live).push(...orderAt(log, event, false));
    }
  }
  return { live, stale };
}

/** Finds the last finished row of the log that names a job of the backlog, by order number or by its whole text. */
function doneIn(
  log: EventLog,
  jobs: readonly BacklogRecord[],
  start: Moment,
): (job: BacklogRecord) => number | undefined {
  const rows = new Map(jobs.map(({ machine }) => [machine, [] as number[]]));
  if (rows.size > 0 && (log.description ?? log.id))
    for (let event = 0; event < log.length; event++)
      if (log.at[event] < start + DAY) rows.get(log.machine[event])?.push(event);
  return ({ machine, component, task, id, due, date }) =>
    (rows.get(machine) ?? []).findLast((event) => {
      if (log.open?.[event] && log.kind[event] === 'failure') return false;
      if ((log.component?.[event] ?? null) !== component) return false;
      if (id !== null && log.id?.[event]) return log.id[event] === id;
      const named =
        task !== null && log.description?.[event]?.split(';').some((text) => nameKey(text) === nameKey(task));
      const timely =
        log.at[event] >= (date === null ? (due ?? -Infinity) - EARLY_DAYS.due * DAY : date - EARLY_DAYS.booked * DAY);
      return named && timely && log.kind[event] !== 'failure';
    });
}

function idOf(job: BacklogRecord): string {
  const moment = job.opened ?? job.date ?? job.due;
  const name = job.id ?? (job.opened === undefined ? job.task : null) ?? (moment === null ? job.kind : isoDate(moment));
  return `${assetKey(job.machine, job.component)}/order-${assetKey('', name).slice(1)}`;
}

/** A job of the backlog is finished by its row in `done`, and an order that was open by the end of its own row. */
function finishesIn(log: EventLog, done: ReadonlyMap<string, number>): FinishOf {
  return ({ id, machine, component = null, event: issued }) => {
    const opened = typeof issued?.start === 'string' ? parseIso(issued.start) : null;
    const isClosed = (at: Moment, row: number): boolean =>
      at === opened &&
      log.machine[row] === machine &&
      (log.component?.[row] ?? null) === component &&
      log.hours[row] >= 0;
    const event = opened === null ? (done.get(id) ?? -1) : log.at.findIndex(isClosed);
    if (event < 0) return null;
    return {
      at: log.at[event] + (opened === null ? 0 : log.hours[event] * HOUR),
      cost: finiteOrNull(log.cost?.[event]),
    };
  };
}

function assetOf(job: BacklogRecord, id: string, { start, termsOf }: Workshop): UndatedAsset {
  const { machine, component, task, kind, due, date, opened } = job;
  const dayOf = (moment: Moment | null): number | null => (moment === null ? null : (startOfDay(moment) - start) / DAY);
  const terms = termsOf?.(machine, component);
  const usual =
    kind === 'replacement' ? terms?.renewal : kind === 'failure' && opened !== undefined ? terms?.repair : undefined;
  const missed = date !== null && date < start;
  const unlimited = { used: null, assignedLife: null, wearLeft: null, shape: null, scale: null };
  const costless = { plannedCost: null, failureCost: null };
  return {
    machine,
    component,
    condition: statedConditions()({ machine, component, role: null, dailyUsage: null, ...unlimited, ...costless }),
    key: id,
    rank: rankOf(terms?.role ?? (opened === undefined ? null : 'main'), terms?.severe),
    usage: { lowest: 0, likeliest: 0, highest: 0 },
    services: [],
    lastNumber: 0,
    servicesDone: 0,
    renewalsDone: 0,
    renewal: {
      labour: job.labour ?? usual?.labour ?? null,
      duration: job.duration,
      trade: job.trade ?? terms?.renewal.trade,
      // Work that has begun may have drawn its parts already.
      parts: job.parts === null && opened === undefined ? (usual?.parts ?? []) : parseParts(job.parts),
      cost: job.cost ?? usual?.cost,
    },
    costs: { ...costless, plannedHours: null, failureHours: null },
    oneOff: {
      id,
      kind: kind === 'failure' ? 'repair' : kind,
      description: task,
      dueDay: dayOf(due ?? (missed ? date : null)),
      bookedDay: missed ? null : dayOf(date),
      opened: opened === undefined ? null : isoDateTime(opened),
    },
  };
}

/** The open and booked orders of the log and the jobs of the backlog, each as an asset with one job. */
export function oneOffAssets(
  { events, backlog }: Fleet,
  workshop: Workshop,
): { assets: UndatedAsset[]; warnings: Notice[]; finishOf: FinishOf } {
  const { start, includes } = workshop;
  const { live, stale } = events.basis === 'dated' ? unstatedOrders(events, workshop) : { live: [], stale: [] };
  const stated = new Set(backlog.map(subjectOf));
  const chosen = (jobs: readonly BacklogRecord[]): BacklogRecord[] =>
    jobs.filter(({ machine }) => includes(machine) !== false);
  const unstated = (jobs: readonly BacklogRecord[]): BacklogRecord[] =>
    chosen(jobs).filter((job) => !stated.has(subjectOf(job)));
  const listed = chosen(backlog).filter(({ opened, date, hasEnd }) =>
    hasEnd ? (date ?? start) >= start + DAY : (opened ?? start) < start + DAY,
  );
  const rowOf = doneIn(events, listed, start);
  const done = new Map<BacklogRecord, number>();
  for (const job of listed) {
    const row = job.opened === undefined ? rowOf(job) : undefined;
    if (row !== undefined) done.set(job, row);
  }
  const seen = new Map<string, number>();
  const assets = [...listed.filter((job) => !done.has(job)), ...unstated(live)].map((job) => {
    const id = idOf(job);
    seen.set(id, (seen.get(id) ?? 0) + 1);
    return assetOf(job, seen.get(id) === 1 ? id : `${id}#${seen.get(id)}`, workshop);
  });
  const forgotten = [...new Set(unstated(stale).map(assetName))];
  const machines = [...new Set(listed.map(({ machine }) => machine))].filter((name) => includes(name) === undefined);
  const warnings: Notice[] = [];
  if (forgotten.length > 0) warnings.push({ code: 'plan-orders-stale', assets: forgotten, days: STALE_DAYS });
  if (done.size > 0)
    warnings.push({
      code: 'plan-backlog-done',
      jobs: [...done.keys()].map((job) => `${assetName(job)} (${job.task ?? job.id})`),
    });
  if (machines.length > 0) warnings.push({ code: 'plan-machines-unknown', table: 'backlog', machines });
  return { assets, warnings, finishOf: finishesIn(events, new Map([...done].map(([job, row]) => [idOf(job), row]))) };
}

/** A name in the `usage` table that is no machine's would silently leave a season out. */
export function machineWarnings(fleet: Fleet, includes: Workshop['includes']): Notice[] {
  return (['usage', 'windows'] as const).flatMap((table) => {
    const named = new Set(fleet[table].flatMap(({ machine }) => machine ?? []));
    const machines = [...named].filter((name) => includes(name) === undefined);
    return machines.length > 0 ? [{ code: 'plan-machines-unknown', table, machines }] : [];
  });
}
