import { describe, expect, it } from 'vitest';
import { integrate } from '../../src/numerics/integrate.ts';
import { minimise } from '../../src/numerics/minimise.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { findPositiveRoot, findRoot, leastInteger } from '../../src/numerics/root.ts';
import { expectClose } from './expect-close.ts';

describe('roots', () => {
  it('needs few calls on a smooth function', () => {
    let calls = 0;
    const root = findRoot((x) => (++calls ? x ** 3 - 2 : 0), 0, 5);
    expectClose(root, Math.cbrt(2), 1e-15);
    expect(calls).toBeLessThan(16);
  });

  it('copes with jumps and infinite ends', () => {
    expectClose(
      findRoot((x) => (x < 0.3 ? -1 : 1), 0, 1),
      0.3,
      1e-14,
    );
    expectClose(findRoot(Math.log, 0, 3), 1, 1e-14);
  });

  it('is NaN without a change of sign', () => {
    expect(findRoot(Math.exp, 0, 1)).toBeNaN();
    expect(findRoot(() => Number.NaN, 0, 1)).toBeNaN();
  });

  it('searches over all decades', () => {
    for (const root of [1e-250, 3, 1e250])
      expectClose(
        findPositiveRoot((x) => x / root - 1),
        root,
        1e-14,
      );
    expect([findPositiveRoot(() => 1), findPositiveRoot(() => -1)]).toEqual([0, Infinity]);
  });

  it('finds the least whole number', () => {
    for (const least of [3, 4, 1000, 2 ** 40 + 1]) expect(leastInteger((count) => count >= least, 3)).toBe(least);
    expect(leastInteger((count) => count > 10, 0, 10)).toBe(Infinity);
  });
});

it('minimises inside, at a kink and at an end', () => {
  expectClose(minimise(Math.cos, 0, 5).at, Math.PI, 1e-7);
  expectClose(minimise((x) => Math.abs(x - 2), 0, 9).at, 2, 1e-7);
  expectClose(minimise((x) => x, 1, 2).at, 1, 1e-7);
});

describe('quadrature', () => {
  it.each([1e-9, 1, 1e12])('finds a bulk of width %d', (scale) => {
    expectClose(
      integrate((x) => Math.exp(-x / scale), 0, Infinity),
      scale,
    );
    expectClose(
      integrate((x) => Math.exp(-x / scale), 0, 1e7 * scale),
      scale,
    );
  });

  it('takes a pole at the start, and a drop just past the edge of a panel', () => {
    expectClose(
      integrate((x) => x ** -0.5, 0, 4),
      4,
      1e-9,
    );
    expectClose(
      integrate((x) => (x < 1001 ? 1 : 0), 0, Infinity),
      1001,
      1e-9,
    );
  });

  it('sums a slow tail, and knows one that diverges', () => {
    expectClose(
      integrate((x) => x ** -1.01, 1, Infinity),
      100,
      1e-9,
    );
    expect(integrate((x) => 1 / x, 1, Infinity)).toBe(Infinity);
  });

  it('gives NaN in place of a poor answer', () => {
    expect(integrate(seededRandom(1).uniform, 0, 1)).toBeNaN();
  });
});

it('draws repeatable random numbers with the right moments', () => {
  expect(seededRandom(5).uniform()).toBe(seededRandom(5).uniform());
  expect(seededRandom(5).uniform()).not.toBe(seededRandom(6).uniform());
  const { uniform, normal, exponential } = seededRandom(1);
  const mean = (draw: () => number): number => Array.from({ length: 1e5 }, draw).reduce((sum, x) => sum + x) / 1e5;
  expectClose(mean(uniform), 0.5, 0.01);
  expectClose(
    mean(() => uniform() * uniform()),
    0.25,
    0.01,
  );
  expectClose(
    mean(() => normal() ** 4),
    3,
    0.05,
  );
  expectClose(mean(exponential), 1, 0.02);
});
