import { parseIso } from './wall-clock.ts';

/** The numbers allowed: `min` and `max` are included, `above` and `below` are not. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  readonly integer?: boolean;
}

export function inRange(value: number, { min, max, above, below, integer }: Range): boolean {
  return (
    Number.isFinite(value) &&
    (min === undefined || value >= min) &&
    (max === undefined || value <= max) &&
    (above === undefined || value > above) &&
    (below === undefined || value < below) &&
    (!integer || Number.isInteger(value))
  );
}

/** A `date` is ISO text without a zone. A `column` is an array or a typed array, and `rows` is an array. */
interface PlainTypes {
  text: string;
  date: string;
  flag: boolean;
  column: ArrayLike<unknown>;
  rows: readonly unknown[];
  object: Readonly<Record<string, unknown>>;
}

/** What a value must be, whether it is an option, an argument, a field of a row or a key of a model. */
export type Declaration = { readonly required?: boolean } & (
  | { readonly type: 'number'; readonly range?: Range }
  | { readonly type: 'choice'; readonly choices: readonly string[] }
  | { readonly type: keyof PlainTypes }
);

export type Declared<Rule extends Declaration> = Rule extends { choices: readonly (infer Choice)[] }
  ? Choice
  : (PlainTypes & { number: number; choice: string })[Rule['type']];

/** The one test of a value against its declaration. Each caller words the refusal, since it knows where the value stood. */
export function conforms<const Rule extends Declaration>(value: unknown, rule: Rule): value is Declared<Rule> {
  switch (rule.type) {
    case 'number':
      return typeof value === 'number' && inRange(value, rule.range ?? {});
    case 'choice':
      return typeof value === 'string' && rule.choices.includes(value);
    case 'text':
      return typeof value === 'string';
    case 'date':
      return typeof value === 'string' && !Number.isNaN(parseIso(value.trim()));
    case 'flag':
      return typeof value === 'boolean';
    case 'column':
      return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
    case 'rows':
      return Array.isArray(value);
    case 'object':
      return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
  }
}

export const isMapping = (value: unknown): value is PlainTypes['object'] => conforms(value, { type: 'object' });

/** A refused value as a message shows it: text in quotes, so that "5" is told from 5. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return conforms(value, { type: 'column' }) ? '[…]' : isMapping(value) ? '{…}' : String(value);
}

export type Declarations = Readonly<Record<string, Declaration>>;

export type CheckedRow<Rules extends Declarations> = {
  -readonly [Field in keyof Rules]: Declared<Rules[Field]> | (Rules[Field] extends { required: true } ? never : null);
};

/** The declared fields of a program's row. Text is trimmed, a missing or blank field is `null`, and other fields are left out. */
export function checkRow<const Rules extends Declarations>(
  row: object,
  rules: Rules,
  refuse: (field: string, value: unknown, range: Range | undefined) => never,
): CheckedRow<Rules> {
  const checked: Record<string, unknown> = {};
  for (const field in rules) {
    const rule: Declaration = rules[field];
    const given = (row as PlainTypes['object'])?.[field];
    const value = typeof given === 'string' && rule.type !== 'number' ? given.trim() || null : (given ?? null);
    if (value === null ? rule.required : !conforms(value, rule))
      refuse(field, given, rule.type === 'number' ? rule.range : undefined);
    checked[field] = value;
  }
  return checked as CheckedRow<Rules>;
}
