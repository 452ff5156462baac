import { seededRandom } from '../../numerics/random.ts';
import { exceeds, type Plan, type Problem, ROUNDING, typicalLabour } from './problem.ts';
import { WorkingSchedule } from './working-schedule.ts';

/** Found by trial on simulated fleets; the results change little within a factor of three of each. */
const TUNING = {
  /** How much one typical job over capacity raises the price, in price units. */
  stiffness: 0.1,
  /** How far the unit grows with a price, so that high prices are reached in few rounds. */
  priceShare: 0.05,
  jitter: 0.1,
  firstFine: 0.03,
  fineGrowth: 1.35,
  pricingRounds: 70,
  fittingRounds: 160,
  turnsPerRound: 1500,
} as const;

/**
 * Items bargain for the hours of crowded services. Each in turn takes its cheapest route at the present prices; the
 * price of an hour rises with a service's load and follows it from round to round (the method of multipliers).
 */
export class PriceSearch {
  readonly working: WorkingSchedule;
  /** Of an hour at each service, in unused life. */
  private readonly prices: Float64Array;
  /** The items that take hours, in a seeded random order. */
  private readonly order: number[];
  private readonly slopes: Float64Array;
  private readonly fines: Float64Array;
  private readonly noise: Float64Array;
  private readonly random = seededRandom(1);
  private readonly labourUnit: number;
  /** The price at which a typical job would as soon move one service earlier. */
  private readonly priceUnit: number;
  private turn = 0;

  constructor(problem: Problem, start: Plan, prices: Float64Array) {
    const { items, times, horizon } = problem;
    this.working = new WorkingSchedule(problem, start);
    this.prices = prices.slice();
    this.order = [...items.keys()].filter((index) => !exceeds(items[index].due, horizon) && items[index].labour > 0);
    this.slopes = new Float64Array(times.length);
    this.fines = new Float64Array(times.length);
    this.noise = new Float64Array(times.length);
    this.labourUnit = typicalLabour(problem);
    this.priceUnit = horizon / times.length / this.labourUnit;
  }

  /** Brings the prices from nothing to where they balance the loads, and gives their mean over the last rounds. */
  findPrices(hasTime: () => boolean): Float64Array {
    const rounds = TUNING.pricingRounds;
    const mean = this.prices.slice();
    const jobsPerService = this.order.length / mean.length + 1;
    for (let round = 0; round < rounds && hasTime(); round++) {
      const stiffness = Math.min(1, (3 * 6 ** (round / rounds)) / jobsPerService);
      this.round(Math.ceil(this.order.length / 2), stiffness, 0, hasTime);
      const weight = 1 / Math.max(1, round - 0.8 * rounds);
      for (let slot = 0; slot < mean.length; slot++) mean[slot] += weight * (this.prices[slot] - mean[slot]);
    }
    return mean;
  }

  /** Fines the services that are over capacity more and more, until none is. Starts from `prices`. */
  fit(prices: Float64Array, hasTime: () => boolean): void {
    const { loads, problem, overtimePrice } = this.working;
    const { fines } = this;
    this.prices.set(prices);
    fines.set(prices.map((price) => TUNING.firstFine * (this.priceUnit + TUNING.priceShare * price)));
    for (let round = 0, settled = false; !settled && round < TUNING.fittingRounds && hasTime(); round++) {
      this.round(Math.min(this.order.length, TUNING.turnsPerRound), TUNING.stiffness, TUNING.jitter, hasTime);
      settled = true;
      for (let slot = 0; slot < loads.length; slot++) {
        if (!exceeds(loads[slot], problem.capacity[slot]) || fines[slot] >= overtimePrice) continue;
        fines[slot] = Math.min(overtimePrice, fines[slot] * TUNING.fineGrowth);
        settled = false;
      }
    }
  }

  private round(turns: number, stiffness: number, jitter: number, hasTime: () => boolean): void {
    const { prices, slopes, noise, order, working, random } = this;
    slopes.set(prices.map((price) => (stiffness * (this.priceUnit + TUNING.priceShare * price)) / this.labourUnit));
    for (let count = 0; count < turns; count++) {
      if (count % 1024 === 1023 && !hasTime()) return;
      // Without a little noise in the prices, items that are alike undo each other's moves for ever.
      if (count % 16 === 0) {
        for (let slot = 0; slot < noise.length; slot++)
          noise[slot] = jitter * (random.uniform() - 0.5) * this.priceUnit;
      }
      const here = this.turn++ % order.length;
      const other = here + Math.floor(random.uniform() * (order.length - here));
      [order[here], order[other]] = [order[other], order[here]];
      working.reroute(order[here], this.setTolls);
    }
    for (let slot = 0; slot < prices.length; slot++) {
      const price = prices[slot] + 0.5 * slopes[slot] * (working.loads[slot] - working.problem.capacity[slot]);
      prices[slot] = Math.min(working.overtimePrice, Math.max(0, price));
    }
  }

  private readonly setTolls = (tolls: Float64Array, labour: number): void => {
    const { prices, slopes, noise, fines } = this;
    const { loads, problem, overtimePrice } = this.working;
    const { capacity } = problem;
    const strict = overtimePrice === Infinity;
    for (let slot = 0; slot < tolls.length; slot++) {
      const limit = capacity[slot] + ROUNDING * capacity[slot];
      const excess = loads[slot] + labour - limit;
      const price = prices[slot] + noise[slot] + slopes[slot] * (excess - labour / 2);
      const toll = price > 0 ? labour * Math.min(price, overtimePrice) : 0;
      if (excess <= 0) tolls[slot] = toll;
      else tolls[slot] = strict && labour > limit ? Infinity : toll + Math.min(excess, labour) * fines[slot];
    }
  };
}
