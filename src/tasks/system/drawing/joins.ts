import { GAP, type Piece, placed, type Shape, wire } from './piece.ts';

function row(pieces: readonly Piece[]): Piece {
  const tops: number[] = [];
  let level = 0;
  for (const piece of pieces) {
    tops.push(level - piece.entry);
    level += piece.exit - piece.entry;
  }
  const entry = -Math.min(...tops);
  const shapes: Shape[] = [];
  let [x, height] = [0, 0];
  pieces.forEach((piece, index) => {
    const top = tops[index] + entry;
    if (index > 0) shapes.push(wire([x - GAP, top + piece.entry], [x, top + piece.entry]));
    shapes.push(...placed(piece, x, top));
    x += piece.width + GAP;
    height = Math.max(height, top + piece.height);
  });
  return { width: x - GAP, height, entry, exit: entry + level, shapes };
}

function splitIntoRows(pieces: readonly Piece[], widest: number): Piece[] {
  const rows: Piece[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    if (used + piece.width > widest) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(piece);
    used += piece.width + GAP;
  }
  return rows.map(row);
}

/** One after another. A chain wider than `widest` goes on in the next row, like a line of text. */
export function inSeries(pieces: readonly Piece[], widest: number): Piece {
  const rows = splitIntoRows(pieces, widest);
  if (rows.length === 1) return rows[0];
  const width = 2 * GAP + Math.max(...rows.map((line) => line.width));
  const shapes = [wire([0, rows[0].entry], [GAP, rows[0].entry])];
  let [top, exit] = [0, 0];
  rows.forEach((line, index) => {
    const [end, below] = [GAP + line.width, top + line.height + GAP];
    shapes.push(...placed(line, GAP, top));
    exit = top + line.exit;
    top = below + GAP;
    if (index === rows.length - 1) shapes.push(wire([end, exit], [width, exit]));
    else {
      const [turn, back, next] = [end + GAP / 2, GAP / 2, top + rows[index + 1].entry];
      shapes.push(wire([end, exit], [turn, exit], [turn, below], [back, below], [back, next], [GAP, next]));
    }
  });
  return { width, height: top - 2 * GAP, entry: rows[0].entry, exit, shapes };
}

/** One above another between two rails. With `waiting`, the wires of all but the first are dashed. */
export function sideBySide(pieces: readonly Piece[], waiting = false): Piece {
  const width = 2 * GAP + Math.max(...pieces.map((piece) => piece.width));
  const shapes: Shape[] = [];
  const ends: { entry: number; exit: number }[] = [];
  let top = 0;
  for (const piece of pieces) {
    const [left, entry, exit] = [(width - piece.width) / 2, top + piece.entry, top + piece.exit];
    const above = ends.at(-1) ?? { entry, exit };
    const dashed = waiting && top > 0;
    shapes.push(
      {
        shape: 'wire',
        dashed,
        points: [
          [0, above.entry],
          [0, entry],
          [left, entry],
        ],
      },
      {
        shape: 'wire',
        dashed,
        points: [
          [width, above.exit],
          [width, exit],
          [width - left, exit],
        ],
      },
      ...placed(piece, left, top),
    );
    ends.push({ entry, exit });
    top += piece.height + GAP / 2;
  }
  const [first, last] = [ends[0], waiting ? ends[0] : ends[ends.length - 1]];
  return {
    width,
    height: top - GAP / 2,
    entry: (first.entry + last.entry) / 2,
    exit: (first.exit + last.exit) / 2,
    shapes,
  };
}
