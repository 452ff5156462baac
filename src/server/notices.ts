import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';
import { roleName, tableName } from '../base/words/role-names.ts';

export interface ServiceNotices {
  'database-unusable': { database: string; detail: string; tls?: 'certificate' | 'absent' };
  'database-kind-unknown': { database: string };
  'database-newer': { database: string; version: number; known: number };
  'database-not-empty': { database: string };
  'database-away': NoData;
  'database-not-writable': NoData;
  'database-without-fleet': { database: string };
  'database-encoding': { database: string };
  'database-authority-missing': NoData;
  'database-damaged': { database: string; table: string; row: string };
  'backup-damaged': NoData;
  'backup-altered': NoData;
  'backup-of-other-fleet': { file: string };
  'folder-not-export': { folder: string };
  'stored-unit-differs': { column: string; stored: string; sent: string };
  'stored-log-differs': NoData;
  'stored-row-contradicted': { table: string; rowId: number; from: string; to: string };
  'stored-machine-twice': { rowId: number };
  'stock-short': { stock: number };
  'fleet-empty': NoData;
  'no-database': NoData;
  'row-not-found': { table: string; rowId: number };
  'job-not-found': { job: string };
  'pin-day-closed': { date: string };
  'route-not-found': { method: string; path: string };
  'cannot-listen': { address: string; taken: boolean };
  'host-foreign': { host: string };
  'origin-foreign': NoData;
  'body-too-large': { megabytes: number };
  'body-malformed': { expected: 'json' | 'object' | 'rows' | 'files' | 'file' };
  'task-too-long': { seconds: number };
  'task-too-large': NoData;
  'service-busy': NoData;
  'service-fault': NoData;
}

export const en = (f: Format): Wording<ServiceNotices> => ({
  'database-unusable': ({ database, detail, tls }) =>
    `Cannot open the database ${database}: ${detail}${
      tls === 'certificate'
        ? '. The server’s certificate failed its check. Use the host name that is in it, and add sslrootcert=FILE with the certificate of its authority to the address. To encrypt without the check, choose sslmode=no-verify.'
        : tls === 'absent'
          ? '. Turn on TLS on the server. To connect without encryption, choose sslmode=disable.'
          : ''
    }`,
  'database-kind-unknown': ({ database }) => `${database} is neither a file nor a postgres:// address.`,
  'database-newer': ({ database, version, known }) =>
    `${database} was written by a newer Bathtub (schema ${version}; this one knows up to ${known}). It was not changed. Upgrade Bathtub.`,
  'database-not-empty': ({ database }) =>
    `${database} already holds a fleet, and a backup is restored only into an empty database. Name a new one with --db.`,
  'database-away': () =>
    'The database is not answering, or its disk is full. Send the request again: no row will be added twice.',
  'database-not-writable': () =>
    'The database can be read, but writes to it fail. Check the free space on its disk, and that it is not read-only or locked.',
  'database-without-fleet': ({ database }) => `${database} holds no fleet, so nothing was written. Check --db.`,
  'database-encoding': ({ database }) =>
    `${database} is not in UTF-8, so it cannot hold every letter. Nothing was stored. Use a database made with “createdb -E UTF8 -T template0”; a backup moves a fleet there.`,
  'database-authority-missing': () =>
    'sslmode=verify-ca needs the certificate of the authority. Add sslrootcert=FILE to the address of the database.',
  'database-damaged': ({ database, table, row }) =>
    `Row ${row} of ${table} in ${database} is damaged, so no backup was written or replaced. Repair that row, or restore the last backup.`,
  'backup-damaged': () => 'The backup is damaged or incomplete here. Nothing was restored.',
  'backup-altered': () =>
    'The backup does not match its checksum, so it was damaged or edited after the export. Nothing was restored. Use another copy.',
  'backup-of-other-fleet': ({ file }) =>
    `${file} is a backup of another fleet, and was not replaced. Check --db, choose another name, or add --replace.`,
  'folder-not-export': ({ folder }) =>
    `${folder} holds tables that are not from an export, or have been edited since. Choose a new or empty folder.`,
  'stored-unit-differs': ({ column, stored, sent }) =>
    `The fleet keeps ${column} in ${f.unit(stored)}, and these rows are in ${f.unit(sent)}. Convert them first.`,
  'stored-log-differs': () =>
    'These rows are a different kind of log from the stored rows. A fleet keeps only one kind: dated events, operating ages or totals.',
  'stored-row-contradicted': ({ table, rowId, from, to }) =>
    `These rows would update row ${rowId} of ${table} so that its ${f.quote(to)} came before its ${f.quote(from)}. Send both dates, or correct that row first.`,
  'stored-machine-twice': ({ rowId }) => `That machine is already listed, in row ${rowId}. Correct or remove that row.`,
  'stock-short': ({ stock }) => `The stock is only ${f.number(stock)}. Record a receipt or a count first.`,
  'fleet-empty': () => 'The fleet has no rows yet. Import its files, or send events.',
  'no-database': () => 'This server keeps no fleet. Start it with --db.',
  'row-not-found': ({ table, rowId }) => `${table} has no row ${rowId}.`,
  'job-not-found': ({ job }) =>
    `The plan has no job ${f.quote(job)}. It may be done already, or fall after the period.`,
  'pin-day-closed': ({ date }) =>
    `The job was pinned, but the workshop is closed on ${f.date(date)}. Choose another day.`,
  'route-not-found': ({ method, path }) => `There is no route ${method} ${path}. /api/v1/openapi.json lists them.`,
  'cannot-listen': ({ address, taken }) =>
    `Cannot listen on ${address}: ${taken ? 'another program is using the port. Choose one with --port' : 'this computer has no such address, or the port is not allowed'}.`,
  'host-foreign': ({ host }) =>
    `This server does not answer to the name ${f.quote(host)}. If it should, start it with --allow-host.`,
  'origin-foreign': () => 'Requests from the pages of other sites are refused.',
  'body-too-large': ({ megabytes }) =>
    `The request is larger than ${f.number(megabytes)} MB. Send it in parts, or use “bathtub import”.`,
  'body-malformed': ({ expected }) =>
    `The body must be ${{ json: 'valid JSON', object: 'a JSON object', rows: 'a JSON array of objects whose values are numbers, text or null', files: 'an object whose “files” each have a “name” and one of “text”, “base64” and “rows”', file: 'a form with one file' }[expected]}.`,
  'task-too-long': ({ seconds }) =>
    `The work took more than ${f.number(seconds)} s and was stopped. Send a smaller task, or raise --task-time.`,
  'task-too-large': () => 'The work ran out of memory and was stopped. Send a smaller task.',
  'service-busy': () => 'The service is busy. Try again shortly.',
  'service-fault': () => 'Bathtub had an internal error. The server’s log has the details.',
});

export const ru = (f: Format): Wording<ServiceNotices> => ({
  'database-unusable': ({ database, detail, tls }) =>
    `Не удаётся открыть базу данных ${database}: ${detail}${
      tls === 'certificate'
        ? '. Сертификат сервера не прошёл проверку. Укажите в адресе имя сервера из сертификата и добавьте sslrootcert=ФАЙЛ с сертификатом удостоверяющего центра. Для шифрования без проверки выберите sslmode=no-verify.'
        : tls === 'absent'
          ? '. Включите TLS на сервере. Для соединения без шифрования выберите sslmode=disable.'
          : ''
    }`,
  'database-kind-unknown': ({ database }) => `${database} — не файл и не адрес postgres://.`,
  'database-newer': ({ database, version, known }) =>
    `Данные в ${database} записаны более новой версией Bathtub (схема ${version}, эта версия знает схемы до ${known}). Они не изменены. Обновите Bathtub.`,
  'database-not-empty': ({ database }) =>
    `В ${database} уже есть данные, а резервная копия восстанавливается только в пустую базу. Укажите новую в --db.`,
  'database-away': () =>
    'База данных не отвечает, или на её диске нет места. Повторите запрос: уже принятые строки не будут добавлены повторно.',
  'database-not-writable': () =>
    'База данных читается, но запись в неё не проходит. Проверьте, есть ли место на диске, разрешена ли запись и не заблокирована ли база.',
  'database-without-fleet': ({ database }) =>
    `В ${database} нет данных парка, поэтому ничего не записано. Проверьте --db.`,
  'database-encoding': ({ database }) =>
    `Кодировка базы ${database} — не UTF-8, и не все буквы в ней можно хранить. Ничего не сохранено. Создайте базу командой «createdb -E UTF8 -T template0»; данные переносятся через резервную копию.`,
  'database-authority-missing': () =>
    'Для sslmode=verify-ca нужен сертификат удостоверяющего центра. Добавьте к адресу базы sslrootcert=ФАЙЛ.',
  'backup-altered': () =>
    'Контрольная сумма не совпадает: резервная копия повреждена или изменена после выгрузки. Ничего не восстановлено. Возьмите другую копию.',
  'backup-of-other-fleet': ({ file }) =>
    `${file} — резервная копия другого парка, и она не заменена. Проверьте --db, выберите другое имя или добавьте --replace.`,
  'database-damaged': ({ database, table, row }) =>
    `В базе ${database} повреждена строка ${row} таблицы ${table}, поэтому резервная копия не записана и не заменена. Исправьте строку или восстановите последнюю копию.`,
  'backup-damaged': () => 'В этом месте резервная копия повреждена или оборвана. Ничего не восстановлено.',
  'folder-not-export': ({ folder }) =>
    `В ${folder} есть таблицы не из выгрузки или изменённые после неё. Выберите новую или пустую папку.`,
  'stored-unit-differs': ({ column, stored, sent }) =>
    `Единица столбца ${f.quote(roleName(column, 'ru'))} в базе — ${f.unit(stored)}, а в этих строках — ${f.unit(sent)}. Сначала пересчитайте их.`,
  'stored-log-differs': () =>
    'В базе ведётся журнал одного вида: по датам, по наработкам или итогами. Эти строки другого вида.',
  'stored-row-contradicted': ({ table, rowId, from, to }) =>
    `После обновления в строке ${rowId} таблицы ${f.quote(tableName(table, 'ru'))} дата ${f.quote(roleName(to, 'ru'))} оказалась бы раньше даты ${f.quote(roleName(from, 'ru'))}. Отправьте обе даты или сначала исправьте эту строку.`,
  'stored-machine-twice': ({ rowId }) => `Эта машина уже есть в строке ${rowId}. Исправьте или удалите ту строку.`,
  'stock-short': ({ stock }) =>
    `Остаток на складе — только ${f.number(stock)}. Сначала запишите приход или фактический остаток.`,
  'fleet-empty': () => 'В базе пока нет данных. Загрузите файлы парка или отправьте события.',
  'no-database': () => 'Этот сервер не хранит данные парка. Запустите его с --db.',
  'row-not-found': ({ table, rowId }) => `В таблице ${f.quote(tableName(table, 'ru'))} нет строки ${rowId}.`,
  'job-not-found': ({ job }) =>
    `В плане нет работы ${f.quote(job)}. Возможно, она уже выполнена или лежит за пределами периода.`,
  'pin-day-closed': ({ date }) => `Работа закреплена, но ${f.date(date)} мастерская не работает. Выберите другой день.`,
  'route-not-found': ({ method, path }) => `Маршрута ${method} ${path} нет. Список — в /api/v1/openapi.json.`,
  'cannot-listen': ({ address, taken }) =>
    `Не удаётся открыть ${address}: ${taken ? 'порт занят другой программой. Укажите другой в --port' : 'у компьютера нет такого адреса или порт запрещён'}.`,
  'host-foreign': ({ host }) =>
    `Сервер не отвечает на имя ${f.quote(host)}. Чтобы разрешить его, запустите сервер с --allow-host.`,
  'origin-foreign': () => 'Запросы со страниц других сайтов не принимаются.',
  'body-too-large': ({ megabytes }) =>
    `Запрос больше ${f.number(megabytes)} МБ. Отправьте его по частям или используйте «bathtub import».`,
  'body-malformed': ({ expected }) =>
    `В теле запроса ожидается ${{ json: 'корректный JSON', object: 'объект JSON', rows: 'массив JSON из объектов, значения которых — числа, строки или null', files: 'объект, в котором у каждого элемента «files» есть «name» и одно из полей «text», «base64», «rows»', file: 'форма с одним файлом' }[expected]}.`,
  'task-too-long': ({ seconds }) =>
    `Расчёт длился дольше ${f.number(seconds)} с и был остановлен. Упростите запрос или увеличьте --task-time.`,
  'task-too-large': () => 'Расчёту не хватило памяти, и он был остановлен. Упростите запрос.',
  'service-busy': () => 'Сервер занят. Повторите запрос чуть позже.',
  'service-fault': () => 'Внутренняя ошибка Bathtub. Подробности — в журнале сервера.',
});
