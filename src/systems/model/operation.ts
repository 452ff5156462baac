import type { Law } from '../../distributions/law.ts';

/** How long something takes: exactly so long, or a random time. */
export type Duration = number | Law;

/** Repair crews of one trade. */
export interface Crews {
  /** `null` where the model has only one trade, and does not name it. */
  readonly name: string | null;
  readonly count: number;
}

/** A stock of one part. Each that is asked for is ordered again at once. */
export interface Pool {
  readonly name: string;
  readonly stock: number;
  readonly leadTime: Duration;
  /** The price of one part. */
  readonly cost: number;
  /** The cost of one part of `stock` for one unit of time. */
  readonly holding: number;
}

/** How a block is kept working, and what it gives while it works. */
export interface Upkeep {
  /** `null` for a block that is never repaired. */
  readonly repair: Duration | null;
  /** `null` where work never waits for a crew. */
  readonly crews: Crews | null;
  readonly pool: Pool | null;
  /** The block is made new after this operating time. A repair starts the count again, unless it is `periodic`. */
  readonly renewal: {
    readonly age: number;
    readonly periodic: boolean;
    readonly duration: Duration;
    readonly cost: number;
  } | null;
  /** Output in a unit of time; `null` for a block that does not limit it. */
  readonly capacity: number | null;
  /** Of one repair, without its spare part. */
  readonly cost: number;
}

/** How a whole system is run. */
export interface Operation {
  readonly crews: readonly Crews[];
  readonly pools: readonly Pool[];
  readonly ageWhileDown: boolean;
  /** The output wanted in a unit of time; `null` for all that the system can give. */
  readonly demand: number | null;
  /** For a unit of time down, a unit of output lost, and one crew for a unit of time. */
  readonly costs: { readonly downtime: number; readonly lostOutput: number; readonly crew: number };
}

export const meanOf = (duration: Duration): number => (typeof duration === 'number' ? duration : duration.mean());
