import { finiteOrNull } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import { HOUR, isoDateTime } from '../../base/wall-clock.ts';
import type { EventKind } from '../input/event-log.ts';
import type { Observation } from '../observation/observation.ts';
import { addHours, hoursBetween, hoursOf, type StateHours } from '../observation/stops.ts';
import { ROWS_LISTED } from './flagged-rows.ts';

export interface OpenOrder {
  readonly row: number;
  readonly machine: string;
  readonly kind: EventKind;
  readonly component: string | null;
  readonly start: string;
  /** From its start to the end of the machine's observation. */
  readonly hoursOpen: number;
  /** Whether the machine has failed since, and so cannot have been down all that time. */
  readonly ranSince: boolean;
}

export interface OpenOrders {
  /** The oldest first. */
  readonly orders: readonly OpenOrder[];
  /** The availability if every open order has kept its machine down since it began. */
  readonly availabilityIfDown: number | null;
}

export function openOrderWarnings(open: OpenOrders | null, availability: number | null): Notice[] {
  if (!open) return [];
  const { orders, availabilityIfDown } = open;
  const rows = orders.slice(0, ROWS_LISTED).map(({ row }) => row);
  return [{ code: 'orders-open', count: orders.length, rows, availability, availabilityIfDown }];
}

/** The stops that have no end yet. `hours` are the fleet's, without any time for these. */
export function openOrdersOf({ log, machines, failures }: Observation, hours: StateHours): OpenOrders | null {
  const { open } = log;
  if (!open || log.basis !== 'dated') return null;
  const orders: OpenOrder[] = [];
  const ifDown = { ...hours };
  const lasting = { ...log, hours: log.hours.slice() };
  for (const machine of machines) {
    const own = machine.events.filter((event) => open[event] === 1 && log.kind[event] !== 'defect');
    if (own.length === 0) continue;
    const lastFailure = machine.events.findLast((event) => failures[event] > 0) ?? own[0];
    for (const event of own) {
      lasting.hours[event] = (machine.to - log.at[event]) / HOUR;
      orders.push({
        row: log.rows[event],
        machine: machine.name,
        kind: log.kind[event],
        component: log.component?.[event] ?? null,
        start: isoDateTime(log.at[event]),
        hoursOpen: lasting.hours[event],
        ranSince: log.at[lastFailure] > log.at[event],
      });
    }
    addHours(ifDown, hoursBetween(machine.stops, machine.from, machine.to), -1);
    addHours(ifDown, hoursOf(lasting, machine.stopRows, machine));
  }
  if (orders.length === 0) return null;
  orders.sort((a, b) => a.start.localeCompare(b.start) || a.row - b.row);
  return { orders, availabilityIfDown: finiteOrNull(ifDown.up / (ifDown.up + ifDown.repair)) };
}
