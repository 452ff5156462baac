import { momentOfNumber } from '../cells/date.ts';
import { isKnownCode } from '../columns/meanings.ts';
import { cellText } from '../grid.ts';
import type { ColumnSchema } from '../schema.ts';
import type { Heading } from './layout.ts';

const MOST_CODES = 20;

/** The share of a column's sampled cells that are known codes of a role. */
export function shareOfKnownCodes(heading: Heading, column: ColumnSchema): number {
  if (column.type !== 'code' || heading.sample.length === 0) return 0;
  return heading.sample.filter((cell) => isKnownCode(column, cellText(cell))).length / heading.sample.length;
}

/** Whether the cells of a column could be of a role's type. A header that is only a `guess` needs better proof. */
export function fits(heading: Heading, column: ColumnSchema, guess: boolean): boolean {
  const { content, sample } = heading;
  switch (column.type) {
    case 'number':
      return content === 'number' || (content === 'clock' && !guess && heading.wordings[0]?.unit === 'h');
    case 'duration':
      return content === 'number' || content === 'clock';
    case 'date':
      if (content !== 'number') return content === 'date' || content === 'clock';
      return !guess && sample.some((cell) => !Number.isNaN(momentOfNumber(Number.parseFloat(cellText(cell)))));
    case 'code':
      return content !== 'date' && (!guess || new Set(sample.map(cellText)).size <= MOST_CODES);
    default:
      return !guess || content === 'text';
  }
}
