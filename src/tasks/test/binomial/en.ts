import type { Format } from '../../../base/words/format.ts';

export const binomialWords = (f: Format) => ({
  title: 'Pass-fail test',
  protocol: 'Protocol of a pass-fail test',
  summary: 'How many units must be tested, and how many may fail?',
  options: {
    accept: {
      label: 'Acceptable reliability Pα',
      help: 'The reliability of one unit at which the product should be accepted.',
    },
    reject: {
      label: 'Rejectable reliability Pβ',
      help: 'The reliability of one unit at which the product should be rejected.',
    },
    failures: { label: 'Failures seen', help: 'How many units failed, for a verdict.' },
    tested: {
      label: 'Units tested so far',
      help: 'How many units have been tested; by default, all units of the plan.',
    },
    units: { label: 'Units to test', help: 'Fixes the number of units, instead of finding the smallest sample.' },
    allowedFailures: {
      label: 'Failures allowed',
      help: 'Sets the acceptance number: the most failures with which the product is accepted.',
    },
  },
  rule: (units: number, allowed: number) =>
    `Test ${f.count(units, 'unit', 'units')}. Accept if ${allowed === 0 ? 'none fails' : `at most ${f.count(allowed, 'fails', 'fail')}`}; reject at failure number ${f.integer(allowed + 1)}.`,
  seen: (failures: number, tested: number, allowed: number) =>
    `${f.integer(failures)} of ${f.count(tested, 'unit', 'units')} failed, and the plan allows ${f.integer(allowed)}.`,
  left: (units: number) => `Acceptance needs ${f.count(units, 'more pass', 'more passes')}.`,
  observed: 'Reliability observed',
  exactBounds: (confidence: number) => `${f.percent(confidence)} Clopper–Pearson bounds`,
  trueLevel: 'True reliability',
  least: 'Unless they are stated, n and then c are the smallest values that meet both risk limits.',
  conditions: [
    'Units are drawn at random from a lot much larger than the sample, and fail independently.',
    'Each unit is tested once, over the whole time or duty for which the reliability is stated.',
  ],
});
