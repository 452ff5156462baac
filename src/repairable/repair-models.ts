import { type Estimate, estimate } from '../base/estimate.ts';
import type { Bounder } from '../life/bounds/bounder.ts';
import { minimise } from '../numerics/minimise.ts';
import { twoSidedZ } from '../numerics/normal.ts';
import { findRoot } from '../numerics/root.ts';
import { fitProcess, frailtyMargin, type ProcessFit, withFrailty } from './fit-process.ts';
import { Process } from './process.ts';
import type { Track } from './track.ts';
import { MINIMAL, RENEWAL, type RepairKind } from './virtual-age.ts';

/** One kind of repair fitted to a log: a Weibull hazard on a virtual age. */
export interface RepairModel {
  readonly model: RepairKind;
  /** Whether the log speaks for this one. `renewal` stands unless another is clearly better. */
  readonly chosen: boolean;
  /** Of the life from new. */
  readonly shape: Estimate;
  readonly scale: Estimate;
  /** The share of age that a repair takes away: 1 is as good as new, 0 as bad as old. */
  readonly restoration: Estimate;
  /** The variance of the machines' frailty; 0 where they are taken to be alike. */
  readonly frailty: number;
  readonly logLikelihood: number;
  readonly aic: number;
  /** The failures that the comparison used. */
  readonly failures: number;
}

export interface RepairFit extends ProcessFit {
  /** Under Kijima's models, the fits at the least and greatest restoration with 2(ℓ̂ − ℓ) ≤ z². Otherwise none. */
  limits(z: number): readonly ProcessFit[];
  /** The fit of renewal, where minimal repair was chosen over it by less than a decisive margin. */
  readonly rival?: ProcessFit;
}

export interface RepairComparison {
  /** Those that have an estimate. */
  readonly fits: readonly RepairFit[];
  readonly chosen: RepairFit;
}

/** With fewer failures of known age, no kind of repair can be told from another. */
export const FEWEST_TO_COMPARE = 8;
/** What 2ℓ must gain on renewal's. A failure rate that falls from repair to repair is held to the stricter margin. */
const MARGINS = { minimal: 3, other: 8 };

const TRIALS = [0.2, 0.4, 0.6, 0.8];
const NEAR_END = 0.04;
/** The search runs from 0 (renewal) to 1 (minimal) on a scale that opens both ends, where many repairs add up. */
const restorationAt = (place: number): number => (1 - place) ** 2 / (place ** 3 + (1 - place) ** 2);

/** Kijima's models, by the profile likelihood of the restoration. `ends` are the fits of renewal and minimal repair. */
function fitKijima(tracks: readonly Track[], kind: RepairKind, ends: readonly (ProcessFit | null)[]): RepairFit | null {
  const tried = new Map<number, ProcessFit | null>();
  const fitAt = (place: number): ProcessFit | null => {
    if (!tried.has(place)) {
      const [[, near] = [0, ends[0] ?? ends[1]]] = [...tried].sort(
        ([a], [b]) => Math.abs(a - place) - Math.abs(b - place),
      );
      const start = {
        shape: (ends[place] ?? near)?.shape,
        variance: near?.variance || ends[0]?.variance || ends[1]?.variance,
      };
      tried.set(place, fitProcess(new Process(tracks, { kind, restoration: restorationAt(place) }), start));
    }
    return tried.get(place) ?? null;
  };
  const heightAt = (place: number): number => (ends[place] ?? fitAt(place))?.logLikelihood ?? -Infinity;
  const highest = (places: readonly number[]): number => places.reduce((a, b) => (heightAt(b) > heightAt(a) ? b : a));
  let top = highest([0, ...TRIALS, 1]);
  if (top === 0 || top === 1) top = highest([top, Math.abs(top - NEAR_END)]);
  if (top > 0 && top < 1) {
    const [from, to] = [Math.max(0, top - TRIALS[0]), Math.min(1, top + TRIALS[0])];
    // Without wear the restoration has no meaning to be exact about.
    const tolerance = (fitAt(top)?.shape ?? 0) > 1 ? 1e-4 : 0.03;
    top = highest([top, minimise((place) => -heightAt(place), from, to, tolerance).at]);
  }
  const best = fitAt(top);
  if (!best) return null;
  const limit = (end: number, z: number): ProcessFit => {
    const excess = (place: number): number => Math.sqrt(2 * Math.max(0, best.logLikelihood - heightAt(place))) - z;
    const outside = [...tried.keys(), end].filter((place) => (place - top) * (end - top) > 0 && excess(place) > 0);
    const nearest = end > top ? Math.min(...outside) : Math.max(...outside);
    const place = outside.length > 0 ? findRoot(excess, top, nearest, 4e-3) : end;
    return fitAt(place) ?? best;
  };
  return { ...best, limits: (z) => [limit(1, z), limit(0, z)] };
}

function merit({ process, shape, logLikelihood }: ProcessFit): number {
  const { kind } = process.repair;
  if (kind === 'renewal') return 2 * logLikelihood;
  if (kind === 'minimal') return 2 * logLikelihood - (shape > 1 ? MARGINS.minimal : MARGINS.other);
  // Where nothing wears, a repair has nothing to restore.
  return shape > 1 ? 2 * logLikelihood - MARGINS.other : -Infinity;
}

/**
 * Fits the four kinds of repair to the same runs: those whose start is known under all of them. They all have a frailty
 * if it improves the better of renewal and minimal repair beyond chance. `null` with too few failures.
 */
export function compareRepairs(tracks: readonly Track[], mayBeFrail = true): RepairComparison | null {
  const renewal = new Process(tracks, RENEWAL);
  if (renewal.failures < FEWEST_TO_COMPARE) return null;
  const alike = [renewal, new Process(tracks, MINIMAL)].map((process) => fitProcess(process));
  const unequal = mayBeFrail ? alike.map((fit) => fit && withFrailty(fit)) : alike;
  const bestOf = (fits: typeof alike): number => Math.max(...fits.map((fit) => (fit ? merit(fit) : -Infinity)));
  if (!alike[0]) return null;
  const ends = bestOf(unequal) - bestOf(alike) > frailtyMargin(alike[0]) ? unequal : alike;
  const fits = [
    ...ends.map((fit) => fit && { ...fit, limits: () => [] }),
    fitKijima(tracks, 'kijima-1', ends),
    fitKijima(tracks, 'kijima-2', ends),
  ].filter((fit) => fit !== null);
  const best = fits.reduce((most, fit) => (merit(fit) > merit(most) ? fit : most));
  const isClose =
    best.process.repair.kind === 'minimal' && 2 * (best.logLikelihood - fits[0].logLikelihood) < MARGINS.other;
  return { fits, chosen: isClose ? { ...best, rival: fits[0] } : best };
}

/**
 * Fisher's bounds at the fitted restoration, widened by how far the figure moves between the restoration's own bounds.
 * The two add in squares, as in the delta method, but this holds at a restoration of 0 or 1 too.
 */
export function repairBounds(fit: ProcessFit, limits: readonly ProcessFit[], z: number): Bounder {
  const fisher = fit.fisher(z);
  return (of) => {
    const value = of(fit.point);
    const moves = limits.map(({ point }) => of(point) - value);
    const [lower, upper] = fisher(of);
    return [
      value - Math.hypot(value - lower, Math.min(0, ...moves)),
      value + Math.hypot(upper - value, Math.max(0, ...moves)),
    ];
  };
}

export function repairModelsOf(comparison: RepairComparison | null, confidence: number): RepairModel[] {
  const z = twoSidedZ(confidence);
  return (comparison?.fits ?? []).map((fit) => {
    const { process, point, variance, logLikelihood } = fit;
    const limits = fit.limits(z);
    const bounds = repairBounds(fit, limits, z);
    const figure = (of: Parameters<Bounder>[0]): Estimate => {
      const [lower, upper] = bounds(of).map(Math.exp);
      return estimate(Math.exp(of(point)), lower, upper, 'fisher');
    };
    const [least, most] = limits.map((limit) => limit.process.repair.restoration);
    const parameters = 2 + Number(variance > 0) + Number(limits.length > 0);
    return {
      model: process.repair.kind,
      chosen: process === comparison?.chosen.process,
      shape: figure((at) => -at[1]),
      scale: figure((at) => at[0]),
      restoration: estimate(process.repair.restoration, least, most, limits.length > 0 ? 'likelihood' : 'stated'),
      frailty: variance,
      logLikelihood,
      aic: 2 * parameters - 2 * logLikelihood,
      failures: process.failures,
    };
  });
}
