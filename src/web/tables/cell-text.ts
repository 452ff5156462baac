import { inRange } from '../../base/checks.ts';
import { nameKey } from '../../base/names.ts';
import type { Language } from '../../base/words/language.ts';
import { momentIn, writtenDate } from '../../tables/cells/date.ts';
import { durationHours } from '../../tables/cells/duration.ts';
import { momentInCell } from '../../tables/cells/loose.ts';
import { type Decimal, decimalShown, plainNumber, writtenNumber } from '../../tables/cells/number.ts';
import { cellText } from '../../tables/grid.ts';
import { cellWords } from './ru.ts';
import { type Column, isAmount } from './sheet.ts';

/** A typed cell in the way that its column is written, or what is wrong with it. */
export type Checked = { readonly text: string } | { readonly fault: string };

const CURRENCY = /^(?:[$€£₽]|руб\.?)$/;

export const numberText = (value: number, decimal?: Decimal): string =>
  decimal === 'comma' ? String(value).replace('.', ',') : String(value);

export const momentText = (value: number): string => cellText({ kind: 'date', value }).replace(/:00$/, '');

/** What is stored for a cell. A number is stored as one, so that no later choice of the decimal sign can change it. */
export function storedValue(column: Column, text: string): string | number | null {
  const size = isAmount(column) ? plainNumber(text.replace(/^-/, ''), column.decimal ?? 'point') : Number.NaN;
  return Number.isFinite(size) ? (text[0] === '-' ? -size : size) : text || null;
}

/** The number or moment that a cell stands for, to sort and to compare by; NaN if it has none. */
export function magnitudeOf(column: Column, text: string): number {
  if (text === '') return Number.NaN;
  if (column.type === 'date') return momentInCell(text, column.dateOrder ?? 'dmy');
  if (!isAmount(column)) return Number.NaN;
  const decimal = column.decimal ?? 'point';
  const plain = plainNumber(text, decimal);
  if (!Number.isNaN(plain)) return plain;
  const hours = column.type === 'duration' ? durationHours(text) : Number.NaN;
  return Number.isNaN(hours) ? (writtenNumber(text, decimal)?.value ?? hours) : hours;
}

function checkAmount(column: Column, text: string, language: Language): Checked {
  const words = cellWords(language);
  let decimal = decimalShown(text) ?? 'point';
  if (decimal === 'either') {
    decimal = text.includes(',') ? 'comma' : 'point';
    const isUsual = decimal === (column.decimal ?? 'point') || (decimal === 'comma' && language === 'ru');
    if (!isUsual) return { fault: words.numberUnclear(text) };
  }
  const written = writtenNumber(text, decimal);
  if (written?.unit === '%') return { text: `${numberText(written.value, column.decimal)}%` };
  if (!written || (written.unit !== '' && !CURRENCY.test(written.unit))) {
    if (column.type !== 'duration') return { fault: words.notNumber(text) };
    return durationHours(text) >= 0 ? { text } : { fault: words.notDuration(text) };
  }
  const range = column.type === 'duration' ? { min: 0 } : (column.range ?? {});
  if (!inRange(written.value, range)) return { fault: words.outOfRange(text, range) };
  return { text: numberText(written.value, column.decimal) };
}

function checkDate({ dateOrder }: Column, text: string, language: Language): Checked {
  const words = cellWords(language);
  const date = writtenDate(text);
  if (!date) return { fault: words.notDate(text) };
  const orders = dateOrder ? [dateOrder] : date.separator === '.' ? (['dmy'] as const) : (['dmy', 'mdy'] as const);
  const moments = [...new Set(orders.map((order) => momentIn(date, order)))].filter(Number.isFinite);
  if (moments.length !== 1) return { fault: moments.length > 1 ? words.dateUnclear(text) : words.notDate(text) };
  if (dateOrder || date.form === 'settled') return { text };
  return date.offset === null ? { text: momentText(moments[0]) } : { fault: words.dateUnclear(text) };
}

export function checkCell(column: Column, typed: string, language: Language): Checked {
  const [text, words] = [typed.trim(), cellWords(language)];
  if (text === '') return column.filled ? { fault: words.needed } : { text };
  if (isAmount(column)) return checkAmount(column, text, language);
  if (column.type === 'date') return checkDate(column, text, language);
  const { codes } = column;
  const isKnown = !codes || codes.known.some((code) => nameKey(code) === nameKey(text));
  return isKnown ? { text } : { fault: words.codeUnknown(text, codes.offered) };
}
