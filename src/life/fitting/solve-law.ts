import type { Notice } from '../../base/notice.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import type { Vector } from '../../numerics/matrix.ts';
import { bootstrapBounds } from '../bounds/bootstrap.ts';
import { type Bounder, betweenLimits, fisherBounds } from '../bounds/bounder.ts';
import { chiSquareBounds, endingOf } from '../bounds/chi-square.ts';
import { conditionalBounds, type Uncertainty, uncertaintyOf } from '../bounds/conditional.ts';
import { censoringOf, conditionalDensity } from '../bounds/conditional-density.ts';
import { crossing, profileBounds } from '../bounds/profile.ts';
import { logExposure } from '../models/known-shape.ts';
import type { Model } from '../models/model.ts';
import { modelOf, type Prepared } from '../models/models.ts';
import { abridged } from '../sample/likelihood-terms.ts';
import { estimateLaw, knownShape, type PointEstimate } from './estimate-law.ts';
import type { BoundsMethod, FitSettings } from './fit-options.ts';
import { maximumLikelihood, type Top } from './maximum-likelihood.ts';

/** What the data says of one distribution: an estimate with bounds, a bound alone, or only the reason for neither. */
export interface Solution {
  readonly model?: Model;
  readonly point?: Vector;
  /** The top of the likelihood, also where another method made the estimate. */
  readonly top?: Top;
  /** Where the point is a part of a larger model's: that model's log-likelihood. */
  readonly logLikelihood?: number;
  readonly bounds?: BoundsMethod;
  readonly bounder?: Bounder;
  readonly reason?: Notice;
  /** The conditional distribution of the parameters, worked out when first asked for. `null` where there is none. */
  readonly uncertainty?: () => Uncertainty | null;
}

/** Below this many failures likelihood bounds are too narrow, and conditional ones are the default. */
const FEW_FAILURES = 50;
/** Above this many, Fisher's bounds agree with likelihood ones. */
export const MANY_FAILURES = 1000;
/** Up to a shape of 2 the estimate of a shift never becomes normal, and just above it only slowly. */
const REGULAR_SHAPE = 2.5;

/** With no failures, or no survivor, one side is still bounded: where the data has the chance `tail`. */
function boundAlone(prepared: Prepared, distribution: Distribution, settings: FitSettings, reason: Notice): Solution {
  const shape = knownShape(distribution, settings);
  const oneSided = reason.code === 'no-failures-to-fit' || reason.code === 'all-left-censored';
  if (shape === undefined || !oneSided) return { reason };
  if (!(logExposure(prepared.whole, shape) > -Infinity)) return { reason: { code: 'no-time-observed' } };
  const model = modelOf(prepared, distribution, settings);
  if (reason.code === 'no-failures-to-fit') {
    return {
      model,
      reason,
      bounds: 'chi-square',
      bounder: chiSquareBounds(prepared.whole, shape, settings.tail, 'time'),
    };
  }
  const certain = Math.log(prepared.whole.firstFailure) - 5 / shape;
  const limit = crossing(model.likelihood, certain, 1, Math.log(settings.tail));
  return { model, reason, bounds: 'likelihood', bounder: betweenLimits(-Infinity, limit) };
}

/** The bounds to use where conditional ones are not asked for, or do not exist. */
function boundsMethod({ whole }: Prepared, { distribution, parameters }: Law, settings: FitSettings): BoundsMethod {
  const asked = settings.bounds ?? (distribution === 'exponential' ? 'chi-square' : undefined);
  if (asked === 'likelihood' || asked === 'fisher') return asked;
  const exact = knownShape(distribution, settings) !== undefined && whole.intervals.failures === 0;
  if ((asked === 'chi-square' || asked === 'conditional') && exact) return 'chi-square';
  const regular = distribution !== 'weibull3' || parameters.shape > REGULAR_SHAPE;
  return regular && whole.failures > MANY_FAILURES ? 'fisher' : 'likelihood';
}

export const wantsConditional = ({ bounds }: FitSettings, failures: number): boolean =>
  bounds === 'conditional' || (bounds !== 'likelihood' && bounds !== 'fisher' && failures < FEW_FAILURES);

function integrated(prepared: Prepared, { axis, law }: Model, top: Top, { endedBy }: FitSettings): Uncertainty | null {
  const { whole, condensed } = prepared;
  if (!axis) return null;
  const censoring = censoringOf(condensed, endedBy ?? endingOf(whole), law(top.point));
  const density = conditionalDensity(axis.place(abridged(condensed)), axis.standard, censoring);
  return uncertaintyOf(density, top.point, whole.failures);
}

function boundsAtTop(
  prepared: Prepared,
  distribution: Distribution,
  model: Model,
  top: Top,
  settings: FitSettings,
): Solution {
  const { whole } = prepared;
  let found = wantsConditional(settings, whole.failures) ? integrated(prepared, model, top, settings) : undefined;
  const bounds = found ? 'conditional' : boundsMethod(prepared, model.law(top.point), settings);
  const uncertainty = (): Uncertainty | null => {
    if (found === undefined) found = whole.failures > MANY_FAILURES ? null : integrated(prepared, model, top, settings);
    return found;
  };
  const solution = (bounder: Bounder): Solution => ({ model, point: top.point, top, bounds, bounder, uncertainty });
  if (found) return solution(conditionalBounds(found, settings.tail));
  if (bounds === 'fisher') return solution(fisherBounds(top, model.likelihood.scales(top.point), settings.z));
  if (bounds === 'likelihood') return solution(profileBounds(model, top, settings.z));
  const shape = knownShape(distribution, settings) ?? 1;
  return solution(chiSquareBounds(whole, shape, settings.tail, settings.endedBy ?? endingOf(whole)));
}

/** Another method's estimate with the width of Fisher's bounds, where no bootstrap is made. */
function borrowedBounds({ model, point }: PointEstimate, { z }: FitSettings): Solution {
  const top = maximumLikelihood(model, point);
  if ('code' in top) return { model, point, bounds: 'fisher', bounder: () => [Number.NaN, Number.NaN] };
  return {
    model,
    point,
    top,
    bounds: 'fisher',
    bounder: fisherBounds(top, model.likelihood.scales(top.point), z, point),
  };
}

export function solveLaw(prepared: Prepared, distribution: Distribution, settings: FitSettings): Solution {
  const estimate = estimateLaw(prepared, distribution, settings);
  if ('code' in estimate) return boundAlone(prepared, distribution, settings, estimate);
  const { model, top } = estimate;
  const simulate = top ? settings.bounds === 'bootstrap' : settings.bounds !== 'fisher';
  const bounder = simulate && bootstrapBounds(prepared, distribution, estimate, settings);
  if (bounder) return { ...estimate, bounds: 'bootstrap', bounder };
  return top ? boundsAtTop(prepared, distribution, model, top, settings) : borrowedBounds(estimate, settings);
}
