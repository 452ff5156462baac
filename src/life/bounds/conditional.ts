import type { Vector } from '../../numerics/matrix.ts';
import { normalBelow, normalQuantile } from '../../numerics/normal.ts';
import { type LogDensity, normalNodes, type Peak, peakOf, type Scored, scored } from '../../numerics/normal-scores.ts';
import { findRoot } from '../../numerics/root.ts';
import { countBelow } from '../../numerics/sort.ts';
import type { Bounder } from './bounder.ts';

/** What the data leaves unknown of [location, ln spread], as the image of two independent standard normal scores. */
export type Uncertainty = (spreadScore: number, locationScore: number) => Vector;

/** The log density over [location, ln spread], one spread at a time. `near` is roughly where its peak lies. */
export type JointDensity = (logSpread: number, near: Peak) => LogDensity;

export interface WeightedPoint {
  readonly point: Vector;
  readonly weight: number;
}

const SPREAD_LIMITS = { step: 0.5, reach: 16 };

/** Integrates a density over location and spread, from a point near its peak. `null` if its integral is not finite. */
export function uncertaintyOf(
  density: JointDensity,
  [centre, logSpread]: Vector,
  failures: number,
): Uncertainty | null {
  // On this scale the location levels off towards both ends of the spread, so it can be carried from one to another.
  const unit = (at: number): number => Math.exp(at) + Math.exp(logSpread);
  const width = 1 / Math.sqrt(Math.max(1, failures));
  const slices = new Map<number, Scored>();
  const guessAt = (at: number): Peak => {
    let nearest = Infinity;
    for (const other of slices.keys()) if (Math.abs(other - at) < Math.abs(nearest - at)) nearest = other;
    const slice = slices.get(nearest);
    if (!slice) return { at: centre, width: width * Math.exp(at) };
    return {
      at: centre + ((slice.at(0) - centre) * unit(at)) / unit(nearest),
      width: (slice.at(0.5) - slice.at(-0.5)) * Math.exp(at - nearest),
    };
  };
  const logMassAt = (at: number): number => {
    const near = guessAt(at);
    const slice = scored(density(at, near), near);
    if (slice) slices.set(at, slice);
    return slice?.logMass ?? -Infinity;
  };
  const spreads = scored(logMassAt, { at: logSpread, width }, SPREAD_LIMITS);
  if (!spreads?.closed || spreads.places.length < 4) return null;
  const { places } = spreads;
  const rows = Array.from(places).flatMap((at) => slices.get(at) ?? []);
  const units = places.map(unit);
  return (spreadScore, locationScore) => {
    const at = spreads.at(spreadScore);
    const first = Math.max(0, Math.min(places.length - 4, countBelow(places, at) - 2));
    let offset = 0;
    for (let row = first; row < first + 4; row++) {
      let share = 1;
      for (let other = first; other < first + 4; other++)
        if (other !== row) share *= (at - places[other]) / (places[row] - places[other]);
      offset += (share * (rows[row].at(locationScore) - centre)) / units[row];
    }
    return [centre + offset * unit(at), at];
  };
}

function topOf(slice: LogDensity, near: Peak): number | null {
  const rough = peakOf(slice, near);
  if (!rough) return null;
  const step = rough.width / 20;
  const [below, here, above] = [-step, 0, step].map((by) => slice(rough.at + by));
  return rough.at + (step * (above - below)) / (2 * (2 * here - below - above));
}

/**
 * The conditional rule for any log-likelihood of a Weibull kind, in ln scale and ln(1/shape): the likelihood times
 * (shape·√E)^h. E, the failures expected, is taken to fall as scale^−shape from the likeliest scale of each shape.
 * `censoring` is h: 0 for a complete sample or one stopped at a failure, else 1 − failures/units. `likeliestAt` gives
 * that location for each ln(1/shape), in place of a search.
 */
export function conditionalOn(
  logLikelihood: (location: number, logSpread: number) => number,
  estimate: Vector,
  { failures, censoring }: { readonly failures: number; readonly censoring: number },
  likeliestAt?: (logSpread: number) => number,
): Uncertainty | null {
  const density: JointDensity = (logSpread, near) => {
    const slice: LogDensity = (location) => logLikelihood(location, logSpread);
    const likeliest = likeliestAt?.(logSpread) ?? topOf(slice, near);
    if (likeliest === null) return () => -Infinity;
    return (location) => slice(location) - censoring * (logSpread + (location - likeliest) / (2 * Math.exp(logSpread)));
  };
  return uncertaintyOf(density, estimate, failures);
}

/** A spread more than e^this times the median one changes no chance any further, and its scale would overflow. */
const WIDEST = 2;
const LEAST_WEIGHT = 1e-5;

/** At most `nodes`² points whose weights add to 1. A weighted sum over them averages any smooth, bounded figure. */
export function weightedPoints(uncertainty: Uncertainty, nodes = 7): WeightedPoint[] {
  const widest = uncertainty(0, 0)[1] + WIDEST;
  const capped = (score: number): number =>
    uncertainty(score, 0)[1] > widest ? findRoot((lower) => uncertainty(lower, 0)[1] - widest, 0, score, 1e-6) : score;
  const points = normalNodes(nodes).flatMap((spread) => {
    const score = capped(spread.score);
    return normalNodes(nodes)
      .map((location) => ({ point: uncertainty(score, location.score), weight: spread.weight * location.weight }))
      .filter(({ weight }) => weight > LEAST_WEIGHT);
  });
  const total = points.reduce((sum, { weight }) => sum + weight, 0);
  return points.map(({ point, weight }) => ({ point, weight: weight / total }));
}

const LINES = 25;
const STEP = 0.4;

/** Where in the cell after `index` the cubic through four neighbouring values meets `level`, as a share of the cell. */
function crossingIn(values: Float64Array, index: number, level: number): number {
  const [from, rise] = [values[index], values[index + 1] - values[index]];
  if (!Number.isFinite(rise)) return 0.5;
  const straight = (level - from) / rise;
  const [before, after] = [from - values[index - 1] - rise, values[index + 2] - values[index + 1] - rise];
  if (!(Math.abs(before) + Math.abs(after) < 1.5 * Math.abs(rise))) return straight;
  let share = straight;
  for (let round = 0; round < 3; round++)
    share = straight + (share * (1 - share) * (after * (1 + share) - before * (2 - share))) / (6 * rise);
  return share;
}

/** The normal measure of the part of a line on which the figure is at most `level`. */
function shareBelow(values: Float64Array, start: number, level: number): number {
  let share = values[values.length - 1] <= level ? 1 : 0;
  for (let index = 0; index < values.length - 1; index++) {
    const inside = values[index] <= level;
    if (inside === values[index + 1] <= level) continue;
    share += (inside ? 1 : -1) * normalBelow(start + STEP * (index + crossingIn(values, index, level)));
  }
  return share;
}

/**
 * The quantiles of a figure that leave `tail` beyond each. In the plane of the two scores the figure is followed along
 * parallel lines in the direction of its steepest rise, where its level sets cross them squarely.
 */
export function conditionalBounds(uncertainty: Uncertainty, tail: number): Bounder {
  const half = Math.ceil((2.2 - normalQuantile(tail)) / STEP);
  return (of) => {
    const at = (spread: number, location: number): number => of(uncertainty(spread, location));
    const rises = (step: number): number[] => [at(step, 0) - at(-step, 0), at(0, step) - at(0, -step)];
    const [step, rise] = [1, 0.1]
      .map((size) => [size, rises(size)] as const)
      .find(([, both]) => both.every(Number.isFinite)) ?? [1, [1, 0]];
    const length = Math.hypot(...rise);
    const [cos, sin] = length > 0 ? rise.map((part) => part / length) : [1, 0];
    // Far out a figure grows exponentially; on this scale it is nearly straight.
    const [middle, unit] = [at(0, 0), length / step || 1];
    const origin = Number.isFinite(middle) ? middle : 0;
    let [least, most, lost] = [Infinity, -Infinity, 0];
    const lines = normalNodes(LINES)
      .filter(({ weight }) => weight > tail * 1e-4)
      .map(({ score, weight }) => {
        const values = new Float64Array(2 * half + 1);
        for (let index = 0; index < values.length; index++) {
          const along = STEP * (index - half);
          const value = Math.asinh((at(along * cos - score * sin, along * sin + score * cos) - origin) / unit);
          if (Number.isNaN(value)) lost += weight * STEP * Math.exp((-along * along) / 2);
          values[index] = Number.isNaN(value) ? (along < 0 ? -Infinity : Infinity) : value;
          if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
        }
        return { values, weight };
      });
    if (lost > 2 * tail || least > most) return [Number.NaN, Number.NaN];
    const quantile = (share: number): number => {
      const excess = (level: number): number =>
        lines.reduce((sum, { values, weight }) => sum + weight * shareBelow(values, -STEP * half, level), -share);
      if (excess(most) < 0) return Infinity;
      if (excess(least - 1) > 0) return -Infinity;
      return origin + unit * Math.sinh(excess(least) > 0 ? least : findRoot(excess, least, most, 1e-9));
    };
    return [quantile(tail), quantile(1 - tail)];
  };
}

/** The value that leaves `share` of the weight below it, with each weight spread halfway to its neighbours. */
export function weightedQuantile(items: readonly { value: number; weight: number }[], share: number): number {
  const sorted = items.toSorted((one, other) => one.value - other.value || 0);
  let below = 0;
  for (const [index, { value, weight }] of sorted.entries()) {
    const before = sorted[index - 1];
    const middle = below + weight / 2;
    if (middle >= share) {
      if (!before || !Number.isFinite(value - before.value)) return value;
      return value - ((value - before.value) * (middle - share)) / ((before.weight + weight) / 2);
    }
    below += weight;
  }
  return sorted.at(-1)?.value ?? Number.NaN;
}
