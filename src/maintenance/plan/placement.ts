import type { WorkCalendar } from './calendar.ts';

/** Work to be put on the calendar: a job, or the jobs that share a stop. */
export interface Item {
  readonly labour: number;
  /** The working days that it takes however many hands there are. */
  readonly span: number;
  /** It starts no sooner than `earliest`, is best ended on `target`, and is late after `dueDay`. */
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

export function isLong({ labour, span }: Item, calendar: WorkCalendar): boolean {
  return span > 1 || labour > calendar.typical + SLACK;
}

/** Loads on consecutive working days from `day`, going by `step`. A long job is not drawn out by more than a day. */
function spread(item: Item, day: number, step: 1 | -1, room: Float64Array, calendar: WorkCalendar): Placement | null {
  const most = Math.max(item.span, Math.ceil(item.labour / calendar.typical - SLACK)) + 1;
  const loads: [number, number][] = [];
  let left = item.labour;
  for (let at = day; at >= 0 && at < room.length && loads.length < most; at += step) {
    if (calendar.capacity[at] === 0) continue;
    const hours = Math.min(Math.max(0, room[at]), Math.max(0, left) / Math.max(1, item.span - loads.length));
    if (left > SLACK && hours <= SLACK) return null;
    loads.push([at, hours]);
    left -= hours;
    if (left > SLACK || loads.length < item.span) continue;
    if (step < 0) loads.reverse();
    return { first: loads[0][0], last: loads[loads.length - 1][0], loads };
  }
  return null;
}

/** The item's place if it is to end on `day`, or `null` when the `room` left does not allow it. */
export function endingOn(item: Item, day: number, room: Float64Array, calendar: WorkCalendar): Placement | null {
  if (calendar.capacity[day] === 0 || day < item.earliest) return null;
  if (!isLong(item, calendar)) {
    return item.labour <= room[day] + SLACK ? { first: day, last: day, loads: [[day, item.labour]] } : null;
  }
  const placement = spread(item, day, -1, room, calendar);
  return placement && placement.first >= item.earliest ? placement : null;
}

/** A pinned job starts on its day, whether or not there is room. */
export function pinnedOn(item: Item, day: number, calendar: WorkCalendar): Placement {
  const open = calendar.capacity[day] > 0;
  const placement = open && isLong(item, calendar) ? spread(item, day, 1, calendar.capacity, calendar) : null;
  return placement ?? { first: day, last: day, loads: [[day, item.labour]] };
}

/** Takes the placement's hours out of the room left, or with `sign` −1 gives them back. */
export function occupy(room: Float64Array, placement: Placement | null, sign: 1 | -1 = 1): void {
  if (!placement) return;
  for (const [day, hours] of placement.loads) if (day < room.length) room[day] -= sign * hours;
}

/** The latest place on time, not before day `from`. */
export function latestOnTime(item: Item, room: Float64Array, calendar: WorkCalendar, from = 0): Placement | null {
  const lowest = Math.max(from, item.earliest);
  for (let day = Math.min(item.target, item.dueDay, calendar.days - 1); day >= lowest; day--) {
    const placement = endingOn(item, day, room, calendar);
    if (placement) return placement;
  }
  return null;
}

/** The first place after the due day, within the period. */
export function soonestLate(item: Item, room: Float64Array, calendar: WorkCalendar): Placement | null {
  for (let day = item.dueDay + 1; day < calendar.days; day++) {
    const placement = endingOn(item, day, room, calendar);
    if (placement) return placement;
  }
  return null;
}
