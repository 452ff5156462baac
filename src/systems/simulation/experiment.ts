import { type Estimate, estimate } from '../../base/estimate.ts';
import { sum, sumOf } from '../../base/sum.ts';
import type { Plant } from './plant.ts';
import type { Resources } from './run.ts';
import { RunMean } from './run-mean.ts';
import type { COST_ITEMS, Gain } from './simulation-result.ts';
import type { Tally } from './tally.ts';

export const resourcesOf = ({ crews, pools }: Plant): Resources => ({
  crews: crews.map(({ count }) => count),
  stocks: pools.map(({ stock }) => stock),
});

/** The costs of runs that last `time` together. */
export function costsOf(
  { machines, pools, costs }: Plant,
  { crews, stocks }: Resources,
  tally: Tally,
  time: number,
): Record<(typeof COST_ITEMS)[number], number> {
  return {
    repairs: sumOf(machines.keys(), (at) => tally.repairs[at] * (machines[at].block.upkeep?.cost ?? 0)),
    renewals: sumOf(machines.keys(), (at) => tally.renewals[at] * (machines[at].block.upkeep?.renewal?.cost ?? 0)),
    parts: sumOf(pools.keys(), (at) => tally.orders[at] * pools[at].cost),
    holding: sumOf(pools.keys(), (at) => stocks[at] * pools[at].holding * time),
    crews: sum(crews) * costs.crew * time,
    downtime: tally.downtime * costs.downtime,
    lostOutput: tally.lostOutput * costs.lostOutput,
  };
}

const FIGURES = ['downtime', 'lostOutput', 'working', 'cost'] as const;

/** The figures of a run by which resources are compared. */
export type RunFigures = Readonly<Record<(typeof FIGURES)[number], number>>;

export function figuresOf(plant: Plant, resources: Resources, tally: Tally, time: number): RunFigures {
  const { downtime, lostOutput, workingTime } = tally;
  const working = sumOf(workingTime.keys(), (count) => count * workingTime[count]) / time;
  return { downtime, lostOutput, working, cost: sum(Object.values(costsOf(plant, resources, tally, time))) };
}

/** The means of a run's figures, or of their differences from those of another run. */
export class FigureMeans {
  readonly of: Readonly<Record<keyof RunFigures, RunMean>>;

  constructor(confidence: number) {
    const [downtime, lostOutput, working, cost] = FIGURES.map(() => new RunMean(confidence));
    this.of = { downtime, lostOutput, working, cost };
  }

  add(figures: RunFigures, less?: RunFigures): void {
    for (const key of FIGURES) this.of[key].add(figures[key] - (less?.[key] ?? 0));
  }
}

/** The same system with one more crew or spare. */
export interface Variant extends Pick<Gain, 'add' | 'name'> {
  readonly resources: Resources;
  /** Whether anything in a run waited for what is added. If not, the run would go just the same with it. */
  matters(tally: Tally): boolean;
  readonly changes: FigureMeans;
}

export function variantsOf(plant: Plant, confidence: number): Variant[] {
  const { crews, stocks } = resourcesOf(plant);
  const withMore = (counts: readonly number[], at: number): number[] => counts.with(at, counts[at] + 1);
  return [
    ...plant.crews.map(({ name }, at) => ({
      add: 'crew' as const,
      name,
      resources: { crews: withMore(crews, at), stocks },
      matters: (tally: Tally) => tally.crewsShort[at] > 0,
    })),
    ...plant.pools.map(({ name }, at) => ({
      add: 'spare' as const,
      name,
      resources: { crews, stocks: withMore(stocks, at) },
      matters: (tally: Tally) => tally.shortages[at] > 0,
    })),
  ].map((variant) => ({ ...variant, changes: new FigureMeans(confidence) }));
}

/** A change of a loss, as the opposite change of a share of `whole`. */
function asShareGained({ value, lower, upper }: Estimate, whole: number): Estimate {
  const [middle, high, low] = [value, lower, upper].map((loss) => (loss === null ? null : 0 - loss / whole));
  return estimate(middle, low, high);
}

/** `total` is the tally of all runs of the system as it is. */
export function gainOf(
  { add, name, matters, changes }: Variant,
  total: Tally,
  time: number,
  shown: { readonly demand: number | null; readonly working: boolean; readonly cost: boolean },
): Gain {
  const downtime = changes.of.downtime.signed();
  const availability = asShareGained(downtime, time);
  const production = shown.demand === null ? null : asShareGained(changes.of.lostOutput.signed(), shown.demand * time);
  const { lower, upper } = production ?? availability;
  // Sums taken in another order differ in their last digits.
  const found = (lower ?? 0) > 1e-12 ? 'clear' : (upper ?? 0) < -1e-12 ? 'harmful' : 'within-noise';
  return {
    add,
    name,
    availability,
    downtime,
    production,
    working: shown.working ? changes.of.working.signed() : null,
    cost: shown.cost ? changes.of.cost.signed() : null,
    verdict: matters(total) ? found : 'unneeded',
  };
}
