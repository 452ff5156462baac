import type { AboutLives, LifeNotices } from '../../../base/notices/life.ts';
import { catalogue, type Wording } from '../../catalogue.ts';
import type { Format } from '../../format.ts';
import { rangeWords } from '../range.ts';
import { lifeResultNotices } from './life-results.ts';

/** The same sentences, each after the name of its group where it has one. */
function inGroups(format: Format): Wording<AboutLives> {
  const entries = Object.entries(lifeResultNotices(format.language)).map(([code, sentence]) => [
    code,
    (data: { group?: string }) =>
      (data.group === undefined ? '' : `${format.quote(data.group)}: `) + sentence(data as never),
  ]);
  return Object.fromEntries(entries);
}

export const lifeNotices = catalogue<Wording<LifeNotices>>({
  en: (f) => ({
    ...inGroups(f),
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
    'life-status-assumed': ({ unused }) =>
      `No status column was found, so every row counts as a failure. If ${f.list(unused.map(f.quote), 4)} tells failures from suspensions, name it with --column status=HEADER.`,
    'life-mode-unknown': ({ mode, modes }) =>
      `No failure has the mode ${f.quote(mode)}.${modes.length > 0 ? ` The modes are: ${f.list(modes, 12)}.` : ''}`,
    'life-mode-missing': ({ count }) =>
      `${f.count(count, 'failure has', 'failures have')} no mode, and so ${f.plural(count, 'counts as a suspension', 'count as suspensions')}.`,
    'shape-needs-weibull': () => '--shape fixes the shape of the two-parameter Weibull law, which was not asked for.',
    'edges-not-rising': () => '--edges needs two or more ages, each greater than the one before.',
    'more-groups-warned': ({ count }) =>
      `${f.count(count, 'more warning', 'more warnings')} of the same kinds for other groups: see each group in the full result.`,
  }),
  ru: (f) => ({
    ...inGroups(f),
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
      `Наработки в строке противоречат её состоянию (${status}). Исправьте одно из двух.`,
    'life-status-assumed': ({ unused }) =>
      `Столбец состояния не найден, поэтому каждая строка считается отказом. Если отказы и цензурированные наработки различает один из столбцов (${f.list(unused.map(f.quote), 4)}), укажите его: --column status=ЗАГОЛОВОК.`,
    'life-mode-unknown': ({ mode, modes }) =>
      `Отказов вида ${f.quote(mode)} нет.${modes.length > 0 ? ` Виды отказов в таблице: ${f.list(modes, 12)}.` : ''}`,
    'life-mode-missing': ({ count }) =>
      `Отказы, вид которых не указан (${f.integer(count)}), учтены как цензурированные наработки.`,
    'shape-needs-weibull': () => '--shape задаёт параметр формы двухпараметрического закона Вейбулла, а он не выбран.',
    'edges-not-rising': () => 'В --edges нужны хотя бы две наработки, каждая больше предыдущей.',
    'more-groups-warned': ({ count }) =>
      `Ещё ${f.count(count, 'такое предупреждение', 'таких предупреждения', 'таких предупреждений')} по другим группам: см. группы в полном результате.`,
  }),
});
