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
  const [terms, classes] = [new Map<string, Term>(), new Map<string, WordClass>()];
  const [beginnings, prefixes, spellings] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const enter = (name: string): string[] => {
    if (name.endsWith('*')) prefixes.add(name);
    const words = name.endsWith('*') ? [] : wordsIn(name);
    for (const word of words) spellings.add(word);
    return name.endsWith('*') ? [name] : words.map(stemOf);
  };
  const entries = [...entriesOf('part', PARTS), ...entriesOf('fault', FAULTS), ...entriesOf('action', ACTIONS)];
  for (const [term, names] of entries) {
    for (const stems of names.map(enter)) {
      if (!terms.has(stems.join(' '))) terms.set(stems.join(' '), term);
      for (let length = 1; length < stems.length; length++) beginnings.add(stems.slice(0, length).join(' '));
    }
  }
  const lists = { filler: FILLERS, position: POSITIONS, medium: MEDIA };
  for (const wordClass of ['filler', 'position', 'medium'] as const)
    for (const word of lists[wordClass].split(/\s+/)) classes.set(enter(word)[0], wordClass);

  const known = new Map([...spellings].map((word) => [stemOf(word), stemOf(word)]));
  for (const word of [...spellings].filter((each) => each.length > 2 && isRussian(each))) {
    for (const stem of RUSSIAN_ENDINGS.map((ending) => stemOf(word.replace(/[аяоеиыьй]$/, '') + ending)))
      if (!known.has(stem) && stem.length > 2) known.set(stem, stemOf(word));
  }
  const byPrefix = (word: string): string | undefined => {
    for (let length = word.length; length >= SHORTEST_PREFIX; length--)
      if (prefixes.has(`${word.slice(0, length)}*`)) return `${word.slice(0, length)}*`;
    return undefined;
  };
  return {
    ...{ terms, beginnings, classes, spellings: [...spellings] },
    find: (word) => known.get(stemOf(word)) ?? (isRussian(word) ? byPrefix(word) : undefined),
  };
}

let built: Lexicon | undefined;

export function lexicon(): Lexicon {
  built ??= buildLexicon();
  return built;
}
