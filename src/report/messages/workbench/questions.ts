import type { Notices } from '../../../base/notice.ts';
import { catalogue, type Wording } from '../../../base/words/catalogue.ts';
import { roleName } from '../../../base/words/role-names.ts';

const MOST_CODES = 12;

type Asked = Pick<
  Notices,
  | 'column-missing'
  | 'column-ambiguous'
  | 'codes-unknown'
  | 'date-order-ambiguous'
  | 'decimal-ambiguous'
  | 'sheet-ambiguous'
  | 'option-missing'
>;

/** Refusals that the commands settle with a flag, put as the questions that the workbench's buttons and menus answer. */
export const noticeQuestions = catalogue<Wording<Asked>>({
  en: (f) => ({
    'column-missing': ({ roles }) =>
      `Which column holds ${roles.map((role) => f.quote(roleName(role, 'en'))).join(' or ')}? No header says so.`,
    'column-ambiguous': ({ role, headers }) =>
      `Which column holds ${f.quote(roleName(role, 'en'))}: ${headers.map(f.quote).join(' or ')}?`,
    'codes-unknown': ({ codes }) =>
      `What ${f.plural(codes.length, 'does the code', 'do the codes')} ${f.list(
        codes.map(({ code }) => f.quote(code)),
        MOST_CODES,
      )} mean? Choose each meaning from its menu. The button below is only a guess.`,
    'date-order-ambiguous': ({ dates }) =>
      `Is this ${dates.map(f.date).join(' or ')}? No date in the table tells which.`,
    'decimal-ambiguous': () => 'Is the decimal sign a point or a comma? The mark here could also separate thousands.',
    'sheet-ambiguous': ({ sheets }) =>
      `Which should be read: ${sheets.map(f.quote).join(' or ')}? They hold the same kind of table, and only one is taken.`,
    'option-missing': ({ name }) => `Fill in ${f.flag(name)}.`,
  }),
  ru: (f) => ({
    'column-missing': ({ roles }) =>
      `Какой столбец читать как ${roles.map((role) => f.quote(roleName(role, 'ru'))).join(' или ')}? По заголовкам этого не видно.`,
    'column-ambiguous': ({ role, headers }) =>
      `Какой столбец читать как ${f.quote(roleName(role, 'ru'))}: ${headers.map(f.quote).join(' или ')}?`,
    'codes-unknown': ({ codes }) =>
      `Что ${codes.length > 1 ? 'означают коды' : 'означает код'} ${f.list(
        codes.map(({ code }) => f.quote(code)),
        MOST_CODES,
      )}? Выберите значения в списках. Вариант на кнопке — лишь догадка.`,
    'date-order-ambiguous': ({ dates }) =>
      `Это ${dates.map(f.date).join(' или ')}? По остальным датам таблицы этого не определить.`,
    'decimal-ambiguous': () => 'Дробную часть отделяет точка или запятая? Здесь этот знак может разделять и тысячи.',
    'sheet-ambiguous': ({ sheets }) =>
      `Что читать: ${sheets.map(f.quote).join(' или ')}? Это таблицы одного вида, а читается только одна.`,
    'option-missing': ({ name }) => `Заполните поле ${f.flag(name)}.`,
  }),
});
