import { numberIn } from './cells/loose.ts';
import { distinctCells, spread } from './columns/distinct.ts';
import { cellText, isMissing } from './grid.ts';
import type { Assignment } from './headers/assign-roles.ts';
import { type Heading, referenceTo } from './headers/layout.ts';
import type { Wording } from './headers/wording.ts';
import { type Profile, profileOf } from './profile.ts';

/** A column that got no role, for a task to judge whether it matters. Its values are in step with the table's rows. */
export interface UnreadColumn {
  readonly header: string;
  /** What to write after `--column ROLE=` to get this very column. */
  readonly reference: string;
  /** The header's words and unit; absent where the column has no header. */
  readonly wording: Wording | undefined;
  readonly profile: Profile;
  texts(): (string | null)[];
  /** Read at a glance; NaN where a cell holds no number. */
  numbers(): Float64Array;
}

export function unreadHeadings({ layout, bindings }: Assignment): Heading[] {
  const used = new Set(
    bindings.flatMap(({ heading, clock }) => [heading.index, clock?.index, ...(heading.split?.others ?? [])]),
  );
  return layout.headings.filter(({ index }) => !used.has(index));
}

export function unreadColumns(assignment: Assignment, rows: Uint32Array): UnreadColumn[] {
  const { layout } = assignment;
  return unreadHeadings(assignment).map((heading) => ({
    header: heading.text,
    reference: referenceTo(layout, heading),
    wording: heading.wordings[0],
    profile: profileOf(heading),
    texts() {
      const distinct = distinctCells(layout.grid, rows, heading.index);
      return spread(
        distinct,
        distinct.cells.map((cell) => (isMissing(cell) ? null : cellText(cell))),
      );
    },
    numbers: () => Float64Array.from(rows, (row) => numberIn(layout.grid.cell(row, heading.index))),
  }));
}
