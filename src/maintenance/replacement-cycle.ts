import { restrictedMean } from '../distributions/from-log-forms.ts';
import type { Law } from '../distributions/law.ts';
import { gammaBelow } from '../numerics/incomplete-gamma.ts';
import { integrate } from '../numerics/integrate.ts';
import { seededRandom } from '../numerics/random.ts';
import { countUpTo } from '../numerics/sort.ts';
import { ageAfterRepair } from '../repairable/virtual-age.ts';
import type { LifeDraw } from './fitted-life.ts';

/** What a planned replacement and a failure each cost, in money or in downtime. */
export interface Penalties {
  readonly planned: number;
  readonly failure: number;
}

/** The long run of a place whose part is replaced at one age. An infinite age is running to failure. */
export interface Cycle {
  /** Planned replacements and failures per unit of operating time. */
  rates(age: number): Penalties;
  /** The derivative of the cost per unit of operating time with respect to the age. */
  slope(age: number, penalties: Penalties): number;
}

/** Log-odds of the shares failed at which a distribution is looked at: from one in 10¹² to all but one in 10¹⁰. */
const LOG_ODDS = [-28, -22, -17, -13, -10, -8, ...Array.from({ length: 27 }, (_, i) => i / 2 - 6.5), 8, 10, 13, 17, 23];

export function landmarkAges(law: Law): number[] {
  const quantiles = LOG_ODDS.map((odds) => law.quantile(1 / (1 + Math.exp(-odds))));
  return [...new Set(quantiles.filter((age) => age > 0 && age < Infinity))];
}

/** The age at which the cumulative hazard −ln P reaches a value. */
export function ageAtHazard(law: Law, hazard: number): number {
  const { shape, scale } = law.parameters;
  if (law.distribution === 'weibull') return scale * hazard ** (1 / shape);
  return law.distribution === 'exponential' ? hazard * law.mean() : law.quantile(-Math.expm1(-Math.min(36, hazard)));
}

/** ∫₀ᵃP, which for the Weibull distribution is its mean times the incomplete gamma function P(1/shape, −ln P(a)). */
function areaUnder(law: Law): (age: number) => number {
  const mean = law.unreliability(0) > 0 ? restrictedMean(law) : law.mean();
  if (law.distribution === 'weibull' && law.parameters.shape > 0.05) {
    return (age) => {
      const hazard = -law.logReliability(age);
      return hazard < 1e-14 ? age : hazard > 1e3 ? mean : mean * gammaBelow(hazard, 1 / law.parameters.shape);
    };
  }
  const [ages, areas] = [[0, ...landmarkAges(law)], [0]];
  const areaFrom = (index: number, age: number): number =>
    areas[index] + (age > ages[index] ? integrate((time) => law.reliability(time), ages[index], age) : 0);
  for (const [index, age] of ages.slice(1).entries()) areas.push(areaFrom(index, age));
  return (age) => (age === Infinity ? mean : areaFrom(countUpTo(ages, age) - 1, age));
}

/** A failure renews the part too: C(a) = (planned·P(a) + failure·Q(a))/∫₀ᵃP. */
function renewalCycle(law: Law): Cycle {
  const area = areaUnder(law);
  return {
    rates(age) {
      const [failed, length] = [age === Infinity ? 1 : law.unreliability(age), area(age)];
      return { planned: (1 - failed) / length, failure: failed / length };
    },
    slope(age, { planned, failure }) {
      const length = area(age);
      const spent = planned + (failure - planned) * law.unreliability(age);
      return ((failure - planned) * law.density(age) - (spent * law.reliability(age)) / length) / length;
    },
  };
}

/** The failures expected of a new part up to an age, and their intensity at that age. */
type Failures = (age: number) => readonly [count: number, intensity: number];

const GRID = { points: 56, reach: 40 };
/** After so many failures a history goes on under minimal repair, which needs no more of them to be drawn. */
const MOST_FAILURES = 100;

/** Under a Kijima model the hazard is averaged over simulated histories, on a grid of ages with a power between points. */
function simulatedFailures({ law, repair, weight }: LifeDraw): Failures {
  const [first, step] = [law.quantile(0.5) / GRID.reach, (2 * Math.log(GRID.reach)) / (GRID.points - 1)];
  const [counts, intensities] = [new Float64Array(GRID.points), new Float64Array(GRID.points)];
  const histories = Math.ceil(16 + 1000 * weight);
  const random = seededRandom(Math.round(1e6 * (repair.restoration + weight)));
  for (let history = 0; history < histories; history++) {
    let [repairedAt, age, past, failures] = [0, 0, 0, 0];
    let hazard = -Math.log((history + 0.5) / histories);
    let run = ageAtHazard(law, hazard);
    for (let point = 0; point < GRID.points; point++) {
      const time = first * Math.exp(point * step);
      for (; repairedAt + run < time && failures < MOST_FAILURES; failures++) {
        [repairedAt, age, past] = [repairedAt + run, ageAfterRepair(repair, age, run), past + hazard];
        hazard = random.exponential();
        run = ageAtHazard(law, hazard - law.logReliability(age)) - age;
      }
      const now = age + time - repairedAt;
      counts[point] += (past + law.logReliability(age) - law.logReliability(now)) / histories;
      intensities[point] += law.failureRate(now) / histories;
    }
  }
  // The second model settles to a steady intensity; the first goes on as the failure rate does.
  const last = first * GRID.reach ** 2;
  const growth = repair.kind === 'kijima-2' ? 0 : Math.log2(law.failureRate(2 * last) / law.failureRate(last));
  return (age) => {
    if (age <= first) return [-law.logReliability(age), law.failureRate(age)];
    if (age >= last) {
      const [count, intensity, ratio] = [counts[GRID.points - 1], intensities[GRID.points - 1], age / last];
      return [count + (intensity * last * (ratio ** (growth + 1) - 1)) / (growth + 1), intensity * ratio ** growth];
    }
    const place = Math.log(age / first) / step;
    const point = Math.min(GRID.points - 2, Math.floor(place));
    const between = (values: Float64Array): number =>
      values[point] ** (point + 1 - place) * values[point + 1] ** (place - point);
    return [between(counts), between(intensities)];
  };
}

/** Only a planned replacement renews the part: C(a) = (planned + failure·M(a))/a. Under minimal repair M = −ln P. */
function repairedCycle(draw: LifeDraw): Cycle {
  const { law, repair } = draw;
  const failures: Failures =
    repair.restoration === 0 ? (age) => [-law.logReliability(age), law.failureRate(age)] : simulatedFailures(draw);
  return {
    rates: (age) => ({ planned: 1 / age, failure: age === Infinity ? failures(age)[1] || 0 : failures(age)[0] / age }),
    slope(age, { planned, failure }) {
      const [count, intensity] = failures(age);
      return (failure * (intensity * age - count) - planned) / age ** 2;
    },
  };
}

export function cycleOf(draw: LifeDraw): Cycle {
  return draw.repair.kind === 'renewal' ? renewalCycle(draw.law) : repairedCycle(draw);
}
