import type { Plant } from './plant.ts';

/** Why a block is down: work on it, a wait for a crew or a spare, or no repair at all. */
export const DOWN_STATES = ['repair', 'renewal', 'crew', 'spare', 'unrepaired'] as const;

export type DownState = (typeof DOWN_STATES)[number];

/** What happened in one run. Times by block and state stand at block × `DOWN_STATES.length` + state. */
export class Tally {
  events = 0;
  downtime = 0;
  lostOutput = 0;
  stops = 0;
  plannedStops = 0;
  readonly failures: Float64Array;
  /** The repairs and the renewals that were begun. */
  readonly repairs: Float64Array;
  readonly renewals: Float64Array;
  readonly stopsBy: Float64Array;
  readonly blockTime: Float64Array;
  /** The system's downtime, shared among the blocks that cause it. */
  readonly blame: Float64Array;
  /** For each number of the system's members, the time in which just so many worked. */
  readonly workingTime: Float64Array;
  /** For each pool, the parts asked for, and those of them that were not in stock. */
  readonly orders: Float64Array;
  readonly shortages: Float64Array;
  /** For each trade, the runs in which work waited for it. */
  readonly crewsShort: Float64Array;

  constructor({ machines, pools, crews, parts }: Plant) {
    const zeros = (length: number): Float64Array => new Float64Array(length);
    this.failures = zeros(machines.length);
    this.repairs = zeros(machines.length);
    this.renewals = zeros(machines.length);
    this.stopsBy = zeros(machines.length);
    this.blockTime = zeros(machines.length * DOWN_STATES.length);
    this.blame = zeros(machines.length * DOWN_STATES.length);
    this.workingTime = zeros(parts[parts.length - 1].members.length + 1);
    this.orders = zeros(pools.length);
    this.shortages = zeros(pools.length);
    this.crewsShort = zeros(crews.length + 1);
  }

  add(other: Tally): void {
    for (const key of ['events', 'downtime', 'lostOutput', 'stops', 'plannedStops'] as const) this[key] += other[key];
    const byBlock = ['failures', 'repairs', 'renewals', 'stopsBy', 'blockTime', 'blame'] as const;
    for (const key of [...byBlock, 'workingTime', 'orders', 'shortages', 'crewsShort'] as const) {
      const [own, more] = [this[key], other[key]];
      for (let index = 0; index < own.length; index++) own[index] += more[index];
    }
  }
}
