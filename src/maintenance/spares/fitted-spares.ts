import { type Estimate, estimate, noEstimate } from '../../base/estimate.ts';
import type { FittedGroup } from '../../life/fitting/fit-group.ts';
import { type Spares, type SparesOptions, sparesOf } from './spares.ts';

export interface FittedSpares {
  /** The bounds hold if all lives are longer or shorter in the ratio of the median life's bounds to its estimate. */
  readonly expected: Estimate;
  readonly stock: Estimate;
  /** Under the best-fitting law; `null` without one. */
  readonly demand: Spares | null;
}

/** Ages beyond this many are rounded to as many steps, since each costs a pass over the grid. */
const MOST_AGES = 200;

function thinned(ages: readonly number[]): readonly number[] {
  const step = ages.reduce((oldest, age) => Math.max(oldest, age), 0) / MOST_AGES;
  return ages.length > MOST_AGES && step > 0 ? ages.map((age) => step * Math.round(age / step)) : ages;
}

export function fittedSpares({ fitted: [best], result }: FittedGroup, options: SparesOptions): FittedSpares {
  if (!best) {
    const none = noEstimate(result.fits[0]?.reason ?? { code: 'replace-few-failures', failures: result.failures });
    return { expected: none, stock: none, demand: null };
  }
  const ages = thinned([options.age ?? 0].flat());
  const atPace = (pace: number): Spares =>
    sparesOf(best.law, { ...options, time: options.time * pace, age: ages.map((age) => age * pace) });
  const demand = atPace(1);
  const median = best.quantile(0.5);
  const [least, most] = [median.upper, median.lower].map((bound) =>
    bound && bound > 0 && median.value ? atPace(median.value / bound) : null,
  );
  return {
    expected: estimate(demand.expected, least?.expected, most?.expected),
    stock: estimate(demand.stock, least?.stock, most?.stock),
    demand,
  };
}
