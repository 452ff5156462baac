import { type Estimate, estimate } from '../base/estimate.ts';
import type { Ending } from '../life/bounds/chi-square.ts';
import { chiSquareQuantile, chiSquareUpperQuantile } from '../numerics/chi-square.ts';

export interface ConstantRate {
  readonly rate: Estimate;
  /** A figure that only rises or only falls with the rate, with its bounds. */
  figure(of: (rate: number) => number): Estimate;
}

/** λ = d/S, from χ²(α/2; 2d)/2S to χ²(1 − α/2; k)/2S, with k = 2d + 2 when time ended the test and 2d when a failure did. */
export function constantRate(failures: number, totalTime: number, confidence: number, ending: Ending): ConstantRate {
  const tail = (1 - confidence) / 2;
  const lowest = chiSquareQuantile(tail, 2 * failures) / (2 * totalTime);
  const highest = chiSquareUpperQuantile(tail, 2 * failures + (ending === 'time' ? 2 : 0)) / (2 * totalTime);
  const figure = (of: (rate: number) => number): Estimate => {
    const [lower, upper] = [Math.min(of(lowest), of(highest)), Math.max(of(lowest), of(highest))];
    if (failures > 0) return estimate(of(failures / totalTime), lower, upper, 'chi-square');
    return { ...estimate(null, lower, upper, 'chi-square'), reason: { code: 'test-no-failures' } };
  };
  return { rate: figure((rate) => rate), figure };
}
