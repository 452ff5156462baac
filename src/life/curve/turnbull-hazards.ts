import type { Span } from './turnbull-cells.ts';

/**
 * With H[j] the cumulative hazard after j cells, ℓ = Σ units·ln(1 − exp(H[survived] − H[failedBy])) − Σ leaving[j]·H[j],
 * which is concave. `leaving[j]` is the units last known to work after j cells, less those that entered there.
 */
export interface HazardProblem {
  readonly spans: readonly Span[];
  readonly leaving: Float64Array;
}

function logLikelihood({ spans, leaving }: HazardProblem, hazard: Float64Array): number {
  let sum = 0;
  for (const { survived, failedBy, units } of spans)
    sum += units * Math.log(-Math.expm1(hazard[survived] - hazard[failedBy]));
  return leaving.reduce((rest, units, index) => rest - units * hazard[index], sum);
}

/** The expected failures in each cell, and the units at risk there, when each span is shared out as the curve says. */
export function expectedCounts(
  { spans, leaving }: HazardProblem,
  hazard: Float64Array,
): { readonly failures: Float64Array; readonly atRisk: Float64Array } {
  const cells = hazard.length - 1;
  const changes = new Float64Array(cells + 1);
  const departing = leaving.slice();
  for (const { survived, failedBy, units } of spans) {
    const claim = units / (Math.exp(-hazard[survived]) * -Math.expm1(hazard[survived] - hazard[failedBy]));
    changes[survived] += claim;
    changes[failedBy] -= claim;
    departing[survived] -= units;
  }
  const failures = new Float64Array(cells);
  const atRisk = new Float64Array(cells);
  for (let cell = 0, claim = 0, working = 0; cell < cells; cell++) {
    claim += changes[cell];
    working -= departing[cell];
    atRisk[cell] = working;
    failures[cell] = Math.max(0, claim * Math.exp(-hazard[cell]) * -Math.expm1(hazard[cell] - hazard[cell + 1]));
    working -= failures[cell];
  }
  return { failures, atRisk };
}

/** Turnbull's self-consistency step. It is safe but slow to empty a cell. */
function selfConsistent(problem: HazardProblem, hazard: Float64Array): Float64Array {
  const { failures, atRisk } = expectedCounts(problem, hazard);
  const next = new Float64Array(hazard.length);
  failures.forEach((failed, cell) => {
    next[cell + 1] = next[cell] - (failed > 0 && failed < atRisk[cell] ? Math.log1p(-failed / atRisk[cell]) : 0);
  });
  return next;
}

/** The rising sequence from 0 nearest to pull/weight, by pooling adjacent violators. */
function isotonic(pulls: Float64Array, weights: Float64Array): Float64Array {
  const pools: { pull: number; weight: number; from: number }[] = [];
  for (let index = 1; index < pulls.length; index++) {
    const pool = { pull: pulls[index], weight: weights[index], from: index };
    for (let last = pools.at(-1); last && last.pull * pool.weight >= pool.pull * last.weight; last = pools.at(-1)) {
      pools.pop();
      pool.pull += last.pull;
      pool.weight += last.weight;
      pool.from = last.from;
    }
    pools.push(pool);
  }
  const fitted = new Float64Array(pulls.length);
  pools.forEach(({ pull, weight, from }, index) => {
    fitted.fill(Math.max(0, pull / weight), from, pools[index + 1]?.from);
  });
  return fitted;
}

/** The information that a span gives on the difference of two cumulative hazards. */
export function informationOf({ survived, failedBy, units }: Span, hazard: Float64Array): number {
  const odds = 1 / Math.expm1(hazard[failedBy] - hazard[survived]);
  return units * odds * (1 + odds);
}

/** The iterative convex minorant step: Newton's with a diagonal Hessian, kept rising. It empties cells at once. */
function convexMinorant(problem: HazardProblem, hazard: Float64Array): Float64Array {
  const slopes = problem.leaving.map((units) => -units);
  const weights = new Float64Array(hazard.length).fill(1e-9);
  for (const span of problem.spans) {
    const slope = span.units / Math.expm1(hazard[span.failedBy] - hazard[span.survived]);
    const information = informationOf(span, hazard);
    slopes[span.failedBy] += slope;
    slopes[span.survived] -= slope;
    weights[span.failedBy] += information;
    weights[span.survived] += information;
  }
  const target = isotonic(
    slopes.map((slope, index) => slope + weights[index] * hazard[index]),
    weights,
  );
  const level = logLikelihood(problem, hazard);
  for (let share = 1; share > 1e-3; share /= 2) {
    const trial = target.map((value, index) => share * value + (1 - share) * hazard[index]);
    if (logLikelihood(problem, trial) >= level) return trial;
  }
  return hazard;
}

const WORK_ALLOWED = 3e7;

/** The cumulative hazards of greatest likelihood, by the two steps in turn. */
export function bestHazards(problem: HazardProblem): { readonly hazard: Float64Array; readonly converged: boolean } {
  const size = problem.leaving.length;
  const rounds = Math.min(5000, Math.max(60, WORK_ALLOWED / (size + problem.spans.length)));
  let hazard: Float64Array = problem.leaving.map((_, index) => -Math.log1p(-index / size));
  for (let round = 0; round < rounds; round++) {
    const before = hazard;
    hazard = convexMinorant(problem, selfConsistent(problem, hazard));
    if (hazard.every((value, index) => Math.abs(value - before[index]) < 1e-10)) return { hazard, converged: true };
  }
  return { hazard, converged: false };
}
