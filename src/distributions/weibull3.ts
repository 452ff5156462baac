import { fromLogForms } from './from-log-forms.ts';
import type { Law } from './law.ts';
import { weibull } from './weibull.ts';

/** P(t) = exp(−((t − shift)/scale)^shape): nothing fails before `shift`. */
export function weibull3(shape: number, scale: number, shift: number): Law {
  const unshifted = weibull(shape, scale);
  return fromLogForms({
    distribution: 'weibull3',
    parameters: { shape, scale, shift },
    logReliability: (time) => unshifted.logReliability(time - shift),
    logDensity: (time) => unshifted.logDensity(time - shift),
    failureRate: (time) => unshifted.failureRate(time - shift),
    quantile: (share) => shift + unshifted.quantile(share),
    mean: () => shift + unshifted.mean(),
    sd: unshifted.sd,
  });
}
