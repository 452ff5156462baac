import { inverseMillsRatio, logNormalAbove, logNormalDensity, normalQuantile } from '../numerics/normal.ts';
import { fromLogForms } from './from-log-forms.ts';
import type { Law } from './law.ts';

/** P(t) = 1 − Φ((ln t − mu)/sigma) */
export function lognormal(mu: number, sigma: number): Law {
  const standard = (time: number): number => (Math.log(time) - mu) / sigma;
  const mean = (): number => Math.exp(mu + (sigma * sigma) / 2);
  return fromLogForms({
    distribution: 'lognormal',
    parameters: { mu, sigma },
    logReliability: (time) => (time <= 0 ? 0 : logNormalAbove(standard(time))),
    logDensity: (time) => (time <= 0 ? -Infinity : logNormalDensity(standard(time)) - Math.log(sigma * time)),
    failureRate: (time) => (time <= 0 || time === Infinity ? 0 : inverseMillsRatio(standard(time)) / (sigma * time)),
    quantile: (share) => Math.exp(mu + sigma * normalQuantile(share)),
    mean,
    sd: () => mean() * Math.sqrt(Math.expm1(sigma * sigma)),
  });
}
