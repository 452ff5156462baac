import { stemmer as english } from '@orama/stemmers/english';
import { stemmer as russian } from '@orama/stemmers/russian';
import { toCyrillic, toLatin } from '../base/names.ts';

/** Stands among the words where a clause ends. */
export const BREAK = '|';

/** What an order is about stands at its beginning. */
const LONGEST_TEXT = 1000;

const SHORTHAND: Readonly<Record<string, string>> = {
  'r&r': 'replace',
  'r/r': 'replace',
  'c/o': 'replace',
  'o/h': 'overhaul',
  'u/s': 'unserviceable',
  'w/o': 'without',
};

const NEGATION = /\b(?:(?:wo|ca|do|does|did|is|would|could)n['’`]?t|cannot|unable to)\b/g;

/** A stemmer would make other words of these: `fitting` is no `fit`, and `generator` is not `general`. */
const KEPT =
  /^(?:.{3,}[eo]r|(?:fitt|lin|hous|bear|cas|bush|coupl|track|block|stick|pitt|rail|pack|wind|cool|build|tim|or)ing|(?:plugg|block|pitt|scor|ag|sever)ed|general|serviceable|important)s?$/;

export const isRussian = (word: string): boolean => /[а-я]/.test(word);

export const isNumber = (word: string): boolean => word.charCodeAt(0) <= 57;

/** A word typed on two keyboards takes the alphabet of its unmistakable letters. */
function inOneAlphabet(word: string): string {
  if (!isRussian(word) || !/[a-z]/.test(word)) return word;
  return /[a-z]/.test(toCyrillic(word)) ? toLatin(word) : toCyrillic(word);
}

/** The words and numbers of a text in lower case, with a `BREAK` between its clauses. `L/H` is one word. */
export function wordsIn(text: string): string[] {
  const plain = text
    .slice(0, LONGEST_TEXT)
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(NEGATION, 'not')
    .replace(/\b([a-z])[/&]([a-z])\b/g, (all, first, second) => SHORTHAND[all] ?? first + second)
    .replace(/['’]s\b/g, '')
    // A full stop after a short word marks an abbreviation.
    .replace(/[,;:!?()\n|]|\s[-–—]|[-–—]\s|\.(?<=\p{L}{5}\.)/gu, ` ${BREAK} `);
  const words = plain.match(/[\p{L}\p{M}]+|\d+|\|/gu) ?? [];
  return isRussian(plain) && /[a-z]/.test(plain) ? words.map(inOneAlphabet) : words;
}

export function stemOf(word: string): string {
  if (word.length <= 3) return word;
  if (isRussian(word)) return russian(word);
  // The stemmer alone cuts `inspection` shorter than `inspect`.
  return KEPT.test(word) ? word.replace(/s$/, '') : english(word.replace(/(?<=...[cprs]t)ions?$/, ''));
}
