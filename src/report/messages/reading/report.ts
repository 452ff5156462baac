import { catalogue } from '../../../base/words/catalogue.ts';
import { meaningName, roleName } from '../../../base/words/role-names.ts';

interface Dialect {
  readonly rows: number;
  readonly encoding: string | null;
  readonly delimiter: string | null;
  readonly headerRow: number | null;
}

const LISTED_ROWS = 8;
const someRows = (count: number, rows: readonly number[]): string =>
  rows.slice(0, LISTED_ROWS).join(', ') + (count > Math.min(rows.length, LISTED_ROWS) ? ', …' : '');

export const readingWords = catalogue({
  en: (f) => ({
    title: 'How the input was read',
    quality: 'Data quality and cautions',
    cautions: 'Cautions',
    header: 'Column',
    role: 'Role',
    /** Keeps the word that `--column` takes. */
    roleOf: (role: string) => role,
    meaningOf: (meaning: string) => meaning,
    readAs: 'Read as',
    missing: 'Missing cells',
    blank: 'blank',
    decimalComma: 'decimal comma',
    dateOrders: { dmy: 'day first', mdy: 'month first', ymd: 'year first' },
    source: (file: string, sheet: string | null) => (sheet ? `${file}, sheet ${f.quote(sheet)}` : file),
    candidates: (headers: readonly string[]) => `chosen over ${f.list(headers.map(f.quote))}`,
    unused: (headers: readonly string[]) => `Not used: ${f.list(headers, 20)}.`,
    dialect: ({ rows, encoding, delimiter, headerRow }: Dialect) =>
      `${[
        `${f.count(rows, 'row', 'rows')} taken`,
        headerRow && `header in row ${headerRow}`,
        encoding?.toUpperCase(),
        delimiter &&
          `separated by ${{ '\t': 'tabs', ' ': 'spaces', ',': 'commas', ';': 'semicolons' }[delimiter] ?? f.quote(delimiter)}`,
      ]
        .filter(Boolean)
        .join('; ')}.`,
    leftOut: (count: number, rows: readonly number[], reason: string) =>
      `${f.count(count, 'row', 'rows')} left out${rows.length ? ` (${f.plural(count, 'row', 'rows')} ${someRows(count, rows)})` : ''}. ${reason}`,
    readOne: (source: string, rows: number, columns: string) =>
      `Read ${f.count(rows, 'row', 'rows')} of ${source}: ${columns}.`,
    readMany: (tables: readonly { name: string; rows: number }[]) =>
      `Read ${f.list(tables.map(({ name, rows }) => `${name} (${f.count(rows, 'row', 'rows')})`))}.`,
  }),
  ru: (f) => ({
    title: 'Как прочитаны данные',
    quality: 'Качество данных и предупреждения',
    cautions: 'Предупреждения',
    header: 'Столбец',
    role: 'Роль',
    roleOf: (role) => (roleName(role, 'ru') === role ? role : `${roleName(role, 'ru')} (${role})`),
    meaningOf: (meaning) => meaningName(meaning, 'ru'),
    readAs: 'Как прочитан',
    missing: 'Пустых ячеек',
    blank: 'пусто',
    decimalComma: 'десятичная запятая',
    dateOrders: { dmy: 'сначала день', mdy: 'сначала месяц', ymd: 'сначала год' },
    source: (file, sheet) => (sheet ? `${file}, лист ${f.quote(sheet)}` : file),
    candidates: (headers) => `выбран вместо ${f.list(headers.map(f.quote))}`,
    unused: (headers) => `Не использованы: ${f.list(headers, 20)}.`,
    dialect: ({ rows, encoding, delimiter, headerRow }) =>
      `${[
        `Принято строк: ${f.integer(rows)}`,
        headerRow && `заголовок в строке ${headerRow}`,
        encoding?.toUpperCase(),
        delimiter &&
          `разделитель — ${{ '\t': 'табуляция', ' ': 'пробел', ',': 'запятая', ';': 'точка с запятой' }[delimiter] ?? f.quote(delimiter)}`,
      ]
        .filter(Boolean)
        .join('; ')}.`,
    leftOut: (count, rows, reason) =>
      `${f.plural(count, 'не учтена', 'не учтены', 'не учтено')} ${f.count(count, 'строка', 'строки', 'строк')}${rows.length ? ` (№ ${someRows(count, rows)})` : ''}. ${reason}`,
    readOne: (source, rows, columns) =>
      `Прочитано: ${source}, ${f.count(rows, 'строка', 'строки', 'строк')}: ${columns}.`,
    readMany: (tables) =>
      `Прочитано: ${f.list(tables.map(({ name, rows }) => `${name} (${f.count(rows, 'строка', 'строки', 'строк')})`))}.`,
  }),
});
