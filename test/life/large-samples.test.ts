import { describe, expect, it } from 'vitest';
import { bathtub, weibull } from '../../src/distributions/weibull.ts';
import { fitLaw } from '../../src/life/fitting/fit-law.ts';
import { maximumLikelihood } from '../../src/life/fitting/maximum-likelihood.ts';
import { logLikelihood } from '../../src/life/models/law-likelihood.ts';
import { weibullModel } from '../../src/life/models/log-location-scale.ts';
import { likelihoodTermsOf } from '../../src/life/sample/likelihood-terms.ts';
import { lifeSample } from '../../src/life/sample/sample.ts';
import { expectLike, simulated } from './support.ts';

describe('failures that crowd together although their variance is large', () => {
  const crowd = simulated(weibull(1e5, 1000), 6000, 1).time;
  const twoHumps = simulated(bathtub(0.5, 5000, 120, 1000), 6000, 2).time;

  it.each([
    ['one stray among nearly equal lives', 'weibull', [500, ...crowd]],
    ['a steep wear-out after early failures', 'bathtub', twoHumps],
  ] as const)('keep their likelihood: %s', (_, distribution, time) => {
    const sample = lifeSample({ time });
    const { result, fitted } = fitLaw(sample, distribution);
    expect(result.status).toBe('estimated');
    expectLike(result.logLikelihood, fitted && logLikelihood(fitted.law, likelihoodTermsOf(sample)), 1e-8);
  });
});

it('reaches the same top of many different intervals by way of a part of them', () => {
  const { time } = simulated(weibull(2, 1000), 6000, 3);
  const sample = lifeSample({ from: time.map((age) => 0.9 * age), to: time.map((age) => 1.2 * age) });
  const direct = maximumLikelihood(weibullModel(likelihoodTermsOf(sample)));
  const shape = 'point' in direct ? Math.exp(-direct.point[1]) : Number.NaN;
  expectLike(fitLaw(sample, 'weibull').result.parameters.shape.value, shape, 1e-8);
});
