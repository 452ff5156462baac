import { InputError } from '../../base/input-error.ts';
import { isoDate } from '../../base/wall-clock.ts';
import { type Month, monthAt } from '../../life/forecast/warranty.ts';
import { type DateOrder, momentIn, monthNamed, writtenDate } from '../../tables/cells/date.ts';

const YEAR_FIRST = /^(?<year>(?:19|20)\d\d)(?:[-./ ]m?|m|(?=\d\d$))(?<month>\d\d?|\p{L}+)\.?$/u;
const YEAR_LAST = /^(?<month>\d\d?(?=[-./ ]\d{4})|\p{L}+)[-./ ,'’]*(?<year>\d{4}|\d\d)(?: ?г\.?)?$/u;
const NUMBERED = /^(?:(?:month|месяц|m) ?)?(\d{1,3})$/;
const ORDERS = ['dmy', 'mdy'] as const;

/** From 1 to 12 for the name of a month without its year, else 0. */
export const bareMonth = (label: string): number => monthNamed(label.replace(/\.$/, ''));

/** `2025-03`, `Mar-25`, `03.2025` or a whole date as a calendar month; `3`, `month 3` or `March` as a number. */
export function monthWritten(label: string, order: DateOrder = 'dmy'): Month | null {
  const text = label.trim().toLowerCase();
  const numbered = NUMBERED.exec(text);
  if (numbered) return Number(numbered[1]);
  const parts = (YEAR_FIRST.exec(text) ?? YEAR_LAST.exec(text))?.groups;
  if (parts) {
    const [month, year] = [Number(parts.month) || monthNamed(parts.month), Number(parts.year)];
    return month >= 1 && month <= 12 ? monthAt(12 * (year < 100 ? 2000 + year : year) + month - 1, '') : null;
  }
  const date = writtenDate(text);
  const moment = date ? momentIn(date, order) : Number.NaN;
  return Number.isNaN(moment) ? bareMonth(text) || null : isoDate(moment).slice(0, 7);
}

export const isMonth = (label: string): boolean => ORDERS.some((order) => monthWritten(label, order) !== null);

/** The order of day and month that reads every label. Where both do, the first of each month tells, or else dots. */
export function orderOf(labels: readonly string[]): DateOrder {
  const open = [...new Set(labels)].flatMap((label) => {
    const date = writtenDate(label);
    return date && date.form !== 'settled' ? [{ label, ...date }] : [];
  });
  const possible = ORDERS.filter((order) => open.every(({ label }) => monthWritten(label, order) !== null));
  if (possible.length < 2) return possible[0] ?? 'dmy';
  const doubtful = open.find(({ fields }) => fields[0] !== fields[1]);
  const byFirsts = ORDERS.find((_, day) => open.every(({ fields }) => fields[day] === 1));
  if (!doubtful || byFirsts || doubtful.separator === '.') return byFirsts ?? 'dmy';
  const dates = ORDERS.map((order) => isoDate(momentIn(doubtful, order)));
  throw new InputError(
    { code: 'date-order-ambiguous', dates },
    ORDERS.map((dateOrder) => ({ dateOrder })),
  );
}
