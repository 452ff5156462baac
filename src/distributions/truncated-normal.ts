import { inverseMillsRatio, logNormalAbove, logNormalDensity, normalQuantile } from '../numerics/normal.ts';
import { fromLogForms, logDensityOf, solveQuantile } from './from-log-forms.ts';
import type { Law } from './law.ts';

/** Mean and variance of Z − cut, for a standard normal Z above `cut`. */
export function excessMoments(cut: number): { mean: number; variance: number } {
  if (cut < 4) {
    const ratio = inverseMillsRatio(cut);
    return { mean: ratio - cut, variance: 1 - ratio * (ratio - cut) };
  }
  // Far out both differences cancel; Laplace's continued fraction gives them directly.
  let rest = 0;
  for (let term = 80; term >= 2; term--) rest = term / (cut + rest);
  const mean = 1 / (cut + rest);
  return { mean, variance: mean * (rest - mean) };
}

/** P(t) = (1 − Φ((t − mu)/sigma))/Φ(mu/sigma): the normal distribution cut at 0. */
export function truncatedNormal(mu: number, sigma: number): Law {
  const cut = -mu / sigma;
  const [ratioAtCut, logKept] = [inverseMillsRatio(cut), logNormalAbove(cut)];
  const mean = (): number => sigma * excessMoments(cut).mean;
  const logReliability = (time: number): number => {
    if (time <= 0) return 0;
    const [step, z] = [time / sigma, (time - mu) / sigma];
    // Just past the cut the two tails are nearly equal, so the failure rate is integrated by Simpson's rule instead.
    if (step * Math.max(1, -cut) < 0.005) {
      return (-step / 6) * (ratioAtCut + 4 * inverseMillsRatio(cut + step / 2) + inverseMillsRatio(z));
    }
    if (cut > 0) return Math.log(ratioAtCut / inverseMillsRatio(z)) - step * (cut + step / 2);
    return logNormalAbove(z) - logKept;
  };
  const failureRate = (time: number): number => (time < 0 ? 0 : inverseMillsRatio((time - mu) / sigma) / sigma);
  return fromLogForms({
    distribution: 'truncated-normal',
    parameters: { mu, sigma },
    logReliability,
    logDensity: (time) =>
      cut > 0 || time < 0
        ? logDensityOf(failureRate(time), logReliability(time))
        : logNormalDensity((time - mu) / sigma) - Math.log(sigma) - logKept,
    failureRate,
    // The closed form cancels for a small share or a deep cut.
    quantile: (share) =>
      share > 0.01 && cut < 3
        ? mu - sigma * normalQuantile((1 - share) * Math.exp(logKept))
        : solveQuantile(logReliability, share, mean()),
    mean,
    sd: () => sigma * Math.sqrt(excessMoments(cut).variance),
  });
}
