/** A small schedule in whole numbers. */
export interface SmallCase {
  readonly times: readonly number[];
  readonly horizon: number;
  readonly assets: readonly { readonly due: readonly number[]; readonly life: number; readonly labour: number }[];
}

interface Way {
  readonly slots: readonly number[];
  readonly lost: number;
}

/** Every set of services at which one asset can be renewed in time. */
function waysOf({ times, horizon }: SmallCase, { due: dues, life }: SmallCase['assets'][number]): Way[] {
  const extend = (due: number, slots: readonly number[], lost: number): Way[] => {
    if (due > horizon) return [{ slots, lost }];
    const next = slots.length + 1 < dues.length ? dues[slots.length + 1] - dues[slots.length] : life;
    return times.flatMap((time, slot) =>
      slot > (slots.at(-1) ?? -1) && time <= due ? extend(time + next, [...slots, slot], lost + due - time) : [],
    );
  };
  return extend(dues[0], [], 0);
}

/** The least life given away, over every combination of ways; Infinity when none fits. */
export function leastLifeLost(problem: SmallCase, capacity: readonly number[]): number {
  let states = new Map<string, { room: readonly number[]; lost: number }>([['', { room: capacity, lost: 0 }]]);
  for (const asset of problem.assets) {
    const next: typeof states = new Map();
    for (const way of waysOf(problem, asset)) {
      for (const state of states.values()) {
        const room = state.room.map((hours, slot) => (way.slots.includes(slot) ? hours - asset.labour : hours));
        const lost = state.lost + way.lost;
        if (room.every((hours) => hours >= 0) && lost < (next.get(room.join())?.lost ?? Infinity)) {
          next.set(room.join(), { room, lost });
        }
      }
    }
    states = next;
  }
  return [...states.values()].reduce((least, { lost }) => Math.min(least, lost), Infinity);
}
