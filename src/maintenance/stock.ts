import { nameKey } from '../base/names.ts';
import { tidy } from '../base/sum.ts';
import { AMOUNT, fieldsOf, TEXT } from './asset-rows.ts';
import type { PartQuantity } from './parts-list.ts';

export interface StockedPart {
  readonly part: string;
  readonly stock?: number | null;
  /** In days. */
  readonly leadTime?: number | null;
  readonly price?: number | null;
}

/** A need set against the stock. A figure is `null` where the `parts` table does not give what it takes. */
export interface Purchase {
  readonly stock: number | null;
  readonly toOrder: number | null;
  /** In days. */
  readonly leadTime: number | null;
  /** Of what is to be ordered. */
  readonly cost: number | null;
}

/** What the stores hold, under each part's `nameKey`. */
export type StockLedger = ReadonlyMap<string, Required<StockedPart>>;

const FIELDS = { part: { ...TEXT, required: true }, stock: AMOUNT, leadTime: AMOUNT, price: AMOUNT } as const;

/** Rows of one part, as for two stores, add their stock and keep the longer lead time and the first price. */
export function stockLedger(rows: readonly StockedPart[]): StockLedger {
  const ledger = new Map<string, Required<StockedPart>>();
  for (const [index, given] of rows.entries()) {
    const row = fieldsOf('parts', index, given, FIELDS);
    const known = ledger.get(nameKey(row.part));
    const both = (name: 'stock' | 'leadTime', join: (one: number, other: number) => number): number | null => {
      const [one, other] = [known?.[name] ?? null, row[name]];
      return one === null || other === null ? (one ?? other) : join(one, other);
    };
    ledger.set(nameKey(row.part), {
      part: known?.part ?? row.part,
      stock: both('stock', (one, other) => one + other),
      leadTime: both('leadTime', Math.max),
      price: known?.price ?? row.price,
    });
  }
  return ledger;
}

export function purchaseOf({ part, quantity }: PartQuantity, ledger: StockLedger): Purchase {
  const { stock = null, leadTime = null, price = null } = ledger.get(nameKey(part)) ?? {};
  const toOrder = stock === null ? null : tidy(Math.max(0, quantity - stock));
  return { stock, toOrder, leadTime, cost: toOrder === null || price === null ? null : toOrder * price };
}

/** Sets the parts needed against those in stock. */
export function withPurchases<Need extends PartQuantity>(
  needs: readonly Need[],
  rows: readonly StockedPart[],
): (Need & Purchase)[] {
  const ledger = stockLedger(rows);
  return needs.map((need) => ({ ...need, ...purchaseOf(need, ledger) }));
}
