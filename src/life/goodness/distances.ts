import type { Law } from '../../distributions/law.ts';
import { kaplanMeier } from '../curve/curve.ts';
import { leastPositiveAge } from '../sample/likelihood-terms.ts';
import type { LifeSample } from '../sample/sample.ts';
import { earliestEntry } from '../table/table-edges.ts';

export interface Distances {
  readonly andersonDarling: number;
  readonly kolmogorovSmirnov: number;
}

/**
 * How far the distribution's Q lies from the Kaplan–Meier Q̂, from the earliest entry to the oldest age: A² = n∫(Q̂ − Q)²/(Q·P) dQ
 * and D = max |Q̂ − Q|. For a complete sample these are the classical statistics.
 */
export function distancesOf(sample: LifeSample, law: Law): Distances {
  const { time, value } = kaplanMeier(sample);
  const entry = earliestEntry(sample);
  const atEntry = entry > 0 ? law.logReliability(entry) : 0;
  const firstAge = time[0] === 0 ? leastPositiveAge(sample) / 2 : 0;
  let [area, widest, logSurviving, failed, level] = [0, 0, 0, 0, 0];
  const advance = (age: number): void => {
    const nextLog = Math.min(-1e-300, law.logReliability(age) - atEntry);
    const next = -Math.expm1(nextLog);
    if (level > 0) area += level * level * Math.log(next / failed);
    if (level < 1) area -= (1 - level) * (1 - level) * (nextLog - logSurviving);
    area -= next - failed;
    widest = Math.max(widest, Math.abs(level - failed), Math.abs(level - next));
    logSurviving = nextLog;
    failed = next;
  };
  for (let row = 0; row < time.length; row++) {
    advance(time[row] || firstAge);
    level = 1 - value[row];
  }
  advance(level < 1 ? sample.oldest : Infinity);
  return { andersonDarling: sample.units * area, kolmogorovSmirnov: widest };
}
