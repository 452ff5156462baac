import type { Language } from '../../base/words/language.ts';
import { LOCALES } from '../../base/words/locales.ts';
import { russianChoice } from '../../base/words/russian-choices.ts';
import { writtenNumber } from '../../tables/cells/number.ts';
import { DISTRIBUTIONS, type Distribution, FAMILIES, PARAMETER_NAMES } from '../../tasks/system/model-terms.ts';
import { fieldOf, type Outline, textAt } from './outline.ts';

/** The ways to state a life by one key. In a tree, one Russian word spells both of the last two, and means the first. */
const SIMPLE_LIVES = ['data', 'state', 'mtbf', 'rate', 'unreliability', 'probability', 'reliability'];

const KEYS = [...PARAMETER_NAMES, 'distribution', 'mttr', 'testInterval', 'description'];

/** The values that the editor has fields for, by their English keys, as they are written. */
export type BlockValues = Readonly<Record<string, string | undefined>>;

export function valuesOf({ yaml, blocks, grammar }: Outline, name: string | null): BlockValues {
  const path = name === null ? undefined : blocks.get(name);
  const values = [...grammar.lives, ...KEYS].flatMap((key) => {
    const field = path && fieldOf(yaml, path, key);
    if (!field) return [];
    const source = yaml.sourceOf(yaml.at(field));
    return [[key, /^[\d.-]/.test(source) ? source : (textAt(yaml, field) ?? (source && '…'))]];
  });
  return Object.fromEntries(values);
}

export const isDistribution = (way: string | undefined): way is Distribution =>
  DISTRIBUTIONS.some((name) => name === way);

export const hasOccurred = ({ state = '' }: BlockValues): boolean => /^(true|да)$/.test(state);

/** How a block's life is stated: by one of `SIMPLE_LIVES`, by a distribution, or not yet. */
export function wayOf(values: BlockValues): string | undefined {
  const { data, distribution } = values;
  if (data === undefined && distribution) return russianChoice(distribution, DISTRIBUTIONS) ?? distribution;
  return SIMPLE_LIVES.find((key) => key in values);
}

/** The keys that state a life in this way. Where the block has ρ for the scale or a mean for the rate, that stays. */
export function keysOf(way: string, values: BlockValues): string[] {
  if (SIMPLE_LIVES.includes(way)) return [way];
  if (!isDistribution(way)) return PARAMETER_NAMES.filter((key) => key in values);
  const others: Readonly<Record<string, string[]>> = { scale: ['rho'], rate: ['mean', 'mtbf'] };
  return Object.keys(FAMILIES[way].parameters).map((key) => others[key]?.find((other) => other in values) ?? key);
}

/** What is not a number is kept as text, so that the calculation refuses it and does not go on with the old value. */
export function typedValue(typed: string, language: Language): string | number {
  const text = typed.trim();
  if (/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(text)) return Number(text);
  const isDecimal = LOCALES[language].decimal === ',' || /^0,/.test(text);
  const number = (isDecimal ? null : writtenNumber(text, 'point')) ?? writtenNumber(text, 'comma');
  return number?.unit === '' ? number.value : text;
}
