const CYRILLIC = 'авекмнорстух';
const LATIN = 'abekmhopctyx';

/** Lower-case Cyrillic letters whose capitals look like Latin ones become those. */
export function toLatin(text: string): string {
  return text.replace(/[авекмнорстух]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)]);
}

export function toCyrillic(text: string): string {
  return text.replace(/[abekmhopctyx]/g, (letter) => CYRILLIC[LATIN.indexOf(letter)]);
}

/**
 * Equal for spellings that differ only by case, spaces, the kind of dash, or Latin and Cyrillic look-alike letters.
 * The service's database stores these keys, so the output must never change.
 */
export function nameKey(text: string): string {
  const folded = text.normalize('NFKC').toLowerCase().replaceAll('ё', 'е');
  return toLatin(folded.replace(/[\s\p{Cc}\p{Cf}]/gu, '').replace(/[‐-―−]/g, '-'));
}

const MISSING =
  /^(?:n\/?a|n\.a\.?|<na>|na[nt]|null|\\n|\(blank\)|\(?пусто\)?|н\/д|н\.\s?д\.?|нет данных|[-‐–—−_]+|[.?])$/i;

/** `NA`, a dash and the other ways to write that there is no value. */
export const meansMissing = (text: string): boolean => text.length <= 10 && MISSING.test(text);

const FORMATTING = /<\/?(?:a|b|i|u|p|br|em|strong|span|font|div|td|nobr)(?:\s[^<>]*)?\/?>/gi;
const ENTITIES: Readonly<Record<string, string>> = { '&nbsp;': ' ', '&amp;': '&', '&quot;': '"', '&#39;': "'" };

/** A name without the formatting of the web page that it was copied from. Any other tag is part of the name. */
export function withoutMarkup(name: string): string {
  if (!/[<&]/.test(name)) return name;
  const plain = name.replace(FORMATTING, ' ').replace(/&(?:nbsp|amp|quot|#39);/g, (entity) => ENTITIES[entity]);
  return plain.trim() || name;
}

/** The spelling chosen for each name, by `nameKey`. Tables that are read together share one for each role. */
export type Spellings = Map<string, string>;

export function tidyName(written: string): string {
  return withoutMarkup(written)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** For each of a column's different texts, the most frequent spelling of its name, or the one already chosen. */
export function commonSpellings(
  texts: readonly (string | null)[],
  counts: readonly number[],
  spellings: Spellings,
): (string | null)[] {
  const names = new Array<string | null>(texts.length).fill(null);
  for (const index of counts.map((_, i) => i).sort((left, right) => counts[right] - counts[left])) {
    const written = tidyName(texts[index] ?? '');
    if (written === '') continue;
    const key = nameKey(written);
    const name = spellings.get(key) ?? written;
    spellings.set(key, name);
    names[index] = name;
  }
  return names;
}

/** Tests a text against a name in which `*` stands for anything, as `--means` and `--where` do. */
export function nameMatcher(pattern: string): (text: string) => boolean {
  const [first, ...pieces] = nameKey(pattern).split('*');
  const last = pieces.pop();
  return (text) => {
    const key = nameKey(text);
    if (last === undefined) return key === first;
    let position = key.startsWith(first) ? first.length : Infinity;
    for (const piece of pieces) {
      const found = key.indexOf(piece, position);
      position = found < 0 || position === Infinity ? Infinity : found + piece.length;
    }
    return key.length - last.length >= position && key.endsWith(last);
  };
}
