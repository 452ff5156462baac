import { toCyrillic, toLatin } from '../../base/names.ts';
import type { Unit } from '../../base/unit.ts';
import { currencyNamed, inHours, unitNamed } from '../cells/units.ts';
import { splitFactor, splitSymbol } from './notation.ts';

const LONGEST = 200;
const MULTIPLE = /^(?:(?:thousand|million|hundred)s?(?: of)?|k|1000|тыс|тысяч[иа]?|млн) (.+)$/;
const BARE_MULTIPLE = /^(?:in |в |[xх×*] ?)?(10{2,}|10\^\d|10[³⁴⁵⁶]|thousands?|millions?|тыс\.?|млн\.?)$/i;
const NOT_UNITS = /[=,;:]|^(?:lower|upper|total|actual|local|utc|optional|required|факт|всего)$/i;
const BEFORE_UNIT = /^(?:decimal|calendar|elapsed|operating|running|engine|machine|flight|календ\S*) /i;
/** At the end of a header these are more often a symbol or a preposition: `Time t`, `Наработка с`. */
const DOUBTFUL_UNITS = /^[tтсy]$/;
/** Units that are only shown, never converted. */
const OTHER_UNITS = /^(?:%|mm|cm|[µμu]m|kg|ppm|pcs|мм|см|мкм|кг|шт\.?)$/;
const MONEY_WORDS = new Set(['cost', 'costs', 'затраты']);

/** A header taken apart. */
export interface Wording {
  /** All its words in lower case. */
  readonly words: readonly string[];
  /** Those before a remark in brackets or after a comma. */
  readonly title: readonly string[];
  /** The title without its unit: `lower` of `Years Lower`. */
  readonly measure: readonly string[];
  readonly remark: string;
  readonly unit: Unit;
  /** The known unit within it: `km` of `thousand km`. */
  readonly baseUnit: string | null;
  /** The symbol that it is or ends in, and the header without that: `t` and `Наработка, ч` of `Наработка t, ч`. */
  readonly signed?: { readonly symbol: string; readonly isPlain: boolean; readonly rest: Wording };
}

function oneScript(word: string): string {
  if (!/[a-z]/.test(word) || !/[а-я]/.test(word)) return word;
  return /[a-z]/.test(toCyrillic(word)) ? toLatin(word) : toCyrillic(word);
}

export function wordsOf(text: string): string[] {
  const spaced = text
    .slice(0, LONGEST)
    .replace(/[№#]/g, ' no ')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ');
  return (
    spaced
      .toLowerCase()
      .replaceAll('ё', 'е')
      .match(/[\p{L}\d]+/gu) ?? []
  ).map(oneScript);
}

function unitOf(text: string): Pick<Wording, 'unit' | 'baseUnit'> | null {
  const known = unitNamed(text);
  if (known) return { unit: known, baseUnit: known };
  const kilo = unitNamed(/^kilo(hours?|cycles?|miles?)$/i.exec(text)?.[1] ?? '');
  if (kilo) return { unit: `thousand ${kilo}`, baseUnit: kilo };
  const baseUnit = unitNamed(MULTIPLE.exec(wordsOf(text).join(' '))?.[1] ?? '');
  return baseUnit ? { unit: text.toLowerCase().replace(/^(тыс|млн) /, '$1. '), baseUnit } : null;
}

export function isUnit(text: string): boolean {
  const bare = text.replace(/^[([]|[)\]]$/g, '');
  return OTHER_UNITS.test(bare) || unitOf(bare) !== null || currencyNamed(bare) !== null;
}

/** Finds a unit at either end of the words. A short one must come last and not alone: `min life` and `t` have none. */
function splitUnit(title: readonly string[], text: string): Pick<Wording, 'measure' | 'unit' | 'baseUnit'> {
  for (let count = Math.min(4, title.length); count > 0; count--) {
    const [first, last] = [title.slice(0, count).join(' '), title.slice(-count).join(' ')];
    // `За год` names the period of a total.
    const isPeriod = title.at(-count - 1) === 'за';
    const ending = !isPeriod && (count < title.length || last.length > 1) ? unitOf(last) : null;
    if (ending && DOUBTFUL_UNITS.test(last)) return { measure: title.slice(0, -1), unit: null, baseUnit: null };
    if (ending) return { measure: title.slice(0, -count), ...ending };
    const opening = first.length > 3 || first === 'km' ? unitOf(first) : null;
    if (opening) return { measure: title.slice(count), ...opening };
  }
  const last = title[title.length - 1];
  // The capital that ends `ТОиР` is no rouble.
  if (title.length < 2 || !currencyNamed(last) || (last.length === 1 && /\p{L}{2}\P{L}*$/u.test(text)))
    return { measure: title, unit: null, baseUnit: null };
  const multiple = title.length > 2 && /^(?:тыс|млн|млрд)$/.test(title[title.length - 2]) && title[title.length - 2];
  return {
    measure: title.slice(0, multiple ? -2 : -1),
    unit: multiple ? `${multiple}. ${last}` : last,
    baseUnit: null,
  };
}

function plainWording(header: string): Wording {
  const text = header
    .slice(0, LONGEST)
    .replace(/\s+/g, ' ')
    .replace(/[（），]/g, (mark) => mark.normalize('NFKC'))
    .replace(/(?<=hour|day|minute|week|month|year|cycle|mile)\(s\)/i, 's')
    .replace(/^#+ ?(?=\p{L})(?!of )/u, '');
  const parts = /^(.+?) ?(?:[([](.*)[)\]]|(?:,| \/) ?(.+)|(%))[ *:]*$/.exec(text);
  const remark = (parts?.[2] ?? parts?.[3] ?? parts?.[4] ?? '').trim();
  const title = wordsOf(parts?.[1] ?? text);
  const bare = splitUnit(title, parts?.[1] ?? text);
  const multiple = BARE_MULTIPLE.exec(remark)?.[1].replace(/s$/, '');
  const inTitle = multiple && bare.unit ? { ...bare, unit: `${multiple} ${bare.unit}` } : bare;
  const ownUnit = remark && remark.length <= 16 && !NOT_UNITS.test(remark) ? { unit: remark, baseUnit: null } : null;
  const { unit, baseUnit } = unitOf(remark.replace(BEFORE_UNIT, '')) ?? (inTitle.unit ? inTitle : (ownUnit ?? inTitle));
  // A labour cost in hours is labour, not money.
  const measure = inHours(1, baseUnit) > 0 ? inTitle.measure.filter((word) => !MONEY_WORDS.has(word)) : inTitle.measure;
  return { words: wordsOf(text), title, measure, remark, unit, baseUnit };
}

/** Books write both `t·10³, h` and `t·10⁻³, h` above thousands of hours. */
function timesPower({ unit, baseUnit, remark }: Wording, exponent: number): string {
  const power = [...String(baseUnit ? Math.abs(exponent) : exponent)].map((sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻');
  return `10${power.join('')} ${unit ? remark || unit : ''}`.trim();
}

export function wordingOf(header: string): Wording {
  const { rest: text, exponent } = splitFactor(header.slice(0, LONGEST).replace(/\s+/g, ' '));
  const [whole, signed] = [plainWording(text), splitSymbol(text)];
  // A lone `h` or `t` after words is their unit.
  const isUnitAlone = signed?.words && !signed.unit && whole.remark === signed.symbol && whole.baseUnit;
  const rest = signed && !isUnitAlone ? plainWording(`${signed.words || '_'}${signed.unit}`) : null;
  // Neither the argument in `N(t)` nor the symbol in `Отказы, n` is a unit.
  const { unit, baseUnit } = rest && signed?.isPlain && (whole.remark || !whole.baseUnit) ? rest : whole;
  const wording = { ...whole, unit, baseUnit, ...(signed && rest && { signed: { ...signed, rest } }) };
  return exponent === null ? wording : { ...wording, unit: timesPower(wording, exponent) };
}
