import type { Format } from '../../../base/words/format.ts';

export const sizeWords = (f: Format) => ({
  title: 'Size of a test',
  summary: 'How many units does it take to measure a mean life, or to show a reliability?',
  options: {
    error: { label: 'Relative error δ', help: 'The error allowed in the mean life: 0.1 is ±10%.' },
    cv: {
      label: 'Variation V',
      help: 'The coefficient of variation of life (standard deviation divided by mean): 1 for the exponential distribution. Or give a table of pilot lives.',
    },
    reliability: {
      label: 'Reliability to show',
      help: 'Plans a demonstration of this reliability, in place of measuring a mean.',
    },
    confidence: { label: 'Confidence', help: 'Two-sided for a mean life; one-sided for a demonstration.' },
    time: { label: 'Required time', help: 'The time over which the reliability is required.' },
    shape: {
      label: 'Weibull shape β',
      help: 'The known shape, which says how a longer test reduces the number of units; 1 by default.',
    },
    duration: { label: 'Time for each unit', help: 'How long each unit can be run; by default, the required time.' },
    units: { label: 'Units to test', help: 'How many units there are, to find how long each must run.' },
    allowedFailures: {
      label: 'Failures allowed',
      help: 'How many units may fail in a demonstration; none by default.',
    },
    failures: { label: 'Failures observed', help: 'How many units did fail in the demonstration, for a verdict.' },
  },
  measuring: 'Plan of a test to measure mean life',
  demonstrating: 'Reliability demonstration test',
  measure: (units: number, error: number, confidence: number) =>
    `Run ${f.count(units, 'unit', 'units')} to failure to know the mean life within ±${f.percent(error)}, with ${f.percent(confidence)} confidence.`,
  pilot: (had: number, more: number) =>
    more > 0
      ? `The pilot sample has ${f.integer(had)} lives, so test ${f.integer(more)} more.`
      : `The ${f.integer(had)} pilot lives are already enough.`,
  demonstrate: (
    units: number,
    allowed: number,
    duration: string,
    reliability: number,
    time: string | null,
    confidence: number,
  ) =>
    `Run ${f.count(units, 'unit', 'units')} for ${duration}${units > 1 ? ' each' : ''}. If ${allowed === 0 ? 'none fails' : `at most ${f.count(allowed, 'fails', 'fail')}`}, the reliability${time ? ` over ${time}` : ''} is at least ${f.percent(reliability, 6)}, with ${f.percent(confidence)} one-sided confidence.`,
  requiredTimes: (ratio: number) => (ratio === 1 ? 'the required time' : `${f.exact(ratio)} times the required time`),
  harsh: (level: number, allowed: number) =>
    `${allowed === 0 ? 'One failure fails' : `${f.integer(allowed + 1)} failures fail`} the test, so a good product can fail it too. To pass nine times in ten, it needs a true reliability of ${f.percent(level)}.`,
  outcome: (failures: number, units: number, duration: string, shown: number, confidence: number) =>
    `${f.integer(failures)} of ${f.count(units, 'unit', 'units')} failed in ${duration}. That shows a reliability of at least ${f.percent(shown, 4)}, with ${f.percent(confidence)} one-sided confidence.`,
  needed: (reliability: number, units: number) =>
    `To show ${f.percent(reliability, 6)} with this number of failures, the test needs ${f.count(units, 'unit', 'units')} in all.`,
  shown: 'Reliability shown',
  likelyToPass: 'Reliability that passes 9 times in 10',
  roundedUp: 'Rounded up.',
  byError: 'Units for other errors',
  byTime: 'Units against test time',
  timeRatio: 'Test time over required time',
  precisionCondition: 'Every unit runs to failure, and the mean of the lives is assumed to be normally distributed.',
  shapeCondition: (shape: number) =>
    `Units are independent, and their life follows the Weibull distribution with a shape of ${f.number(shape)}.`,
  plainCondition: 'Units are independent. At the required time itself, the distribution of their life does not matter.',
});
