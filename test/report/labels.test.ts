import { expect, test } from 'vitest';
import { textWidth, wrapLabel } from '../../src/report/charts/labels.ts';

const NAME = 'МАСЛОСТАНЦИЯ ЖИДКОЙ СМАЗКИ ЭКСГАУСТЕРА №9';

test('a long name is wrapped whole, and no line is wider than its room', () => {
  const lines = wrapLabel(NAME, 160, 11, 3);
  expect(lines.join(' ')).toBe(NAME);
  for (const line of lines) expect(textWidth(line, 11)).toBeLessThanOrEqual(160);
});

test('a name too long for its lines keeps its end, where such names differ', () => {
  expect(wrapLabel(NAME, 120, 11, 2)).toEqual(['МАСЛОСТАНЦИЯ', expect.stringMatching(/^….*№9$/)]);
});
