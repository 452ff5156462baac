import type { Estimate } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import type { DownState } from './tally.ts';

/** How long and how often to simulate a system: by default 100 runs from seed 1, with 90% bounds. */
export interface SimulationOptions {
  /** The length of each run, in the model's unit. */
  readonly time: number;
  readonly runs?: number;
  readonly seed?: number;
  readonly confidence?: number;
}

export interface SimulatedBlock {
  readonly block: string;
  /** The share of the time in which it is fit for work. */
  readonly availability: number;
  readonly failures: number;
  readonly renewals: number;
  /** The stops of the system that it began. */
  readonly stops: number;
  /** The system's downtime that it causes, in all and by what the block was doing. */
  readonly downtime: number;
  readonly downtimeBy: Readonly<Record<DownState, number>>;
}

/** The change that one more crew or spare makes. */
export interface Gain {
  readonly add: 'crew' | 'spare';
  readonly name: string | null;
  readonly availability: Estimate;
  readonly downtime: Estimate;
  readonly production: Estimate | null;
  readonly working: Estimate | null;
  readonly cost: Estimate | null;
  /** `unneeded`: nothing ever waited for it. `clear`: the bounds of production, or without it of availability, lie above 0. */
  readonly verdict: 'clear' | 'within-noise' | 'harmful' | 'unneeded';
}

export const COST_ITEMS = ['repairs', 'renewals', 'parts', 'holding', 'crews', 'downtime', 'lostOutput'] as const;

/** Counts, times and costs are means for one period of length `time`. Bounds show the error of the simulation alone. */
export interface Simulation {
  readonly time: number;
  /** The runs that were completed: fewer than `runsAsked` if it was `stopped`. */
  readonly runs: number;
  readonly runsAsked: number;
  readonly stopped: boolean;
  readonly seed: number;
  /** In all runs, those with one more crew or spare too. */
  readonly events: number;
  readonly availability: Estimate;
  readonly unavailability: Estimate;
  /** The availability of a single period lies between these in the share `confidence` of the runs; `null` under 20 runs. */
  readonly spread: { readonly lower: number; readonly upper: number } | null;
  readonly stops: Estimate;
  /** Those of `stops` that a planned renewal began. */
  readonly plannedStops: number;
  readonly downtime: Estimate;
  readonly downtimeBy: Readonly<Record<DownState, number>>;
  readonly meanUptime: Estimate;
  readonly meanStop: Estimate;
  /** For a model with capacities: the share of the demand that is met, and the output lost. */
  readonly production: { readonly demand: number; readonly availability: Estimate; readonly lost: Estimate } | null;
  /** For a system that is a parallel or voting group: how many members work, and for what share of the time at least so many do. */
  readonly working: {
    readonly of: number;
    readonly mean: Estimate;
    readonly atLeast: readonly { readonly count: number; readonly share: number }[];
  } | null;
  /** Greatest downtime first. */
  readonly causes: readonly SimulatedBlock[];
  /** `meanWait` is that of a failed block, over all failures. */
  readonly crews: readonly {
    readonly name: string | null;
    readonly count: number;
    readonly busy: number;
    readonly meanWait: number | null;
  }[];
  readonly spares: readonly {
    readonly name: string;
    readonly stock: number;
    readonly used: number;
    /** The share of the parts asked for that were in stock. */
    readonly inStock: number | null;
    readonly meanWait: number | null;
  }[];
  readonly cost: ({ readonly total: Estimate } & Readonly<Record<(typeof COST_ITEMS)[number], number>>) | null;
  readonly gains: readonly Gain[];
  readonly assumptions: readonly Notice[];
}

/** The simulated availability, downtime and cost of a system, and what one more crew or spare would gain. */
export interface SystemSimulation extends Simulation {
  readonly warnings: readonly Notice[];
}
