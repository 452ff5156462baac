import type { Estimate } from '../../base/estimate.ts';
import type { Distribution } from '../../distributions/law.ts';
import { betaBelow } from '../../numerics/beta.ts';
import { chiSquareAbove } from '../../numerics/chi-square.ts';
import { along, cholesky, dot, type Matrix, solveLower, solveUpper, type Vector } from '../../numerics/matrix.ts';
import { holding, maximise, type Objective } from '../../numerics/maximise.ts';
import type { Bounder } from '../bounds/bounder.ts';
import { fisherBounds, standardError } from '../bounds/bounder.ts';
import { conditionalBounds, type JointDensity, type Uncertainty, uncertaintyOf } from '../bounds/conditional.ts';
import { profileBounds } from '../bounds/profile.ts';
import { knownShape } from '../fitting/estimate-law.ts';
import { estimateOf } from '../fitting/figures.ts';
import type { BoundsMethod, FitSettings } from '../fitting/fit-options.ts';
import { type Top, topAt } from '../fitting/maximum-likelihood.ts';
import { MANY_FAILURES, type Solution, wantsConditional } from '../fitting/solve-law.ts';
import type { Quantity } from '../models/model.ts';
import { EXTREME_VALUE, GAUSSIAN, LOGISTIC, type Standard } from '../models/standard.ts';

/** The distributions in which an effect multiplies the life. */
export const STANDARDS: Readonly<Partial<Record<Distribution, Standard>>> = {
  weibull: EXTREME_VALUE,
  lognormal: GAUSSIAN,
  loglogistic: LOGISTIC,
  exponential: EXTREME_VALUE,
};

/** A χ² test. */
export interface SignificanceTest {
  readonly statistic: number;
  readonly df: number;
  readonly p: number;
}

/** The p-values that count as evidence. Checks of the model that nobody asked for need stronger evidence. */
export const SIGNIFICANT = { difference: 0.05, shape: 0.01, relation: 0.01, level: 0.03 };

/** Twice the gain in log-likelihood from `df` more parameters. */
export function likelihoodRatio(gain: number, df: number): SignificanceTest | null {
  const statistic = gain > 1e-9 ? 2 * gain : 0;
  return df > 0 && Number.isFinite(gain) ? { statistic, df, p: chiSquareAbove(statistic, df) } : null;
}

/**
 * A test of `df` more coefficients, `fitted` in all. With r failures and an estimated shape, exp(−χ²/r) is taken as
 * Beta((r − fitted)/2, df/2). That is the F test of complete lognormal lives; χ² alone rejects far too often.
 */
export function testOfLives(
  gain: number,
  df: number,
  fitted: number,
  failures: number,
  shape: number | undefined,
): SignificanceTest | null {
  const test = likelihoodRatio(gain, df);
  if (!test || shape !== undefined) return test;
  return failures > fitted
    ? { ...test, p: betaBelow(Math.exp(-test.statistic / failures), (failures - fitted) / 2, df / 2) }
    : null;
}

/** The top of a likelihood over [...coefficients, ln spread], with the spread left out where the shape is known. */
export function topOf(likelihood: Objective, start: Vector, shape: number | undefined, tolerance?: number): Top | null {
  const objective = shape === undefined ? likelihood : holding(likelihood, start.length - 1, -Math.log(shape));
  return topAt(maximise(objective, shape === undefined ? start : start.slice(0, -1), tolerance), objective);
}

/** The size and kind of the data, which decide the bounds. */
export interface DataExtent {
  readonly failures: number;
  /** The rows that one pass over the likelihood takes. */
  readonly rows: number;
  /** The h of conditional bounds; `null` where they have not been shown to hold. */
  readonly censoring: number | null;
}

export interface Regression {
  readonly top: Top;
  /** With ln spread at its end, also where that is known. */
  readonly point: Vector;
  readonly bounds: BoundsMethod;
  /** The solution over [Σ coefficient·x, ln spread], as a distribution's own model takes its points. */
  at(x: Vector): Solution;
  /** A figure of that solution. */
  estimate(x: Vector, quantity: Quantity): Estimate;
  /** The p-value of a coefficient of 0. */
  pOf(index: number): number | null;
}

const MOST_ROWS_INTEGRATED = 1000;
const MOST_ROWS_PROFILED = 20_000;

const solved = (factor: Matrix, right: Vector): number[] => solveUpper(factor, solveLower(factor, right));

/**
 * The density of ψ = Σ coefficient·x and ln spread, with the other coefficients integrated out by Laplace's method:
 * ln density = ℓ − ½(1 − h)·ln det I − ½·ln(xᵀI⁻¹x) at the best coefficients for that ψ, where I is their information.
 * It is exact for complete lognormal lives, and is the rule of one sample when there is only an intercept.
 */
function densityAlong(likelihood: Objective, top: Top, x: Vector, censoring: number): JointDensity {
  const size = x.length;
  const informationAt = (hessian: Matrix): Matrix | null => cholesky(hessian.slice(0, size), -1);
  const known = [{ point: top.point, lean: solved(informationAt(top.expansion.hessian) ?? top.factor, x) }];
  return (logSpread) => (target) => {
    const spread = Math.exp(logSpread);
    const distance = (point: Vector): number =>
      Math.abs(dot(x, point) - target) / spread + 3 * Math.abs(point[size] - logSpread);
    const near = known
      .slice(-60)
      .reduce((best, one) => (distance(one.point) < distance(best.point) ? one : best), known[0]);
    let point: Vector = [
      ...along(near.point.slice(0, size), near.lean, (target - dot(x, near.point)) / dot(x, near.lean)),
      logSpread,
    ];
    let here = likelihood.expansion(point);
    for (let steps = 0; steps < 40; steps++) {
      const factor = informationAt(here.hessian);
      if (!factor) break;
      const [free, lean] = [solved(factor, here.gradient), solved(factor, x)];
      const step = [...along(free, lean, -dot(x, free) / dot(x, lean)), 0];
      if (dot(step, here.gradient) < 1e-6) {
        known.push({ point, lean });
        const halfLogDeterminant = factor.reduce((sum, row, index) => sum + Math.log(row[index]), 0);
        return here.value - (1 - censoring) * halfLogDeterminant - Math.log(dot(x, lean)) / 2;
      }
      let share = Math.min(1, (4 * spread) / Math.max(...step.map(Math.abs)));
      let next = likelihood.expansion(along(point, step, share));
      for (; !(next.value > here.value) && share > 1e-4; next = likelihood.expansion(along(point, step, share)))
        share /= 4;
      if (!(next.value > here.value)) break;
      [point, here] = [along(point, step, share), next];
    }
    return -Infinity;
  };
}

/** Bounds and tests about the top that `topOf` found. */
export function regressionAt(
  likelihood: Objective,
  top: Top,
  distribution: Distribution,
  { failures, rows, censoring }: DataExtent,
  settings: FitSettings,
): Regression {
  const shape = knownShape(distribution, settings);
  const point = shape === undefined ? top.point : [...top.point, -Math.log(shape)];
  const objective = shape === undefined ? likelihood : holding(likelihood, top.point.length, -Math.log(shape));
  const scales = objective.scales(top.point);
  const large = failures > MANY_FAILURES || rows > MOST_ROWS_PROFILED;
  const plain = settings.bounds === 'fisher' || (large && settings.bounds !== 'likelihood') ? 'fisher' : 'likelihood';
  const whole =
    plain === 'fisher'
      ? fisherBounds(top, scales, settings.z)
      : profileBounds({ likelihood: objective }, top, settings.z);
  const integrable = shape === undefined && rows <= MOST_ROWS_INTEGRATED && wantsConditional(settings, failures);
  const integrated = new Map<string, Uncertainty | null>();
  // Directions that differ only in length, as the acceleration factors of one effect do, share their integral.
  const uncertaintyAlong = (x: Vector): Uncertainty | null => {
    if (!integrable || censoring === null) return null;
    const length = Math.hypot(...x) * Math.sign(x.find((part) => Math.abs(part) > 1e-9) ?? 1);
    const unit = x.map((part) => part / length);
    const key = unit.map((part) => Math.round(part * 1e9)).join();
    if (!integrated.has(key))
      integrated.set(
        key,
        uncertaintyOf(densityAlong(likelihood, top, unit, censoring), [dot(unit, point), point[x.length]], failures),
      );
    const found = integrated.get(key);
    if (!found) return null;
    return (spread, location) => {
      const [value, logSpread] = found(spread, Math.sign(length) * location);
      return [value * length, logSpread];
    };
  };
  const at: Regression['at'] = (x) => {
    const project = (full: Vector): Vector => [dot(x, full), ...full.slice(x.length)];
    const found = uncertaintyAlong(x);
    const bounder: Bounder = found
      ? conditionalBounds(found, settings.tail)
      : (of) => whole((full) => of(project(full)));
    return { point: project(top.point), bounds: found ? 'conditional' : plain, bounder, uncertainty: () => found };
  };
  return {
    top,
    point,
    bounds: integrable && censoring !== null ? 'conditional' : plain,
    at,
    estimate(x, quantity) {
      const solution = at(x);
      const figure = estimateOf(solution, settings.sides, quantity);
      return solution.bounds === this.bounds ? figure : { ...figure, method: solution.bounds };
    },
    pOf(index) {
      if (plain === 'fisher')
        return chiSquareAbove((top.point[index] / standardError((full) => full[index], top, scales)) ** 2, 1);
      const without = maximise(holding(objective, index, 0), top.point.toSpliced(index, 1), 1e-7);
      const gain = top.expansion.value - without.expansion.value;
      return without.outcome === 'stalled'
        ? null
        : (testOfLives(gain, 1, point.length - 1, failures, shape)?.p ?? null);
    },
  };
}
