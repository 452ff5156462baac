import { numberIn } from './cells/loose.ts';
import { distinctCells, spread } from './columns/distinct.ts';
import { cellText, isMissing } from './grid.ts';
import type { Assignment } from './headers/assign-roles.ts';
import { type Heading, referenceTo } from './headers/layout.ts';
import { profileOf, type UnreadColumn } from './profile.ts';

export type { UnreadColumn };

export function unreadHeadings({ layout, bindings }: Assignment): Heading[] {
  const used = new Set(
    bindings.flatMap(({ heading, clock }) => [heading.index, clock?.index, ...(heading.split?.others ?? [])]),
  );
  return layout.headings.filter(({ index }) => !used.has(index));
}

export function unreadColumns(assignment: Assignment, rows: Uint32Array): UnreadColumn[] {
  const { layout } = assignment;
  const among = (some?: readonly number[]): Uint32Array =>
    some ? Uint32Array.from(some, (index) => rows[index]) : rows;
  return unreadHeadings(assignment).map((heading) => ({
    header: heading.text,
    reference: referenceTo(layout, heading),
    wording: heading.wordings[0],
    profile: profileOf(heading),
    texts(some) {
      const distinct = distinctCells(layout.grid, among(some), heading.index);
      return spread(
        distinct,
        distinct.cells.map((cell) => (isMissing(cell) ? null : cellText(cell))),
      );
    },
    numbers: (some) => Float64Array.from(among(some), (row) => numberIn(layout.grid.cell(row, heading.index))),
  }));
}
