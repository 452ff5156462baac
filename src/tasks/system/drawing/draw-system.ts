import { formatFor } from '../../../base/words/format.ts';
import type { Language } from '../../../base/words/language.ts';
import type { Drawing } from '../../../report/chart.ts';
import { isElement } from '../../../systems/circuit.ts';
import { type Block, blocksOf, labelOf, type Structure } from '../../../systems/model/diagram.ts';
import { drawingWords } from '../ru.ts';
import { inSeries, sideBySide } from './joins.ts';
import { asNetwork } from './network.ts';
import { box, captioned, GAP, type Piece, placed, shortened, wire } from './piece.ts';

/** The page scales a drawing down to its width; beyond this size the text would be too small. */
export const LARGEST = { width: 1050, height: 900 };
const MOST_MEMBERS = { inSeries: 30, sideBySide: 8 };
const MOST_LINKS = 16;
export const MOST_DRAWINGS = 4;

/** A block is marked as weak from this share of the greatest criticality. */
const WEAK = 0.5;

export interface Marks {
  readonly unreliability: ReadonlyMap<Block, number>;
  /** The criticality of each element over the greatest one. */
  readonly weakness: ReadonlyMap<Structure, number>;
}

/** Lays out one structure down to a depth. What lies deeper is folded into a box. */
class Layout {
  readonly folded = new Set<Structure>();

  constructor(
    private readonly marks: Marks,
    private readonly weaknessOf: (part: Structure) => number,
    private readonly language: Language,
  ) {}

  piece(part: Structure, depth: number, widest: number, inherited = 0): Piece {
    const words = drawingWords(this.language);
    if (part.type === 'block') {
      const chance = `Q = ${formatFor(this.language).number(this.marks.unreliability.get(part) ?? null, 2)}`;
      return box([part.name, chance], { colour: colourOf(Math.max(inherited, this.weaknessOf(part))), tip: part.name });
    }
    const weakness = Math.max(inherited, this.weaknessOf(part));
    if (depth === 0 || (part.type === 'network' && part.members.length > MOST_LINKS)) {
      this.folded.add(part);
      const lines = [labelOf(part), words.blocks(blocksOf(part).length)];
      return box(lines, { colour: colourOf(weakness), dashed: true, tip: labelOf(part) });
    }
    const passed = part.type === 'standby' ? weakness : inherited;
    const inner = (member: Structure): Piece => this.piece(member, depth - 1, widest - 2 * GAP, passed);
    if (part.type === 'network') return asNetwork(part, part.members.map(inner));
    const shown = weakestOf(
      part.members,
      MOST_MEMBERS[part.type === 'series' ? 'inSeries' : 'sideBySide'],
      this.weaknessOf,
    );
    const pieces = shown.map(inner);
    if (shown.length < part.members.length) {
      pieces.push(box([words.more(part.members.length - shown.length)], { dashed: true }));
    }
    if (part.type === 'series') return inSeries(pieces, widest);
    const caption = [
      part.name && shortened(part.name),
      part.type === 'standby' && words.standby,
      part.type === 'atLeast' && words.atLeast(part.needed, part.members.length),
    ].filter(Boolean);
    const stack = sideBySide(pieces, part.type === 'standby');
    return caption.length > 0 ? captioned(stack, caption.join(': ')) : stack;
  }
}

/** The members, or if they are too many, the weakest of them; one place is then left for saying so. */
export function weakestOf(
  members: readonly Structure[],
  most: number,
  weaknessOf: (part: Structure) => number,
): readonly Structure[] {
  if (members.length <= most) return members;
  const byWeakness = [...members.keys()].sort((a, b) => weaknessOf(members[b]) - weaknessOf(members[a]));
  const kept = new Set(byWeakness.slice(0, most - 1));
  return members.filter((_, index) => kept.has(index));
}

export function colourOf(weakness: number): 'bad' | 'warning' | undefined {
  return weakness >= 1 ? 'bad' : weakness >= WEAK ? 'warning' : undefined;
}

function framed(piece: Piece): Drawing {
  const [left, top] = [2 * GAP, 4];
  const [right, entry, exit] = [left + piece.width, top + piece.entry, top + piece.exit];
  return {
    kind: 'drawing',
    width: right + left,
    height: piece.height + 2 * top,
    shapes: [
      wire([6, entry], [left, entry]),
      wire([right, exit], [right + left - 6, exit]),
      { shape: 'node', x: 6, y: entry, radius: 4 },
      { shape: 'node', x: right + left - 6, y: exit, radius: 4 },
      ...placed(piece, left, top),
    ],
  };
}

/** Unfolds level by level while the drawing still fits the page. */
function deepestFitting(part: Structure, makeLayout: () => Layout): { piece: Piece; folded: ReadonlySet<Structure> } {
  const laidTo = (depth: number): { piece: Piece; folded: ReadonlySet<Structure> } => {
    const layout = makeLayout();
    return { piece: layout.piece(part, depth, 760), folded: layout.folded };
  };
  let best = laidTo(1);
  for (let depth = 2; best.folded.size > 0 && depth <= 12; depth++) {
    const deeper = laidTo(depth);
    if (deeper.piece.width > LARGEST.width || deeper.piece.height > LARGEST.height) break;
    best = deeper;
  }
  return best;
}

/** A part is as weak as the weakest element in it. */
export function weaknessBy(marks: Marks): (part: Structure) => number {
  const known = new Map<Structure, number>();
  return function weaknessOf(part): number {
    if (isElement(part)) return marks.weakness.get(part) ?? 0;
    const weakness = known.get(part) ?? part.members.reduce((most, member) => Math.max(most, weaknessOf(member)), 0);
    known.set(part, weakness);
    return weakness;
  };
}

/** The whole system, then the weakest of the parts that it had to fold. */
export function drawSystem(system: Structure, marks: Marks, language: Language): { name: string; drawing: Drawing }[] {
  const weaknessOf = weaknessBy(marks);
  const drawings: { name: string; drawing: Drawing }[] = [];
  const parts = new Set([system]);
  for (const part of parts) {
    const { piece, folded } = deepestFitting(part, () => new Layout(marks, weaknessOf, language));
    if (part === system || !folded.has(part)) drawings.push({ name: labelOf(part), drawing: framed(piece) });
    if (drawings.length === MOST_DRAWINGS) break;
    for (const next of [...folded].sort((a, b) => weaknessOf(b) - weaknessOf(a))) parts.add(next);
  }
  return drawings;
}
