import { catalogue } from '../../base/words/catalogue.ts';

interface Counts {
  readonly added: number;
  readonly updated: number;
  readonly unchanged: number;
  readonly removed: number;
}

interface Wear {
  readonly machine: string;
  readonly component: string | null;
  readonly parameter: string | null;
  readonly value: number | null;
  readonly limit: number | null;
  readonly state: string;
  readonly date: string | null;
}

const named = ({ machine, component, parameter }: Wear): string =>
  [machine, component, parameter].filter(Boolean).join(', ');

export const serviceWords = catalogue({
  en: (f) => {
    const db = { help: 'A SQLite file, or a postgres:// address. By default BATHTUB_DB.' };
    const json = { help: 'Print the result as JSON.' };
    return {
      serve: {
        summary: 'Serve the workbench; with --db, also keep a live fleet behind an HTTP API.',
        options: {
          db,
          port: { help: 'The port to listen on; 0 takes any free one.' },
          host: { help: 'The address to listen on. Any but loopback needs BATHTUB_TOKEN.' },
          allowHost: {
            help: 'Further names by which the server is reached, such as that of a proxy, separated by commas.',
          },
          maxBody: { help: 'The largest request, in megabytes.' },
          taskTime: { help: 'The longest that one calculation may take, in seconds.' },
        },
      },
      import: {
        summary: 'Add a log, a folder or a workbook to a live fleet, or restore a backup.',
        options: {
          db,
          json,
          replace: { help: 'Remove the rows that the files no longer have. Events and readings are never removed.' },
        },
      },
      export: {
        summary: 'Write a live fleet out: a .json backup, a folder of tables with the backup, or an .xlsx workbook.',
        options: { db, json, out: { help: 'Where to write, if not given as the argument.' } },
      },
      listening: (address: string) => `Bathtub is at ${address}`,
      keeping: (database: string) => `The fleet is kept in ${database}.`,
      toStop: 'Press Ctrl+C to stop.',
      imported: (table: string, { added, updated, unchanged, removed }: Counts) =>
        `${table}: ${f.integer(added)} added, ${f.integer(updated)} updated, ${f.integer(unchanged)} stored already${removed ? `, ${f.integer(removed)} removed` : ''}.`,
      configUsed: (file: string, leftOut: readonly string[]) =>
        `The options in ${file} hold for the stored fleet too${leftOut.length > 0 ? `, except ${leftOut.join(', ')}: a live fleet keeps no end of observation, start of plan or file` : ''}.`,
      importTitle: (database: string) => `Imported into ${database}`,
      restored: (rows: number, database: string) =>
        `Restored ${f.count(rows, 'row', 'rows')}, with their history, into ${database}.`,
      exported: (rows: number, target: string) => `Wrote ${f.count(rows, 'row', 'rows')} to ${target}.`,
      workbookTitle: 'Fleet',
      alert: (wear: Wear) =>
        wear.state === 'past'
          ? `${named(wear)}: ${f.number(wear.value)} is at or past the limit of ${f.number(wear.limit)}.`
          : `${named(wear)}: ${f.number(wear.value)} is near the limit of ${f.number(wear.limit)}${wear.date ? `, and may reach it by ${f.date(wear.date)}` : ''}.`,
    };
  },
  ru: (f) => {
    const db = { help: 'Файл SQLite или адрес postgres://. По умолчанию BATHTUB_DB.' };
    const json = { help: 'Вывести результат в JSON.' };
    return {
      serve: {
        summary: 'Запустить веб-приложение; с --db — также вести базу парка с HTTP API.',
        options: {
          db,
          port: { help: 'Порт; 0 — любой свободный.' },
          host: { help: 'Адрес сервера. Для любого, кроме локального, нужен BATHTUB_TOKEN.' },
          allowHost: { help: 'Другие имена, по которым обращаются к серверу (например, имя прокси), через запятую.' },
          maxBody: { help: 'Наибольший размер запроса в мегабайтах.' },
          taskTime: { help: 'Наибольшая длительность одного расчёта в секундах.' },
        },
      },
      import: {
        summary: 'Загрузить журнал, папку или книгу в базу парка либо восстановить резервную копию.',
        options: {
          db,
          json,
          replace: { help: 'Удалить строки, которых больше нет в файлах. События и показания не удаляются.' },
        },
      },
      export: {
        summary: 'Выгрузить базу парка: резервную копию .json, папку таблиц вместе с копией или книгу .xlsx.',
        options: { db, json, out: { help: 'Куда записать, если это не указано аргументом.' } },
      },
      listening: (address) => `Bathtub доступен по адресу ${address}`,
      keeping: (database) => `Данные парка хранятся в ${database}.`,
      toStop: 'Для остановки нажмите Ctrl+C.',
      imported: (table, { added, updated, unchanged, removed }) =>
        `${table}: добавлено ${f.integer(added)}, обновлено ${f.integer(updated)}, без изменений ${f.integer(unchanged)}${removed ? `, удалено ${f.integer(removed)}` : ''}.`,
      configUsed: (file: string, leftOut: readonly string[]) =>
        `Параметры из ${file} действуют и для базы${leftOut.length > 0 ? `, кроме ${leftOut.join(', ')}: конец наблюдения, начало плана и файлы в ней не закрепляются` : ''}.`,
      importTitle: (database) => `Загрузка в ${database}`,
      restored: (rows, database) =>
        `Резервная копия восстановлена в ${database} вместе с историей изменений. Строк: ${f.integer(rows)}.`,
      exported: (rows, target) => `Выгрузка записана в ${target}. Строк: ${f.integer(rows)}.`,
      workbookTitle: 'Парк',
      alert: (wear) =>
        wear.state === 'past'
          ? `${named(wear)}: значение ${f.number(wear.value)} достигло предела ${f.number(wear.limit)}.`
          : `${named(wear)}: значение ${f.number(wear.value)} близко к пределу ${f.number(wear.limit)}${wear.date ? ` и может достичь его к ${f.date(wear.date)}` : ''}.`,
    };
  },
});
