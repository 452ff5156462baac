import { isMapping } from '../base/declaration.ts';
import type { Options } from './option.ts';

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
