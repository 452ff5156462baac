import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import { tableName } from '../../base/words/role-names.ts';

export interface StoreNotices {
  'zone-unknown': { zone: string; nearest: string | null };
  'stored-zone-differs': { stored: string; sent: string };
  'date-in-future': { today: string };
  'option-without-effect': { name: string; on: 'logs' | 'other-tables' | 'rows' | 'backup' | 'list' };
  'sync-removes-most': { table: string; removed: number; sent: number; from: string; to: string };
  'cell-unknown': { table: string; name: string; nearest: string | null };
  'cell-named-twice': { name: string; other: string };
  'change-not-found': { revision: number };
  'change-overtaken': { revision: number; count: number; table: string; rowId: number; later: number };
  'row-not-failure': { rowId: number };
  'failure-closed-already': NoData;
  'failure-closed-at-source': NoData;
  'failure-open-with-end': NoData;
}

export const en = (f: Format): Wording<StoreNotices> => ({
  'zone-unknown': ({ zone, nearest }) =>
    `${f.quote(zone)} is not a time zone. ${nearest ? `Did you mean ${nearest}?` : 'Give a name such as Europe/Berlin.'}`,
  'stored-zone-differs': ({ stored, sent }) =>
    `The fleet has stored times in the zone ${stored}, so its zone cannot become ${sent}. Undo the imports first, or import the files into a new database.`,
  'date-in-future': ({ today }) =>
    `This date is in the future: today is ${f.date(today)}. Correct it. Only planned work with a status such as “Scheduled” may have a future date.`,
  'option-without-effect': ({ name, on }) =>
    `${f.flag(name)} has no effect on ${{ logs: 'events and readings. Use --sync for them', 'other-tables': 'rows without dates. Leave it out', rows: 'JSON rows. Leave it out', backup: 'a backup, which is restored whole. Leave it out', list: 'the list of changes. Give the number of a change' }[on]}.`,
  'sync-removes-most': ({ table, removed, sent, from, to }) =>
    `This export has ${f.count(sent, 'row', 'rows')} of ${table} from ${f.date(from)} to ${f.date(to)}, and would remove ${f.integer(removed)}. Nothing was changed. If the export is complete, state its period with --from and --to. If it comes from another system, name that with --source.`,
  'cell-unknown': ({ table, name, nearest }) =>
    `${table} has no column ${f.quote(name)}.${nearest ? ` Did you mean ${f.quote(nearest)}?` : ''}`,
  'cell-named-twice': ({ name, other }) =>
    `${f.quote(name)} and ${f.quote(other)} are the same column. Give only one of them.`,
  'change-not-found': ({ revision }) => `There is no change ${revision}.`,
  'change-overtaken': ({ revision, count, table, rowId, later }) =>
    `${f.count(count, 'row', 'rows')} of change ${revision} changed again later, such as row ${rowId} of ${table} in change ${later}. Nothing was undone. Undo the later change first, or give --keep-later to leave such rows as they are.`,
  'row-not-failure': ({ rowId }) => `Row ${rowId} of events is not a failure with a date.`,
  'failure-closed-already': () => 'This failure has already been closed. Nothing was changed.',
  'failure-closed-at-source': () => 'The status of this order says that it is closed. Correct the status first.',
  'failure-open-with-end': () => 'A failure with an end or a downtime is closed. Leave them out, or close it.',
});

export const ru = (f: Format): Wording<StoreNotices> => ({
  'zone-unknown': ({ zone, nearest }) =>
    `Часового пояса ${f.quote(zone)} нет. ${nearest ? `Возможно, имелся в виду ${nearest}.` : 'Укажите название вида Europe/Moscow.'}`,
  'stored-zone-differs': ({ stored, sent }) =>
    `Время в базе уже приведено к поясу ${stored}, поэтому сменить его на ${sent} нельзя. Сначала отмените загрузки или загрузите файлы в новую базу.`,
  'date-in-future': ({ today }) =>
    `Эта дата ещё не наступила: сегодня ${f.date(today)}. Исправьте её. Будущая дата допустима только у плановой работы со статусом вроде «Запланирован».`,
  'option-without-effect': ({ name, on }) =>
    `${f.flag(name)} не действует на ${{ logs: 'события и показания. Для них есть --sync', 'other-tables': 'строки без дат. Уберите этот параметр', rows: 'строки JSON. Уберите этот параметр', backup: 'резервную копию: она восстанавливается целиком. Уберите этот параметр', list: 'список изменений. Укажите номер изменения' }[on]}.`,
  'sync-removes-most': ({ table, removed, sent, from, to }) =>
    `В выгрузке за период с ${f.date(from)} по ${f.date(to)} строк таблицы ${f.quote(tableName(table, 'ru'))}: ${f.integer(sent)}, а удалить пришлось бы ${f.integer(removed)}. Ничего не изменено. Если выгрузка полная, укажите её период в --from и --to. Если она из другой системы, назовите эту систему в --source.`,
  'cell-unknown': ({ table, name, nearest }) =>
    `В таблице ${f.quote(tableName(table, 'ru'))} нет столбца ${f.quote(name)}.${nearest ? ` Возможно, имелся в виду ${f.quote(nearest)}.` : ''}`,
  'cell-named-twice': ({ name, other }) =>
    `${f.quote(name)} и ${f.quote(other)} — один и тот же столбец. Оставьте одно из названий.`,
  'change-not-found': ({ revision }) => `Изменения ${revision} нет.`,
  'change-overtaken': ({ revision, count, table, rowId, later }) =>
    `Строки изменения ${revision} позже менялись снова (всего ${f.integer(count)}), например строка ${rowId} таблицы ${f.quote(tableName(table, 'ru'))} в изменении ${later}. Ничего не отменено. Сначала отмените позднее изменение или укажите --keep-later, чтобы оставить такие строки как есть.`,
  'row-not-failure': ({ rowId }) => `Строка ${rowId} журнала событий — не отказ с датой.`,
  'failure-closed-already': () => 'Этот отказ уже закрыт. Ничего не изменено.',
  'failure-closed-at-source': () => 'Судя по статусу, этот заказ закрыт. Сначала исправьте статус.',
  'failure-open-with-end': () =>
    'Отказ, у которого есть окончание или простой, считается закрытым. Не указывайте их или закройте отказ.',
});
