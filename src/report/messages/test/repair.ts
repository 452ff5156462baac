import { catalogue } from '../../../base/words/catalogue.ts';

export const repairTestWords = catalogue({
  en: (f) => ({
    title: 'Repair-time test',
    protocol: 'Protocol of a test of mean repair time',
    summary: 'How many repairs must be timed, and how long may they take?',
    options: {
      accept: {
        label: 'Acceptable MTTR Tα',
        help: 'A mean repair time that should pass; by default half the rejectable one.',
      },
      reject: { label: 'Rejectable MTTR Tβ', help: 'A mean repair time that should fail.' },
      repairs: { label: 'Repairs to time', help: 'Fixes the number of repairs, in place of the least one.' },
      totalTime: {
        label: 'Total time taken',
        help: "How long the plan's repairs took together, for a verdict; or give a table of their times.",
      },
    },
    rule: (repairs: number, total: string, mean: string) =>
      `Time ${f.count(repairs, 'repair', 'repairs')}. Accept if together they take at most ${total}, which is ${mean} each on average.`,
    seen: (repairs: number, total: string, limit: string) =>
      `${f.count(repairs, 'repair', 'repairs')} took ${total}, and the limit is ${limit}.`,
    left: (repairs: number, time: string) => `The remaining ${f.count(repairs, 'repair', 'repairs')} may take ${time}.`,
    maxTotal: 'Limit on their total time',
    maxMean: 'Limit on their mean time',
    timed: 'Repairs timed',
    observed: 'MTTR observed',
    trueLevel: 'True MTTR',
    table: 'Repairs counted',
    columns: { repair: 'Repair', time: 'Time taken', total: 'Running total' },
    least: "Unless it is stated, m is the least for which the limit also keeps the producer's risk.",
    conditions: [
      'Repair times are independent and follow the exponential law. If they scatter more, the true risks are higher.',
      'The faults to repair are drawn in proportion to how often they occur in service.',
    ],
  }),
  ru: (f) => ({
    title: 'Контроль среднего времени восстановления',
    protocol: 'Протокол контроля среднего времени восстановления',
    summary: 'Сколько восстановлений провести и сколько времени они могут занять?',
    options: {
      accept: {
        label: 'Приёмочный уровень Tα',
        help: 'Среднее время восстановления, при котором изделие должно быть принято; по умолчанию вдвое меньше браковочного.',
      },
      reject: {
        label: 'Браковочный уровень Tβ',
        help: 'Среднее время восстановления, при котором изделие должно быть забраковано.',
      },
      repairs: { label: 'Число восстановлений', help: 'Задаёт число восстановлений вместо наименьшего.' },
      totalTime: {
        label: 'Суммарное время восстановлений',
        help: 'Сколько заняли все восстановления по плану; нужно для решения. Можно передать и таблицу длительностей.',
      },
    },
    rule: (repairs, total, mean) =>
      `Проведите ${f.count(repairs, 'восстановление', 'восстановления', 'восстановлений')}. Изделие принимают, если суммарное время не больше ${total}, то есть в среднем ${mean} на каждое.`,
    seen: (repairs, total, limit) =>
      `${f.count(repairs, 'восстановление заняло', 'восстановления заняли', 'восстановлений заняли')} ${total} при пределе ${limit}.`,
    left: (repairs, time) => `На оставшиеся восстановления (${f.integer(repairs)}) можно затратить ${time}.`,
    maxTotal: 'Предел суммарного времени',
    maxMean: 'Предел среднего времени',
    timed: 'Проведено восстановлений',
    observed: 'Оценка среднего времени восстановления',
    trueLevel: 'Истинное среднее время восстановления',
    table: 'Учтённые восстановления',
    columns: { repair: 'Восстановление', time: 'Длительность', total: 'Нарастающим итогом' },
    least: 'Если m не задано, берётся наименьшее, при котором с этим пределом и риск поставщика не выше заданного.',
    conditions: [
      'Длительности восстановлений независимы и распределены экспоненциально. При большем разбросе фактические риски выше.',
      'Устраняемые отказы отбирают пропорционально их частоте в эксплуатации.',
    ],
  }),
});
