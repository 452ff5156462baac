import { logNormalDensity, normalQuantile } from './normal.ts';
import { findRoot } from './root.ts';
import { countBelow } from './sort.ts';

/** The logarithm of a density, up to a constant. NaN counts as −∞. */
export type LogDensity = (x: number) => number;

/** Where a density is highest, and the standard deviation of the normal density that bends as much there. */
export interface Peak {
  readonly at: number;
  readonly width: number;
}

/** A distribution as a rising function of a standard normal score: `at(z)` is its quantile of the share Φ(z). */
export interface Scored {
  at(score: number): number;
  /** The rising places at which the density was evaluated. */
  readonly places: Float64Array;
  readonly logMass: number;
  /** Whether the density died away on both sides, within the limits set. */
  readonly closed: boolean;
}

const heightOf = (density: LogDensity, x: number): number => {
  const value = density(x);
  return value < Infinity ? value : -Infinity;
};

/** The peak, to about a tenth of its width, from any guess. `null` if the density has none. */
export function peakOf(density: LogDensity, guess: Peak): Peak | null {
  let { at, width: step } = guess;
  let here = heightOf(density, at);
  for (let tries = 0; tries < 120; tries++) {
    const [below, above] = [heightOf(density, at - step), heightOf(density, at + step)];
    const drop = 2 * here - below - above;
    if (Math.max(below, above) > here) {
      at += above > below ? step : -step;
      here = Math.max(below, above);
      if (!(drop > 0.25 && drop < Infinity)) step *= 2;
    } else if (drop > 4) step /= Math.min(5, Math.sqrt(drop));
    else if (drop > 0.1) return { at: at + (step * (above - below)) / (2 * drop), width: step / Math.sqrt(drop) };
    else step *= 3;
  }
  return null;
}

/** A walk ends where the density has fallen as far as a normal one does in this many standard deviations. */
const DEPTH = 6;
/** One that is stopped by a limit must have come this far, or the tail beyond cannot be neglected. */
const LEAST_DEPTH = 3.7;
const MOST_STEPS = 90;

export interface Limits {
  /** The longest step while the density is still notable. */
  readonly step: number;
  /** The farthest distance from the peak. */
  readonly reach: number;
}

/** Steps down one side of a peak, each about half a standard deviation deep. */
function descend(density: LogDensity, peak: Peak, top: number, side: 1 | -1, limits: Limits) {
  const [places, heights]: number[][] = [[], []];
  let [at, depth, step] = [peak.at, 0, peak.width / 2];
  for (let tries = 0; tries < MOST_STEPS && depth < DEPTH && Math.abs(at - peak.at) < limits.reach; tries++) {
    const stride = depth < LEAST_DEPTH ? 0.5 : 0.9;
    step = Math.min(step, limits.step * (depth < LEAST_DEPTH ? 1 : 3));
    const height = heightOf(density, at + side * step);
    const reached = Math.sqrt(2 * Math.max(0, top - height));
    if (reached - depth > 2 * stride) {
      step /= 2.5;
      continue;
    }
    at += side * step;
    places.push(at);
    heights.push(height);
    step *= Math.min(1.6, stride / Math.abs(reached - depth));
    depth = reached;
  }
  return { places, heights, closed: depth >= LEAST_DEPTH };
}

/** The mass of each cell and of both tails. Within a cell the log density is a parabola; in a tail, a line. */
function massesOf(places: Float64Array, heights: readonly number[]): number[] {
  const last = places.length - 1;
  const slopes = heights.slice(1).map((height, cell) => (height - heights[cell]) / (places[cell + 1] - places[cell]));
  const bendAt = (node: number): number => {
    const inner = Math.max(1, Math.min(last - 1, node));
    return (2 * (slopes[inner] - slopes[inner - 1])) / (places[inner + 1] - places[inner - 1]);
  };
  const cells = slopes.map((slope, cell) => {
    const width = places[cell + 1] - places[cell];
    const rise = slope * width;
    const straight = width * Math.exp(heights[cell]) * (rise === 0 ? 1 : Math.expm1(rise) / rise);
    return straight * Math.exp((-(bendAt(cell) + bendAt(cell + 1)) * width * width) / (24 + 0.4 * rise * rise));
  });
  const tail = (height: number, slope: number, beside: number): number =>
    Math.min(slope > 0 ? Math.exp(height) / slope : Infinity, 10 * beside);
  return [tail(heights[0], slopes[0], cells[0]), ...cells, tail(heights[last], -slopes[last - 1], cells[last - 1])];
}

/** Tabulates a density with one peak in some 20 evaluations, to about four digits. `null` if it has no peak. */
export function scored(
  density: LogDensity,
  guess: Peak,
  limits: Limits = { step: Infinity, reach: Infinity },
): Scored | null {
  const peak = peakOf(density, guess);
  if (!peak) return null;
  const top = heightOf(density, peak.at);
  const [left, right] = [descend(density, peak, top, -1, limits), descend(density, peak, top, 1, limits)];
  if (top === -Infinity || left.places.length === 0 || right.places.length === 0) return null;
  const places = Float64Array.from([...left.places.reverse(), peak.at, ...right.places]);
  const heights = [...left.heights.reverse(), top, ...right.heights].map((height) => height - top);
  const masses = massesOf(places, heights);
  const mass = masses.reduce((sum, part) => sum + part);
  const scores = new Float64Array(places.length);
  let node = 0;
  for (let below = masses[0]; below < mass / 2; below += masses[++node]) scores[node] = normalQuantile(below / mass);
  for (let back = places.length - 1, above = 0; back >= node; back--) {
    above += masses[back + 1];
    scores[back] = -normalQuantile(above / mass);
  }
  const slopes = scores.map((score, index) => mass * Math.exp(logNormalDensity(score) - heights[index]));
  const closed = left.closed && right.closed;
  return { places, logMass: top + Math.log(mass), closed, at: (score) => hermite(scores, places, slopes, score) };
}

/** The cubic with the given values and slopes at the knots, kept from turning back; constant beyond them. */
function hermite(knots: Float64Array, values: Float64Array, slopes: Float64Array, x: number): number {
  const next = countBelow(knots, x);
  if (next === 0 || next === knots.length) return values[Math.max(0, next - 1)];
  const width = knots[next] - knots[next - 1];
  const rise = values[next] - values[next - 1];
  const share = (x - knots[next - 1]) / width;
  const first = Math.min(slopes[next - 1] * width, 3 * rise) - rise;
  const second = Math.min(slopes[next] * width, 3 * rise) - rise;
  return values[next - 1] + share * (rise + (1 - share) * (first * (1 - share) - second * share));
}

export interface NormalNode {
  readonly score: number;
  readonly weight: number;
}

const RULES = new Map<number, readonly NormalNode[]>();

/** Gauss–Hermite: `count` scores whose weighted sum is the normal average of any polynomial of degree below 2·count. */
export function normalNodes(count: number): readonly NormalNode[] {
  const known = RULES.get(count);
  if (known) return known;
  const polynomial = (degree: number, x: number): number => {
    let [before, value] = [0, 1];
    for (let k = 0; k < degree; k++) [before, value] = [value, (x * value - Math.sqrt(k) * before) / Math.sqrt(k + 1)];
    return value;
  };
  // The roots of each degree lie between those of the one before.
  const edge = 2 * Math.sqrt(count);
  const fences = [-edge, ...(count > 1 ? normalNodes(count - 1).map(({ score }) => score) : []), edge];
  const nodes = fences.slice(1).map((to, index) => {
    const score = findRoot((x) => polynomial(count, x), fences[index], to, 1e-14);
    return { score, weight: 1 / (count * polynomial(count - 1, score) ** 2) };
  });
  RULES.set(count, nodes);
  return nodes;
}
