import type { Expansion } from '../numerics/differences.ts';
import { logGamma } from '../numerics/gamma-function.ts';
import { type FirstStretch, firstStretchLikelihood } from './first-stretch.ts';
import { type Ages, agesOf } from './run-ages.ts';
import { runsExpansion } from './runs-expansion.ts';
import type { Track } from './track.ts';
import type { Repair } from './virtual-age.ts';

/** What depends on the shape alone. */
interface Slice {
  /** For each track and for all, Σ(age^shape at the end of a run − at its start), over the oldest age^shape. */
  readonly sums: Float64Array;
  readonly total: number;
  readonly logMeanOverScale: number;
}

const SLICES_KEPT = 12;

/** The log-likelihood of a first stretch, averaged by Gauss's two-point rule over a frailty that is Gamma(count, rate). */
function overFrailty(stretch: FirstStretch, shape: number, location: number, count: number, rate: number): number {
  const root = Math.sqrt(count + 1);
  let chance = 0;
  for (let side = -1; side <= 1; side += 2) {
    const frailty = (root * (root + side)) / rate;
    chance +=
      ((1 - side / root) / 2) * Math.exp(firstStretchLikelihood(stretch, shape, location - Math.log(frailty) / shape));
  }
  return Math.log(chance);
}

/**
 * Tracks under a Weibull hazard on a virtual age. A point is [location, ln spread], that is [ln scale, −ln shape].
 * Each place's hazard may be multiplied by its own frailty, which has a gamma distribution of mean 1.
 */
export class Process {
  readonly repair: Repair;
  /** The failures in the likelihood, and those of them that ended a first stretch. */
  readonly failures: number;
  readonly firstFailures: number;
  /** The runs in the likelihood, and those of them that are first stretches. */
  readonly units: number;
  readonly stretches: number;
  private readonly ages: Ages;
  private readonly weights: readonly number[];
  private readonly stretchTime: number;
  private readonly slices = new Map<number, Slice>();

  /** `withFirst` also uses the stretch before the first repair on record, under `renewal` and `minimal`. */
  constructor(tracks: readonly Track[], repair: Repair, withFirst = false) {
    this.repair = repair;
    this.ages = agesOf(tracks, repair, withFirst);
    this.weights = tracks.map(({ weight = 1 }) => weight);
    const { stops, failures, stretches } = this.ages;
    this.firstFailures = this.sum((place) => Number(stretches[place]?.failed ?? 0));
    this.failures = this.sum((place) => failures[place]) + this.firstFailures;
    this.stretches = this.sum((place) => Number(stretches[place] !== undefined));
    this.units = this.sum((place) => stops[place] - (stops[place - 1] ?? 0)) + this.stretches;
    this.stretchTime = this.sum((place) => stretches[place]?.length ?? 0);
  }

  /** The runs of known virtual age, as lives that came under observation late. */
  runs(): { time: number[]; entry: number[]; failed: boolean[]; count: number[] } {
    const { to, from, failed, stops } = this.ages;
    const count: number[] = [];
    for (const [place, stop] of stops.entries()) while (count.length < stop) count.push(this.weights[place]);
    return { time: to.map(Math.exp), entry: from.map(Math.exp), failed, count };
  }

  private sum(of: (place: number) => number): number {
    let total = 0;
    for (let place = 0; place < this.weights.length; place++) total += this.weights[place] * of(place);
    return total;
  }

  private sliceAt(logSpread: number): Slice {
    const known = this.slices.get(logSpread);
    if (known) return known;
    const shape = Math.exp(-logSpread);
    const { to, from, stops, logOldest } = this.ages;
    const sums = new Float64Array(stops.length);
    let total = 0;
    for (let place = 0, run = 0; place < stops.length; place++) {
      let sum = 0;
      for (; run < stops[place]; run++) {
        sum += Math.exp(shape * (to[run] - logOldest));
        if (from[run] > -Infinity) sum -= Math.exp(shape * (from[run] - logOldest));
      }
      sums[place] = sum;
      total += this.weights[place] * sum;
    }
    const slice = { sums, total, logMeanOverScale: logGamma(1 + 1 / shape) };
    if (this.slices.size >= SLICES_KEPT) this.slices.clear();
    this.slices.set(logSpread, slice);
    return slice;
  }

  /** The location at which `count` failures are expected, with t/mean for a first stretch t. Newton's steps in ln E. */
  locationFor(count: number, logSpread: number): number {
    const { total, logMeanOverScale } = this.sliceAt(logSpread);
    const shape = Math.exp(-logSpread);
    const ofRuns = this.ages.logOldest + Math.log(total / count) / shape;
    const ofStretches = Math.log(this.stretchTime / count) - logMeanOverScale;
    let location = Math.max(ofRuns, ofStretches);
    for (let step = 0; step < 8 && this.stretches > 0; step++) {
      const runs = Math.exp(shape * (ofRuns - location));
      const stretches = Math.exp(ofStretches - location);
      location += (Math.log(runs + stretches) * (runs + stretches)) / (shape * runs + stretches);
    }
    return location;
  }

  /** For a process without first stretches: ℓ and its derivatives in [ln variance, ln `count`, ln spread]. */
  expansion(count: number, logSpread: number, variance: number): Expansion {
    return runsExpansion(this.ages, this.weights, { failures: this.failures, count, logSpread, variance });
  }

  /** The hazard that the runs of known age went through. */
  hazard(location: number, logSpread: number): number {
    return this.sliceAt(logSpread).total * Math.exp((this.ages.logOldest - location) * Math.exp(-logSpread));
  }

  /** How the n failures of each place stray from the H expected: Σ(n − H)² and ΣH², over the places with any exposure. */
  scatter(location: number, logSpread: number): { squares: number; expected: number; places: number } {
    const { sums, logMeanOverScale } = this.sliceAt(logSpread);
    const { failures, stretches, logOldest } = this.ages;
    const [factor, rate] = [(logOldest - location) / Math.exp(logSpread), -location - logMeanOverScale].map(Math.exp);
    const expected = (place: number): number => factor * sums[place] + rate * (stretches[place]?.length ?? 0);
    return {
      squares: this.sum((place) => (failures[place] + Number(stretches[place]?.failed ?? 0) - expected(place)) ** 2),
      expected: this.sum((place) => expected(place) ** 2),
      places: this.sum((place) => Number(expected(place) > 0)),
    };
  }

  /**
   * ℓ = Σ ln λ(age at each failure) − ΣH, where H is the hazard that a place ran through. With a frailty of variance θ,
   * a place with n failures gives Σⱼ₌₀ⁿ⁻¹ ln(1 + jθ) − (n + 1/θ)·ln(1 + θH) in place of −H, and its first stretch is
   * averaged over the frailty that its later runs leave, Gamma(n + 1/θ, H + 1/θ).
   */
  logLikelihood(location: number, logSpread: number, variance = 0): number {
    const { sums, total } = this.sliceAt(logSpread);
    const { failures, stretches, logOldest, logFailureAges } = this.ages;
    const shape = Math.exp(-logSpread);
    const factor = Math.exp(shape * (logOldest - location));
    const rates = (shape - 1) * logFailureAges - (this.failures - this.firstFailures) * (logSpread + shape * location);
    if (variance === 0 && this.stretches === 0) return rates - factor * total;
    const rising = [0];
    let value = rates;
    for (let place = 0; place < sums.length; place++) {
      const count = failures[place];
      const hazard = factor * sums[place];
      const stretch = stretches[place];
      let own = stretch && variance === 0 ? firstStretchLikelihood(stretch, shape, location) - hazard : -hazard;
      if (variance > 0) {
        for (let j = rising.length - 1; j < count; j++) rising.push(rising[j] + Math.log1p(j * variance));
        own = rising[count] - (count + 1 / variance) * Math.log1p(variance * hazard);
        if (stretch) own += overFrailty(stretch, shape, location, count + 1 / variance, hazard + 1 / variance);
      }
      value += this.weights[place] * own;
    }
    return value;
  }
}
