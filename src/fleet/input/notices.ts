import type { NoData, Wording } from '../../base/words/catalogue.ts';
import { type Format, firstNames } from '../../base/words/format.ts';

/** What was decided about the layout of a log, and what only its owner can say. */
export interface LogNotices {
  'fleet-field-unknown': { table: string; field: string; nearest: string };
  'machine-unclear': { headers: readonly string[] };
  'unit-unclear': { header: string; usual: number };
  'ages-or-gaps': { header: string };
  'rows-are-readings': NoData;
  'rows-are-periods': NoData;
  'log-without-times': NoData;

  'one-machine': { name: string };
  'machine-stand-in': { header: string };
  'codes-assumed': { header: string; codes: readonly string[]; asFailures: boolean };
  'machine-told-apart': { header: string; other: string; byCode: boolean };
  'minutes-assumed': { header: string };
  'windows-joined': NoData;
  'hours-assumed': { header: string };
  'downtime-preferred': { header: string; end: string };
  'dates-too-coarse': { header: string };
  'dates-of-orders': { header: string };
  'durations-differ': { header: string; end: string };
  'start-from-end': { header: string; withDowntime: boolean };
  'ends-without-time': { header: string };
  'ends-before-starts': { header: string; count: number; rows: readonly number[] };
  'starts-placed': { header: string; count: number; rows: readonly number[] };
  'gaps-added': { header: string };
  'ages-assumed': { header: string };
  'rows-are-totals': { dated: boolean; runs?: true };
  'kind-from-reasons': { header: string };
  'planned-log-added': { replacements: boolean };
  'kind-recurring': { codes: readonly string[] };
  'table-unfolded': NoData;
  'table-turned': NoData;
  'time-of-each': { header: string; count: string };

  'row-ends-stop': NoData;
  'row-undated': NoData;
  'row-running': NoData;
  'row-continues-stop': NoData;
  'row-of-same-order': NoData;
  'row-booked': NoData;
  'row-in-both-logs': NoData;
}

export const en = (f: Format): Wording<LogNotices> => ({
  'fleet-field-unknown': ({ table, field, nearest }) =>
    `The rows of ${table} have the field ${f.quote(field)}, which is not read. Did you mean ${f.quote(nearest)}?`,
  'machine-unclear': ({ headers }) =>
    `No header says which column is the machine, but ${f.list(headers.map(f.quote))} may name it. Choose with --column machine=HEADER, or give --column machine=none if the log is of one machine.`,
  'unit-unclear': ({ header, usual }) =>
    `${f.quote(header)} does not give its unit, and its values (about ${f.number(usual)}) may not be hours. Write the unit after the header in --column: min, h, s or days.`,
  'ages-or-gaps': ({ header }) =>
    `${f.quote(header)} may hold times between failures (the role timeBetween) or ages from the start of observation (the role time). Choose with --column.`,
  'rows-are-readings': () =>
    'The rows come at equal time steps and hold measurements or marks, so they look like readings and not failures. Name the column that marks a failure with --column kind=HEADER, or give --column kind=none if every row is one.',
  'rows-are-periods': () =>
    'There is one row for each period, so the rows are totals and not failures. Name the column of downtime with --column downtime=HEADER, or the count with --column failures=HEADER. If every row is one failure, give --column kind=none.',
  'log-without-times': () =>
    'No column holds dates or operating times, so MTBF cannot be found. Add the date of each row, or name a column of ages with --column time=HEADER. For repair times alone, use “bathtub fit”.',

  'machine-stand-in': ({ header }) =>
    `No column names a machine, so each value of ${f.quote(header)} was taken as one, and the MTBF is that of the whole group. To read the log as one machine, give --column machine=none.`,
  'codes-assumed': ({ header, codes, asFailures }) =>
    `The meaning of ${f.list(codes.map(f.quote), 8)} in ${f.quote(header)} is not known, and these rows were ${asFailures ? '' : 'not '}counted as failures. To change that, give --means "${codes[0]}=${asFailures ? 'service' : 'failure'}".`,
  'one-machine': ({ name }) =>
    `No column names a machine, so all rows were taken as those of one, ${f.quote(name)}. If there are several, give --column machine=HEADER.`,
  'machine-told-apart': ({ header, other, byCode }) =>
    byCode
      ? `One name in ${f.quote(other)} has several codes in ${f.quote(header)}, so the code was taken as the machine.`
      : `One numbered name in ${f.quote(header)} has several codes in ${f.quote(other)}, so the name was taken as the machine.`,
  'minutes-assumed': ({ header }) =>
    `${f.quote(header)} does not give its unit. So many hours would not fit between the dates, so it was read in minutes. For hours, give --column "downtime=${header}:h".`,
  'windows-joined': () =>
    'Machines were observed in several windows. The time between the windows is left out, so ages count only the time observed.',
  'hours-assumed': ({ header }) =>
    `${f.quote(header)} does not give its unit, and was read in hours. For minutes, give --column "downtime=${header}:min".`,
  'downtime-preferred': ({ header, end }) =>
    `The length of each stop was taken from ${f.quote(header)}, which is more reliable than ${f.quote(end)}. To use that date, give --column "end=${end}".`,
  'dates-of-orders': ({ header }) =>
    `Most orders stay open for over a month, so their dates were not taken as the length of a stop. If the machines did stand that long, give --column "end=${header}".`,
  'dates-too-coarse': ({ header }) =>
    `Most stops end on the day on which they began, and the dates have no time of day, so they give no repair time. Name a column of durations with --column downtime=HEADER. To count whole days, give --column "end=${header}".`,
  'durations-differ': ({ header, end }) =>
    `${f.quote(header)} differs from the time between the start and ${f.quote(end)}. The dates were used. To use the column, give --column "downtime=${header}".`,
  'start-from-end': ({ header, withDowntime }) =>
    `The only date is the end, ${f.quote(header)}. ${withDowntime ? 'The start of each stop is its end minus its downtime.' : 'Each event was placed at that date.'}`,
  'ends-without-time': ({ header }) =>
    `Some stops end on the day of their start, and ${f.quote(header)} gives no time of day. Their downtime is not counted.`,
  'ends-before-starts': ({ header, count, rows }) =>
    `In ${f.count(count, 'row', 'rows')} (${firstNames(f, rows.map(String), count)}), ${f.quote(header)} is before the start. These stops are counted, but their ends are not used. Correct the dates.`,
  'starts-placed': ({ header, count, rows }) =>
    `In ${f.count(count, 'row', 'rows')} (${firstNames(f, rows.map(String), count)}), ${f.quote(header)} gives no date. These events are counted, and placed by their end or on the day of the row above. Fill in the dates.`,
  'gaps-added': ({ header }) =>
    `${f.quote(header)} was read as times between failures, which add up to ages. If they are ages, give --column "time=${header}".`,
  'ages-assumed': ({ header }) =>
    `${f.quote(header)} was read as ages from the start of observation. If it holds times between failures, give --column "timeBetween=${header}".`,
  'rows-are-totals': ({ dated, runs }) =>
    runs
      ? 'Each row was read as a run that ended in one failure, with the stops that belong to it.'
      : `Each row was read as the totals of a machine${dated ? ' for one period' : ''}, not as one event.`,
  'kind-from-reasons': ({ header }) =>
    `Planned work and pauses were separated from failures by the words in ${f.quote(header)}. --full lists each meaning; change one with --means, or give --column kind=none.`,
  'planned-log-added': ({ replacements }) =>
    `These rows were added to the log of failures as planned ${replacements ? 'replacements' : 'work'}. To leave them out, name the log of failures with --sheet.`,
  'kind-recurring': ({ codes }) =>
    `The log has no other events, so ${f.list(codes.map(f.quote))} was counted as a failure. If it is planned work, say so with --means.`,
  'time-of-each': ({ header, count }) =>
    `${f.quote(header)} was read as the time of one machine, and multiplied by ${f.quote(count)}. If it is their total, call it “Total operating time”.`,
  'table-turned': () => 'The table runs across the page: its first column was read as the headers.',
  'table-unfolded': () => 'The table has several records in each row. Each filled cell was read as one record.',

  'row-ends-stop': () => 'The row gives the end of a stop that begins in another row.',
  'row-undated': () => 'The row has no date and names no machine or fault, so it is not an event.',
  'row-running': () => 'The machine was working, so the row is not an event.',
  'row-continues-stop': () => 'The row continues the stop of the row before it.',
  'row-of-same-order': () =>
    'The row is a further line of the same order. Its cost and labour were added to the first.',
  'row-booked': () => 'The work is booked and has not been done.',
  'row-in-both-logs': () => 'The row is the repair of a failure, and failures are counted from their own log.',
});

export const ru = (f: Format): Wording<LogNotices> => ({
  'fleet-field-unknown': ({ table, field, nearest }) =>
    `В строках ${table} есть поле ${f.quote(field)}, которое не читается. Возможно, имелось в виду ${f.quote(nearest)}.`,
  'machine-unclear': ({ headers }) =>
    `Столбец с машиной не найден по заголовку, но подойти может ${f.list(headers.map(f.quote))}. Укажите --column machine=ЗАГОЛОВОК или, если в журнале одна машина, --column machine=none.`,
  'unit-unclear': ({ header, usual }) =>
    `В столбце ${f.quote(header)} не указана единица, а значения (около ${f.number(usual)}) могут быть не в часах. Допишите единицу после заголовка в --column: мин, ч, с или сут.`,
  'ages-or-gaps': ({ header }) =>
    `В столбце ${f.quote(header)} могут быть наработки между отказами или наработки с начала наблюдения. Выберите в --column.`,
  'rows-are-readings': () =>
    'Строки идут с равным шагом и содержат замеры или отметки: это похоже на показания датчиков, а не на отказы. Укажите столбец с признаком отказа, --column kind=ЗАГОЛОВОК, или --column kind=none, если каждая строка — отказ.',
  'rows-are-periods': () =>
    'На каждый период приходится одна строка: это итоги, а не отказы. Укажите столбец простоя, --column downtime=ЗАГОЛОВОК, или числа отказов, --column failures=ЗАГОЛОВОК. Если каждая строка — отказ, укажите --column kind=none.',
  'log-without-times': () =>
    'Ни в одном столбце нет дат или наработки, поэтому наработку на отказ найти нельзя. Добавьте дату каждой строки или укажите столбец наработки: --column time=ЗАГОЛОВОК. Для одних только длительностей ремонта используйте «bathtub fit».',

  'machine-stand-in': ({ header }) =>
    `Столбца с машиной нет, поэтому за машину принято каждое значение столбца ${f.quote(header)}, и наработка на отказ относится ко всей такой группе. Если машина одна, укажите --column machine=none.`,
  'codes-assumed': ({ header, codes, asFailures }) =>
    `В столбце ${f.quote(header)} не распознано: ${f.list(codes.map(f.quote), 8)}. Эти строки ${asFailures ? '' : 'не '}отнесены к отказам. Чтобы это изменить, укажите --means "${codes[0]}=${asFailures ? 'service' : 'failure'}".`,
  'one-machine': ({ name }) =>
    `Столбца с машиной нет, поэтому все строки отнесены к одной машине ${f.quote(name)}. Если машин несколько, укажите --column machine=ЗАГОЛОВОК.`,
  'machine-told-apart': ({ header, other, byCode }) =>
    byCode
      ? `Одному названию в столбце ${f.quote(other)} отвечает несколько кодов в столбце ${f.quote(header)}, поэтому машины различаются по коду.`
      : `Одному названию с номером в столбце ${f.quote(header)} отвечает несколько кодов в столбце ${f.quote(other)}, поэтому машины различаются по названию.`,
  'minutes-assumed': ({ header }) =>
    `В столбце ${f.quote(header)} не указана единица. Столько часов не уместилось бы между датами, поэтому приняты минуты. Если это часы, укажите --column "downtime=${header}:ч".`,
  'windows-joined': () =>
    'Машины наблюдались с перерывами. Перерывы исключены, поэтому в наработку входит только время наблюдения.',
  'hours-assumed': ({ header }) =>
    `В столбце ${f.quote(header)} не указана единица; приняты часы. Если это минуты, укажите --column "downtime=${header}:мин".`,
  'downtime-preferred': ({ header, end }) =>
    `Длительность простоя взята из столбца ${f.quote(header)}: он точнее, чем ${f.quote(end)}. Чтобы считать по этой дате, укажите --column "end=${end}".`,
  'dates-of-orders': ({ header }) =>
    `Большинство заказов остаётся открытыми дольше месяца, поэтому их даты не приняты за длительность простоя. Если машины действительно стояли так долго, укажите --column "end=${header}".`,
  'dates-too-coarse': ({ header }) =>
    `Большинство простоев заканчивается в день начала, а времени суток в датах нет, поэтому время восстановления по ним не определить. Укажите столбец длительности: --column downtime=ЗАГОЛОВОК. Чтобы считать целыми сутками, укажите --column "end=${header}".`,
  'durations-differ': ({ header, end }) =>
    `Столбец ${f.quote(header)} расходится со временем от начала до ${f.quote(end)}. Расчёт выполнен по датам. Чтобы считать по столбцу, укажите --column "downtime=${header}".`,
  'start-from-end': ({ header, withDowntime }) =>
    `Есть только дата окончания, ${f.quote(header)}. ${withDowntime ? 'Начало каждого простоя найдено по его длительности.' : 'К ней и отнесены события.'}`,
  'ends-without-time': ({ header }) =>
    `Часть простоев закончилась в день начала, а в столбце ${f.quote(header)} нет времени суток. Их длительность не учтена.`,
  'ends-before-starts': ({ header, count, rows }) =>
    `В ${f.count(count, 'строке', 'строках', 'строках')} (${firstNames(f, rows.map(String), count)}) дата ${f.quote(header)} раньше начала. Эти простои учтены, но без даты окончания. Исправьте даты.`,
  'starts-placed': ({ header, count, rows }) =>
    `В ${f.count(count, 'строке', 'строках', 'строках')} (${firstNames(f, rows.map(String), count)}) нет даты в столбце ${f.quote(header)}. Эти события учтены по дате окончания или по дате предыдущей строки. Впишите даты.`,
  'gaps-added': ({ header }) =>
    `Столбец ${f.quote(header)} прочитан как наработки между отказами. Если это наработки с начала наблюдения, укажите --column "time=${header}".`,
  'ages-assumed': ({ header }) =>
    `Столбец ${f.quote(header)} прочитан как наработки с начала наблюдения. Если это наработки между отказами, укажите --column "timeBetween=${header}".`,
  'rows-are-totals': ({ dated, runs }) =>
    runs
      ? 'Каждая строка прочитана как наработка, которая закончилась одним отказом, и относящиеся к ней простои.'
      : `Каждая строка прочитана как итог по машине${dated ? ' за период' : ''}, а не как отдельное событие.`,
  'kind-from-reasons': ({ header }) =>
    `Плановые работы и перерывы отделены от отказов по словам в столбце ${f.quote(header)}. Смысл каждого значения покажет --full; изменить его можно в --means, отключить — через --column kind=none.`,
  'planned-log-added': ({ replacements }) =>
    `Эти строки добавлены к журналу отказов как плановые ${replacements ? 'замены' : 'работы'}. Чтобы их не учитывать, укажите журнал отказов в --sheet.`,
  'kind-recurring': ({ codes }) =>
    `Других событий в журнале нет, поэтому ${f.list(codes.map(f.quote))} считается отказом. Если это плановая работа, укажите это в --means.`,
  'time-of-each': ({ header, count }) =>
    `Столбец ${f.quote(header)} прочитан как наработка одной машины и умножен на ${f.quote(count)}. Если это их общая наработка, назовите его «Суммарная наработка».`,
  'table-turned': () => 'Таблица записана по строкам: заголовки прочитаны из первого столбца.',
  'table-unfolded': () => 'Таблица развёрнута по столбцам. Каждая заполненная ячейка прочитана как отдельная запись.',

  'row-ends-stop': () => 'В строке окончание простоя, который начат в другой строке.',
  'row-undated': () => 'В строке нет ни даты, ни машины, ни неисправности, поэтому она не считается событием.',
  'row-running': () => 'Машина работала, события в строке нет.',
  'row-continues-stop': () => 'Строка продолжает простой из предыдущей.',
  'row-of-same-order': () => 'Это ещё одна строка того же заказа. Её затраты и трудоёмкость добавлены к первой.',
  'row-booked': () => 'Работа запланирована, но не выполнена.',
  'row-in-both-logs': () => 'Это ремонт после отказа, а отказы учтены по своему журналу.',
});
