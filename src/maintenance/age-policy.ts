import { sumOf } from '../base/sum.ts';
import { findRoot } from '../numerics/root.ts';
import type { LifeDraw } from './fitted-life.ts';
import { type Cycle, cycleOf, landmarkAges, type Penalties } from './replacement-cycle.ts';

/** A smaller saving is within the error of the integrals, or of the average over the draws. */
const LEAST_SAVING = { stated: 1e-8, averaged: 1e-3 };
/** Where repairs do not renew, the best age may lie far beyond the first failure: up to 2 to this power times. */
const DOUBLINGS = { renewed: 3, repaired: 40 };

/** Replacing a part at a fixed age, with the cost averaged over the draws. An infinite age is running to failure. */
export class AgePolicy {
  private readonly draws: readonly LifeDraw[];
  private readonly cycles: readonly Cycle[];
  private readonly ages: readonly number[];

  constructor(draws: readonly LifeDraw[], cycles = draws.map(cycleOf)) {
    const { law, repair } = draws.reduce((heaviest, draw) => (draw.weight > heaviest.weight ? draw : heaviest));
    const ages = landmarkAges(law);
    const more = repair.kind !== 'renewal' ? DOUBLINGS.repaired : draws.length > 1 ? DOUBLINGS.renewed : 0;
    for (let doubling = 0; doubling < more; doubling++) ages.push(2 * ages[ages.length - 1]);
    [this.draws, this.cycles, this.ages] = [draws, cycles, ages];
  }

  /** Planned replacements and failures per unit of operating time. */
  rates(age: number): Penalties {
    let [planned, failure] = [0, 0];
    for (const [index, { weight }] of this.draws.entries()) {
      const own = this.cycles[index].rates(age);
      [planned, failure] = [planned + weight * own.planned, failure + weight * own.failure];
    }
    return { planned, failure };
  }

  /** The cost per unit of operating time. */
  rate(age: number, penalties: Penalties): number {
    const { planned, failure } = this.rates(age);
    return penalties.planned * planned + penalties.failure * failure;
  }

  /**
   * A failure rate that rises and then falls gives a local minimum that may be worse than running to failure, so every
   * minimum is compared with that.
   */
  bestAge(penalties: Penalties, averaged = this.draws.length > 1): number {
    const { ages, draws, cycles } = this;
    const slope = (age: number): number =>
      Math.min(
        1e100,
        cycles.reduce((total, cycle, index) => total + draws[index].weight * cycle.slope(age, penalties), 0),
      );
    const margin = averaged ? LEAST_SAVING.averaged : LEAST_SAVING.stated;
    let [best, least] = [Infinity, this.rate(Infinity, penalties) * (1 - margin)];
    // The cost is at least planned/age, so it is surely falling at a tiny age.
    let [before, falling] = [ages[0] * 1e-9, true];
    for (const next of ages) {
      const falls = slope(next) < 0;
      if (falling && !falls) {
        const age = findRoot(slope, before, next);
        const rate = this.rate(age, penalties);
        if (rate < least) [best, least] = [age, rate];
      }
      [before, falling] = [next, falls];
    }
    return best;
  }

  /** The best age if each draw were known to be the true one. */
  bestAges(penalties: Penalties): { value: number; weight: number }[] {
    return this.draws.map((draw, index) => ({
      value: new AgePolicy([{ ...draw, weight: 1 }], [this.cycles[index]]).bestAge(penalties, true),
      weight: draw.weight,
    }));
  }

  /** The stretch of ages round the best one in which the cost is within `share` of its least. */
  agesWithin(share: number, best: number, penalties: Penalties): { from: number; to: number | null } {
    const limit = (1 + share) * this.rate(best, penalties);
    const excess = (age: number): number => this.rate(age, penalties) - limit;
    const beyond = this.ages.find((age) => age > best && excess(age) > 0);
    const from = findRoot(excess, penalties.planned / limit / 2, best);
    return { from, to: beyond === undefined ? null : findRoot(excess, best, beyond) };
  }

  /** The share of new parts that fail before an age. */
  unreliability(age: number): number {
    return sumOf(this.draws, ({ law, weight }) => weight * law.unreliability(age));
  }
}
