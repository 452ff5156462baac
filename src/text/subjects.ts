import type { Language } from '../base/words/language.ts';
import type { Term } from './lexicon.ts';
import { type Sentence, type Span, textOf } from './sentence.ts';
import { isRussian } from './words.ts';

/** What a text names as its part, its fault or its action. */
export interface Subject {
  /** The words that name it, in the order of the text. */
  readonly spans: readonly Span[];
  /** `null` for a frequent phrase that the vocabulary lacks. */
  readonly term: Term | null;
  readonly name: string;
  /** The text names no rival, and no word of the name was repaired. */
  readonly sure: boolean;
}

export interface Subjects {
  readonly component: Subject | null;
  readonly mode: Subject | null;
  readonly action: Subject | null;
}

/** A part's own word, and the one that says which such part it is: `bucket cylinder`, `подшипник ротора`. */
interface Naming {
  readonly head: Span;
  readonly qualifier?: Span;
  readonly sure: boolean;
}

/** A phrase is frequent in so many different texts, and in one of so many. */
const FEWEST_TEXTS = 3;
const RAREST = 500;

const ADJECTIVE = /(?:[ыио]й|ая|[оы]е|[ое]го|[ыи]х)$/;
const VERB = /(?:ed|ly|ть|тся)$/;

/** Synonyms of the vocabulary have one key, and so have the forms of any other word. */
export const keyOf = (spans: readonly Span[]): string =>
  spans.map(({ term, words }) => term?.names.en ?? words[0].stem).join(' ');

const inRussian = ({ words }: Span): boolean => isRussian(words[0].text);
const isExact = ({ words }: Span): boolean => words.every(({ repaired }) => !repaired);
const isEvent = (span: Span | undefined): boolean => span?.type === 'fault' || span?.type === 'action';

/** Stretches of the words that may make up a name. */
function nounGroups(spans: readonly Span[]): { spans: Span[]; after?: Span }[] {
  const groups: { spans: Span[]; after?: Span }[] = [{ spans: [] }];
  for (const span of spans) {
    if (span.type === 'part' || span.type === 'unknown' || span.type === 'medium') groups.at(-1)?.spans.push(span);
    else if (span.type !== 'position' && span.words[0].text !== 'the') groups.push({ spans: [], after: span });
  }
  return groups.filter((group) => group.spans.length > 0);
}

/** The part that was replaced, or else the first that is no whole system. An English name ends in its head; a Russian one begins. */
function namedPart({ spans }: Sentence): Naming | null {
  const named = nounGroups(spans).flatMap((group) => {
    const parts = group.spans.filter(({ type }) => type === 'part');
    if (parts.length === 0) return [];
    const step = inRussian(parts[0]) ? 1 : -1;
    const ordered = step > 0 ? parts : parts.toReversed();
    const head = (step > 0 ? undefined : ordered.find(({ term }) => !term?.vague)) ?? ordered[0];
    const at = group.spans.indexOf(head);
    const qualifier = group.spans[at + step]?.term === head.term ? undefined : group.spans[at + step];
    // An unknown word where the head should stand may be the part itself.
    const isWhole =
      step > 0 ? at === 0 || ADJECTIVE.test(textOf([group.spans[at - 1]])) : group.spans[at + 1]?.type !== 'unknown';
    return [{ head, qualifier, isWhole, replaced: group.after?.term?.names.en === 'replace' }];
  });
  const specific = named.filter(({ head }) => !head.term?.vague);
  const chosen = named.find(({ replaced }) => replaced) ?? specific[0] ?? named[0];
  if (!chosen) return null;
  const isAlone = specific.every(({ head }) => head.term === chosen.head.term);
  return { ...chosen, sure: isAlone && chosen.isWhole && isExact(chosen.head) };
}

/** The unknown word that stands where the name of a part would, beside a fault or an action. */
function unknownPart({ spans }: Sentence): Naming | null {
  if (!spans.some(isEvent)) return null;
  for (const group of nounGroups(spans)) {
    const ordered = inRussian(group.spans[0]) ? group.spans : group.spans.toReversed();
    const at = ordered.findIndex(
      ({ type, words: [{ text }] }) => type === 'unknown' && !ADJECTIVE.test(text) && !VERB.test(text),
    );
    if (at >= 0) return { head: ordered[at], qualifier: ordered[at + 1], sure: false };
  }
  return null;
}

/** How often each key stands, and how it is most often written. */
class Tally {
  private readonly spellings = new Map<string, Map<string, number>>();
  private readonly totals = new Map<string, number>();
  private readonly usual = new Map<string, string>();

  add(key: string, written: string): void {
    const spellings = this.spellings.get(key) ?? new Map<string, number>();
    this.spellings.set(key, spellings.set(written, (spellings.get(written) ?? 0) + 1));
    this.totals.set(key, this.count(key) + 1);
  }

  count(key: string): number {
    return this.totals.get(key) ?? 0;
  }

  /** A word in full comes before an abbreviation. */
  spelling(key: string): string {
    const merit = ([written, count]: [string, number]): number => (written.length > 3 ? count : 1 - 1 / count);
    const usual = this.usual.get(key) ?? [...(this.spellings.get(key) ?? [])].sort((a, b) => merit(b) - merit(a))[0][0];
    this.usual.set(key, usual);
    return usual;
  }
}

function spansOf({ head, qualifier }: Naming): Span[] {
  return !qualifier ? [head] : inRussian(head) ? [head, qualifier] : [qualifier, head];
}

function firstOf(type: 'fault' | 'action', { spans }: Sentence, language: Language): Subject | null {
  const all = spans.filter((span) => span.type === type);
  const specific = all.filter(({ term }) => !term?.vague);
  const has = (name: string): Span | undefined => all.find(({ term }) => term?.names.en === name);
  // A part that is inspected, removed and then replaced was replaced.
  const span = has('replace') ?? specific[0] ?? all[0];
  if (!span?.term) return null;
  const isAlone = specific.every(({ term }) => term === span.term) || span === has('replace');
  return { spans: [span], term: span.term, name: span.term.names[language], sure: isAlone && isExact(span) };
}

/**
 * The part, fault and action of each text by the vocabulary, named in the language of the log. A part takes the word
 * before it (in Russian, after it) into its name where the log has that pair often.
 */
export function subjectsOf(sentences: readonly Sentence[]): Subjects[] {
  const russian = sentences.filter(({ words }) => words.some(({ text }) => isRussian(text))).length;
  const language = russian > sentences.length / 2 ? 'ru' : 'en';
  const namings = sentences.map((sentence) => namedPart(sentence) ?? unknownPart(sentence));
  const tally = new Tally();
  for (const naming of namings) {
    if (naming && !naming.head.term) tally.add(keyOf([naming.head]), textOf([naming.head]));
    if (naming?.qualifier) tally.add(keyOf(spansOf(naming)), textOf([naming.qualifier]));
  }
  const componentOf = (naming: Naming): Subject | null => {
    const { head, qualifier, sure } = naming;
    const spans = spansOf(naming);
    if (!head.term && tally.count(keyOf([head])) < FEWEST_TEXTS) return null;
    const own = head.term?.names[language] ?? tally.spelling(keyOf([head]));
    const isFrequent = tally.count(keyOf(spans)) >= Math.max(FEWEST_TEXTS, sentences.length / RAREST);
    const isQualified = qualifier && isFrequent && inRussian(head) === (language === 'ru');
    const which = isQualified ? tally.spelling(keyOf(spans)) : '';
    const name = !which || own.includes(which) ? own : language === 'ru' ? `${own} ${which}` : `${which} ${own}`;
    return { spans: isQualified || qualifier?.term ? spans : [head], term: head.term, name, sure };
  };
  return sentences.map((sentence, index) => ({
    component: namings[index] && componentOf(namings[index]),
    mode: firstOf('fault', sentence, language),
    action: firstOf('action', sentence, language),
  }));
}
