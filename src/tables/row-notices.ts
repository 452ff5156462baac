import type { Range } from '../base/declaration.ts';
import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';
import { rangeWords } from '../base/words/range.ts';

/** Why a row is bad or left out. */
export interface RowNotices {
  'cell-missing': NoData;
  'cell-error': NoData;
  'cell-not-computed': NoData;
  'cell-not-number': NoData;
  'cell-not-duration': NoData;
  'cell-not-date': { order: 'dmy' | 'mdy' | 'ymd' | null };
  'cell-not-time': NoData;
  'cell-date-for-number': NoData;
  'cell-out-of-range': { range: Range };
  'cell-negative-life': object;
  'cell-other-decimal': { decimal: 'point' | 'comma' };
  'cell-other-unit': { unit: string };
  'cell-calendar-among-hours': NoData;
  'unit-not-time': { unit: string };
  'row-too-wide': { cells: number; headers: number };
  'row-too-narrow': { cells: number; headers: number };
  'more-bad-rows': { count: number };
  'row-total': NoData;
  'row-comment': NoData;
  'row-unfilled': NoData;
  'row-header': NoData;
  'row-ignored': { header: string };
  'row-cancelled': { header: string };
  'row-filtered': { header: string; values: readonly string[]; excludes?: true };
}

export const en = (f: Format): Wording<RowNotices> => ({
  'cell-missing': () => 'The value is missing, and the row needs it. Fill it in.',
  'cell-error': () => 'The cell holds a spreadsheet error. Correct its formula, or clear it.',
  'cell-not-computed': () => 'The formula has no saved value. Open the workbook in a spreadsheet and save it again.',
  'cell-not-number': () => 'This is not a number. Look for a letter or a stray sign in it.',
  'cell-not-duration': () => 'This is not a duration. Write it as 1.5, 1:30 or 1 h 30 min.',
  'cell-not-date': ({ order }) =>
    `This is not a date that exists${order ? ` in the order ${{ dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' }[order]}` : ''}. Write it as 2024-12-31 or 2024-12-31 08:30.`,
  'cell-not-time': () => 'This is not a time of day. Write it as 08:30.',
  'cell-date-for-number': () =>
    'The cell holds a date where a number is needed. A spreadsheet may have turned 1.5 into 1 May: format the cell as a number and type it again.',
  'cell-out-of-range': ({ range }) => `The value must be ${rangeWords('en')(range)}.`,
  'cell-negative-life': () => 'A life cannot be negative. If the minus marks a suspension, write 500+ for −500.',
  'cell-other-decimal': ({ decimal }) =>
    `This column is read with a decimal ${decimal}, and this number is written differently. Write them all alike.`,
  'cell-other-unit': ({ unit }) => `This column is in ${f.unit(unit)}, and this value is not. Convert it.`,
  'unit-not-time': ({ unit }) =>
    `The header gives this duration in ${f.quote(f.unit(unit))}, which is not a unit of time. Put h, min or days in the header.`,
  'row-too-wide': ({ cells, headers }) =>
    `The row has ${f.count(cells, 'cell', 'cells')} under ${f.count(headers, 'header', 'headers')}. Put quotes around any value that holds the delimiter.`,
  'row-too-narrow': ({ cells, headers }) =>
    `The row has ${f.count(cells, 'cell', 'cells')} under ${f.count(headers, 'header', 'headers')}, and spaces do not show which is empty. Write NA for an empty cell.`,
  'more-bad-rows': ({ count }) =>
    `There ${f.plural(count, 'is', 'are')} ${f.count(count, 'more bad row', 'more bad rows')}.`,
  'cell-calendar-among-hours': () =>
    'The column mixes operating time with calendar time. Put the days in a column of their own, such as “Calendar interval (days)”.',
  'row-total': () => 'A total, not a record.',
  'row-comment': () => 'A comment, not a record.',
  'row-unfilled': () => 'A numbered row with nothing in it.',
  'row-cancelled': ({ header }) => `Cancelled, according to ${f.quote(header)}.`,
  'row-header': () => 'A repeated header.',
  'row-ignored': ({ header }) => `The code in ${f.quote(header)} is to be ignored (--means).`,
  'row-filtered': ({ header, values, excludes }) =>
    `${f.quote(header)} is ${excludes ? '' : 'not '}${values.map(f.quote).join(' or ')} (--where).`,
});

export const ru = (f: Format): Wording<RowNotices> => ({
  'cell-missing': () => 'Значение пропущено, а без него строку учесть нельзя. Заполните ячейку.',
  'cell-error': () => 'В ячейке ошибка табличного редактора. Исправьте формулу или очистите ячейку.',
  'cell-not-computed': () =>
    'У формулы нет сохранённого значения. Откройте книгу в табличном редакторе и сохраните заново.',
  'cell-not-number': () => 'Это не число. Проверьте, нет ли в нём буквы или лишнего знака.',
  'cell-not-duration': () => 'Это не длительность. Запишите её как «1,5», «1:30» или «1 ч 30 мин».',
  'cell-not-date': ({ order }) =>
    `Такой даты нет${order ? ` при порядке «${{ dmy: 'день, месяц, год', mdy: 'месяц, день, год', ymd: 'год, месяц, день' }[order]}»` : ''}. Запишите её как 31.12.2024 или 31.12.2024 08:30.`,
  'cell-not-time': () => 'Это не время суток. Запишите его как 08:30.',
  'cell-date-for-number': () =>
    'В ячейке дата, а нужно число. Табличный редактор мог превратить 1.5 в 1 мая: задайте ячейке числовой формат и введите значение заново.',
  'cell-out-of-range': ({ range }) => `Здесь нужно ${rangeWords('ru')(range)}.`,
  'cell-negative-life': () =>
    'Наработка не бывает отрицательной. Если минус означает приостановку, пишите 500+ вместо −500.',
  'cell-other-decimal': ({ decimal }) =>
    `В этом столбце дробную часть отделяет ${decimal === 'point' ? 'точка' : 'запятая'}, а это число записано иначе. Запишите все числа одинаково.`,
  'cell-other-unit': ({ unit }) =>
    `Единица этого столбца — ${f.quote(f.unit(unit))}, а значение дано в другой. Пересчитайте его.`,
  'unit-not-time': ({ unit }) =>
    `В заголовке указано ${f.quote(f.unit(unit))}, а это не единица времени. Укажите в заголовке ч, мин или сут.`,
  'row-too-wide': ({ cells, headers }) =>
    `В строке ${f.count(cells, 'ячейка', 'ячейки', 'ячеек')}, а заголовков ${f.integer(headers)}. Значение, в котором есть разделитель, возьмите в кавычки.`,
  'row-too-narrow': ({ cells, headers }) =>
    `В строке ${f.count(cells, 'ячейка', 'ячейки', 'ячеек')}, а заголовков ${f.integer(headers)}; по пробелам не понять, какая пропущена. Поставьте в пустой ячейке прочерк.`,
  'more-bad-rows': ({ count }) => `И ещё ${f.count(count, 'строка', 'строки', 'строк')} с ошибками.`,
  'cell-calendar-among-hours': () =>
    'В столбце смешаны наработка и календарное время. Вынесите сутки в отдельный столбец, например «Календарный интервал, сут».',
  'row-total': () => 'Итог, а не запись.',
  'row-comment': () => 'Примечание, а не запись.',
  'row-unfilled': () => 'Пронумерованная, но не заполненная строка.',
  'row-cancelled': ({ header }) => `Отменено, судя по столбцу ${f.quote(header)}.`,
  'row-header': () => 'Повтор строки заголовков.',
  'row-ignored': ({ header }) => `Код в столбце ${f.quote(header)} исключён (--means).`,
  'row-filtered': ({ header, values, excludes }) =>
    `В столбце ${f.quote(header)} ${excludes ? 'стоит' : 'не'} ${values.map(f.quote).join(' и не ')} (--where).`,
});
