import type { Language } from '../base/words/language.ts';
import { PARTS } from './vocabulary/parts.ts';
import { ACTIONS, FAULTS, FILLERS, MEDIA, POSITIONS } from './vocabulary/words.ts';
import { isRussian, stemOf, wordsIn } from './words.ts';

export type TermType = 'part' | 'fault' | 'action';

/** One part, fault or action of the built-in vocabulary, whatever it is called. */
export interface Term {
  readonly type: TermType;
  readonly names: Readonly<Record<Language, string>>;
  /** The English name of its system or family; `null` for a small part of any assembly. */
  readonly family: string | null;
  /** A whole system, or a fault or an action that says little. Any other term in the text comes before it. */
  readonly vague: boolean;
}

export type WordClass = 'position' | 'filler' | 'medium';

export interface Lexicon {
  /** By the stems of a name, with spaces between. */
  readonly terms: ReadonlyMap<string, Term>;
  /** The first stems of the names that have more. */
  readonly beginnings: ReadonlySet<string>;
  readonly classes: ReadonlyMap<string, WordClass>;
  /** Every word of the vocabulary as it is written there. */
  readonly spellings: readonly string[];
  /** The stem under which the vocabulary has a word, if it does. */
  find(word: string): string | undefined;
}

/** The stemmer cuts `клапан` and `клапанов` differently, so each of these forms is entered. */
const RUSSIAN_ENDINGS = ['а', 'я', 'у', 'е', 'и', 'ы', 'ов', 'ей', 'ом', 'ой', 'ами'];
const SHORTEST_PREFIX = 3;

function entriesOf(type: TermType, text: string): [Term, string[]][] {
  return text
    .trim()
    .split('\n\n')
    .flatMap((block) =>
      block.split('\n').map((line, index): [Term, string[]] => {
        const [en, ru] = line
          .replace('~', '')
          .split(' | ')
          .map((half) => half.split(', '));
        const marked = line.startsWith('~');
        const family = type === 'part' && marked ? null : block.replace('~', '').split(/,| \|/, 1)[0];
        const vague = type === 'part' ? index === 0 && !marked : marked;
        return [{ type, names: { en: en[0], ru: ru[0] }, family, vague }, [...en, ...ru]];
      }),
    );
}

function buildLexicon(): Lexicon {
  const entries = [...entriesOf('part', PARTS), ...entriesOf('fault', FAULTS), ...entriesOf('action', ACTIONS)];
  const lists = [
    ['filler', FILLERS.split(/\s+/)],
    ['position', POSITIONS.split(/\s+/)],
    ['medium', MEDIA.split(' ')],
  ] as const;
  const written = new Set([...entries, ...lists].flatMap(([, names]) => names));
  const byPrefix = (word: string): string | undefined => {
    for (let length = isRussian(word) ? word.length : 0; length >= SHORTEST_PREFIX; length--)
      if (written.has(`${word.slice(0, length)}*`)) return `${word.slice(0, length)}*`;
    return undefined;
  };
  // A word that is a name by itself keeps its own stem: `дефектоскопия` is no `дефект*`.
  const keyOf = (word: string): string => (written.has(word) ? undefined : byPrefix(word)) ?? stemOf(word);
  const spellings = [...new Set([...written].filter((name) => !name.endsWith('*')).flatMap(wordsIn))];
  const known = new Map(spellings.map((word) => [stemOf(word), keyOf(word)]));
  for (const word of spellings.filter((each) => each.length > 2 && isRussian(each))) {
    for (const stem of RUSSIAN_ENDINGS.map((ending) => stemOf(word.replace(/[аяоеиыьй]$/, '') + ending)))
      if (!known.has(stem) && stem.length > 2) known.set(stem, known.get(stemOf(word)) ?? stem);
  }
  const find = (word: string): string | undefined => known.get(stemOf(word)) ?? byPrefix(word);
  const stemsOf = (name: string): string[] =>
    name.endsWith('*') ? [name] : wordsIn(name).map((word) => find(word) ?? word);

  const [terms, beginnings] = [new Map<string, Term>(), new Set<string>()];
  for (const [term, names] of entries) {
    for (const stems of names.map(stemsOf)) {
      if (!terms.has(stems.join(' '))) terms.set(stems.join(' '), term);
      for (let length = 1; length < stems.length; length++) beginnings.add(stems.slice(0, length).join(' '));
    }
  }
  const classes = new Map(
    lists.flatMap(([wordClass, words]) => words.map((word) => [stemsOf(word)[0], wordClass] as const)),
  );
  return { terms, beginnings, classes, spellings, find };
}

let built: Lexicon | undefined;

export function lexicon(): Lexicon {
  built ??= buildLexicon();
  return built;
}
