import type { Range } from '../../base/checks.ts';
import type { ColumnSchema, TableSchema } from '../../tables/schema.ts';
import type { Option, Options } from '../../tasks/option.ts';
import type { JsonSchema, Route } from './route.ts';

export const TEXT = { type: 'string' } as const;
export const WHOLE = { type: 'integer' } as const;
export const BINARY = { type: 'string', contentMediaType: 'application/octet-stream' } as const;
const DATE = { ...TEXT, description: 'Wall-clock time without a zone: 2026-03-02 or 2026-03-02T08:30:00.' };

export function objectOf(
  properties: Readonly<Record<string, JsonSchema>>,
  required = Object.keys(properties),
): JsonSchema {
  return { type: 'object', properties, required };
}

export function listOf(items: JsonSchema): JsonSchema {
  return { type: 'array', items };
}

function numberIn({ min, max, above, below, integer }: Range = {}): JsonSchema {
  return {
    type: integer ? 'integer' : 'number',
    minimum: min,
    maximum: max,
    exclusiveMinimum: above,
    exclusiveMaximum: below,
  };
}

function optionType(option: Option): JsonSchema {
  switch (option.type) {
    case 'number':
      return numberIn(option.range);
    case 'numbers':
      return listOf(numberIn(option.range));
    case 'choice':
      return { ...TEXT, enum: option.choices };
    case 'choices':
      return listOf({ ...TEXT, enum: option.choices });
    case 'pairs':
      return listOf({ ...TEXT, pattern: '=' });
    case 'flag':
      return { type: 'boolean' };
    case 'date':
      return DATE;
    case 'text':
    case 'file':
      return TEXT;
  }
}

export function optionSchema(option: Option, description?: string): JsonSchema {
  return {
    ...optionType(option),
    ...('default' in option && { default: option.default }),
    ...(description && { description }),
  };
}

export function optionsSchema(options: Options, help: Route['help'] = {}): JsonSchema {
  const entries = Object.entries(options);
  return objectOf(
    Object.fromEntries(entries.map(([name, option]) => [name, optionSchema(option, help[name]?.help)])),
    entries.filter(([, option]) => option.required).map(([name]) => name),
  );
}

function cellSchema(column: ColumnSchema): JsonSchema {
  switch (column.type) {
    case 'number':
      return numberIn(column.range);
    case 'duration':
      return { ...numberIn({ min: 0 }), description: 'Hours.' };
    case 'date':
      return DATE;
    case 'code':
      return { ...TEXT, enum: Object.keys(column.meanings) };
    case 'name':
    case 'text':
      return TEXT;
  }
}

export function rowSchema({ columns }: TableSchema, { partial = false } = {}): JsonSchema {
  const entries = Object.entries(columns);
  const cell = (column: ColumnSchema): JsonSchema =>
    column.filled ? cellSchema(column) : { anyOf: [cellSchema(column), { type: 'null' }] };
  return objectOf(
    {
      rowId: { ...WHOLE, readOnly: true },
      ...Object.fromEntries(entries.map(([role, column]) => [role, cell(column)])),
    },
    entries.filter(([, column]) => column.required && column.filled && !partial).map(([role]) => role),
  );
}
