/** Users' text must not move the cursor or recolour a terminal, so control characters become spaces. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

export function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, '')].length;
}

export function pad(text: string, width: number, flushRight = false): string {
  const fill = ' '.repeat(Math.max(0, width - widthOf(text)));
  return flushRight ? fill + text : text + fill;
}

/** Breaks text at spaces. The first line starts with `lead`, and the others are indented as far. */
export function wrap(text: string, width: number, lead = ''): string[] {
  const room = Math.max(1, width - widthOf(lead));
  const lines: string[] = [];
  let line = '';
  for (const word of printable(text).split(' ').filter(Boolean)) {
    if (line && widthOf(line) + 1 + widthOf(word) > room) {
      lines.push(line);
      line = word;
    } else line = line ? `${line} ${word}` : word;
  }
  return [...lines, line].map((content, index) => (index === 0 ? lead : ' '.repeat(widthOf(lead))) + content);
}
