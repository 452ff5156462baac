import type { Work } from './asset.ts';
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
/** Rather than be late, a long job is drawn out among other work to so many times its length. */
const STRETCH = 3;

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

/** Takes the placement's hours out of the room left, or with `sign` −1 gives them back. */
export function occupy(room: Float64Array, placement: Placement | null, sign: 1 | -1 = 1): void {
  if (!placement) return;
  for (const load of placement.loads) if (load[0] < room.length) room[load[0]] -= sign * load[1];
}

function latestWith(stretch: number, item: Item, room: Float64Array, calendar: WorkCalendar): Placement | null {
  for (let day = Math.min(item.target, item.dueDay, calendar.days - 1); day >= item.earliest; day--) {
    const placement = endingOn(item, day, room, calendar, stretch);
    if (placement) return placement;
  }
  return null;
}

/** The latest place on time. */
export function latestOnTime(item: Item, room: Float64Array, calendar: WorkCalendar): Placement | null {
  const compact = latestWith(1, item, room, calendar);
  return compact ?? (isLong(item, calendar) ? latestWith(STRETCH, item, room, calendar) : null);
}

/** The first place after the due day, within the period. */
export function soonestLate(item: Item, room: Float64Array, calendar: WorkCalendar): Placement | null {
  for (let day = item.dueDay + 1; day < calendar.days; day++) {
    const placement = endingOn(item, day, room, calendar, STRETCH);
    if (placement) return placement;
  }
  return null;
}

/** On time if the room allows, and otherwise as soon as it does. */
export function bestPlace(item: Item, room: Float64Array, calendar: WorkCalendar): Placement | null {
  return latestOnTime(item, room, calendar) ?? soonestLate(item, room, calendar);
}
