import type { Format } from '../../base/words/format.ts';
import { wearOptionWords } from '../wear/words.ts';

export const planOptionWords = () => ({
  title: 'Maintenance plan',
  summary: 'What do we do on which day, and which parts do we order?',
  options: {
    start: { label: 'First day', help: 'The plan’s first day; today by default.' },
    days: { label: 'Days', help: 'The length of the period.' },
    capacity: {
      label: 'Labour a day',
      help: 'Person-hours on each working day; by default the calendar’s, else unlimited.',
    },
    workdays: {
      label: 'Working days',
      help: 'The weekdays on which the crew works; by default the calendar’s, else all.',
      choices: { mon: 'Mon', tue: 'Tue', wed: 'Wed', thu: 'Thu', fri: 'Fri', sat: 'Sat', sun: 'Sun' },
    },
    closed: { label: 'Closed', help: 'Dates and periods without work, such as 2026-01-01,2026-01-10..2026-02-20.' },
    pin: {
      label: 'Pinned jobs',
      help: 'JOB=DATE keeps a job on that day, such as EX-1/engine/service-13=2026-03-05.',
    },
    cadence: {
      label: 'Next service counts',
      help: 'Floating: an early service moves the next one. Fixed: services stay at multiples of the interval.',
      choices: { floating: 'From the last service', fixed: 'At multiples of the interval' },
    },
    together: {
      label: 'Share a stop within',
      help: 'Days by which a job may come forward to share its machine’s stop; 0 for never.',
    },
    risk: {
      label: 'Risk limit',
      help: 'A part that wears out is renewed once its chance of failing within the risk period exceeds this. By default 0.25, and only for parts with no other limit; 1 for none.',
    },
    riskDays: { label: 'Risk period', help: 'The days ahead over which that chance is taken.' },
    ignoreCosts: {
      label: 'Ignore costs',
      help: 'Do not renew parts at their cheapest age. The risk limit applies in its place.',
    },
    usage: {
      label: 'Daily usage',
      help: 'One figure, or lowest,likeliest,highest. It fills gaps in a table of assets, and overrides a fleet’s meters.',
    },
    usageDays: { label: 'Usage over the last', help: 'Days of meter readings from which the daily usage is taken.' },
    wearModel: wearOptionWords('en').options.model,
    simulate: {
      label: 'Compare policies',
      help: 'Simulates run to failure, fixed intervals and this plan with the life laws.',
    },
    years: { label: 'Years simulated', help: 'The length of the simulation.' },
    runs: { label: 'Runs', help: 'How many times to simulate; up to 1,000 by default, fewer for a large fleet.' },
    seed: { label: 'Seed', help: 'The same seed gives the same simulation.' },
    fixedInterval: {
      label: 'Fixed interval',
      help: 'Operating time between renewals in the simulated fixed policy; by default each component’s age limit.',
    },
    timeLimit: { label: 'Time limit', help: 'Seconds that the search may take.' },
    unit: wearOptionWords('en').options.unit,
  },
});

export const planWords = (f: Format) => ({
  hours: 'person-h',
  summary: (jobs: number, stops: number, labour: number, capacity: number | null) =>
    `The plan has ${f.count(jobs, 'job', 'jobs')} in ${f.count(stops, 'stop', 'stops')}, and uses ${f.number(labour)}${capacity === null ? '' : ` of the crew’s ${f.number(capacity)}`} person-hours.`,
  unmeasured: (jobs: number, stops: number) =>
    `The plan has ${f.count(jobs, 'job', 'jobs')} in ${f.count(stops, 'stop', 'stops')}.`,
  allOnTime: 'Every job is on time.',
  first: (job: string, date: string) => `First, on ${f.date(date)}: ${job}.`,
  nothing: 'No job falls due in this period.',
  nextAfter: (job: string, date: string) => `The next is due on ${f.date(date)}: ${job}.`,
  overdue: (jobs: readonly string[], count: number, done: string | null) =>
    `Already overdue: ${f.list(jobs, 3)}.${done === null ? '' : ` The plan has ${count === 1 ? 'it' : 'them'} done by ${f.date(done)}.`}`,
  overloaded: (jobs: readonly string[], count: number, labour: number, most: number) =>
    `The crew’s hours run short on some days, so ${f.count(count, 'job slips', 'jobs slip')} by ${count > 1 && most > 1 ? 'up to ' : ''}${f.count(most, 'day', 'days')}: ${f.list(jobs, 3)}. To be on time, add about ${f.number(labour)} person-hours before ${count === 1 ? 'it is' : 'they are'} due.`,
  lateByCalendar: (jobs: readonly string[]) =>
    `The working days do not allow finishing by the due date: ${f.list(jobs, 3)}.`,
  lateByPin: (jobs: readonly string[]) => `Pinned after the due date: ${f.list(jobs, 3)}.`,
  unplaced: (jobs: readonly string[], count: number) =>
    `The period has no room for ${f.count(count, 'job', 'jobs')}: ${f.list(jobs, 3)}.`,
  tooLate: (parts: readonly string[]) =>
    `An order will not arrive in time: ${f.list(parts, 3)}. Order at once, and borrow the parts or move the job.`,
  order: (parts: readonly string[], date: string | null) =>
    `Order ${f.list(parts, 3)}${date === null ? '' : `, the first by ${f.date(date)}`}.`,
  idle: (machines: readonly string[]) => `Idle, so without a date: ${f.list(machines, 5)}.`,

  service: (length: string) => `service every ${length}`,
  everyDays: (days: number) => f.count(days, 'day', 'days'),
  replace: 'replace',
  overhaul: 'overhaul or replace',
  reasons: {
    service: 'regular service',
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
  usage: 'Usage a day',
  affordable: 'Affordable usage',
  failureChance: 'Chance of failing in the period',
  worn: 'Worn',
  duesNote:
    'Affordable usage is the highest daily usage at which the asset lasts to its next service; it is shown up to three times the present one.',
  roundsDown: 'The date rounds down.',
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
  title: 'Policies compared: a model’s forecast',
  policy: 'Policy',
  policies: { 'run-to-failure': 'Run to failure', 'fixed-intervals': 'Fixed intervals', plan: 'This plan' },
  replacements: 'Planned renewals',
  downtime: 'Downtime',
  beyondPlan: 'Cost beyond this plan',
  failures: (years: number, plan: number, fixed: number, none: number) =>
    `A model’s forecast for ${f.count(years, 'year', 'years')}: ${f.number(plan, 3)} failures under this plan, ${f.number(fixed, 3)} at fixed intervals and ${f.number(none, 3)} if run to failure.`,
  cost: (policy: 'run-to-failure' | 'fixed-intervals', more: number | null) =>
    `${policy === 'run-to-failure' ? 'Running to failure costs' : 'Fixed intervals cost'} ${more === null ? 'the same, within the simulation’s error' : `${f.money(Math.abs(more))} ${more > 0 ? 'more' : 'less'}`}.`,
  note: (runs: number, seed: number, assets: number, without: readonly string[], bounds: string) =>
    `Means of ${f.count(runs, 'run', 'runs')} (seed ${seed}) over ${f.count(assets, 'asset', 'assets')} with a life law${without.length > 0 ? `; left out for lack of one: ${f.list(without, 6)}` : ''}. The ${bounds} cover the simulation’s error alone: the laws, costs and repair times are taken as exact. Regular services are the same under all three and are not counted. A wear limit acts as an age limit, so the gain from measuring each new part is left out.`,
});
