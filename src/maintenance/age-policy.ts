import type { Law } from '../distributions/law.ts';
import { restrictedMean } from '../distributions/moments.ts';
import { integrate } from '../numerics/integrate.ts';
import { findRoot } from '../numerics/root.ts';

/** What a planned replacement and a failure each cost, in money or in downtime. */
export interface Penalties {
  readonly planned: number;
  readonly failure: number;
}

/** Log-odds of the shares failed at which the law is looked at: from one in 10¹² to all but one in 10¹⁰. */
const LOG_ODDS = [-28, -22, -17, -13, -10, -8, ...Array.from({ length: 27 }, (_, i) => i / 2 - 6.5), 8, 10, 13, 17, 23];
/** A smaller saving is within the error of the integrals. */
const LEAST_SAVING = 1e-8;

/** Replacing a part at a fixed age, or at failure if that comes first. An infinite age is running to failure. */
export class AgePolicy {
  private readonly law: Law;
  private readonly ages: readonly number[];
  /** ∫P up to each of `ages`. */
  private readonly areas: number[] = [0];
  private readonly mean: number;

  constructor(law: Law) {
    const quantiles = LOG_ODDS.map((odds) => law.quantile(1 / (1 + Math.exp(-odds))));
    this.law = law;
    this.ages = [0, ...new Set(quantiles.filter((age) => age > 0 && age < Infinity))];
    for (const [index, age] of this.ages.slice(1).entries()) this.areas.push(this.areaFrom(index, age));
    this.mean = law.unreliability(0) > 0 ? restrictedMean(law) : law.mean();
  }

  /** The mean operating time between replacements: ∫₀ᵃP. */
  cycle(age: number): number {
    if (age === Infinity) return this.mean;
    return this.areaFrom(
      this.ages.findLastIndex((known) => known <= age),
      age,
    );
  }

  /** C(a) = (planned·P(a) + failure·Q(a))/∫₀ᵃP */
  rate(age: number, { planned, failure }: Penalties): number {
    const failed = age === Infinity ? 1 : this.law.unreliability(age);
    return (planned + (failure - planned) * failed) / this.cycle(age);
  }

  /**
   * C falls while λ(a)·∫₀ᵃP − Q(a) is below planned/(failure − planned). A failure rate that rises and then falls
   * gives a local minimum that may be worse than running to failure, so every one is compared with that.
   */
  bestAge(penalties: Penalties): number {
    const { law, ages } = this;
    if (penalties.planned >= penalties.failure) return Infinity;
    const ratio = penalties.planned / (penalties.failure - penalties.planned);
    const slope = (age: number): number =>
      age > 0 ? Math.min(1e100, law.failureRate(age) * this.cycle(age) - law.unreliability(age) - ratio) : -ratio;
    const slopes = ages.map(slope);
    let [best, least] = [Infinity, this.rate(Infinity, penalties) * (1 - LEAST_SAVING)];
    for (let index = 1; index < ages.length; index++) {
      if (!(slopes[index - 1] < 0 && slopes[index] >= 0)) continue;
      const age = findRoot(slope, ages[index - 1], ages[index]);
      const rate = this.rate(age, penalties);
      if (rate < least) [best, least] = [age, rate];
    }
    return best;
  }

  /** The stretch of ages round the best one in which C is within `share` of its least. */
  agesWithin(share: number, best: number, penalties: Penalties): { from: number; to: number | null } {
    const limit = (1 + share) * this.rate(best, penalties);
    const excess = (age: number): number => this.rate(age, penalties) - limit;
    const beyond = this.ages.find((age) => age > best && excess(age) > 0);
    // C(a) is at least planned/a, which gives an age at which it is surely too high.
    const from = findRoot(excess, penalties.planned / limit / 2, best);
    return { from, to: beyond === undefined ? null : findRoot(excess, best, beyond) };
  }

  wearsOut(): boolean {
    const rates = this.ages.slice(1).map((age) => this.law.failureRate(age));
    return rates.some((rate, index) => index > 0 && rate > rates[index - 1] * (1 + 1e-9));
  }

  private areaFrom(index: number, age: number): number {
    const from = this.ages[index];
    return this.areas[index] + (age > from ? integrate((time) => this.law.reliability(time), from, age) : 0);
  }
}
