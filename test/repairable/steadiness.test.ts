import { afterEach, expect, it } from 'vitest';
import { steadyExpansionAt } from '../../src/numerics/differences.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { fitProcess } from '../../src/repairable/fit-process.ts';
import { Process } from '../../src/repairable/process.ts';
import { MINIMAL, RENEWAL } from '../../src/repairable/virtual-age.ts';

const random = seededRandom(7);
const tracks = Array.from({ length: 12 }, (_, place) => {
  const scale = 500 * Math.exp(0.5 * random.normal());
  const lengths = Array.from({ length: 1 + 2 * place }, () => scale * random.exponential() ** 0.7);
  return {
    sinceNew: 900 * place + 50,
    sinceRepair: place % 2 ? Number.NaN : 40,
    lengths,
    ends: lengths.map((_, run) => (run === 2 * place ? 'open' : run === 7 ? 'renewal' : 'failure')),
    blind: lengths.map((_, run) => (run % 3 ? 5 : 0)),
    weight: place === 0 ? 4 : 1,
  };
});

it.each([RENEWAL, MINIMAL, { kind: 'kijima-2', restoration: 0.4 }])(
  'has exact derivatives that agree with differences of the likelihood under $kind',
  (repair) => {
    const process = new Process(tracks, repair);
    for (const frail of [0, 1]) {
      const value = ([logVariance, logCount, logSpread]) =>
        process.logLikelihood(
          process.locationFor(Math.exp(logCount), logSpread),
          logSpread,
          frail * Math.exp(logVariance),
        );
      const numbersOf = ({ value, gradient, hessian }) => [value, ...gradient, ...hessian.flat()];
      const expected = numbersOf(steadyExpansionAt(value, [-1, 4.5, -0.3], [1, 1, 1]));
      expect(numbersOf(process.expansion(Math.exp(4.5), -0.3, frail * Math.exp(-1)))).toEqual(
        expected.map((each) => expect.closeTo(each, 4)),
      );
    }
  },
);

const { exp } = Math;
afterEach(() => {
  Math.exp = exp;
});

it.each([false, true])(
  'keeps nine digits of a bound where exp differs in its last (first stretches: %s)',
  (withFirst) => {
    const bounds = () => {
      const fit = fitProcess(new Process(tracks, RENEWAL, withFirst), { variance: 0.3 });
      expect(fit.variance).toBeGreaterThan(0);
      return [0, 1].flatMap((index) => fit.fisher(2)((point) => point[index]));
    };
    const before = bounds();
    Math.exp = (power) => exp(power) * (1 + Number.EPSILON * Math.sin(1e9 * power));
    expect(bounds()).toEqual(before.map((bound) => expect.closeTo(bound, 9)));
  },
);
