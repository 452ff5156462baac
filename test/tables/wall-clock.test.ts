import { expect, it } from 'vitest';
import { momentOf } from '../../src/base/wall-clock.ts';

it('counts the days of every month as `Date` does, and knows no 29 February in a common year', () => {
  const wrong = [];
  for (let year = 1890; year <= 2410; year++) {
    for (let month = 1; month <= 12; month++) {
      for (const day of [1, 28, 29, 30, 31]) {
        const moment = Date.UTC(year, month - 1, day, 23, 59, 58);
        const expected = new Date(moment).getUTCDate() === day ? moment : Number.NaN;
        if (!Object.is(momentOf(year, month, day, 23, 59, 58), expected)) wrong.push([year, month, day]);
      }
    }
  }
  expect(wrong).toEqual([]);
});
