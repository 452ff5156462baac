import { inRange, NON_NEGATIVE, type Range } from '../../base/checks.ts';
import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import { durationHours } from '../cells/duration.ts';
import { type Decimal, plainNumber, writtenNumber } from '../cells/number.ts';
import { currencyNamed, inHours, unitNamed } from '../cells/units.ts';
import { type Cell, cellText, isMissing, isNotKnown } from '../grid.ts';
import type { Binding } from '../headers/binding.ts';
import { type ColumnContext, noteMissing, problemOf, type ReadColumn } from './context.ts';
import { decimalOf } from './decimal.ts';

const FEWEST_TERMS = 5;
const POINTED_MINUTES = /^(?:чч?|час|hh?)[.,] ?(?:мм|мин|mm|min)\.?$/i;

/** Turns the cells of one column into numbers. It learns the decimal mark and the unit at the first cell that has one. */
class NumberReader {
  decimal: Decimal | null = null;
  unit: Unit;
  readonly range: Range;
  private currency: string | null = null;
  private readonly context: ColumnContext;
  private readonly binding: Binding;
  private readonly isDuration: boolean;
  private readonly minutesFirst: boolean;
  /** Under `h.mm`, 2.30 is two and a half hours. */
  private readonly pointedMinutes: boolean;
  /** Under a `%` header, a role that is a share takes 5 as 0.05, and any other takes `5%` as 5. */
  private readonly percents: 'as-shares' | 'as-written' | null;

  constructor(context: ColumnContext, binding: Binding) {
    const { column, heading } = binding;
    this.context = context;
    this.binding = binding;
    this.isDuration = column.type === 'duration';
    this.pointedMinutes = this.isDuration && POINTED_MINUTES.test(heading.wordings[0]?.remark ?? '');
    this.unit = this.pointedMinutes ? 'h' : (binding.unit ?? heading.wordings[0]?.unit ?? null);
    this.range = column.type === 'number' ? (column.range ?? {}) : NON_NEGATIVE;
    this.minutesFirst =
      this.unit === 'min' || /^(?:mm?:ss|мм:сс|min:sec|мин:сек)$/i.test(heading.wordings[0]?.remark ?? '');
    this.percents = this.unit !== '%' ? null : (this.range.max ?? this.range.below) === 1 ? 'as-shares' : 'as-written';
  }

  read(cell: Cell): number | Notice {
    if (typeof cell === 'number') return this.inHeaderUnit(cell);
    if (typeof cell === 'string') {
      const plain = plainNumber(cell, this.decimal);
      return Number.isNaN(plain) ? this.fromText(cell) : this.inHeaderUnit(plain);
    }
    if (cell?.kind === 'date') return { code: 'cell-date-for-number' };
    if (cell?.kind === 'duration') return this.fromHours(cell.value);
    if (cell?.kind === 'percent' && !this.isDuration)
      return this.percents === 'as-written' ? cell.value * 100 : cell.value;
    return this.unreadable(cell);
  }

  private unreadable(cell: Cell): Notice {
    return problemOf(cell, { code: this.isDuration ? 'cell-not-duration' : 'cell-not-number' });
  }

  private inHeaderUnit(value: number): number | Notice {
    if (!this.isDuration) return this.percents === 'as-shares' ? value / 100 : value;
    if (this.pointedMinutes) {
      const minutes = Math.round((value % 1) * 100);
      return minutes < 60 ? Math.trunc(value) + minutes / 60 : { code: 'cell-not-duration' };
    }
    const hours = inHours(value, this.unit ?? 'h');
    return Number.isNaN(hours) ? { code: 'unit-not-time', unit: this.unit ?? '' } : hours;
  }

  private fromHours(hours: number): number | Notice {
    if (this.isDuration) return hours;
    this.unit ??= 'h';
    const value = hours / inHours(1, this.unit);
    return Number.isNaN(value) ? { code: 'cell-other-unit', unit: this.unit } : value;
  }

  private fromText(text: string): number | Notice {
    if (this.decimal === null && /[.,]/.test(text)) this.decimal = decimalOf(this.context, this.binding.heading);
    const decimal = this.decimal ?? 'point';
    const written = text.includes(':') ? null : writtenNumber(text, decimal);
    const value = written && this.withUnit(written.value, written.unit);
    if (value !== null) return value;
    if (writtenNumber(text, decimal === 'point' ? 'comma' : 'point')?.unit === '')
      return { code: 'cell-other-decimal', decimal };
    // A lone `5 m` may be metres, so only a duration takes it for minutes.
    const hours = written && !this.isDuration ? Number.NaN : durationHours(text, this.minutesFirst);
    return Number.isNaN(hours) ? this.unreadable(text) : this.fromHours(hours);
  }

  private mixesCalendar(unit: string): boolean {
    const { column, heading } = this.binding;
    if (column.type !== 'number' || !column.operatingHours) return false;
    const isCalendar = (name: Unit): boolean => inHours(1, name) >= 24;
    if (this.unit !== null) return isCalendar(unit) !== isCalendar(this.unit);
    return isCalendar(unit) && !heading.split && heading.sample.some((cell) => /\d$/.test(cellText(cell)));
  }

  /** `null` when what stands beside the number is no unit. */
  private withUnit(value: number, written: string): number | Notice | null {
    if (written === '%' && !this.isDuration) return this.percents === 'as-written' ? value : value / 100;
    if (written === '' || written === this.unit) return this.inHeaderUnit(value);
    const unit = unitNamed(written);
    if (this.isDuration) return inHours(1, unit) > 0 ? inHours(value, unit) : null;
    if (unit && this.mixesCalendar(unit)) return { code: 'cell-calendar-among-hours' };
    if (unit) {
      this.unit ??= unit;
      if (unit === this.unit) return value;
      return inHours(1, unit) > 0 ? this.fromHours(inHours(value, unit)) : { code: 'cell-other-unit', unit: this.unit };
    }
    const currency = currencyNamed(written);
    if (!currency) return null;
    this.currency ??= written;
    return currency === currencyNamed(this.currency) ? value : { code: 'cell-other-unit', unit: this.currency };
  }
}

/** A total without a label would pass for the longest life of all. */
function endsInItsSum(values: Float64Array): boolean {
  const last = values[values.length - 1];
  let [sum, terms] = [0, 0];
  for (let i = 0; i < values.length - 1 && sum <= last * 2; i++) {
    if (values[i] > 0) [sum, terms] = [sum + values[i], terms + 1];
  }
  return terms >= FEWEST_TERMS && Math.abs(sum - last) <= last * 1e-6;
}

/** Numbers as written, or durations in hours. */
export function readNumbers(context: ColumnContext, binding: Binding): ReadColumn {
  const { grid, rows, remarks } = context;
  const { heading, column } = binding;
  const reader = new NumberReader(context, binding);
  const marks = column.type === 'number' && column.suspensionMark;
  const values = new Float64Array(rows.length).fill(Number.NaN);
  let marked: Uint8Array | undefined;
  let merged = 0;
  for (let i = 0; i < rows.length; i++) {
    let cell = grid.cell(rows[i], heading.index);
    // A cost merged over three rows was spent once.
    if (cell !== null && !column.filled && grid.repeats?.(rows[i], heading.index)) {
      merged++;
      continue;
    }
    if (
      marks &&
      typeof cell === 'string' &&
      cell.length > 1 &&
      (cell.endsWith('+') || cell.endsWith('*') || cell[0] === '>')
    ) {
      marked ??= new Uint8Array(rows.length);
      marked[i] = 1;
      cell = (cell[0] === '>' ? cell.slice(1) : cell.slice(0, -1)).trim();
    }
    // Minitab writes a star for a missing number.
    const value = cell === null || cell === '*' ? null : reader.read(cell);
    if (typeof value === 'number') {
      if (inRange(value, reader.range)) values[i] = value;
      else if (marks && value < 0) remarks.reject(rows[i], { code: 'cell-negative-life' }, heading);
      else remarks.reject(rows[i], { code: 'cell-out-of-range', range: reader.range }, heading);
    } else if (value === null || (marks ? isMissing(cell) : isNotKnown(cell))) noteMissing(context, rows[i], binding);
    else remarks.reject(rows[i], value, heading);
  }
  if (merged > 0) remarks.notes.push({ code: 'merged-numbers', header: heading.text, count: merged });
  if ((column.filled || marks) && endsInItsSum(values))
    remarks.notes.push({ code: 'last-value-is-sum', header: heading.text });
  const unit = column.type === 'duration' ? 'h' : reader.unit;
  return {
    binding,
    column: { header: heading.text, unit, values, ...(marked && { marked }) },
    unit: reader.unit ?? unit,
    ...(reader.decimal && { decimal: reader.decimal }),
  };
}
