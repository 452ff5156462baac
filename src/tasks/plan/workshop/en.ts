import type { Format } from '../../../base/words/format.ts';

export const workshopOptionWords = () => ({
  bays: { label: 'Bays', help: 'How many machines can be worked on in one day. By default there is no limit.' },
  reserve: { label: 'Reserve', help: 'The share of each day’s hours that is held back for breakdowns, such as 0.25.' },
  tolerance: {
    label: 'Tolerance',
    help: 'The share of its interval by which a service may pass its due date without being late, such as 0.1.',
  },
  together: {
    label: 'A stop is worth',
    help: 'Jobs of a machine share a stop if that loses no more than this many days of unused life. 0 turns this off.',
  },
  previous: {
    label: 'Issued plan',
    help: 'The JSON file of the plan that was issued. The new plan prefers its dates, and lists what moved and why.',
  },
  freeze: { label: 'Frozen days', help: 'Jobs of the issued plan keep their dates in this many first days.' },
});

export const workshopWords = (f: Format) => ({
  lateByBays: (jobs: readonly string[], count: number) =>
    `There are too few bays on some days, so ${f.count(count, 'job is', 'jobs are')} late: ${f.list(jobs, 3)}.`,
  lateByWindow: (jobs: readonly string[]) => `The machine is not free in time for these jobs: ${f.list(jobs, 3)}.`,
  lateByFreeze: (jobs: readonly string[]) =>
    `These jobs are frozen on days after their due dates: ${f.list(jobs, 3)}. Pin them earlier, or freeze fewer days.`,
  proved: 'It is proved that no plan has every job on time within these limits.',
  unproved: 'The overload is not proved: the search found no plan with every job on time, but one may exist.',
  best: 'This plan is proved to be the best within the limits.',
  gap: (gap: number) => `No plan can be more than ${f.percent(gap)} better in lateness, unused life and stops.`,
  noBound:
    'It is not known how far this plan is from the best: it is too long or too large to level at once, so it has no bound. Plan fewer days, at most 100, to get one.',
  reserve: (hours: number) => `${f.number(hours)} more person-hours are held back for breakdowns.`,
  revised: (kept: number, moved: number, added: number, removed: number) =>
    moved + added + removed === 0
      ? 'Every job of the issued plan keeps its date.'
      : `Compared with the issued plan, ${f.count(kept, 'job keeps its date', 'jobs keep their dates')}. Moved: ${f.number(moved)}; added: ${f.number(added)}; removed: ${f.number(removed)}.`,
  changesTitle: 'Changes to the issued plan',
  was: 'Was',
  now: 'Now',
  because: {
    missed: 'not done on its day',
    due: 'the due date changed',
    pinned: 'pinned or booked',
    parts: 'waits for parts',
    closed: 'no work is possible that day',
    room: 'fits better with other work',
    new: 'new job',
    'not-due': 'done, or no longer due',
  },
  limitsTitle: 'Load of trades and bays',
  limit: 'Limit',
  bays: 'Bays (machine-days)',
  fullDays: 'Full days',
  trade: 'Trade',
  frozen: 'frozen',
  tolerated: 'within tolerance',
});
