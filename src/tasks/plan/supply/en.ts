import type { Format } from '../../../base/words/format.ts';

export const supplyOptionWords = () => ({
  labourRate: { label: 'Labour rate', help: 'The cost of one person-hour, for the budget.' },
  serviceLevel: {
    label: 'Service level',
    help: 'The chance that the reorder point of a part covers the failures during its lead time.',
  },
  borrowParts: { label: 'Borrow parts', help: 'Missing parts can be borrowed, so no job waits for a delivery.' },
  ignoreFailures: { label: 'Ignore failures', help: 'Leaves the expected failures out of the parts and the budget.' },
});

export const supplyWords = (f: Format) => ({
  waiting: (jobs: readonly string[], count: number, parts: readonly string[], last: string) =>
    `${f.count(count, 'job waits', 'jobs wait')} for ${f.list(parts, 3)} until ${count > 1 ? 'as late as ' : ''}${f.date(last)}: ${f.list(jobs, 3)}.`,
  waitRisk: (asset: string, chance: number) => `The chance that ${asset} fails while it waits is ${f.percent(chance)}.`,
  waitOverrun: (asset: string, time: string) => `${asset} will run ${time} past its limit.`,
  waitAction: 'Try to get the parts sooner, or borrow them.',
  breakdowns: (failures: number, labour: number | null) =>
    `Expected failures in this period: ${f.number(failures, 2)}.${labour === null ? '' : ` Their repairs take about ${f.number(labour, 2)} person-hours.`}`,
  reserve: (share: number) => `Hold back ${f.percent(share)} of the crew’s hours for them: --reserve ${share}.`,
  reserveShort: (share: number) => `The reserve does not cover them. Raise it to ${f.percent(share)}.`,
  noReserve: 'That is more than the crew has. Add hours to the calendar.',
  cost: (planned: number, failures: number, complete: boolean) =>
    `The jobs cost ${complete ? '' : 'at least '}${f.money(planned)}.${failures > 0 ? ` Expected failures add ${f.money(failures)}.` : ''}`,
  onTimeLastYear: (share: number) =>
    `In the last year of the log, ${f.percent(share)} of the planned jobs were done on time.`,
  costLastYear: (actual: number, planned: number) =>
    `Planned jobs cost ${f.money(actual)} in that year, against ${f.money(planned)} by the tables.`,

  forJobs: 'For jobs',
  forFailures: 'For failures',
  reorderPoint: 'Reorder point',
  ordersNote: (level: number) =>
    `The reorder point covers the failures during one lead time with a chance of ${f.percent(level)}.`,
  orderWorking:
    'Jobs, expected failures and the larger of the minimum stock and the reorder point, less the stock and what is on order.',

  waitsTitle: 'Jobs that wait for parts',
  arrives: 'Parts arrive',
  waitDays: 'Wait',
  overrun: 'Run past the limit',
  waitChance: 'Chance of failing',
  waitCost: 'Expected loss',

  budget: 'Budget',
  byMonth: 'Budget by month',
  byMachine: 'Budget by machine',
  byBoth: 'Budget by month and machine',
  month: 'Month',
  jobsCost: 'Cost of jobs',
  labourCost: 'Labour',
  partsCost: 'Parts',
  statedCost: 'Whole-job costs',
  failures: 'Expected failures',
  failureCost: 'Cost of failures',
  total: 'Total',
  costWorking:
    'Labour at the rate, parts at their prices, and the stated costs of jobs for which one of those is not known.',
  suggestedReserve: 'Suggested reserve',
  reserveWorking:
    'The labour of the expected repairs over the crew’s hours. The suggestion is rounded up to a whole percent.',

  progress: (done: number, all: number, missed: number) =>
    `Jobs of the issued plan that are done: ${f.number(done)} of ${f.number(all)}.${missed > 0 ? ` Past their day and not done: ${f.number(missed)}.` : ''}`,
  progressCost: (actual: number, planned: number) =>
    `The finished jobs with a known cost came to ${f.money(actual)}, against ${f.money(planned)} in the issued budget.`,
  progressTitle: 'The issued plan against the log',
  issuedBudget: (budget: number) => `The issued budget for these jobs is ${f.money(budget)}.`,
  plannedFor: 'Planned for',
  doneOn: 'Done on',
  status: 'Status',
  statuses: {
    done: 'done',
    failed: 'failed before renewal',
    missed: 'not done',
    open: 'to do',
    closed: 'no longer listed',
  },

  actuals: 'Planned against actual',
  lastYear: (to: string) => `The year to ${f.date(to)}`,
  wholeLog: (from: string) => `Since ${f.date(from)}`,
  fleet: 'All machines',
  jobsDone: 'Jobs done',
  onTime: 'On time',
  plannedCost: 'Planned cost',
  actualCost: 'Actual cost',
  allCost: 'All costs',
  actualsNote:
    'A job is on time up to 10% past its interval or assigned life. Planned cost is what the tables give for the jobs that were done; actual cost is what the log gives for the same jobs.',
});
