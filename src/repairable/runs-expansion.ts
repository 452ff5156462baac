import type { Expansion } from '../numerics/differences.ts';
import { dot } from '../numerics/matrix.ts';
import type { Ages } from './run-ages.ts';

/** For each place S = Σ(age^shape at the end of a run − at its start), over the oldest age^shape, and S′ and S″ in the shape. */
function powerSums({ to, from, stops, logOldest }: Ages, shape: number): Record<'sums' | 'slopes' | 'bends', number[]> {
  const [sums, slopes, bends]: number[][] = [[], [], []];
  for (let place = 0, run = 0; place < stops.length; place++) {
    let sum = 0;
    let slope = 0;
    let bend = 0;
    for (; run < stops[place]; run++) {
      const end = to[run] - logOldest;
      const atEnd = Math.exp(shape * end);
      sum += atEnd;
      slope += atEnd * end;
      bend += atEnd * end * end;
      if (from[run] === -Infinity) continue;
      const start = from[run] - logOldest;
      const atStart = Math.exp(shape * start);
      sum -= atStart;
      slope -= atStart * start;
      bend -= atStart * start * start;
    }
    sums.push(sum);
    slopes.push(slope);
    bends.push(bend);
  }
  return { sums, slopes, bends };
}

/** Σⱼ₌₀ⁿ⁻¹ ln(1 + jθ) for each n up to `most`, with its two derivatives in ln θ. */
function risingSums(most: number, variance: number): Record<'values' | 'slopes' | 'bends', number[]> {
  const [values, slopes, bends] = [[0], [0], [0]];
  for (let j = 0; j < most; j++) {
    const share = (j * variance) / (1 + j * variance);
    values.push(values[j] + Math.log1p(j * variance));
    slopes.push(slopes[j] + share);
    bends.push(bends[j] + share * (1 - share));
  }
  return { values, slopes, bends };
}

/**
 * The log-likelihood of runs of known age (`Process.logLikelihood`) with its exact derivatives in
 * [ln variance, ln count, ln spread]. `count` is the number of failures expected, so a place's hazard is H = count·S/ΣS.
 * The derivatives are first taken in the shape b, and d/d(ln spread) = −b·d/db.
 */
export function runsExpansion(
  ages: Ages,
  weights: readonly number[],
  { failures, count, logSpread, variance }: Readonly<Record<'failures' | 'count' | 'logSpread' | 'variance', number>>,
): Expansion {
  const shape = Math.exp(-logSpread);
  const { sums, slopes, bends } = powerSums(ages, shape);
  const total = dot(weights, sums);
  const factor = count / total;
  const mean = dot(weights, slopes) / total;
  const scatter = dot(weights, bends) / total - mean * mean;
  const logAges = ages.logFailureAges - failures * ages.logOldest;

  let value = shape * logAges - ages.logFailureAges + failures * (Math.log(factor) - logSpread);
  const first = { variance: 0, count: failures, shape: logAges + failures * (1 / shape - mean) };
  const second = { variance: 0, count: 0, shape: -failures * (1 / shape ** 2 + scatter) };
  const mixed = { varianceCount: 0, varianceShape: 0, countShape: 0 };
  if (variance === 0) {
    value -= count;
    first.count -= count;
    second.count -= count;
  } else {
    const rising = risingSums(
      ages.failures.reduce((most, own) => Math.max(most, own), 0),
      variance,
    );
    for (let place = 0; place < sums.length; place++) {
      const own = ages.failures[place];
      const weight = weights[place];
      const hazard = factor * sums[place];
      const hazardSlope = factor * slopes[place] - mean * hazard;
      const hazardBend = factor * (bends[place] - 2 * mean * slopes[place]) + (mean * mean - scatter) * hazard;
      const grown = 1 + variance * hazard;
      const logGrown = Math.log1p(variance * hazard);
      // The place's term, differentiated in H, twice in H, and in H and ln variance.
      const slope = -(1 + own * variance) / grown;
      const bend = (-slope * variance) / grown;
      const twist = (variance * (hazard - own)) / (grown * grown);
      value += weight * (rising.values[own] - (own + 1 / variance) * logGrown);
      first.variance += weight * (rising.slopes[own] + logGrown / variance + slope * hazard);
      first.count += weight * slope * hazard;
      first.shape += weight * slope * hazardSlope;
      second.variance += weight * (rising.bends[own] + hazard / grown - logGrown / variance + twist * hazard);
      second.count += weight * (slope + bend * hazard) * hazard;
      second.shape += weight * (slope * hazardBend + bend * hazardSlope * hazardSlope);
      mixed.varianceCount += weight * twist * hazard;
      mixed.varianceShape += weight * twist * hazardSlope;
      mixed.countShape += weight * (slope + bend * hazard) * hazardSlope;
    }
  }
  return {
    value,
    gradient: [first.variance, first.count, -shape * first.shape],
    hessian: [
      [second.variance, mixed.varianceCount, -shape * mixed.varianceShape],
      [mixed.varianceCount, second.count, -shape * mixed.countShape],
      [-shape * mixed.varianceShape, -shape * mixed.countShape, shape * (shape * second.shape + first.shape)],
    ],
  };
}
