import { conforms, type Declaration, type Declared, type Range, shown } from '../../base/declaration.ts';
import { InputError } from '../../base/input-error.ts';
import { commonSpellings, meansMissing, type Spellings } from '../../base/names.ts';
import { slipOf } from '../../base/nearest-name.ts';
import type { Notice } from '../../base/notice.ts';
import { parseIso } from '../../base/wall-clock.ts';
import { EVENT_KINDS, type EventKind, type Texts } from './event-log.ts';

/** Reads the fields of a program's rows as checked columns. A missing number is NaN, and a missing text `null`. */
export class Fields {
  private readonly rows: readonly Readonly<Record<string, unknown>>[];

  constructor(
    private readonly table: string,
    rows: readonly object[],
    /** By field, shared by the tables of one fleet. */
    private readonly spellings = new Map<string, Spellings>(),
  ) {
    if (!Array.isArray(rows)) throw new InputError({ code: 'fleet-table-missing', table });
    this.rows = rows;
  }

  has(field: string): boolean {
    return this.rows.some((row) => (row?.[field] ?? null) !== null);
  }

  /** `why` is the rule that the value breaks, or its conflict with another value. */
  refuse(index: number, field: string, why: Declaration | Notice = { type: 'text' }): never {
    const value = shown(this.rows[index]?.[field]);
    const refusal = { code: 'fleet-record-malformed', table: this.table, index, field, value, dated: false } as const;
    throw new InputError('code' in why ? [refusal, why] : { ...refusal, dated: why.type === 'date', rule: why });
  }

  /** A field that is one typing error away from a known one, which no row has, would be ignored without a word. */
  refuseMisspelt(known: readonly string[], own?: string): this {
    const given = new Set<string>();
    for (const row of this.rows) for (const field in row) given.add(field);
    for (const field of given) {
      if (known.includes(field) || field === own) continue;
      const nearest = slipOf(field, known);
      if (nearest !== null && !given.has(nearest))
        throw new InputError({ code: 'fleet-field-unknown', table: this.table, field, nearest });
    }
    return this;
  }

  /** `null` for a missing value. */
  private column<const Rule extends Declaration>(field: string, rule: Rule): (Declared<Rule> | null)[] {
    return Array.from(this.rows, (row, index) => {
      const value = row?.[field] ?? null;
      if (value === null ? !rule.required : conforms(value, rule)) return value as Declared<Rule> | null;
      return this.refuse(index, field, rule);
    });
  }

  /** Names that every row must have. */
  names(field: string): string[] {
    const names = this.spelt(field, this.column(field, { type: 'text', required: true }));
    return names.map((name, index) => name ?? this.refuse(index, field));
  }

  /** Names that a row may lack. As in a file, `NA` or a dash is no name. */
  labels(field: string): Texts {
    const texts = this.texts(field).map((text) => (text && meansMissing(text) ? null : text));
    return this.spelt(field, texts);
  }

  private spelt(field: string, texts: Texts): Texts {
    const counts = new Map<string | null, number>();
    for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
    const known = this.spellings.get(field) ?? new Map();
    this.spellings.set(field, known);
    const names = commonSpellings([...counts.keys()], [...counts.values()], known);
    const byText = new Map([...counts.keys()].map((text, i) => [text, names[i]]));
    return texts.map((text) => byText.get(text) ?? null);
  }

  texts(field: string): Texts {
    return Array.from(this.rows, (row, index) => {
      const value = row?.[field] ?? '';
      return ['string', 'number', 'boolean'].includes(typeof value)
        ? String(value).trim() || null
        : this.refuse(index, field);
    });
  }

  kinds(): EventKind[] {
    return this.column('kind', { type: 'choice', choices: EVENT_KINDS }).map((kind) => kind ?? 'failure');
  }

  numbers(field: string, range: Range, required = false): Float64Array {
    return Float64Array.from(this.column(field, { type: 'number', range, required }), (value) => value ?? Number.NaN);
  }

  moments(field: string, required = false): Float64Array {
    return Float64Array.from(this.column(field, { type: 'date', required }), (text) => parseIso(text?.trim() ?? ''));
  }

  rowNumbers(): Uint32Array {
    return Uint32Array.from(this.rows, (_, index) => index + 1);
  }
}
