import type { Format } from '../../base/words/format.ts';

type Basis = 'assigned' | 'cheapest' | 'gamma';

export const scheduleOptionWords = () => ({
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
});

export const scheduleWords = (f: Format) => {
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
};
