import { nameKey } from '../../base/names.ts';
import type { EventLog, Texts } from './event-log.ts';

const MOST_NAMES = 20_000;
const FEWEST_LETTER_CODES = 3;

/**
 * The components that a cell names. A semicolon always parts them. A comma, a slash or "and" may stand within one name,
 * so it parts them only if each piece is a whole cell elsewhere. So do letters, where single letters are the codes.
 */
function piecesOf(name: string, alone: ReadonlyMap<string, string>, lettered: boolean): string[] {
  const spelt = (pieces: readonly string[]): string[] => [
    ...new Set(pieces.map((piece) => alone.get(nameKey(piece)) ?? piece)),
  ];
  const isKnown = (piece: string): boolean => alone.has(nameKey(piece));
  const split = (marks: RegExp): string[] =>
    name
      .split(marks)
      .map((piece) => piece.trim())
      .filter(Boolean);
  if (name.includes(';')) return spelt(split(/;/));
  const letters = lettered && /^\p{Lu}+\*?$/u.test(name) ? [...name.replace('*', '')] : [];
  const pieces = [split(/[,/+&|]| (?:and|и) /), letters].find((all) => all.length > 1 && all.every(isKnown));
  return pieces ? spelt(pieces) : [name];
}

/** The first component of each row, and the others of a row that names several. */
export function splitComponents(names: Texts | undefined): Pick<EventLog, 'component' | 'otherComponents'> {
  const distinct = [...new Set(names)].filter((name) => name !== null);
  if (!names || distinct.length > MOST_NAMES) return { component: names };
  const alone = new Map(distinct.map((name) => [nameKey(name), name]));
  for (const name of distinct.filter((one) => one.includes(';')))
    for (const piece of name.split(';')) if (!alone.has(nameKey(piece))) alone.set(nameKey(piece), piece.trim());
  const letters = distinct.filter((name) => /^\p{Lu}$/u.test(name));
  const spelled = distinct.filter((name) => [...name.replace('*', '')].every((letter) => letters.includes(letter)));
  const lettered = letters.length >= FEWEST_LETTER_CODES && spelled.length >= 0.9 * distinct.length;
  const several = new Map(
    distinct.map((name) => [name, piecesOf(name, alone, lettered)] as const).filter(([, pieces]) => pieces.length > 1),
  );
  if (several.size === 0) return { component: names };
  const otherComponents = new Map<number, readonly string[]>();
  const component = names.map((name, row) => {
    const pieces = name === null ? undefined : several.get(name);
    if (pieces) otherComponents.set(row, pieces.slice(1));
    return pieces?.[0] ?? name;
  });
  return { component, otherComponents };
}
