import { catalogue } from '../../../base/words/catalogue.ts';

/** Labels and help of the options that every table-reading task has. */
export const readingOptionWords = catalogue({
  en: () => ({
    column: { label: 'Column roles', help: 'ROLE=HEADER: which column has a role, such as machine=Asset.' },
    means: {
      label: 'Code meanings',
      help: 'CODE=MEANING, such as PM01=failure. * is a wildcard, the first match wins, and “ignore” leaves the row out.',
    },
    where: { label: 'Only rows where', help: 'COLUMN=VALUE: take only the rows that have this value.' },
    sheet: { label: 'Sheet', help: 'The sheet of a workbook to read.' },
    encoding: { label: 'Encoding', help: 'The encoding of a text file, such as utf-8, windows-1251, koi8-r or cp866.' },
    decimal: {
      label: 'Decimal sign',
      help: 'The decimal sign, where a column such as 1,234 leaves it open.',
      choices: { point: 'point (1.5)', comma: 'comma (1,5)' },
    },
    dateOrder: {
      label: 'Date order',
      help: 'The order of day, month and year, where the dates leave it open.',
      choices: { dmy: 'day first', mdy: 'month first', ymd: 'year first' },
    },
    skipBadRows: { label: 'Skip bad rows', help: 'Leave out the rows that cannot be read, and list them.' },
  }),
  ru: () => ({
    column: { label: 'Роли столбцов', help: 'РОЛЬ=ЗАГОЛОВОК: какой столбец играет эту роль, например machine=Объект.' },
    means: {
      label: 'Значения кодов',
      help: 'КОД=ЗНАЧЕНИЕ, например PM01=failure. Знак * заменяет любые символы, действует первое совпадение, «ignore» исключает строку.',
    },
    where: { label: 'Только строки, где', help: 'СТОЛБЕЦ=ЗНАЧЕНИЕ: взять только строки с этим значением.' },
    sheet: { label: 'Лист', help: 'Какой лист книги читать.' },
    encoding: {
      label: 'Кодировка',
      help: 'Кодировка текстового файла, например utf-8, windows-1251, koi8-r или cp866.',
    },
    decimal: {
      label: 'Десятичный знак',
      help: 'Десятичный знак, если по числам вида 1,234 его не определить.',
      choices: { point: 'точка (1.5)', comma: 'запятая (1,5)' },
    },
    dateOrder: {
      label: 'Порядок даты',
      help: 'Порядок дня, месяца и года, если по датам его не определить.',
      choices: { dmy: 'сначала день', mdy: 'сначала месяц', ymd: 'сначала год' },
    },
    skipBadRows: {
      label: 'Пропускать строки с ошибками',
      help: 'Не учитывать строки, которые не удаётся прочитать, и перечислить их.',
    },
  }),
});
