import type { Drawing } from '../../../report/chart.ts';

export type Shape = Drawing['shapes'][number];
export type Point = readonly [number, number];

/** Part of a drawing. A wire enters on its left at the height `entry`, and leaves on its right at `exit`. */
export interface Piece {
  readonly width: number;
  readonly height: number;
  readonly entry: number;
  readonly exit: number;
  readonly shapes: readonly Shape[];
}

export const GAP = 18;

export const wire = (...points: Point[]): Shape => ({ shape: 'wire', points });
export const dot = (x: number, y: number): Shape => ({ shape: 'node', x, y, radius: 2.5 });

export function placed({ shapes }: Pick<Piece, 'shapes'>, x: number, y: number): Shape[] {
  return shapes.map((shape) =>
    shape.shape === 'wire'
      ? { ...shape, points: shape.points.map(([left, top]) => [left + x, top + y] as const) }
      : { ...shape, x: shape.x + x, y: shape.y + y },
  );
}

const LONGEST_LINE = 22;
const LETTER_WIDTH = 7;

export function shortened(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_LINE ? `${letters.slice(0, LONGEST_LINE - 1).join('')}…` : text;
}

export function box(
  lines: readonly string[],
  look: Pick<Extract<Shape, { shape: 'box' }>, 'colour' | 'dashed' | 'tip'>,
): Piece {
  const shown = lines.map(shortened);
  const width = Math.max(84, 16 + LETTER_WIDTH * Math.max(...shown.map((line) => line.length)));
  const height = 40;
  const shapes = [{ shape: 'box', x: 0, y: 0, width, height, lines: shown, ...look }] as const;
  return { width, height, entry: height / 2, exit: height / 2, shapes };
}

/** Sets a caption over a piece. */
export function captioned(piece: Piece, text: string): Piece {
  const width = Math.max(piece.width, 6 * text.length);
  const [left, top] = [(width - piece.width) / 2, 18];
  const [entry, exit] = [piece.entry + top, piece.exit + top];
  const shapes: Shape[] = [
    { shape: 'label', x: width / 2, y: 7, text },
    wire([0, entry], [left, entry]),
    wire([width - left, exit], [width, exit]),
    ...placed(piece, left, top),
  ];
  return { width, height: piece.height + top, entry, exit, shapes };
}
