import { InputError } from '../base/input-error.ts';
import { camelCase } from '../base/words/format.ts';
import { isRepeatable, unknownOption } from '../tasks/check-options.ts';
import type { Options } from '../tasks/option.ts';

export interface Arguments {
  readonly words: readonly string[];
  /** As typed, by camel-case name. */
  readonly options: Readonly<Record<string, unknown>>;
}

const SHORT = new Map([
  ['-h', '--help'],
  ['-o', '--out'],
]);

/** Reads `--name value`, `--name=value` and plain words. Of a single-valued option given twice, the last counts, but for `--out`. */
export function parseArguments(typed: readonly string[], specs: Options): Arguments {
  const words: string[] = [];
  const options: Record<string, unknown> = {};
  for (let index = 0; index < typed.length; index++) {
    const argument = SHORT.get(typed[index]) ?? typed[index];
    if (argument === '--') return { words: [...words, ...typed.slice(index + 1)], options };
    const flag = /^--?([a-z][^=]*)(?:=(.*))?$/is.exec(argument);
    if (!flag) {
      words.push(argument);
      continue;
    }
    const name = camelCase(flag[1]);
    if (!Object.hasOwn(specs, name)) throw unknownOption(name, specs);
    const { type } = specs[name];
    let value: string | boolean | undefined = flag[2];
    if (type === 'flag') value ??= true;
    else if (value === undefined && !typed[index + 1]?.startsWith('--')) value = typed[++index];
    if (value === undefined || value === '') throw new InputError({ code: 'option-without-value', name });
    // Sheets are named in one text, with a plus between.
    if (name === 'sheet' && options.sheet) value = `${options.sheet} + ${value}`;
    const adds = isRepeatable(specs[name]) || (name === 'out' && name in options);
    options[name] = adds ? [options[name] ?? [], value].flat() : value;
  }
  return { words, options };
}
