import { catalogue } from '../base/words/catalogue.ts';
import * as en from './en.ts';

export const commandLineWords = catalogue(en.commandLineWords, () => ({
  tagline: 'Bathtub: показатели надёжности и план ТОиР по данным, которые вы уже ведёте.',
  usage: 'Вызов:',
  synopsis: 'bathtub КОМАНДА [ФАЙЛ] [параметры]',
  placeholders: {
    NAME: 'ИМЯ',
    TEXT: 'ТЕКСТ',
    DATE: 'ДАТА',
    FILE: 'ФАЙЛ',
    FOLDER: 'ПАПКА',
    DISTRIBUTION: 'ЗАКОН',
    MODEL: 'МОДЕЛЬ',
    COMMAND: 'КОМАНДА',
    CHANGE: 'ИЗМЕНЕНИЕ',
  },
  optionsOperand: '[параметры]',
  commands: 'Команды',
  options: 'Параметры',
  readingOptions: 'Чтение таблиц (вместо файла можно указать - для стандартного ввода)',
  outputOptions: 'Вывод',
  example: 'Пример',
  model: {
    title: 'Пример модели (YAML)',
    lines: [
      'элементы: { мотор: { наработка на отказ: 5000 }, насос А: { λ: 0.001 }, насос Б: { λ: 0.001 } }',
      'система:',
      '  последовательно: [мотор, { параллельно: [насос А, насос Б] }]',
    ],
  },
  table: {
    title: 'Столбцы (читаются также их обычные синонимы и обозначения; единицу пишите после запятой)',
    partsList: 'Или перечень элементов с такими столбцами',
    needs: (names) => `Обязательно: ${names.join(' или ')}.`,
    others: (names) => `Необязательно: ${names.join(', ')}.`,
    codes: (name, meanings) => `Значения в столбце ${name}: ${meanings.join('; ')}.`,
    fleet: 'Читается также парк: папка или книга, какую создаёт «bathtub init».',
    example: (command) => `Пример таблицы (её создаёт для заполнения «bathtub init ${command}»)`,
  },
  closing: [
    'С чего начать:  bathtub analyze журнал.xlsx --out отчёт.html',
    'Параметры команды:  bathtub КОМАНДА --help',
  ],
  required: 'Обязательный параметр.',
  oneOf: (choices, names) =>
    `Значения: ${choices.map((choice) => (names?.[choice] ? `${choice} — «${names[choice]}»` : choice)).join(', ')}.`,
  byDefault: (value) => `По умолчанию: ${value}.`,
  common: {
    json: { help: 'Вывести весь результат в JSON, без округления и перевода.' },
    out: {
      help: 'Записать также файл: .html, .xlsx, .csv, .svg, .ics, .txt или .json. Для системы — также .xml или .yaml.',
    },
    explain: { help: 'Показать каждую формулу с подставленными числами.' },
    full: { help: 'Вывести все разделы и строки, а не только сводку.' },
    digits: { help: 'Число значащих цифр. По умолчанию оценка округляется по ширине её доверительных границ.' },
    config: { help: 'Взять параметры из этого файла, а не из bathtub.yaml рядом с данными.' },
    lang: { help: 'Язык вывода; по умолчанию язык системы.' },
    help: { help: 'Показать эту справку.' },
  },
  stages: {
    reading: 'Чтение',
    computing: 'Расчёт',
    solving: 'Поиск плана',
    simulating: 'Моделирование (Ctrl+C — итог готовых прогонов)',
  },
  wrote: (file) => `Записан файл ${file}`,
  usingConfig: (file) => `Параметры взяты из ${file}`,
  tryThis: (count) => (count === 1 ? 'Если так и задумано, выполните:' : 'Выполните подходящую команду:'),
  gives: (outcome) => `получится: ${outcome}`,
  choose: (count) =>
    count === 1
      ? 'Верно? Enter — да, q — выйти: '
      : `Какой вариант верен? Введите номер от 1 до ${count} (Enter — первый) или q, чтобы выйти: `,
  unanswered: 'Ничего не изменено. Столбцы и коды можно указать самим: --column РОЛЬ=ЗАГОЛОВОК и --means КОД=СМЫСЛ.',
  saved: (file) => `Ответ сохранён в ${file}; там его можно изменить.`,
  notSaved: (file, flags) => `Не удалось сохранить ответ в ${file}. В следующий раз добавьте: ${flags}`,
  fault:
    'Внутренняя ошибка Bathtub; ваши данные тут ни при чём. Пожалуйста, сообщите о ней и приложите вывод той же команды, запущенной с BATHTUB_DEBUG=1.',
}));
