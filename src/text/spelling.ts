import { editDistance } from '../base/nearest-name.ts';
import { lexicon } from './lexicon.ts';
import { BREAK, isNumber, stemOf } from './words.ts';

/** A word of a log. There is one such object for each spelling. */
export interface Word {
  readonly text: string;
  /** The stem of the word that was meant. */
  readonly stem: string;
  /** It was taken for a misspelling or a shortening of another word. */
  readonly repaired: boolean;
  /** How many of the log's different texts have it. */
  readonly count: number;
}

const SHORTEST_REPAIRED = 4;
const LONGEST_REPAIRED = 24;
/** A word so long, not counting its ending, is seldom one slip away from another real word. */
const LONG = 7;
/** A misspelling is so many times rarer than the word that was meant. */
const RARER = 4;

const VOWELS = /[aeiouyаеиоуыэюяьъ]/g;
const skeletonOf = (word: string): string => word[0] + word.slice(1).replace(VOWELS, '').replace('ck', 'k');
const withSingleLetters = (word: string): string => word.replace(/(.)\1/g, '$1');
const sorted = (word: string): string => [...word].sort().join('');

function deletions(word: string): string[] {
  return [word, ...Array.from(word, (_, i) => word.slice(0, i) + word.slice(i + 1))];
}

function indexBy(words: Iterable<string>, keysOf: (word: string) => string[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const word of words) {
    for (const key of new Set(keysOf(word))) {
      const same = index.get(key);
      if (same) same.push(word);
      else index.set(key, [word]);
    }
  }
  return index;
}

/**
 * Reads the words of one log, given how often each stands in it. There is no dictionary, so a word is repaired only on
 * evidence: the slip is of a kind that seldom makes another word, or the log has the right word far more often.
 */
export function spellerFor(counts: ReadonlyMap<string, number>): (text: string) => readonly Word[] {
  const { find, spellings, classes, terms } = lexicon();
  const stem = (word: string): string => find(word) ?? stemOf(word);
  const isRepairable = (word: string): boolean =>
    word.length >= SHORTEST_REPAIRED && word.length <= LONGEST_REPAIRED && !isNumber(word);
  const uses = new Map<string, number>();
  const targets = new Set(spellings.filter((word) => isRepairable(word) && classes.get(stem(word)) !== 'filler'));
  for (const word of [...targets].filter((each) => /^[a-z]+$/.test(each) && terms.get(stem(each))?.type !== 'part'))
    for (const form of ['ed', 'ing'].map((ending) => word.replace(/e$/, '') + ending))
      if (find(form)) targets.add(form);
  for (const [word, count] of counts) {
    if (!isRepairable(word)) continue;
    const own = stem(word);
    uses.set(own, (uses.get(own) ?? 0) + count);
    if (count >= RARER || find(word)) targets.add(word);
  }
  const usesOf = (word: string): number => uses.get(stem(word)) ?? 0;
  const named = [...targets].filter((word) => terms.has(stem(word)));
  const near = indexBy(targets, deletions);
  const bySkeleton = indexBy(named, (word) => [skeletonOf(withSingleLetters(word))]);
  const byBeginning = indexBy(named, (word) => [word.slice(0, SHORTEST_REPAIRED)]);

  /** The commonest of the candidates, unless they tie and mean different things. */
  const likeliest = (candidates: readonly string[]): string | undefined => {
    const [best, ...others] = [...new Set(candidates)].sort((left, right) => usesOf(right) - usesOf(left));
    const meaning = (word: string): unknown => terms.get(stem(word)) ?? stem(word);
    return others.some((other) => meaning(other) !== meaning(best) && usesOf(other) === usesOf(best))
      ? undefined
      : best;
  };
  const misspelt = (word: string): string | undefined => {
    const isMeant = (target: string): boolean => {
      if (target === word || target[0] !== word[0] || editDistance(word, target) > 1) return false;
      const isTelling =
        stemOf(word).length >= LONG - 1 || sorted(word) === sorted(target) || withSingleLetters(target) === word;
      const isVowel = word.length > 5 && skeletonOf(word) === skeletonOf(target);
      if (find(target) && (isTelling || isVowel)) return true;
      return (
        word.length > SHORTEST_REPAIRED && usesOf(target) >= RARER * Math.max(1, usesOf(word)) && usesOf(word) < LONG
      );
    };
    return likeliest(deletions(word).flatMap((key) => (near.get(key) ?? []).filter(isMeant)));
  };
  const shortened = (word: string): string | undefined => {
    const consonants = bySkeleton.get(skeletonOf(withSingleLetters(word))) ?? [];
    const beginning = (byBeginning.get(word.slice(0, SHORTEST_REPAIRED)) ?? []).filter(
      (target) => target.startsWith(word) && target.length > word.length + 2 && usesOf(target) >= usesOf(word) / RARER,
    );
    const byEar = consonants.filter((target) => stemOf(word).length >= LONG - 1 && editDistance(word, target) <= 2);
    return likeliest(word === skeletonOf(word) ? consonants : [...beginning, ...byEar]);
  };
  const glued = (word: string): string[] | undefined => {
    const isNamed = (piece: string): boolean => terms.has(find(piece) ?? '') || classes.get(stem(piece)) === 'medium';
    for (let cut = 3; cut <= word.length - SHORTEST_REPAIRED; cut++) {
      const pieces = [word.slice(0, cut), word.slice(cut)];
      if (pieces.every(isNamed)) return pieces;
    }
    // A Russian compound ends in its part, after a linking vowel: `электрощётки`.
    for (let cut = SHORTEST_REPAIRED; cut <= word.length - SHORTEST_REPAIRED; cut++) {
      const last = word.slice(cut);
      if (/[ое]/.test(word[cut - 1]) && terms.get(find(last) ?? '')?.type === 'part') return [last];
    }
    return undefined;
  };
  /** Three letters stand for a part only if the log names that part in full at least as often. */
  const clipped = (word: string): string | undefined =>
    likeliest(
      named.filter(
        (target) =>
          target.startsWith(word) &&
          target.length > word.length + 2 &&
          terms.get(stem(target))?.type === 'part' &&
          usesOf(target) >= Math.max(RARER, counts.get(word) ?? 0),
      ),
    );

  const read = new Map<string, readonly Word[]>();
  const wordsFor = (text: string): Word[] => {
    const count = counts.get(text) ?? 0;
    const full = text.length === 3 && count >= RARER && !find(text) && !isNumber(text) ? clipped(text) : undefined;
    if (full) return [{ text, stem: stem(full), repaired: true, count }];
    if (text === BREAK || !isRepairable(text) || find(text))
      return [{ text, stem: stem(text), repaired: false, count }];
    const meant = misspelt(text) ?? shortened(text);
    const pieces = meant ? undefined : glued(text);
    if (pieces) return pieces.map((piece) => ({ text: piece, stem: stem(piece), repaired: true, count }));
    return [{ text, stem: stem(meant ?? text), repaired: meant !== undefined, count }];
  };
  return (text) => {
    const words = read.get(text) ?? wordsFor(text);
    read.set(text, words);
    return words;
  };
}
