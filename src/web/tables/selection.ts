import type { Block } from './arrange-rows.ts';

/** A cell by its place on the screen. The header is line -1. */
export interface Spot {
  readonly line: number;
  readonly column: number;
}

export interface Selection {
  readonly anchor: Spot;
  readonly active: Spot;
}

export const selecting = (line: number, column = 0): Selection => ({
  anchor: { line, column },
  active: { line, column },
});

export function blockOf({ anchor, active }: Selection): Block {
  const [top, bottom] = [Math.min(anchor.line, active.line), Math.max(anchor.line, active.line)];
  const [left, right] = [Math.min(anchor.column, active.column), Math.max(anchor.column, active.column)];
  return { top: bottom < 0 ? top : Math.max(0, top), bottom, left, right };
}

/** Where a key leads, if it is one that moves. With `far`, arrows go to the edge. */
export function moved(
  { line, column }: Spot,
  key: string,
  far: boolean,
  { lines, columns, page }: { lines: number; columns: number; page: number },
): Spot | undefined {
  const step = far ? Infinity : 1;
  const moves: Record<string, readonly [number, number] | undefined> = {
    ArrowUp: [far ? -line : -1, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-Math.min(page, Math.max(0, line)), 0],
    PageDown: [page, 0],
    Home: [far ? -line : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
  };
  const move = moves[key];
  return (
    move && {
      line: Math.max(-1, Math.min(lines - 1, line + move[0])),
      column: Math.max(0, Math.min(columns - 1, column + move[1])),
    }
  );
}

/** Cells as a spreadsheet takes them. An apostrophe keeps a text from being run there as a formula. */
export function clipboardText(block: Block, lines: number, textAt: (line: number, column: number) => string): string {
  const written = (text: string): string => {
    const inert = /^\s*(?:[=@]|[+-](?![\d\s.,]*$))/.test(text) ? `'${text}` : text;
    return /["\t\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };
  const { top, bottom, left, right } = block;
  return Array.from({ length: Math.min(bottom + 1, lines) - top }, (_, line) =>
    Array.from({ length: right - left + 1 }, (_, column) => written(textAt(top + line, left + column))).join('\t'),
  ).join('\n');
}
