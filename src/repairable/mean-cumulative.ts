import { twoSidedZ } from '../numerics/normal.ts';
import type { History } from './history.ts';
import { pool } from './pool.ts';

/** A longer function is given at this many of its steps, evenly spread and with the last among them. */
export const MOST_POINTS = 10_000;

export interface CumulativePoint {
  readonly time: number;
  /** Machines still observed. */
  readonly atRisk: number;
  readonly value: number;
  /** `null` where the machines show no spread to judge by, as when there is only one. */
  readonly lower: number | null;
  readonly upper: number | null;
}

/** Σᵢ(bᵢ − c)² as running sums, which makes the variance at every step cost O(1) and not O(machines). */
class RobustVariance {
  private readonly own: Float64Array;
  private common = 0;
  private sum = 0;
  private squares = 0;
  private departed = 0;
  atRisk: number;

  constructor(machines: number) {
    this.own = new Float64Array(machines);
    this.atRisk = machines;
  }

  add(machine: number, amount: number): void {
    const step = amount / this.atRisk;
    this.squares += step * (2 * this.own[machine] + step);
    this.sum += step;
    this.own[machine] += step;
    this.common += step / this.atRisk;
  }

  depart(machine: number): void {
    this.departed += (this.own[machine] - this.common) ** 2;
    this.sum -= this.own[machine];
    this.squares -= this.own[machine] ** 2;
    this.atRisk--;
  }

  value(): number {
    const variance = this.departed + this.squares - 2 * this.common * this.sum + this.atRisk * this.common ** 2;
    return variance > 1e-10 * Math.abs(this.squares) ? variance : 0;
  }
}

function boundsOf(value: number, margin: number): Pick<CumulativePoint, 'lower' | 'upper'> {
  if (margin === 0) return { lower: null, upper: null };
  // Credits can bring a cost to zero or below, where the log scale fails.
  if (value < margin / 5) return { lower: value - margin, upper: value + margin };
  return { lower: value * Math.exp(-margin / value), upper: value * Math.exp(margin / value) };
}

/**
 * Nelson's mean cumulative function, M(t) = Σ_{s ≤ t} d(s)/r(s), where the r(s) machines observed at age s add d(s).
 * Bounds are on the log scale, from the variance of Lawless and Nadeau, which assumes nothing of the process:
 * Σᵢ[Σ_{s ≤ min(t, Tᵢ)} (dᵢ(s) − d(s)/r(s))/r(s)]².
 */
export function meanCumulative(histories: readonly History[], confidence: number): CumulativePoint[] {
  const { ages, machines, amounts } = pool(histories);
  const leaving = [...histories.keys()].sort((a, b) => histories[a].end - histories[b].end);
  const variance = new RobustVariance(histories.length);
  const z = twoSidedZ(confidence);
  const endsStep = (event: number): boolean => event + 1 === ages.length || ages[event + 1] > ages[event];
  let stepsLeft = 0;
  for (let event = 0; event < ages.length; event++) if (endsStep(event)) stepsLeft++;
  const stride = Math.ceil(stepsLeft / MOST_POINTS);

  const points: CumulativePoint[] = [];
  let [value, left] = [0, 0];
  for (let event = 0; event < ages.length; event++) {
    const time = ages[event];
    while (histories[leaving[left]].end < time) variance.depart(leaving[left++]);
    value += amounts[event] / variance.atRisk;
    variance.add(machines[event], amounts[event]);
    if (endsStep(event) && --stepsLeft % stride === 0) {
      points.push({ time, atRisk: variance.atRisk, value, ...boundsOf(value, z * Math.sqrt(variance.value())) });
    }
  }
  return points;
}
