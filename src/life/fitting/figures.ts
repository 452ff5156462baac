import { type Estimate, finiteOrNull, noEstimate } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import { FAMILIES } from '../../distributions/families.ts';
import { givenAge } from '../../distributions/given-age.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import { integrate } from '../../numerics/integrate.ts';
import { type Model, type Quantity, quantityOf } from '../models/model.ts';
import { reliabilityAt } from '../models/standard.ts';
import type { FitSettings, Sides } from './fit-options.ts';
import type { GammaLife, LifeFigures, ReliabilityAt } from './fit-result.ts';
import type { Solution } from './solve-law.ts';

const NOT_FINITE: Notice = { code: 'figure-not-finite' };
const BOUND_NOT_FOUND: Notice = { code: 'bound-not-found' };

const whyInfinite = ({ distribution, parameters: { fraction } }: Law): Notice =>
  distribution === 'weibull-defective' ? { code: 'only-fraction-fails', fraction } : NOT_FINITE;

/** One figure of a solution's model, with its bounds. */
export function figureOf(solution: Solution, sides: Sides, pick: (model: Model) => Quantity): Estimate {
  return solution.model ? estimateOf(solution, sides, pick(solution.model)) : noEstimate(solution.reason ?? NOT_FINITE);
}

/** Any function of a solution's point, with its bounds. */
export function estimateOf(
  { model, point, bounds, bounder, reason }: Solution,
  sides: Sides,
  { of, back }: Quantity,
): Estimate {
  if (!bounder) return noEstimate(reason ?? NOT_FINITE);
  const centre = point ? of(point) : 0;
  const value = point ? finiteOrNull(back(centre)) : null;
  if (point && value === null) return noEstimate(model ? whyInfinite(model.law(point)) : NOT_FINITE);
  if (!Number.isFinite(centre)) return { value, lower: null, upper: null, reason: BOUND_NOT_FOUND };
  const found = bounder(of);
  // With very few failures, or at a low level, the estimate may lie beyond a conditional quantile.
  const ends = bounds === 'conditional' ? [Math.min(found[0], centre), Math.max(found[1], centre)] : found;
  const rising = back(-Infinity) < back(Infinity);
  // A figure that has rounded to the end of its range, such as a reliability of 1, has its bound there too.
  const boundAt = (side: 0 | 1): number => (back(side ? Infinity : -Infinity) === value ? value : back(ends[side]));
  const low = boundAt(rising ? 0 : 1);
  const high = boundAt(rising ? 1 : 0);
  const lower = sides === 'upper' ? null : finiteOrNull(low);
  const upper = sides === 'lower' ? null : finiteOrNull(high);
  if (!point) return { value, lower, upper, reason };
  const lost = (sides !== 'upper' && Number.isNaN(low)) || (sides !== 'lower' && Number.isNaN(high));
  return lost ? { value, lower, upper, reason: BOUND_NOT_FOUND } : { value, lower, upper };
}

/** P(time), or P(age + time)/P(age). */
export function reliabilityOf(solution: Solution, sides: Sides, time: number, age = 0): Estimate {
  const { model, point } = solution;
  const certain = time === 0 && model && (age > 0 || !point || model.law(point).logReliability(0) === 0);
  if (certain) return { value: 1, lower: sides === 'upper' ? null : 1, upper: sides === 'lower' ? null : 1 };
  return figureOf(solution, sides, ({ reliability, law }) =>
    age === 0
      ? reliability(time)
      : { of: (at) => Math.log(-givenAge(law(at), age).logReliability(time)), back: reliabilityAt },
  );
}

// The keys are written out because spreading an estimate is the slowest step of a small fit.
export function atTime(time: number, { value, lower, upper, reason }: Estimate): ReliabilityAt {
  return reason ? { time, value, lower, upper, reason } : { time, value, lower, upper };
}

export function atGamma(gamma: number, { value, lower, upper, reason }: Estimate): GammaLife {
  return reason ? { gamma, value, lower, upper, reason } : { gamma, value, lower, upper };
}

const shareFailed = (gamma: number): number => (100 - gamma) / 100;

export function parametersOf(
  solution: Solution,
  distribution: Distribution,
  { shape, sides }: FitSettings,
): Record<string, Estimate> {
  const parameters: Record<string, Estimate> = {};
  for (const name in FAMILIES[distribution].parameters) {
    parameters[name] =
      name === 'shape' && distribution === 'weibull' && shape !== undefined
        ? { value: shape, lower: null, upper: null, method: 'stated' }
        : figureOf(solution, sides, (model) => model.parameters[name]);
  }
  return parameters;
}

/** A log-logistic mean is infinite from shape 1 down, so it has no upper bound while that shape is plausible. */
function meanOf(solution: Solution, sides: Sides, pick: (model: Model) => Quantity): Estimate {
  const { model, bounder } = solution;
  const mean = figureOf(solution, sides, pick);
  const heavy = model?.meanNeedsShapeAboveOne && mean.value !== null;
  return heavy && bounder && !(bounder(model.parameters.shape.of)[0] > 0)
    ? { value: mean.value, lower: mean.lower, upper: null }
    : mean;
}

export function figuresFromNew(solution: Solution, { sides, gamma, at }: FitSettings): LifeFigures {
  return {
    mean: meanOf(solution, sides, (model) => model.mean),
    gammaLife: gamma.map((percent) =>
      atGamma(
        percent,
        figureOf(solution, sides, (model) => model.quantile(shareFailed(percent))),
      ),
    ),
    reliability: at.map((time) => atTime(time, reliabilityOf(solution, sides, time))),
  };
}

/**
 * ∫P from `age` on, over P(age). Bounds ask for it hundreds of times, so while enough units reach that age it is the
 * mean less the area before it, which spares an integral over the endless tail.
 */
function meanRemaining(law: Law, age: number): number {
  if (law.mean() === Infinity) return Infinity;
  const reaching = law.reliability(age);
  if (reaching < 0.01 || law.logReliability(0) < 0) return givenAge(law, age).mean();
  return (law.mean() - integrate(law.reliability, 0, age, { breaks: [law.quantile(1e-6)] })) / reaching;
}

export function figuresFromAge(solution: Solution, { sides, gamma, at }: FitSettings, age: number): LifeFigures {
  const timeLeft = (of: (law: Law) => number) => (model: Model) => quantityOf(model.law, of, 'positive');
  const mean = timeLeft((law) => meanRemaining(law, age));
  const lifeAt = (percent: number): GammaLife => {
    const life = timeLeft((law) => givenAge(law, age).quantile(shareFailed(percent)));
    return atGamma(percent, figureOf(solution, sides, life));
  };
  return {
    mean: meanOf(solution, sides, mean),
    gammaLife: gamma.map(lifeAt),
    reliability: at.map((time) => atTime(time, reliabilityOf(solution, sides, time, age))),
  };
}
