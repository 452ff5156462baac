import type { Format } from '../../base/words/format.ts';

export const describeWords = (f: Format) => ({
  title: 'Life data described',
  summary: 'What do these lives show without a distribution?',
  spread: (sd: string, cv: number) =>
    `The standard deviation is ${sd}, and the coefficient of variation ${f.number(cv, 2)}.`,
  unfinished: (running: number, units: number) =>
    `${f.integer(running)} of ${f.count(units, 'unit', 'units')} had not failed, so the lives are not averaged.`,
  openRepairs: (open: number, all: number) =>
    `${f.integer(open)} of ${f.count(all, 'repair', 'repairs')} had not ended, so the times are not averaged.`,
  lateEntry: 'Some units were already aged when observation began, so the lives are not averaged.',
  endsAt: (time: string, share: string) =>
    `At ${time}, the oldest age observed, P(t) is still ${share}: the median is not reached. Fit a distribution to look further.`,
  noMedian: 'The median is not reached. Fit a distribution to look further.',
  notReached: 'not reached',
  midpoints: 'from the middles of the intervals',
  variance: 'Variance',
  cv: 'Coefficient of variation',
  standardError: 'Standard error of the mean',
  relativeError: 'Relative error of the mean',
  restrictedMean: (limit: string) => `Restricted mean to ${limit}`,
  restrictedNote: 'The area under the curve; no life counts beyond the oldest age.',
  from: 'From',
  to: 'To',
  atRisk: 'At risk',
  suspensions: 'Suspended',
  rateMid: 'mid',
  tableNote:
    'The rate is over the units working at the start of an interval; the “mid” rate is over their mean number in it.',
  firstRow: (name: string, from: string, to: string) => `${name} from ${from} to ${to}`,
  steps: 'The curve, step by step',
  readOff: 'The age at which the curve reaches this level. The bounds are where its band does.',
  greenwood: 'The bounds use Greenwood’s variance on the log-log scale.',
  turnbull:
    'Each fall is the one of greatest likelihood. The bounds use the observed information on the log-log scale.',
});
