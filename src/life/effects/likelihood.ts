import { dot, type Vector } from '../../numerics/matrix.ts';
import type { Objective } from '../../numerics/maximise.ts';
import type { AxisData } from '../models/axis-data.ts';
import { addInterval, expansionOnAxis, Sums } from '../models/axis-likelihood.ts';
import type { Standard, Term } from '../models/standard.ts';
import type { LifeRows } from '../sample/rows.ts';

// Both likelihoods are those of ln t = Σ coefficient·x + spread·z, over points [...coefficients, ln spread].

/** The units that share one value of every x. */
export interface Block {
  readonly x: Vector;
  readonly data: AxisData;
}

const scales: Objective['scales'] = (point) =>
  point.map((_, index) => (index < point.length - 1 ? Math.exp(point[point.length - 1]) : 1));

const zeros = (point: Vector): number[] => point.map(() => 0);

export function likelihoodOfBlocks(blocks: readonly Block[], standard: Standard): Objective {
  return {
    scales,
    expansion(point) {
      const last = point.length - 1;
      const [gradient, hessian] = [zeros(point), point.map(() => zeros(point))];
      let value = 0;
      for (const { x, data } of blocks) {
        const own = expansionOnAxis(data, standard, dot(x, point), point[last]);
        value += own.value;
        gradient[last] += own.gradient[1];
        hessian[last][last] += own.hessian[1][1];
        for (let row = 0; row < last; row++) {
          if (x[row] === 0) continue;
          gradient[row] += x[row] * own.gradient[0];
          hessian[row][last] += x[row] * own.hessian[0][1];
          hessian[last][row] = hessian[row][last];
          for (let column = 0; column < last; column++) hessian[row][column] += x[row] * x[column] * own.hessian[0][0];
        }
      }
      return { value, gradient, hessian };
    },
  };
}

/** Rows with the logarithms of their ages, and the columns of x without the intercept's. */
export interface LogRows extends LifeRows {
  readonly entry: Float64Array | null;
  readonly columns: readonly Float64Array[];
}

export function logRowsOf({ from, to, count, entry }: LifeRows, columns: readonly Float64Array[]): LogRows {
  const [low, high] = [new Float64Array(from.length), new Float64Array(from.length)];
  for (let row = 0; row < from.length; row++) {
    low[row] = Math.log(from[row]);
    high[row] = to[row] > from[row] ? Math.log(to[row]) : low[row] + (to[row] - from[row]);
  }
  return { from: low, to: high, count, entry: entry && Float64Array.from(entry).map(Math.log), columns };
}

/** Every `stride`-th row. */
export function thinned({ from, to, count, entry, columns }: LogRows, stride: number): LogRows {
  const picked = (column: ArrayLike<number>): Float64Array =>
    new Float64Array(Math.ceil(column.length / stride)).map((_, step) => column[step * stride]);
  return {
    from: picked(from),
    to: picked(to),
    count: count && picked(count),
    entry: entry && picked(entry),
    columns: columns.map(picked),
  };
}

/** Rows are taken this many at a time, so that the sums over each pair of columns run in the processor's cache. */
const CHUNK = 1024;
const term: Term = { value: 0.5, slope: 0.5, bend: 0.5 };

/** For each row of a chunk: its location, and its derivatives by the location once, twice, and with ln spread. */
type Chunk = Readonly<Record<'location' | 'slope' | 'bend' | 'mixed' | 'weighted', Float64Array>>;

function fillChunk(
  rows: LogRows,
  standard: Standard,
  logSpread: number,
  start: number,
  size: number,
  chunk: Chunk,
): Sums {
  const { from, to, count, entry } = rows;
  const perSpread = Math.exp(-logSpread);
  const sums = new Sums();
  for (let index = 0; index < size; index++) {
    const row = start + index;
    const weight = count ? count[row] : 1;
    const { slope, bend, bendZ } = sums;
    const location = chunk.location[index];
    const z = (from[row] - location) * perSpread;
    if (weight > 0 && to[row] > from[row]) addInterval(sums, standard, weight, z, (to[row] - location) * perSpread);
    else if (weight > 0 && z > -Infinity) {
      if (to[row] === from[row]) {
        standard.logDensity(z, term);
        sums.value -= weight * (logSpread + from[row]);
        sums.failures += weight;
      } else standard.logAbove(z, term);
      sums.value += weight * term.value;
      sums.add(weight, z, term.slope, term.bend);
    }
    if (entry && weight > 0 && entry[row] > -Infinity) {
      const entered = (entry[row] - location) * perSpread;
      standard.logAbove(entered, term);
      sums.value -= weight * term.value;
      sums.add(-weight, entered, term.slope, term.bend);
    }
    chunk.slope[index] = (slope - sums.slope) * perSpread;
    chunk.bend[index] = (sums.bend - bend) * perSpread * perSpread;
    chunk.mixed[index] = (sums.bendZ - bendZ + sums.slope - slope) * perSpread;
  }
  return sums;
}

/** Σ one·other over the length of `one`. Four sums run side by side, since each must wait for its own last step. */
function productOf(one: Float64Array, other: Float64Array): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let index = 0;
  for (; index + 3 < one.length; index += 4) {
    first += one[index] * other[index];
    second += one[index + 1] * other[index + 1];
    third += one[index + 2] * other[index + 2];
    fourth += one[index + 3] * other[index + 3];
  }
  for (; index < one.length; index++) first += one[index] * other[index];
  return first + second + third + fourth;
}

function addMultiple(sums: Float64Array, x: Float64Array, factor: number): void {
  for (let index = 0; index < x.length; index++) sums[index] += factor * x[index];
}

function multiply(products: Float64Array, x: Float64Array, factors: Float64Array): void {
  for (let index = 0; index < x.length; index++) products[index] = x[index] * factors[index];
}

/** For units that each have their own x. */
export function likelihoodOfRows(rows: LogRows, standard: Standard): Objective {
  const { length } = rows.from;
  const blank = (): Float64Array => new Float64Array(Math.min(CHUNK, length));
  const chunk: Chunk = { location: blank(), slope: blank(), bend: blank(), mixed: blank(), weighted: blank() };
  const ones = blank().fill(1);
  return {
    scales,
    expansion(point) {
      const last = point.length - 1;
      const [gradient, hessian] = [zeros(point), point.map(() => zeros(point))];
      const { location, weighted, bend } = chunk;
      let value = 0;
      for (let start = 0; start < length; start += CHUNK) {
        const size = Math.min(CHUNK, length - start);
        const columns = [ones.subarray(0, size), ...rows.columns.map((x) => x.subarray(start, start + size))];
        location.fill(point[0]);
        for (let column = 1; column < last; column++) addMultiple(location, columns[column], point[column]);
        const sums = fillChunk(rows, standard, point[last], start, size, chunk);
        value += sums.value;
        gradient[last] -= sums.slopeZ + sums.failures;
        hessian[last][last] += sums.bendZZ + sums.slopeZ;
        columns.forEach((x, row) => {
          gradient[row] += productOf(x, chunk.slope);
          hessian[last][row] += productOf(x, chunk.mixed);
          multiply(weighted, x, bend);
          for (let column = 0; column <= row; column++) hessian[row][column] += productOf(columns[column], weighted);
        });
      }
      for (let row = 0; row <= last; row++)
        for (let column = 0; column < row; column++) hessian[column][row] = hessian[row][column];
      return { value, gradient, hessian };
    },
  };
}
