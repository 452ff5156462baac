import { describe, expect, it } from 'vitest';
import { weibull } from '../../src/distributions/weibull.ts';
import { fit } from '../../src/entries/index.ts';
import { conditionalOn, weightedPoints } from '../../src/life/bounds/conditional.ts';
import { fitLaw, fitResult } from '../../src/life/fitting/fit-law.ts';
import { weightedAtShape } from '../../src/life/fitting/weighted-laws.ts';
import { lifeSample } from '../../src/life/sample/sample.ts';
import { studentBelow } from '../../src/numerics/beta.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import references from '../references/life-conditional.json' with { type: 'json' };
import { expectLike, simulated } from './support.ts';

const average = (laws, of) => laws.reduce((sum, { law, weight }) => sum + weight * of(law), 0);

describe('conditional bounds', () => {
  it.each(references)('are those of SciPy for sample %#', ({ distribution, data, expected }) => {
    expectLike(fit(data, { distribution }), { bounds: 'conditional', ...expected }, 6e-3);
  });

  it.each(['weibull', 'lognormal', 'loglogistic', 'normal'])(
    'of the %s distribution enclose the estimate on odd samples',
    (distribution) => {
      const random = seededRandom(7);
      for (let run = 0; run < 24; run++) {
        const law = weibull(0.3 * 100 ** random.uniform(), 10 ** (12 * random.uniform() - 6));
        const { time, failed } = simulated(law, 3 + (run % 7), run, law);
        const count = failed.map((flag) => (flag || run % 2 ? 1 : 100_000));
        const entry = time.map((age) => (run % 3 ? 0 : age * random.uniform()));
        const lives =
          run % 4
            ? { time, failed, count, entry }
            : { from: time, to: time.map((age, row) => (failed[row] ? 1.2 * age : null)), count };
        const result = fitResult(lifeSample(lives), distribution, { confidence: run % 5 ? 0.9 : 0.3, at: [time[0]] });
        if (result.bounds !== 'conditional') continue;
        for (const { value, lower, upper, reason } of [
          ...Object.values(result.parameters),
          ...result.gammaLife,
          ...result.reliability,
        ]) {
          expect(reason, `run ${run}`).toBeUndefined();
          expect((lower ?? -Infinity) <= value && value <= (upper ?? Infinity) && lower !== upper, `run ${run}`).toBe(
            true,
          );
        }
      }
    },
  );

  it('give way to likelihood bounds from 50 failures, and where a distribution has none', () => {
    const boundsOf = (units, options) => fit(simulated(weibull(2, 100), units, 1), options).bounds;
    expect([boundsOf(49), boundsOf(50), boundsOf(50, { bounds: 'conditional' })]).toEqual([
      'conditional',
      'likelihood',
      'conditional',
    ]);
    expect(boundsOf(10, { distribution: 'gamma', bounds: 'conditional' })).toBe('likelihood');
  });
});

describe('weighted distributions', () => {
  it('predict a normal life by Student’s distribution', () => {
    const laws = fitLaw(lifeSample({ time: [90, 100, 104, 110, 121] }), 'normal').fitted.weighted();
    const spread = Math.sqrt(133 * (1 + 1 / 5));
    for (const time of [70, 95, 105, 130])
      expect(average(laws, (law) => law.unreliability(time))).toBeCloseTo(studentBelow((time - 105) / spread, 4), 2);
  });

  it('give a chance of failure where none was seen', () => {
    const laws = weightedAtShape(lifeSample({ time: [400, 600], failed: [false, false] }));
    expect(average(laws, (law) => law.reliability(300))).toBeCloseTo(1.3 ** -0.5, 3);
  });

  it('come out the same from a bare log-likelihood', () => {
    const [time, failed] = [
      [120, 340, 410, 500, 500, 620, 700],
      [1, 1, 1, 0, 0, 0, 0],
    ];
    const lawAt = ([location, logSpread]) => weibull(Math.exp(-logSpread), Math.exp(location));
    const logLikelihood = (...point) =>
      time.reduce((sum, age, row) => sum + lawAt(point)[failed[row] ? 'logDensity' : 'logReliability'](age), 0);
    const uncertainty = conditionalOn(logLikelihood, [6.5, 0], { failures: 3, censoring: 4 / 7 });
    const laws = weightedPoints(uncertainty).map(({ point, weight }) => ({ law: lawAt(point), weight }));
    const own = fitLaw(lifeSample({ time, failed }), 'weibull').fitted.weighted();
    const chance = (law) => law.reliability(200);
    expect(average(laws, chance)).toBeCloseTo(average(own, chance), 3);
  });
});
