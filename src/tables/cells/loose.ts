import type { Cell } from '../grid.ts';
import { type DateOrder, momentIn, momentOfNumber, writtenDate } from './date.ts';
import { durationHours } from './duration.ts';
import { plainNumber, writtenNumber } from './number.ts';

/**
 * A cell's number at a glance, or the hours of `1:30`; else NaN. It serves to judge a column before it has a role, and
 * never gives a figure: it takes `1,234` for 1234 without asking.
 */
export function numberIn(cell: Cell): number {
  if (typeof cell === 'number') return cell;
  if (typeof cell === 'object') return cell?.kind === 'duration' || cell?.kind === 'percent' ? cell.value : Number.NaN;
  const plain = plainNumber(cell, 'point');
  if (!Number.isNaN(plain) || !/\d/.test(cell)) return plain;
  const hours = cell.includes(':') || /\d\D+ \d/.test(cell) ? durationHours(cell) : Number.NaN;
  return Number.isNaN(hours) ? ((writtenNumber(cell, 'point') ?? writtenNumber(cell, 'comma'))?.value ?? hours) : hours;
}

/** A cell's moment at a glance, or NaN. */
export function momentInCell(cell: Cell, order: DateOrder): number {
  if (typeof cell === 'object') return cell?.kind === 'date' ? cell.value : Number.NaN;
  const date = typeof cell === 'string' ? writtenDate(cell) : null;
  return date ? momentIn(date, order) : momentOfNumber(Number(cell));
}
