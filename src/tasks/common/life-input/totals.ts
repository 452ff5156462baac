import type { Table } from '../../../tables/table.ts';
import type { Amendment, ReadTable } from '../../../tables/typed-table.ts';
import type { LIFE_SCHEMA } from './schema.ts';
import { HEADERS } from './vocabulary.ts';

type LifeTable = Table<typeof LIFE_SCHEMA>;

const amended = (table: LifeTable, amendment: Amendment): LifeTable =>
  (table as unknown as ReadTable).amend(amendment) as unknown as LifeTable;

/** A running total of failures gives each row the rise since the row before. */
export function withCountsOfRunningTotal(table: LifeTable): LifeTable {
  const { count } = table.columns;
  if (!count || !HEADERS.cumulative(count.header)) return table;
  // A total that falls belongs to the next group.
  const values = count.values.map((total, row) =>
    total >= count.values[row - 1] ? total - count.values[row - 1] : total,
  );
  return amended(table, {
    columns: { count: { ...count, values } },
    notes: [{ code: 'life-counts-differenced', header: count.header }],
  });
}

/**
 * The survivors that a column of totals implies. Units `inspected` once were found failed or still working at that age.
 * Of those `atRisk`, the ones that neither failed nor are at risk in the next row were withdrawn.
 */
export function withSurvivorsOfTotals(table: LifeTable): LifeTable {
  const { time, count, inspected, atRisk } = table.columns;
  const totals = inspected ?? atRisk;
  if (!totals || !count) return table;
  const values = totals.values.map((total, row) => {
    const left = total - count.values[row];
    const next = inspected ? 0 : (totals.values[row + 1] ?? 0);
    // More at risk than were left: the next group begins.
    return next > left ? left : left - next;
  });
  const suspensions = { ...totals, values };
  const since = time && { ...time, values: new Float64Array(values.length) };
  const columns = { suspensions, ...(inspected && time && { time: undefined, from: since, to: time }) };
  return amended(table, { columns });
}
