import { BLOCK, joined, type Layout, wire } from './layout.ts';
import type { Part } from './outline.ts';

/** The side of the square under a box, in which its gate or event symbol is drawn. */
export const SYMBOL = 30;
const [GAP, STEM] = [16, 14];

/** A fault tree from the top down, each gate centred over all that is under it. */
export function treeLayout(part: Part): Layout {
  const members = part.group?.members.map(treeLayout) ?? [];
  const width = Math.max(
    BLOCK.width,
    members.reduce((total, member) => total + member.width + GAP, -GAP),
  );
  const foot = BLOCK.height + SYMBOL;
  const [rail, top] = [foot + STEM, foot + 2 * STEM];
  let left = 0;
  const placed = members.map((member) => {
    left += member.width + GAP;
    return [member, left - member.width - GAP, top] as const;
  });
  return joined(placed, {
    width,
    height: Math.max(foot, ...members.map(({ height }) => top + height)),
    boxes: [{ part, x: (width - BLOCK.width) / 2, y: 0, ...BLOCK }],
    wires: placed.map(([member, x]) =>
      wire(width / 2, foot - 6, width / 2, rail, x + member.width / 2, rail, x + member.width / 2, top),
    ),
  });
}
