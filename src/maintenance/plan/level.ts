import type { WorkCalendar } from './calendar.ts';
import type { Job, PlacedJob } from './jobs.ts';
import { type Budget, isSpent, levelBySolver } from './level-by-solver.ts';
import { isBetter, levelGreedily, type Placements, scoreOf } from './level-greedily.ts';
import { bestPlace, type Item, occupy } from './placement.ts';
import { joinStops, placesOfMembers, sharedStops } from './stops.ts';

export interface Levelling {
  readonly calendar: WorkCalendar;
  /** Days by which a job may come forward to share a stop. */
  readonly together: number;
  readonly budget: Budget;
}

/** The score if no item stood in another's way. No plan does better. */
function idealScore(items: readonly Item[], room: Float64Array, calendar: WorkCalendar): number[] {
  const alone = items.map((item) => bestPlace(item, room, calendar));
  return scoreOf(items, alone, calendar.days);
}

async function levelItems(
  items: readonly Item[],
  room: Float64Array,
  { calendar, budget }: Levelling,
): Promise<Placements> {
  const first = levelGreedily(items, room.slice(), calendar);
  if (isSpent(budget)) return first;
  const score = scoreOf(items, first, calendar.days);
  if (!isBetter(idealScore(items, room, calendar), score)) return first;
  const solved = await levelBySolver(items, first, room, calendar, budget);
  return solved && isBetter(scoreOf(items, solved, calendar.days), score) ? solved : first;
}

/** Stops are shared unless that makes work later than it would be apart. */
async function levelSharing(jobs: readonly Job[], room: Float64Array, levelling: Levelling): Promise<Placements> {
  const { calendar, together } = levelling;
  const stops = together > 0 ? sharedStops(jobs, together, calendar) : null;
  if (!stops || stops.length === jobs.length) return levelItems(jobs, room, levelling);
  const lateness = (placements: Placements): number[] => scoreOf(jobs, placements, calendar.days).slice(0, -1);
  const shared = placesOfMembers(jobs, stops, await levelItems(stops, room, levelling));
  const late = lateness(shared);
  if (!late.some(Boolean) || !isBetter(idealScore(jobs, room, calendar).slice(0, -1), late)) return shared;
  const apart = await levelItems(jobs, room, levelling);
  return isBetter(lateness(apart), late) ? apart : shared;
}

/** Places the jobs within the labour that the `fixed` ones leave. */
export async function levelJobs(
  jobs: readonly Job[],
  fixed: readonly PlacedJob[],
  levelling: Levelling,
): Promise<PlacedJob[]> {
  const { calendar, together } = levelling;
  const room = calendar.capacity.slice(0, calendar.days);
  for (const { placement } of fixed) occupy(room, placement);
  for (const [day, hours] of room.entries()) room[day] = Math.max(0, hours);
  const placements = await levelSharing(jobs, room, levelling);
  for (const placement of placements) occupy(room, placement);
  const placed = jobs.map((job, i) => ({ job, placement: placements[i] }));
  if (together > 0) joinStops(placed, fixed, together, room, calendar);
  return placed;
}
