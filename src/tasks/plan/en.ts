import type { Format } from '../../base/words/format.ts';
import { wearOptionWords } from '../wear/ru.ts';

export const planOptionWords = () => ({
  title: 'Maintenance plan',
  summary: 'Which jobs should be done on which day, and which parts should be ordered?',
  options: {
    start: {
      label: 'First day',
      help: 'The first day of the plan. By default today, or the day after a fleet’s last record if that is over 60 days ago.',
    },
    days: { label: 'Days', help: 'The length of the period.' },
    capacity: {
      label: 'Labour per day',
      help: 'Person-hours available on each working day. By default they come from the calendar table, or are unlimited.',
    },
    workdays: {
      label: 'Working days',
      help: 'The weekdays on which the crew works. By default they come from the calendar table, or are all seven.',
      choices: { mon: 'Mon', tue: 'Tue', wed: 'Wed', thu: 'Thu', fri: 'Fri', sat: 'Sat', sun: 'Sun' },
    },
    closed: { label: 'Closed', help: 'Dates and periods without work, such as 2026-01-01,2026-01-10..2026-02-20.' },
    idsFrom: {
      label: 'Job ids count from',
      help: 'Keeps job ids when older history is added. With *=DATE they count the log from that day. With JOB=DATE that job is the first of its kind from that day on.',
    },
    calendarId: {
      label: 'Calendar ID',
      help: 'A name for this fleet in .ics files, so that one calendar can hold the jobs of several fleets.',
    },
    pin: {
      label: 'Pinned jobs',
      help: 'JOB=DATE keeps a job on that day, such as EX-1/engine/service-13=2026-03-05.',
    },
    cadence: {
      label: 'Count the next service',
      help: 'Floating: an early service moves the next one. Fixed: services stay at multiples of the interval.',
      choices: { floating: 'From the last service', fixed: 'At multiples of the interval' },
    },
    risk: {
      label: 'Risk limit',
      help: 'A part that wears out is renewed when its chance of failing within the risk period exceeds this. The default, 0.25, applies only where no other rule does. 1 turns it off.',
    },
    riskDays: { label: 'Risk period', help: 'The number of days ahead that the risk limit applies to.' },
    ignoreCosts: {
      label: 'Ignore costs',
      help: 'Do not renew parts at their cheapest age. The risk limit applies in its place.',
    },
    usage: {
      label: 'Daily usage',
      help: 'One figure, or lowest,likeliest,highest. It fills gaps in a table of assets, and overrides a fleet’s meters.',
    },
    usageDays: { label: 'Usage over the last', help: 'How many days of meter readings give the daily usage.' },
    seasons: {
      label: 'Season from meters',
      help: 'Whether usage follows the months of earlier years. A usage table applies in any case.',
      choices: { auto: 'Where it repeats each year', meters: 'Always, from one year or more', none: 'Never' },
    },
    wearModel: wearOptionWords('en').options.model,
    simulate: {
      label: 'Compare policies',
      help: 'Simulates three policies: run to failure, fixed intervals and this plan.',
    },
    years: { label: 'Years simulated', help: 'The length of the simulation.' },
    runs: { label: 'Runs', help: 'How many times to simulate. The default is 1,000, or fewer for a large fleet.' },
    seed: { label: 'Seed', help: 'The same seed gives the same simulation.' },
    fixedInterval: {
      label: 'Fixed interval',
      help: 'Operating time between renewals in the simulated fixed policy. The default is each component’s age limit.',
    },
    timeLimit: { label: 'Time limit', help: 'Seconds that the search may take.' },
    unit: wearOptionWords('en').options.unit,
  },
});

/** Dates arrive as ISO text, and names of jobs already written. */
export const planWords = (f: Format) => ({
  hours: 'person-h',
  summary: (jobs: number, stops: number, labour: number, capacity: number | null) =>
    `The plan has ${f.count(jobs, 'job', 'jobs')} in ${f.count(stops, 'stop', 'stops')}, and uses ${f.number(labour)}${capacity === null ? '' : ` of the crew’s ${f.number(capacity)}`} person-hours.`,
  unmeasured: (jobs: number, stops: number) =>
    `The plan has ${f.count(jobs, 'job', 'jobs')} in ${f.count(stops, 'stop', 'stops')}.`,
  allOnTime: 'Every job is on time.',
  first: (job: string, date: string) => `The first job is ${job}, on ${f.date(date)}.`,
  nothing: 'No job is due in this period.',
  nextAfter: (job: string, date: string) => `The next is due on ${f.date(date)}: ${job}.`,
  overdue: (jobs: readonly string[], count: number, done: string | null) =>
    `${f.list(jobs, 3)} ${count === 1 ? 'is' : 'are'} already overdue.${done === null ? '' : ` The plan finishes ${count === 1 ? 'it' : 'them'} by ${f.date(done)}.`}`,
  overloaded: (jobs: readonly string[], count: number, labour: number, most: number) =>
    `The crew has too few hours on some days, so ${f.count(count, 'job is', 'jobs are')} late by ${count > 1 && most > 1 ? 'up to ' : ''}${f.count(most, 'day', 'days')}: ${f.list(jobs, 3)}. To be on time, add about ${f.number(labour)} person-hours before ${count === 1 ? 'it is' : 'they are'} due.`,
  lateByCalendar: (jobs: readonly string[]) =>
    `There are too few working days to finish these jobs on time: ${f.list(jobs, 3)}.`,
  lateByPin: (jobs: readonly string[]) => `These jobs are pinned after their due dates: ${f.list(jobs, 3)}.`,
  unplaced: (jobs: readonly string[], count: number) =>
    `The period has no room for ${f.count(count, 'job', 'jobs')}: ${f.list(jobs, 3)}.`,
  tooLate: (parts: readonly string[]) =>
    `These parts will not arrive in time: ${f.list(parts, 3)}. Order them now, or borrow them.`,
  order: (parts: readonly string[], date: string | null) =>
    `Order ${f.list(parts, 3)}${date === null ? '' : `, the first by ${f.date(date)}`}.`,
  idle: (machines: readonly string[]) => `These machines are idle, so their jobs have no date: ${f.list(machines, 5)}.`,

  service: (interval: number, unit: string | null) => `service every ${f.amount(interval, unit)}`,
  serviceByDays: (days: number) => `service every ${f.count(days, 'day', 'days')}`,
  jobId: (id: string) => id,
  replace: 'replace',
  repair: 'repair',
  overhaul: 'overhaul or replace',
  reasons: {
    service: 'regular service',
    inspection: 'inspection',
    order: 'work order',
    'assigned-life': 'assigned life',
    wear: 'wear limit',
    'cheapest-age': 'cheapest age',
    risk: 'risk of failure',
  },
  flags: {
    overdue: 'overdue',
    late: (days: number) => `${f.count(days, 'day', 'days')} late`,
    unplaced: 'no room',
    pinned: 'pinned',
    until: (date: string) => `until ${f.date(date)}`,
  },

  jobs: 'Jobs',
  jobsInFull: 'Jobs in full',
  stops: 'Stops',
  load: 'Crew load',
  jobsNote: 'Services and renewals.',
  stopsNote: 'Jobs of one machine on one day share a stop.',
  calendar: 'Calendar',
  dayLoad: (labour: number, capacity: number | null) =>
    `${f.number(labour)}${capacity === null ? '' : ` of ${f.number(capacity)}`} h`,
  loadChart: 'Labour by day',
  available: 'Available',
  planned: 'Planned',
  date: 'Date',
  job: 'Job',
  id: 'Job id',
  reason: 'Reason',
  due: 'Due',
  earliest: 'Earliest',
  latest: 'Latest',
  note: 'Note',
  rangeNote: 'Earliest and latest are the due date at the highest and the lowest usage.',
  duesTitle: 'Next job of each asset',
  inDays: 'In days',
  number: 'Service no.',
  used: 'Age',
  usage: 'Daily usage',
  affordable: 'Affordable usage',
  failureChance: 'Chance of failing in the period',
  worn: 'Worn',
  duesNote:
    'Affordable usage is the highest daily usage at which the asset lasts to its next service; it is shown only if it is less than three times the present usage.',
  roundsDown: 'The date is rounded down.',
  lawsTitle: 'Life distributions from the log',
  models: 'Models',
  wearsOut: 'Wears out',
  riskNote: (limit: number, days: number, stated: boolean) =>
    `A part that wears out is renewed once its chance of failing within ${f.count(days, 'day', 'days')} exceeds ${f.percent(limit)}, unless it is auxiliary${stated ? '' : ' or is timed by an assigned life, a wear limit or its costs'}.`,

  ordersTitle: 'Parts to order',
  needsTitle: 'Parts by job',
  part: 'Part',
  quantity: 'Quantity',
  stock: 'In stock',
  stockLeft: 'Stock left',
  toOrder: 'To order',
  needed: 'Needed on',
  leadTime: 'Lead time',
  orderBy: 'Order by',
  orderLate: 'too late',
  afterPeriod: 'after the period',
  partsNote: 'Jobs after the period are included when their parts must be ordered within it.',

  sheet: (weekday: string, date: string) => `Job sheet: ${weekday} ${f.date(date)}`,
  meter: 'Meter',
  doneBy: 'Done by',
  continued: 'continued',
});

export const simulationWords = (f: Format) => ({
  title: 'Policies compared by simulation',
  policy: 'Policy',
  policies: { 'run-to-failure': 'Run to failure', 'fixed-intervals': 'Fixed intervals', plan: 'This plan' },
  replacements: 'Planned renewals',
  downtime: 'Downtime',
  beyondPlan: 'Extra cost over this plan',
  failures: (years: number, plan: number, fixed: number, none: number) =>
    `A simulation of ${f.count(years, 'year', 'years')} gives ${f.number(plan, 3)} failures under this plan, ${f.number(fixed, 3)} at fixed intervals and ${f.number(none, 3)} if run to failure.`,
  cost: (policy: 'run-to-failure' | 'fixed-intervals', more: number | null) =>
    `${policy === 'run-to-failure' ? 'Running to failure costs' : 'Fixed intervals cost'} ${more === null ? 'the same, within the simulation’s error' : `${f.money(Math.abs(more))} ${more > 0 ? 'more' : 'less'}`}.`,
  note: (runs: number, seed: number, assets: number, without: readonly string[], bounds: string) =>
    `These are the means of ${f.count(runs, 'run', 'runs')} (seed ${seed}) over ${f.count(assets, 'asset', 'assets')} with a life distribution.${without.length > 0 ? ` These have none and are left out: ${f.list(without, 6)}.` : ''} The ${bounds} cover only the simulation’s error: the distributions, costs and repair times are taken as exact. Regular services are the same under all three and are not counted. A wear limit acts as an age limit, so the gain from measuring each new part is left out.`,
});
