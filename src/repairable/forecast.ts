import { type Estimate, estimate } from '../base/estimate.ts';
import { betaBelow } from '../numerics/beta.ts';
import { leastInteger } from '../numerics/root.ts';
import type { Expectation } from './power-law.ts';

/**
 * Prediction bounds for the failures to come. Their variance, dispersion × (m + m²v), holds both chance and the doubt
 * v about the logarithm of the mean m; the bounds are quantiles of the negative binomial distribution with those two moments.
 */
export function predictCount({ mean, logVariance }: Expectation, dispersion: number, confidence: number): Estimate {
  const variance = dispersion * (mean + mean ** 2 * logVariance);
  const [chance, size] = [mean / variance, mean ** 2 / (variance - mean)];
  const quantile = (share: number): number => leastInteger((count) => betaBelow(chance, size, count + 1) >= share, 0);
  return estimate(mean, quantile((1 - confidence) / 2), quantile((1 + confidence) / 2), 'prediction');
}
