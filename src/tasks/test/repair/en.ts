import type { Format } from '../../../base/words/format.ts';

export const repairTestWords = (f: Format) => ({
  title: 'Repair-time test',
  protocol: 'Protocol of a test of mean repair time',
  summary: 'How many repairs must be timed, and how long may they take?',
  options: {
    accept: {
      label: 'Acceptable MTTR Tα',
      help: 'A mean repair time that should pass; by default half the rejectable one.',
    },
    reject: { label: 'Rejectable MTTR Tβ', help: 'A mean repair time that should fail.' },
    repairs: { label: 'Repairs to time', help: 'Fixes the number of repairs, instead of finding the smallest sample.' },
    totalTime: {
      label: 'Total time taken',
      help: "How long the plan's repairs took together, for a verdict; or give a table of their times.",
    },
  },
  rule: (repairs: number, total: string, mean: string) =>
    `Time ${f.count(repairs, 'repair', 'repairs')}. Accept if together they take at most ${total}, which is ${mean} each on average.`,
  seen: (repairs: number, total: string, limit: string) =>
    `${f.count(repairs, 'repair', 'repairs')} took ${total}, and the limit is ${limit}.`,
  left: (repairs: number, time: string) => `The remaining ${f.count(repairs, 'repair', 'repairs')} may take ${time}.`,
  maxTotal: 'Limit on their total time',
  maxMean: 'Limit on their mean time',
  timed: 'Repairs timed',
  observed: 'MTTR observed',
  trueLevel: 'True MTTR',
  table: 'Repairs counted',
  columns: { repair: 'Repair', time: 'Time taken', total: 'Running total' },
  least: "Unless it is stated, m is the smallest number for which the limit also meets the producer's risk.",
  conditions: [
    'Repair times are independent and follow the exponential distribution. If they scatter more, the true risks are higher.',
    'The faults to repair are drawn in proportion to how often they occur in service.',
  ],
});
