import { DAY } from '../../base/wall-clock.ts';
import { writtenDate } from '../cells/date.ts';
import type { Cell } from '../grid.ts';
import { type Binding, type Bound, isTaken } from './binding.ts';
import type { Heading, Layout } from './layout.ts';

const DATE_OR_TIME = /^(?:date|day|time|of|дата|день|время)$/;

function hasTime(cell: Cell): boolean {
  if (typeof cell === 'string') return Boolean(writtenDate(cell)?.time);
  return typeof cell === 'object' && cell?.kind === 'date' && cell.value % DAY !== 0;
}

/** What a header says besides "date" or "time": `start` of `Start Time`. */
function subjectOf({ wordings }: Heading): string | undefined {
  return wordings[0]?.title.filter((word) => !DATE_OR_TIME.test(word)).join('');
}

/**
 * Joins dates and times of day that stand in separate columns: `Start Date` with `Start Time`, `Date` with `Time`,
 * and one `Date` with both `Start` and `End`.
 */
export function joinClocks({ headings }: Layout, offers: readonly Binding[], bound: Bound): void {
  const free = (content: Heading['content']): Heading[] =>
    headings.filter((heading) => heading.content === content && !isTaken(bound, heading));
  const dated = [...bound.values()].filter(({ column }) => column.type === 'date');
  for (const binding of dated.filter(({ heading }) => heading.content === 'date' && !heading.sample.some(hasTime))) {
    const { role, heading } = binding;
    const clocks = free('clock');
    const clock =
      clocks.find((other) => subjectOf(other) === subjectOf(heading)) ??
      offers.find((offer) => offer.role === role && clocks.includes(offer.heading))?.heading ??
      clocks.find((other) => other.index === heading.index + 1 && subjectOf(other) === '');
    if (clock) bound.set(role, { ...binding, clock });
  }
  for (const binding of dated.filter(({ heading }) => heading.content === 'clock')) {
    const { role, heading: clock } = binding;
    const own = free('date').find((other) => [subjectOf(clock), ''].includes(subjectOf(other)));
    const leader = [...bound.values()].find((other) => other.clock);
    if (own) bound.set(role, { ...binding, heading: own, clock });
    else if (leader) bound.set(role, { ...binding, heading: leader.heading, clock, follows: leader.role });
  }
}
