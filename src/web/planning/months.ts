import { DAY, isoDate, parseIso, weekdayOf } from '../../base/wall-clock.ts';

const LEAST_WEEKS = 4;

/** Months are written `2026-03`. */
export const monthOf = (date: string): string => date.slice(0, 7);

export const dayAfter = (date: string, days: number): string => isoDate(parseIso(date) + days * DAY);

/** Both are counted. */
export const daysFrom = (first: string, last: string): number => (parseIso(last) - parseIso(first)) / DAY + 1;

export const nextMonth = (month: string): string => monthOf(dayAfter(`${month}-01`, 31));
export const previousMonth = (month: string): string => monthOf(dayAfter(`${month}-01`, -1));
export const lastDayOf = (month: string): string => dayAfter(`${nextMonth(month)}-01`, -1);

/** The dates of a month's whole weeks, from the week in which the plan starts. A plan that starts late in it shows the weeks after too. */
export function datesShown(month: string, { start, end }: { readonly start: string; readonly end: string }): string[] {
  const first = start > `${month}-01` ? start : `${month}-01`;
  const monday = dayAfter(first, 1 - weekdayOf(parseIso(first)));
  const weeksTo = (date: string): number => Math.ceil(daysFrom(monday, date) / 7);
  const weeks = Math.max(weeksTo(lastDayOf(month)), Math.min(LEAST_WEEKS, weeksTo(end)));
  return Array.from({ length: 7 * weeks }, (_, index) => dayAfter(monday, index));
}
