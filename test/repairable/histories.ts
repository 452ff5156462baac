import type { Random } from '../../src/numerics/random.ts';
import type { History } from '../../src/repairable/history.ts';

export function history(end: number, ages: readonly number[], amounts = ages.map(() => 1)): History {
  return { end, ages: Float64Array.from(ages), amounts: Float64Array.from(amounts) };
}

/** A machine whose gaps between failures are drawn one after another. */
export function renewing(end: number, gap: (count: number) => number): History {
  const ages: number[] = [];
  for (let age = gap(0); age < end; age += gap(ages.length)) ages.push(age);
  return history(end, ages);
}

export function poissonFleet(random: Random, machines: number, end: number): History[] {
  return Array.from({ length: machines }, () => renewing(end, () => random.exponential()));
}

/** The share of `runs` trials in which something holds. */
export function shareOf(runs: number, trial: () => boolean): number {
  return Array.from({ length: runs }, trial).filter(Boolean).length / runs;
}
