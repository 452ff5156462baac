import { finiteOrNull } from '../../base/estimate.ts';
import { sum, sumOf } from '../../base/sum.ts';
import type { Machine, Plant } from './plant.ts';
import type { Simulation } from './simulation-result.ts';
import { DOWN_STATES, type DownState, type Tally } from './tally.ts';

const byState = (time: (state: DownState) => number): Record<DownState, number> =>
  Object.fromEntries(DOWN_STATES.map((state) => [state, time(state)])) as Record<DownState, number>;

const timeIn = (times: Float64Array, block: number, state: DownState): number =>
  times[block * DOWN_STATES.length + DOWN_STATES.indexOf(state)];

/** What each block, trade and pool did in the mean run, from the tally of all `runs`. */
export function breakdownOf(
  { machines, crews, pools }: Plant,
  total: Tally,
  runs: number,
  time: number,
): Pick<Simulation, 'causes' | 'downtimeBy' | 'crews' | 'spares'> {
  const causes = machines.map(({ block }, at) => {
    const downtimeBy = byState((state) => timeIn(total.blame, at, state) / runs);
    return {
      block: block.name,
      availability: Math.max(0, 1 - sumOf(DOWN_STATES, (state) => timeIn(total.blockTime, at, state)) / (runs * time)),
      failures: total.failures[at] / runs,
      renewals: total.renewals[at] / runs,
      stops: total.stopsBy[at] / runs,
      downtime: sum(Object.values(downtimeBy)),
      downtimeBy,
    };
  });
  const usersOf = (uses: (machine: Machine) => boolean): number[] =>
    [...machines.keys()].filter((at) => uses(machines[at]));
  const spent = (users: readonly number[], state: DownState): number =>
    sumOf(users, (at) => timeIn(total.blockTime, at, state));
  const meanWait = (users: readonly number[], state: DownState): number | null =>
    finiteOrNull(spent(users, state) / sumOf(users, (at) => total.failures[at]));
  return {
    causes: causes.toSorted((first, second) => second.downtime - first.downtime),
    downtimeBy: byState((state) => sumOf(causes, ({ downtimeBy }) => downtimeBy[state])),
    crews: crews.map(({ name, count }, at) => {
      const users = usersOf(({ trade }) => trade === at);
      const busy = (spent(users, 'repair') + spent(users, 'renewal')) / (count * runs * time);
      return { name, count, busy: Math.min(1, busy), meanWait: meanWait(users, 'crew') };
    }),
    spares: pools.map(({ name, stock }, at) => ({
      name,
      stock,
      used: total.orders[at] / runs,
      inStock: finiteOrNull(1 - total.shortages[at] / total.orders[at]),
      meanWait: meanWait(
        usersOf(({ pool }) => pool === at),
        'spare',
      ),
    })),
  };
}
