import { nameKey } from '../../base/names.ts';
import type { Notice } from '../../base/notice.ts';
import { sumOf, tidy } from '../../base/sum.ts';
import { purchaseOf, type StockLedger } from '../stock.ts';
import type { Dates } from './dates.ts';
import type { Job } from './jobs.ts';
import type { PartNeed, PartOrder } from './result.ts';

/** A job on the day it needs its parts, which may lie after the period. */
export interface Demand {
  readonly job: Job;
  readonly day: number;
}

function orderOf(needs: readonly PartNeed[], ledger: StockLedger): PartOrder {
  const { part, needed, orderBy, tooLate } = needs.find(({ toOrder }) => toOrder) ?? needs[0];
  const quantity = tidy(sumOf(needs, (need) => need.quantity));
  const toOrder = (some: readonly PartNeed[]): number => tidy(sumOf(some, (need) => need.toOrder ?? 0));
  const timely = needs.filter((need) => need.toOrder && !need.tooLate);
  const late = toOrder(needs.filter((need) => need.tooLate));
  const inTime = { quantity: toOrder(timely), orderBy: timely[0]?.orderBy ?? null };
  const { stockLeft } = needs[needs.length - 1];
  return {
    part,
    quantity,
    ...purchaseOf({ part, quantity }, ledger),
    stockLeft,
    needed,
    orderBy,
    tooLate,
    late,
    inTime,
  };
}

/** Draws each job's parts from stock in order of date. What the stock lacks is to be ordered a lead time before. */
export function partNeeds(
  demands: readonly Demand[],
  ledger: StockLedger,
  days: number,
  dates: Dates,
): { parts: PartNeed[]; orders: PartOrder[]; warnings: Notice[] } {
  const parts: PartNeed[] = [];
  const drawn = new Map<string, { needs: PartNeed[]; left: number | null }>();
  const keys = new Map<string, string>();
  for (const { job, day } of demands.toSorted((a, b) => a.day - b.day || b.job.priority - a.job.priority)) {
    for (const { part, quantity } of job.work.parts) {
      const key = keys.get(part) ?? nameKey(part);
      keys.set(part, key);
      const stocked = ledger.get(key);
      const orderDay = stocked?.leadTime == null ? null : day - Math.ceil(stocked.leadTime);
      if (day >= days && (orderDay === null || orderDay >= days)) continue;
      const account = drawn.get(key) ?? { needs: [], left: stocked?.stock ?? null };
      drawn.set(key, account);
      const toOrder = account.left === null ? null : tidy(Math.max(0, quantity - account.left));
      account.left = account.left === null ? null : tidy(Math.max(0, account.left - quantity));
      const ordered = toOrder !== 0 && orderDay !== null;
      const need: PartNeed = {
        part: stocked?.part ?? account.needs[0]?.part ?? part,
        quantity,
        needed: dates.on(day),
        job: job.id,
        machine: job.asset.machine,
        stockLeft: account.left,
        toOrder,
        orderBy: ordered ? dates.on(orderDay) : null,
        tooLate: ordered && toOrder !== null && orderDay < 0,
        afterPeriod: day >= days,
      };
      account.needs.push(need);
      parts.push(need);
    }
  }
  const orders = [...drawn.values()].map(({ needs }) => orderOf(needs, ledger));
  const urgency = ({ toOrder, orderBy, needed }: PartOrder): string => `${toOrder ? 0 : 1}${orderBy ?? needed}`;
  orders.sort((a, b) => Number(urgency(a) > urgency(b)) - Number(urgency(a) < urgency(b)));
  const unknown = orders.filter(({ stock }) => stock === null).map(({ part }) => part);
  return { parts, orders, warnings: unknown.length > 0 ? [{ code: 'plan-stock-unknown', parts: unknown }] : [] };
}
