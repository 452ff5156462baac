import { groupBy } from '../../base/group-by.ts';
import type { WorkCalendar } from './calendar.ts';
import { bestPlace, type Item, latestOnTime, occupy, type Placement, soonestLate } from './placement.ts';

/** A place for each item, in their order; `null` where the period has no room. */
export type Placements = (Placement | null)[];

/** Being late at all counts as this many days more, so that one job slips far rather than many a little. */
const LATE_AT_ALL = 3;

export function latenessOf({ dueDay }: Item, last: number | null, days: number): number {
  const end = last ?? Math.max(days, dueDay + 1) + LATE_AT_ALL;
  return end > dueDay ? end - dueDay + LATE_AT_ALL : 0;
}

/** What a plan is judged by, most important first: the lateness of each priority, then the days given away. */
export function scoreOf(items: readonly Item[], placements: Placements, days: number): number[] {
  const highest = items.reduce((most, { priority }) => Math.max(most, priority), 0);
  const score = new Array<number>(highest + 2).fill(0);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const last = placements[i]?.last ?? null;
    score[highest - item.priority] += latenessOf(item, last, days);
    score[highest + 1] += Math.max(0, item.target - (last ?? item.target));
  }
  return score;
}

export function isBetter(score: readonly number[], other: readonly number[]): boolean {
  const differs = score.findIndex((value, i) => value !== other[i]);
  return differs >= 0 && score[differs] < other[differs];
}

function choice({ dueDay, earliest }: Item): number {
  return Math.min(2, dueDay - earliest);
}

/** Items with hardly any choice of day go first, then the large ones, which are the hardest to fit. */
function hardestFirst(a: Item, b: Item): number {
  return b.priority - a.priority || choice(a) - choice(b) || b.labour - a.labour || a.target - b.target;
}

/**
 * Gives each item without a place the latest day on time that has room, most critical first. Those that find none
 * take the first day after, before any less critical item is placed. Takes the hours out of `room`.
 */
export function levelGreedily(
  items: readonly Item[],
  room: Float64Array,
  calendar: WorkCalendar,
  begun: Placements = items.map(() => null),
): Placements {
  const placements = [...begun];
  const open = [...items.keys()].filter((i) => !begun[i]).sort((a, b) => hardestFirst(items[a], items[b]));
  const put = (i: number, placement: Placement | null): void => {
    placements[i] = placement;
    occupy(room, placement);
  };
  for (const equals of groupBy(open, (i) => [items[i].priority])) {
    for (const i of equals) {
      const item = items[i];
      // What is due today cannot wait its turn behind work that is merely convenient on the next days.
      put(i, item.dueDay === 0 ? bestPlace(item, room, calendar) : latestOnTime(item, room, calendar));
    }
    const late = equals.filter((i) => !placements[i]).sort((a, b) => items[a].dueDay - items[b].dueDay);
    for (const i of late) put(i, soonestLate(items[i], room, calendar));
  }
  return placements;
}

/** Moves every item that is off its target as near to it as the room left allows. */
export function tighten(
  items: readonly Item[],
  placements: Placements,
  room: Float64Array,
  calendar: WorkCalendar,
): void {
  const off = [...items.keys()].filter((i) => placements[i]?.last !== items[i].target);
  for (const i of off.sort((a, b) => items[b].target - items[a].target)) {
    occupy(room, placements[i], -1);
    placements[i] = bestPlace(items[i], room, calendar) ?? placements[i];
    occupy(room, placements[i]);
  }
}
