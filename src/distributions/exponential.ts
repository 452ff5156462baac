import { fromLogForms } from './from-log-forms.ts';
import type { Law } from './law.ts';

/** P(t) = exp(−rate·t) */
export function exponential(rate: number): Law {
  return fromLogForms({
    distribution: 'exponential',
    parameters: { rate },
    logReliability: (time) => (time <= 0 ? 0 : -rate * time),
    logDensity: (time) => (time < 0 ? -Infinity : Math.log(rate) - rate * time),
    failureRate: (time) => (time < 0 ? 0 : rate),
    quantile: (share) => -Math.log1p(-share) / rate,
    mean: () => 1 / rate,
    sd: () => 1 / rate,
  });
}
