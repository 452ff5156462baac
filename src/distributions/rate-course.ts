import { minimise } from '../numerics/minimise.ts';
import type { Law } from './law.ts';

/** How the failure rate runs over the ages at which all but the first and last thousandth of units fail. */
export type RateCourse =
  | { readonly shape: 'constant' | 'falling' | 'rising'; readonly turnsAt: null }
  | { readonly shape: 'bathtub' | 'hump'; readonly turnsAt: number };

/** Rates within this ratio count as equal. */
const ALIKE = 1.01;

/** No law here turns more than once, so the ends and one extreme tell its course. */
export function rateCourse(law: Law): RateCourse {
  const [from, to] = [law.quantile(0.001), law.quantile(0.999)];
  const [first, last] = [law.failureRate(from), law.failureRate(to)];
  if (from > 0 && to < Infinity) {
    const extreme = (sign: number): number =>
      Math.exp(minimise((logTime) => sign * law.failureRate(Math.exp(logTime)), Math.log(from), Math.log(to)).at);
    const [lowest, highest] = [extreme(1), extreme(-1)];
    if (ALIKE * law.failureRate(lowest) < Math.min(first, last)) return { shape: 'bathtub', turnsAt: lowest };
    if (law.failureRate(highest) > ALIKE * Math.max(first, last)) return { shape: 'hump', turnsAt: highest };
  }
  if (last > ALIKE * first) return { shape: 'rising', turnsAt: null };
  return { shape: first > ALIKE * last ? 'falling' : 'constant', turnsAt: null };
}
