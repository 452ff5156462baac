import type { Rule } from './label.ts';
import type { Sentence, Span } from './sentence.ts';
import { stemOf } from './words.ts';

const LONGEST_ABBREVIATION = 5;

interface Token {
  readonly stem: string;
  /** It may stand between the words of a phrase. */
  readonly passable: boolean;
}

/** `cyl` and `brg` are their words in full. A synonym is not, so that rules can tell a nut from a bolt. */
function inFull({ term, words }: Span): string[] {
  const { text } = words[0];
  const isShort = term && words.length === 1 && text.length <= LONGEST_ABBREVIATION;
  const letters = isShort ? new RegExp(`^${[...text].join('.*')}`) : null;
  const full = letters && Object.values(term?.names ?? {}).find((name) => letters.test(name));
  return full ? [stemOf(full.split(' ')[0])] : words.map(({ stem }) => stem);
}

function tokensOf({ spans }: Sentence, expand: (span: Span) => string[]): Token[] {
  return spans.flatMap((span) => {
    const passable =
      (span.type === 'position' || span.type === 'filler') && !/^(?:no|not|не)$/.test(span.words[0].text);
    return span.type === 'break' ? [] : expand(span).map((stem) => ({ stem, passable }));
  });
}

function standsAt(tokens: readonly Token[], start: number, stems: readonly string[]): boolean {
  let found = 0;
  for (let at = start; at < tokens.length && found < stems.length; at++) {
    if (tokens[at].stem === stems[found]) found++;
    else if (!tokens[at].passable) return false;
  }
  return found === stems.length;
}

/** Finds the rule whose phrase stands in a text, through endings and misspellings. The longest wins, and then the last given. */
export function ruleFinder(
  rules: readonly Rule[],
  read: (text: string) => Sentence,
): (sentence: Sentence) => Rule | undefined {
  const expanded = new Map<string, string[]>();
  const expand = (span: Span): string[] => {
    if (span.words.length > 1) return inFull(span);
    const stems = expanded.get(span.words[0].text) ?? inFull(span);
    expanded.set(span.words[0].text, stems);
    return stems;
  };
  const byFirstStem = new Map<string, { rule: Rule; stems: string[]; rank: number }[]>();
  rules.forEach((rule, index) => {
    const stems = tokensOf(read(rule.phrase), expand).map(({ stem }) => stem);
    const rank = stems.length * rules.length + index;
    byFirstStem.set(stems[0], [...(byFirstStem.get(stems[0]) ?? []), { rule, stems, rank }]);
  });
  return (sentence) => {
    if (rules.length === 0) return undefined;
    const tokens = tokensOf(sentence, expand);
    const found = tokens.flatMap(({ stem }, at) =>
      (byFirstStem.get(stem) ?? []).filter(({ stems }) => standsAt(tokens, at, stems)),
    );
    return found.sort((left, right) => right.rank - left.rank)[0]?.rule;
  };
}
