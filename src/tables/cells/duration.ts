import { inHours, unitNamed } from './units.ts';

const LONGEST = 64;
const CLOCK = /^(?:(\d+)\.(?=\d+:\d\d:))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;
const ISO = /^P(?:([\d.]+)W)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const ISO_UNITS = ['weeks', 'days', 'h', 'min', 's'];
const PART = /^(\d+(?:[.,]\d+)?)\s*(\p{L}+)\.?,?\s*(?:and |и )?/u;

/** Hours of `36:00`, `1:30:15` or `1.02:30:00`. With `minutesFirst`, `1:30` is a minute and a half. */
function clockHours(text: string, minutesFirst: boolean): number {
  const parts = CLOCK.exec(text);
  if (!parts) return Number.NaN;
  const [, days = 0, first, second, third] = parts;
  if (minutesFirst && third === undefined) return (Number(first) * 60 + Number(second)) / 3600;
  const seconds = third === undefined ? 0 : Number(third.replace(',', '.'));
  return (((Number(days) * 24 + Number(first)) * 60 + Number(second)) * 60 + seconds) / 3600;
}

/** Hours of `2 h 15 min`, `1 сут 5 ч` or `0 days 00:20:00`. The units must fall. */
function partsHours(text: string): number {
  let [rest, hours, lastSize] = [text, 0, Infinity];
  for (let part = PART.exec(rest); part; part = PART.exec(rest)) {
    const unit = /^[mм]$/i.test(part[2]) ? 'min' : unitNamed(part[2]);
    if (!(inHours(1, unit) < lastSize)) return Number.NaN;
    lastSize = inHours(1, unit);
    hours += inHours(Number(part[1].replace(',', '.')), unit);
    rest = rest.slice(part[0].length);
  }
  if (rest === text) return Number.NaN;
  if (lastSize === 1 && /^[0-5]\d$/.test(rest)) return hours + Number(rest) / 60;
  return rest === '' ? hours : lastSize >= 24 ? hours + clockHours(rest, false) : Number.NaN;
}

/** The hours of a duration that is written with colons or with its own units; NaN for anything else. */
export function durationHours(text: string, minutesFirst = false): number {
  if (text.length > LONGEST) return Number.NaN;
  const clock = clockHours(text, minutesFirst);
  if (!Number.isNaN(clock)) return clock;
  const iso = /\d/.test(text) && ISO.exec(text);
  return iso ? ISO_UNITS.reduce((sum, unit, i) => sum + inHours(Number(iso[i + 1] ?? 0), unit), 0) : partsHours(text);
}
