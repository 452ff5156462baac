import { DAY } from '../../base/wall-clock.ts';
import { looseTime, writtenDate } from '../cells/date.ts';
import type { Cell } from '../grid.ts';
import { type Binding, type Bound, isTaken } from './binding.ts';
import type { Heading, Layout } from './layout.ts';
import { RANK, subjectWords, withoutDateWords } from './likeness.ts';

export function hasTime(cell: Cell): boolean {
  if (typeof cell === 'string') return Boolean(writtenDate(cell)?.time);
  return typeof cell === 'object' && cell?.kind === 'date' && cell.value % DAY !== 0;
}

/** What a header says besides "date" or "time": `start` of `Start Time`. */
export function subjectOf({ wordings }: Heading): string | undefined {
  return wordings[0] && withoutDateWords(wordings[0].title);
}

/** `Malfunction Start` and `Start of Malfunctn (Time)`, side by side. */
export function belongTogether(date: Heading, clock: Heading): boolean {
  const [ofDate, ofClock] = [date, clock].map(({ wordings }) => subjectWords(wordings[0]?.title ?? []));
  const shared = ofClock.filter((word) => ofDate.includes(word) && !/^(?:act|actual|факт.*)$/.test(word));
  const within = ofClock.length > 0 && shared.length === ofClock.length && Math.abs(clock.index - date.index) === 1;
  return within || (clock.index === date.index + 1 && (ofClock.length === 0 || shared.length > 0));
}

function holdsLooseTimes({ sample }: Heading): boolean {
  return sample.length > 0 && sample.every((cell) => typeof cell === 'string' && looseTime(cell) >= 0);
}

/** The column with the time of day for a column of bare dates. */
function clockFor(
  { role, heading }: Binding,
  free: readonly Heading[],
  offers: readonly Binding[],
  bound: Bound,
): Heading | undefined {
  // `Время восстановления` is a duration; but beside `Дата восстановления`, where the start has a clock too, it is a time.
  const paired = [...bound.values()].some(({ clock }) => clock);
  const yielding = [...bound.values()].filter(
    (other) =>
      paired && other.column.yieldsTo?.includes(role) && other.heading.content === 'clock' && other.rank < RANK.flag,
  );
  return (
    [...free, ...yielding.map((other) => other.heading)].find((other) => subjectOf(other) === subjectOf(heading)) ??
    offers.find((offer) => offer.role === role && free.includes(offer.heading))?.heading ??
    free.find((other) => belongTogether(heading, other))
  );
}

/**
 * Joins dates and times of day that stand in separate columns: `Start Date` with `Start Time`, `Date` with `Time`,
 * and one `Date` with both `Start` and `End`.
 */
export function joinClocks(
  { headings }: Layout,
  roles: readonly string[],
  offers: readonly Binding[],
  bound: Bound,
): void {
  const loose = offers.filter(
    ({ column, rank, heading }) => column.type === 'date' && rank >= RANK.reworded && holdsLooseTimes(heading),
  );
  const contentOf = (heading: Heading): Heading['content'] =>
    loose.some((offer) => offer.heading === heading) ? 'clock' : heading.content;
  const free = (content: Heading['content']): Heading[] =>
    headings.filter((heading) => contentOf(heading) === content && !isTaken(bound, heading));
  const dated = (): Binding[] =>
    roles.flatMap((role) => bound.get(role) ?? []).filter(({ column }) => column.type === 'date');
  for (const offer of dated().length > 0 ? loose : [])
    if (!bound.has(offer.role) && !isTaken(bound, offer.heading)) bound.set(offer.role, offer);
  for (const binding of dated()) {
    const { role, heading } = binding;
    if (contentOf(heading) === 'clock') {
      const own =
        free('date').find((other) => [subjectOf(heading), ''].includes(subjectOf(other))) ??
        free('date').find((other) => belongTogether(other, heading));
      const leader = dated().find((other) => other.clock || other.heading.sample.some(hasTime));
      if (own) bound.set(role, { ...binding, heading: own, clock: heading });
      else if (leader) bound.set(role, { ...binding, heading: leader.heading, clock: heading, follows: leader.role });
    } else if (heading.content !== 'empty' && !heading.sample.some(hasTime)) {
      const clock = clockFor(binding, free('clock'), offers, bound);
      if (clock) bound.set(role, { ...binding, clock });
    }
  }
  // Beside an unread `Repair date`, `Repair time` may be a time of day.
  for (const binding of bound.values()) {
    const { role, column, heading, rank } = binding;
    const dateBeside = free('date').some((date) => subjectOf(heading) && subjectOf(date) === subjectOf(heading));
    if (column.type === 'duration' && heading.content === 'clock' && rank < RANK.flag && dateBeside)
      bound.set(role, { ...binding, rank: RANK.partial });
  }
}
