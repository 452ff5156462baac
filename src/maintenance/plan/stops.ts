import { groupBy } from '../../base/group-by.ts';
import type { WorkCalendar } from './calendar.ts';
import type { Job, PlacedJob } from './jobs.ts';
import type { Placements } from './level-greedily.ts';
import { endingOn, type Item, isLong, occupy, SLACK } from './placement.ts';

export const DEFAULT_TOGETHER = 3;

/** Jobs of one machine that are levelled as one. `members` are their indices. */
export interface Stop extends Item {
  readonly members: readonly number[];
}

/** A job comes forward to share a stop by at most `together` days, and by at most a third of its own interval. */
function soonestShared(job: Job, together: number): number {
  return Math.max(job.earliest, job.target - Math.floor(Math.min(together, job.period / 3)));
}

function stopOf({ labour, span, earliest, target, dueDay, priority }: Item, index: number): Stop {
  return { labour, span, earliest, target, dueDay, priority, members: [index] };
}

/** Joins each machine's jobs that fall close together, as long as they fit in one day. */
export function sharedStops(jobs: readonly Job[], together: number, calendar: WorkCalendar): Stop[] {
  const stops: Stop[] = [];
  for (const ofMachine of groupBy(jobs.keys(), (i) => [jobs[i].asset.machine])) {
    let open = -1;
    for (const i of ofMachine.sort((a, b) => jobs[a].target - jobs[b].target)) {
      const [job, stop] = [jobs[i], stops[open]];
      const long = isLong(job, calendar);
      const near = stop && !long && soonestShared(job, together) <= stop.target && stop.target <= job.dueDay;
      if (near && stop.labour + job.labour <= calendar.typical + SLACK) {
        stops[open] = {
          labour: stop.labour + job.labour,
          span: 1,
          earliest: Math.max(stop.earliest, job.earliest),
          target: stop.target,
          dueDay: Math.min(stop.dueDay, job.dueDay),
          priority: Math.max(stop.priority, job.priority),
          members: [...stop.members, i],
        };
      } else {
        stops.push(stopOf(job, i));
        if (!long) open = stops.length - 1;
      }
    }
  }
  return stops;
}

/** Each job's place, from those of the stops. */
export function placesOfMembers(jobs: readonly Job[], stops: readonly Stop[], places: Placements): Placements {
  const placements: Placements = jobs.map(() => null);
  for (const [s, { members }] of stops.entries()) {
    const place = places[s];
    for (const i of members) {
      placements[i] =
        place && members.length > 1
          ? { first: place.first, last: place.last, loads: [[place.last, jobs[i].labour]] }
          : place;
    }
  }
  return placements;
}

/** Moves a job that has a day to itself to a nearby day on which its machine stands anyway, where there is room. */
export function joinStops(
  placed: PlacedJob[],
  fixed: readonly PlacedJob[],
  together: number,
  room: Float64Array,
  calendar: WorkCalendar,
): void {
  /** How many jobs each machine has on each day. */
  const standing = new Map<string, number[]>();
  const count = ({ job, placement }: PlacedJob, change: number): number[] => {
    let days = standing.get(job.asset.machine);
    if (!days) {
      days = [];
      standing.set(job.asset.machine, days);
    }
    for (const load of placement?.loads ?? []) days[load[0]] = (days[load[0]] ?? 0) + change;
    return days;
  };
  for (const each of [...fixed, ...placed]) count(each, 1);
  for (const [i, { job, placement }] of placed.entries()) {
    if (!placement || placement.first < placement.last || placement.last > job.dueDay) continue;
    const days = count(placed[i], 0);
    if (days[placement.last] !== 1) continue;
    const lowest = Math.min(placement.last, soonestShared(job, together));
    for (let day = Math.min(job.target, calendar.days - 1); day >= lowest; day--) {
      const shared = day !== placement.last && days[day] ? endingOn(job, day, room, calendar) : null;
      if (!shared) continue;
      count(placed[i], -1);
      occupy(room, placement, -1);
      placed[i] = { job, placement: shared };
      count(placed[i], 1);
      occupy(room, shared);
      break;
    }
  }
}
