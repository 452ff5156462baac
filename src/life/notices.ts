import type { Range } from '../base/declaration.ts';
import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';
import { rangeWords } from '../base/words/range.ts';
import { meaningName } from '../base/words/role-names.ts';
import type { AboutEffects } from './effects/notices.ts';
import * as effects from './effects/notices.ts';
import type { AboutLives } from './fitting/notices.ts';
import * as results from './fitting/notices.ts';

/** With `--by`, a task adds the name of the group. */
type InGroup<Notices> = { [Code in keyof Notices]: Notices[Code] & { group?: string } };

export type LifeNotices = InGroup<AboutLives & AboutEffects> & {
  /** `row` counts from 0, as a program does. */
  'life-value-invalid': { name: string; row: number; value: string; range: Range };
  'life-flag-invalid': { row: number; value: string };
  'life-column-missing': { name: string };
  'entry-after-end': { entry: number; age: number };
  'interval-backwards': { from: number; to: number };
  'life-row-incomplete': { status: string };
  'life-status-contradicts': { status: string };
  'life-mode-unknown': { mode: string; modes: readonly string[] };
  'life-mode-missing': { count: number };
  'life-ages-unclear': { first: string; second: string };
  'life-units-differ': { first: string; second: string };
  'life-one-means-suspended': { header: string };
  'life-service-open': object;
  'life-cycles-joined': { header: string; units: number; allFailed: boolean };
  'life-row-of-cycle': NoData;
  'life-still-in-service': { header: string; count: number; date: string };
  'life-removed-first': object;
  'life-count-zero': { header: string };
  'life-group-missing': { header: string };
  'life-modes-compete': NoData;
  'life-modes-differ': { header: string };
  'shape-needs-weibull': NoData;
  'edges-not-rising': NoData;
  'more-groups-warned': { count: number };
};

/** The same sentences, each after the name of its group where it has one. */
function inGroups<Notices>(format: Format, sentences: Wording<Notices>): Wording<InGroup<Notices>> {
  const entries = Object.entries<(data: never) => string>(sentences).map(([code, sentence]) => [
    code,
    (data: { group?: string }) =>
      (data.group === undefined ? '' : `${format.quote(data.group)}: `) + sentence(data as never),
  ]);
  return Object.fromEntries(entries);
}

export const en = (f: Format): Wording<LifeNotices> => ({
  ...inGroups(f, { ...results.en(f), ...effects.en(f) }),
  'life-value-invalid': ({ name, row, value, range }) =>
    `${name}[${row}] must be ${rangeWords('en')(range)}, not ${value}.`,
  'life-flag-invalid': ({ row, value }) => `failed[${row}] must be true, false, 1 or 0, not ${value}.`,
  'life-column-missing': ({ name }) => `${f.quote(name)} must be an array or a typed array.`,
  'entry-after-end': ({ entry, age }) =>
    `The unit enters observation at age ${f.number(entry, 8)}, after its last age, ${f.number(age, 8)}. Count both from when it was new.`,
  'interval-backwards': ({ from, to }) =>
    `The interval ends at ${f.number(to, 8)}, before it starts at ${f.number(from, 8)}. Swap the two, or leave the end empty for a unit that has not failed.`,
  'life-row-incomplete': ({ status }) =>
    status === 'interval'
      ? 'A failure between inspections needs both ages, in columns “from” and “to”.'
      : 'The row has no age. Fill it in.',
  'life-status-contradicts': ({ status }) =>
    `The row’s ages and its status (${status}) contradict each other. Correct one of them.`,
  'life-mode-unknown': ({ mode, modes }) =>
    `No failure has the mode ${f.quote(mode)}.${modes.length > 0 ? ` The modes are: ${f.list(modes, 12)}.` : ''}`,
  'life-mode-missing': ({ count }) =>
    `${f.count(count, 'failure has', 'failures have')} no mode. In the fit of each named mode, ${f.plural(count, 'it counts as a suspension', 'they count as suspensions')}.`,
  'life-ages-unclear': ({ first, second }) =>
    `${f.quote(first)} and ${f.quote(second)} may be the two inspections around a failure (from and to), or the ages at which observation began and ended (entry and time). Say which with --column. Between inspections, a unit that has not failed has no “to”.`,
  'life-service-open': () =>
    'A life needs a start and an end. For a part still in service, give the present reading or date and the status “suspended”.',
  'life-still-in-service': ({ header, count, date }) =>
    `${f.count(count, 'part has', 'parts have')} no date in ${f.quote(header)}, and ${f.plural(count, 'was', 'were')} taken as still in service on ${f.date(date)}, the last date in the table. If the records run later, lives are understated: enter that date, with the status “suspended”.`,
  'life-cycles-joined': ({ header, units, allFailed }) =>
    `Each of the ${f.integer(units)} units in ${f.quote(header)} has a row for every cycle, so its greatest time was taken as its life.${allFailed ? ' All were taken as failed. If some still work, add a column of statuses.' : ''}`,
  'life-row-of-cycle': () => 'The row is one cycle in the life of a unit.',
  'life-removed-first': () => 'The part is removed before it is installed. Correct one of the two values.',
  'life-units-differ': ({ first, second }) =>
    `${f.quote(first)} and ${f.quote(second)} are in different units. Give all ages in one unit.`,
  'life-one-means-suspended': ({ header }) =>
    `Under ${f.quote(header)}, 1 was read as a suspension and 0 as a failure. If it is the other way round, add --means 1=failed --means 0=suspended.`,
  'life-count-zero': ({ header }) =>
    `${f.quote(header)} was read as the number of failures, so rows with 0 add no units. If 0 marks a unit that has not failed, add --column "status=${header}".`,
  'life-group-missing': ({ header }) =>
    `The row belongs to no group: ${f.quote(header)} is empty. Fill it in, or leave such rows out with --skip-bad-rows.`,
  'life-modes-compete': () =>
    'The groups are failure modes. Each is fitted on all units, and failures of other modes count as suspensions.',
  'life-modes-differ': ({ header }) =>
    `The failure modes in ${f.quote(header)} come at different ages, so one distribution describes none of them. To fit each and combine them, add --mode all.`,
  'shape-needs-weibull': () =>
    '--shape fixes the shape of the two-parameter Weibull distribution. Choose that distribution, or leave out --shape.',
  'edges-not-rising': () => '--edges needs two or more ages, each greater than the one before.',
  'more-groups-warned': ({ count }) =>
    `${f.count(count, 'more warning', 'more warnings')} of the same kinds for other groups: see each group in the full result.`,
});

export const ru = (f: Format): Wording<LifeNotices> => ({
  ...inGroups(f, { ...results.ru(f), ...effects.ru(f) }),
  'life-value-invalid': ({ name, row, value, range }) =>
    `В ${name}[${row}] нужно ${rangeWords('ru')(range)}, а указано ${value}.`,
  'life-flag-invalid': ({ row, value }) => `В failed[${row}] нужно true, false, 1 или 0, а указано ${value}.`,
  'life-column-missing': ({ name }) => `В ${f.quote(name)} нужен обычный или типизированный массив.`,
  'entry-after-end': ({ entry, age }) =>
    `Наблюдение начато при наработке ${f.number(entry, 8)}, большей, чем последняя, ${f.number(age, 8)}. Обе нужно отсчитывать от начала эксплуатации.`,
  'interval-backwards': ({ from, to }) =>
    `Конец интервала, ${f.number(to, 8)}, меньше его начала, ${f.number(from, 8)}. Поменяйте их местами, а для неотказавшего объекта оставьте конец пустым.`,
  'life-row-incomplete': ({ status }) =>
    status === 'interval'
      ? 'Для отказа между осмотрами нужны обе наработки, в столбцах «от» и «до».'
      : 'В строке нет наработки. Заполните её.',
  'life-status-contradicts': ({ status }) =>
    `Наработки в строке противоречат её состоянию (${meaningName(status, 'ru')}). Исправьте одно из двух.`,
  'life-mode-unknown': ({ mode, modes }) =>
    `Отказов вида ${f.quote(mode)} нет.${modes.length > 0 ? ` Виды отказов в таблице: ${f.list(modes, 12)}.` : ''}`,
  'life-mode-missing': ({ count }) =>
    `Отказы, вид которых не указан (${f.integer(count)}), учтены как цензурированные наработки.`,
  'life-ages-unclear': ({ first, second }) =>
    `${f.quote(first)} и ${f.quote(second)} могут быть наработками при двух осмотрах, между которыми произошёл отказ, или в начале и в конце наблюдения. Уточните через --column. В данных осмотров у неотказавшего объекта конец интервала пуст.`,
  'life-service-open': () =>
    'Нужны и установка, и снятие. Для детали в работе укажите текущее показание или дату и состояние «работает».',
  'life-still-in-service': ({ header, count, date }) =>
    `У части деталей (${f.integer(count)}) нет даты в столбце ${f.quote(header)}. Принято, что они работали на ${f.date(date)} — последнюю дату таблицы. Если наблюдение шло дольше, ресурс занижен: впишите дату его окончания и состояние «работает».`,
  'life-cycles-joined': ({ header, units, allFailed }) =>
    `У каждого объекта из столбца ${f.quote(header)} (всего ${f.integer(units)}) есть строка на каждый цикл, поэтому за его ресурс принята наибольшая наработка.${allFailed ? ' Все объекты считаются отказавшими. Если часть ещё работает, добавьте столбец состояния.' : ''}`,
  'life-row-of-cycle': () => 'Строка относится к одному циклу работы объекта.',
  'life-removed-first': () => 'Деталь снята раньше, чем установлена.',
  'life-units-differ': ({ first, second }) =>
    `У столбцов ${f.quote(first)} и ${f.quote(second)} разные единицы. Приведите все наработки к одной.`,
  'life-one-means-suspended': ({ header }) =>
    `В столбце ${f.quote(header)} 1 прочитана как цензурированная наработка, а 0 — как отказ. Если наоборот, добавьте --means 1=failed --means 0=suspended.`,
  'life-count-zero': ({ header }) =>
    `Столбец ${f.quote(header)} прочитан как число отказов, поэтому строки с нулём объектов не добавляют. Если 0 означает неотказавший объект, добавьте --column "status=${header}".`,
  'life-group-missing': ({ header }) =>
    `Строка не относится ни к одной группе: столбец ${f.quote(header)} пуст. Заполните его или исключите такие строки (--skip-bad-rows).`,
  'life-modes-compete': () =>
    'Группы — это виды отказов, поэтому в каждую входят все объекты, а отказы других видов учтены как цензурированные наработки.',
  'life-modes-differ': ({ header }) =>
    `Виды отказов в столбце ${f.quote(header)} возникают при разной наработке, и общий закон не описывает ни один из них. Чтобы оценить каждый и объединить их, добавьте --mode all.`,
  'shape-needs-weibull': () => '--shape задаёт параметр формы двухпараметрического закона Вейбулла, а он не выбран.',
  'edges-not-rising': () => 'В --edges нужны хотя бы две наработки, каждая больше предыдущей.',
  'more-groups-warned': ({ count }) =>
    `Ещё ${f.count(count, 'такое предупреждение', 'таких предупреждения', 'таких предупреждений')} по другим группам: см. группы в полном результате.`,
});
