import { conforms, type Range } from './declaration.ts';
import { InputError } from './input-error.ts';

export { inRange, type Range } from './declaration.ts';

export const POSITIVE = { above: 0 } as const;
export const NON_NEGATIVE = { min: 0 } as const;
export const PROBABILITY = { above: 0, below: 1 } as const;
export const PERCENT = { above: 0, below: 100 } as const;
export const WHOLE = { min: 0, integer: true } as const;
export const COUNT = { min: 1, integer: true } as const;

/** Returns the value, or refuses one that is missing, not a finite number or outside the range. */
export function checkNumber(name: string, value: unknown, range: Range = {}): number {
  if (value === undefined || value === null) throw new InputError({ code: 'option-missing', name });
  if (conforms(value, { type: 'number', range })) return value;
  const { min, max, above, below, integer } = range;
  const shown = conforms(value, { type: 'number' }) ? value : String(value);
  throw new InputError({ code: 'out-of-range', name, value: shown, range: { min, max, above, below, integer } });
}

const bare = (text: string): string => text.replace(/[\s,[\]]/g, '').toLowerCase();

/** The choice that a typed value spells, whatever its case, brackets and commas (`[N,U,T]`); else the value itself. */
export function spelledChoice(value: unknown, choices: readonly string[]): unknown {
  if (typeof value !== 'string' || choices.includes(value)) return value;
  return choices.find((choice) => bare(choice) === bare(value)) ?? value;
}

/** Returns the value, or refuses one that is not among the choices. */
export function checkChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (conforms(value, { type: 'choice', choices })) return value as Choice;
  throw new InputError({ code: 'not-a-choice', name, value: String(value), choices });
}

/** Returns the values as an array (a lone number too), or refuses one that is outside the range. */
export function checkNumbers(name: string, values: unknown, range: Range = {}): number[] {
  const list = conforms(values, { type: 'column' }) ? values : [values];
  return Array.from(list, (value) => checkNumber(name, value, range));
}
