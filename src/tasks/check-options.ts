import { checkChoice, checkNumber, spelledChoice } from '../base/checks.ts';
import { conforms, isMapping } from '../base/declaration.ts';
import type { GeneralNotices } from '../base/general-notices.ts';
import { InputError } from '../base/input-error.ts';
import { nearestName } from '../base/nearest-name.ts';
import type { Option, Options, OptionValues } from './option.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** `1,500` could be either of two numbers; `0,95` and `1,5` cannot. */
const DECIMAL_COMMA = /^[+-]?(0,\d+|\d+,(\d{1,2}|\d{4,})|\d{4,},\d+)(e[+-]?\d+)?$/i;

function malformed(name: string, value: unknown, expected: GeneralNotices['option-malformed']['expected']): InputError {
  const shown = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return new InputError({ code: 'option-malformed', name, value: shown, expected });
}

function numberOf(name: string, value: unknown): number {
  if (typeof value === 'number') return value;
  const text = typeof value === 'string' ? value.trim().replace('−', '-') : '';
  if (NUMBER.test(text)) return Number(text);
  if (DECIMAL_COMMA.test(text)) return Number(text.replace(',', '.'));
  throw malformed(name, value, 'number');
}

function textOf(name: string, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw malformed(name, value, 'text');
}

/** Commas separate the items, unless semicolons do: then a comma is a decimal one. */
function itemsOf(value: unknown): unknown[] {
  return [value]
    .flat()
    .flatMap((item) =>
      typeof item === 'string' ? item.split(item.includes(';') ? ';' : ',').map((part) => part.trim()) : item,
    )
    .filter((item) => item !== '');
}

function numbersOf(name: string, value: unknown): number[] {
  return itemsOf(value).map((item) => {
    // In `1,000` the second item would otherwise pass as a zero.
    if (typeof item === 'string' && /^0\d/.test(item)) throw malformed(name, String(value), 'number');
    return numberOf(name, item);
  });
}

function dateOf(name: string, value: unknown): string {
  const iso = textOf(name, value)
    .trim()
    .replace(/^(\d\d)\.(\d\d)\.(\d{4})/, '$3-$2-$1');
  if (!conforms(iso, { type: 'date' })) throw malformed(name, value, 'date');
  return iso;
}

function pairsOf(name: string, value: unknown): string[] {
  return [value].flat().flatMap((item) => {
    if (typeof item === 'string' && item.includes('=')) return item;
    if (typeof item !== 'object' || item === null) throw malformed(name, item, 'pair');
    return Object.entries(item).map(([key, entry]) => `${key}=${textOf(name, entry)}`);
  });
}

function flagOf(name: string, value: unknown): boolean {
  if (value === true || value === 'true') return true;
  if (value === false || value === 'false') return false;
  throw malformed(name, value, 'flag');
}

function checkOption(name: string, option: Option, value: unknown): unknown {
  switch (option.type) {
    case 'number':
      return checkNumber(name, numberOf(name, value), option.range);
    case 'numbers':
      return numbersOf(name, value).map((item) => checkNumber(name, item, option.range));
    case 'choice':
      return checkChoice(name, spelledChoice(textOf(name, value), option.choices), option.choices);
    case 'choices':
      return [
        ...new Set(
          itemsOf(value).map((item) => checkChoice(name, spelledChoice(item, option.choices), option.choices)),
        ),
      ];
    case 'text':
    case 'file':
      return textOf(name, value);
    case 'date':
      return dateOf(name, value);
    case 'pairs':
      return pairsOf(name, value);
    case 'flag':
      return flagOf(name, value);
  }
}

function isBlank(option: Option, value: unknown): boolean {
  const isList = option.type === 'numbers' || option.type === 'choices' || Array.isArray(value);
  return value === undefined || value === null || value === '' || (isList && itemsOf(value).length === 0);
}

/** Whether an option that is given twice has both values. */
export function isRepeatable({ type }: Option): boolean {
  return type === 'pairs' || type === 'numbers' || type === 'choices';
}

export function unknownOption(name: string, specs: Options): InputError {
  return new InputError({ code: 'option-unknown', name, nearest: nearestName(name, Object.keys(specs)) });
}

/** Turns options as a shell got them (text from flags and forms, or JSON values) into checked values with defaults. */
export function checkOptions<Specs extends Options>(
  specs: Specs,
  given: Readonly<Record<string, unknown>>,
): OptionValues<Specs> {
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined && !Object.hasOwn(specs, name)) throw unknownOption(name, specs);
  }
  const values = Object.entries(specs).map(([name, option]) => {
    if (!isBlank(option, given[name])) return [name, checkOption(name, option, given[name])];
    if (option.required) throw new InputError({ code: 'option-missing', name });
    if (option.type === 'flag') return [name, false];
    return [name, 'default' in option ? option.default : undefined];
  });
  return Object.fromEntries(values);
}

export type Values = Readonly<Record<string, unknown>>;

/** `over` beats `under`. Pairs add up, except that one in `over` replaces those with its key. */
export function mergeOptions(specs: Options, under: Values, over: Values): Values {
  const pairs = (value: unknown): unknown[] =>
    [value ?? []]
      .flat()
      .flatMap((item) => (isMapping(item) ? Object.entries(item).map(([key, entry]) => `${key}=${entry}`) : item));
  const keyOf = (pair: unknown): string => String(pair).split('=')[0];
  const merged = Object.keys(specs)
    .filter((name) => specs[name].type === 'pairs' && under[name] && over[name])
    .map((name) => {
      const first = pairs(over[name]);
      return [
        name,
        [...first, ...pairs(under[name]).filter((pair) => !first.some((other) => keyOf(other) === keyOf(pair)))],
      ];
    });
  return { ...under, ...over, ...Object.fromEntries(merged) };
}
