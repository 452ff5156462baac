import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatFor } from '../../src/base/words/format.ts';
import { texToText } from '../../src/report/text/tex-to-text.ts';

const en = formatFor('en');
const ru = formatFor('ru');
const plain = (text) => text.replaceAll('\u00a0', ' ');

describe('numbers', () => {
  test.each([
    [1234567.8, '1,234,568', '1 234 568'],
    [1234.56, '1,235', '1235'],
    [0.00147948, '0.001479', '0,001479'],
    [3.48391e-5, '3.484·10⁻⁵', '3,484·10⁻⁵'],
    [1e-24, '1·10⁻²⁴', '1·10⁻²⁴'],
    [-2.5, '−2.5', '−2,5'],
    [null, '–', '–'],
  ])('%s', (value, english, russian) => {
    expect([en.number(value), plain(ru.number(value))]).toEqual([english, russian]);
  });

  test('a share below one never reads as one', () => {
    expect(en.percent(0.999996)).toBe('99.9996%');
    expect(en.probability(0.99999996)).toBe('0.99999996');
    expect(en.estimate({ value: 0.97, lower: 0.8, upper: 0.99996 }, 'percent')).toBe('97.0% (80.0–99.996%)');
  });

  test('an estimate has the digits that its bounds justify', () => {
    expect(en.estimate({ value: 905.054, lower: 773.031, upper: 1065.817 })).toBe('910 (770–1,070)');
    expect(en.estimate({ value: 13.796, lower: 12.7466, upper: 14.8454 })).toBe('13.8 (12.7–14.8)');
    expect(plain(en.estimate({ value: null, lower: 6676.2, upper: null }, 'number', 'h'))).toBe('≥ 6,676 h');
  });

  test('rounding moves no part of an estimate by more than a twentieth of the nearer gap', () => {
    const size = fc.double({ min: 1e-3, max: 1e9, noNaN: true });
    const share = fc.double({ min: 1e-4, max: 0.8, noNaN: true });
    fc.assert(
      fc.property(size, share, (value, gap) => {
        const shown = Number(
          en.parts({ value, lower: value * (1 - gap), upper: value * (1 + 2 * gap) }).value.replaceAll(',', ''),
        );
        expect(Math.abs(shown - value)).toBeLessThanOrEqual(0.0501 * gap * value);
      }),
      { seed: 1 },
    );
  });
});

test('Russian plurals', () => {
  const forms = [1, 2, 5, 11, 21, 112, 1.5].map((count) => ru.plural(count, 'отказ', 'отказа', 'отказов'));
  expect(forms).toEqual(['отказ', 'отказа', 'отказов', 'отказов', 'отказ', 'отказов', 'отказа']);
});

test.each([
  ['T_0 = \\frac{a + b}{2n}', 'T₀ = (a + b)/(2n)'],
  ['\\frac{1}{2} x', '(1/2) x'],
  ['\\lambda = 1{,}5\\cdot 10^{-5}', 'λ = 1,5·10⁻⁵'],
  ['P = e^{-\\left(t/\\eta\\right)^{\\beta}}', 'P = e^(−(t/η)^β)'],
  ['\\left(\\frac{z V}{\\delta}\\right)^2', '((z V)/δ)²'],
])('%s as text', (tex, text) => {
  expect(texToText(tex)).toBe(text);
});
