import type { Language } from '../../base/words/language.ts';
import { LOCALES } from '../../base/words/locales.ts';
import type { TableBlock } from '../document.ts';
import { type FlatValue, flatColumns } from './flat-table.ts';

const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet runs a cell that starts like this as a formula; an apostrophe before it keeps it text. */
const FORMULA_START = /^\s*[=+\-@]|^[\t\r]/;

/** A table as the Excel of its language opens it: UTF-8 with a mark, and semicolons beside decimal commas. */
export function renderCsv(table: TableBlock, language: Language): string {
  const { decimal } = LOCALES[language];
  const cell = (value: FlatValue, isDate: boolean): string => {
    if (value === null) return '';
    if (typeof value === 'number') return String(value).replace('.', decimal);
    const text = isDate ? value.replace(/^(\d{4}-\d\d-\d\d)T/, '$1 ') : value;
    const inert = FORMULA_START.test(text) ? `'${text}` : text;
    return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };
  const columns = flatColumns(table, language);
  const lines = [
    columns.map(({ heading }) => cell(heading, false)),
    ...table.rows.map((_, row) => columns.map(({ values, format }) => cell(values[row], format === 'date'))),
  ];
  return BYTE_ORDER_MARK + lines.map((cells) => `${cells.join(decimal === ',' ? ';' : ',')}\r\n`).join('');
}
