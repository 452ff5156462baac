import { InputError } from './input-error.ts';

/** The numbers allowed: `min` and `max` are included, `above` and `below` are not. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  readonly integer?: boolean;
}

export const POSITIVE = { above: 0 } as const;
export const NON_NEGATIVE = { min: 0 } as const;
export const PROBABILITY = { above: 0, below: 1 } as const;
export const PERCENT = { above: 0, below: 100 } as const;
export const WHOLE = { min: 0, integer: true } as const;
export const COUNT = { min: 1, integer: true } as const;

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

/** Returns the value, or refuses one that is missing, not a finite number or outside the range. */
export function checkNumber(name: string, value: unknown, range: Range = {}): number {
  if (value === undefined || value === null) throw new InputError({ code: 'option-missing', name });
  if (typeof value === 'number' && inRange(value, range)) return value;
  const { min, max, above, below, integer } = range;
  const shown = typeof value === 'number' && Number.isFinite(value) ? value : String(value);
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
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new InputError({ code: 'not-a-choice', name, value: String(value), choices });
  return choice;
}

/** Returns the values as an array (a lone number too), or refuses one that is outside the range. */
export function checkNumbers(name: string, values: unknown, range: Range = {}): number[] {
  if (!Array.isArray(values) && !ArrayBuffer.isView(values)) return [checkNumber(name, values, range)];
  return Array.from(values as ArrayLike<unknown>, (value) => checkNumber(name, value, range));
}
