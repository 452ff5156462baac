import type { Law } from '../../distributions/law.ts';
import type { LogDensity } from '../../numerics/normal-scores.ts';
import type { AxisData, Places } from '../models/axis-data.ts';
import { logBetween } from '../models/axis-likelihood.ts';
import { EXTREME_VALUE, type Standard, type Term } from '../models/standard.ts';
import { total } from '../sample/ages.ts';
import { withMiddles } from '../sample/intervals.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { endingOf } from './chi-square.ts';
import type { JointDensity } from './conditional.ts';

/**
 * h: 0 where Lawless's method is exact, else the share of units without a timed failure. With late entry, the failures
 * count by the share of the fitted hazard that was observed, and a survivor younger than the mean failure by its hazard.
 */
export function censoringOf(terms: LikelihoodTerms, endedBy = endingOf(terms), law?: Law): number {
  const { units, failures, exact, suspended, intervals, entered } = terms;
  const late = entered.time.length > 0;
  if (endedBy === 'failure' && !late && intervals.failures === 0) return 0;
  const timed = intervals.count.reduce((sum, count, row) => sum - (intervals.from[row] > 0 ? 0 : count), failures);
  if (!late || !law) return 1 - timed / units;
  const hazard = (age: number): number => -law.logReliability(age);
  const ofFailures = total(withMiddles(exact, intervals), hazard);
  const survivors = total(suspended, (age) => Math.min(1, (hazard(age) * failures) / ofFailures));
  const observed = 1 - total(entered, hazard) / (ofFailures + total(suspended, hazard));
  return 1 - (observed * timed) / (failures + survivors);
}

/** Over some places: the cumulative hazard, and its derivative in z. */
interface Hazards {
  readonly total: number;
  readonly slope: number;
}

const term: Term = { value: 0.5, slope: 0.5, bend: 0.5 };

function hazardsAt({ at, count }: Places, standard: Standard, location: number, spread: number): Hazards {
  let sum = 0;
  let slope = 0;
  for (let row = 0; row < at.length; row++) {
    standard.logAbove((at[row] - location) / spread, term);
    sum -= (count ? count[row] : 1) * term.value;
    slope -= (count ? count[row] : 1) * term.slope;
  }
  return { total: sum, slope };
}

/** The same as a function of the location. A Weibull hazard only scales with it, so one pass over the rows serves. */
function hazardsOf(places: Places, standard: Standard, spread: number): (location: number) => Hazards {
  if (standard !== EXTREME_VALUE || places.at.length === 0) return (at) => hazardsAt(places, standard, at, spread);
  let highest = -Infinity;
  for (let row = 0; row < places.at.length; row++) highest = Math.max(highest, places.at[row]);
  const base = hazardsAt(places, standard, highest, spread).total;
  return (location) => {
    const hazard = base * Math.exp((highest - location) / spread);
    return { total: hazard, slope: hazard };
  };
}

/** The log-likelihood of the failures, but for a constant. */
function logChanceOfFailures(data: AxisData, standard: Standard, location: number, spread: number): number {
  const { exact, intervals } = data;
  let sum = 0;
  for (let row = 0; row < exact.at.length; row++) {
    standard.logDensity((exact.at[row] - location) / spread, term);
    sum += (exact.count ? exact.count[row] : 1) * term.value;
  }
  for (let row = 0; row < intervals.to.length; row++) {
    const [low, high] = [(intervals.from[row] - location) / spread, (intervals.to[row] - location) / spread];
    sum += intervals.count[row] * logBetween(standard, low, high);
  }
  return sum;
}

/**
 * The likelihood times w·|∂√E/∂location|^h, over location and ln spread. E is the cumulative hazard that the units ran
 * through under observation, which is the number of failures to expect. w is the share of the hazard at ages where a
 * failure could be placed: it is 1 unless units entered late or failed before their first inspection, and keeps the
 * integral finite when they did. For the Weibull distribution the factor is (shape·√E)^h.
 */
export function conditionalDensity(data: AxisData, standard: Standard, censoring: number): JointDensity {
  const { from, to, count } = data.intervals;
  const found: Places = { at: to, count: Float64Array.from(count) };
  const lists = [data.exact, found, data.suspended, data.entered];
  const first = to.reduce((least, end, row) => (from[row] > -Infinity ? least : Math.min(least, end)), Infinity);
  const last = lists.reduce(
    (most, { at }) => Array.from(at).reduce((high, end) => Math.max(high, end), most),
    -Infinity,
  );
  const failures = count.reduce((sum, units) => sum + units, data.exactFailures);
  const unseenShare = count.reduce((sum, units, row) => sum + (from[row] > -Infinity ? 0 : units), 0) / failures;
  return (logSpread): LogDensity => {
    const spread = Math.exp(logSpread);
    const [ofExact, ofFound, ofSuspended, ofEntered] = lists.map((places) => hazardsOf(places, standard, spread));
    const hazardAt = (at: number, location: number): number =>
      hazardsAt({ at: [at], count: null }, standard, location, spread).total;
    return (location) => {
      const [suspended, entered] = [ofSuspended(location), ofEntered(location)];
      const likelihood =
        logChanceOfFailures(data, standard, location, spread) -
        data.exactFailures * logSpread -
        suspended.total +
        entered.total;
      if (censoring === 0) return likelihood;
      const [exact, inspected] = [ofExact(location), ofFound(location)];
      const fromNew = exact.total + inspected.total + suspended.total;
      const expected = fromNew - entered.total;
      const slope = exact.slope + inspected.slope + suspended.slope - entered.slope;
      const placed =
        unseenShare > 0 ? unseenShare * Math.log1p(-hazardAt(first, location) / hazardAt(last, location)) : 0;
      return (
        likelihood +
        censoring * Math.log(slope / (spread * Math.sqrt(expected))) +
        Math.log(expected / fromNew) +
        placed
      );
    };
  };
}
