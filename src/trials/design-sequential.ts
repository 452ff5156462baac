import { minimise } from '../numerics/minimise.ts';
import { findRoot } from '../numerics/root.ts';
import { type Boundary, cutLines, fixedBoundaries, type Lines, linesAt } from './boundaries.ts';
import { behaviourAt } from './exact-risks.ts';
import { type FixedPlan, longestDuration, shortestDuration } from './fixed-plan.ts';
import type { Requirement } from './requirement.ts';

/** Shares of each risk that are held back, in turn, until the plan keeps both with its times rounded. */
const MARGINS = [1e-4, 3e-4, 1e-3, 3e-3, 1e-2, 3e-2];
const PRINTED_DIGITS = 4;
/** The best cut tends to allow about this share more failures than the fixed test; the search starts there. */
const USUAL_EXCESS = 0.09;
/** The rig must be booked for the longest case, so that is held to this many times the fixed test. */
const LONGEST = 1.25;

export interface Design {
  readonly boundaries: readonly Boundary[];
  /** `null` when no lines improve on the test of fixed duration. */
  readonly lines: Lines | null;
}

interface Cut {
  readonly maxFailures: number;
  readonly maxTime: number;
}

/** The greatest x from 0 to `top` at which a rising function is not above 0; NaN if there is none. */
function greatestWithin(excess: (x: number) => number, top: number): number {
  const atTop = excess(top);
  return atTop <= 0 ? top : findRoot((x) => (x === top ? atTop : excess(x)), 0, top, 1e-5 * top);
}

/**
 * The closest lines that keep both risks under a cut. Ratios of 0 put the lines out of reach, which leaves the fixed test
 * of that cut; each risk then rises with its own ratio, nearly in proportion, up to the limit of Wald's inequalities.
 */
function closestLines(requirement: Requirement, { maxFailures, maxTime }: Cut): Lines | null {
  const { accept, reject, alpha, beta } = requirement;
  const acceptance = (mtbf: number, acceptRatio: number, rejectRatio: number): number =>
    Number.isNaN(acceptRatio)
      ? Number.NaN
      : behaviourAt(cutLines(linesAt(requirement, acceptRatio, rejectRatio), maxFailures, maxTime), mtbf).acceptance;
  const acceptRatioFor = (rejectRatio: number): number =>
    greatestWithin((ratio) => acceptance(reject, ratio, rejectRatio) - beta, beta / (1 - alpha));
  const rejectRatio = greatestWithin(
    (ratio) => 1 - acceptance(accept, acceptRatioFor(ratio), ratio) - alpha,
    Math.min(1, ((accept / reject) * alpha) / (1 - beta)),
  );
  const lines = linesAt(requirement, acceptRatioFor(rejectRatio), rejectRatio);
  return Number.isFinite(lines.accept + lines.reject) ? lines : null;
}

/** What the design minimises: the longest time plus the expected times at both levels. */
function lengthOf(boundaries: readonly Boundary[], { accept, reject }: Requirement): number {
  const expected = behaviourAt(boundaries, accept).expectedTime + behaviourAt(boundaries, reject).expectedTime;
  return boundaries[boundaries.length - 1].acceptAt + expected;
}

function bestCutAt(maxFailures: number, requirement: Requirement, fixed: FixedPlan): Cut & { readonly length: number } {
  const lengthAt = (maxTime: number): number => {
    const lines = closestLines(requirement, { maxFailures, maxTime });
    return lines ? lengthOf(cutLines(lines, maxFailures, maxTime), requirement) : Infinity;
  };
  const from = shortestDuration(maxFailures - 1, requirement);
  const to = Math.min(LONGEST * fixed.duration, longestDuration(maxFailures - 1, requirement));
  if (to < from) return { maxFailures, maxTime: from, length: Infinity };
  const { at, value } = minimise(lengthAt, from, to, (to - from) / 20);
  return { maxFailures, maxTime: at, length: value };
}

/** A later cut lets the lines close in but lengthens the worst case; the sum has one trough, which is walked down to. */
function bestCut(requirement: Requirement, fixed: FixedPlan): Cut {
  const least = fixed.allowedFailures + 1;
  const stride = Math.ceil(least / 35);
  const start = bestCutAt(least + Math.floor(USUAL_EXCESS * least), requirement, fixed);
  let best = start;
  for (const step of [stride, -stride]) {
    while (best.maxFailures + step >= least) {
      const next = bestCutAt(best.maxFailures + step, requirement, fixed);
      if (!(next.length < best.length)) break;
      best = next;
    }
    if (best !== start) break;
  }
  return best;
}

function asPrinted(boundaries: readonly Boundary[]): Boundary[] {
  const round = (time: number): number =>
    time >= 10 ** PRINTED_DIGITS ? Math.round(time) : Number(time.toPrecision(PRINTED_DIGITS));
  return boundaries.map(({ failures, acceptAt, rejectBefore }) => ({
    failures,
    acceptAt: round(acceptAt),
    rejectBefore: rejectBefore && round(rejectBefore),
  }));
}

/**
 * A short truncated plan whose true risks are both within the request. Wald's own lines cannot give one: they accept at
 * exactly the ratio β/(1 − α), so any cut that keeps α breaks β. His slope is kept, and both lines and both cuts are chosen.
 * Times are rounded as they will be printed, so the risks are those of the table in the protocol.
 */
export function designSequential(requirement: Requirement, fixed: FixedPlan): Design {
  const { accept, reject, alpha, beta } = requirement;
  const fallback = fixedBoundaries(fixed.duration, fixed.allowedFailures);
  const cut = bestCut(requirement, fixed);
  for (const margin of MARGINS) {
    const lines = closestLines({ accept, reject, alpha: alpha * (1 - margin), beta: beta * (1 - margin) }, cut);
    if (!lines) break;
    const boundaries = asPrinted(cutLines(lines, cut.maxFailures, cut.maxTime));
    const keepsBoth =
      1 - behaviourAt(boundaries, accept).acceptance <= alpha && behaviourAt(boundaries, reject).acceptance <= beta;
    if (keepsBoth && lengthOf(boundaries, requirement) < lengthOf(fallback, requirement)) return { boundaries, lines };
  }
  return { boundaries: fallback, lines: null };
}
