import { describe, expect, it } from 'vitest';
import { fitLives } from '../../src/life/library.ts';
import { estimateFromTest } from '../../src/trials/estimate.ts';
import { expectClose } from '../numerics/expect-close.ts';

describe('the exponential law', () => {
  it("recomputes the textbook's [N,U,T]", () => {
    const times = [10.3, 42.4, 42.5, 47.4, 49.7, 55, 71.1, 102.3, 167.9, 170.5];
    const { rate, mean, reliability, gammaLife } = estimateFromTest({
      plan: '[N,U,T]',
      times,
      units: 40,
      duration: 200,
      at: [400],
    });
    expect([rate.value, rate.lower, rate.upper].map((value) => (1000 * (value ?? 0)).toFixed(3))).toEqual([
      '1.479',
      '0.803',
      '2.510',
    ]);
    expect([mean.value?.toFixed(1), reliability[0].value?.toFixed(3), gammaLife[0].value?.toFixed(1)]).toEqual([
      '675.9',
      '0.553',
      '71.2',
    ]);
  });

  // Lower-tail 95% points of χ² with 6 and 8 degrees of freedom.
  it.each([
    ['NUN', {}, 60, 12.5916],
    ['n,u,t', { units: 5, duration: 50 }, 160, 15.5073],
    ['NUr', { units: 5 }, 120, 12.5916],
    ['[NRT]', { units: 5, duration: 50 }, 250, 15.5073],
    ['[N, R, r]', { units: 5 }, 150, 12.5916],
  ])('totals the time of %s', (plan, stated, totalTime, quantile) => {
    const result = estimateFromTest({ plan, times: [30, 10, 20], ...stated });
    expect(result.totalTime).toBe(totalTime);
    expectClose(result.mean.lower, (2 * totalTime) / quantile, 1e-5);
  });

  it('gives only a bound without failures', () => {
    const { mean, rate } = estimateFromTest({ plan: 'NRT', times: [], units: 10, duration: 100 });
    expect([mean.value, mean.upper, rate.value, mean.reason?.code]).toEqual([null, null, null, 'test-no-failures']);
    expectClose(mean.lower, 1000 / Math.log(20));
  });

  it('warns when the ages at failure show wear, with replacement too', () => {
    const rising = { code: 'test-rate-not-constant', course: 'rising' };
    expect(estimateFromTest({ plan: 'NUN', times: [90, 95, 100, 105, 110] }).warnings).toContainEqual(rising);
    expect(estimateFromTest({ plan: 'NRr', units: 1, times: [90, 185, 285, 390, 500] }).warnings).toContainEqual(
      rising,
    );
    expect(estimateFromTest({ plan: 'NUN', times: [10, 35, 70, 120, 230] }).warnings).toEqual([]);
  });
});

it('tabulates lives without replacement, and the flow with it', () => {
  const test = { times: [0, 10, 20, 30], units: 5, duration: 50, edges: [0, 20, 60] };
  expect(estimateFromTest({ ...test, times: [5, 10, 20, 30], plan: 'NUT' }).table?.[0].reliability).toBeCloseTo(
    0.4,
    12,
  );
  const { flow, renewal } = estimateFromTest({ ...test, plan: 'NRT' });
  expect(flow).toMatchObject([
    { to: 20, value: 3 / 100 },
    { to: 50, value: 1 / 150 },
  ]);
  expectClose(renewal?.intervals[0].reliability, Math.exp(-0.6), 1e-4);
});

it('fits another law to the lives at each position', () => {
  const test = { plan: 'NRT', units: 3, duration: 100, times: [90, 40, 70], distribution: 'weibull' } as const;
  const byHand = fitLives({ time: [40, 50, 70, 10, 30, 100], failed: [1, 1, 1, 0, 0, 0] });
  const { parameters } = estimateFromTest({ ...test, positions: ['a', 'a', 'b'] });
  expectClose(parameters.shape.value, byHand.parameters.shape.value ?? 0);
  expect(() => estimateFromTest(test)).toThrow('test-positions-needed');
});

it.each([
  [{ plan: 'NUT', units: 5, duration: 25 }, 'test-failure-too-late'],
  [{ plan: 'NUT', units: 2, duration: 50 }, 'test-more-failures-than-units'],
  [{ plan: 'NUN', units: 5 }, 'test-not-all-failed'],
  [{ plan: 'NUr', units: 5, duration: 50 }, 'test-plan-has-no-duration'],
  [{ plan: 'NUr', units: 5, failures: 4 }, 'test-failures-differ'],
  [{ plan: 'NRr', units: 5, times: [] }, 'test-plan-needs-failure'],
  [{ plan: 'NRT', units: 5 }, 'test-plan-needs'],
  [{ plan: 'NRr', units: 2, positions: [1, 2, 3] }, 'test-more-places-than-units'],
  [{ plan: 'NMT' }, 'not-a-choice'],
])('refuses %o', (stated, code) => {
  expect(() => estimateFromTest({ times: [10, 20, 30], ...stated })).toThrow(expect.objectContaining({ code }));
});
