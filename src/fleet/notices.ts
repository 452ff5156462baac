import type { Unit } from '../base/unit.ts';
import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';
import { tableName } from '../base/words/role-names.ts';

/** How many rows of the log are concerned, and the first of them. */
interface Rows {
  count: number;
  rows: readonly number[];
}

interface Machines {
  machines: readonly string[];
}

/** Refusals of a fleet's tables, and what is wrong with its records. */
export interface FleetNotices {
  'stop-ends-first': NoData;
  'machine-listed-twice': { first: number };
  'machine-retired-first': NoData;
  'meter-units-differ': { logged: Unit; read: Unit };
  'period-backwards': { from: string; to: string };
  'period-needs-dates': NoData;
  'period-empty': NoData;
  'fleet-table-missing': { table: string };
  'fleet-column-unknown': { name: string; column: string; nearest: string | null };
  'fleet-filter-empty': { column: string; value: string; values: readonly string[] };
  'fleet-filters-exclusive': NoData;
  'fleet-name-unknown': { name: 'machine' | 'component'; value: string; nearest: string | null };
  'fleet-record-malformed': { table: string; index: number; field: string; value: string; dated: boolean };

  'fleet-filter-on-events': { columns: readonly string[] };
  /** No record begins in `share` of the period, between `date` and the rows, or else the end of the last stop. */
  'period-stretched': Rows & { edge: 'from' | 'to'; date: string; share: number };
  'ages-unordered': NoData;
  'totals-with-dates': NoData;
  'orders-repeated': Rows;
  'orders-merged': Rows & { within: number };
  'events-outside-period': Rows;
  'events-outside-service': Rows;
  'durations-unknown': Rows & { meanHours: number };
  'durations-zero': Rows;
  'stops-unmeasured': Rows;
  'stops-past-period': Rows;
  /** `share` is the part of the downtime that would go if the rows were closed at once. */
  'stops-dominant': Rows & { share: number; longestHours: number };
  'costs-negative': Rows & { total: number };
  'costs-missing': Rows;
  'failures-without-component': Rows & { share: number };
  'machines-thinly-covered': Machines;
  'machines-unobserved': Machines;
  'machines-unregistered': Machines;
  'machines-without-end': Machines;
  'machines-nearly-new': Machines & { commissioned: string };
  'meter-unit-unknown': NoData;
  'meter-fault': {
    machine: string;
    table: 'events' | 'readings';
    row: number;
    at: string;
    value: number;
    previous: number;
    fault: 'backwards' | 'too-fast' | 'replaced';
    skipped: boolean;
  };
  'meter-not-cumulative': { share: number };
  'meter-faults-more': { count: number };
  'meter-extended': Machines;
  'meter-missing': Machines & { hoursUp: boolean };
}

const NAMES_SHOWN = 6;

function rowLister(one: string, many: string): (count: number, rows: readonly number[]) => string {
  return (count, rows) => `${count === 1 ? one : many} ${rows.join(', ')}${count > rows.length ? '…' : ''}`;
}

export const en = (f: Format): Wording<FleetNotices> => {
  const at = rowLister('row', 'rows');
  const names = (machines: readonly string[]): string => f.list(machines, NAMES_SHOWN);
  return {
    'stop-ends-first': () => 'The stop ends before it starts. Correct the start or the end, or leave the end empty.',
    'machine-listed-twice': ({ first }) => `This machine is already listed in row ${first}. Keep one row for it.`,
    'machine-retired-first': () => 'The machine is retired before it is commissioned. Correct one of the dates.',
    'meter-units-differ': ({ logged, read }) =>
      `The log's meter is in ${f.unit(logged)} and that of the readings is in ${f.unit(read)}. Keep one of the two columns.`,
    'period-backwards': ({ from, to }) => `--to (${to}) must come after --from (${from}).`,
    'period-needs-dates': () => 'This log has operating times and no dates, so --from and --to do not apply to it.',
    'period-empty': () => 'No machine was observed in this period. Check --from, --to and the dates of commissioning.',
    'fleet-table-missing': ({ table }) =>
      `This needs the ${f.quote(table)} table. Add it to the folder or the workbook.`,
    'fleet-column-unknown': ({ name, column, nearest }) =>
      `${f.flag(name)}: neither the log nor the machines table has a column ${f.quote(column)}.${nearest ? ` Did you mean ${f.quote(nearest)}?` : ''}`,
    'fleet-filter-empty': ({ column, value, values }) =>
      `--where: no row has ${f.quote(value)} under ${f.quote(column)}. Its values are: ${f.list(values, 12)}.`,
    'fleet-filters-exclusive': () => '--where: no machine meets all the conditions at once.',
    'fleet-name-unknown': ({ name, value, nearest }) =>
      `No ${name} ${f.quote(value)} was observed.${nearest ? ` Did you mean ${f.quote(nearest)}?` : ''}`,
    'fleet-record-malformed': ({ table, index, field, value, dated }) =>
      `${table}[${index}].${field} cannot be ${value}.${dated ? ' Give text such as "2024-12-31 08:30", without a zone.' : ''}`,

    'fleet-filter-on-events': ({ columns }) =>
      `Only the records selected by ${f.list(columns.map(f.quote))} count as failures, stops and cost. Any other renewal ends a life as a suspension.`,
    'period-stretched': ({ edge, count, rows, date, share }) =>
      `${f.percent(share, 2)} of the period is empty, which inflates MTBF: ${count === 0 ? 'no record begins' : `only ${at(count, rows)} ${f.plural(count, 'begins', 'begin')}`} ${edge === 'to' ? 'after' : 'before'} ${f.date(date)}. Check the dates, or add --${edge} ${date}.`,
    'ages-unordered': () =>
      "The times are read as ages from new, yet a machine's rows are in no order of time. If they are times between failures, these figures are wrong: add a column “failures” with 1 in each row, and remove any column of kinds.",
    'totals-with-dates': () =>
      'Each row is read as failures at its date. If it is a total for a period, with its own operating time, add --column start=none.',
    'orders-repeated': ({ count, rows }) =>
      `${f.count(count, 'failure order repeats', 'failure orders repeat')} another for the same machine, component and moment (${at(count, rows)}). Each is counted; --merge-within 0 folds them into one.`,
    'orders-merged': ({ count, rows, within }) =>
      `${f.count(count, 'repeated order was', 'repeated orders were')} folded into an earlier failure by --merge-within ${within} (${at(count, rows)}). Hours and cost are kept.`,
    'events-outside-period': ({ count, rows }) =>
      `${f.count(count, 'record begins', 'records begin')} outside the period, and ${f.plural(count, 'is', 'are')} not counted (${at(count, rows)}).`,
    'events-outside-service': ({ count, rows }) =>
      `${f.count(count, 'record falls', 'records fall')} before the machine's commissioning, or after its retirement or end of observation, and ${f.plural(count, 'is', 'are')} not counted (${at(count, rows)}).`,
    'durations-unknown': ({ count, rows, meanHours }) =>
      `${f.count(count, 'failure has', 'failures have')} no duration (${at(count, rows)}). MTTR leaves such repairs out; availability takes each at the mean of the known ones, ${f.amount(meanHours, 'h', 3)}.`,
    'durations-zero': ({ count, rows }) =>
      `${f.count(count, 'failure lasts', 'failures last')} no time at all (${at(count, rows)}), which lowers MTTR. Where the length is unknown, leave the cell empty.`,
    'stops-unmeasured': ({ count, rows }) =>
      `${f.count(count, 'stop', 'stops')} other than a failure ${f.plural(count, 'has', 'have')} no duration (${at(count, rows)}). That time counts as up, so utilisation is overstated.`,
    'stops-past-period': ({ count, rows }) =>
      `${f.count(count, 'stop runs', 'stops run')} past the period (${at(count, rows)}). Only the hours inside it count.`,
    'stops-dominant': ({ count, rows, share, longestHours }) =>
      `${f.count(count, 'stop makes', 'stops make')} up ${f.percent(share, 2)} of the downtime (${at(count, rows)}); the longest lasts ${f.amount(longestHours / 24, 'days', 2)}. Check for records that were left open.`,
    'costs-negative': ({ count, rows, total }) =>
      `${f.count(count, 'cost is', 'costs are')} negative, ${f.money(total)} in all (${at(count, rows)}), and taken as credit.`,
    'costs-missing': ({ count, rows }) =>
      `${f.count(count, 'job has', 'jobs have')} no cost (${at(count, rows)}), so the totals are too low.`,
    'failures-without-component': ({ count, rows, share }) =>
      `${f.percent(share, 2)} of the failures name no component (${at(count, rows)}). They count for their machines only, so component lives may be overstated.`,
    'machines-thinly-covered': ({ machines }) =>
      `The records of ${names(machines)} cover only part of the period, and chance does not explain the gap. The rest counts as work without failure and inflates MTBF. Give dates of commissioning and retirement, or use --window own.`,
    'machines-unobserved': ({ machines }) => `Left out, with no time under observation: ${names(machines)}.`,
    'machines-unregistered': ({ machines }) => `Not in the machines table: ${names(machines)}. Check the spelling.`,
    'machines-without-end': ({ machines }) =>
      `Observation ends at the last event of ${names(machines)}, as there is no “end” row. Any later work without failure is lost, so MTBF is understated.`,
    'machines-nearly-new': ({ machines, commissioned }) =>
      `The log begins soon after the commissioning of ${names(machines)}. If it was kept from new, --from ${commissioned} also counts the first life of every component.`,
    'meter-unit-unknown': () =>
      'The meter names no unit and runs too fast for hours. Name it with --unit, such as --unit km.',
    'meter-fault': ({ machine, table, row, at: moment, value, previous, fault, skipped }) =>
      `The meter of ${machine} ${{ backwards: 'runs backwards', 'too-fast': 'gains more than is possible', replaced: 'seems to have been replaced' }[fault]}: ${f.number(value, 7)} after ${f.number(previous, 7)} on ${f.date(moment)} (${table}, row ${row}). ${skipped ? 'The reading is left out.' : "Across that step the machine's mean pace is used."}`,
    'meter-not-cumulative': ({ share }) =>
      `The meter column falls at ${f.percent(share, 2)} of its readings, so it is no cumulative counter and is not used. Operating time is hours up.`,
    'meter-faults-more': ({ count }) =>
      `${f.count(count, 'more meter reading was', 'more meter readings were')} handled likewise.`,
    'meter-extended': ({ machines }) =>
      `The meter readings of ${names(machines)} do not span the period. Outside them the machine's mean pace is used.`,
    'meter-missing': ({ machines, hoursUp }) =>
      `No two usable meter readings for ${names(machines)}. ${hoursUp ? 'Hours up stand for operating time there, which overstates it if a machine stands idle.' : 'Those failures are left out of MTBF, lives and trend.'}`,
  };
};

export const ru = (f: Format): Wording<FleetNotices> => {
  const at = rowLister('строка', 'строки');
  const names = (machines: readonly string[]): string => f.list(machines, NAMES_SHOWN);
  return {
    'stop-ends-first': () =>
      'Простой заканчивается раньше, чем начался. Исправьте начало или окончание либо оставьте окончание пустым.',
    'machine-listed-twice': ({ first }) => `Эта машина уже указана в строке ${first}. Оставьте для неё одну строку.`,
    'machine-retired-first': () => 'Машина списана раньше, чем введена в эксплуатацию. Исправьте одну из дат.',
    'meter-units-differ': ({ logged, read }) =>
      `Единицы счётчика различаются: в журнале — ${f.unit(logged)}, в показаниях — ${f.unit(read)}. Оставьте один из двух столбцов.`,
    'period-backwards': ({ from, to }) => `Дата --to (${to}) должна быть позже --from (${from}).`,
    'period-needs-dates': () => 'В этом журнале есть наработки, но нет дат, поэтому --from и --to к нему неприменимы.',
    'period-empty': () =>
      'В этот период не наблюдалась ни одна машина. Проверьте --from, --to и даты ввода в эксплуатацию.',
    'fleet-table-missing': ({ table }) =>
      `Нужна таблица ${f.quote(tableName(table, 'ru'))}. Добавьте её в папку или книгу.`,
    'fleet-column-unknown': ({ name, column, nearest }) =>
      `${f.flag(name)}: столбца ${f.quote(column)} нет ни в журнале, ни в таблице машин.${nearest ? ` Возможно, имелся в виду ${f.quote(nearest)}.` : ''}`,
    'fleet-filter-empty': ({ column, value, values }) =>
      `--where: в столбце ${f.quote(column)} нет значения ${f.quote(value)}. Есть значения: ${f.list(values, 12)}.`,
    'fleet-filters-exclusive': () => '--where: ни одна машина не отвечает всем условиям сразу.',
    'fleet-name-unknown': ({ name, value, nearest }) =>
      `${name === 'machine' ? 'Машины' : 'Узла'} ${f.quote(value)} нет в наблюдениях.${nearest ? ` Похожее название: ${f.quote(nearest)}.` : ''}`,
    'fleet-record-malformed': ({ table, index, field, value, dated }) =>
      `Недопустимое значение ${table}[${index}].${field}: ${value}.${dated ? ' Нужен текст вида "2024-12-31 08:30", без часового пояса.' : ''}`,

    'fleet-filter-on-events': ({ columns }) =>
      `В отказы, простои и затраты вошли только записи, отобранные по ${f.list(columns.map(f.quote))}. Прочие восстановления узлов дают цензурированные наработки.`,
    'period-stretched': ({ edge, count, rows, date, share }) =>
      `За ${f.percent(share, 2)} периода нет записей, и наработка на отказ завышена: ${edge === 'to' ? 'после' : 'до'} ${f.date(date)} ${count === 0 ? 'не начинается ни одна запись' : `есть только ${at(count, rows)}`}. Проверьте даты или добавьте --${edge} ${date}.`,
    'ages-unordered': () =>
      'Наработки прочитаны как отсчитанные с начала эксплуатации, но строки машины идут не по порядку. Если это наработки между отказами, показатели неверны: добавьте столбец «отказы» с единицей в каждой строке и уберите столбец вида события.',
    'totals-with-dates': () =>
      'Каждая строка прочитана как отказы в указанную дату. Если это итог за период со своей наработкой, добавьте --column start=none.',
    'orders-repeated': ({ count, rows }) =>
      `${f.count(count, 'запись об отказе повторяет', 'записи об отказах повторяют', 'записей об отказах повторяют')} другую по машине, узлу и времени (${at(count, rows)}). Учтена каждая; --merge-within 0 объединит их.`,
    'orders-merged': ({ count, rows, within }) =>
      `${f.count(count, 'повторная запись объединена', 'повторные записи объединены', 'повторных записей объединены')} с предыдущим отказом по --merge-within ${within} (${at(count, rows)}). Простой и затраты сохранены.`,
    'events-outside-period': ({ count, rows }) =>
      `${f.count(count, 'запись не учтена', 'записи не учтены', 'записей не учтены')}: начало лежит вне периода (${at(count, rows)}).`,
    'events-outside-service': ({ count, rows }) =>
      `${f.count(count, 'запись не учтена', 'записи не учтены', 'записей не учтены')}: событие произошло до ввода машины в эксплуатацию либо после её списания или конца наблюдения (${at(count, rows)}).`,
    'durations-unknown': ({ count, rows, meanHours }) =>
      `У ${f.count(count, 'отказа', 'отказов', 'отказов')} не указано время восстановления (${at(count, rows)}). В Tв такие отказы не входят, а в Kг для них принято среднее из известных: ${f.amount(meanHours, 'h', 3)}.`,
    'durations-zero': ({ count, rows }) =>
      `У ${f.count(count, 'отказа', 'отказов', 'отказов')} нулевое время восстановления (${at(count, rows)}), и это занижает Tв. Если время неизвестно, оставьте ячейку пустой.`,
    'stops-unmeasured': ({ count, rows }) =>
      `У ${f.count(count, 'остановки', 'остановок', 'остановок')} помимо отказов не указана длительность (${at(count, rows)}). Это время считается рабочим, поэтому Kти завышен.`,
    'stops-past-period': ({ count, rows }) =>
      `${f.count(count, 'простой выходит', 'простоя выходят', 'простоев выходят')} за границы периода (${at(count, rows)}). Учтены только часы внутри него.`,
    'stops-dominant': ({ count, rows, share, longestHours }) =>
      `На ${f.count(count, 'запись', 'записи', 'записей')} приходится ${f.percent(share, 2)} всего простоя (${at(count, rows)}); самый долгий длится ${f.amount(longestHours / 24, 'days', 2)}. Проверьте, не остались ли записи незакрытыми.`,
    'costs-negative': ({ count, rows, total }) =>
      `В ${f.count(count, 'записи', 'записях', 'записях')} затраты отрицательны, всего ${f.money(total)} (${at(count, rows)}). Они учтены как возврат.`,
    'costs-missing': ({ count, rows }) =>
      `У ${f.count(count, 'работы', 'работ', 'работ')} не указаны затраты (${at(count, rows)}), поэтому итоги занижены.`,
    'failures-without-component': ({ count, rows, share }) =>
      `У ${f.percent(share, 2)} отказов не указан узел (${at(count, rows)}). Они учтены только по машинам, поэтому наработки узлов могут быть завышены.`,
    'machines-thinly-covered': ({ machines }) =>
      `Записи охватывают лишь часть периода, и случайностью это не объяснить: ${names(machines)}. Остальное время считается безотказной работой и завышает T₀. Укажите даты ввода и списания или --window own.`,
    'machines-unobserved': ({ machines }) => `Не наблюдались и поэтому не учтены: ${names(machines)}.`,
    'machines-unregistered': ({ machines }) => `Нет в таблице машин: ${names(machines)}. Проверьте написание.`,
    'machines-without-end': ({ machines }) =>
      `Нет строки «конец», и наблюдение обрывается на последнем событии: ${names(machines)}. Дальнейшая безотказная работа не учтена, поэтому T₀ занижена.`,
    'machines-nearly-new': ({ machines, commissioned }) =>
      `Журнал начинается вскоре после ввода в эксплуатацию: ${names(machines)}. Если он вёлся с первого дня, --from ${commissioned} учтёт и первую наработку каждого узла.`,
    'meter-unit-unknown': () =>
      'Единица счётчика не указана, а для часов он идёт слишком быстро. Задайте её, например: --unit km.',
    'meter-fault': ({ machine, table, row, at: moment, value, previous, fault, skipped }) =>
      `Счётчик машины ${machine} ${{ backwards: 'идёт назад', 'too-fast': 'вырос больше, чем возможно', replaced: 'мог быть заменён' }[fault]}: ${f.number(value, 7)} после ${f.number(previous, 7)} на ${f.date(moment)} (${table === 'events' ? 'журнал' : 'показания'}, строка ${row}). ${skipped ? 'Это показание не учтено.' : 'На этом промежутке принят средний темп работы машины.'}`,
    'meter-not-cumulative': ({ share }) =>
      `Столбец счётчика не использован: ${f.percent(share, 2)} показаний меньше предыдущих, то есть он не ведётся нарастающим итогом. За наработку приняты часы без простоев.`,
    'meter-faults-more': ({ count }) =>
      `Так же ${f.plural(count, 'обработано', 'обработаны', 'обработаны')} ещё ${f.count(count, 'показание', 'показания', 'показаний')} счётчиков.`,
    'meter-extended': ({ machines }) =>
      `Показания счётчика охватывают не весь период: ${names(machines)}. За их пределами принят средний темп работы машины.`,
    'meter-missing': ({ machines, hoursUp }) =>
      `Нет двух пригодных показаний счётчика: ${names(machines)}. ${hoursUp ? 'За наработку принято время в работоспособном состоянии; если машина работает не всё это время, наработка завышена.' : 'Эти отказы не вошли в T₀, наработки узлов и тренд.'}`,
  };
};
