import { catalogue } from '../../../base/words/catalogue.ts';

export const durationWords = catalogue({
  en: (f) => ({
    title: 'Fixed-duration test',
    protocol: 'Protocol of a fixed-duration test of MTBF',
    summary: 'How long must a test of MTBF run, and how many failures may it have?',
    options: {
      units: { label: 'Units on test', help: 'How many units run at once and share the total time.' },
      failures: {
        label: 'Failures seen',
        help: 'How many failures there were, for a verdict; or give a table of their times.',
      },
      duration: { label: 'Total time to run', help: 'Fixes the total time on test, in place of the shortest one.' },
      allowedFailures: { label: 'Failures allowed', help: 'Fixes the most failures that still accept.' },
    },
    perUnit: 'Time for each unit',
    rule: (duration: string, allowed: number, units: number, each: string) =>
      `Run ${duration} in all${units > 1 ? `, as ${f.integer(units)} units for ${each} each` : ''}. Accept with ${allowed === 0 ? 'no failures' : `at most ${f.count(allowed, 'failure', 'failures')}`}; reject at failure number ${f.integer(allowed + 1)}.`,
    least: "Unless it is stated, c is the least for which this duration also keeps the producer's risk.",
  }),
  ru: (f) => ({
    title: 'Одноступенчатый контроль наработки на отказ',
    protocol: 'Протокол одноступенчатого контроля наработки на отказ',
    summary: 'Сколько должны длиться испытания и сколько отказов допустимо?',
    options: {
      units: { label: 'Число образцов', help: 'Сколько образцов работает одновременно и делит суммарную наработку.' },
      failures: {
        label: 'Число отказов',
        help: 'Сколько было отказов; нужно для решения. Можно передать и таблицу моментов отказов.',
      },
      duration: { label: 'Плановая суммарная наработка', help: 'Задаёт суммарную наработку вместо наименьшей.' },
      allowedFailures: {
        label: 'Приёмочное число отказов',
        help: 'Задаёт наибольшее число отказов, при котором изделие принимают.',
      },
    },
    perUnit: 'Наработка каждого образца',
    rule: (duration, allowed, units, each) =>
      `Испытывайте до суммарной наработки ${duration}${units > 1 ? `, то есть ${f.count(units, 'образец', 'образца', 'образцов')} по ${each}` : ''}. Изделие принимают, если ${allowed === 0 ? 'отказов нет' : `отказов не больше ${f.integer(allowed)}`}, и бракуют при отказе № ${f.integer(allowed + 1)}.`,
    least: 'Если c не задано, берётся наименьшее, с которым при этой наработке и риск поставщика не выше заданного.',
  }),
});
