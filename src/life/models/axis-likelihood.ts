import type { Expansion } from '../../numerics/differences.ts';
import type { Objective } from '../../numerics/maximise.ts';
import type { AxisData, Places } from './axis-data.ts';
import type { Standard, Term } from './standard.ts';

/** With g the log-likelihood of a row as a function of z: Σg, Σg′, Σg′z, Σg″, Σg″z and Σg″z². */
export class Sums {
  /** Exact failures, where the caller has not counted them before. */
  failures = 0;
  value = 0;
  slope = 0;
  slopeZ = 0;
  bend = 0;
  bendZ = 0;
  bendZZ = 0;

  add(weight: number, z: number, slope: number, bend: number): void {
    this.slope += weight * slope;
    this.slopeZ += weight * slope * z;
    this.bend += weight * bend;
    this.bendZ += weight * bend * z;
    this.bendZZ += weight * bend * z * z;
  }
}

const term: Term = { value: 0.5, slope: 0.5, bend: 0.5 };

function addPlaces(
  sums: Sums,
  { at, count }: Places,
  sign: number,
  fill: Standard['logDensity'],
  location: number,
  spread: number,
): void {
  for (let row = 0; row < at.length; row++) {
    const z = (at[row] - location) / spread;
    const weight = count ? sign * count[row] : sign;
    fill(z, term);
    sums.value += weight * term.value;
    sums.add(weight, z, term.slope, term.bend);
  }
}

/** ln P(low < z ≤ high), from whichever tail keeps its digits. */
export function logBetween(standard: Standard, low: number, high: number): number {
  if (low < 0) {
    const below = standard.logBelow(high);
    return low === -Infinity ? below : below + Math.log(-Math.expm1(standard.logBelow(low) - below));
  }
  standard.logAbove(low, term);
  const above = term.value;
  standard.logAbove(high, term);
  return above + Math.log(-Math.expm1(term.value - above));
}

export function addInterval(sums: Sums, standard: Standard, weight: number, low: number, high: number): void {
  const logChance = logBetween(standard, low, high);
  let slope = 0;
  let slopeZ = 0;
  for (let sign = -1; sign <= 1; sign += 2) {
    const z = sign < 0 ? low : high;
    if (z === -Infinity) continue;
    standard.logDensity(z, term);
    const pull = sign * Math.exp(term.value - logChance);
    // An end far out in the tail has no pull, and its slope may have overflowed.
    if (pull === 0) continue;
    sums.add(weight, z, pull, pull * term.slope);
    slope += pull;
    slopeZ += pull * z;
  }
  sums.value += weight * logChance;
  sums.bend -= weight * slope * slope;
  sums.bendZ -= weight * slope * slopeZ;
  sums.bendZZ -= weight * slopeZ * slopeZ;
}

/**
 * ℓ = Σ ln f(failure) + Σ ln P(suspension) + Σ ln(P(from) − P(to)) − Σ ln P(entry), with its exact derivatives in
 * location and ln spread.
 */
export function expansionOnAxis(data: AxisData, standard: Standard, location: number, logSpread: number): Expansion {
  const spread = Math.exp(logSpread);
  const sums = new Sums();
  addPlaces(sums, data.exact, 1, standard.logDensity, location, spread);
  addPlaces(sums, data.suspended, 1, standard.logAbove, location, spread);
  addPlaces(sums, data.entered, -1, standard.logAbove, location, spread);
  const { from, to, count } = data.intervals;
  for (let row = 0; row < to.length; row++) {
    addInterval(sums, standard, count[row], (from[row] - location) / spread, (to[row] - location) / spread);
  }
  const mixed = (sums.bendZ + sums.slope) / spread;
  return {
    value: sums.value - data.exactFailures * logSpread + data.logJacobian,
    gradient: [-sums.slope / spread, -sums.slopeZ - data.exactFailures],
    hessian: [
      [sums.bend / (spread * spread), mixed],
      [mixed, sums.bendZZ + sums.slopeZ],
    ],
  };
}

/** Over points [location, ln spread]. */
export function likelihoodOnAxis(data: AxisData, standard: Standard): Objective {
  return {
    expansion: (point) => expansionOnAxis(data, standard, point[0], point[1]),
    scales: (point) => [Math.exp(point[1]), 1],
  };
}
