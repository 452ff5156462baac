import { sumOf } from '../base/sum.ts';
import { kronrodPanel } from './kronrod.ts';

const MOST_PANELS = 4000;
/** An integral that cannot be brought within this relative error is not given at all. */
const WORST_ERROR = 1e-6;
const FARTHEST = 1e140;

export interface IntegrationOptions {
  /** Points where f bends, jumps or has its bulk. A narrow peak far from `from` is found only with their help. */
  readonly breaks?: readonly number[];
  /** The breaks frame all that f does, so no finer panels are needed near the start. */
  readonly framed?: boolean;
  /** Relative; 1e-10 by default. */
  readonly tolerance?: number;
}

/** Halves the panels whose error is above their share of the tolerance, until the whole is within it. */
function refine(f: (x: number) => number, edges: readonly number[], tolerance: number, beside = 0): number {
  let panels = edges.slice(1).map((to, index) => kronrodPanel(f, edges[index], to));
  for (;;) {
    const size = beside + sumOf(panels, (panel) => Math.abs(panel.area));
    const error = sumOf(panels, (panel) => panel.error);
    const area = sumOf(panels, (panel) => panel.area);
    if (!(error > tolerance * size)) return area;
    const allowed = Math.max(tolerance * size, error / 2) / panels.length;
    const halved = panels.flatMap((panel) => {
      const middle = (panel.from + panel.to) / 2;
      if (panel.error <= allowed || middle <= panel.from || middle >= panel.to) return panel;
      return [kronrodPanel(f, panel.from, middle), kronrodPanel(f, middle, panel.to)];
    });
    if (halved.length === panels.length || halved.length > MOST_PANELS) {
      return error <= WORST_ERROR * size ? area : Number.NaN;
    }
    panels = halved;
  }
}

/** The area beyond `from + reach`, decade by decade. A power-law tail makes a geometric series, which is summed. */
function tailArea(f: (x: number) => number, from: number, reach: number, tolerance: number, bulk: number): number {
  let [sum, previous, previousRatio] = [0, Number.NaN, Number.NaN];
  for (let distance = reach; distance < FARTHEST; distance *= 10) {
    const size = Math.abs(bulk + sum);
    const area = refine(f, [from + distance, from + 10 * distance], tolerance, size);
    sum += area;
    if (!Number.isFinite(sum) || Math.abs(area) < 1e-3 * tolerance * size) return sum;
    const ratio = area / previous;
    if (ratio < 1 - 1e-9 && Math.abs(ratio - previousRatio) < 1e-13) return sum + (area * ratio) / (1 - ratio);
    [previous, previousRatio] = [area, ratio];
  }
  return sum === 0 ? 0 : sum * Infinity;
}

/**
 * ∫f from `from` to `to`, which may be Infinity, by adaptive Gauss–Kronrod quadrature. f may be infinite at `from`.
 * Infinity when the integral diverges, and NaN when it cannot be found.
 */
export function integrate(
  f: (x: number) => number,
  from: number,
  to: number,
  { breaks = [], framed = false, tolerance = 1e-10 }: IntegrationOptions = {},
): number {
  if (to <= from) return to === from ? 0 : -integrate(f, to, from, { breaks, framed, tolerance });
  const inside = breaks.filter((point) => point > from && point < to).sort((left, right) => left - right);
  const reach = to < Infinity ? to - from : (inside.at(-1) ?? from + Math.max(1, Math.abs(from))) - from;
  // Panels shrink towards the start, so that a bulk many decades narrower than the range is not stepped over.
  const graded = framed ? [] : [1e-12, 1e-9, 1e-6, 1e-4, 1e-2, 1e-1].map((share) => from + share * reach);
  const edges = [...new Set([from, ...graded, ...inside, to < Infinity ? to : from + reach])];
  edges.sort((left, right) => left - right);
  const bulk = refine(f, edges, tolerance);
  return to < Infinity ? bulk : bulk + tailArea(f, from, reach, tolerance, bulk);
}
