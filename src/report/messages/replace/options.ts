import { catalogue } from '../../../base/words/catalogue.ts';

export const replaceOptionWords = catalogue({
  en: () => ({
    title: 'Replacement age',
    summary: 'At what age is a part best replaced, or should it run to failure?',
    options: {
      plannedCost: { label: 'Cost of a planned replacement', help: 'The part, the labour and the output lost.' },
      failureCost: { label: 'Cost of a failure', help: 'All that a failure costs, the replacement included.' },
      plannedDowntime: {
        label: 'Planned downtime',
        help: 'How long a planned replacement takes, in the unit of the life.',
      },
      failureDowntime: {
        label: 'Downtime of a failure',
        help: 'How long a failure stops the machine, in the unit of the life.',
      },
      goal: {
        label: 'Goal',
        help: 'What the age is best for. By default cost, unless only downtimes are given.',
        choices: { cost: 'Least cost', availability: 'Best availability' },
      },
    },
  }),
  ru: () => ({
    title: 'Срок замены',
    summary: 'При какой наработке выгоднее заменять узел — или эксплуатировать его до отказа?',
    options: {
      plannedCost: { label: 'Затраты на плановую замену', help: 'Запчасть, работа и потери от простоя.' },
      failureCost: { label: 'Затраты при отказе', help: 'Все потери от отказа, включая саму замену.' },
      plannedDowntime: {
        label: 'Простой при плановой замене',
        help: 'Длительность плановой замены в единицах наработки.',
      },
      failureDowntime: { label: 'Простой при отказе', help: 'Длительность простоя из-за отказа в единицах наработки.' },
      goal: {
        label: 'Критерий',
        help: 'По чему выбирать срок. По умолчанию — по затратам, а если заданы только простои — по готовности.',
        choices: { cost: 'Наименьшие затраты', availability: 'Наибольшая готовность' },
      },
    },
  }),
});
