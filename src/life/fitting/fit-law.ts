import { finiteOrNull } from '../../base/estimate.ts';
import type { Distribution } from '../../distributions/law.ts';
import { hasRho, rhoOf } from '../../distributions/weibull.ts';
import { along, solveUpper } from '../../numerics/matrix.ts';
import { fitTester } from '../goodness/test-fits.ts';
import { quantityOf } from '../models/model.ts';
import { type Prepared, prepare } from '../models/models.ts';
import { DEFECTIVE_LIFE } from '../models/two-populations.ts';
import type { LifeSample } from '../sample/sample.ts';
import { freeParameters } from './estimate-law.ts';
import { atTime, figureOf, figuresFromAge, figuresFromNew, parametersOf, reliabilityOf } from './figures.ts';
import { type FitSettings, type FittingOptions, settingsOf } from './fit-options.ts';
import type { Fit, FittedLaw } from './fit-result.ts';
import { warningsOf } from './fit-warnings.ts';
import { type Solution, solveLaw } from './solve-law.ts';
import { plausibleOf, weightedOf } from './weighted-laws.ts';

export interface Criteria {
  readonly logLikelihood: number | null;
  readonly aicc: number | null;
  readonly bic: number | null;
}

/** AICc = −2ℓ + 2k + 2k(k + 1)/(n − k − 1) and BIC = −2ℓ + k·ln n, for k free parameters and n units. */
export function criteriaOf(
  { model, point, top, logLikelihood: whole }: Solution,
  free: number,
  units: number,
): Criteria {
  const value = whole ?? (point && (point === top?.point ? top.expansion : model?.likelihood.expansion(point))?.value);
  const logLikelihood = finiteOrNull(value);
  if (logLikelihood === null) return { logLikelihood, aicc: null, bic: null };
  const aicc = units > free + 1 ? -2 * logLikelihood + (2 * free * units) / (units - free - 1) : null;
  return { logLikelihood, aicc, bic: -2 * logLikelihood + free * Math.log(units) };
}

function statusOf({ point, reason }: Solution): Fit['status'] {
  if (point) return 'estimated';
  return reason?.code === 'fit-not-converged' ? 'not-converged' : 'no-estimate';
}

export function resultOf(
  prepared: Prepared,
  distribution: Distribution,
  solution: Solution,
  settings: FitSettings,
): Fit {
  const { method, confidence, sides, age, assigned } = settings;
  const figures = figuresFromNew(solution, settings);
  const criteria = criteriaOf(solution, freeParameters(distribution, settings), prepared.whole.units);
  const result: { -readonly [Key in keyof Fit]: Fit[Key] } = {
    distribution,
    method,
    status: statusOf(solution),
    bounds: solution.bounds ?? null,
    confidence,
    sides,
    parameters: parametersOf(solution, distribution, settings),
    mean: figures.mean,
    gammaLife: figures.gammaLife,
    reliability: figures.reliability,
    logLikelihood: criteria.logLikelihood,
    aicc: criteria.aicc,
    bic: criteria.bic,
    warnings: warningsOf(prepared, distribution, solution, figures, settings),
  };
  if (solution.reason) result.reason = solution.reason;
  const { shape, scale } = result.parameters;
  if (hasRho(distribution) && shape.value && scale.value)
    result.rho = rhoOf({ shape: shape.value, scale: scale.value });
  if (distribution === 'weibull-defective' && solution.point) {
    const [mean, median] = [DEFECTIVE_LIFE.mean, DEFECTIVE_LIFE.median].map((life) =>
      figureOf(solution, sides, () => life),
    );
    result.defective = { mean, median };
  }
  if (age !== undefined) result.remaining = { age, ...figuresFromAge(solution, settings, age) };
  if (assigned !== undefined) result.assigned = atTime(assigned, reliabilityOf(solution, sides, assigned));
  return result;
}

export function fittedOf(sample: LifeSample, solution: Solution, result: Fit): FittedLaw | null {
  const { model, point, top } = solution;
  if (!model || !point) return null;
  const { sides } = result;
  let made: ReturnType<typeof plausibleOf> | undefined;
  const plausible = (): NonNullable<typeof made> => {
    made ??= plausibleOf(sample, model, point, solution);
    return made;
  };
  return {
    result,
    sample,
    law: model.law(point),
    reliability: (time, age) => reliabilityOf(solution, sides, time, age),
    quantile: (share) => figureOf(solution, sides, () => model.quantile(share)),
    estimate: (of, scale) => figureOf(solution, sides, () => quantityOf(model.law, of, scale)),
    plausible: (scores) => plausible()(scores),
    weighted: (nodes) => weightedOf(sample, solution, nodes),
    draw: (normal) => model.law(top ? along(point, solveUpper(top.factor, point.map(normal)), 1) : point),
  };
}

function solveAndReport(
  sample: LifeSample,
  distribution: Distribution,
  options: FittingOptions,
): { result: Fit; solution: Solution } {
  const settings = settingsOf(options);
  const prepared = prepare(sample, [distribution]);
  const solution = solveLaw(prepared, distribution, settings);
  return {
    solution,
    result: fitTester(prepared, settings)(resultOf(prepared, distribution, solution, settings), solution, true),
  };
}

/** One distribution on one sample. Lack of an estimate is a status of the result, not an error. */
export function fitResult(sample: LifeSample, distribution: Distribution, options: FittingOptions): Fit {
  return solveAndReport(sample, distribution, options).result;
}

/** The same, with the fitted distribution to ask further questions of. */
export function fitLaw(
  sample: LifeSample,
  distribution: Distribution,
  options: FittingOptions = {},
): { readonly result: Fit; readonly fitted: FittedLaw | null } {
  const { result, solution } = solveAndReport(sample, distribution, options);
  return { result, fitted: fittedOf(sample, solution, result) };
}
