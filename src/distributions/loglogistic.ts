import { fromLogForms } from './from-log-forms.ts';
import type { Law } from './law.ts';

/** ln(1 + e^x) without overflow. */
function logOnePlusExp(x: number): number {
  return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
}

/** P(t) = 1/(1 + (t/scale)^shape). It has a mean only for a shape above 1, and an sd only above 2. */
export function loglogistic(shape: number, scale: number): Law {
  const angle = Math.PI / shape;
  const mean = (): number => (shape > 1 ? (scale * angle) / Math.sin(angle) : Infinity);
  // tan(x)/x − 1 cancels for a small x.
  const squaredVariation = angle < 1e-3 ? angle ** 2 / 3 + (2 * angle ** 4) / 15 : Math.tan(angle) / angle - 1;
  const logOdds = (time: number): number => shape * Math.log(time / scale);
  const logReliability = (time: number): number => (time <= 0 ? 0 : -logOnePlusExp(logOdds(time)));
  const logFailureRate = (time: number): number => {
    if (time > 0) return Math.log(shape / time) - logOnePlusExp(-logOdds(time));
    return time < 0 ? -Infinity : Math.log(0 ** (shape - 1) / scale);
  };
  return fromLogForms({
    distribution: 'loglogistic',
    parameters: { shape, scale },
    logReliability,
    logDensity: (time) => logFailureRate(time) + logReliability(time),
    failureRate: (time) => Math.exp(logFailureRate(time)),
    quantile: (share) => scale * (share / (1 - share)) ** (1 / shape),
    mean,
    sd: () => (shape > 2 ? mean() * Math.sqrt(squaredVariation) : Infinity),
  });
}
