import { isoDateTime } from '../../base/wall-clock.ts';
import type { Change, NewRecord, StoredRecord } from './change.ts';
import { contentOf, keyOf, keysNear, withCells } from './identity.ts';
import { noteImport } from './import-times.ts';
import { keepIdsThrough } from './job-ids.ts';
import { eventMarks, type LogSigns, type Marks, marksText, signsOf } from './marks.ts';
import { columnsOfFile, matchRows } from './match-rows.ts';
import { checkSpan, mergeRow, without } from './merge-row.ts';
import { numberingOf, numberKey, orderKeyOf } from './numbering.ts';
import { type Batch, DEFAULT_SOURCE, isLog, type Row } from './row.ts';
import { withKeptStock } from './stock.ts';
import { isForeign, lastOldRevision, type Stored, storedOf, storedUnder } from './stored-rows.ts';
import { acceptUnits } from './units.ts';
import { checkRemovals, periodOf, takenBack } from './withdrawals.ts';
import { fleetNow, keepZone } from './zone.ts';

export interface Saving {
  /** A table other than a log becomes the batch, whoever entered its rows. */
  readonly replace?: boolean;
  /** The rows of the source become those of the batch; in a dated log, within the period that the batch covers. */
  readonly sync?: boolean;
  readonly source?: string;
  readonly from?: string;
  readonly to?: string;
}

export interface Saved {
  added: number;
  updated: number;
  /** Stored already, also as a row that someone has corrected or removed since. */
  unchanged: number;
  removed: number;
  /** What a synchronised export was taken to cover. */
  period?: { from: string; to: string };
  /** The export has the numbers of older orders, which were left as they are. */
  numbersReused?: true;
}

/** What holds for all the rows of a batch. */
interface Context extends Omit<Saving, 'source'> {
  readonly batch: Batch;
  /** `null` for rows that are entered here. */
  readonly source: string | null;
  readonly signs: LogSigns;
  readonly lastOld: number;
  /** Columns whose change is no change of an order. */
  readonly ignored: readonly string[];
}

type Amendment = { readonly news: Partial<StoredRecord>; readonly shows: boolean } | null;

/** A row that was entered here stays so, unless a synchronised export shows that it came from there in the first place. */
function sourceAfter({ source, sync, lastOld }: Context, { record, row, marks }: Stored): string | null {
  if (source === null || record.source !== null)
    return record.source === DEFAULT_SOURCE ? (source ?? record.source) : record.source;
  const cameFromThere = !marks.followed && !('plannedJob' in row) && ('id' in row || record.revision <= lastOld);
  return marks.withdrawn || (sync && cameFromThere) ? source : null;
}

function amendLogRow(context: Context, stored: Stored, index: number): Amendment {
  const { batch, sync, ignored } = context;
  const { table, rows, emptied, columns } = batch;
  const { record, marks, removed } = stored;
  if (removed && !marks.withdrawn) return null;
  const source = sourceAfter(context, stored);
  if (!removed && source === record.source && !record.original && record.data === JSON.stringify(rows[index]))
    return null;
  const empty = emptied ? (emptied.get(index) ?? []) : columns;
  // A stop across a change of the clocks came with an end, and is stored with a downtime.
  const isEmptied = (column: string): boolean =>
    sync || empty.includes(column) || (column === 'downtime' && !emptied && empty.includes('end'));
  const { row, original } = mergeRow(table, stored, rows[index], { source: context.source, isEmptied });
  const content = (cells: Row | null): string => (cells ? contentOf(table, without(cells, ignored)) : '');
  const shows = removed || content(row) !== content(stored.row);
  if (!shows && source === record.source && (!stored.original || content(original) === content(stored.original)))
    return null;
  checkSpan(table, record.id, row);
  const followed = source === null && (marks.followed || context.source !== null) ? true : undefined;
  const kept: Marks = { ...marks, followed, withdrawn: undefined, confirmed: shows ? undefined : marks.confirmed };
  const news = {
    ...recordOf(context, row, kept),
    removed: 0 as const,
    source,
    ...(original && table === 'events' && { order_key: orderKeyOf(original) ?? orderKeyOf(row) }),
    original: original && JSON.stringify(original),
    original_key: original && keyOf(table, original),
  };
  return { news, shows };
}

function amendOtherRow(context: Context, stored: Stored, index: number): Amendment {
  const { table, rows } = context.batch;
  const { record, removed, row: current } = stored;
  const source = removed ? context.source : sourceAfter(context, stored);
  const isWhole = removed || context.replace || (context.sync && source === context.source);
  const row = isWhole ? rows[index] : withCells(current, rows[index]);
  const shows = removed || contentOf(table, current) !== contentOf(table, row);
  if (!shows && source === record.source) return null;
  checkSpan(table, record.id, row);
  return { news: { ...recordOf(context, row, null), removed: 0, source }, shows };
}

function recordOf(
  { batch: { table }, signs }: Context,
  row: Row,
  marks: Marks | null,
  key = keyOf(table, row),
): NewRecord {
  const [collection, data] = [table, JSON.stringify(row)];
  if (table !== 'events') return { collection, key, data, marks: marks && marksText(marks) };
  return { collection, key, data, order_key: orderKeyOf(row), marks: marksText(eventMarks(row, marks ?? {}, signs)) };
}

/** The stored rows that the rows of a batch may be, or that it may take back. */
function candidatesFor({ queries }: Change, { batch, lastOld }: Context, keys: readonly string[]): Promise<Stored[]> {
  const { table, rows, cancelled, asWritten } = batch;
  const others = [...(cancelled?.rows ?? []), ...((lastOld > 0 && asWritten?.values()) || [])];
  const all = keys.concat(others.map((row) => keyOf(table, row)));
  if (table !== 'events') return storedUnder(queries, all, []);
  const orders = [...rows.map(orderKeyOf), ...(cancelled?.orders ?? []).map(numberKey)].filter((key) => key !== null);
  return storedUnder(queries, all.concat(rows.flatMap((row, index) => keysNear(row, keys[index]))), orders);
}

/** Stores what is new in a batch, and removes what it takes back. */
export async function saveBatch(change: Change, batch: Batch, saving: Saving = {}): Promise<Saved> {
  const { table, rows } = batch;
  const { queries } = change;
  const replace = saving.replace && !isLog(table);
  const source = saving.source ?? (batch.fromFile || saving.sync ? DEFAULT_SOURCE : null);
  await acceptUnits(change, batch.units, replace);
  if (batch.zone) await keepZone(change, batch.zone, true);
  const context: Context = {
    ...saving,
    ...{ batch, replace, source },
    signs: signsOf(table === 'events' ? rows : [], batch.fromFile, await fleetNow(queries)),
    lastOld: await lastOldRevision(queries),
    ignored: columnsOfFile(batch),
  };
  const keys = rows.map((row) => keyOf(table, row));
  const stored = await candidatesFor(change, context, keys);
  const period =
    isLog(table) && batch.units.events !== 'ages' && (saving.sync || table === 'events')
      ? periodOf(batch, saving)
      : undefined;
  const orders = table === 'events' ? stored.filter((each) => !each.marks.withdrawn && !isForeign(each, source)) : [];
  const numbering = numberingOf(
    table === 'events' ? rows : [],
    orders.map(({ row, original }) => original ?? row),
  );
  const matches = matchRows(batch, stored, { ...context, period, numbering });

  const stocked = { ...context, batch: { ...batch, rows: await withKeptStock(change, batch, matches) } };
  let updated = 0;
  let returned = 0;
  for (const [index, match] of matches) {
    const amendment = (isLog(table) ? amendLogRow : amendOtherRow)(stocked, match, index);
    if (amendment) await change.amend(match.record, amendment.news);
    if (match.marks.withdrawn) returned++;
    else if (amendment?.shows) updated++;
  }

  const settled = new Set(Array.from(matches.values(), ({ record }) => record.id));
  const isOpen = ({ record }: Stored): boolean => !settled.has(record.id);
  const gone = table === 'events' ? takenBack(batch, stored.filter(isOpen), { source, period, numbering }) : [];
  for (const { record } of gone) settled.add(record.id);
  // An export whose rows are all cancelled, and none of them dated, covers no period.
  const covers = replace || (saving.sync && (period || rows.length > 0 || !isLog(table)));
  const lacking = covers
    ? (await storedOf(queries, table, replace ? undefined : (source ?? undefined), period)).filter(isOpen)
    : [];
  if (period && !(saving.from && saving.to)) checkRemovals(batch, period, lacking.length);
  for (const { record, marks } of gone.concat(lacking))
    await change.amend(record, { removed: 1, marks: marksText({ ...marks, withdrawn: true }) });

  const fresh = rows.flatMap((row, index) =>
    matches.has(index) ? [] : Object.assign(recordOf(context, row, null, keys[index]), { source }),
  );
  await keepIdsThrough(change, fresh);
  await change.add(fresh);
  if (table === 'events' && source !== null) await noteImport(queries, source);
  return {
    added: fresh.length + returned,
    updated,
    unchanged: matches.size - updated - returned,
    removed: gone.length + lacking.length,
    ...(saving.sync && period && { period: { from: isoDateTime(period.from), to: isoDateTime(period.to) } }),
    ...(numbering.restarted && fresh.length > 0 && { numbersReused: true }),
  };
}
