import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { tidy } from '../base/sum.ts';
import { DAY, HOUR, parseIso } from '../base/wall-clock.ts';
import { DAYS_RANGE, idsFromOf, splitId } from '../tasks/plan/for-shells.ts';
import type { TaskAnswer } from '../tasks/run-task.ts';
import type { Thread } from './analysis/thread.ts';
import type { Queries } from './database/database.ts';
import type { KeptFleet } from './service.ts';
import { type Change, makeChange, revisionOf } from './store/change.ts';
import {
  dayOf,
  daysApart,
  digestOf,
  keyOf,
  keysNear,
  START_CORRECTION,
  signatureOf,
  withCells,
} from './store/identity.ts';
import { keepIds } from './store/job-ids.ts';
import { isOrderOfJob } from './store/job-order.ts';
import { isBooked, marksText } from './store/marks.ts';
import { checkSpan, without } from './store/merge-row.ts';
import { cellOf, wallClockOf } from './store/moments.ts';
import { correctRecord, findRecord, recordsWithKey, shownRow } from './store/records.ts';
import type { Row } from './store/row.ts';
import { setPin } from './store/settings.ts';
import { moveStock } from './store/stock.ts';
import { stockIn } from './store/stock-ledger.ts';
import { type Stored, storedUnder } from './store/stored-rows.ts';
import { acceptUnits } from './store/units.ts';
import { fleetZone } from './store/zone.ts';

type Plan = TaskAnswer<'plan'>['result'];
type Job = Plan['jobs'][number];

interface Taken {
  readonly part: string;
  readonly quantity: number;
  /** `null` for a part whose stock is not kept. */
  readonly stock: number | null;
  /** How many more were used than the stock had. */
  readonly short: number;
}

export interface JobReport {
  readonly job: string;
  /** Cells of the event: its start, and whatever else the mechanic knows. */
  readonly cells: Readonly<Record<string, string | number | undefined>>;
  /** The options of the plan that the job was seen in. */
  readonly plan: Readonly<Record<string, unknown>>;
  readonly author: string;
}

/** A part may have several rows, as for two stores. They are drawn on in turn, and the last owes what none has. */
async function takeFromStock(
  change: Change,
  { part, quantity }: Pick<Taken, 'part' | 'quantity'>,
  event: number,
  drawnOn: number[],
): Promise<Taken> {
  const records = await recordsWithKey(change.queries, keyOf('parts', { part }));
  const stores = records.filter(({ data }) => stockIn(data) !== null);
  let short = quantity;
  let stock = 0;
  for (const store of stores) {
    const held = stockIn(store.data) ?? 0;
    const taken = Math.min(short, held);
    const issued = store === stores.at(-1) ? short : taken;
    if (issued > 0) {
      await moveStock(change, store.id, { kind: 'issue', quantity: issued, event });
      drawnOn.push(store.id);
    }
    short = tidy(short - taken);
    stock = tidy(stock + held - taken);
  }
  return stores.length > 0 ? { part, quantity, stock, short } : { part, quantity, stock: null, short: 0 };
}

const keyOfJob = (job: string): string => digestOf(`jobs ${job}`);

/** The event that the last report of a job made, unless it has been removed. */
async function reportedEvent(queries: Queries, job: string): Promise<Row | null> {
  const report = (await recordsWithKey(queries, keyOfJob(job))).at(-1);
  const record = report && (await findRecord(queries, 'events', JSON.parse(report.data).rowId));
  return record && !record.removed ? shownRow(record) : null;
}

/** The work order of a job, if it came first and the plan has not counted it: it is booked, or dated after the plan's start. */
async function waitingOrder(queries: Queries, row: Row, planStart: string, job: Job): Promise<Stored | undefined> {
  const workOf = (event: Row): string => signatureOf('events', event, ['machine', 'component', 'kind']);
  // A job that stands in the plan for its booking may be done on any other day.
  const bookings = queries
    .selectFrom('bathtub_records')
    .select('key')
    .where('collection', '=', 'events')
    .where('marks', 'like', '%"booked"%');
  const booked = job.reason === 'order' || job.pinned ? (await bookings.execute()).map(({ key }) => key) : [];
  return (await storedUnder(queries, [...new Set([...keysNear(row, keyOf('events', row)), ...booked])], []))
    .filter(({ row: order, removed }) => !removed && !('plannedJob' in order) && workOf(order) === workOf(row))
    .filter(({ row: order, marks }) => marks.booked || (dayOf(order) > planStart && isOrderOfJob(row, order)))
    .sort((left, right) => daysApart(left.row, row) - daysApart(right.row, row))
    .at(0);
}

/** An open order is in the log already, and a second row would count its failure twice. It ends when the reported work does. */
async function closeOrder(change: Change, reported: Row, { event }: Job): Promise<{ rowId: number; row: Row } | null> {
  if (event.start === undefined) return null;
  const subject = signatureOf('events', reported, ['component']);
  const order = (await storedUnder(change.queries, [keyOf('events', { ...reported, start: event.start })], [])).find(
    ({ row, removed }) =>
      !removed &&
      row.end === undefined &&
      wallClockOf(row.start) === wallClockOf(event.start) &&
      signatureOf('events', row, ['component']) === subject,
  );
  if (!order) return null;
  const end = reported.end ?? cellOf(wallClockOf(reported.start) + Number(reported.downtime ?? 0) * HOUR);
  const row = withCells(order.row, { ...without(reported, ['start', 'kind', 'downtime', 'meter']), end });
  checkSpan('events', order.record.id, row);
  await correctRecord(change, 'events', order.record, row);
  return { rowId: order.record.id, row };
}

/** Stores the event of a job. Its cells correct a waiting order, so that they outlive the next export. */
async function storeEvent(
  change: Change,
  reported: Row,
  planStart: string,
  job: Job,
): Promise<{ rowId: number; row: Row }> {
  const closed = await closeOrder(change, reported, job);
  if (closed) return closed;
  const order = await waitingOrder(change.queries, reported, planStart, job);
  if (!order) {
    const record = { collection: 'events', key: keyOf('events', reported), data: JSON.stringify(reported) };
    return { rowId: await change.add([record]), row: reported };
  }
  const { record } = order;
  // What a booking says of its status and its end was only an intention.
  const saysBooked = Object.keys(order.row).filter((column) => isBooked({ [column]: order.row[column] }));
  const description = [reported.description, order.row.description].filter(Boolean).join('; ');
  const known = without(order.row, order.marks.booked ? [...saysBooked, 'end'] : []);
  const row = withCells(known, { ...reported, ...(description && { description }) });
  checkSpan('events', record.id, row);
  await change.amend(record, {
    ...{ data: JSON.stringify(row), key: keyOf('events', row) },
    ...{ original: record.original ?? record.data, original_key: record.original_key ?? record.key },
    marks: marksText({ ...order.marks, booked: undefined }),
  });
  return { rowId: record.id, row };
}

/**
 * Records a planned job as an event, takes its parts from stock and frees its pin, in one change. A second report of
 * it, from a retry or another mechanic, records and takes nothing.
 */
export async function finishJob(
  { database, live }: KeptFleet,
  intake: Thread,
  { job: id, cells, plan: options, author }: JobReport,
): Promise<{ recorded: boolean; event: Row; parts: Taken[]; revision: number }> {
  const before = await reportedEvent(database.queries, id);
  const plan = await live.result<Plan>('plan', options);
  const job = plan.jobs.find((planned) => planned.id === id);
  if (!job) {
    const event = await reportedEvent(database.queries, id);
    if (!event) throw new InputError({ code: 'job-not-found', job: id });
    return { recorded: false, event, parts: [], revision: await revisionOf(database.queries) };
  }
  const given = Object.entries(cells).filter(([, value]) => value !== undefined);
  // The plan tells a long service from a short one by its name in the description.
  const description = [job.event.description, cells.description].filter(Boolean).join('; ');
  const rows = [{ ...job.event, ...Object.fromEntries(given), description }];
  const zone = await fleetZone(database.queries);
  const { batches } = await intake.turn((call) =>
    call('takeIn', { sources: [{ name: 'events', rows }], table: 'events', reading: {}, zone }),
  );
  const row = { ...batches[0].rows[0], plannedJob: id };
  return makeChange(database, { author, action: 'done' }, async (change) => {
    // Ids count an asset's events, so one comes round again when an event is removed or jobs are done out of turn.
    // It names a new job only if the plan has counted the reported event, and that was done some days away.
    const event = await reportedEvent(change.queries, id);
    const counted = event !== null && event.rowId === before?.rowId && dayOf(event) <= plan.start;
    if (event && (!counted || daysApart(event, row) <= START_CORRECTION)) return { recorded: false, event, parts: [] };

    await acceptUnits(change, batches[0].units);
    const { rowId, row: stored } = await storeEvent(change, row, plan.start, job);
    const parts: Taken[] = [];
    const drawnOn: number[] = [];
    for (const need of job.parts) parts.push(await takeFromStock(change, need, rowId, drawnOn));
    // The stock finds a report by the end of this text.
    const report = JSON.stringify({ job: id, parts: drawnOn, rowId });
    await change.add([{ collection: 'jobs', key: keyOfJob(id), data: report }]);
    await setPin(change, id, null);
    return { recorded: true, event: { rowId, ...stored }, parts };
  });
}

/** What ties the ids of a job's asset to the log as it is now; `null` if no plan up to `date` has that asset. */
async function idsToKeep({ live }: KeptFleet, id: string, date: string): Promise<string | null> {
  if (splitId(id).number === 0) return null;
  const plan = await live.result<Plan>('plan', {});
  const ids = idsFromOf(plan, id);
  if (ids || date <= plan.end) return ids;
  const days = Math.min(DAYS_RANGE.max, (parseIso(date) - parseIso(plan.start)) / DAY + 1);
  return idsFromOf(await live.result<Plan>('plan', { days, pin: [`${id}=${date}`] }), id);
}

/** What the plan as it stands says against a day. The pin is kept all the same, since the calendar may change next. */
async function doubtsAbout({ live }: KeptFleet, id: string, date: string): Promise<Notice[]> {
  const { start, days } = await live.result<Plan>('plan', {});
  if (date < start) return [{ code: 'plan-pin-past', jobs: [id] }];
  return days.some((day) => day.date === date && day.closed) ? [{ code: 'pin-day-closed', date }] : [];
}

/** Pins a job to a date for everyone, or with `null` frees it. Earlier jobs that reach the log later do not move the pin. */
export async function pinJob(
  fleet: KeptFleet,
  id: string,
  date: string | null,
  author: string,
): Promise<{ pins: string[]; revision: number; warnings: Notice[] }> {
  // A job may be pinned before the fleet has all that a plan needs.
  const unplanned = (error: unknown): null => {
    if (error instanceof InputError) return null;
    throw error;
  };
  const ids = date && (await idsToKeep(fleet, id, date).catch(unplanned));
  const warnings = (date && (await doubtsAbout(fleet, id, date).catch(unplanned))) || [];
  return makeChange(fleet.database, { author, action: 'pin' }, async (change) => {
    if (ids) await keepIds(change, ids);
    return { ...(await setPin(change, id, date)), warnings };
  });
}
