import type { Language } from '../base/words/language.ts';
import { lexicon, type Term } from './lexicon.ts';
import { type Sentence, type Span, textOf } from './sentence.ts';
import { isNumber, isRussian } from './words.ts';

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
const isReplacing = (span: Span | undefined): boolean => span?.type === 'action' && span.term?.names.en === 'replace';
const isEvent = (span: Span | undefined): boolean => span?.type === 'fault' || span?.type === 'action';

interface NounGroup {
  readonly spans: Span[];
  readonly before?: Span;
  following?: Span;
}

/** Stretches of the words that may make up a name. */
function nounGroups(spans: readonly Span[]): NounGroup[] {
  const groups: NounGroup[] = [{ spans: [] }];
  for (const span of spans) {
    const last = groups[groups.length - 1];
    if (span.type === 'part' || span.type === 'unknown' || span.type === 'medium') last.spans.push(span);
    else if (span.type !== 'position' && !/^(?:the|is|are)$/.test(span.words[0].text)) {
      last.following = span;
      groups.push({ spans: [], before: span });
    }
  }
  return groups.filter((group) => group.spans.length > 0);
}

const hasPart = ({ spans }: NounGroup): boolean => spans.some(({ type }) => type === 'part');
/** As the pump is in `pump ok, motor burnt`. */
const isSound = ({ following }: NounGroup): boolean => /^(?:ok|okay)$/.test(following?.words[0].text ?? '');

/**
 * The part that was replaced, or that follows a fault, or else the first that is no whole system. An English name ends in its
 * head, and a Russian one begins with it.
 */
function namedPart({ spans }: Sentence): Naming | null {
  const groups = nounGroups(spans);
  const named = groups.flatMap((group, index) => {
    // `Boom to bucket hose` is a hose.
    const next = groups[index + 1];
    if (next?.before === group.following && next?.before?.words[0].text === 'to' && next.spans.length > 1) return [];
    const parts = group.spans.filter(({ type }) => type === 'part');
    if (parts.length === 0 || (isSound(group) && groups.some((other) => !isSound(other) && hasPart(other)))) return [];
    const step = inRussian(parts[0]) ? 1 : -1;
    // In `gasket cyl 2`, the numbered assembly only says where the small part is.
    const [small, last] = parts.slice(-2);
    const isPlace =
      step < 0 &&
      small.term?.family === null &&
      last?.term?.family &&
      isNumber(textOf(spans.slice(spans.indexOf(last) + 1)));
    if (isPlace) parts.pop();
    const ordered = step > 0 ? parts : parts.toReversed();
    const head = (step > 0 ? undefined : ordered.find(({ term }) => !term?.vague)) ?? ordered[0];
    const at = group.spans.indexOf(head);
    const beside = group.spans[at + step];
    // A part's own system adds nothing to its name.
    const isIdle = beside?.term === head.term || (beside?.term?.vague && beside.term.family === head.term?.family);
    const qualifier = isIdle ? undefined : beside;
    // An unknown word where the head should stand may be the part itself.
    const isWhole =
      step > 0 ? at === 0 || ADJECTIVE.test(textOf([group.spans[at - 1]])) : group.spans[at + 1]?.type !== 'unknown';
    return [{ head, qualifier, isWhole, before: group.before }];
  });
  const specific = named.filter(({ head }) => !head.term?.vague);
  const chosen =
    named.find(({ before }) => isReplacing(before)) ??
    specific.find(({ before }) => before?.type === 'fault') ??
    specific[0] ??
    named[0];
  if (!chosen) return null;
  const isAlone = specific.every(({ head }) => head.term === chosen.head.term);
  return { ...chosen, sure: isAlone && chosen.isWhole && isExact(chosen.head) };
}

/** The unknown word that stands where the name of a part would, beside a fault or an action. */
function unknownPart({ spans }: Sentence): Naming | null {
  for (const group of nounGroups(spans)) {
    if (!isEvent(group.before) && !isEvent(group.following)) continue;
    const ordered = inRussian(group.spans[0]) ? group.spans : group.spans.toReversed();
    const at = ordered.findIndex(
      ({ type, words: [{ text }] }) =>
        type === 'unknown' && !ADJECTIVE.test(text) && !VERB.test(text) && !lexicon().find(text),
    );
    if (at >= 0) return { head: ordered[at], qualifier: ordered[at + 1], sure: false };
  }
  return null;
}

/** The unknown word that stands where a fault would, in a text with no other: first in Russian, a participle in English. */
function unknownFault({ spans }: Sentence): Span | undefined {
  if (spans.some(isEvent)) return undefined;
  const first = spans.find(({ type }) => type !== 'position');
  if (first && inRussian(first))
    return first.type === 'unknown' && !ADJECTIVE.test(textOf([first])) ? first : undefined;
  return spans.find(
    ({ type, words }, at) =>
      type === 'unknown' && /..(?:ed|ing)$/.test(words[0].text) && (at === 0 || at === spans.length - 1),
  );
}

/** `Will not engage` names a fault with a verb that the vocabulary need not have. */
function negatedVerb({ spans }: Sentence, language: Language): Subject | null {
  const at = spans.findIndex(
    ({ term, words }, i) => !term && /^(?:not|не)$/.test(words[0].text) && spans[i + 1]?.type === 'unknown',
  );
  const term = at >= 0 && !spans.some(({ type }) => type === 'denied') ? lexicon().terms.get('inop') : undefined;
  return term ? { spans: spans.slice(at, at + 2), term, name: term.names[language], sure: false } : null;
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
  // To change the oil of a gearbox is to service it, and renews no gearbox.
  const object = isReplacing(span) ? nounGroups(spans.slice(spans.indexOf(span)))[0]?.spans : undefined;
  const isFluid = object?.at(inRussian(span) ? 0 : -1)?.type === 'medium';
  const term = (isFluid && lexicon().terms.get('pm')) || span.term;
  return { spans: [span], term, name: term.names[language], sure: isAlone && isExact(span) };
}

/**
 * The part, fault and action of each text by the vocabulary, named in the language of the log. A part takes the word
 * before it (in Russian, after it) into its name where the log has that pair often.
 */
export function subjectsOf(sentences: readonly Sentence[]): Subjects[] {
  const russian = sentences.filter(({ words }) => words.some(({ text }) => isRussian(text))).length;
  const language = russian > sentences.length / 2 ? 'ru' : 'en';
  const namings = sentences.map((sentence) => namedPart(sentence) ?? unknownPart(sentence));
  const [tally, bare] = [new Tally(), new Tally()];
  for (const naming of namings) {
    if (naming && !naming.head.term) tally.add(keyOf([naming.head]), textOf([naming.head]));
    if (naming?.qualifier) tally.add(keyOf(spansOf(naming)), textOf([naming.qualifier]));
  }
  const isFrequent = (naming: Naming): boolean =>
    naming.qualifier !== undefined &&
    tally.count(keyOf(spansOf(naming))) >= Math.max(FEWEST_TEXTS, sentences.length / RAREST);
  const sorts = new Map<string, Set<string>>();
  for (const naming of namings.filter((each) => each !== null)) {
    const head = keyOf([naming.head]);
    if (!naming.qualifier) bare.add(head, head);
    else if (isFrequent(naming)) sorts.set(head, (sorts.get(head) ?? new Set<string>()).add(keyOf(spansOf(naming))));
  }
  // Where the log has one sort of a part and often names it bare, `tooth` and `bucket tooth` are the same.
  const hasSorts = (head: string, pair: string): boolean =>
    sorts.get(head)?.size !== 1 || bare.count(head) < tally.count(pair) / 3;
  const componentOf = (naming: Naming): Subject | null => {
    const { head, qualifier, sure } = naming;
    const spans = spansOf(naming);
    if (!head.term && tally.count(keyOf([head])) < FEWEST_TEXTS) return null;
    const own = head.term?.names[language] ?? tally.spelling(keyOf([head]));
    const isQualified =
      isFrequent(naming) && hasSorts(keyOf([head]), keyOf(spans)) && inRussian(head) === (language === 'ru');
    const which = isQualified ? tally.spelling(keyOf(spans)) : '';
    const name = !which || own.includes(which) ? own : language === 'ru' ? `${own} ${which}` : `${which} ${own}`;
    return { spans: isQualified || qualifier?.term ? spans : [head], term: head.term, name, sure };
  };
  // Only a word that is said of known parts is taken for a fault, so that a placeholder never is.
  const [oddFaults, said] = [sentences.map(unknownFault), new Tally()];
  oddFaults.forEach((span, index) => {
    if (span && namings[index]?.head.term) said.add(keyOf([span]), textOf([span]));
  });
  const frequentFault = (span: Span | undefined): Subject | null => {
    const key = span ? keyOf([span]) : '';
    const isCommon = said.count(key) >= Math.max(FEWEST_TEXTS, tally.count(key) + 1);
    return span && isCommon ? { spans: [span], term: null, name: said.spelling(key), sure: false } : null;
  };
  return sentences.map((sentence, index) => ({
    component: namings[index] && componentOf(namings[index]),
    mode: firstOf('fault', sentence, language) ?? negatedVerb(sentence, language) ?? frequentFault(oddFaults[index]),
    action: firstOf('action', sentence, language),
  }));
}
