import type { Format } from './format.ts';
import { LOCALES } from './locales.ts';

const SHOWN = 5;

/** `a, b and 40 more`, where `names` holds only the first of `count`. */
export function firstNames(f: Format, names: readonly string[], count = names.length): string {
  const shown = names.slice(0, SHOWN);
  return f.list(count > shown.length ? [...shown, LOCALES[f.language].more(count - shown.length)] : shown);
}
