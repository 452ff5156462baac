import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/entries/index.ts';
import type { Trend } from '../../src/fleet/indicators/fleet-trend.ts';

/** One machine observed to 1,000, with a hundred failures placed by their cumulative share. */
function trendOf(ageAt: (share: number) => number): Trend | null {
  const failures = Array.from({ length: 100 }, (_, index) => ({ machine: 'A', time: ageAt((index + 0.5) / 100) }));
  return analyze({ events: [...failures, { machine: 'A', time: 1000, kind: 'end' }] }, { horizon: 100 }).trend;
}

describe('the forecast', () => {
  it('carries a steady flow forward', () => {
    const forecast = { model: 'constant', failures: { value: 10 } };
    expect(trendOf((share) => 1000 * share)).toMatchObject({ direction: 'none', forecast });
  });

  it('follows a power law', () => {
    const trend = trendOf((share) => 1000 * Math.sqrt(share));
    expect(trend).toMatchObject({ direction: 'worsening', forecast: { model: 'power-law' } });
    expect(trend?.forecast?.failures.value).toBeCloseTo(100 * (1.1 ** 2 - 1), 0);
  });

  it('does not go on rising where the flow has levelled out', () => {
    const forecast = { model: 'recent', failures: { value: 20 } };
    expect(trendOf((share) => 500 + 500 * share)).toMatchObject({ direction: 'worsening', forecast });
  });
});
