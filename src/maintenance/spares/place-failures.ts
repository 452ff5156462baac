import { sum } from '../../base/sum.ts';
import type { Law } from '../../distributions/law.ts';
import type { Random } from '../../numerics/random.ts';
import { ageAfterRepair } from '../../repairable/virtual-age.ts';
import type { LifeDraw } from '../fitted-life.ts';
import { ageAtHazard } from '../replacement-cycle.ts';

/** A place for a part at the start of the period. */
export interface PlaceState {
  /** The virtual age of its part, and the most that this can be. They are equal where the age is known. */
  readonly age: number;
  readonly oldest: number;
  /** The virtual age that its last repair left. */
  readonly ageAtRepair: number;
  /** Where repairs do not renew: the operating time since its planned replacement. NaN if unknown. */
  readonly inPlace?: number;
  /** The factor on its failure rate, which has a gamma distribution. */
  readonly frailty: { readonly mean: number; readonly variance: number };
}

export interface Moments {
  readonly mean: number;
  readonly variance: number;
}

/** The operating time ahead, and the age at which parts are replaced by plan within it: Infinity if they are not. */
export interface Period {
  readonly time: number;
  readonly plannedAge: number;
}

/** Steps of cumulative hazard that cut an unknown age into cells. */
const HAZARDS = [0.001, 0.01, 0.03, 0.07, 0.13, 0.2, 0.3, 0.45, 0.6, 0.8, 1.05, 1.4, 1.8, 2.4, 3.2, 4.5, 7, 11];

/**
 * The quantiles of the age of a part that has been seen working for `age`, on a machine of age `oldest`. It is the
 * original with weight P(oldest); else its age a has the density P(a)·Q(oldest − a)/mean life.
 */
export function unknownAge(law: Law, { age, oldest }: Pick<PlaceState, 'age' | 'oldest'>): (share: number) => number {
  if (!(oldest > age)) return () => age;
  const seen = -law.logReliability(age);
  const surviving = (to: number): number => Math.exp(law.logReliability(to) + seen);
  const edges = [age, ...HAZARDS.map((step) => Math.max(age, Math.min(oldest, ageAtHazard(law, seen + step))))];
  const weights = HAZARDS.map((_, cell) => {
    const middle = (edges[cell] + edges[cell + 1]) / 2;
    return (
      (edges[cell + 1] - edges[cell]) *
        surviving(middle) *
        (oldest < Infinity ? law.unreliability(oldest - middle) : 1) || 0
    );
  });
  const whole = sum(weights) + (oldest < Infinity ? surviving(oldest) * law.mean() || 0 : 0);
  return (share) => {
    let rest = share * whole;
    for (const [cell, weight] of weights.entries()) {
      if (rest < weight) return edges[cell] + ((edges[cell + 1] - edges[cell]) * rest) / weight;
      rest -= weight;
    }
    return oldest < Infinity && whole > 0 ? oldest : age;
  };
}

/** A part on its way through the period. `toPlanned` is the operating time to its planned replacement. */
interface Course {
  age: number;
  ageAtRepair: number;
  toPlanned: number;
  left: number;
}

/** Carries the part on until it has met `hazard` or the period ends, and gives the hazard that it met. */
function advance(law: Law, course: Course, hazard: number, plannedAge: number): number {
  for (let met = 0; ; ) {
    const step = Math.min(course.left, course.toPlanned);
    const before = -law.logReliability(course.age);
    // Beyond the last digit of the tail, a part is as good as failed.
    const gain = before === Infinity ? Infinity : -law.logReliability(course.age + step) - before;
    const fails = met + gain > hazard;
    const run = fails ? Math.max(0, Math.min(step, ageAtHazard(law, before + hazard - met) - course.age)) : step;
    course.age += run;
    course.left -= run;
    course.toPlanned -= run;
    if (fails) return hazard;
    met += gain;
    if (course.left <= 0) return met;
    course.age = 0;
    course.ageAtRepair = 0;
    course.toPlanned = plannedAge;
  }
}

/** A failure leaves the failure rate as it was, so nothing needs to be simulated. */
const isPoisson = ({ law, repair }: LifeDraw): boolean =>
  law.distribution === 'exponential' || repair.restoration === 0;

/** After so many failures of one place, the rest of the period is taken to go on at the same pace. */
const MOST_FAILURES = 200;

/** The mean and the mean square of the failures on one history, whose first failure is made to fall within the period. */
function history(draw: LifeDraw, state: PlaceState, period: Period, share: number, random: Random): [number, number] {
  const { law, repair } = draw;
  const { time, plannedAge } = period;
  // A part that is already past the planned age has evidently been left in place.
  const { inPlace = state.age } = state;
  const toPlanned = inPlace < plannedAge ? plannedAge - inPlace : Infinity;
  const course = { age: state.age, ageAtRepair: state.ageAtRepair, toPlanned, left: time };
  const total = advance(law, { ...course }, Infinity, plannedAge);
  const { mean, variance } = state.frailty;
  if (isPoisson(draw)) {
    return [mean * total, mean * total + (variance + mean ** 2) * total ** 2];
  }
  // A gamma frailty is integrated out: each failure adds 1 to its shape, and the hazard met adds to its rate.
  let [shape, rate] = [mean ** 2 / variance, mean / variance];
  const chance = -Math.expm1(variance > 0 ? -shape * Math.log1p(total / rate) : -mean * total);
  let count = 0;
  for (let exponential = -Math.log1p(-share * chance); count < MOST_FAILURES; exponential = random.exponential()) {
    const hazard = variance > 0 ? rate * Math.expm1(exponential / shape) : exponential / mean;
    if (advance(law, course, hazard, plannedAge) < hazard || course.left <= 0) break;
    count++;
    shape++;
    rate += hazard;
    course.age = ageAfterRepair(repair, course.ageAtRepair, course.age - course.ageAtRepair);
    course.ageAtRepair = course.age;
    if (repair.kind === 'renewal') course.toPlanned = plannedAge;
  }
  if (count === MOST_FAILURES) count *= time / Math.max(time - course.left, 1e-6 * time);
  return [chance * count, chance * count ** 2];
}

/** The failures of one place in the period, from at least two histories that are spread evenly over its first failure and its age. */
export function placeFailures(
  draw: LifeDraw,
  state: PlaceState,
  period: Period,
  most: number,
  random: Random,
): Moments {
  const histories = isPoisson(draw) ? 2 : most;
  const ageAt = unknownAge(draw.law, { age: state.age, oldest: Math.min(state.oldest, period.plannedAge) });
  const [failureShift, ageShift] = [random.uniform(), random.uniform()];
  let [total, squares, own] = [0, 0, 0];
  for (let index = 0; index < histories; index++) {
    const age = ageAt((index + ageShift) / histories);
    const share = (failureShift + index * GOLDEN_STEP) % 1;
    const [mean, square] = history(draw, age === state.age ? state : { ...state, age }, period, share, random);
    [total, squares, own] = [total + mean, squares + square, own + mean ** 2];
  }
  // Products of different histories give the square of the mean without the bias of a small sample.
  const meanSquared = (total ** 2 - own) / (histories * (histories - 1));
  return { mean: total / histories, variance: Math.max(0, squares / histories - meanSquared) };
}

const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;
