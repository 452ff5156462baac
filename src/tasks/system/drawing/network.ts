import type { Network } from '../../../systems/model/diagram.ts';
import { dot, GAP, type Piece, placed, type Shape, shortened, wire } from './piece.ts';

interface Span {
  readonly left: number;
  readonly right: number;
  readonly piece: Piece;
}

/** Links between columns of junctions, in an order that follows each path to its end, so that few wires cross. */
function spansOf({ ends, exit, junctions }: Network, pieces: readonly Piece[]): Span[] {
  const columnOf = (junction: number): number =>
    junction === exit ? junctions.length - 1 : junction - Number(junction > exit);
  const spans = ends.map((pair, index) => {
    const [left, right] = pair.map(columnOf).sort((a, b) => a - b);
    return { left, right, piece: pieces[index] };
  });
  const ordered = new Set<Span>();
  const follow = (column: number): void => {
    const onward = spans.filter(({ left }) => left === column);
    for (const span of column === 0 ? onward : onward.reverse()) {
      if (ordered.has(span)) continue;
      ordered.add(span);
      follow(span.right);
    }
  };
  junctions.forEach((_, column) => {
    follow(column);
  });
  return [...ordered];
}

/** Each junction is an upright bar, and each link lies between two bars, with a dot where it joins them. */
export function asNetwork(network: Network, pieces: readonly Piece[]): Piece {
  const names = [...network.junctions.filter((_, index) => index !== network.exit), network.junctions[network.exit]];
  const step = 2 * GAP + Math.max(...pieces.map(({ width }) => width));
  const floors = names.map(() => GAP);
  const joints = names.map((): number[] => []);
  const shapes: Shape[] = [];
  for (const { left, right, piece } of spansOf(network, pieces)) {
    const top = Math.max(...floors.slice(left, right));
    floors.fill(top + piece.height + GAP, left, right);
    const x = (left + Math.floor((right - left - 1) / 2)) * step + (step - piece.width) / 2;
    const [entry, exit] = [top + piece.entry, top + piece.exit];
    shapes.push(wire([left * step, entry], [x, entry]), wire([x + piece.width, exit], [right * step, exit]));
    shapes.push(...placed(piece, x, top), dot(left * step, entry), dot(right * step, exit));
    joints[left].push(entry);
    joints[right].push(exit);
  }
  joints.forEach((heights, column) => {
    const [x, top] = [column * step, Math.min(...heights)];
    shapes.push(wire([x, top], [x, Math.max(...heights)]));
    if (column > 0 && column < names.length - 1)
      shapes.push({ shape: 'label', x, y: top - 29, text: shortened(names[column]) });
  });
  const [entry, exit] = [joints[0][0], joints[names.length - 1][0]];
  return { width: step * (names.length - 1), height: Math.max(...floors) - GAP, entry, exit, shapes };
}
