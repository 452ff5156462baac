import type { Term } from '../lexicon.ts';
import type { Sentence } from '../sentence.ts';
import type { Word } from '../spelling.ts';
import { BREAK, isNumber } from '../words.ts';

/** A text as a sparse vector. The entries of each of its `words` stand together, and stop before its end. */
export interface Vector {
  readonly ids: Int32Array;
  readonly values: Float32Array;
  readonly words: readonly { readonly text: string; end: number }[];
}

/** The squared length of each block: words and their pairs, fragments of words, and terms of the vocabulary. */
const BLOCKS = [1 / 3, 2 / 3, 1 / 3];
const [WORDS, FRAGMENTS, TERMS] = [0, 1, 2];
const FRAGMENT_LENGTHS = [2, 3, 4, 5];
const UNSEEN = -1;

/** A number tells something only as a code that recurs. */
export const isTelling = ({ text, count }: Word): boolean =>
  text !== BREAK && (!isNumber(text) || (text.length > 2 && count > 2));

function fragmentsOf({ text }: Word): string[] {
  const padded = ` ${text.slice(0, 24)} `;
  const fragments = (length: number): string[] =>
    Array.from({ length: Math.max(0, padded.length - length + 1) }, (_, at) => `~${padded.slice(at, at + length)}`);
  return isNumber(text) ? [] : FRAGMENT_LENGTHS.flatMap(fragments);
}

/**
 * The features of the texts that have labels. One that d of those n texts have weighs √(1 + ln((1 + n) / (1 + d))), and
 * each of the three blocks is scaled to its length. A feature that none of them has counts in that length too, so
 * a text of unknown words gets small scores.
 */
export class Features {
  private readonly ids = new Map<unknown, number>();
  private readonly ofWords = new Map<Word, { stem: number; fragments: number[] }>();
  private readonly ofTerms = new Map<Term, number[]>();
  private readonly weights: Float64Array;
  private readonly unseenWeight: number;
  private lastUse = new Int32Array(1024);
  private readonly draft: { ids: Int32Array; blocks: Uint8Array };
  private uses = 0;
  private isClosed = false;

  constructor(taught: readonly Sentence[]) {
    const counts: number[] = [];
    for (const sentence of taught) {
      this.visit(sentence, (_, id) => {
        counts[id] = (counts[id] ?? 0) + 1;
      });
    }
    this.isClosed = true;
    const weightOf = (count = 0): number => Math.sqrt(1 + Math.log((1 + taught.length) / (1 + count)));
    this.weights = Float64Array.from({ length: this.ids.size }, (_, id) => weightOf(counts[id]));
    this.unseenWeight = weightOf();
    this.draft = { ids: new Int32Array(this.size), blocks: new Uint8Array(this.size) };
  }

  get size(): number {
    return this.weights.length;
  }

  private idOf(key: unknown): number {
    const known = this.ids.get(key);
    if (known !== undefined || this.isClosed) return known ?? UNSEEN;
    const id = this.ids.size;
    this.ids.set(key, id);
    if (id === this.lastUse.length) {
      const longer = new Int32Array(2 * id);
      longer.set(this.lastUse);
      this.lastUse = longer;
    }
    return id;
  }

  private ofWord(word: Word): { stem: number; fragments: number[] } {
    const known = this.ofWords.get(word);
    if (known) return known;
    const ids = { stem: this.idOf(word.stem), fragments: fragmentsOf(word).map((key) => this.idOf(key)) };
    this.ofWords.set(word, ids);
    return ids;
  }

  private ofTerm(term: Term): number[] {
    const ids =
      this.ofTerms.get(term) ?? [term, ...(term.family ? [`#${term.family}`] : [])].map((key) => this.idOf(key));
    this.ofTerms.set(term, ids);
    return ids;
  }

  /** Each feature of a text, once. */
  private visit({ spans }: Sentence, take: (block: number, id: number, word: Word) => void): void {
    const use = ++this.uses;
    const once = (block: number, id: number, word: Word): void => {
      if (id !== UNSEEN && this.lastUse[id] === use) return;
      if (id !== UNSEEN) this.lastUse[id] = use;
      take(block, id, word);
    };
    let previous = UNSEEN;
    for (const { words, term, type } of spans) {
      for (const word of words) {
        if (!isTelling(word)) continue;
        const { stem, fragments } = this.ofWord(word);
        once(WORDS, stem, word);
        if (previous !== UNSEEN && stem !== UNSEEN) once(WORDS, this.idOf(previous * 2 ** 24 + stem), word);
        previous = stem;
        for (const id of fragments) once(FRAGMENTS, id, word);
      }
      if (term && type !== 'denied') for (const id of this.ofTerm(term)) once(TERMS, id, words[words.length - 1]);
    }
  }

  /** Whether the texts with labels have this word, or a third of its fragments. */
  knows(word: Word): boolean {
    const { stem, fragments } = this.ofWord(word);
    // Pairs of letters come first, and any word has those.
    const longer = fragments.slice(word.text.length + 1);
    return stem !== UNSEEN || longer.filter((id) => id !== UNSEEN).length > longer.length / 3;
  }

  /** Whether they have this term, or another of its family. */
  knowsTerm(term: Term): boolean {
    return this.ofTerm(term).some((id) => id !== UNSEEN);
  }

  vectorOf(sentence: Sentence): Vector {
    const { weights, unseenWeight } = this;
    const { ids, blocks } = this.draft;
    const squares = new Float64Array(BLOCKS.length);
    const words: { text: string; end: number }[] = [];
    let count = 0;
    this.visit(sentence, (block, id, { text }) => {
      const weight = id === UNSEEN ? unseenWeight : weights[id];
      squares[block] += weight * weight;
      if (id === UNSEEN) return;
      ids[count] = id;
      blocks[count++] = block;
      if (words.at(-1)?.text === text) words[words.length - 1].end = count;
      else words.push({ text, end: count });
    });
    const lengths = squares.map((square, block) => Math.sqrt(square / BLOCKS[block]));
    const values = new Float32Array(count);
    for (let at = 0; at < count; at++) values[at] = weights[ids[at]] / lengths[blocks[at]];
    return { ids: ids.slice(0, count), values, words };
  }
}
