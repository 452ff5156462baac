import { nameKey } from '../../base/names.ts';
import { tidy } from '../../base/sum.ts';
import type { PartQuantity } from '../../maintenance/parts-list.ts';
import type { PartRecord } from '../input/fleet.ts';

/** `null` where the `parts` table does not say. */
export interface PartOrder {
  readonly stock: number | null;
  readonly toOrder: number | null;
  /** In days. */
  readonly leadTime: number | null;
  /** Of what is to be ordered. */
  readonly cost: number | null;
}

/** Sets the parts needed against those in stock. */
export function withOrders<Need extends PartQuantity>(
  needs: readonly Need[],
  records: readonly PartRecord[],
): (Need & PartOrder)[] {
  const known = new Map(records.map((record) => [nameKey(record.part), record]));
  return needs.map((need) => {
    const { stock = null, leadTime = null, price = null } = known.get(nameKey(need.part)) ?? {};
    const toOrder = stock === null ? null : tidy(Math.max(0, need.quantity - stock));
    return { ...need, stock, toOrder, leadTime, cost: toOrder === null || price === null ? null : toOrder * price };
  });
}
