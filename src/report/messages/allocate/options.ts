import { catalogue } from '../../../base/words/catalogue.ts';
import { allocationWords } from './report.ts';

export const allocateOptionWords = catalogue({
  en: () => ({
    title: allocationWords('en').title,
    summary: 'What must each unit reach for the whole to meet its requirement?',
    options: {
      reliability: {
        label: 'Required reliability',
        help: 'The chance of running for the stated time without failure.',
      },
      time: { label: 'Over time', help: 'The operating time that the required reliability is for.' },
      mtbf: { label: 'Required MTBF', help: 'In place of a reliability over a time.' },
      availability: { label: 'Required availability', help: 'Gives the allowed repair times.' },
      mttr: { label: 'Required MTTR', help: 'The longest mean repair time, in place of an availability.' },
      restoration: {
        label: 'Probability of restoration',
        help: 'The chance that a repair ends in time, in place of an availability.',
      },
      within: { label: 'Restored within', help: 'The time that the probability of restoration is for.' },
      method: {
        label: 'Shares',
        help: 'How the allowed failure rate is shared: by default equally, or by history when a log is given.',
        choices: {
          equal: 'Equal',
          weights: 'By weights',
          history: 'By past failures',
          predicted: 'By predicted rates',
        },
      },
      parts: {
        label: 'Parts list',
        help: 'A table of unit, part, quantity and rate, which gives the predicted rates.',
      },
      history: { label: 'Failure log', help: 'A predecessor’s log, whose failures are counted by component.' },
      ratePer: { label: 'Rates are per', help: 'The time that the tables’ rates are for, such as 1000000 hours.' },
      unit: { label: 'Unit', help: 'The unit of rates and times, where the table names none; hours by default.' },
    },
  }),
  ru: () => ({
    title: allocationWords('ru').title,
    summary: 'Каких показателей должен достичь каждый узел, чтобы изделие выполнило требование?',
    options: {
      reliability: { label: 'Требуемая P(t)', help: 'Вероятность безотказной работы за заданную наработку.' },
      time: { label: 'За наработку', help: 'Наработка, к которой относится требуемая вероятность.' },
      mtbf: { label: 'Требуемая наработка на отказ', help: 'Вместо вероятности безотказной работы.' },
      availability: { label: 'Требуемый коэффициент готовности', help: 'Определяет допустимое время восстановления.' },
      mttr: {
        label: 'Требуемое время восстановления',
        help: 'Наибольшее среднее время восстановления, вместо коэффициента готовности.',
      },
      restoration: {
        label: 'Вероятность восстановления',
        help: 'Вероятность восстановления за заданное время, вместо коэффициента готовности.',
      },
      within: { label: 'За время', help: 'Время, к которому относится вероятность восстановления.' },
      method: {
        label: 'Доли',
        help: 'Как делится допустимая интенсивность отказов: по умолчанию поровну, а если задан журнал — по статистике.',
        choices: {
          equal: 'Поровну',
          weights: 'По весам',
          history: 'По статистике отказов',
          predicted: 'По расчётным интенсивностям',
        },
      },
      parts: {
        label: 'Перечень деталей',
        help: 'Таблица «узел, деталь, количество, интенсивность» для расчёта интенсивностей узлов.',
      },
      history: { label: 'Журнал отказов', help: 'Журнал изделия-аналога; отказы подсчитываются по узлам.' },
      ratePer: {
        label: 'Интенсивности даны на',
        help: 'Наработка, на которую приходятся интенсивности в таблицах, например 1000000 ч.',
      },
      unit: { label: 'Единица', help: 'Единица наработки, если её нет в таблице; по умолчанию часы.' },
    },
  }),
});
