import { expect, test } from 'vitest';
import { checkOptions } from '../../src/tasks/check-options.ts';

const specs = {
  level: { type: 'number', range: { above: 0 }, default: 0.9 },
  at: { type: 'numbers' },
  from: { type: 'date' },
  means: { type: 'pairs' },
  quiet: { type: 'flag' },
};

test('text as typed becomes values', () => {
  expect(checkOptions(specs, { at: ['1,2.5', '3,5;4'], from: '31.12.2024', means: { A: 'failure' } })).toEqual({
    level: 0.9,
    at: [1, 2.5, 3.5, 4],
    from: '2024-12-31',
    means: ['A=failure'],
    quiet: false,
  });
  expect(checkOptions(specs, { level: '0,95' }).level).toBe(0.95);
});

test.each([
  [{ level: '1,500' }, 'option-malformed'],
  [{ at: '1,000' }, 'option-malformed'],
  [{ level: '0x10' }, 'option-malformed'],
  [{ level: '1e999' }, 'out-of-range'],
  [{ level: 0 }, 'out-of-range'],
  [{ from: '2023-02-29' }, 'option-malformed'],
  [{ means: 'A' }, 'option-malformed'],
  [{ constructor: 1 }, 'option-unknown'],
])('%j is refused', (given, code) => {
  expect(() => checkOptions(specs, given)).toThrow(expect.objectContaining({ code }));
});
