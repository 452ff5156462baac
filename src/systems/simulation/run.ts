import { sumOf } from '../../base/sum.ts';
import { type Random, seededRandom, seededStreams } from '../../numerics/random.ts';
import type { Plant } from './plant.ts';
import type { SystemState } from './system-state.ts';
import { DOWN_STATES, Tally } from './tally.ts';
import { Timers } from './timers.ts';

const STATES = DOWN_STATES.length;
const [REPAIR, RENEWAL, NO_CREW, NO_SPARE, UNREPAIRED] = DOWN_STATES.keys();
const NO_JOB = -1;

/** How many crews of each trade, and parts in each pool, a run has. */
export interface Resources {
  readonly crews: readonly number[];
  readonly stocks: readonly number[];
}

/** A seed for a stream of its own. */
export const nextSeed = (random: Random): number => Math.floor(random.uniform() * 2 ** 52);

function remove(list: number[], item: number): void {
  for (let index = list.indexOf(item) + 1; index < list.length; index++) list[index - 1] = list[index];
  list.pop();
}

/**
 * One history of a system, from all new until `time`. The lives, repairs and renewals of each block, and the deliveries of
 * each pool, have their own streams of random numbers. Runs with one seed and other resources so meet the same events.
 */
export class Run {
  readonly tally: Tally;
  now = 0;
  /** The time for which ageing has stood still. Lives are timed on a clock that is so much behind. */
  private paused = 0;
  private upSince = -1;
  private readonly lives: Timers;
  /** The end of work on each block, and then the deliveries. */
  private readonly works: Timers;
  private readonly freeTimers: number[] = [];
  private readonly poolOfTimer: Int32Array;
  /** Three for each block, and then one for each pool. */
  private readonly stream: (stream: number) => Random;
  /** The state of each block's job. A block whose renewal waits goes on working. */
  private readonly job: Int8Array;
  private readonly jobSince: Float64Array;
  private readonly failureAge: Float64Array;
  /** The age at which its next renewal is due. */
  private readonly dueAge: Float64Array;
  /** A block's age when it last stopped or started. */
  private readonly age: Float64Array;
  private readonly startedAt: Float64Array;
  private readonly running: Uint8Array;
  private readonly down: number[] = [];
  private readonly causes: Int32Array;
  private readonly freeCrews: Int32Array;
  private readonly stocks: number[];
  private readonly repairQueues: number[][];
  private readonly renewalQueues: number[][];
  private readonly spareQueues: number[][];

  constructor(
    private readonly plant: Plant,
    private readonly state: SystemState,
    { crews, stocks }: Resources,
    private readonly time: number,
    seed: number,
  ) {
    const { machines } = plant;
    const count = machines.length;
    const seeds = seededRandom(seed);
    this.stream = seededStreams(Array.from({ length: 3 * count + stocks.length }, () => nextSeed(seeds)));
    this.tally = new Tally(plant);
    // No more parts can be on order than a pool's stock and the blocks that wait for it.
    const timers = count + sumOf(stocks, (stock) => stock) + sumOf(machines, ({ pool }) => (pool < 0 ? 0 : 1));
    for (let timer = count; timer < timers; timer++) this.freeTimers.push(timer);
    this.lives = new Timers(count);
    this.works = new Timers(timers);
    this.poolOfTimer = new Int32Array(timers);
    this.job = new Int8Array(count).fill(NO_JOB);
    this.jobSince = new Float64Array(count);
    this.failureAge = Float64Array.from(machines, ({ life }, block) => life(this.stream(3 * block)));
    // Periodic renewals start at random points of their interval, or like blocks would all stop together.
    this.dueAge = Float64Array.from(machines, ({ renewalAge, periodic }, block) =>
      periodic ? renewalAge * this.stream(3 * block + 2).uniform() : renewalAge,
    );
    this.age = new Float64Array(count);
    this.startedAt = new Float64Array(count);
    this.running = new Uint8Array(count);
    this.causes = new Int32Array(count);
    this.freeCrews = Int32Array.of(...crews, count + 1);
    this.stocks = [...stocks];
    this.repairQueues = Array.from(this.freeCrews, () => []);
    this.renewalQueues = Array.from(this.freeCrews, () => []);
    this.spareQueues = stocks.map(() => []);
    state.reset();
    for (let block = 0; block < count; block++) this.switchAgeing(block);
  }

  /** Goes on for at most so many events. Returns whether the run has ended. */
  advance(events: number): boolean {
    const { lives, works, state, time, tally } = this;
    const { ageWhileDown, machines } = this.plant;
    for (let left = events; left > 0; left--) {
      const resting = !ageWhileDown && state.up[state.top] === 0;
      const lifeEnds = resting ? Infinity : lives.firstTime + this.paused;
      const workEnds = works.firstTime;
      const next = Math.min(lifeEnds, workEnds, time);
      if (next > this.now) this.passTime(next, resting);
      if (next === time) {
        for (const block of this.down) this.setJob(block, NO_JOB);
        return true;
      }
      tally.events++;
      if (lifeEnds < workEnds) this.endLife(lives.first);
      else if (works.first < machines.length) this.endWork(works.first);
      else this.deliver(works.first);
    }
    return false;
  }

  private passTime(until: number, resting: boolean): void {
    const { state, tally, causes } = this;
    const { demand } = this.plant;
    const span = until - this.now;
    this.now = until;
    if (resting) this.paused += span;
    tally.workingTime[state.working[state.top]] += span;
    if (demand !== null) tally.lostOutput += span * Math.max(0, demand - state.flowOf(state.top));
    if (state.up[state.top] === 1) return;
    tally.downtime += span;
    const count = state.causesAmong(this.down, causes);
    for (let index = 0; index < count; index++)
      tally.blame[causes[index] * STATES + this.job[causes[index]]] += span / count;
  }

  private setJob(block: number, job: number): void {
    if (this.state.up[block] === 0 && this.job[block] !== NO_JOB)
      this.tally.blockTime[block * STATES + this.job[block]] += this.now - this.jobSince[block];
    this.job[block] = job;
    this.jobSince[block] = this.now;
  }

  private setLifeTimer(block: number): void {
    const due = this.job[block] === NO_JOB ? this.dueAge[block] : Infinity;
    this.lives.set(block, this.startedAt[block] + (Math.min(this.failureAge[block], due) - this.age[block]));
  }

  /** A block ages while it works and is not waiting in a standby group. */
  private switchAgeing(block: number): void {
    const runs = this.state.up[block] === 1 && this.state.isOnDuty(block) ? 1 : 0;
    if (runs === this.running[block]) return;
    this.running[block] = runs;
    const clock = this.now - this.paused;
    if (runs === 1) {
      this.startedAt[block] = clock;
      this.setLifeTimer(block);
      return;
    }
    this.age[block] += clock - this.startedAt[block];
    this.lives.set(block, Infinity);
    const { onDemand, life } = this.plant.machines[block];
    if (onDemand) this.failureAge[block] = this.age[block] + life(this.stream(3 * block));
  }

  private setUp(block: number, up: number, planned: boolean): void {
    const { state, tally } = this;
    const before = state.up[state.top];
    state.set(block, up);
    if (up === 1) remove(this.down, block);
    else this.down.push(block);
    if (state.up[state.top] > before) this.upSince = this.now;
    // A system that comes back for no time at all is still in the same stop.
    else if (state.up[state.top] < before && this.now > this.upSince) {
      tally.stops++;
      tally.stopsBy[block]++;
      if (planned) tally.plannedStops++;
    }
    this.switchAgeing(block);
    for (const peer of this.plant.parts[block].peers) this.switchAgeing(peer);
  }

  /** The block fails, or reaches the age of its renewal. */
  private endLife(block: number): void {
    const { repair, trade } = this.plant.machines[block];
    const job = this.job[block];
    if (job === NO_JOB && this.dueAge[block] < this.failureAge[block]) {
      this.askForSpare(block);
      if (this.running[block] === 1) this.setLifeTimer(block);
      return;
    }
    this.tally.failures[block]++;
    this.setJob(block, repair ? job : UNREPAIRED);
    this.setUp(block, 0, false);
    // A renewal that was waiting becomes a repair, and keeps its spare or its place in the wait for one.
    if (job === NO_CREW) {
      remove(this.renewalQueues[trade], block);
      this.askForCrew(block);
    } else if (job === NO_JOB && repair) this.askForSpare(block);
  }

  private askForSpare(block: number): void {
    const { pool } = this.plant.machines[block];
    if (pool >= 0) {
      const timer = this.freeTimers.pop() ?? 0;
      this.poolOfTimer[timer] = pool;
      this.works.set(timer, this.now + this.plant.leadTimes[pool](this.stream(3 * this.job.length + pool)));
      this.tally.orders[pool]++;
      if (this.stocks[pool] === 0) {
        this.tally.shortages[pool]++;
        this.setJob(block, NO_SPARE);
        this.spareQueues[pool].push(block);
        return;
      }
      this.stocks[pool]--;
    }
    this.askForCrew(block);
  }

  /** The part goes to the failed block that has waited longest, else to a renewal, else to the stock. */
  private deliver(timer: number): void {
    const pool = this.poolOfTimer[timer];
    const queue = this.spareQueues[pool];
    this.works.set(timer, Infinity);
    this.freeTimers.push(timer);
    if (queue.length === 0) {
      this.stocks[pool]++;
      return;
    }
    const block = queue.find((waiting) => this.state.up[waiting] === 0) ?? queue[0];
    remove(queue, block);
    this.askForCrew(block);
  }

  private askForCrew(block: number): void {
    const { trade } = this.plant.machines[block];
    this.setJob(block, NO_CREW);
    (this.state.up[block] === 1 ? this.renewalQueues : this.repairQueues)[trade].push(block);
    this.dispatch(trade);
  }

  /** Repairs go first, in order of arrival. A renewal waits while it would stop a system that can work through it. */
  private dispatch(trade: number): void {
    const { freeCrews, state } = this;
    const repairs = this.repairQueues[trade];
    const renewals = this.renewalQueues[trade];
    while (freeCrews[trade] > 0 && repairs.length > 0) this.beginWork(repairs, repairs[0]);
    for (let index = 0; freeCrews[trade] > 0 && index < renewals.length; ) {
      const block = renewals[index];
      if (this.plant.machines[block].prompt || state.worksWithout(block)) this.beginWork(renewals, block);
      else index++;
    }
    if (freeCrews[trade] === 0 && repairs.length + renewals.length > 0) this.tally.crewsShort[trade] = 1;
  }

  private beginWork(queue: number[], block: number): void {
    const { trade, repair, renewal } = this.plant.machines[block];
    remove(queue, block);
    this.freeCrews[trade]--;
    if (repair && this.state.up[block] === 0) {
      this.tally.repairs[block]++;
      this.setJob(block, REPAIR);
      this.works.set(block, this.now + repair(this.stream(3 * block + 1)));
      return;
    }
    this.tally.renewals[block]++;
    this.setJob(block, RENEWAL);
    this.works.set(block, this.now + renewal(this.stream(3 * block + 2)));
    this.setUp(block, 0, true);
  }

  private endWork(block: number): void {
    const { trade, life, periodic, renewalAge } = this.plant.machines[block];
    const keepsCount = periodic && this.job[block] === REPAIR;
    this.dueAge[block] = keepsCount ? Math.max(0, this.dueAge[block] - this.age[block]) : renewalAge;
    this.works.set(block, Infinity);
    this.freeCrews[trade]++;
    this.setJob(block, NO_JOB);
    this.age[block] = 0;
    this.failureAge[block] = life(this.stream(3 * block));
    this.setUp(block, 1, false);
    for (let any = 0; any < this.freeCrews.length; any++) this.dispatch(any);
  }
}
