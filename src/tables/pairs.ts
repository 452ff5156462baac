import { InputError } from '../base/input-error.ts';

/** Splits `KEY=VALUE` options. A code may hold `=` and a meaning never does, so `--means` splits at the last one. */
export function splitPairs(name: 'column' | 'means' | 'where', pairs: readonly string[] = []): [string, string][] {
  return pairs.map((pair) => {
    const at = name === 'means' ? pair.lastIndexOf('=') : pair.indexOf('=');
    if (at < 0) throw new InputError({ code: 'option-malformed', name, value: pair, expected: 'pair' });
    return [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
  });
}

/** Each `--where`: `COLUMN=VALUE` or `COLUMN!=VALUE`. Headers match without their signs, so `>=` must not pass for `=`. */
export function splitConditions(pairs?: readonly string[]): { name: string; value: string; excludes: boolean }[] {
  return splitPairs('where', pairs).map(([name, value]) => {
    if (/^[^<]*[<>]$/.test(name))
      throw new InputError({ code: 'option-malformed', name: 'where', value: `${name}=${value}`, expected: 'pair' });
    return { name: name.replace(/\s*!$/, ''), value, excludes: name.endsWith('!') };
  });
}
