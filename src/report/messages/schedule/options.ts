import { catalogue } from '../../../base/words/catalogue.ts';

export const scheduleOptionWords = catalogue({
  en: () => ({
    title: 'Maintenance schedule',
    summary: 'Which renewal goes to which regular service, within the crew’s hours?',
    options: {
      interval: {
        label: 'Service interval',
        help: 'Operating time between services. On a fleet, by default, the shortest interval of its components.',
      },
      times: { label: 'Service times', help: 'The operating times of the services from now, in place of an interval.' },
      horizon: {
        label: 'Horizon',
        help: 'Every due time up to this one is met. By default twelve intervals, or the last service time.',
      },
      capacity: {
        label: 'Capacity',
        help: 'Person-hours for renewals: one figure for every service, or one for each. Unlimited by default.',
      },
      life: {
        label: 'Renew at',
        help: 'On a fleet, the age at which a component is renewed. An assigned life is never exceeded.',
        choices: {
          auto: 'The first of these that is known',
          assigned: 'Assigned life',
          cheapest: 'Cheapest age',
          gamma: 'γ-percent life',
        },
      },
      gamma: { label: 'γ, %', help: 'Percent that reach the γ-percent life.' },
      timeLimit: {
        label: 'Time limit',
        help: 'Seconds that the search may take. The best plan found is always given.',
      },
    },
  }),
  ru: () => ({
    title: 'График ТО',
    summary: 'На каком плановом ТО выполнить каждую замену, чтобы хватило рабочего времени?',
    options: {
      interval: {
        label: 'Периодичность ТО',
        help: 'Наработка между ТО. Для парка по умолчанию — наименьшая периодичность из таблицы узлов.',
      },
      times: { label: 'Сроки ТО', help: 'Наработки от текущего момента до каждого ТО, вместо периодичности.' },
      horizon: {
        label: 'Горизонт',
        help: 'Учитываются все сроки замены до этой наработки. По умолчанию — двенадцать интервалов или последнее ТО.',
      },
      capacity: {
        label: 'Фонд времени',
        help: 'Человеко-часы на замены: одно число для всех ТО или по одному на каждое. По умолчанию не ограничен.',
      },
      life: {
        label: 'Срок замены',
        help: 'Для парка: при какой наработке заменять узел. Назначенный ресурс не превышается никогда.',
        choices: {
          auto: 'Первый известный из этих',
          assigned: 'Назначенный ресурс',
          cheapest: 'По наименьшим затратам',
          gamma: 'Гамма-процентный ресурс',
        },
      },
      gamma: { label: 'γ, %', help: 'Процент узлов, которые дорабатывают до гамма-процентного ресурса.' },
      timeLimit: {
        label: 'Лимит времени',
        help: 'Сколько секунд может идти поиск. Лучший найденный график выдаётся всегда.',
      },
    },
  }),
});
