import type { Format } from '../../base/words/format.ts';
import type { LifeBasis } from '../../fleet/assets/fleet-schedule.ts';

export const scheduleOptionWords = () => ({
  title: 'Maintenance schedule',
  summary: 'At which regular service should each part be renewed, within the crew’s hours?',
  options: {
    interval: {
      label: 'Service interval',
      help: 'Operating time between services. On a fleet, by default, the shortest interval of its components.',
    },
    times: { label: 'Service times', help: 'The operating times of the services from now, in place of an interval.' },
    horizon: {
      label: 'Horizon',
      help: 'The schedule covers every renewal that is due up to this operating time. By default it is twelve intervals, or the last service time.',
    },
    capacity: {
      label: 'Capacity',
      help: 'Person-hours for renewals: one figure for every service, or one for each. Unlimited by default.',
    },
    life: {
      label: 'Renew at',
      help: 'On a fleet, the age at which a component is renewed. An assigned life is never exceeded.',
      choices: {
        auto: 'Assigned life or wear limit, else the cheapest age, else the risk limit',
        assigned: 'Assigned life',
        cheapest: 'Cheapest age',
        gamma: 'γ-percent life',
      },
    },
    gamma: { label: 'γ, %', help: 'The percentage of parts that reach the γ-percent life.' },
    timeLimit: {
      label: 'Time limit',
      help: 'Seconds that the search may take. The best schedule found is always given.',
    },
  },
});

export const scheduleWords = (f: Format) => {
  const basisName = (basis: LifeBasis, gamma: number): string =>
    ({
      assigned: 'assigned life',
      wear: 'wear limit',
      cheapest: 'cheapest age',
      risk: 'risk limit',
      gamma: `${f.number(gamma, 6)}% life`,
    })[basis];
  return {
    title: 'Maintenance schedule',
    subtitle: (services: number, horizon: string, asOf: string | null) =>
      `${f.count(services, 'service', 'services')} over an operating time of ${horizon}${asOf ? `, counted from ${asOf}` : ''}`,
    nothingDue: (horizon: string) => `No renewal is scheduled within ${horizon}.`,
    fits: (jobs: number, services: number, limited: boolean) =>
      `${f.count(jobs, 'renewal fits', 'renewals fit')} into ${f.count(services, 'service', 'services')}${limited ? ' within the crew’s hours' : ', with no limit on labour'}.`,
    optimal: (lost: string) => `The unused life is ${lost}, which is the least possible.`,
    feasible: (lost: string, gap: number) =>
      `The unused life is ${lost}. No schedule can reduce it by more than ${f.percent(gap, 2)}.`,
    overloaded: (proved: boolean, slipped: number, undone: number, main: number) =>
      `${proved ? 'The work does not fit the crew’s hours' : 'No schedule was found that fits the crew’s hours'}: ${f.count(slipped, 'job is delayed', 'jobs are delayed')}${slipped > 1 ? ', the least critical first' : ''}.${undone > 0 ? ` Not done within the horizon: ${f.integer(undone)}.` : ''}${main > 0 ? ` On main components: ${f.integer(main)}.` : ''}`,
    lacks: (labour: number, time: string) => `${f.number(labour)} at ${time}`,
    remedy: (total: number, lacking: string, enough: number) =>
      `To avoid all delays, add ${f.count(total, 'person-hour', 'person-hours')} (${lacking}), or raise the capacity of every service to ${f.number(enough, 8)}.`,
    basisName,
    renewedAt: (basis: LifeBasis, gamma: number, names: string) =>
      `Renewed at the ${basisName(basis, gamma)}: ${names}.`,
    sooner: (names: string) => `The wear limit comes sooner on some machines for ${names}.`,
    notScheduled: (names: string) => `Not scheduled: ${names}.`,
    undecided: (names: string) =>
      `The records are not enough to tell when to renew ${names}. To schedule a component, give its assigned life in the components table.`,
    personHours: 'person-h',
    jobs: 'Jobs',
    ofAssets: (count: number) => f.count(count, 'asset', 'assets'),
    lifeLost: 'Unused life',
    unlimited: (lost: string) => `${lost} with unlimited labour`,
    lifeLostNote: 'd is a job’s due time and t the time of its service. A late job adds nothing.',
    gap: 'Gap to the bound',
    bound: (bound: string) => `proved lower bound ${bound}`,
    gapNote:
      'No schedule that fits has less unused life than the lower bound. It comes from the same problem with jobs that may be split, or from a full search.',
    enough: 'Enough capacity',
    least: (least: number) => `at least ${f.number(least, 6)} is needed`,
    enoughNote:
      'The least capacity lies between one below which no schedule exists and one at which a schedule was found.',
    services: 'Services',
    service: 'Service',
    at: 'At',
    capacity: 'Capacity',
    lacking: 'Shortage',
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
      slipped: 'not enough labour',
    },
    undone: 'no room at any service',
    firstNeeded: 'First needed at',
    partsByService: 'Parts by service',
    lives: 'Renewal ages',
    life: 'Renewal age',
    basis: 'Basis, or why not scheduled',
    loggedCosts: 'mean costs of the log',
    labourFrom: 'Labour from',
    sources: { fmeca: 'FMECA', log: 'mean of the log' },
    livesNote: (confidence: number) =>
      `Fitted ages have ${f.percent(confidence)} bounds. Failures between services are not in the schedule.`,
    fromNow: 'Operating time from now',
    loadChart: 'Load of each service',
    machinesChart: 'Jobs by machine',
    countsNote: 'Each box gives the number of jobs.',
    firstMachines: (shown: number, all: number) => `The first ${f.integer(shown)} of ${f.integer(all)} machines.`,
  };
};
