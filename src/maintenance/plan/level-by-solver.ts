import { groupBy } from '../../base/group-by.ts';
import { ProgramBuilder } from '../solver/program-builder.ts';
import type { Solver } from '../solver/solver.ts';
import type { WorkCalendar } from './calendar.ts';
import { latenessOf, levelGreedily, type Placements, tighten } from './level-greedily.ts';
import { endingOn, type Item, occupy, type Placement, SLACK } from './placement.ts';

/** Programs up to this many variables are solved in whole numbers; larger ones are relaxed and rounded. */
const WHOLE_UP_TO = 600;
const NODE_LIMIT = 50;
/** A whole-number solve costs about as much as a relaxed one of this many variables. */
const WHOLE_EFFORT = 4000;
/** Days beyond those of the first plan that an item is offered. */
const REACH = 4;
/** How much dearer lateness is from one priority to the next. */
const PRIORITY_STEP = 6;

/** What the solver may still spend on a plan. Effort counts variables, not seconds, so that results repeat. */
export interface Budget {
  readonly solver: Solver;
  effort: number;
  /** By `performance.now()`. */
  readonly deadline: number;
  timedOut: boolean;
}

export function isSpent({ effort, timedOut }: Budget): boolean {
  return effort < WHOLE_EFFORT || timedOut;
}

interface Choice {
  readonly members: readonly number[];
  readonly placement: Placement | null;
  readonly cost: number;
}

/** Alike items pool into one demand, so the program's size follows the kinds of work and not the fleet. */
function choicesOf(
  items: readonly Item[],
  first: Placements,
  room: Float64Array,
  calendar: WorkCalendar,
  most: number,
): Choice[][] | null {
  const priorities = [...new Set(items.map(({ priority }) => priority))].sort((a, b) => a - b);
  const anyLate = items.some(({ dueDay }, i) => (first[i]?.last ?? Infinity) > dueDay);
  const reach = items.length <= 30 ? calendar.days : REACH;
  const pools = groupBy(items.keys(), (i) => {
    const { labour, span, earliest, target, dueDay, priority } = items[i];
    return [labour, span, earliest, target, dueDay, anyLate ? priority : 0];
  });
  const all: Choice[][] = [];
  let size = 0;
  for (const members of pools) {
    const item = items[members[0]];
    const ends = members.map((i) => first[i]?.last ?? calendar.days);
    const from = Math.max(0, ends.reduce((a, b) => Math.min(a, b), item.target) - reach);
    const to = anyLate ? ends.reduce((a, b) => Math.max(a, b), item.target) + reach : item.target;
    const weight = 2 * calendar.days * PRIORITY_STEP ** priorities.indexOf(item.priority);
    const costOf = (last: number | null): number =>
      weight * latenessOf(item, last, calendar.days) + Math.max(0, item.target - (last ?? item.target));
    const choices: Choice[] = [{ members, placement: null, cost: costOf(null) }];
    for (let day = from; day <= Math.min(to, calendar.days - 1); day++) {
      const placement = endingOn(item, day, room, calendar);
      if (placement) choices.push({ members, placement, cost: costOf(day) });
    }
    size += choices.length;
    if (size > most) return null;
    all.push(choices);
  }
  return all;
}

function programOf(pools: readonly Choice[][], room: Float64Array, days: number): ReturnType<ProgramBuilder['build']> {
  const builder = new ProgramBuilder();
  for (let day = 0; day < days; day++) builder.addRow(-Infinity, Math.max(0, room[day]));
  for (const choices of pools) {
    const count = choices[0].members.length;
    const row = builder.addRow(count, count);
    for (const { placement, cost } of choices) {
      builder.addVariable({ cost, upper: count, integer: true, terms: [[row, 1], ...(placement?.loads ?? [])] });
    }
  }
  return builder.build();
}

/** Takes the whole part of the solution, checked against the room, and places what is left over greedily. */
function placementsFrom(
  values: Float64Array,
  pools: readonly Choice[][],
  items: readonly Item[],
  room: Float64Array,
  calendar: WorkCalendar,
): Placements {
  const begun: Placements = items.map(() => null);
  let variable = 0;
  for (const choices of pools) {
    let member = 0;
    for (const { members, placement } of choices) {
      for (let left = Math.floor(values[variable++] + 1e-6); placement && left > 0; left--) {
        if (member === members.length || placement.loads.some(([day, hours]) => hours > room[day] + SLACK)) break;
        begun[members[member++]] = placement;
        occupy(room, placement);
      }
    }
  }
  const placements = levelGreedily(items, room, calendar, begun);
  tighten(items, placements, room, calendar);
  return placements;
}

/**
 * Minimises weighted lateness plus days given away, each day's labour within the room left, over days near those
 * of a `first` plan. `null` when the budget does not allow it or the solver finds nothing.
 */
export async function levelBySolver(
  items: readonly Item[],
  first: Placements,
  room: Float64Array,
  calendar: WorkCalendar,
  budget: Budget,
): Promise<Placements | null> {
  const pools = choicesOf(items, first, room, calendar, budget.effort);
  const size = pools?.reduce((sum, choices) => sum + choices.length, 0) ?? 0;
  // Trying a program that turns out too large takes time as well.
  budget.effort -= pools ? Math.max(size, WHOLE_EFFORT) : Math.max(items.length, WHOLE_EFFORT);
  if (!pools) return null;
  const timeLimit = Math.max(0.05, (budget.deadline - performance.now()) / 1000);
  const options = size > WHOLE_UP_TO ? { timeLimit, relax: true } : { timeLimit, nodeLimit: NODE_LIMIT, gap: 0.002 };
  const { status, values } = await budget.solver.solve(programOf(pools, room, calendar.days), options);
  budget.timedOut = status === 'time-limit';
  return values && placementsFrom(values, pools, items, room.slice(), calendar);
}
