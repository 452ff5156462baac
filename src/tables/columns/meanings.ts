import { nearestName } from '../../base/nearest-name.ts';
import { type Wording, wordsOf } from '../headers/wording.ts';
import { nameKey } from '../names.ts';
import type { ColumnSchema } from '../schema.ts';

export type CodeSchema = Extract<ColumnSchema, { type: 'code' }>;
type Meanings = CodeSchema['meanings'];

export const IGNORE = 'ignore';

const vocabularies = new WeakMap<Meanings, Map<string, string>>();

/** `Right-censored.` is `right censored`, and `1.0` is `1`. */
function codeKey(code: string): string {
  const key = nameKey(code).replace(/^(\d+)[.,]0+$/, '$1');
  return key.replace(/(?<=\p{L})[-_.]+/gu, '');
}

function vocabularyOf(meanings: Meanings): Map<string, string> {
  const entries = (): [string, string][] =>
    Object.entries(meanings).flatMap(([meaning, codes]) =>
      [meaning, ...codes].map((code): [string, string] => [codeKey(code), meaning]),
    );
  const vocabulary = vocabularies.get(meanings) ?? new Map(entries().reverse());
  vocabularies.set(meanings, vocabulary);
  return vocabulary;
}

/** What a header such as `Status (0 = failed, 1 = running)` says of its own codes. */
function legendOf(remark: string, vocabulary: Map<string, string>): Map<string, string> {
  const pairs = [...remark.matchAll(/([\p{L}\d]+)\s*(?:[=:–—]|(?<=\d)\s*-)\s*([^,;/=]+)/gu)];
  return new Map(
    pairs.flatMap(([, left, right]) => {
      const [code, word] = /^\d+$/.test(right.trim()) ? [right, left] : [left, right];
      const meaning = vocabulary.get(codeKey(word));
      return meaning ? [[codeKey(code), meaning]] : [];
    }),
  );
}

/** The meaning of a code under a header, before any `--means`. */
export function builtInMeanings(
  column: CodeSchema,
  wording: Wording | undefined,
): (code: string) => string | undefined {
  const title = (wording?.title ?? []).filter((word) => !/^(?:is|was|flag|признак)$/.test(word));
  const names = (header: string): boolean => {
    const words = wordsOf(header).join('');
    return (
      words === title.join('') || words === wording?.words.join('') || (title.length > 1 && words === title.at(-1))
    );
  };
  const general = vocabularyOf(column.meanings);
  const legend = legendOf(wording?.remark ?? '', general);
  const special = (column.underHeaders ?? [])
    .filter(({ headers }) => headers.some(names))
    .map(({ meanings }) => vocabularyOf(meanings));
  const usual = (key: string): string | undefined =>
    [...special, general].find((vocabulary) => vocabulary.has(key))?.get(key);
  // A legend that turns one code round leaves the usual sense of the other digits in doubt.
  const reversed = [...legend].some(([key, meaning]) => usual(key) !== meaning);
  return (code) => {
    const key = codeKey(code);
    return legend.get(key) ?? (reversed && /^\d+$/.test(key) ? undefined : usual(key));
  };
}

/** The meaning that a user names, by its own name or by any of its codes. */
export function meaningNamed(column: CodeSchema, name: string): string | undefined {
  return Object.hasOwn(column.meanings, name) ? name : vocabularyOf(column.meanings).get(codeKey(name));
}

/** The meaning of a known code that stands in an unknown one, or of which it may be a slip. */
export function guessMeaning(column: CodeSchema, code: string): string | undefined {
  const vocabulary = vocabularyOf(column.meanings);
  const words = wordsOf(code)
    .map(codeKey)
    .filter((word) => word.length > 2);
  const near =
    code.length > 4
      ? nearestName(
          codeKey(code),
          [...vocabulary.keys()].filter((key) => key.slice(0, 3) === codeKey(code).slice(0, 3)),
        )
      : null;
  return [...words, near ?? ''].map((word) => vocabulary.get(word)).find((meaning) => meaning !== undefined);
}
