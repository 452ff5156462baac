import { InputError } from '../../base/input-error.ts';
import { restrictedMean } from '../../distributions/from-log-forms.ts';
import { givenAge } from '../../distributions/given-age.ts';
import type { Law } from '../../distributions/law.ts';
import { normalBelow } from '../../numerics/normal.ts';
import { poissonAtMost } from '../../numerics/poisson.ts';
import type { Repair } from '../../repairable/virtual-age.ts';
import { added, momentsOf, repeated } from './counts.ts';
import { renewalCounts } from './renewal-counts.ts';

export type DemandMethod = 'poisson' | 'renewal' | 'normal';

/** The number of parts that fail in a period. */
export interface Demand {
  readonly method: DemandMethod;
  readonly mean: number;
  readonly sd: number;
  atMost(count: number): number;
}

/** So many places hold a part of this age. */
export interface Places {
  readonly age: number;
  readonly units: number;
}

/** Failures at one place beyond which they are not counted one by one. */
const MOST_RENEWALS = 300;
/** Beyond this the sum over places is normal to within a small part of one spare. */
const MOST_VARIANCE = 250_000;

function normalDemand(mean: number, variance: number): Demand {
  const sd = Math.sqrt(variance);
  return { method: 'normal', mean, sd, atMost: (count) => normalBelow((count + 0.5 - mean) / sd) };
}

/** After many renewals a place has had (t − remaining life)/μ + ½ + V²/2 failures, with variance V²t/μ + 1/12. */
function longRunDemand(law: Law, places: readonly Places[], time: number): Demand {
  const life = givenAge(law, 0);
  const meanLife = life.mean();
  const squared = (life.sd() / meanLife) ** 2;
  // A long tail needs far more renewals before the limit holds.
  if (!(time / meanLife > 10 * squared ** 2)) throw new InputError({ code: 'spares-period-long', most: MOST_RENEWALS });
  let [mean, variance] = [0, 0];
  for (const { age, units } of places) {
    mean += units * ((time - givenAge(law, age).mean()) / meanLife + (1 + squared) / 2);
    variance += units * ((squared * time) / meanLife + 1 / 12);
  }
  return normalDemand(mean, variance);
}

/** Poisson where a failure leaves the failure rate as it was; else the sum over places of each one's number of renewals. */
export function demandOf(law: Law, places: readonly Places[], time: number, repair: Repair): Demand {
  if (law.distribution === 'exponential' || repair.kind === 'minimal') {
    const hazardFrom = (age: number): number =>
      law.distribution === 'exponential' ? law.parameters.rate * time : -givenAge(law, age).logReliability(time);
    const mean = places.reduce((total, { age, units }) => total + units * hazardFrom(age), 0);
    return { method: 'poisson', mean, sd: Math.sqrt(mean), atMost: (count) => poissonAtMost(count, mean) };
  }
  const renewals = time / restrictedMean(givenAge(law, 0), time);
  if (renewals > MOST_RENEWALS) return longRunDemand(law, places, time);
  const counts = renewalCounts(
    law,
    places.map(({ age }) => age),
    time,
    renewals,
  );
  let [mean, variance] = [0, 0];
  for (const [place, moments] of counts.map(momentsOf).entries()) {
    mean += places[place].units * moments.mean;
    variance += places[place].units * moments.variance;
  }
  if (variance > MOST_VARIANCE) return normalDemand(mean, variance);
  const { first, chances } = counts
    .map((one, place) => repeated(one, places[place].units))
    .reduce((total, more) => added(total, more));
  const running = chances.slice();
  for (let index = 1; index < running.length; index++) running[index] += running[index - 1];
  const whole = running[running.length - 1];
  const atMost = (count: number): number => (count < first ? 0 : (running[count - first] ?? whole) / whole);
  return { method: 'renewal', mean, sd: Math.sqrt(variance), atMost };
}
