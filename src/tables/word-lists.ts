import { wordsOf } from './headers/wording.ts';

/** The words of a long list of synonyms, which is easier to read as one text. */
export const list = (text: string): string[] => text.split(/,\s+/);

/** What a cell may hold for yes and for no. */
export const YES = list('yes, y, 1, true, да, истина');
export const NO = list('no, n, 0, false, нет, ложь');

/** Whether a header or a cell has one of some words. */
export type Stems = (text: string) => boolean;

const MOST_REMEMBERED = 5000;
const plainTexts = new Map<string, string>();

/** The words in lower case, without accents, and apart from digits: `Máquina2ID` is `maquina 2 id`. */
export function plainWords(text: string): string {
  if (plainTexts.size > MOST_REMEMBERED) plainTexts.clear();
  const plain =
    plainTexts.get(text) ??
    wordsOf(text.replace(/\d+/g, ' $& ').replaceAll('%', ' percent '))
      .join(' ')
      .replace(/[à-ž]/g, (letter) => letter.normalize('NFD')[0]);
  plainTexts.set(text, plain);
  return plain;
}

/**
 * Words and phrases to match by stem, in a list as for `list`. `*` stands for the rest of a word, so `fail*` finds
 * `Failed at` and `FAILURE_DT`. `^` and `$` tie a phrase to the beginning and the end of the text.
 */
export function stems(text: string): Stems {
  const phrases = list(text.trim()).map((phrase) => phrase.replaceAll('*', '\\S*'));
  const pattern = new RegExp(`(?<!\\S)(?:${phrases.join('|')})(?!\\S)`);
  return (written) => pattern.test(plainWords(written));
}
