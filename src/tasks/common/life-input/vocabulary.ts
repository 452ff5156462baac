import { wordingOf } from '../../../tables/headers/wording.ts';
import { type Stems, stems } from '../../../tables/word-lists.ts';
import { HEADER_STEMS } from '../fleet-input/vocabulary.ts';

/** What headers of life data say, by stem. The cells have the last word. */
export const HEADERS = {
  time: stems(`time*, *time, life*, lives, surv*, duration, age, ttf, tbf, cycle*, hour*, hrs, day*, week*, month*, years,
    minutes, tempo*, tiempo*, temps, *zeit, *dauer, vida, horas, stunden, dias, mileage, miles, km, distance, revolution*, follow*, fail*, наработк*, ресурс*, пробег*, врем*, срок*, цикл*`),
  /** Beside one of these, a bare `age` is the age of a patient or a machine, and not the life. */
  followUp: stems('time*, *time, surv*, duration, week*, follow*'),
  temperature: stems('temp, temperat*, tempc, tempk, degree*, deg, celsius, kelvin, температур*'),
  stress:
    stems(`temp, temperat*, tempc, tempk, ^s$, ^sa$, degree*, deg, celsius, kelvin, volt*, kv, stress*, load*, pressure, humid*, rh, strain, current,
    amplitude, speed, rpm, dose, force, torque, mpa, ksi, psi, field, температур*, напряжен*, нагрузк*, давлен*, влажност*`),
  /** Names or numbers a row, a unit or a batch. */
  label:
    stems(`id, serial*, index, idx, row*, rownames, unnamed, obs, rank, order, no$, nr$, num$, number$, code, sn, vin, specimen,
    sample$, номер, п п, код`),
  count:
    stems(`^n$, ^nr$, ^num$, ^number$, ^w$, ^wt*, ^weights$, ^n (?!cens|suspen|surviv|cycle|rev)\\w+, ^num* of, ^num* unit*, ^num* fail*,
    ^no of, ^nb, count*, cnt, freq*, qty, quantit*, cases, pieces, pcs, items, units, anzahl, cantidad, кол*, числ*, штук, шт`),
  failed:
    stems(`fail*, event*, dead, death*, died, broke*, crack*, observed, uncensored, relaps*, recur*, defect*, status,
    fractur*, ruptur*, falla*, falha*, ausfall*, ausgefallen, defaillan*,
    отказ*, поломк*`),
  survived: stems(
    'cens*, suspen*, surviv*, unfail*, withdraw*, remov*, lost, runout*, run out, alive, ^working$, ^running$, приостан*, цензур*, снят*, ^работа(?:ет|ют|ло)$, ^исправн[оы]$',
  ),
  inspected: stems('inspected, tested, examined, trials, sample size, total, проверен*, испытан*, осмотрен*, всего'),
  atRisk: stems('risk, entering, под наблюдением, ^в работе$'),
  entry: stems('trunc*, entry, enter*, усечен*'),
  lower: stems('lower, left, low, lo, lb, ^l$, ^xl$, ^tl$, ^t l$, from, start*, begin*, нижн*, от$, начал*'),
  upper: stems('upper, right, high, hi, ub, ^r$, ^u$, ^xr$, ^tr$, ^tu$, ^t r$, to$, end*, верхн*, до$, конец*'),
  /** Its codes say how each unit failed. */
  mode: stems('mode*, cause*, mechanism*, reason*, вид*, причин*, характер*'),
  reason: stems('cause*, reason*, причин*'),
  /** Planned work does not cut one of these short. */
  stoppage: (header: string): boolean =>
    !HEADER_STEMS.gap(header) &&
    !HEADER_STEMS.operating(header) &&
    (HEADER_STEMS.repair(header) ||
      HEADER_STEMS.down(header) ||
      HEADER_STEMS.lasting(header) ||
      symbolOf(header)?.endsWith('в') === true),
  gaps: HEADER_STEMS.gap,
  year: stems('year, yr, год'),
  cumulative: stems('cumul*, accumul*, cum, суммарн*, накоплен*, нарастающ*'),
  failureNumber: stems('^fail* no$, ^fail* num*, ^номер отказ*'),
  unit: stems(`id, unit, system, machine, engine, vehicle, serial*, asset, equipment, device, specimen, subject, машин*,
    объект*, издели*`),
};

export const symbolOf = (header: string): string | undefined => wordingOf(header).signed?.symbol;

function signedOr(symbols: string, phrases: string): Stems {
  const [signs, says] = [symbols.split(' '), stems(phrases)];
  return (header) => signs.includes(symbolOf(header) ?? '') || says(header);
}

const namesMiddle = stems(
  'середин*, mid*, (?:средн* (?:значени|точк)*|центр*) (?:интервал|разряд|класс)*, class (?:mark|cent)*',
);
/** `ti ср`, `tср.i` or `xср`. */
const MIDDLE_SYMBOL = /(?:^|\s)[tlx][iᵢ]?[\s_.]?ср(?:[\s_.]?[iᵢ])?(?!\p{L})/u;

/** What the headers of a table that counts units say, by symbol or by stem. */
export const TALLY = {
  /** These count failures whatever their cells are. */
  failures: signedOr(
    'n(Δt) n(t) Δn Δn(t) Δn(Δt) ΔN n(ΔL) n(Δl) m(Δt) m(t) r(t) nо nот nотк Nот Nотк',
    `(?:числ*|кол*|кол во|всего)(?: *)? (?:отказ*|вышедш*), отказало, отказавш*, вышло из строя,
    (?:number|no|count)(?: of)?(?: units)? fail*, units failed, failed units`,
  ),
  failed: stems('^fail(?:ed|ures)(?! mode| time| at), ^отказ(?:ы|ов|али)'),
  working: signedOr(
    'N(t) N(t+Δt) Nр Nраб Nи Nис Nисп Nиспр',
    `работоспособн(?:ых|ы|ые), исправн(?:ых|ы|ые), работающ*, остал*, оставш*, неотказавш*, не отказавш*, продолжа* работ*,
    still (?:work|runn|operat|aliv|in serv)*, (?:number|units|no) (?:working|surviving|operating|remaining|alive)`,
  ),
  total: signedOr(
    'N N0 Nо',
    `всего, total, on test, sample size, испыт*, поставлен*, объем выборки, (?:числ*|кол*|кол во) (?!отказ|цикл|час|снят|приост|ценз)*, number of (?!fail|susp|cens|cycl|hour|surv)*`,
  ),
  onTest: signedOr('N N0 Nо', 'on test, sample size, total units, поставлен*, на испытани*, объем выборки'),
  examined: stems('inspected, examined, проверен*, осмотрен*'),
  runningTotal: signedOr(
    'n(t) m(t) r(t)',
    'cumul*, accumul*, cum, суммарн*, накоплен*, нарастающ*, к моменту, с начала, so far, to date, by (?:time|then|t|age)',
  ),
  inInterval: signedOr(
    'n(Δt) Δn Δn(t) Δn(Δt) ΔN n(ΔL) n(Δl) m(Δt)',
    '(?:в|на|за) интервал*, (?:in|per)(?: the)? interval',
  ),
  width: signedOr('Δt ΔL Δl', '(?:длин*|ширин*|величин*) интервал*, interval (?:width|length)'),
  atStart: stems('начал*, start, beginning, entering, risk'),
  middle: (header: string): boolean => namesMiddle(header) || MIDDLE_SYMBOL.test(header),
  /** The columns of a frequency table, which are never the lives of one group. */
  frequency: signedOr('n m', 'частот*, частост*, повторност*, повторяемост*, вероятност*, occurrences'),
  curve: signedOr('P(t) Q(t) R(t) F(t) p(t) q(t)', '^вероятность (?:безотказной|отказа), ^вбр, ^(?:un)?reliability'),
  curveRises: signedOr('Q(t) F(t) q(t)', '^вероятность отказа, ^unreliability'),
};

/** Whether a header over yes and no names the status. */
export const namesStatus = (header: string): boolean =>
  HEADERS.failed(header) || HEADERS.survived(header) || /^[de]$/i.test(header);

/** What cells say of a unit. */
export const CELLS = {
  survived:
    stems(`cens*, suspen*, surviv*, unfail*, nonfail*, non fail*, not fail*, no fail*, did not fail, still, running,
    in service, ^active$, ^pass$, ^passed$, ^success$, ^intact$, zensiert, ^removed$, ^снят*$, в работе, в эксплуатации, работоспособ*, withdrawn, runout*, run out, alive, ^none$, ^ok$, ^right$, ^working$, ^operating$, приостан*, цензур*, не отказ*, без отказ*,
    нет отказ*, работает, исправ*`),
  /** Reasons to take out a unit that has not failed. */
  planned: stems(`^(?:planned|scheduled|preventive|preventative)(?: (?:replac|remov|maint|overhaul|renew)*)?$, ^pm$,
    ^(?:планов|профилактическ|предупредительн|регламентн)*(?: (?:замен|ремонт|сняти|работ|то|предупредительн)*){0,2}$,
    ^по (?:плану|графику|регламенту)$, ^профилактика$, ^ппр$, ^то(?: \\d+)?$, ^гтм$, ^модернизация$`),
  /** Kinds of censoring that are failures all the same. */
  left: stems('left, слева'),
  interval: stems('interval*, интервал*'),
  failed: stems(
    'fail*, broke*, dead, death, died, uncensored, not censored, fractur*, ruptur*, ^ng$, falla*, fallo, falha*, ausfall, ausgefallen, defaillan*, отказ*',
  ),
};

/** Yes and no in further languages. */
export const FOREIGN_FLAGS = new Map([
  ...['ja', 'si', 'sí', 'sim', 'oui'].map((word) => [word, true] as const),
  ...['nein', 'não', 'nao', 'non'].map((word) => [word, false] as const),
]);

/** `Inf` and its kin, at the open end of an interval. */
export const INFINITE = /^[+-]?(?:inf(?:inity|inite)?|∞|беск\S*)$/i;

/** Programs disagree on what 1 means under these headers. */
export const TWO_FACED = /^cens(?:or(?:ing)?|ura)?(?:[ _.]?(?:indicator|code|flag|status))?$/i;
