import type { UNITS } from '../../base/unit.ts';

const SPELLINGS: Record<(typeof UNITS)[number], string> = {
  s: 's sec secs second seconds с сек секунда секунды секунд секундах',
  min: 'min mins minute minutes мин минута минуты минут минутах',
  h: 'h hr hrs std hour hours manhours personhours mh ч час часа часы часов часах мч мтч моточ моточас моточасы моточасов моточасах машч челч челчас нормочасы нч',
  days: 'd day days д дн день дня дни дней днях сут сутки суток сутках',
  weeks: 'wk wks week weeks нед неделя недели недель неделях',
  months: 'mo month months мес месяц месяца месяцы месяцев месяцах',
  years: 'y yr yrs year years год года годы лет годах',
  km: 'km kms kilometer kilometers kilometre kilometres км километр километры километров километрах',
  miles: 'mi mile miles миля мили миль милях',
  cycles: 'cycle cycles цикл цикла циклы циклов циклах',
  m3: 'm3 м3 кубм',
  t: 't tonne tonnes tons т тонн тонны тоннах',
};
const UNIT_BY_SPELLING = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, spellings]) => spellings.split(' ').map((spelling) => [spelling, unit])),
);
const SECONDS = new Map(
  Object.entries({ s: 1, min: 60, h: 3600, days: 86_400, weeks: 604_800, months: 2_629_800, years: 31_557_600 }),
);
const CURRENCIES = [
  /^(?:₽|р|руб|рублей|rub|rur)$/,
  /^(?:\$|us\$|usd)$/,
  /^(?:€|eur|евро)$/,
  /^(?:£|gbp)$/,
  /^(?:₸|тг|kzt)$/,
];
const OTHER_CURRENCY = /^(?:[a-z]{0,2}\p{Sc}|aud|cad|chf|cny|inr|jpy|byn|uah|грн|zar|sek|nok|pln)$/u;

function squeeze(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^(?:in|в) |[\s.\-·*]|(?<=^[мн]|^чел)\//g, '');
}

/** The unit of `UNITS` that a text such as `hrs`, `in hours` or `чел.-ч` spells, or `null`. */
export function unitNamed(text: string): string | null {
  return UNIT_BY_SPELLING.get(squeeze(text)) ?? null;
}

/** One key for all the spellings of a currency, or `null` for any other text. */
export function currencyNamed(text: string): string | null {
  const key = squeeze(text);
  return CURRENCIES.find((spellings) => spellings.test(key))?.source ?? (OTHER_CURRENCY.test(key) ? key : null);
}

/** NaN unless the unit is one of time. */
export function inHours(amount: number, unit: string | null): number {
  return unit === 'h' ? amount : (amount * (SECONDS.get(unit ?? '') ?? Number.NaN)) / 3600;
}
