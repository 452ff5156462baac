import type { Estimate } from '../base/estimate.ts';
import type { Format } from '../base/words/format.ts';
import { describeNotice } from './describe-notice.ts';
import type { Figure, TableBlock, TableColumn, Value, ValueFormat } from './document.ts';

export interface WrittenValue {
  readonly value: string;
  readonly bounds: string;
}

export function isEstimate(value: Value | undefined): value is Estimate {
  return typeof value === 'object' && value !== null;
}

/** A cell or a figure as a reader sees it. */
export function writeCell(value: Value | undefined, format: ValueFormat | undefined, f: Format): WrittenValue {
  const style = format === undefined || format === 'text' || format === 'date' ? 'number' : format;
  if (isEstimate(value)) return f.parts(value, style);
  if (typeof value === 'string')
    return { value: format === 'date' && /^\d{4}-\d\d-\d\d/.test(value) ? f.date(value) : value, bounds: '' };
  return { value: f[style](value ?? null), bounds: '' };
}

/** The note under a figure: its own, or why it has no value. */
export function noteOf({ note, value }: Figure, f: Format): string {
  return (
    note ?? (isEstimate(value) && value.value === null && value.reason ? describeNotice(value.reason, f.language) : '')
  );
}

export function headingOf({ label, unit }: TableColumn): string {
  return unit ? `${label}, ${unit}` : label;
}

/** Columns of numbers are set flush right. */
export function isNumeric({ columns, rows }: TableBlock, index: number): boolean {
  const { format } = columns[index];
  if (format) return format !== 'text' && format !== 'date';
  return rows.some((row) => row[index] !== null && typeof row[index] !== 'string');
}
