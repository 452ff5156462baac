import { expect } from 'vitest';

/** Agreement to a relative tolerance, which `toBeCloseTo` cannot ask of a number such as 1e-200. */
export function expectClose(actual: number | null | undefined, expected: number, tolerance = 1e-10): void {
  if (actual === expected) return;
  const error = Math.abs((actual ?? Number.NaN) - expected);
  expect(error, `${actual} should be ${expected}`).toBeLessThanOrEqual(tolerance * Math.abs(expected) + 1e-300);
}
