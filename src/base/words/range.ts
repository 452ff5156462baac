import type { Range } from '../declaration.ts';
import { catalogue } from './catalogue.ts';
import type { Format } from './format.ts';

const LIMITS = ['min', 'above', 'max', 'below'] as const;

function rangeWriter(
  f: Format,
  words: Record<(typeof LIMITS)[number] | 'number' | 'integer', string>,
): (range: Range) => string {
  return (range) => {
    const limits = LIMITS.flatMap((limit) =>
      range[limit] === undefined ? [] : `${words[limit]} ${f.number(range[limit], 8)}`,
    );
    return `${range.integer ? words.integer : words.number} ${f.list(limits)}`.trim();
  };
}

/** `a number above 0 and below 1` */
export const rangeWords = catalogue(
  (f) =>
    rangeWriter(f, {
      number: 'a number',
      integer: 'a whole number',
      min: 'no less than',
      above: 'above',
      max: 'no more than',
      below: 'below',
    }),
  (f) =>
    rangeWriter(f, {
      number: 'число',
      integer: 'целое число',
      min: 'не меньше',
      above: 'больше',
      max: 'не больше',
      below: 'меньше',
    }),
);
