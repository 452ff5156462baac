import type { Notice } from '../../base/notice.ts';
import { weibull3 } from '../../distributions/weibull.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { maximise, type Summit } from '../../numerics/maximise.ts';
import { minimise } from '../../numerics/minimise.ts';
import { type Ages, agesWithin, joinAges } from '../sample/ages.ts';
import { condensed, type LikelihoodTerms } from '../sample/likelihood-terms.ts';
import { byDifferences, logLikelihood } from './law-likelihood.ts';
import { weibullModel } from './log-location-scale.ts';
import { figuresOfLaw, type Model } from './model.ts';

function moved({ time, count }: Ages, by: number): Ages {
  const later = new Float64Array(time.length);
  for (let row = 0; row < time.length; row++) later[row] = time[row] + by;
  return { time: later, count };
}

/** The terms with ages counted from `shift`. Whatever lies before it is certain to survive, and drops out. */
function countedFrom(terms: LikelihoodTerms, shift: number): LikelihoodTerms {
  const after = (ages: Ages): Ages => moved(agesWithin(ages, shift), -shift);
  const [from, to] = [terms.intervals.from, terms.intervals.to].map((ends) =>
    ends.map((age) => Math.max(0, age - shift)),
  );
  return {
    ...terms,
    exact: moved(terms.exact, -shift),
    suspended: after(terms.suspended),
    entered: after(terms.entered),
    intervals: { ...terms.intervals, from, to },
    oldest: terms.oldest - shift,
  };
}

/** The likelihood is steep just after the first failure, so the bins there are narrow in the age counted from it. */
function condensedFromFirstFailure(terms: LikelihoodTerms): LikelihoodTerms {
  const first = terms.firstFailure;
  const later = countedFrom(terms, first);
  const fewer = condensed(later);
  if (fewer === later) return terms;
  const before = (ages: Ages): Ages => agesWithin(ages, 0, first);
  const early = condensed({ ...terms, suspended: before(terms.suspended), entered: before(terms.entered) });
  return {
    ...terms,
    exact: moved(fewer.exact, first),
    suspended: joinAges(early.suspended, moved(fewer.suspended, first)),
    entered: joinAges(early.entered, moved(fewer.entered, first)),
  };
}

/** A shift is searched as depth = −ln(1 − shift/first failure), which resolves the last millionth before that failure. */
const shiftAt = (depth: number, first: number): number => -first * Math.expm1(-depth);
const DEPTHS = [0, 0.01, 0.03, 0.1, 0.2, 0.4, 0.7, ...Array.from({ length: 40 }, (_, step) => 1 + step / 2)];

/** The best two-parameter fit at one depth. */
function fitAt(terms: LikelihoodTerms, depth: number): Summit {
  const model = weibullModel(countedFrom(terms, shiftAt(depth, terms.firstFailure)));
  const top = model.search?.();
  return top && 'outcome' in top ? top : maximise(model.likelihood, model.start());
}

/**
 * The likelihood grows without limit as the shift nears an exact first failure with a shape below 1, so the estimate
 * is the highest local top of the profile over the shift.
 */
function bestDepth(terms: LikelihoodTerms, firstIsExact: boolean): number | Notice {
  const heights: number[] = [];
  for (const depth of DEPTHS) {
    const { point, expansion } = fitAt(terms, depth);
    heights.push(expansion.value);
    if (firstIsExact && point[1] > 0) break;
  }
  const tops = heights.flatMap((height, step) => {
    if (!(height > heights[step + 1] + 1e-9 && (step === 0 || height >= heights[step - 1]))) return [];
    const [from, to] = [DEPTHS[Math.max(0, step - 1)], DEPTHS[step + 1]];
    return [minimise((depth) => -fitAt(terms, depth).expansion.value, from, to, 1e-8)];
  });
  const [best] = tops.sort((one, other) => one.value - other.value);
  if (!best) return { code: 'shift-runs-to-first-failure', first: terms.firstFailure };
  return best.at < 1e-5 ? { code: 'shift-runs-away' } : best.at;
}

/**
 * Over points [ln scale, s, d] with depth = d². Before an exact first failure ln shape = s², which keeps bounds away
 * from the endless likelihood; else ln shape = s. Squares make both edges ordinary points for Newton's method.
 */
export function shiftedWeibullModel(whole: LikelihoodTerms, byLikelihood: boolean): Model {
  const terms = condensedFromFirstFailure(whole);
  const first = terms.firstFailure;
  const firstIsExact = byLikelihood && whole.exact.time.includes(first);
  const logShape = (point: Vector): number => (firstIsExact ? point[1] ** 2 : point[1]);
  const shift = (point: Vector): number => shiftAt(point[2] ** 2, first);
  const law: Model['law'] = (point) => weibull3(Math.exp(logShape(point)), Math.exp(point[0]), shift(point));
  const likelihood = byDifferences(
    (point) => logLikelihood(law(point), terms),
    (point) => [Math.exp(-logShape(point)), 0.5, 1 / (1 + 2 * Math.abs(point[2]))],
  );
  const pointAt = (depth: number): Vector => {
    const [location, logSpread] = fitAt(terms, depth).point;
    return [location, firstIsExact ? Math.sqrt(Math.max(1e-4, -logSpread)) : -logSpread, Math.sqrt(depth)];
  };
  return {
    likelihood,
    parameters: {
      shape: { of: logShape, back: (log) => (firstIsExact && log === -Infinity ? 1 : Math.exp(log)) },
      scale: { of: (point) => point[0], back: Math.exp },
      shift: { of: shift, back: (age) => (age < 1e-6 * first ? 0 : Math.min(age, first)) },
    },
    ...figuresOfLaw(law),
    law,
    allows: (point) => shift(point) > 1e-5 * first,
    start: () => pointAt(1),
    search() {
      const depth = bestDepth(terms, firstIsExact);
      if (typeof depth !== 'number') return depth;
      const point = pointAt(depth);
      // Below shape 1 the likelihood has a cusp at every age that a unit was seen to reach; a top there is an accident of them.
      const onCusp = (age: number): boolean => Math.abs(age - shift(point)) < 1e-3 * first;
      const cusp = logShape(point) < 0 && (terms.intervals.from.some(onCusp) || terms.suspended.time.some(onCusp));
      return { outcome: cusp ? 'plateau' : 'converged', point, expansion: likelihood.expansion(point) };
    },
  };
}
