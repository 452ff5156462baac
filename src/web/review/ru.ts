import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';

const SOURCES = { file: '', rule: '', learned: 'по обучению', vocabulary: 'из словаря', phrase: 'частая фраза' };

export const reviewWords = catalogue(en.reviewWords, (f) => ({
  title: 'Разметка по тексту',
  help: 'Примите или исправьте фразу один раз — метку получат все её строки. Сначала идут самые частые и дорогие.',
  label: 'Какую метку проверять',
  roles: { component: 'Узел', mode: 'Вид отказа', action: 'Действие', kind: 'Вид события' },
  progress: ({ from, inferred, unlabelled }, rows) =>
    `${f.count(rows, 'строка', 'строки', 'строк')}: размечено в журнале — ${f.integer(from.file)}, по вашим правилам — ${f.integer(from.rule)}, по тексту без проверки — ${f.integer(inferred - from.rule)}, без метки — ${f.integer(unlabelled)}.`,
  onThisDevice: 'Правила хранятся в этом браузере и не меняют записи в базе.',
  facts: ({ rows, cost, from, agreeing }) =>
    [
      f.count(rows, 'строка', 'строки', 'строк'),
      cost && `затраты ${f.money(cost)}`,
      from && SOURCES[from],
      agreeing < rows && `с другой меткой — ${f.integer(rows - agreeing)}`,
    ]
      .filter(Boolean)
      .join(' · '),
  labelOf: (phrase) => `Метка для фразы ${f.quote(phrase)}`,
  unnamed: 'Введите название',
  accept: 'Принять',
  apply: 'Задать',
  noLabel: 'Без метки',
  more: 'Показать ещё',
  nothingLeft: 'Фраз для проверки не осталось.',
  noText: 'В журнале нет столбца с описаниями. Выберите его на странице «Данные».',
  rules: 'Ваши правила',
  rulesHelp: 'Добавленная здесь фраза действует в любом месте текста.',
  phrase: 'Фраза',
  add: 'Добавить правило',
  anywhere: 'везде',
  remove: (phrase) => `Удалить правило для фразы ${f.quote(phrase)}`,
  loadRules: 'Загрузить правила',
  download: 'Скачать журнал и правила',
  file: 'Размеченный журнал',
}));
