import { logGamma } from '../numerics/gamma-function.ts';
import { logGammaAbove } from '../numerics/incomplete-gamma.ts';

/** From the start of observation to a part's first failure or renewal, where nobody knows how old the part was. */
export interface FirstStretch {
  readonly length: number;
  readonly failed: boolean;
  /** The machine's age when it began. */
  readonly age: number;
  /** Into how many parts that age is cut to mix over the last renewal; 0 for a machine much older than its parts. */
  readonly cells: number;
}

/** After so many mean lives, renewals come at a steady rate. */
const SETTLED = 3;
const CELLS_PER_LIFE = 3;

export function firstStretch(length: number, failed: boolean, age: number, meanLife: number): FirstStretch {
  const cells = age < SETTLED * meanLife ? Math.ceil((CELLS_PER_LIFE * age) / meanLife) : 0;
  return { length, failed, age, cells };
}

/** Below this cumulative hazard P is 1 to every digit that matters, while the hazard itself may underflow. */
const NO_HAZARD = 1e-12;
const rates = new Float64Array(SETTLED * CELLS_PER_LIFE + 1);
const areas = new Float64Array(rates.length);

/**
 * The log-likelihood of first stretches under a Weibull life of mean m, as a function of ln scale. On an old machine a
 * first failure at t has the density P(t)/m, and none by t the chance ∫ₜ^∞ P/m. On one of age A these are
 * f(A + t) + ∫₀ᴬ ω(s)f(A − s + t)ds and the same in P, where the renewal density ω is constant in each cell and solves
 * ∫₀ˢ ω(u)P(s − u)du = Q(s) at the cells' edges.
 */
export function firstStretchLikelihood(shape: number): (stretch: FirstStretch, location: number) => number {
  const logMeanOverScale = logGamma(1 + 1 / shape);
  return ({ length, failed, age, cells }, location) => {
    const logMean = location + logMeanOverScale;
    const hazardAt = (time: number): number => Math.exp(shape * (Math.log(time) - location));
    const logAreaFrom = (time: number): number => {
      const hazard = hazardAt(time);
      return hazard < NO_HAZARD ? Math.log1p(-time * Math.exp(-logMean)) : logGammaAbove(hazard, 1 / shape);
    };
    if (cells === 0) return failed ? -hazardAt(length) - logMean : logAreaFrom(length);

    const step = age / cells;
    for (let edge = 0; edge <= cells; edge++) areas[edge] = -Math.expm1(logAreaFrom(edge * step));
    for (let cell = 1; cell <= cells; cell++) {
      let rest = -Math.expm1(-hazardAt(cell * step));
      for (let earlier = 1; earlier < cell; earlier++)
        rest -= rates[earlier] * (areas[cell - earlier + 1] - areas[cell - earlier]);
      rates[cell] = Math.max(0, rest / areas[1]);
    }
    const tailFrom = (time: number): number => Math.exp(failed ? -hazardAt(time) - logMean : logAreaFrom(time));
    const original = hazardAt(age + length);
    let chance = Math.exp(-original) * (failed ? (shape * original) / (age + length) : 1);
    for (let cell = cells, younger = tailFrom(length); cell > 0; cell--) {
      const older = tailFrom((cells - cell + 1) * step + length);
      chance += rates[cell] * (younger - older);
      younger = older;
    }
    return Math.log(chance);
  };
}
