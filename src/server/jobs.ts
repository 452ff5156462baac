import { InputError } from '../base/input-error.ts';
import type { TaskAnswer } from '../tasks/run-task.ts';
import type { Thread } from './analysis/thread.ts';
import type { Queries } from './database/database.ts';
import type { KeptFleet } from './service.ts';
import { type Change, makeChange, revisionOf } from './store/change.ts';
import { keyOf } from './store/identity.ts';
import { readProperty, writeProperty } from './store/properties.ts';
import { recordsWithKey, shownRow } from './store/records.ts';
import type { Row } from './store/row.ts';
import { saveBatch } from './store/save-batch.ts';

type Plan = TaskAnswer<'plan'>['result'];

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

async function takeFromStock(change: Change, part: string, quantity: number): Promise<Taken> {
  const record = (await recordsWithKey(change.queries, keyOf('parts', { part }))).at(0);
  const row: Row = JSON.parse(record?.data ?? '{}');
  if (!record || typeof row.stock !== 'number') return { part, quantity, stock: null, short: 0 };
  const left = Number((row.stock - quantity).toPrecision(12));
  await change.amend(record, { data: JSON.stringify({ ...row, stock: Math.max(0, left) }) });
  return { part, quantity, stock: Math.max(0, left), short: Math.max(0, -left) };
}

/** Pins a job to a date for everyone, or with `null` frees it. */
export async function setPin(change: Change, job: string, date: string | null): Promise<{ pins: string[] }> {
  const settings = await readProperty(change.queries, 'settings');
  const before = [settings.plan?.pin ?? []].flat().map(String);
  const pins = [
    ...before.filter((pin) => pin.slice(0, pin.lastIndexOf('=')) !== job),
    ...(date ? [`${job}=${date}`] : []),
  ];
  if (date || pins.length < before.length)
    await writeProperty(change, 'settings', { ...settings, plan: { ...settings.plan, pin: pins } });
  return { pins };
}

/**
 * Records a planned job as an event, takes its parts from stock and frees its pin, in one change. The event has the
 * job's id, so that a second report of it, from a retry or another mechanic, records and takes nothing.
 */
export async function finishJob(
  { database, live }: KeptFleet,
  intake: Thread,
  { job: id, cells, plan, author }: JobReport,
): Promise<{ recorded: boolean; event: Row; parts: Taken[]; revision: number }> {
  const recordedEvent = async (queries: Queries): Promise<Row | undefined> =>
    (await recordsWithKey(queries, keyOf('events', { id }))).map(shownRow).at(-1);

  const job = (await live.result<Plan>('plan', plan)).jobs.find((planned) => planned.id === id);
  if (!job) {
    const event = await recordedEvent(database.queries);
    if (!event) throw new InputError({ code: 'job-not-found', job: id });
    return { recorded: false, event, parts: [], revision: await revisionOf(database.queries) };
  }
  const given = Object.entries(cells).filter(([, value]) => value !== undefined);
  const rows = [{ ...job.event, ...Object.fromEntries(given), id }];
  const { batches } = await intake.turn((call) =>
    call('takeIn', { sources: [{ name: 'events', rows }], table: 'events', reading: {} }),
  );
  return makeChange(database, { author, action: 'done' }, async (change) => {
    const { added } = await saveBatch(change, batches[0]);
    const parts: Taken[] = [];
    for (const { part, quantity } of added > 0 ? job.parts : [])
      parts.push(await takeFromStock(change, part, quantity));
    await setPin(change, id, null);
    return { recorded: added > 0, event: (await recordedEvent(change.queries)) ?? batches[0].rows[0], parts };
  });
}
