import { inverseMillsRatio, logNormalAbove, logNormalDensity, normalQuantile } from '../numerics/normal.ts';
import { fromLogForms } from './from-log-forms.ts';
import type { Law } from './law.ts';

/** P(t) = 1 − Φ((t − mean)/sd). Some of its lives are negative, which matters when the mean is under three sd. */
export function normal(mean: number, sd: number): Law {
  return fromLogForms({
    distribution: 'normal',
    parameters: { mean, sd },
    logReliability: (time) => logNormalAbove((time - mean) / sd),
    logDensity: (time) => logNormalDensity((time - mean) / sd) - Math.log(sd),
    failureRate: (time) => inverseMillsRatio((time - mean) / sd) / sd,
    quantile: (share) => mean + sd * normalQuantile(share),
    mean: () => mean,
    sd: () => sd,
  });
}
