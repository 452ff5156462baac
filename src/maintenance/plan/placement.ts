import type { Work } from './asset.ts';
import type { WorkCalendar } from './calendar.ts';

/** Work to be put on the calendar. */
export interface Item {
  readonly labour: number;
  /** The working days that it takes however many hands there are. */
  readonly span: number;
  /** It starts no sooner than `earliest`, is best ended on `target`, and is due on `dueDay`. */
  readonly earliest: number;
  readonly target: number;
  readonly dueDay: number;
  readonly priority: number;
}

export interface Placement {
  readonly first: number;
  readonly last: number;
  /** `[day, person-hours]` */
  readonly loads: readonly (readonly [number, number])[];
}

/** Absorbs rounding in sums of hours such as 0.1 + 0.2. */
export const SLACK = 1e-9;
/** Rather than be late, a long job is drawn out among other work to so many times its length. */
export const STRETCH = 3;

/** What an item asks of the crew, wherever it is put. */
export type Size = Pick<Item, 'labour' | 'span'>;

export function sizeOf({ labour, duration }: Work): Size {
  return { labour: labour ?? 0, span: Math.max(1, Math.ceil((duration ?? 0) / 24)) };
}

/** The working days that it takes when it has the whole crew. */
export function daysNeeded({ labour, span }: Size, calendar: WorkCalendar): number {
  return Math.max(span, Math.ceil((labour - SLACK) / calendar.typical));
}

export function isLong({ labour, span }: Size, calendar: WorkCalendar): boolean {
  return span > 1 || labour > calendar.typical + SLACK;
}

/**
 * Loads on consecutive working days from `day`, going by `step`. The job may take one day more than `stretch` times
 * those that it needs; a stretched one also waits out days that other work fills.
 */
function spread(
  item: Item,
  day: number,
  step: 1 | -1,
  room: Float64Array,
  calendar: WorkCalendar,
  stretch: number,
): Placement | null {
  const most = stretch * daysNeeded(item, calendar) + 1;
  const loads: [number, number][] = [];
  let left = item.labour;
  for (let at = day; at >= 0 && at < room.length && loads.length < most; at += step) {
    if (calendar.busy?.[at]) return null;
    if (calendar.capacity[at] === 0) continue;
    const hours = Math.min(Math.max(0, room[at]), Math.max(0, left) / Math.max(1, item.span - loads.length));
    if (left > SLACK && hours <= SLACK && (stretch === 1 || at === day)) return null;
    loads.push([at, hours]);
    left -= hours;
    if (left > SLACK || loads.length < item.span) continue;
    if (step < 0) loads.reverse();
    return { first: loads[0][0], last: loads[loads.length - 1][0], loads };
  }
  return null;
}

/** The working days that a long job which ends on day `last` can take, the latest first. */
export function reachOf(item: Item, last: number, calendar: WorkCalendar): number[] {
  const most = STRETCH * daysNeeded(item, calendar) + 1;
  const days: number[] = [];
  for (let day = last; days.length < most && day >= item.earliest && !calendar.busy?.[day]; day--)
    if (calendar.capacity[day] > 0) days.push(day);
  return days;
}

/** The item's place if it is to end on `day`, or `null` when the `room` left does not allow it. */
export function endingOn(
  item: Item,
  day: number,
  room: Float64Array,
  calendar: WorkCalendar,
  stretch = 1,
): Placement | null {
  if (calendar.capacity[day] === 0 || day < item.earliest) return null;
  if (!isLong(item, calendar)) {
    return item.labour <= room[day] + SLACK ? { first: day, last: day, loads: [[day, item.labour]] } : null;
  }
  const placement = spread(item, day, -1, room, calendar, stretch);
  return placement && placement.first >= item.earliest ? placement : null;
}

/** A pinned job starts on its day, whether or not there is room. */
export function pinnedOn(item: Item, day: number, calendar: WorkCalendar): Placement {
  const open = calendar.capacity[day] > 0;
  const placement = open && isLong(item, calendar) ? spread(item, day, 1, calendar.capacity, calendar, STRETCH) : null;
  return placement ?? { first: day, last: day, loads: [[day, item.labour]] };
}

/** The place that ends on `day`: without a pause if the `room` allows, and otherwise drawn out among other work. */
export function fittedOn(item: Item, day: number, room: Float64Array, calendar: WorkCalendar): Placement | null {
  const compact = endingOn(item, day, room, calendar);
  return compact ?? (isLong(item, calendar) ? endingOn(item, day, room, calendar, STRETCH) : null);
}

/** With the workshop to itself: the latest place on time, else the first after. It ends before day `until`. */
export function placeAlone(item: Item, calendar: WorkCalendar, until: number): Placement | null {
  const on = (day: number): Placement | null => fittedOn(item, day, calendar.capacity, calendar);
  for (let day = Math.min(item.dueDay, until - 1); day >= item.earliest; day--) {
    const placement = on(day);
    if (placement) return placement;
  }
  for (let day = Math.max(item.dueDay + 1, item.earliest); day < until; day++) {
    const placement = on(day);
    if (placement) return placement;
  }
  return null;
}
