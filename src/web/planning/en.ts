import type { Format } from '../../base/words/format.ts';
import type { PartOrder } from '../../tasks/plan/for-shells.ts';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

export const calendarWords = (f: Format) => ({
  month: (month: string) => `${MONTHS[Number(month.slice(5)) - 1]} ${month.slice(0, 4)}`,
  previous: 'Previous month',
  next: 'Next month',
  extend: (date: string) => `Plan up to ${f.date(date)}`,
  hint: 'Drag a job to another day, or open it. Shift+← and Shift+→ move it by a day, and Ctrl+Z undoes a move.',
  jobs: (count: number) => `Whole plan: ${f.count(count, 'job', 'jobs')}`,
  lateJobs: (count: number) => `${f.integer(count)} late`,
  crewLoad: (share: number) => `crew load ${f.percent(share)}`,
  cost: (cost: number) => `cost ${f.money(cost)}`,
  noJobs: 'No job is planned in this month.',
  unplaced: (count: number) => `The plan has no room for ${f.count(count, 'job', 'jobs')}:`,
  more: (count: number) => `${f.integer(count)} more`,
  load: (labour: number, capacity: number | null) =>
    `${f.number(labour)}${capacity === null ? '' : ` of ${f.number(capacity)}`} h`,
  hours: (labour: number) => f.count(labour, 'person-hour', 'person-hours'),
  pinned: '(pinned)',
  late: '(late)',
  continued: '(continued)',
  frozenDay: 'Frozen day: the jobs of the issued plan stay here',
  facts: {
    date: 'Planned',
    due: 'Due',
    issued: 'Issued plan',
    labour: 'Labour',
    parts: 'Parts',
    arrive: 'Parts arrive',
    cost: 'Cost',
  },
  day: 'Day',
  pin: 'Pin to this day',
  move: 'Move and pin',
  unpin: 'Unpin',
  unpinAll: (count: number) => `Unpin ${f.count(count, 'job', 'jobs')}`,
  pinHelp: 'A pinned job stays on its day, and the rest are planned around it.',
  afterDue: (due: string) => `This day is after the due date, ${f.date(due)}.`,
  markDone: 'Done…',
  printCard: 'Print the job card',
  noCard: 'This job has no day in the plan, so it has no card.',

  closed: 'closed',
  busy: 'machine busy',
  noCrew: 'no crew',
  outside: (date: string, start: string, end: string) =>
    `${f.date(date)} is outside the plan, which runs from ${f.date(start)} to ${f.date(end)}.`,
  closedOn: (date: string) => `The workshop is closed on ${f.date(date)}. Choose another day.`,
  busyFrom: (machine: string, from: string, until: string) =>
    `${machine} is not free for maintenance ${from === until ? `on ${f.date(from)}` : `from ${f.date(from)} to ${f.date(until)}`}. Choose another day.`,
  runsInto: (machine: string, from: string, until: string) =>
    `The job would not be finished before ${f.date(from)}, and ${machine} is not free from then to ${f.date(until)}. Choose another day.`,
  noCrewOn: (trade: string, date: string) =>
    `The trade ${f.quote(trade)} has no hours on ${f.date(date)}. Choose another day.`,
  overHours: (date: string, trade: string | null, labour: number, capacity: number) =>
    `${f.date(date)} is overloaded: ${f.number(labour)} of ${f.number(capacity)} person-hours${trade ? ` (${trade})` : ''}.`,
  overBays: (date: string, machines: number, bays: number) =>
    `${f.date(date)} is overloaded: ${f.count(machines, 'machine', 'machines')} for ${f.count(bays, 'bay', 'bays')}.`,
});

export const moveWords = (f: Format) => {
  const day = (date: string | null): string => (date ? f.date(date) : 'no day');
  const order = ({ toOrder, orderBy, tooLate }: PartOrder): string =>
    `${f.number(toOrder)}${tooLate ? ' at once' : orderBy ? ` by ${f.date(orderBy)}` : ''}`;
  return {
    planning: 'Planning around the change…',
    moved: (job: string, from: string, to: string) =>
      `${f.quote(job)} was moved from ${f.date(from)} to ${f.date(to)}.`,
    pinned: (job: string, date: string) => `${f.quote(job)} is pinned to ${f.date(date)}.`,
    standsOn: (job: string, date: string | null) =>
      `${f.quote(job)} ${date ? `is planned for ${f.date(date)}` : 'has no day in this plan'}.`,
    freed: 'The pin was removed.',
    allFreed: 'All pins were removed.',
    undone: 'The move was undone.',
    refused: (job: string, reason: string) => `${f.quote(job)} was not moved. ${reason}`,
    gone: 'It is no longer in the plan.',
    booked: 'This work is booked for its day in the log or the backlog. Change its date there.',
    overtaken: 'The move was not undone, because that job has been moved or finished since.',
    undo: 'Undo',
    undoLast: 'Undo the last move',
    close: 'Close',
    effects: 'What the move changed',
    groups: { jobs: 'Other jobs', lateness: 'Lateness and load', parts: 'Parts and cost' },
    unchanged: { jobs: 'No other job moved.', lateness: 'No change.', parts: 'No change.' },
    more: (count: number) => `and ${f.integer(count)} more`,
    shifted: (job: string, from: string | null, to: string | null) => `${job}, ${day(from)} → ${day(to)}`,
    entered: (job: string, date: string | null) => `${job}, new in this period (${day(date)})`,
    left: (job: string, date: string | null) => `${job}, no longer in this period (was ${day(date)})`,
    lateJobs: (was: number, now: number) => `Late jobs: ${f.integer(was)} → ${f.integer(now)}`,
    nowLate: (job: string, days: number) => `${f.quote(job)} is now ${f.count(days, 'day', 'days')} late.`,
    nowOnTime: (job: string) => `${f.quote(job)} is now on time.`,
    order: (part: string, now: PartOrder, was?: PartOrder) =>
      `${part}: order ${order(now)}${was ? ` (was ${order(was)})` : ''}`,
    noOrder: (part: string) => `${part}: no order is needed now`,
    partLate: (part: string, needed: string) => `${part}: cannot arrive by ${f.date(needed)}`,
    partsArrive: (date: string) => `The parts of this job arrive only on ${f.date(date)}.`,
    cost: (was: number, now: number) => `Cost of the jobs: ${f.money(was)} → ${f.money(now)}`,
  };
};

export const planPageWords = (f: Format) => ({
  views: { calendar: 'Calendar', changes: 'Changes', done: 'Planned against done', report: 'Report' },
  attention: 'Needs attention',
  draft: 'Draft',
  issuedOn: (at: string) => `Issued ${f.date(at.slice(0, 10))}`,
  issue: 'Issue the plan…',
  reissue: 'Issue again…',
  issueTitle: 'Issue the plan',
  issueHelp: (jobs: number, start: string, end: string) =>
    `The plan has ${f.count(jobs, 'job', 'jobs')} from ${f.date(start)} to ${f.date(end)}. Once it is issued, later plans keep to its dates where they can, and list what moved and why.`,
  issueLate: (count: number) => `${f.count(count, 'job is', 'jobs are')} late in this plan.`,
  replaces: (at: string) => `It replaces the plan issued on ${f.date(at)}.`,
  freeze: 'Frozen days',
  freezeHelp:
    'In this many first days of every later plan, a job moves only if you move it, its day is closed or its parts are missing.',
  confirm: 'Issue',
  issued: 'The plan was issued.',
  withdraw: 'Withdraw',
  withdrawn: 'The issued plan was withdrawn.',
  issuedPlan: (start: string, end: string) => `The plan for ${f.date(start)} – ${f.date(end)}`,
  issuedBy: (at: string, author: string | undefined, freeze: number) =>
    `Issued on ${f.date(at)}${author ? ` by ${author}` : ''}. Frozen days: ${f.integer(freeze)}.`,
  notIssued:
    'No plan has been issued, so any job that is not pinned may move when the data changes. Issue the plan to keep its dates.',
  noActuals: 'The log has no finished work to set against the plan yet.',
});

export const actualsWords = (f: Format) => ({
  issued: 'The issued plan',
  ofIssued: (jobs: number) => `Of ${f.count(jobs, 'job', 'jobs')} issued`,
  missed: 'Jobs missed',
  missedNote: 'Past their day and not done',
  budget: 'Budget',
  budgetNote: 'For all jobs, as issued',
  spent: 'Cost of jobs done',
  against: (planned: number) => `Only jobs with both costs; ${f.money(planned)} was planned for them`,
  noneCosted: 'No finished job has both costs yet',
  history: 'All planned work in the log',
  year: (to: string) => `The year to ${f.date(to)}`,
  life: (from: string) => `Since ${f.date(from)}`,
  onTime: 'Jobs on time',
  onTimeOf: (onTime: number, timed: number, jobs: number) =>
    `${f.integer(onTime)} of ${f.integer(timed)} with a known due time; ${f.integer(jobs)} done in all`,
  plannedCost: 'Planned cost',
  plannedNote: 'By the tables, for the jobs that were done',
  actualCost: 'Actual cost',
  actualNote: 'By the log, for the same jobs',
  failureCost: 'Cost of failures',
  failures: (count: number) => f.count(count, 'failure', 'failures'),
  byMachine: 'Planned against done, by machine',
  machine: 'Machine',
  jobsDone: 'Jobs done',
  note: 'A job is on time up to 10% past its interval or assigned life. Costs are compared only for jobs that have both.',
});
