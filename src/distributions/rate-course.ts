import { minimise } from '../numerics/minimise.ts';
import type { Law } from './law.ts';

/** How the failure rate runs. `uneven` turns more than once, as it may for a mixture. */
export type RateCourse =
  | { readonly shape: 'constant' | 'falling' | 'rising' | 'uneven'; readonly turnsAt: null }
  | { readonly shape: 'bathtub' | 'hump'; readonly turnsAt: number };

/** Rates within this ratio count as equal. */
const ALIKE = 1.01;
const STEPS = 60;

/** The ages at which all but the first and last thousandth of the failures come. */
function bulkOf(law: Law): [number, number] {
  const failing = law.distribution === 'weibull-defective' ? law.parameters.fraction : 1;
  return [law.quantile(0.001 * failing), law.quantile(0.999 * failing)];
}

/** The course of the rate between two ages. A rise or fall by less than the ratio `alike` is ignored. */
export function rateCourse(law: Law, [from, to] = bulkOf(law), alike = ALIKE): RateCourse {
  const logRate = (logTime: number): number => Math.log(law.failureRate(Math.exp(logTime)));
  const [start, step] = [Math.log(from), Math.log(to / from) / STEPS];
  const rates = Number.isFinite(step)
    ? Array.from({ length: STEPS + 1 }, (_, index) => logRate(start + index * step))
    : [from, to].map((time) => Math.log(law.failureRate(time)));
  const turns: number[] = [];
  let [direction, lowest, highest] = [0, 0, 0];
  rates.forEach((rate, index) => {
    if (rate < rates[lowest]) lowest = index;
    if (rate > rates[highest]) highest = index;
    const rises = direction <= 0 && rate - rates[lowest] > Math.log(alike);
    if (!rises && !(direction >= 0 && rates[highest] - rate > Math.log(alike))) return;
    if (direction !== 0) turns.push(rises ? lowest : highest);
    [direction, lowest, highest] = [rises ? 1 : -1, index, index];
  });
  if (turns.length > 1) return { shape: 'uneven', turnsAt: null };
  if (turns.length === 0) return { shape: (['falling', 'constant', 'rising'] as const)[direction + 1], turnsAt: null };
  const near = start + turns[0] * step;
  const { at } = minimise((logTime) => direction * logRate(logTime), near - step, near + step);
  return { shape: direction > 0 ? 'bathtub' : 'hump', turnsAt: Math.exp(at) };
}
