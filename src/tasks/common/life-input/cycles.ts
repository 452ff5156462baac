import { groupBy } from '../../../base/group-by.ts';
import type { Table } from '../../../tables/table.ts';
import type { ReadTable } from '../../../tables/typed-table.ts';
import type { LifeColumns } from './life-rows.ts';
import { HEADERS } from './vocabulary.ts';

/** With fewer rows to a unit, they are rather inspections or repeated failures. */
const FEWEST_CYCLES = 20;

/** Whether a unit's times go by one step, up or down, and its status changes once at most. */
function isRecordOfCycles(rows: readonly number[], { time, status }: LifeColumns): boolean {
  if (!time || rows.length < FEWEST_CYCLES) return false;
  const steps = rows.slice(1).map((row, i) => time.values[row] - time.values[rows[i]]);
  const changes = rows.slice(1).filter((row, i) => status?.values[row] !== status?.values[rows[i]]).length;
  return changes <= 1 && steps.every((step) => step !== 0 && Math.abs(step / steps[0] - 1) < 1e-6);
}

/**
 * A record with a row for every cycle of each unit, counted up from new or down to the failure, holds one life for each
 * unit: its greatest time, with the status of its last row.
 */
export function withOneRowEach<Read extends Pick<Table, 'length' | 'unread'> & { readonly columns: LifeColumns }>(
  table: Read,
): Read {
  const { time, status, count } = table.columns;
  const id = table.unread().find(({ header, profile }) => HEADERS.unit(header) && profile.kind !== 'serial');
  if (!time || count || !id || id.profile.values.length < 2 || id.profile.values.length > id.profile.filled / 2)
    return table;
  const names = id.texts();
  const units = groupBy([...names.keys()], (row) => [names[row]]);
  if (!units.every((rows) => isRecordOfCycles(rows, table.columns))) return table;
  const lives = new Map(
    units.map((rows) => [rows[rows.length - 1], Math.max(time.values[rows[0]], time.values[rows[rows.length - 1]])]),
  );
  return (table as unknown as ReadTable).amend({
    columns: { time: { ...time, values: time.values.map((value, row) => lives.get(row) ?? value) } },
    leaveOut: (row) => (lives.has(row) ? null : { code: 'life-row-of-cycle' }),
    notes: [{ code: 'life-cycles-joined', header: id.header, units: units.length, allFailed: !status }],
  }) as unknown as Read;
}
