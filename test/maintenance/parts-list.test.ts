import { expect, it } from 'vitest';
import { parseParts, writeParts } from '../../src/maintenance/parts-list.ts';

it.each([
  ['seal kit', 'seal kit'],
  ['filter x2; 4 × bolt M12x40', 'filter ×2; bolt M12x40 ×4'],
  ['filter x 2, belt*3, 2x hose', 'filter ×2; belt ×3; hose ×2'],
  ['oil: 12,5; ремень 2 шт; фильтр (3 шт.); палец х4', 'oil ×12.5; ремень ×2; фильтр ×3; палец ×4'],
  [
    'bolt M12×40; hose 20 x 1500; bearing 6205 x 2; gear 1:20',
    'bolt M12×40; hose 20 x 1500; bearing 6205 ×2; gear 1:20',
  ],
  ['bearing, front; Bearing,  front\n__proto__', 'bearing, front ×2; __proto__'],
  ['—', ''],
])('reads %j', (cell, written) => {
  expect(writeParts(parseParts(cell))).toBe(written);
  expect(parseParts(written)).toEqual(parseParts(cell));
});
