import { lexicon, type Term, type WordClass } from './lexicon.ts';
import { spellerFor, type Word } from './spelling.ts';
import { BREAK, isNumber, wordsIn } from './words.ts';

/** A term with the words that name it, or one other word. A fault that the text denies or only looks for is `denied`. */
export interface Span {
  readonly type: Term['type'] | WordClass | 'break' | 'unknown' | 'denied';
  readonly term: Term | null;
  readonly words: readonly Word[];
}

/** A text as the vocabulary reads it. */
export interface Sentence {
  readonly words: readonly Word[];
  readonly spans: readonly Span[];
}

const DENYING = new Set(['no', 'not', 'without', 'nil', 'нет', 'без', 'не']);
const DENYING_AFTER =
  /^(?:не (?:обнаруж|выявл|наблюда)|в норме|(?:(?:is|are|was|were) )?not (?:found|seen|detected|observed|present)\b)/;
const ABSENT = /^(?:нет|отсутств\S*|free)(?: |$)/;
const NEEDLESS = /^(?:не (?:треб|нуж)|not (?:required|needed))/;
const JOINING = /^(?:or|and|и|или)$/;
const MEASURING = /^(?:замер|контроль|measure)$/;
const LONG_LOG = 200;
const LOOKING_FOR = new Set(['for', 'на']);

/** Fillers that tell of a state when they do not stand alone, as in `not running` and `too high`. */
const STATES = /^(?:not?|high|low|run|start|stop|work|out|up|down|off|не|нет|повышен.*|понижен.*|высок.*|низк.*)$/;

/** The spans that say something. A text without any is meaningless. */
export function tellingSpans({ spans }: Sentence): Span[] {
  return spans.filter(({ type, words }) =>
    type === 'filler' ? spans.length > 1 && STATES.test(words[0].stem) : type !== 'position' && type !== 'break',
  );
}

export function textOf(spans: readonly Span[]): string {
  let text = '';
  for (const { words } of spans) for (const word of words) text = text ? `${text} ${word.text}` : word.text;
  return text;
}

/** The longest name that begins at each word. */
function spansOf(words: readonly Word[], alone: (word: Word) => readonly Word[]): Span[] {
  const { terms, beginnings, classes } = lexicon();
  const spans: Span[] = [];
  for (let start = 0; start < words.length; ) {
    const { stem, text } = words[start];
    let [term, length] = [terms.get(stem), 1];
    for (let key = stem, end = start + 1; end < words.length && beginnings.has(key); end++) {
      key += ` ${words[end].stem}`;
      if (terms.has(key)) [term, length] = [terms.get(key), end + 1 - start];
    }
    const other = text === BREAK ? 'break' : isNumber(text) || text.length < 3 ? 'position' : 'unknown';
    spans.push({
      type: term?.type ?? classes.get(stem) ?? other,
      term: term ?? null,
      words: length === 1 ? alone(words[start]) : words.slice(start, start + length),
    });
    start += length;
  }
  return spans;
}

/** `Течи нет`, `leak not found` and `трещин и течей не выявлено`. In `шум, нет смазки` the denial is of something else. */
function isDeniedAfter(spans: readonly Span[], at: number): boolean {
  let next = at + 1;
  const isListed = (index: number): boolean =>
    JOINING.test(spans[index].words[0].text) && spans[index + 1]?.type === 'fault';
  while (next < spans.length) {
    if (isListed(next)) next += 2;
    else if (spans[next].type === 'medium') next++;
    else break;
  }
  const end = spans.findIndex(({ type }, index) => index >= next && type === 'break');
  const clause = spans.slice(next, end < 0 ? undefined : end);
  if (DENYING_AFTER.test(textOf(clause))) return true;
  return ABSENT.test(textOf(clause)) && clause.slice(0, 3).every(({ type }) => type !== 'part');
}

/** `No oil leaks`, `check for cracks`, `leak test` and `замер вибрации` report no fault. */
function isDenied(spans: readonly Span[], at: number): boolean {
  const next = spans[at + 1];
  if (
    !/(?:ing|ed)$/.test(spans[at].words[0].text) &&
    next?.term?.names.en === 'inspect' &&
    /^(?:check|test|inspection|survey|measurement)s?$/.test(textOf([next]))
  )
    return true;
  if (isDeniedAfter(spans, at) || (at > 0 && MEASURING.test(textOf([spans[at - 1]])))) return true;
  let before = at - 1;
  const isPassed = ({ type, words }: Span): boolean =>
    type === 'medium' || type === 'denied' || /^(?:or|and|any|и|или|наличие|предмет)$/.test(words[0].text);
  while (before >= 0 && isPassed(spans[before])) before--;
  const word = spans[before]?.words[0].text;
  if (DENYING.has(word) && spans[before].term === null) return true;
  return LOOKING_FOR.has(word) && spans.slice(0, before).some(({ term }) => term?.names.en === 'inspect');
}

/** `Замена подшипника не требуется`. */
function isNeedless(spans: readonly Span[], at: number): boolean {
  let next = at + 1;
  while (spans[next]?.type === 'part' || spans[next]?.type === 'position') next++;
  return NEEDLESS.test(textOf(spans.slice(next, next + 2)));
}

/** A fault whose absence is always good news, unlike that of a trip or of heat. */
export const isRuledOut = ({ type, term }: Span): boolean =>
  type === 'denied' && ['leak', 'crack', 'damage', 'wear', 'corrosion'].includes(term?.names.en ?? '');

/** Marks what is denied, and the words of actions that are nouns here, as in `grease leak`. */
function inContext(spans: Span[]): Span[] {
  for (let at = 0; at < spans.length; at++) {
    const { type, words } = spans[at];
    const isDenial = spans[at - 1]?.type === 'denied' && /^отсутств/.test(words[0].text);
    const isUndone =
      type === 'action' &&
      ((/^(?:not|не)$/.test(spans[at - 1]?.words[0].text ?? '') && !spans[at - 1].term) || isNeedless(spans, at));
    if (isUndone || (type === 'fault' && (isDenial || isDenied(spans, at))))
      spans[at] = { ...spans[at], type: 'denied' };
  }
  if (!spans.some(({ type }) => type === 'fault')) return spans;
  const isNoun = ({ type, words }: Span): boolean =>
    type === 'action' && /^(?:grease|lube|service|смазк.*)$/.test(words[0].text);
  return spans.map((span) => (isNoun(span) ? { ...span, type: 'medium', term: null } : span));
}

/** Two letters mean different things in different trades. In a long log they name a part only if it is also spelt out. */
function withoutStrayInitials(sentences: Sentence[]): Sentence[] {
  if (sentences.length < LONG_LOG) return sentences;
  const isInitials = ({ type, words }: Span): boolean =>
    type === 'part' && words.length === 1 && words[0].text.length < 3;
  const spelt = new Set<Term | null>();
  for (const { spans } of sentences) for (const span of spans) if (!isInitials(span)) spelt.add(span.term);
  const isStray = (span: Span): boolean => isInitials(span) && !spelt.has(span.term);
  return sentences.map((sentence) =>
    sentence.spans.some(isStray)
      ? {
          ...sentence,
          spans: sentence.spans.map((span): Span => (isStray(span) ? { ...span, type: 'position', term: null } : span)),
        }
      : sentence,
  );
}

/** Reads the different texts of a log, and then any phrase, with the spelling that the log shows. */
export function readSentences(texts: readonly string[]): { sentences: Sentence[]; read(text: string): Sentence } {
  const split = texts.map(wordsIn);
  const counts = new Map<string, number>();
  for (const words of split) {
    words.forEach((word, at) => {
      if (words.indexOf(word) === at) counts.set(word, (counts.get(word) ?? 0) + 1);
    });
  }
  const spell = spellerFor(counts);
  // A long log has a million spans of one word, which share its list.
  const alone = (word: Word): readonly Word[] => {
    const own = spell(word.text);
    return own[0] === word ? own : [word];
  };
  const sentenceOf = (written: readonly string[]): Sentence => {
    const words: Word[] = [];
    for (const word of written) words.push(...spell(word));
    return { words, spans: inContext(spansOf(words, alone)) };
  };
  return { sentences: withoutStrayInitials(split.map(sentenceOf)), read: (text) => sentenceOf(wordsIn(text)) };
}
