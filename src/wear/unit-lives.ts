import { type Estimate, estimate, noEstimate } from '../base/estimate.ts';
import { groupBy } from '../base/group-by.ts';
import { fitGroup, type GroupFit } from '../life/fitting/fit-group.ts';
import { lifeSample } from '../life/sample/sample.ts';
import type { SeriesForecast } from './forecast.ts';

/** A machine, or one of its components, from one renewal on. Its life is that of its first parameter to cross. */
export interface UnitLife {
  readonly machine: string | null;
  readonly component: string | null;
  readonly number: number;
  readonly current: boolean;
  readonly fromNew: boolean;
  /** The parameter that reaches its limit first. */
  readonly parameter: string | null;
  readonly age: number;
  readonly life: Estimate;
  readonly remaining: Estimate;
}

const FEWEST_LIVES = 3;

/** The least of several estimates, bound by bound. A bound is unknown if that of the least is. */
function leastOf(first: Estimate, all: readonly Estimate[]): Estimate {
  const least = (bound: 'lower' | 'upper'): number | null =>
    bound === 'lower' && first.lower === null ? null : Math.min(...all.map((each) => each[bound] ?? Infinity));
  return estimate(first.value, least('lower'), least('upper'), first.method);
}

function lifeOf({ crossedAt, life }: SeriesForecast): Estimate {
  return crossedAt === null ? life : estimate(crossedAt);
}

function unitOf(group: readonly SeriesForecast[]): UnitLife {
  const { machine, component, number, current, fromNew } = group[0];
  const unit = { machine, component, number, current, fromNew, age: Math.max(...group.map(({ age }) => age)) };
  const ending = group.filter(({ life }) => life.value !== null);
  if (ending.length === 0) {
    const none = noEstimate(group[0].life.reason ?? { code: 'wear-flat' });
    return { ...unit, parameter: null, life: none, remaining: none };
  }
  const end = (series: SeriesForecast): number => series.origin + (lifeOf(series).value ?? Infinity);
  const first = ending.reduce((best, other) => (end(other) < end(best) ? other : best));
  // Parameters renewed at different times have different ages, so all are put on the clock of the first to cross.
  const lives = ending.map((series) => {
    const { lower, upper } = lifeOf(series);
    const moved = (age: number | null): number | null => age && Math.max(0, age + series.origin - first.origin);
    return estimate(null, moved(lower), moved(upper));
  });
  const remainders = ending.map(({ remaining }) => remaining);
  return {
    ...unit,
    age: first.age,
    fromNew: first.fromNew,
    parameter: first.parameter,
    life: leastOf(lifeOf(first), lives),
    remaining: leastOf(first.remaining, remainders),
  };
}

export function unitLives(series: readonly SeriesForecast[]): UnitLife[] {
  const keyOf = ({ machine, component, current, origin, number }: SeriesForecast): unknown[] =>
    current ? [machine, component] : [machine, component, origin, number];
  return groupBy(series, keyOf).map(unitOf);
}

/** A life distribution for each component, with predicted lives as failures and units that show no wear as suspensions. */
export function lawsOf(units: readonly UnitLife[], confidence: number): GroupFit[] {
  return groupBy(units, ({ component }) => [component]).flatMap((group) => {
    const known = group.filter(({ life, age, fromNew }) => fromNew && (life.value ?? age) > 0);
    const failed = known.map(({ life }) => life.value !== null);
    if (failed.filter(Boolean).length < FEWEST_LIVES) return [];
    const sample = lifeSample({ time: known.map(({ life, age }) => life.value ?? age), failed });
    const name = group[0].component ?? 'all';
    return [fitGroup(sample, { name, distributions: ['weibull', 'lognormal'], confidence }).result];
  });
}
