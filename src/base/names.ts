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
