import type { Notice } from '../../base/notice.ts';
import { cholesky, dot, solveLower } from '../../numerics/matrix.ts';
import { countBelow } from '../../numerics/sort.ts';
import type { LifeSample } from '../sample/sample.ts';
import { type Curve, productLimit } from './curve.ts';
import { type Cells, cellsOf } from './turnbull-cells.ts';
import { bestHazards, expectedCounts, type HazardProblem, informationOf } from './turnbull-hazards.ts';

const NO_FALL = 1e-9;
/** Inverting the information takes the cube of this many steps. */
const MOST_INVERTED = 500;

/** The curve falls to 0 in the first cell that no unit is known to have outlived; only the cells before it are free. */
function problemOf({ spans, suspended, entered }: Cells): HazardProblem {
  const leaving = suspended.map((units, index) => units - entered[index]);
  for (const { survived, units } of spans) leaving[survived] += units;
  const covered = new Float64Array(leaving.length);
  for (const { survived, failedBy } of spans) {
    covered[survived]++;
    covered[failedBy]--;
  }
  let free = 0;
  for (let outliving = 0, claims = 0; free < leaving.length - 1; free++) {
    outliving -= leaving[free];
    claims += covered[free];
    if (outliving === 0 && claims > 0) break;
  }
  return { spans: spans.filter(({ failedBy }) => failedBy <= free), leaving: leaving.slice(0, free + 1) };
}

/** The variances of the cumulative hazard after each fall, from the observed information. */
function variancesAt(falls: readonly number[], { spans }: HazardProblem, hazard: Float64Array): number[] | null {
  if (falls.length > MOST_INVERTED) return null;
  const information = falls.map(() => falls.map(() => 0));
  for (const span of spans) {
    const [low, high] = [countBelow(falls, span.survived) - 1, countBelow(falls, span.failedBy) - 1];
    const amount = informationOf(span, hazard);
    information[high][high] += amount;
    if (low < 0) continue;
    information[low][low] += amount;
    information[high][low] -= amount;
  }
  const factor = cholesky(information);
  return (
    factor &&
    falls.map((fall) => {
      const whitened = solveLower(
        factor,
        falls.map((other) => Number(other === fall)),
      );
      return dot(whitened, whitened);
    })
  );
}

/** The expected counts with the cell where the curve falls to 0, and the spans that reach it, put back. */
function countsToTheEnd(
  { spans }: Cells,
  { leaving }: HazardProblem,
  hazard: Float64Array,
): ReturnType<typeof expectedCounts> {
  const end = hazard.length;
  const reaching = spans
    .filter(({ survived }) => survived < end)
    .map((span) => ({ ...span, failedBy: Math.min(span.failedBy, end) }));
  const extended = (values: Float64Array, last: number): Float64Array => Float64Array.from([...values, last]);
  return expectedCounts({ spans: reaching, leaving: extended(leaving, 0) }, extended(hazard, Infinity));
}

/** The curve of greatest likelihood for failures known only to intervals, with suspensions and late entry. */
export function turnbull(sample: LifeSample): Curve {
  const cells = cellsOf(sample);
  const problem = problemOf(cells);
  const { hazard, converged } = bestHazards(problem);
  const free = hazard.length - 1;
  const falls = cells.to.flatMap((_, cell) => (cell < free && hazard[cell + 1] - hazard[cell] > NO_FALL ? [cell] : []));
  const ends = free < cells.to.length;
  const rows = ends ? [...falls, free] : falls;
  const expected = ends ? countsToTheEnd(cells, problem, hazard) : expectedCounts(problem, hazard);
  const column = (values: ArrayLike<number>): Float64Array => Float64Array.from(rows, (cell) => values[cell]);
  const [atRisk, failures] = [column(expected.atRisk), column(expected.failures)];
  const variances = variancesAt(falls, problem, hazard);
  const warnings: Notice[] = converged ? [] : [{ code: 'curve-not-converged' }];
  if (!variances) warnings.push({ code: 'curve-bounds-approximate' });
  return {
    method: 'turnbull',
    from: column(cells.from),
    time: column(cells.to),
    atRisk,
    failures,
    value: Float64Array.from(rows, (cell) => (cell < free ? Math.exp(-hazard[cell + 1]) : 0)),
    variance: variances
      ? Float64Array.from(rows, (_, row) => variances[row] ?? Infinity)
      : productLimit(atRisk, failures).variance,
    warnings,
  };
}
