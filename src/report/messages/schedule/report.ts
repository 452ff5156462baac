import { catalogue } from '../../../base/words/catalogue.ts';

type Basis = 'assigned' | 'cheapest' | 'gamma';

export const scheduleWords = catalogue({
  en: (f) => {
    const basisName = (basis: Basis, gamma: number): string =>
      ({ assigned: 'assigned life', cheapest: 'cheapest age', gamma: `${f.number(gamma, 6)}% life` })[basis];
    return {
      title: 'Maintenance schedule',
      subtitle: (services: number, horizon: string, asOf: string | null) =>
        `${f.count(services, 'service', 'services')} over an operating time of ${horizon}${asOf ? `, counted from ${asOf}` : ''}`,
      nothingDue: (horizon: string) => `No renewal is scheduled within ${horizon}.`,
      fits: (jobs: number, services: number, limited: boolean) =>
        `${f.count(jobs, 'renewal fits', 'renewals fit')} into ${f.count(services, 'service', 'services')}${limited ? ' within the crew’s hours' : ', with no limit on labour'}.`,
      optimal: (lost: string) => `The plan gives away ${lost} of life, and none can give away less.`,
      feasible: (lost: string, gap: number) =>
        `The plan gives away ${lost} of life; the best possible could save at most ${f.percent(gap, 2)} of that.`,
      overloaded: (proved: boolean, slipped: number, undone: number, main: number) =>
        `${proved ? 'The work cannot fit the crew’s hours' : 'No plan was found that fits the crew’s hours'}: ${f.count(slipped, 'job slips', 'jobs slip')}${slipped > 1 ? ', the least critical first' : ''}.${undone > 0 ? ` Not done within the horizon: ${f.integer(undone)}.` : ''}${main > 0 ? ` On main components: ${f.integer(main)}.` : ''}`,
      lacks: (labour: number, time: string) => `${f.number(labour)} at ${time}`,
      remedy: (total: number, lacking: string, enough: number) =>
        `Nothing need slip with ${f.count(total, 'more person-hour', 'more person-hours')} (${lacking}), or with a capacity of ${f.number(enough, 8)} at every service.`,
      basisName,
      renewedAt: (basis: Basis, gamma: number, names: string) => `Renewed at the ${basisName(basis, gamma)}: ${names}.`,
      notScheduled: (names: string) => `Not scheduled: ${names}.`,
      undecided: (names: string) =>
        `The records are not enough to time ${names}. An assigned life in the components table would do.`,
      personHours: 'person-h',
      jobs: 'Jobs',
      ofAssets: (count: number) => f.count(count, 'asset', 'assets'),
      lifeLost: 'Life given away',
      unlimited: (lost: string) => `${lost} with unlimited labour`,
      lifeLostNote: 'd is a job’s due time and t the time of its service. A late job adds nothing.',
      gap: 'Gap to the bound',
      bound: (bound: string) => `proved lower bound ${bound}`,
      gapNote:
        'No plan that fits gives away less than the lower bound. It comes from the same problem with jobs that may be split, or from a full search.',
      enough: 'Enough capacity',
      least: (least: number) => `less than ${f.number(least, 6)} cannot do`,
      enoughNote: 'The least capacity lies between one below which no plan exists and one at which a plan was found.',
      services: 'Services',
      service: 'Service',
      at: 'At',
      capacity: 'Capacity',
      lacking: 'Lacking',
      planned: 'Planned',
      details: 'In detail',
      jobList: 'Jobs by service',
      due: 'Due',
      done: 'Done',
      late: 'Late',
      lateJobs: 'Late jobs',
      why: 'Why',
      lateness: {
        overdue: 'due before any service',
        'short-life': 'life too short',
        'too-large': 'job too large',
        slipped: 'slipped',
      },
      undone: 'no room at any service',
      firstNeeded: 'First needed at',
      partsByService: 'Parts by service',
      lives: 'Lives used',
      life: 'Life',
      basis: 'Basis, or why not scheduled',
      loggedCosts: 'mean costs of the log',
      labourFrom: 'Labour from',
      sources: { fmeca: 'FMECA', log: 'mean of the log' },
      livesNote: (confidence: number) =>
        `Fitted lives have ${f.percent(confidence)} bounds. Failures between services are not in the schedule.`,
      fromNow: 'Operating time from now',
      loadChart: 'Load of each service',
      machinesChart: 'Jobs by machine',
      countsNote: 'Each box gives the number of jobs.',
      firstMachines: (shown: number, all: number) => `The first ${f.integer(shown)} of ${f.integer(all)} machines.`,
    };
  },
  ru: (f) => ({
    title: 'График ТО',
    subtitle: (services, horizon, asOf) =>
      `${f.integer(services)} ТО за наработку ${horizon}${asOf ? `, начиная с ${asOf}` : ''}`,
    nothingDue: (horizon) => `На ближайшие ${horizon} замен в графике нет.`,
    fits: (jobs, services, limited) =>
      `${f.count(jobs, 'замена укладывается', 'замены укладываются', 'замен укладываются')} в ${f.integer(services)} ТО ${limited ? 'в пределах фонда времени' : 'без ограничения фонда времени'}.`,
    optimal: (lost) => `Недоиспользованный ресурс — ${lost}, и меньшего добиться нельзя.`,
    feasible: (lost, gap) =>
      `Недоиспользованный ресурс — ${lost}; наилучший график сократил бы его не более чем на ${f.percent(gap, 2)}.`,
    overloaded: (proved, slipped, undone, main) =>
      `${proved ? 'Работы не помещаются в фонд времени' : 'Не найден график, который помещался бы в фонд времени'}: ${f.count(slipped, 'работа отложена', 'работы отложены', 'работ отложено')}${slipped > 1 ? ', начиная с наименее важных' : ''}.${undone > 0 ? ` Из них за пределы горизонта планирования: ${f.integer(undone)}.` : ''}${main > 0 ? ` По основным узлам: ${f.integer(main)}.` : ''}`,
    lacks: (labour, time) => `${f.number(labour)} на ТО через ${time}`,
    remedy: (total, lacking, enough) =>
      `Откладывать не придётся, если добавить ${f.number(total)} чел.-ч (${lacking}) или довести фонд каждого ТО до ${f.number(enough, 8)} чел.-ч.`,
    basisName: (basis, gamma) =>
      ({
        assigned: 'назначенный ресурс',
        cheapest: 'наименьшие затраты',
        gamma: `${f.number(gamma, 6)}-процентный ресурс`,
      })[basis],
    renewedAt: (basis, gamma, names) =>
      `По ${{ assigned: 'назначенному ресурсу', cheapest: 'наименьшим затратам', gamma: `${f.number(gamma, 6)}-процентному ресурсу` }[basis]} заменяются: ${names}.`,
    notScheduled: (names) => `В график не включены: ${names}.`,
    undecided: (names) =>
      `Не хватает данных, чтобы выбрать срок замены: ${names}. Чтобы узел попал в график, укажите его назначенный ресурс.`,
    personHours: 'чел.-ч',
    jobs: 'Работы',
    ofAssets: (count) => f.count(count, 'узел', 'узла', 'узлов'),
    lifeLost: 'Недоиспользованный ресурс',
    unlimited: (lost) => `${lost} без ограничения фонда времени`,
    lifeLostNote: 'd — срок замены, t — срок ТО, на котором она выполняется. Просроченные работы в сумму не входят.',
    gap: 'Отклонение от нижней границы',
    bound: (bound) => `доказанная граница ${bound}`,
    gapNote:
      'Ни один допустимый график не теряет меньше нижней границы. Она получена из той же задачи, в которой работы можно дробить, или полным поиском.',
    enough: 'Достаточный фонд времени',
    least: (least) => `меньше ${f.number(least, 6)} точно не хватит`,
    enoughNote:
      'Наименьший фонд лежит между тем, ниже которого графика не существует, и тем, при котором график найден.',
    services: 'Плановые ТО',
    service: '№ ТО',
    at: 'ТО через',
    capacity: 'Фонд времени',
    lacking: 'Не хватает',
    planned: 'По графику',
    details: 'Подробности',
    jobList: 'Работы по ТО',
    due: 'Срок замены',
    done: 'Выполнено',
    late: 'Позже срока',
    lateJobs: 'Работы позже срока',
    why: 'Причина',
    lateness: {
      overdue: 'срок до первого ТО',
      'short-life': 'мал ресурс',
      'too-large': 'работа слишком велика',
      slipped: 'отложена',
    },
    undone: 'нет места ни в одном ТО',
    firstNeeded: 'Впервые нужна через',
    partsByService: 'Запчасти по ТО',
    lives: 'Принятые сроки замены',
    life: 'Ресурс',
    basis: 'Основание или причина исключения',
    loggedCosts: 'средние затраты по журналу',
    labourFrom: 'Источник трудоёмкости',
    sources: { fmeca: 'АВПКО', log: 'среднее по журналу' },
    livesNote: (confidence) =>
      `Для расчётных сроков даны доверительные границы ${f.percent(confidence)}. Отказы между ТО в график не входят.`,
    fromNow: 'Наработка от текущего момента',
    loadChart: 'Загрузка каждого ТО',
    machinesChart: 'Работы по машинам',
    countsNote: 'В клетке указано число работ.',
    firstMachines: (shown, all) => `Показано машин: ${f.integer(shown)} из ${f.integer(all)}.`,
  }),
});
