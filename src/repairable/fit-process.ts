import type { Bounder } from '../life/bounds/bounder.ts';
import { fisherBounds } from '../life/bounds/bounder.ts';
import type { Uncertainty } from '../life/bounds/conditional.ts';
import { type Expansion, expansionAt, steadyExpansionAt } from '../numerics/differences.ts';
import { along, cholesky, type Matrix, solveUpper, type Vector } from '../numerics/matrix.ts';
import { maximise } from '../numerics/maximise.ts';
import type { Process } from './process.ts';

/** The top of a process's likelihood. */
export interface ProcessFit {
  readonly process: Process;
  /** [ln scale, −ln shape] */
  readonly point: Vector;
  readonly shape: number;
  /** Of the frailty; 0 where it was not fitted. */
  readonly variance: number;
  /** The likeliest variance at another shape, to first order in its logarithm and within a factor of e. */
  varianceAt(logSpread: number): number;
  readonly logLikelihood: number;
  /** The normal approximation, made in the shape and the number of failures expected, which are nearly independent. */
  readonly normal: Uncertainty;
  fisher(z: number): Bounder;
}

export interface ProcessStart {
  readonly shape?: number;
  /** Keeps the shape where it starts. */
  readonly fixed?: boolean;
  /** Above 0, a frailty is fitted too. */
  readonly variance?: number;
}

/** Beyond these the search is following a ridge that has no top. */
const SHAPES = { least: 0.02, most: 200 };
/** Below this a frailty changes nothing, and its likelihood is flat. */
const LEAST_VARIANCE = 1e-3;
const TOLERANCE = 1e-6;

/** Maximum likelihood, over ln variance, ln of the failures expected and ln spread. `null` where there is no top. */
export function fitProcess(process: Process, { shape = 1, fixed, variance = 0 }: ProcessStart = {}): ProcessFit | null {
  if (process.failures === 0) return null;
  const frail = variance > 0 ? 1 : 0;
  const spread = -Math.log(shape);
  const spreadOf = (at: Vector): number => (fixed ? spread : at[frail + 1]);
  const countOf = (at: Vector): number => process.failures * Math.exp(at[frail]);
  const pointOf = (at: Vector): Vector => [process.locationFor(countOf(at), spreadOf(at)), spreadOf(at)];
  const varianceOf = (at: Vector): number => (frail ? Math.exp(at[0]) : 0);
  const isAllowed = (at: Vector): boolean =>
    -spreadOf(at) < Math.log(2 * SHAPES.most) && (!frail || varianceOf(at) > LEAST_VARIANCE / 10);
  const value = (at: Vector): number => {
    const [location, logSpread] = pointOf(at);
    return isAllowed(at) ? process.logLikelihood(location, logSpread, varianceOf(at)) : Number.NaN;
  };
  const free = <Item>(all: readonly Item[]): Item[] => all.slice(1 - frail, fixed ? 2 : 3);
  const exactly = (at: Vector): Expansion => {
    if (!isAllowed(at)) return { value: Number.NaN, gradient: [], hessian: [] };
    const all = process.expansion(countOf(at), spreadOf(at), varianceOf(at));
    return { value: all.value, gradient: free(all.gradient), hessian: free(all.hessian).map(free) };
  };
  const start = free([Math.log(variance), 0, spread]);
  const scales = start.map(() => 1);
  // The chance of a first stretch has no closed derivative in the shape.
  const isExact = process.stretches === 0;
  const objective = isExact
    ? { expansion: exactly, scales: () => scales }
    : { value, expansion: (at: Vector) => expansionAt(value, at, scales), scales: () => scales };
  const { outcome, point: at, expansion } = maximise(objective, start, TOLERANCE);
  const point = pointOf(at);
  const factor = outcome === 'converged' ? cholesky(expansion.hessian, -1) : null;
  const fitted = Math.exp(-point[1]);
  if (frail && (!factor || varianceOf(at) < LEAST_VARIANCE)) return fitProcess(process, { shape, fixed });
  if (!factor || !(fitted > SHAPES.least && fitted < SHAPES.most)) return null;
  let steady = isExact ? factor : null;
  const steadyFactor = (): Matrix => {
    steady ??= cholesky(steadyExpansionAt(value, at, scales).hessian, -1) ?? factor;
    return steady;
  };
  return {
    process,
    point,
    shape: fitted,
    variance: varianceOf(at),
    varianceAt(logSpread) {
      if (!frail || fixed) return varianceOf(at);
      const ridge = solveUpper(steadyFactor(), [0, 0, 1]);
      return varianceOf(at) * Math.exp(Math.tanh(((logSpread - point[1]) * ridge[0]) / ridge[2]));
    },
    logLikelihood: expansion.value,
    normal(spreadScore, locationScore) {
      const scores = [...(frail ? [0] : []), -locationScore, ...(fixed ? [] : [spreadScore])];
      return pointOf(along(at, solveUpper(steadyFactor(), scores), 1));
    },
    fisher(z) {
      const bounds = fisherBounds({ point: at, expansion, factor: steadyFactor() }, scales, z);
      return (of) => bounds((moved) => of(pointOf(moved)));
    },
  };
}

/** What 2ℓ must gain for a frailty to be kept: χ²(0.9; 1), the 5% point of a variance that cannot be negative. */
const FRAILTY_GAIN = 2.71;
/** Unequal machines read as early failure, so a falling failure rate has to stand against weaker evidence of them. */
const FALLING = { shape: 0.85, gain: 0.5 };

export const frailtyMargin = ({ shape }: ProcessFit): number => (shape < FALLING.shape ? FALLING.gain : FRAILTY_GAIN);

/** The same process with a frailty, or the fit itself where the places are no more unequal than chance makes them. */
export function withFrailty(fit: ProcessFit): ProcessFit {
  const { process, point, shape } = fit;
  const { squares, expected } = process.scatter(point[0], point[1]);
  const variance = (squares - process.failures) / expected;
  return (variance > LEAST_VARIANCE && fitProcess(process, { shape, variance: Math.min(2, variance) })) || fit;
}
