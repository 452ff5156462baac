import { catalogue } from '../../../base/words/catalogue.ts';

export const fmecaOptionWords = catalogue({
  en: () => ({
    title: 'FMECA',
    summary: 'Which failure modes matter most, and which components need support in service?',
    options: {
      time: { label: 'Operating time', help: 'The time over which criticality numbers are counted.' },
      draft: {
        label: 'Draft a worksheet',
        help: 'Start a worksheet from the log, keeping the rows of any that there is.',
      },
      severityOrder: {
        label: 'Worst category',
        help: 'For severities from I to IV: I is the worst in American practice, IV in Russian.',
        choices: { 'i-worst': 'I is the worst', 'iv-worst': 'IV is the worst' },
      },
      severe: { label: 'Severe from', help: 'The least severity score at which a mode is severe.' },
    },
  }),
  ru: () => ({
    title: 'АВПКО',
    summary: 'Какие виды отказов важнее всего и какие узлы нуждаются в поддержке при эксплуатации?',
    options: {
      time: { label: 'Наработка', help: 'Наработка, за которую вычисляется критичность.' },
      draft: { label: 'Заготовка таблицы', help: 'Составить заготовку по журналу, сохранив строки имеющейся таблицы.' },
      severityOrder: {
        label: 'Самая тяжёлая категория',
        help: 'Для категорий I–IV: в российской практике самая тяжёлая IV, в американской — I.',
        choices: { 'i-worst': 'Самая тяжёлая — I', 'iv-worst': 'Самая тяжёлая — IV' },
      },
      severe: { label: 'Тяжёлый отказ от', help: 'Наименьший балл тяжести, при котором отказ считается тяжёлым.' },
    },
  }),
});
