import { catalogue } from '../../base/words/catalogue.ts';
import { meaningName } from '../../base/words/role-names.ts';
import { classifyOptionWords, classifyWords, ruleOptionWords } from './en.ts';

const TITLE = 'Разметка заказов по тексту';
const ROLES = { component: 'Узел', mode: 'Вид отказа', action: 'Действие', kind: 'Вид события' };

export const classificationWords = catalogue(classifyWords, (f) => ({
  title: TITLE,
  roles: ROLES,
  kind: (kind) => meaningName(kind, 'ru'),
  sources: { file: 'файл', rule: 'правило', learned: 'обучение', vocabulary: 'словарь', phrase: 'частая фраза' },
  commonest: { component: 'Узлы', mode: 'Виды отказов', action: 'Действия', kind: 'Виды событий' },
  found: (role, labelled, rows, inferred, commonest) =>
    `${ROLES[role]} назван в ${f.count(labelled, 'строке', 'строках', 'строках')} из ${f.integer(rows)}, по тексту — ${inferred === labelled ? 'во всех' : `в ${f.integer(inferred)}`}. Чаще всего: ${f.list(commonest.map(({ value, share }) => `${value} (${f.percent(share, 2)})`))}.`,
  nothing: {
    component: 'Узлы в тексте не найдены. Разметьте часть строк или добавьте правила для своих слов.',
    mode: 'Виды отказов в тексте не найдены.',
  },
  learned: (role, { texts, accuracy, sureShare, sureAccuracy }) =>
    `${ROLES[role]}: обучение на ${f.count(texts, 'размеченном тексте', 'размеченных текстах', 'размеченных текстах')}. При перекрёстной проверке верную метку получили ${f.percent(accuracy, 2)} из них${sureAccuracy === null ? ', уверенных меток не было' : `; уверенных меток — ${f.percent(sureShare, 2)}, из них верны ${f.percent(sureAccuracy, 2)}`}.`,
  unchecked:
    'Метки из встроенного словаря не проверены на ваших записях. Просмотрите самые большие группы и исправьте их правилами.',
  grounds: {
    from: 'источник',
    sure: 'уверенность',
    words: 'основание',
    yes: 'уверенно',
    no: 'неуверенно',
    inferred: (name) => `${name} (по тексту)`,
  },
  review: 'Проверка',
  origin: 'Откуда взяты метки',
  groups: 'Фразы, которые стоит проверить первыми',
  label: 'Метка',
  unlabelled: 'Без метки',
  sure: 'Уверенно по тексту',
  inferred: 'По тексту',
  share: 'Доля',
  rows: 'Строк',
  phrase: 'Фраза',
  example: 'Пример',
  scope: 'Охват',
  scopes: { anywhere: 'везде', group: 'группа' },
  log: 'Журнал',
  rules: 'Правила',
}));

export const ruleWords = catalogue(ruleOptionWords, () => ({
  rules: {
    label: 'Таблица правил',
    help: 'Таблица ваших правил: фраза и узел, вид отказа, действие или вид события, которые она означает.',
  },
  rule: { label: 'Правила', help: 'Одно правило, например "component:подш=Подшипник".' },
}));

export const classifyTaskWords = catalogue(classifyOptionWords, () => ({
  title: TITLE,
  summary: 'О каком узле, отказе и действии говорит текст каждого заказа?',
  options: {
    ...ruleWords('ru'),
    leastConfidence: {
      label: 'Наименьшая уверенность',
      help: 'Метка по обучению не ставится, если вероятность, что она верна, ниже этой.',
    },
    table: {
      label: 'Таблица для CSV',
      help: 'Что записать в файл CSV. В книгу записываются обе таблицы.',
      choices: { log: 'Журнал с метками', rules: 'Правила' },
    },
  },
}));
