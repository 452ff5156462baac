import { formatFor } from '../../../base/words/format.ts';
import type { Language } from '../../../base/words/language.ts';
import type { Drawing } from '../../../report/chart.ts';
import { labelOf, type Structure } from '../../../systems/model/diagram.ts';
import { drawingWords, treeDrawingWords } from '../ru.ts';
import { colourOf, LARGEST, type Marks, MOST_DRAWINGS, weakestOf, weaknessBy } from './draw-system.ts';
import { box, type Point, placed, type Shape, wire } from './piece.ts';

type Colour = ReturnType<typeof colourOf>;

/** A branch of the tree. It hangs by a wire at `stem` from its left edge. */
interface Branch {
  readonly width: number;
  readonly height: number;
  readonly stem: number;
  readonly shapes: readonly Shape[];
  readonly colour?: Colour;
  /** How far below its top a wire from the left meets it. */
  readonly side?: number;
}

const MOST_MEMBERS = 7;
const [SPACE, BOX, STALK, GATE] = [12, 40, 6, 30];

const curve = (at: (share: number) => Point): Point[] =>
  Array.from({ length: 13 }, (_, step) => at(step / 12)).map(([x, y]) => [
    Math.round(10 * x) / 10,
    Math.round(10 * y) / 10,
  ]);

/** The outlines of the symbols, from their top at the origin. */
const DOME = curve((share) => [-20 * Math.cos(Math.PI * share), 16 - 16 * Math.sin(Math.PI * share)]);
const ARCH = curve((share) => [40 * share - 20, GATE * (1 - Math.sqrt(1 - Math.abs(2 * share - 1)))]);
const HOLLOW = curve((share) => [20 - 40 * share, GATE - 4 * Math.sin(Math.PI * share)]);
const OUTLINES = {
  and: [[-20, GATE], ...DOME, [20, GATE], [-20, GATE]],
  or: [...ARCH, ...HOLLOW],
  not: [
    [-20, 0],
    [20, 0],
    [20, GATE],
    [-20, GATE],
    [-20, 0],
  ],
  block: curve((share) => [7 * Math.sin(2 * Math.PI * share), 7 - 7 * Math.cos(2 * Math.PI * share)]),
  house: [
    [0, 0],
    [8, 6],
    [8, 14],
    [-8, 14],
    [-8, 6],
    [0, 0],
  ],
  folded: [
    [0, 0],
    [8, 14],
    [-8, 14],
    [0, 0],
  ],
} satisfies Record<string, Point[]>;

const coloured = (colour: Colour, ...points: Point[]): Shape => ({ shape: 'wire', points, colour });

/** Weak paths are drawn last, so that they show where wires overlap. */
const RANKS = { warning: 1, bad: 2 };
const rankOf = ({ colour }: Pick<Branch, 'colour'>): number => (colour ? RANKS[colour] : 0);
const inRank = <Item extends Pick<Branch, 'colour'>>(items: readonly Item[]): Item[] =>
  items.toSorted((a, b) => rankOf(a) - rankOf(b));

/** Leaves one above another, beside a rail. */
function column(leaves: readonly Branch[]): Branch {
  let top = 0;
  const rows = leaves.map((leaf) => {
    top += leaf.height + SPACE / 2;
    return { ...leaf, top: top - leaf.height - SPACE / 2 };
  });
  const shapes = inRank(rows).flatMap((row) => {
    const y = row.top + (row.side ?? 0);
    return [coloured(row.colour, [1, 0], [1, y], [SPACE, y]), ...placed(row, SPACE, row.top)];
  });
  return {
    width: SPACE + Math.max(...leaves.map(({ width }) => width)),
    height: top,
    stem: 1,
    shapes,
    colour: inRank(leaves).at(-1)?.colour,
  };
}

/** Hangs branches side by side under a gate. */
function hung(head: Branch, branches: readonly Branch[]): Branch {
  let right = 0;
  const row = branches.map((branch) => {
    right += branch.width + SPACE;
    return { ...branch, left: right - branch.width - SPACE };
  });
  const stems = row.map(({ left, stem }) => left + stem);
  const middle = (stems[0] + stems[stems.length - 1]) / 2;
  const shift = Math.max(0, head.stem - middle);
  const [stem, bar, top] = [middle + shift, head.height + SPACE, head.height + 2 * SPACE];
  const shapes = inRank(row).flatMap((branch) => {
    const x = shift + branch.left + branch.stem;
    return [
      coloured(branch.colour, [stem, head.height], [stem, bar], [x, bar], [x, top]),
      ...placed(branch, shift + branch.left, top),
    ];
  });
  return {
    width: Math.max(shift + right - SPACE, stem + head.width - head.stem),
    height: top + Math.max(...branches.map(({ height }) => height)),
    stem,
    shapes: [...shapes, ...placed(head, stem - head.stem, 0)],
    colour: head.colour,
  };
}

class TreeLayout {
  readonly weaknessOf: (part: Structure) => number;

  constructor(
    private readonly system: Structure,
    private readonly marks: Marks,
    private readonly language: Language,
  ) {
    this.weaknessOf = weaknessBy(marks);
  }

  shownUnder(part: Structure): readonly Structure[] {
    return part.type === 'block' ? [] : weakestOf(part.members, MOST_MEMBERS, this.weaknessOf);
  }

  /** The gates in `open` are drawn with their members, each at its first place only. */
  branch(
    part: Structure,
    open: Set<Structure>,
    stacked: boolean,
    chanceOf: (gate: Structure) => number | null,
  ): Branch {
    const isOpen = open.delete(part);
    const head = this.head(part, isOpen, chanceOf);
    if (!isOpen || part.type === 'block') return head;
    const shown = this.shownUnder(part).map((member) => this.branch(member, open, stacked, chanceOf));
    const hidden = part.members.length - shown.length;
    if (hidden > 0) {
      const more = box([drawingWords(this.language).more(hidden)], { dashed: true });
      shown.push({ ...more, stem: more.width / 2, side: BOX / 2 });
    }
    const leaves = shown.filter(({ side }) => side);
    return hung(head, stacked && leaves.length > 1 ? [column(leaves), ...shown.filter(({ side }) => !side)] : shown);
  }

  private symbol(part: Structure, isOpen: boolean): { outline: readonly Point[]; text?: string } {
    const { gates } = treeDrawingWords(this.language);
    if (part.type === 'block' || part.type === 'house') return { outline: OUTLINES[part.type] };
    if (!isOpen) return { outline: OUTLINES.folded };
    if (part.type === 'not') return { outline: OUTLINES.not, text: gates.not };
    if (part.type === 'parallel') return { outline: OUTLINES.and, text: gates.and };
    if (part.type !== 'atLeast') return { outline: OUTLINES.or, text: part.type === 'xor' ? gates.xor : gates.or };
    return { outline: OUTLINES.or, text: `${part.members.length - part.needed + 1}/${part.members.length}` };
  }

  /** A box and the symbol under it. An open gate without a name is its symbol alone. */
  private head(part: Structure, isOpen: boolean, chanceOf: (gate: Structure) => number | null): Branch {
    const words = treeDrawingWords(this.language);
    const colour = colourOf(this.weaknessOf(part));
    const name = part.name ?? part.description ?? (part === this.system ? words.top : isOpen ? null : labelOf(part));
    const chance = part.type === 'block' ? this.marks.unreliability.get(part) : name === null ? null : chanceOf(part);
    const figure = typeof chance === 'number' ? [`Q = ${formatFor(this.language).number(chance, 2)}`] : [];
    const tip = [part.name, part.description].filter(Boolean).join(': ');
    const frame =
      name === null
        ? null
        : box([name, ...(part.type === 'house' ? [words.state(part.failed)] : figure)], { colour, tip });
    const { outline, text } = this.symbol(part, isOpen);
    const [width, top] = frame ? [frame.width, BOX + STALK] : [44, 0];
    const stem = width / 2;
    const shapes: Shape[] = [
      ...(frame ? [...frame.shapes, coloured(colour, [stem, BOX], [stem, top])] : []),
      ...placed({ shapes: [wire(...outline)] }, stem, top),
      ...(text ? [{ shape: 'label', x: stem, y: top + 17, text } as const] : []),
    ];
    const foot = !isOpen ? 14 : outline === OUTLINES.or ? GATE - 4 : GATE;
    return { width, height: top + foot, stem, shapes, colour, side: isOpen ? undefined : BOX / 2 };
  }
}

const isGate = (part: Structure): boolean => part.type !== 'block' && part.members.length > 0;
const MOST_GATES_TRIED = 60;

/** Opens gate after gate, weakest first, while the drawing fits the page. */
function openedToFit(
  layout: TreeLayout,
  top: Structure,
  stacked: boolean,
): { open: Set<Structure>; folded: Structure[] } {
  const open = new Set(isGate(top) ? [top] : []);
  const fits = (): boolean => {
    const { width, height } = layout.branch(top, new Set(open), stacked, () => 1.1e-10);
    return width <= LARGEST.width && height <= LARGEST.height;
  };
  const seen = new Set([top, ...layout.shownUnder(top).filter(isGate)]);
  const [waiting, folded]: Structure[][] = [[...seen].slice(1), fits() ? [] : [top]];
  while (waiting.length > 0 && open.size + folded.length < MOST_GATES_TRIED) {
    const [next] = waiting.sort((a, b) => layout.weaknessOf(b) - layout.weaknessOf(a)).splice(0, 1);
    open.add(next);
    if (fits())
      waiting.push(
        ...layout.shownUnder(next).filter((member) => isGate(member) && !seen.has(member) && seen.add(member)),
      );
    else if (open.delete(next)) folded.push(next);
  }
  return { open, folded: [...folded, ...waiting] };
}

/** The tree from its top, then the weakest of the gates that it had to fold. */
export function drawTree(
  system: Structure,
  marks: Marks,
  chanceOf: (gate: Structure) => number | null,
  language: Language,
): { name: string; drawing: Drawing; hasFolded: boolean }[] {
  const layout = new TreeLayout(system, marks, language);
  const drawings: ReturnType<typeof drawTree> = [];
  const tops = new Set([system]);
  for (const top of tops) {
    const stacked = openedToFit(layout, top, false).folded.length > 0;
    const { open, folded } = openedToFit(layout, top, stacked);
    const members = [...open].flatMap((gate) => layout.shownUnder(gate).filter(isGate));
    const hasFolded = members.length >= open.size && members.length > 0;
    const { width, height, shapes } = layout.branch(top, open, stacked, chanceOf);
    const drawing: Drawing = {
      kind: 'drawing',
      width: width + 8,
      height: height + 8,
      shapes: placed({ shapes }, 4, 4),
    };
    if (drawings.push({ name: labelOf(top), drawing, hasFolded }) === MOST_DRAWINGS) break;
    for (const next of folded) tops.add(next);
  }
  return drawings;
}
