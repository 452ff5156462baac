import type { Attribute } from '../input/attribute.ts';
import { rowsByMachine } from '../input/by-machine.ts';
import type { EventLog } from '../input/event-log.ts';
import type { Fleet } from '../input/fleet.ts';
import type { Selection } from './observation.ts';

/** A fleet with the part of it to look at, and a column to group by. */
export interface SelectedFleet {
  readonly fleet: Fleet;
  readonly selection?: Selection;
  readonly by?: Attribute;
}

function gatherTexts<Value>(values: readonly Value[], order: Uint32Array): Value[] {
  const gathered = new Array<Value>(order.length);
  for (let index = 0; index < order.length; index++) gathered[index] = values[order[index]];
  return gathered;
}

function gatherNumbers(values: Float64Array, order: Uint32Array): Float64Array {
  const gathered = new Float64Array(order.length);
  for (let index = 0; index < order.length; index++) gathered[index] = values[order[index]];
  return gathered;
}

/**
 * The same fleet with each machine's rows together and in order of time. An export interleaves thousands of machines,
 * and without this each of the many passes over a machine's events would miss the processor's cache at every row.
 */
export function inMachineOrder({ fleet, selection, by }: SelectedFleet): SelectedFleet {
  const log = fleet.events;
  const order = new Uint32Array(log.length);
  let filled = 0;
  const machine = new Array<string>(log.length);
  for (const [name, rows] of rowsByMachine(log.machine, log.at)) {
    order.set(rows, filled);
    machine.fill(name, filled, filled + rows.length);
    filled += rows.length;
  }
  const numbers = (values: Float64Array): Float64Array => gatherNumbers(values, order);
  const texts = <Value>(values: readonly Value[]): Value[] => gatherTexts(values, order);
  const { totals, otherComponents } = log;
  const moved = new Map<number, readonly string[]>();
  if (otherComponents) {
    order.forEach((row, index) => {
      const others = otherComponents.get(row);
      if (others) moved.set(index, others);
    });
  }
  const events: EventLog = {
    ...log,
    length: filled,
    rows: order.map((row) => log.rows[row]),
    machine,
    kind: texts(log.kind),
    at: numbers(log.at),
    hours: numbers(log.hours),
    count: log.count && numbers(log.count),
    meter: log.meter && numbers(log.meter),
    cost: log.cost && numbers(log.cost),
    labour: log.labour && numbers(log.labour),
    id: log.id && texts(log.id),
    component: log.component && texts(log.component),
    mode: log.mode && texts(log.mode),
    cause: log.cause && texts(log.cause),
    description: log.description && texts(log.description),
    classes: log.classes?.map(texts),
    open: log.open?.map((_, index, open) => open[order[index]]),
    inferred: log.inferred?.map((_, index, marks) => marks[order[index]]),
    entry: log.entry && numbers(log.entry),
    otherComponents: otherComponents && moved,
    locations: log.locations?.map(({ name, values }) => ({ name, values: texts(values) })),
    totals: totals && {
      counted: totals.counted,
      period: totals.period && { from: numbers(totals.period.from), to: numbers(totals.period.to) },
      service: totals.service && numbers(totals.service),
      waiting: totals.waiting && numbers(totals.waiting),
      reserve: totals.reserve && numbers(totals.reserve),
      calendar: totals.calendar && numbers(totals.calendar),
      plannedJobs: totals.plannedJobs && numbers(totals.plannedJobs),
    },
  };
  const chosen = selection?.events;
  return {
    fleet: { ...fleet, events },
    selection: { ...selection, events: chosen?.map((_, index) => chosen[order[index]]) },
    by: by?.of === 'event' ? { ...by, values: texts(by.values) } : by,
  };
}
