import type { Table } from '../../../tables/table.ts';
import type { ReadTable } from '../../../tables/typed-table.ts';
import type { LIFE_SCHEMA } from './schema.ts';

type LifeTable = Table<typeof LIFE_SCHEMA>;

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
  return (table as unknown as ReadTable).amend({ columns }) as unknown as LifeTable;
}
