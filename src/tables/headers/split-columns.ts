import { monthNamed } from '../cells/date.ts';
import { unitNamed } from '../cells/units.ts';
import { type Cell, cellText, isMissing } from '../grid.ts';
import type { Heading, Split } from './heading.ts';
import { wordingOf } from './wording.ts';

const DATE_FIELDS = [/^(?:year|yr|yyyy|год)$/, /^(?:month|mon|mm|месяц)$/, /^(?:day|dd|dayofmonth|день|число)$/];
const UNIT_HEADER = /(?:^|\s)(?:units?|un|uom|еи|ед изм|единиц[аы](?: измерения)?|unit of measure|maueh)$/;

const titleOf = ({ wordings }: Heading): readonly string[] => wordings[0]?.title ?? [];
const isWholeBelow = (cell: Cell, limit: number): boolean => /^\d+$/.test(cellText(cell)) && Number(cell) < limit;

function joinDate(day: Cell, [year, month]: readonly Cell[]): Cell {
  if ([year, month, day].every(isMissing)) return null;
  const century = /^\d\d$/.test(cellText(year)) ? '20' : '';
  return `${century}${cellText(year)}-${monthNamed(cellText(month)) || cellText(month)}-${cellText(day)}`;
}

/** Under headers in any language, three neighbours that hold years, months and days. */
function dateByCells(headings: readonly Heading[]): readonly Heading[] {
  const within = (heading: Heading | undefined, least: number, most: number): boolean =>
    heading?.content === 'number' &&
    heading.sample.length >= 10 &&
    heading.sample.every((cell) => isWholeBelow(cell, most + 1) && Number(cell) >= least);
  const first = headings.findIndex(
    (year, i) => within(year, 1970, 2100) && within(headings[i + 1], 1, 12) && within(headings[i + 2], 1, 31),
  );
  // `Year`, `Month` and a small count of failures are no date.
  const isForeign = (heading: Heading): boolean => !/[a-zа-я]/i.test(heading.text);
  const three = headings.slice(first, first + 3);
  return first >= 0 && three.every(isForeign) ? three : [];
}

/** The column of days stands for the whole date. Years and months stay, to group by. */
function withWholeDate(headings: readonly Heading[]): readonly Heading[] {
  const named = DATE_FIELDS.map((field) => headings.find((one) => field.test(titleOf(one).join(''))));
  const [year, month, day] = named.every(Boolean) ? named : dateByCells(headings);
  if (!year || !month || day?.content !== 'number' || headings.some(({ content }) => content === 'date'))
    return headings;
  return headings.with(headings.indexOf(day), {
    ...day,
    text: [year, month, day].map(({ text }) => text).join(' + '),
    wordings: [wordingOf('date')],
    content: 'date',
    split: { others: [year.index, month.index], join: joinDate },
  });
}

/** Whole hours, then the minutes left over; not one duration written in both units. */
function holdsMinutesOf(hours: Heading, minutes: Heading): boolean {
  const [first, second] = [hours.wordings[0], minutes.wordings[0]];
  return (
    first?.unit === 'h' &&
    second?.unit === 'min' &&
    first.measure.join() === second.measure.join() &&
    hours.sample.every((cell) => isWholeBelow(cell, Infinity)) &&
    minutes.sample.every((cell) => isWholeBelow(cell, 60))
  );
}

function joinMinutes(hours: Cell, [minutes]: readonly Cell[]): Cell {
  return isMissing(minutes) ? hours : `${isMissing(hours) ? 0 : cellText(hours)} h ${cellText(minutes)} min`;
}

function holdsUnits(heading: Heading): boolean {
  const { sample } = heading;
  return (
    UNIT_HEADER.test(titleOf(heading).join(' ')) &&
    sample.length > 0 &&
    sample.every((cell) => cellText(cell).toLowerCase() !== 't' && unitNamed(cellText(cell)))
  );
}

function joinUnit(amount: Cell, [unit]: readonly Cell[]): Cell {
  return isMissing(amount) || isMissing(unit) || typeof amount === 'object' ? amount : `${amount} ${cellText(unit)}`;
}

/** How the column to the right completes a column of numbers, if it does. */
function joinOf(heading: Heading | undefined, next: Heading | undefined): Split['join'] | null {
  if (heading?.content !== 'number' || !next) return null;
  return holdsMinutesOf(heading, next) ? joinMinutes : holdsUnits(next) ? joinUnit : null;
}

/** Finds values that are spread over columns: year, month and day; hours and minutes; a number and its unit. */
export function withSplitColumns(written: readonly Heading[]): Heading[] {
  return withWholeDate(written).map((heading, i, all) => {
    if (joinOf(all[i - 1], heading)) return { ...heading, wordings: [], content: 'empty', cells: [], sample: [] };
    const join = joinOf(heading, all[i + 1]);
    if (!join) return heading;
    return { ...heading, text: `${heading.text} + ${all[i + 1].text}`, split: { others: [all[i + 1].index], join } };
  });
}
