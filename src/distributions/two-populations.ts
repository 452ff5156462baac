import { fromLogForms, solveQuantile } from './from-log-forms.ts';
import type { Law } from './law.ts';
import { weibull } from './weibull.ts';

/** ln(eᵃ + eᵇ) */
export function logSum(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(larger) ? larger + Math.log1p(Math.exp(-Math.abs(a - b))) : larger;
}

type Population = Pick<Law, 'logReliability' | 'unreliability' | 'logDensity'>;

const NEVER_FAILS: Population = { logReliability: () => 0, unreliability: () => 0, logDensity: () => -Infinity };

/** P = fraction·P₁ + (1 − fraction)·P₂, and the same for f. */
function mixed(fraction: number, first: Population, second: Population) {
  const [logFirst, logSecond] = [Math.log(fraction), Math.log1p(-fraction)];
  const logReliability = (time: number): number => {
    const failed = fraction * first.unreliability(time) + (1 - fraction) * second.unreliability(time);
    if (failed < 0.5) return Math.log1p(-failed) || 0;
    return logSum(logFirst + first.logReliability(time), logSecond + second.logReliability(time));
  };
  const logDensity = (time: number): number =>
    logSum(logFirst + first.logDensity(time), logSecond + second.logDensity(time));
  return {
    logReliability,
    logDensity,
    failureRate: (time: number) => Math.exp(logDensity(time) - logReliability(time)),
  };
}

/** P(t) = 1 − fraction·(1 − exp(−(t/scale)^shape)): only that fraction of the units can fail, so there is no mean. */
export function weibullDefective(fraction: number, shape: number, scale: number): Law {
  const defective = weibull(shape, scale);
  return fromLogForms({
    distribution: 'weibull-defective',
    parameters: { fraction, shape, scale },
    ...mixed(fraction, defective, NEVER_FAILS),
    quantile: (share) => (share < fraction ? defective.quantile(share / fraction) : Infinity),
    mean: () => Infinity,
    sd: () => Infinity,
  });
}

/** Two Weibull populations, the first with the share `fraction`. */
export function weibullMixture(fraction: number, shape1: number, scale1: number, shape2: number, scale2: number): Law {
  const [first, second] = [weibull(shape1, scale1), weibull(shape2, scale2)];
  const forms = mixed(fraction, first, second);
  return fromLogForms({
    distribution: 'weibull-mixture',
    parameters: { fraction, shape1, scale1, shape2, scale2 },
    ...forms,
    // Where both tails have underflowed, the population with the lower rate is the one that is left.
    failureRate: (time) =>
      forms.logReliability(time) < -1e6
        ? Math.min(first.failureRate(time), second.failureRate(time))
        : forms.failureRate(time),
    quantile: (share) =>
      solveQuantile(forms.logReliability, share, (share < fraction ? first : second).quantile(share)),
    mean: () => fraction * first.mean() + (1 - fraction) * second.mean(),
    sd: () =>
      Math.sqrt(
        fraction * first.sd() ** 2 +
          (1 - fraction) * (second.sd() ** 2 + fraction * (first.mean() - second.mean()) ** 2),
      ),
  });
}
