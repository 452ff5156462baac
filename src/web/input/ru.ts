import { catalogue } from '../../base/words/catalogue.ts';
import { roleName } from '../../base/words/role-names.ts';
import * as en from './en.ts';
import { MOST_CODES } from './en.ts';

export const questionWords = catalogue(en.questionWords, (f) => ({
  choose: 'Как поступить?',
  read: (header) => `Прочитать столбец ${f.quote(header)}`,
  gives: (outcome) => `Получится: ${outcome}`,
  mend: 'Для расчёта нужно уточнение',
  fault: 'Расчёт не удался. Ваши данные не изменены',
  columnIs: (header, role) => `Читать ${f.quote(header)} как ${f.quote(role)}`,
  noColumn: (role) => `Столбца ${f.quote(role)} нет`,
}));

export const formWords = catalogue(en.formWords, (f) => ({
  settings: 'Параметры',
  more: 'Дополнительно',
  notSet: 'не задано',
  chooseFile: 'Выбрать файл',
  remove: (label) => `Убрать ${f.quote(label)}`,
  example: 'Пример: замените своими данными',
}));

export const gridWords = catalogue(en.gridWords, (f) => ({
  data: 'Данные',
  model: 'Модель',
  modelHelp: 'Результат обновляется по мере правки текста. Файлы с наработками добавляет кнопка «Открыть».',
  saveModel: 'Скачать модель',
  openFile: 'Открыть',
  clear: 'Очистить',
  addColumn: 'Столбец',
  roles: 'Роли и коды',
  edit: 'Править ячейки',
  type: 'Ввести таблицу',
  optional: 'Для расчёта не обязательны. Чтобы учесть свои записи, откройте файл или введите таблицу.',
  none: 'Откройте файл или введите таблицу.',
  waiting: 'Введите или вставьте данные либо откройте файл. Здесь появится результат.',
  unused: 'не читается',
  headerOf: (column) => `Заголовок столбца ${column}`,
  cell: (row, column) => `Строка ${row}, столбец ${column}`,
  size: (bytes) => (bytes < 1e6 ? `${f.integer(Math.ceil(bytes / 1e3))} КБ` : `${f.number(bytes / 1e6, 2)} МБ`),
  remove: (name) => `Убрать ${name}`,
  tooLong: (most) =>
    `Здесь можно править до ${f.integer(most)} строк. Измените файл в табличном редакторе и откройте его снова.`,
  replaced: 'Данные заменены.',
  pasted: 'Ячейки вставлены.',
  copied: 'Вы правите копию. Сам файл не меняется.',
  cleared: 'Данные очищены.',
}));

export const previewWords = catalogue(en.previewWords, (f) => ({
  title: 'Проверьте, как прочитаны данные',
  nothing: 'Перетащите файлы в любое место окна или выберите их.',
  otherFiles: 'Другие файлы',
  task: 'Что сделать',
  tasks: {
    analyze: 'Оценить надёжность парка',
    fit: 'Подобрать закон распределения',
    wear: 'Спрогнозировать ресурс по износу',
    fmeca: 'Ранжировать виды отказов',
    schedule: 'Составить график ТО',
    plan: 'Составить план по дням',
    allocate: 'Распределить требование по узлам',
    describe: 'Описать наработки без выбора закона',
    'test estimate': 'Оценить по итогам испытаний',
    'test sequential': 'Оценить последовательные испытания',
    'test repair': 'Проверить время восстановления',
    replace: 'Найти срок замены',
    spares: 'Рассчитать потребность в запчастях',
  },
  suggested: 'Предложено по столбцам',
  open: 'Показать результат',
  closesFleet: (name) =>
    `Кнопка «Показать результат» откроет только эти файлы. Парк «${name}» будет закрыт вместе с вашими правками и планами. Чтобы не потерять их, сначала сохраните проект.`,
  preview: 'Первые строки',
  roleOf: (header) => `Роль столбца ${f.quote(header)}`,
  notUsed: 'не читать',
  codesOf: (header) => `Что означают коды в столбце ${f.quote(header)}`,
  meaningOf: (code) => `Значение кода ${f.quote(code)}`,
  chooseMeaning: 'выберите…',
  blank: '(пусто)',
  detected: (found) => (found ? `по файлу: ${found}` : 'по файлу'),
  reset: 'Сбросить мой выбор',
}));

export const noticeQuestions = catalogue(en.noticeQuestions, (f) => ({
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
}));
