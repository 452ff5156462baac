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

/** The Weibull life being tried. It is filled in place, because a fit tries thousands on every stretch. */
const life = { shape: 1.5, location: 0.5, logMean: 0.5, logMeanOverScale: logGamma(1 + 1 / 1.5) };

const hazardAt = (time: number): number => Math.exp(life.shape * (Math.log(time) - life.location));

/** ln(∫ₜ^∞ P/m) */
function logAreaFrom(time: number): number {
  const hazard = hazardAt(time);
  return hazard < NO_HAZARD ? Math.log1p(-time * Math.exp(-life.logMean)) : logGammaAbove(hazard, 1 / life.shape);
}

const logSteady = (time: number, failed: boolean): number =>
  failed ? -hazardAt(time) - life.logMean : logAreaFrom(time);

/**
 * The log-likelihood of a first stretch under a Weibull life of mean m; `location` is ln scale. On an old machine a
 * first failure at t has the density P(t)/m, and none by t the chance ∫ₜ^∞ P/m. On one of age A these are
 * f(A + t) + ∫₀ᴬ ω(s)f(A − s + t)ds and the same in P, where the renewal density ω is constant in each cell and solves
 * ∫₀ˢ ω(u)P(s − u)du = Q(s) at the cells' edges.
 */
export function firstStretchLikelihood(
  { length, failed, age, cells }: FirstStretch,
  shape: number,
  location: number,
): number {
  if (shape !== life.shape) life.logMeanOverScale = logGamma(1 + 1 / shape);
  life.shape = shape;
  life.location = location;
  life.logMean = location + life.logMeanOverScale;
  if (cells === 0) return logSteady(length, failed);

  const step = age / cells;
  for (let edge = 0; edge <= cells; edge++) areas[edge] = -Math.expm1(logAreaFrom(edge * step));
  for (let cell = 1; cell <= cells; cell++) {
    let rest = -Math.expm1(-hazardAt(cell * step));
    for (let earlier = 1; earlier < cell; earlier++)
      rest -= rates[earlier] * (areas[cell - earlier + 1] - areas[cell - earlier]);
    rates[cell] = Math.max(0, rest / areas[1]);
  }
  const original = hazardAt(age + length);
  let chance = Math.exp(-original) * (failed ? (shape * original) / (age + length) : 1);
  for (let cell = cells, younger = Math.exp(logSteady(length, failed)); cell > 0; cell--) {
    const older = Math.exp(logSteady((cells - cell + 1) * step + length, failed));
    chance += rates[cell] * (younger - older);
    younger = older;
  }
  return Math.log(chance);
}
