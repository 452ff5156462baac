import { DAY, type Moment, momentOf } from '../../base/wall-clock.ts';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A date as written. Only a `settled` one, in the order year, month, day, needs no `DateOrder`. */
export interface WrittenDate {
  readonly form: 'settled' | 'year-last' | 'short-year';
  readonly fields: readonly [number, number, number];
  readonly separator: string;
  /** Milliseconds since midnight. */
  readonly time: number;
  /** Minutes ahead of UTC, if it says. */
  readonly offset: number | null;
}

const LONGEST = 64;
const SERIAL_OF_1970 = 25_569;
const MONTHS = [
  /^(?:jan(?:uary)?|янв(?:ар[ья])?)$/,
  /^(?:feb(?:ruary)?|февр?(?:ал[ья])?)$/,
  /^(?:mar(?:ch)?|мар(?:та?)?)$/,
  /^(?:apr(?:il)?|апр(?:ел[ья])?)$/,
  /^(?:may|ма[йя])$/,
  /^(?:june?|июн[ья]?)$/,
  /^(?:july?|июл[ья]?)$/,
  /^(?:aug(?:ust)?|авг(?:уста?)?)$/,
  /^(?:sep(?:t|tember)?|сен(?:т|тябр[ья])?)$/,
  /^(?:oct(?:ober)?|окт(?:ябр[ья])?)$/,
  /^(?:nov(?:ember)?|ноя(?:б|бр[ья])?)$/,
  /^(?:dec(?:ember)?|дек(?:абр[ья])?)$/,
];
const WEEKDAY =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|пн|вт|ср|чт|пт|сб|вс|понедельник|вторник|среда|четверг|пятница|суббота|воскресенье)\.?,? /;
/** Names such as `CST` stand for several zones, so the time stays as the wall clock showed it. */
const NAMED_ZONE = / (?:[ecmp][sd]?t|bst|ist|jst|[cew]es?t|a[ecw][sd]t)(?=$| \d{4}$)/;
const YEAR_AFTER_TIME = /^(\p{L}+ \d\d?) (\d\d?:[\d:]+) (\d{4})$/u;
const NUMERIC = /^(\d{4}|\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d?)(?!\d)(.*)$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[t ]?(\d\d)(\d\d)(\d\d)?(z?)|( .*))?$/;
const DAY_FIRST =
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-./ ]?(?<month>\p{L}+)\.?[-./, ]*(?<year>\d{4}|\d\d)(?![\d])(?<rest>.*)$/u;
const MONTH_FIRST =
  /^(?<month>\p{L}+)\.?[-/ ](?<day>\d\d?)(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4}|\d\d)(?![\d:])(?<rest>.*)$/u;
const YEAR_FIRST = /^(?<year>\d{4})[-./ ](?<month>\p{L}+)\.?[-./ ](?<day>\d\d?)(?<rest>.*)$/u;
const BEFORE_TIME = /^ ?(?:года|г\.?)?,? ?(?:t|at |в |- |-(?=\d\d\.\d\d\.))?/;
const TIME =
  /^(\d\d?)(?:[:.](\d\d)(?:[:.](\d\d)([.,]\d+)?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)? ?(z|utc|gmt|msk|мск)? ?(?:([-+])(\d\d?):?(\d\d)?)?$/;

/** From 1 to 12, or 0 for any other word. */
export function monthNamed(word: string): number {
  return MONTHS.findIndex((spellings) => spellings.test(word.toLowerCase())) + 1;
}

/** Spreadsheets count days from 30 December 1899; their fractions carry noise below a second. */
export function momentOfSerial(serial: number): Moment {
  return Math.round((serial - SERIAL_OF_1970) * 86_400) * 1000;
}

/** A bare number as a spreadsheet's day count (1954–2099), as `20240301`, or as Unix time; else NaN. */
export function momentOfNumber(value: number): Moment {
  if (value >= 20_000 && value < 73_051) return momentOfSerial(value);
  if (value >= 1900_00_00 && value < 2100_00_00 && Number.isInteger(value)) {
    return momentOf(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100);
  }
  if (value >= 5e8 && value < 4e9) return Math.round(value) * 1000;
  return value >= 5e11 && value < 4e12 ? Math.round(value) : Number.NaN;
}

function sinceMidnight(hour: number, minute: number, second: number): number {
  const time = ((hour * 60 + minute) * 60 + second) * 1000;
  return minute < 60 && second < 60 && time <= DAY ? Math.round(time) : Number.NaN;
}

/** A time of day such as `8:30`, `08:30:15.5+03:00` or `8 PM`. */
export function writtenTime(text: string): Pick<WrittenDate, 'time' | 'offset'> | null {
  const parts =
    text.length <= LONGEST &&
    TIME.exec(
      text
        .toLowerCase()
        .replace(/\s+/g, ' ')
        .replace(/: /g, ':')
        .replace(/(?<=[\d ][ap])[. ]*m?\.*$/, 'm'),
    );
  if (!parts) return null;
  const [, hours, minutes = 0, seconds = 0, fraction = '', half, zone, sign, offsetHours, offsetMinutes = 0] = parts;
  // `8:00-10:00` is a span of time; a program that writes an offset also pads the hour.
  if (half ? Number(hours) > 12 : sign && hours.length < 2) return null;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const time = sinceMidnight(hour, Number(minutes), Number(seconds + fraction.replace(',', '.')));
  const ahead = sign ? (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes)) : 0;
  if (Number.isNaN(time) || Math.abs(ahead) > 14 * 60) return null;
  return { time, offset: zone || sign ? ahead + (zone === 'msk' || zone === 'мск' ? 180 : 0) : null };
}

/** A time of day as typed in a hurry or kept by a database: `7-30`, `07.30`, `0730`, `073000`. Only a header tells it from a number. */
export function looseTime(text: string): number {
  const parts = /^(\d\d?)[-.](\d\d)$/.exec(text) ?? /^(\d\d)(\d\d)(\d\d)?$/.exec(text);
  return parts ? sinceMidnight(Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0)) : Number.NaN;
}

function fullYear(year: number): number {
  return year >= 100 ? year : year + (year < 60 ? 2000 : 1900);
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : Number.NaN;
}

/** `2024-03-01 08:30:15` and `01.03.2024 08:30` by position: they fill the long logs, and patterns are slower. */
function paddedDate(text: string): WrittenDate | null {
  const { length } = text;
  if (length !== 10 && length !== 16 && length !== 19) return null;
  const timed = (text[10] === ' ' || text[10] === 'T') && text[13] === ':' && (length === 16 || text[16] === ':');
  if (length > 10 && !timed) return null;
  const time = timed
    ? sinceMidnight(twoDigits(text, 11), twoDigits(text, 14), length > 16 ? twoDigits(text, 17) : 0)
    : 0;
  const iso = text[4] === '-' && text[7] === '-';
  if (!iso && (text[2] !== text[5] || (text[2] !== '.' && text[2] !== '/'))) return null;
  const fields: WrittenDate['fields'] = iso
    ? [twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8)]
    : [twoDigits(text, 0), twoDigits(text, 3), twoDigits(text, 6) * 100 + twoDigits(text, 8)];
  if (Number.isNaN(time + fields[0] + fields[1] + fields[2])) return null;
  return { form: iso ? 'settled' : 'year-last', fields, separator: iso ? '-' : text[2], time, offset: null };
}

function withTime(
  form: WrittenDate['form'],
  fields: WrittenDate['fields'],
  separator: string,
  rest: string,
): WrittenDate | null {
  const clock = rest.replace(BEFORE_TIME, '').replace(/^:/, '');
  const time = clock === '' ? { time: 0, offset: null } : writtenTime(clock);
  return time && { form, fields, separator, ...time };
}

export function writtenDate(written: string): WrittenDate | null {
  const padded = paddedDate(written);
  if (padded || written.length > LONGEST) return padded;
  const text = written
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .replace(NAMED_ZONE, '')
    .replace(YEAR_AFTER_TIME, '$1 $3 $2')
    .replace(/^(\d{4})年(\d\d?)月(\d\d?)日/, '$1-$2-$3');
  const numeric = NUMERIC.exec(text);
  if (numeric) {
    const [, first, separator, second, third, rest] = numeric;
    const form = first.length === 4 ? 'settled' : third.length === 4 ? 'year-last' : 'short-year';
    if (form === 'short-year' && third.length < 2) return null;
    return withTime(form, [Number(first), Number(second), Number(third)], separator, rest);
  }
  const compact = COMPACT.exec(text);
  if (compact) {
    const [, year, month, day, hour, minute, second = '00', zone, rest = ''] = compact;
    return withTime(
      'settled',
      [Number(year), Number(month), Number(day)],
      '',
      hour ? `${hour}:${minute}:${second}${zone}` : rest,
    );
  }
  const named = (DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text) ?? YEAR_FIRST.exec(text))?.groups;
  const month = named ? monthNamed(named.month) : 0;
  return named && month
    ? withTime('settled', [fullYear(Number(named.year)), month, Number(named.day)], '', named.rest)
    : null;
}

/** The wall-clock reading, whatever its offset; NaN if the calendar has no such day or the year is a slip. */
export function momentIn({ form, fields, time }: WrittenDate, order: DateOrder): Moment {
  const yearFirst = form === 'settled' || order === 'ymd';
  const year = form === 'short-year' ? fullYear(fields[yearFirst ? 0 : 2]) : fields[yearFirst ? 0 : 2];
  const month = fields[!yearFirst && order === 'mdy' ? 0 : 1];
  const day = fields[yearFirst ? 2 : order === 'mdy' ? 1 : 0];
  return year >= 1900 && year < 2200 ? momentOf(year, month, day) + time : Number.NaN;
}
