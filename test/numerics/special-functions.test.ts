import { describe, expect, it } from 'vitest';
import { betaQuantile, binomialAbove, binomialAtMost, studentBelow, studentQuantile } from '../../src/numerics/beta.ts';
import {
  chiSquareAbove,
  chiSquareQuantile,
  chiSquareUpperQuantile,
  gammaQuantile,
  gammaUpperQuantile,
} from '../../src/numerics/chi-square.ts';
import { gammaAbove, gammaBelow, logGammaAbove } from '../../src/numerics/incomplete-gamma.ts';
import { logNormalAbove, normalBelow, normalQuantile, twoSidedZ } from '../../src/numerics/normal.ts';
import { poissonAbove, poissonAtMost, poissonExactly } from '../../src/numerics/poisson.ts';
import reference from '../references/laws.json' with { type: 'json' };
import { expectClose } from './expect-close.ts';

describe('against mpmath', () => {
  it.each(reference.gamma)('incomplete gamma of shape $shape at $x', ({ x, shape, logBelow, logAbove }) => {
    if (logBelow > -600) expectClose(gammaBelow(x, shape), Math.exp(logBelow), 1e-8);
    expectClose(logGammaAbove(x, shape), logAbove, 1e-9);
    if (logBelow < -0.1 && logBelow > -600) expectClose(gammaQuantile(Math.exp(logBelow), shape), x, 1e-9);
    if (logAbove < -0.1 && logAbove > -600) expectClose(gammaUpperQuantile(Math.exp(logAbove), shape), x, 1e-9);
  });

  it.each(reference.normal)('normal tail at $z', ({ z, logAbove }) => expectClose(logNormalAbove(z), logAbove, 1e-12));

  it.each(reference.student)('Student with $degrees degrees at $t', ({ t, degrees, below }) => {
    expectClose(studentBelow(t, degrees), below);
    expectClose(studentQuantile(below, degrees), t);
  });

  it.each(reference.binomial)('$count of $trials at $chance', ({ count, trials, chance, atMost, above }) => {
    expectClose(binomialAtMost(count, trials, chance), atMost, 1e-8);
    expectClose(binomialAbove(count, trials, chance), above, 1e-8);
  });
});

describe('by hand', () => {
  it('has the incomplete gamma function right above 1000 and at infinity', () => {
    expectClose(gammaBelow(1000.5, 1000), 0.510510710923179, 1e-12);
    expect([gammaBelow(Infinity, 3), gammaAbove(Infinity, 3)]).toEqual([1, 0]);
  });

  it('inverts the normal law', () => {
    for (const z of [-37, -5, -0.3, 2]) expectClose(normalQuantile(normalBelow(z)), z);
    expectClose(twoSidedZ(0.95), 1.959963984540054);
    expect([0, 0.5, 1].map(normalQuantile)).toEqual([-Infinity, 0, Infinity]);
  });

  it('gives χ²', () => {
    expectClose(chiSquareQuantile(0.9, 2), 2 * Math.log(10));
    expectClose(chiSquareUpperQuantile(1e-30, 2), 60 * Math.log(10));
    expect(chiSquareAbove(11.33, 10)).toBeCloseTo(0.332, 3);
    expect([chiSquareQuantile(0.05, 0), chiSquareQuantile(0, 3), chiSquareQuantile(1, 3)]).toEqual([0, 0, Infinity]);
  });

  it('counts', () => {
    expectClose(poissonExactly(2, 3), 4.5 * Math.exp(-3));
    expectClose(poissonAtMost(2, 3), 8.5 * Math.exp(-3));
    expectClose(poissonAbove(0, 1e-20), 1e-20);
    expect(poissonExactly(0, 0)).toBe(1);
    expectClose(betaQuantile(0.1, 22, 1), 0.1 ** (1 / 22));
  });

  it("meets the normal law at the limit of Student's", () => {
    expectClose(studentQuantile(0.95, 1e7), 1.6448537793, 1e-8);
  });
});
