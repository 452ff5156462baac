import type { Place, Problem } from '../input-error.ts';
import type { Notices } from '../notice.ts';
import { catalogue, type Wording } from './catalogue.ts';
import type { Format } from './format.ts';
import type { Language } from './language.ts';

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

/** A notice in the words given, after its place in the input where it has one. */
export function wordNotice(wording: Partial<Wording<Notices>>, notice: Problem, language: Language): string {
  // The compiler cannot see that a code and its data belong together.
  const sentence = (wording[notice.code] as ((data: Problem) => string) | undefined)?.(notice) ?? notice.code;
  const place = notice.place && placeWords(language)(notice.place);
  return place ? `${place}: ${sentence}` : sentence;
}
