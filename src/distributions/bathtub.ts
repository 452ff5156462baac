import { fromLogForms, logDensityOf, solveQuantile } from './from-log-forms.ts';
import type { Law } from './law.ts';
import { integratedSd, restrictedMean } from './moments.ts';
import { weibull } from './weibull.ts';

/** Two competing Weibull risks, whose failure rates add: P(t) = exp(−(t/earlyScale)^earlyShape − (t/wearScale)^wearShape). */
export function bathtub(earlyShape: number, earlyScale: number, wearShape: number, wearScale: number): Law {
  const [early, wear] = [weibull(earlyShape, earlyScale), weibull(wearShape, wearScale)];
  const logReliability = (time: number): number => early.logReliability(time) + wear.logReliability(time);
  const failureRate = (time: number): number => early.failureRate(time) + wear.failureRate(time);
  const law: Law = fromLogForms({
    distribution: 'bathtub',
    parameters: { earlyShape, earlyScale, wearShape, wearScale },
    logReliability,
    logDensity: (time) => logDensityOf(failureRate(time), logReliability(time)),
    failureRate,
    quantile: (share) => solveQuantile(logReliability, share, Math.min(early.quantile(share), wear.quantile(share))),
    mean: () => restrictedMean(law),
    sd: () => integratedSd(law, law.mean()),
  });
  return law;
}
