import { gammaQuantile } from '../numerics/chi-square.ts';
import { gammaTailRatio, logGammaAbove, logGammaDensity } from '../numerics/incomplete-gamma.ts';
import { fromLogForms } from './from-log-forms.ts';
import type { Law } from './law.ts';

/** f(t) = (t/scale)^(shape − 1)·exp(−t/scale)/(scale·Γ(shape)) */
export function gamma(shape: number, scale: number): Law {
  return fromLogForms({
    distribution: 'gamma',
    parameters: { shape, scale },
    logReliability: (time) => (time <= 0 ? 0 : logGammaAbove(time / scale, shape)),
    logDensity: (time) => logGammaDensity(time / scale, shape) - Math.log(scale),
    failureRate: (time) => gammaTailRatio(time / scale, shape) / scale,
    quantile: (share) => scale * gammaQuantile(share, shape),
    mean: () => shape * scale,
    sd: () => Math.sqrt(shape) * scale,
  });
}
