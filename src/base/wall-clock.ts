/**
 * A reading of a wall clock: milliseconds since 1970-01-01 00:00 on that clock. It has no zone and no summer time,
 * so no result depends on the computer's. Results and options write it as ISO text without an offset.
 */
export type Moment = number;

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const DAYS_PER_YEAR = 365.25;

/** Several times faster than `Date.UTC`. Years are counted from March, so that a leap day comes last. */
function daysSince1970(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719_469;
}

/** The moment, or NaN for one that no calendar has (`Date` would roll 30 February over). Months count from 1. */
export function momentOf(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): Moment {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const monthLength = month === 2 ? (leap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  const validDay = year >= 100 && month >= 1 && month <= 12 && day >= 1 && day <= monthLength;
  const validTime = (hour < 24 && minute < 60 && second < 60) || (hour === 24 && minute === 0 && second === 0);
  if (!validDay || !validTime) return Number.NaN;
  return daysSince1970(year, month, day) * DAY + ((hour * 60 + minute) * 60 + second) * 1000;
}

/** Reads `2024-03-01`, `2024-03-01 08:30` or `2024-03-01T08:30:15`; anything else is NaN. */
export function parseIso(text: string): Moment {
  const parts = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?)?$/.exec(text);
  if (!parts) return Number.NaN;
  const [year, month, day, hour, minute, second] = parts.slice(1).map((part) => Number(part ?? 0));
  return momentOf(year, month, day, hour, minute, second);
}

/** `2024-03-01` */
export function isoDate(moment: Moment): string {
  return new Date(moment).toISOString().slice(0, 10);
}

/** `2024-03-01T08:30:00` */
export function isoDateTime(moment: Moment): string {
  return new Date(moment).toISOString().slice(0, 19);
}

export function startOfDay(moment: Moment): Moment {
  return Math.floor(moment / DAY) * DAY;
}

/** Monday is 1 and Sunday is 7. */
export function weekdayOf(moment: Moment): number {
  return new Date(moment).getUTCDay() || 7;
}

/** What this computer's clock shows at a Unix time. Only shells ask: analysis is given its dates. */
export function localMoment(instant: number): Moment {
  return instant - new Date(instant).getTimezoneOffset() * 60_000;
}

export function localNow(): Moment {
  return localMoment(Date.now());
}
