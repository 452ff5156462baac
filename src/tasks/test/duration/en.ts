import type { Format } from '../../../base/words/format.ts';

export const durationWords = (f: Format) => ({
  title: 'Fixed-duration test',
  protocol: 'Protocol of a fixed-duration test of MTBF',
  summary: 'How long must a test of MTBF run, and how many failures may it have?',
  options: {
    units: { label: 'Units on test', help: 'How many units run at once and share the total time.' },
    failures: {
      label: 'Failures seen',
      help: 'How many failures there were, for a verdict; or give a table of their times.',
    },
    duration: {
      label: 'Total time to run',
      help: 'Fixes the total time on test, instead of finding the shortest test.',
    },
    allowedFailures: {
      label: 'Failures allowed',
      help: 'Sets the acceptance number: the most failures with which the product is accepted.',
    },
  },
  perUnit: 'Time for each unit',
  rule: (duration: string, allowed: number, units: number, each: string) =>
    `Run ${duration} in all${units > 1 ? `, as ${f.integer(units)} units for ${each} each` : ''}. Accept with ${allowed === 0 ? 'no failures' : `at most ${f.count(allowed, 'failure', 'failures')}`}; reject at failure number ${f.integer(allowed + 1)}.`,
  least: "Unless it is stated, c is the smallest number for which this duration also meets the producer's risk.",
});
