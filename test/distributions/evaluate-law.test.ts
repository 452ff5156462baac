import { expect, it } from 'vitest';
import { evaluateLaw } from '../../src/distributions/evaluate-law.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { expectClose } from '../numerics/expect-close.ts';

it('works a Weibull law by hand, new and aged', () => {
  const result = evaluateLaw({ distribution: 'weibull', shape: 2, scale: 100 }, { at: [100], age: 200 });
  expectClose(result.mean, 50 * Math.sqrt(Math.PI));
  expectClose(result.rho, 1e-4);
  expectClose(result.points[0].failureRate, 0.02);
  expectClose(result.gammaLife[0].value, 100 * Math.sqrt(-Math.log(0.9)));
  expectClose(result.remaining?.points[0].reliability, Math.exp(4 - 9));
  expectClose(result.remaining?.gammaLife[0].value, 100 * Math.sqrt(4 - Math.log(0.9)) - 200);
});

it('gives null and a warning for what is infinite', () => {
  const result = evaluateLaw({ distribution: 'loglogistic', shape: 0.8, scale: 10 }, { at: [0], age: 5 });
  expect([result.mean, result.sd, result.points[0].failureRate, result.remaining?.mean]).toEqual([
    null,
    null,
    null,
    null,
  ]);
  expect(result.warnings.map(({ code }) => code)).toEqual(['law-moment-infinite', 'law-rate-infinite']);
});

it('warns of negative lives, and refuses a lognormal mu given in hours', () => {
  expect(evaluateLaw({ distribution: 'normal', mean: 10, sd: 8 }).warnings[0].code).toBe('law-negative-lives');
  expect(() => evaluateLaw({ distribution: 'lognormal', mu: 5000, sigma: 1 })).toThrow('law-beyond-numbers');
});

it('names the course of the failure rate and where it turns', () => {
  const course = (shape: number) => evaluateLaw({ distribution: 'gamma', shape, scale: 1 }).rateCourse.shape;
  expect([0.5, 1, 3].map(course)).toEqual(['falling', 'constant', 'rising']);
  const hump = evaluateLaw({ distribution: 'loglogistic', shape: 3, scale: 10 }).rateCourse;
  expectClose(hump.turnsAt, 10 * Math.cbrt(2), 1e-6);
  // λ = 1/(2√t) + 2t is least where t^1.5 = 1/8.
  const tub = evaluateLaw({ distribution: 'bathtub', earlyShape: 0.5, earlyScale: 1, wearShape: 2, wearScale: 1 });
  expect([hump.shape, tub.rateCourse.shape]).toEqual(['hump', 'bathtub']);
  expectClose(tub.rateCourse.turnsAt, 0.25, 1e-6);
});

it('gives the probability of restoration for a law of repair times', async () => {
  const { result } = await runTask('dist', {
    options: { distribution: 'exponential', mean: 2, as: 'repair', at: [4] },
  });
  expectClose(result.restoration?.[0].value, 1 - Math.exp(-2));
  expectClose(result.gammaLife[0].value, 2 * Math.log(10));
  expect([result.gammaLife[0].gamma, result.restorationRate]).toEqual([90, 0.5]);
});
