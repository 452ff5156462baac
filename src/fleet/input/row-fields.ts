import { inRange, type Range } from '../../base/checks.ts';
import { finiteOrNull } from '../../base/estimate.ts';
import { InputError } from '../../base/input-error.ts';
import { parseIso } from '../../base/wall-clock.ts';
import { EVENT_KINDS, type EventKind, type Texts } from './event-log.ts';

/** Reads the fields of a program's rows as checked columns. A missing number is NaN, and a missing text `null`. */
export class Fields {
  private readonly rows: readonly Readonly<Record<string, unknown>>[];

  constructor(
    private readonly table: string,
    rows: readonly object[],
  ) {
    if (!Array.isArray(rows)) throw new InputError({ code: 'fleet-table-missing', table });
    this.rows = rows;
  }

  has(field: string): boolean {
    return this.rows.some((row) => (row?.[field] ?? null) !== null);
  }

  refuse(index: number, field: string, dated = false): never {
    const value = this.rows[index]?.[field];
    const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
    throw new InputError({ code: 'fleet-record-malformed', table: this.table, index, field, value: shown, dated });
  }

  /** `read` gives `undefined` for a value that will not do. */
  private column<Value>(
    field: string,
    read: (value: unknown) => Value | undefined,
    missing?: Value,
    dated = false,
  ): Value[] {
    return Array.from(this.rows, (row, index) => {
      const value = (row?.[field] ?? null) === null ? missing : read(row[field]);
      return value === undefined ? this.refuse(index, field, dated) : value;
    });
  }

  names(field: string): string[] {
    return this.column(field, (value) => (typeof value === 'string' && value) || undefined);
  }

  texts(field: string): Texts {
    const isPlain = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);
    return this.column<string | null>(field, (value) => (isPlain(value) ? String(value) || null : undefined), null);
  }

  kinds(): EventKind[] {
    return this.column('kind', (value) => EVENT_KINDS.find((kind) => kind === value), 'failure');
  }

  numbers(field: string, range: Range, required = false): Float64Array {
    const read = (value: unknown): number | undefined =>
      typeof value === 'number' && inRange(value, range) ? value : undefined;
    return Float64Array.from(this.column(field, read, required ? undefined : Number.NaN));
  }

  moments(field: string, required = false): Float64Array {
    const read = (value: unknown): number | undefined =>
      typeof value === 'string' ? (finiteOrNull(parseIso(value)) ?? undefined) : undefined;
    return Float64Array.from(this.column(field, read, required ? undefined : Number.NaN, true));
  }

  rowNumbers(): Uint32Array {
    return Uint32Array.from(this.rows, (_, index) => index + 1);
  }
}
