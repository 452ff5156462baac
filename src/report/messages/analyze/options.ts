import { catalogue } from '../../../base/words/catalogue.ts';
import { lawWords } from '../common/laws.ts';
import { terms } from '../common/terms.ts';

export const analyzeTaskWords = catalogue({
  en: () => ({
    title: 'Fleet analysis',
    summary: 'How reliable is this fleet, and what fails?',
    options: {
      from: { label: 'From', help: 'Start of the period observed. By default, the first record.' },
      to: { label: 'To', help: 'End of the period observed; a date includes that day. By default, the last record.' },
      window: {
        label: 'Observation',
        help: 'Whether every machine was observed for the whole period, or each from its first record to its last.',
        choices: { common: 'The whole period', own: 'First record to last' },
      },
      machine: { label: 'Machine', help: 'Report on this machine alone, with its records.' },
      component: { label: 'Component', help: 'Report on this component alone, with its records.' },
      by: { label: 'Group by', help: 'A column of the log or of the machines table, such as model, site or cause.' },
      mergeWithin: {
        label: 'Merge orders within',
        help: 'Failures of one component of one machine that begin within so many hours of the first count as one.',
      },
      unit: {
        label: 'Unit',
        help: 'Unit of the meter or of operating time where no header names it: h, km, cycles, m3.',
      },
      per: {
        label: 'Calendar step',
        help: 'Length of the calendar periods. By default it follows the length of the log.',
        choices: { week: 'Week', month: 'Month', quarter: 'Quarter', year: 'Year' },
      },
      edges: { label: 'Edges of age', help: 'Operating times that bound the intervals of the failure flow.' },
      horizon: {
        label: 'Forecast for',
        help: 'How far ahead to forecast failures: days, or for a log without dates the operating time of a machine.',
      },
      within: { label: 'Restored within', help: 'Hours for which to give the probability of restoration.' },
      dist: {
        label: 'Life laws',
        help: 'Laws to fit to the lives of components. By default exponential and Weibull, and lognormal where it is clearly better.',
        choices: lawWords('en').names,
      },
      ...terms('en').options,
    },
  }),
  ru: () => ({
    title: 'Анализ парка',
    summary: 'Насколько надёжен парк и что в нём отказывает?',
    options: {
      from: { label: 'Начало', help: 'Начало периода наблюдения. По умолчанию — первая запись.' },
      to: {
        label: 'Конец',
        help: 'Конец периода наблюдения, включая указанный день. По умолчанию — последняя запись.',
      },
      window: {
        label: 'Наблюдение',
        help: 'Наблюдались ли все машины весь период или каждая от своей первой записи до последней.',
        choices: { common: 'Весь период', own: 'От первой записи до последней' },
      },
      machine: { label: 'Машина', help: 'Отчёт только по этой машине, с её записями.' },
      component: { label: 'Узел', help: 'Отчёт только по этому узлу, с его записями.' },
      by: { label: 'Группировать по', help: 'Столбец журнала или таблицы машин: модель, участок, причина.' },
      mergeWithin: {
        label: 'Объединять записи',
        help: 'Отказы одного узла одной машины в пределах заданного числа часов от первого считаются одним.',
      },
      unit: { label: 'Единица', help: 'Единица счётчика или наработки, если её нет в заголовке: h, km, cycles, m3.' },
      per: {
        label: 'Календарный шаг',
        help: 'Длина календарных периодов. По умолчанию зависит от длины журнала.',
        choices: { week: 'Неделя', month: 'Месяц', quarter: 'Квартал', year: 'Год' },
      },
      edges: { label: 'Границы интервалов', help: 'Наработки, ограничивающие интервалы для параметра потока отказов.' },
      horizon: {
        label: 'Горизонт прогноза',
        help: 'На сколько вперёд прогнозировать отказы: в сутках, а для журнала без дат — в наработке одной машины.',
      },
      within: { label: 'Восстановление за', help: 'Сроки в часах, для которых нужна вероятность восстановления.' },
      dist: {
        label: 'Законы распределения',
        help: 'Законы для наработок узлов. По умолчанию — экспоненциальный и Вейбулла, а логнормальный — если он явно лучше.',
        choices: lawWords('ru').names,
      },
      ...terms('ru').options,
    },
  }),
});
