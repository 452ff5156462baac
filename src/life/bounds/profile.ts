import { type Expansion, expansionAt } from '../../numerics/differences.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise, type Objective } from '../../numerics/maximise.ts';
import { findPositiveRoot } from '../../numerics/root.ts';
import type { Top } from '../fitting/maximum-likelihood.ts';
import type { Model } from '../models/model.ts';
import { type Bounder, betweenLimits, standardError } from './bounder.ts';

type Figure = (point: Vector) => number;

/** A point on the profile of a figure: no other point with this value of the figure is more likely. */
interface Station {
  readonly point: Vector;
  readonly expansion: Expansion;
  /** The figure's value. */
  readonly at: number;
  /** The square root of the deviance, which is nearly linear in the figure, and its derivative. */
  readonly root: number;
  readonly slope: number;
}

const STIFFNESS = 25;
const MOST_STATIONS = 80;
const MOST_STALLS = 6;
/** Beyond this many standard errors a figure is unbounded. */
const FARTHEST = 1e5;

/** ℓ − ½·stiffness·(figure − anchor)². Wherever the spring is anchored, the top of this lies on the profile. */
function onSpring(likelihood: Objective, figure: Figure, anchor: number, stiffness: number, from: Station): Objective {
  const plain = likelihood.value;
  return {
    scales: likelihood.scales,
    value: plain && ((point) => plain(point) - (stiffness * (figure(point) - anchor) ** 2) / 2),
    expansion(point) {
      const own = point === from.point ? from.expansion : likelihood.expansion(point);
      const { value, gradient, hessian } = expansionAt(figure, point, likelihood.scales(point));
      const force = stiffness * (anchor - value);
      const sprung: Expansion & { own: Expansion } = {
        own,
        value: own.value - (force * (anchor - value)) / 2,
        gradient: own.gradient.map((slope, row) => slope + force * gradient[row]),
        hessian: own.hessian.map((cells, row) =>
          cells.map(
            (bend, column) => bend + force * hessian[row][column] - stiffness * gradient[row] * gradient[column],
          ),
        ),
      };
      return sprung;
    },
  };
}

/** The station near `target`, by a spring that would give about `slack` under the full pull. `null` on a stall. */
function stationNear(
  { likelihood, top, figure, z }: Walk,
  from: Station,
  target: number,
  slack: number,
): Station | null {
  const stiffness = (z / slack) ** 2 / STIFFNESS;
  const anchor = target + Math.min(slack, (z * Math.max(0, from.slope)) / stiffness);
  const summit = maximise(onSpring(likelihood, figure, anchor, stiffness, from), from.point, 1e-5);
  if (summit.outcome === 'stalled') return null;
  const { own } = summit.expansion as Expansion & { own: Expansion };
  const at = figure(summit.point);
  const root = Math.sqrt(Math.max(0, 2 * (top.expansion.value - own.value)));
  return { point: summit.point, expansion: own, at, root, slope: root > 0 ? (stiffness * (anchor - at)) / root : 0 };
}

interface Walk {
  readonly likelihood: Objective;
  readonly top: Top;
  readonly figure: Figure;
  readonly z: number;
}

/** The greatest value of the figure at which the deviance is within z²: Newton's steps on its root, inside a bracket. */
function upperEnd(walk: Walk, error: number): number {
  const { top, figure, z } = walk;
  const centre = figure(top.point);
  let inside: Station = { point: top.point, expansion: top.expansion, at: centre, root: 0, slope: 1 / error };
  let last = inside;
  let outside = Infinity;
  let reach = z * error;
  for (let stations = 0, stalls = 0; stations < MOST_STATIONS && stalls < MOST_STALLS; stations++) {
    const newton = last.at + (z - last.root) / last.slope;
    const farthest = Math.min(inside.at + reach, outside);
    const fallback = outside < Infinity ? (inside.at + farthest) / 2 : farthest;
    const trusted = newton > inside.at && newton <= farthest;
    const target = trusted ? newton : fallback;
    const stride = trusted ? Math.min(z / last.slope, 4 * (target - centre)) : farthest - inside.at;
    const next = stationNear(walk, trusted ? last : inside, target, stride / STIFFNESS);
    if (next === null) {
      reach = (target - inside.at) / 3;
      last = inside;
      stalls++;
      continue;
    }
    if (Math.abs(next.root - z) < 3e-4 && next.slope > 0) return next.at + (z - next.root) / next.slope;
    // The figure will go no further: it has reached the end of its own range.
    if (next.root < z && Math.abs(next.at - inside.at) < 1e-7 * error) return Infinity;
    if (next.root > z) outside = Math.min(outside, next.at);
    else if (next.at > inside.at) {
      reach = Math.max(reach, 3 * (next.at - inside.at));
      inside = next;
    }
    if (outside - inside.at < 1e-7 * error) return outside;
    if (inside.at - centre > FARTHEST * error) return Infinity;
    last = next;
  }
  // The search gave out. If the likelihood had all but levelled off by then, nothing stops the figure.
  const levelled = (z - inside.root) * 2 > inside.slope * (inside.at - centre) && inside.at > centre;
  return outside === Infinity && levelled ? Infinity : Number.NaN;
}

/** Where a one-parameter log-likelihood has fallen to `level`, on one side of `from`. */
export function crossing(likelihood: Objective, from: number, side: 1 | -1, level: number): number {
  const drop = (distance: number): number => level - likelihood.expansion([from + side * distance]).value;
  return from + side * findPositiveRoot(drop, likelihood.scales([from])[0] / 4);
}

/** Likelihood-ratio bounds: the range of the figure over all points with 2(ℓ̂ − ℓ) ≤ z². */
export function profileBounds(model: Pick<Model, 'likelihood' | 'edge'>, top: Top, z: number): Bounder {
  const { likelihood } = model;
  const level = top.expansion.value - (z * z) / 2;
  if (top.point.length === 1) {
    return betweenLimits(crossing(likelihood, top.point[0], -1, level), crossing(likelihood, top.point[0], 1, level));
  }
  const scales = likelihood.scales(top.point);
  const edge = model.edge?.();
  const isPlausible = (point: Vector): boolean =>
    (likelihood.value?.(point) ?? likelihood.expansion(point).value) >= level;
  const open = edge && isPlausible(edge.nearer);
  const greatest = (figure: Figure, error: number): number => {
    // A figure that still climbs at a plausible edge is unbounded. The ridge there bends too sharply to be walked.
    if (open && (figure(edge.nearer) === Infinity || figure(edge.nearer) - figure(edge.near) > error / 20))
      return Infinity;
    // So is one that leaps to infinity at a plausible point, as a best replacement age does. The walk would crawl along the leap.
    let leaps = false;
    const watched: Figure = (point) => {
      const value = leaps ? Number.NaN : figure(point);
      leaps ||= value === Infinity && isPlausible(point);
      return value;
    };
    const end = upperEnd({ likelihood, top, z, figure: watched }, error);
    return leaps ? Infinity : end;
  };
  return (figure) => {
    const error = standardError(figure, top, scales);
    if (!(error > 0 && error < Infinity)) return [Number.NaN, Number.NaN];
    return [-greatest((point) => -figure(point), error), greatest(figure, error)];
  };
}
