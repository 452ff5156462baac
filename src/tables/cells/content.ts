import { type Cell, isError, isMissing } from '../grid.ts';
import { writtenDate, writtenTime } from './date.ts';
import { durationHours } from './duration.ts';
import { writtenNumber } from './number.ts';
import { currencyNamed, unitNamed } from './units.ts';

/** What a cell or a column looks like. A `clock` is a time of day or a duration. */
export type Content = 'empty' | 'number' | 'date' | 'clock' | 'text';

export function contentOf(cell: Cell): Content {
  if (cell === null || cell === '*' || isMissing(cell) || isError(cell)) return 'empty';
  if (typeof cell === 'number') return 'number';
  if (typeof cell === 'object') return cell.kind === 'date' ? 'date' : cell.kind === 'duration' ? 'clock' : 'number';
  if (!/\d/.test(cell)) return 'text';
  const unit = (writtenNumber(cell, 'point') ?? writtenNumber(cell, 'comma'))?.unit;
  if (unit !== undefined && (/^[%+*]?$/.test(unit) || unitNamed(unit) || currencyNamed(unit))) return 'number';
  if (writtenDate(cell)) return 'date';
  return writtenTime(cell) || durationHours(cell) >= 0 ? 'clock' : 'text';
}

/** A number, date or time, which no header is. */
export function isValue(cell: Cell): boolean {
  const content = contentOf(cell);
  return content !== 'empty' && content !== 'text';
}

/** What most of the filled cells look like. */
export function prevailingContent(cells: readonly Cell[]): Content {
  const contents = cells.map(contentOf);
  const count = (content: Content): number => contents.filter((other) => other === content).length;
  const [most] = (['date', 'number', 'clock', 'text'] as const).toSorted((left, right) => count(right) - count(left));
  return count(most) > 0 ? most : 'empty';
}
