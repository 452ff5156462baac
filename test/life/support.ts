import { expect } from 'vitest';
import type { Law } from '../../src/distributions/law.ts';
import { seededRandom } from '../../src/numerics/random.ts';

/** Every number in `expected`, however deep, is matched to a relative tolerance; anything else exactly. */
export function expectLike(actual: unknown, expected: unknown, tolerance: number, path = 'result'): void {
  if (typeof expected === 'number') {
    expect(typeof actual, path).toBe('number');
    const error = Math.abs(Number(actual) - expected);
    expect(error, `${path}: ${actual} for ${expected}`).toBeLessThanOrEqual(tolerance * (Math.abs(expected) || 1));
  } else if (typeof expected !== 'object' || expected === null) expect(actual, path).toBe(expected);
  else {
    if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
    for (const [key, value] of Object.entries(expected)) {
      expectLike((actual as Record<string, unknown>)[key], value, tolerance, `${path}.${key}`);
    }
  }
}

/** Lives from `law`, each suspended at an age drawn from `censoring` if that comes first. */
export function simulated(
  law: Law,
  units: number,
  seed: number,
  censoring?: Law,
): { time: number[]; failed: boolean[] } {
  const random = seededRandom(seed);
  const pairs = Array.from({ length: units }, () => [
    law.quantile(random.uniform()),
    censoring?.quantile(random.uniform()) ?? Infinity,
  ]);
  return { time: pairs.map((pair) => Math.min(...pair)), failed: pairs.map(([life, limit]) => life <= limit) };
}
