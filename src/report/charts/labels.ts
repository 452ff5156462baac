/** Widths in em of a broad sans-serif font. No font is at hand when a chart is drawn, so these err on the wide side. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[\s.,:;!'|ijlI()/-]/u, 0.36],
  [/[MWmw%№…ЖМФШЩЫЮжфшщю\u2e80-\u{10ffff}]/u, 1.02],
  [/[\p{Lu}мы]/u, 0.76],
];
const USUAL_WIDTH = 0.64;

/** In pixels, at a font size in pixels. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const letter of text) width += WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? USUAL_WIDTH;
  return size * width;
}

/** How many of the letters fit; at least one. */
function fitting(letters: readonly string[], room: number, size: number): number {
  let width = 0;
  const over = letters.findIndex((letter) => {
    width += textWidth(letter, size);
    return width > room;
  });
  return over < 0 ? letters.length : Math.max(1, over);
}

/**
 * A label as lines no wider than `room`, broken at spaces where it can be. If `most` lines cannot hold it, the last shows
 * its end: long names tend to differ there.
 */
export function wrapLabel(label: string, room: number, size: number, most: number): string[] {
  const lines: string[] = [];
  let rest = [...label.replace(/[ \t\r\n]+/g, ' ').trim()];
  while (fitting(rest, room, size) < rest.length) {
    if (lines.length === most - 1) {
      const kept = fitting(rest.toReversed(), room - textWidth('…', size), size);
      return [...lines, `…${rest.slice(-kept).join('')}`];
    }
    const count = fitting(rest, room, size);
    const space = rest.lastIndexOf(' ', count);
    const end = space > 0 ? space : count;
    lines.push(rest.slice(0, end).join(''));
    rest = rest.slice(space > 0 ? end + 1 : end);
  }
  return [...lines, rest.join('')];
}
