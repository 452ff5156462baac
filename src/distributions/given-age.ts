import { kronrodPanel } from '../numerics/kronrod.ts';
import { fromLogForms, integratedSd, logDensityOf, restrictedMean, solveQuantile } from './from-log-forms.ts';
import type { Law } from './law.ts';

/** The functions of a distribution, with time counted from some age. */
export type RemainingLife = Omit<Law, 'distribution' | 'parameters'>;

/** What remains for a unit that works at `age`: P(t | age) = P(age + t)/P(age), also where P(age) underflows. */
export function givenAge(law: Law, age: number): RemainingLife {
  const atAge = law.logReliability(age);
  const failureRate = (time: number): number => (time < 0 ? 0 : law.failureRate(age + time));
  const logReliability = (time: number): number => {
    if (time <= 0) return 0;
    const difference = law.logReliability(age + time) - atAge;
    // Over a short step the two logarithms cancel, and age + time rounds; the integral of the rate does neither.
    const short = time < 1e-4 * age && Math.abs(difference) <= 1e-2 * Math.abs(atAge);
    return short ? -kronrodPanel(failureRate, 0, time).area : difference;
  };
  const life: RemainingLife = fromLogForms({
    ...law,
    logReliability,
    logDensity: (time) => logDensityOf(failureRate(time), logReliability(time)),
    failureRate,
    quantile: (share) => solveQuantile(logReliability, share, Math.min(age, 1 / failureRate(0))),
    mean: () => (law.mean() === Infinity ? Infinity : restrictedMean(life)),
    sd: () => (law.sd() === Infinity ? Infinity : integratedSd(life, life.mean())),
  });
  return life;
}
