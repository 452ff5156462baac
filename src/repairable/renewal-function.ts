import { checkNumber, checkNumbers, NON_NEGATIVE } from '../base/checks.ts';
import { finiteOrNull } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import { givenAge } from '../distributions/given-age.ts';
import type { Law } from '../distributions/law.ts';
import { integrate } from '../numerics/integrate.ts';
import { kronrodPanel } from '../numerics/kronrod.ts';

/** The work grows as the square of the steps. */
const STEPS = { least: 200, most: 2000, perSpread: 20 };

type Life = Pick<Law, 'logReliability' | 'density' | 'quantile'>;

/** Failures of one place whose part is renewed at each, on equal steps from time 0. */
export interface RenewalCurve {
  readonly times: Float64Array;
  /** The renewal function M(t): failures expected by each time. */
  readonly expected: Float64Array;
  /** ω(t) = M′(t). It is infinite at 0 where the density is. */
  readonly flow: Float64Array;
}

/** P, Q and f of positive lives only: a normal distribution puts a little weight below zero. */
function positivePart(law: Life): Pick<Law, 'reliability' | 'unreliability' | 'density'> {
  const atZero = law.logReliability(0);
  return {
    reliability: (time) => Math.exp(law.logReliability(time) - atZero),
    unreliability: (time) => 0 - Math.expm1(law.logReliability(time) - atZero),
    density: (time) => law.density(time) / Math.exp(atZero),
  };
}

/** Solves ∫₀ᵗ P(t − τ)dM(τ) = Q_first(t) for an M that is linear in each step; `areas` are those of P in the steps. */
function solve(law: Life, first: Life, horizon: number, areas: Float64Array): RenewalCurve {
  const [later, initial] = [positivePart(law), positivePart(first)];
  const step = horizon / areas.length;
  const times = Float64Array.from({ length: areas.length + 1 }, (_, index) => (horizon * index) / areas.length);
  const surviving = times.map(later.reliability);
  const slopes = new Float64Array(times.length);
  const expected = new Float64Array(times.length);
  const flow = times.map(initial.density);
  for (let now = 1; now < times.length; now++) {
    let [inService, failingAgain] = [0, 0];
    for (let age = 1; age < now; age++) {
      inService += slopes[now - age] * areas[age];
      failingAgain += slopes[now - age] * (surviving[age] - surviving[age + 1]);
    }
    slopes[now] = (initial.unreliability(times[now]) - inService) / areas[0];
    expected[now] = expected[now - 1] + slopes[now] * step;
    flow[now] += failingAgain + slopes[now] * (1 - surviving[1]);
  }
  return { times, expected, flow };
}

/**
 * The renewal function and failure intensity up to `horizon`: ω(t) = f(t) + ∫₀ᵗ ω(τ)f(t − τ)dτ. `first` is the life of the part
 * now in place, when that is not new. The areas under P are exact, so M gains 1/mean in the long run on any grid.
 */
export function renewalCurve(law: Life, horizon: number, first: Life = law): RenewalCurve {
  const { reliability } = positivePart(law);
  if (horizon === 0) return solve(law, first, 0, Float64Array.of(1));
  const spread = Math.min(law.quantile(0.75) - law.quantile(0.25), Math.abs(law.quantile(0.5)));
  const steps = Math.min(STEPS.most, Math.max(STEPS.least, Math.ceil((STEPS.perSpread * horizon) / spread)));
  const half = horizon / steps / 2;
  const fineAreas = Float64Array.from({ length: 2 * steps }, (_, index) => {
    const [from, to] = [index * half, (index + 1) * half];
    const { area, error } = kronrodPanel(reliability, from, to);
    return error < 1e-10 * Math.min(half, spread) ? area : integrate(reliability, from, to);
  });
  const coarseAreas = Float64Array.from(
    { length: steps },
    (_, index) => fineAreas[2 * index] + fineAreas[2 * index + 1],
  );
  const [coarse, fine] = [solve(law, first, horizon, coarseAreas), solve(law, first, horizon, fineAreas)];
  // The error falls as the square of the step, so two grids cancel most of it (Richardson).
  const extrapolate = (key: 'expected' | 'flow'): Float64Array =>
    coarse[key].map((value, index) => (index === 0 ? value : Math.max(0, (4 * fine[key][2 * index] - value) / 3)));
  return { times: coarse.times, expected: extrapolate('expected'), flow: extrapolate('flow') };
}

/** The times at which to count failures. */
export interface RenewalOptions {
  readonly at: readonly number[];
  /** The age of the part now in place; by default it is new. */
  readonly age?: number;
}

/** The failures of one place by a time. */
export interface RenewalPoint {
  readonly time: number;
  /** M(t) */
  readonly expected: number;
  /** ω(t); `null` at time 0 where it is infinite. */
  readonly failureFlow: number | null;
}

export function renewalPoints(law: Law, { at, age }: RenewalOptions): RenewalPoint[] {
  if (age !== undefined && law.logReliability(checkNumber('age', age, NON_NEGATIVE)) === -Infinity)
    throw new InputError({ code: 'law-age-unreached', age });
  const first = age ? givenAge(law, age) : law;
  return checkNumbers('at', at, NON_NEGATIVE).map((time) => {
    const { expected, flow } = renewalCurve(law, time, first);
    return { time, expected: expected[expected.length - 1], failureFlow: finiteOrNull(flow.at(-1)) };
  });
}
