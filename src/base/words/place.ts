import type { Place } from '../input-error.ts';
import { catalogue } from './catalogue.ts';
import type { Format } from './format.ts';

const LONGEST_VALUE = 60;

function placeWriter(
  f: Format,
  names: Record<Exclude<keyof Place, 'file' | 'path'>, string>,
): (place: Place) => string {
  return ({ file, sheet, row, line, path, column, value }) =>
    [
      file,
      sheet && `${names.sheet} ${f.quote(sheet)}`,
      row && `${names.row} ${row}`,
      line && `${names.line} ${line}`,
      path,
      column && `${names.column} ${f.quote(column)}`,
      value && `${names.value} ${f.quote(value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value)}`,
    ]
      .filter(Boolean)
      .join(', ');
}

export const placeWords = catalogue(
  (f) => placeWriter(f, { sheet: 'sheet', row: 'row', line: 'line', column: 'column', value: 'value' }),
  (f) => placeWriter(f, { sheet: 'лист', row: 'строка', line: 'строка', column: 'столбец', value: 'значение' }),
);
