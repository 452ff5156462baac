import type { Asset } from '../asset.ts';
import type { Job } from '../jobs.ts';
import { reachOf, SLACK } from '../placement.ts';
import type { Workshop } from '../workshop.ts';
import type { State, Step } from './chains.ts';

/** What a job costs on a day that the issued plan did not give it. */
const MOVE_COST = 7;
/** Ties between days are broken by so little that no number of them outweighs a day. */
export const TIE = 0.004;

/** The days that the issued plan gave an asset's services and renewals, and the day after that plan's last. */
export interface IssuedDays {
  readonly services: ReadonlySet<number>;
  readonly renewals: ReadonlySet<number>;
  readonly until: number;
}

/** An asset, and the steps that the plan in hand gives it. */
export interface Chain {
  readonly asset: Asset;
  readonly root: State;
  readonly machine: Machine;
  readonly issued: IssuedDays | null;
  /** Follows from the asset's name alone. */
  readonly seed: number;
  route: readonly Step[];
}

export interface Machine {
  readonly chains: Chain[];
  /** What one more day of standing costs. */
  readonly stopCost: number;
  /** 1 on days when that costs nothing. */
  readonly shutdowns: Uint8Array | null;
  /** By day: the jobs in hand, and whether a pinned one is among them. */
  readonly standing: Uint16Array;
  readonly pinned: Uint8Array;
}

/**
 * The limits of each day and what the plan in hand takes of them. Row `day` is the hours of the whole workshop; then
 * come the rows of each trade, and last those of the bays.
 */
export class WorkingPlan {
  readonly days: number;
  readonly firstBay: number;
  /** What the pinned jobs leave. */
  readonly capacity: Float64Array;
  readonly load: Float64Array;
  /** The plan's first day, counted from 1970. */
  private readonly origin: number;
  private readonly workshop: Workshop;

  constructor(workshop: Workshop, days: number, origin: number) {
    const hours = [workshop, ...workshop.trades].map(({ calendar }) => calendar.capacity);
    this.workshop = workshop;
    this.days = days;
    this.origin = origin;
    this.firstBay = hours.length * days;
    this.capacity = Float64Array.from([...hours, workshop.bays].flatMap((each) => [...each.subarray(0, days)]));
    this.load = new Float64Array(this.capacity.length);
  }

  /** Takes the hours and the bay of a job whose place is final, whether or not there is room. */
  fix(machine: Machine, { work }: Job, loads: readonly (readonly [number, number])[]): void {
    const trade = this.workshop.tradeOf(work.trade);
    const take = (row: number, amount: number): void => {
      this.capacity[row] = Math.max(0, this.capacity[row] - amount);
    };
    for (const [day, hours] of loads.filter(([at]) => at < this.days)) {
      take(day, hours);
      if (trade >= 0) take(this.rowOf(trade, day), hours);
      if (!machine.pinned[day]) take(this.firstBay + day, 1);
      machine.pinned[day] = 1;
      machine.standing[day] = 1;
    }
  }

  rowOf(trade: number, day: number): number {
    return (trade + 1) * this.days + day;
  }

  isOver(row: number, more = 0): boolean {
    return this.load[row] + more > this.capacity[row] + SLACK;
  }

  /** Gives the chain other steps. */
  put(chain: Chain, route: readonly Step[]): void {
    this.count(chain, -1);
    chain.route = route;
    this.count(chain, 1);
  }

  stopCost({ stopCost, shutdowns }: Machine, day: number): number {
    return shutdowns?.[day] ? 0 : stopCost;
  }

  /** What the step costs this asset beyond its own cost. */
  moveCost({ issued }: Chain, { job, placement }: Step): number {
    if (!issued || !placement || job.pinned) return 0;
    const days = job.level === null ? issued.renewals : issued.services;
    return days.has(placement.first) || (job.target >= issued.until && placement.first >= issued.until) ? 0 : MOVE_COST;
  }

  /** The same, on whichever day a long job begins. */
  leastMoveCost(chain: Chain, step: Step): number {
    const { job, placement, long } = step;
    if (!long || !placement || !chain.issued) return this.moveCost(chain, step);
    const firsts = reachOf(job, placement.last, job.calendar).filter((day) => day <= placement.first);
    return Math.min(...firsts.map((first) => this.moveCost(chain, { ...step, placement: { ...placement, first } })));
  }

  /** It depends on the asset and the date alone, so the same tie is broken the same way in every plan. */
  tie({ seed }: Chain, day: number): number {
    const mixed = Math.imul(seed ^ Math.imul(this.origin + day, 0x9e3779b1), 0x85ebca6b);
    return (TIE * (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 22)) / 1024;
  }

  /** The cost of the machine's steps and stops. */
  costOf(machine: Machine, ties: boolean): number {
    let cost = 0;
    for (const chain of machine.chains) {
      for (const step of chain.route) {
        cost += step.cost + this.moveCost(chain, step);
        if (ties && step.placement && !step.job.pinned) cost += this.tie(chain, step.placement.last);
      }
    }
    for (let day = 0; machine.stopCost > 0 && day < this.days; day++) {
      if (machine.standing[day] === 0 || machine.pinned[day]) continue;
      const stop = this.stopCost(machine, day);
      cost += stop + (ties && stop > 0 ? 2 * TIE : 0);
    }
    return cost;
  }

  private count({ route, machine: { standing } }: Chain, sign: 1 | -1): void {
    for (const { job, placement, trade } of route) {
      if (!placement || job.pinned) continue;
      for (const load of placement.loads) {
        const day = load[0];
        this.load[day] += sign * load[1];
        if (trade >= 0) this.load[this.rowOf(trade, day)] += sign * load[1];
        standing[day] += sign;
        if (standing[day] === (sign > 0 ? 1 : 0)) this.load[this.firstBay + day] += sign;
      }
    }
  }
}
