import type { InputError } from '../../src/base/input-error.ts';
import { isoDateTime } from '../../src/base/wall-clock.ts';
import { readTable } from '../../src/tables/read-table.ts';
import type { ColumnSchema, TableSchema } from '../../src/tables/schema.ts';
import type { ReadOptions } from '../../src/tables/source.ts';
import type { Table } from '../../src/tables/table.ts';
import { file } from '../support/input.ts';

export const LIVES = {
  name: 'lives',
  columns: {
    time: {
      type: 'number',
      required: true,
      filled: true,
      position: 0,
      range: { min: 0 },
      suspensionMark: true,
      synonyms: ['time to failure', 'age', 'hours', 'km', 'cycles', 'наработка'],
    },
    status: {
      type: 'code',
      position: 1,
      synonyms: ['state', 'failed', 'censored', 'состояние'],
      meanings: { failed: ['f', '1', 'true', 'отказ'], suspended: ['s', '0', 'false', 'censored', 'работает'] },
      underHeaders: [{ headers: ['censored'], meanings: { failed: ['0', 'false'], suspended: ['1', 'true'] } }],
    },
  },
} as const satisfies TableSchema;

const MACHINE = { type: 'name', required: true, filled: true, synonyms: ['asset', 'машина'] } as const;

export const LOG = {
  name: 'events',
  synonyms: ['журнал'],
  oneOf: [['start', 'time']],
  columns: {
    machine: MACHINE,
    start: { type: 'date', filled: true, synonyms: ['start date', 'start time', 'date', 'начало', 'дата'] },
    end: { type: 'date', synonyms: ['end date', 'end time', 'окончание'] },
    downtime: { type: 'duration', yieldsTo: ['end'], synonyms: ['duration', 'простой'] },
    time: { type: 'number', yieldsTo: ['start'], synonyms: ['days'] },
    kind: { type: 'code', synonyms: ['type', 'вид'], meanings: { failure: ['fault', 'отказ'], service: ['то'] } },
    component: { type: 'name', synonyms: ['system', 'узел'] },
    cost: { type: 'number', synonyms: ['затраты'] },
    labour: { type: 'number', synonyms: ['labor'] },
    note: { type: 'text', synonyms: ['примечание'] },
  },
} as const satisfies TableSchema;

export const MACHINES = {
  name: 'machines',
  synonyms: ['машины'],
  columns: {
    machine: MACHINE,
    model: { type: 'name', synonyms: ['модель'] },
    role: { type: 'code', meanings: { main: [], spare: [] } },
  },
} as const satisfies TableSchema;

/** The bytes of a text in any of the encodings that the reader detects. */
export function encode(text: string, encoding: string): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const page = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (character) => (character < '\x80' ? character.charCodeAt(0) : page.indexOf(character)));
}

/** The options of a command with one remedy pasted after them. */
export function withRemedy(options: ReadOptions, { remedies }: InputError, index = 0): ReadOptions {
  const remedy: ReadOptions = remedies[index];
  const joined = (name: 'column' | 'means'): string[] => [...(options[name] ?? []), ...(remedy[name] ?? [])];
  return { ...options, ...remedy, column: joined('column'), means: joined('means') };
}

/** Reads the cells as one column beside a column of names. */
export function readColumn(
  column: ColumnSchema,
  cells: readonly string[],
  options: ReadOptions = {},
  header = 'value',
): Promise<Table> {
  const schema: TableSchema = {
    name: 'cells',
    columns: { name: { type: 'name' }, value: { ...column, required: true } },
  };
  return readTable(file([`name\t${header}`, ...cells.map((cell) => `A\t${cell}`)].join('\n')), schema, options);
}

export function valuesOf(column: { readonly values: ArrayLike<unknown> } | undefined): unknown[] {
  return Array.from(column?.values ?? []);
}

export function datesOf(column: { readonly values: ArrayLike<unknown> } | undefined): (string | null)[] {
  return valuesOf(column).map((moment) => (Number.isNaN(moment) ? null : isoDateTime(moment as number)));
}

export const noteCodes = ({ reading }: Pick<Table, 'reading'>): string[] => reading.notes.map(({ code }) => code);

export const headersOf = ({ reading }: Pick<Table, 'reading'>): Record<string, string> =>
  Object.fromEntries(reading.columns.map(({ role, header }) => [role, header]));
