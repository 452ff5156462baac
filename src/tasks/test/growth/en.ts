import type { Format } from '../../../base/words/format.ts';

export const growthWords = (f: Format) => ({
  title: 'Reliability growth',
  summary: 'Is reliability growing during development, what is the MTBF now, and when will it reach the goal?',
  options: {
    duration: {
      label: 'End of the test T',
      help: 'Total time on test at the end. Without it, the test ended at its last failure.',
    },
    goal: { label: 'MTBF goal', help: 'The MTBF to reach, to find the test time that it needs.' },
    between: {
      label: 'Times are between failures',
      help: 'The table holds the times between failures, not the total time on test at each failure.',
    },
  },
  subtitle: (failures: number, duration: string, byTime: boolean) =>
    `Crow-AMSAA model: ${f.count(failures, 'failure', 'failures')} in ${duration}, ended ${byTime ? 'by time' : 'at the last failure'}`,
  now: (mtbf: string, confidence: number, average: string) =>
    `The MTBF is now ${mtbf} at ${f.percent(confidence)} confidence. Over the whole test it averaged ${average}.`,
  trend: {
    improving: (rate: string) => `Reliability is growing: the growth rate is ${rate}.`,
    worsening: (rate: string) =>
      `Reliability is falling: the growth rate is ${rate}. Look for wear-out, and for changes that brought new faults.`,
    unclear: (rate: string) => `The test does not show a change in reliability: the growth rate is ${rate}.`,
  },
  shown: (goal: string) => `The goal of ${goal} is met, also by the lower bound of the MTBF.`,
  reached: (goal: string) =>
    `The estimate meets the goal of ${goal}, but its lower bound does not. Test for longer to confirm it.`,
  ahead: (goal: string, more: string, failures: number) =>
    `If growth goes on at this rate, the goal of ${goal} needs a further test time of ${more}, with about ${f.count(failures, 'more failure', 'more failures')} to correct.`,
  perhapsNever: 'The growth is so uncertain that the goal may never be reached.',
  outOfReach: (goal: string) =>
    `At this rate, more testing will not reach the goal of ${goal}. Change the design, or the way that faults are corrected.`,
  mtbfNow: 'MTBF now',
  cumulativeMtbf: 'Cumulative MTBF',
  instantaneous: 'Instantaneous MTBF',
  growthRate: 'Growth rate α',
  shape: 'Shape β',
  unbiasedShape: 'Shape without bias',
  scale: 'Scale η',
  moreTime: 'More test time to the goal',
  goodness: 'Cramér–von Mises statistic',
  pValue: (p: number) => `p = ${f.number(p, 2)}`,
  crowBounds: 'The bounds are Crow’s. They depend only on the number of failures and on how the test ended.',
  duane: 'Duane plot',
  duaneNote: 'Points that follow a straight line support the model. A rising line means growth.',
  cumulativeFailures: 'Cumulative failures',
  observed: 'Observed',
  model: 'Model',
  conditions: [
    'All times are total time on test: the sum of the operating times of all units.',
    'Faults are corrected during the test. Corrections that wait until its end are not counted.',
    'The conditions of the test and the definition of a failure stay the same.',
  ],
});
