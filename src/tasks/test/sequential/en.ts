import type { Format } from '../../../base/words/format.ts';

export const sequentialWords = (f: Format) => ({
  title: 'Sequential test',
  protocol: 'Protocol of a sequential test of MTBF',
  summary: 'When can a test of MTBF stop, and with what verdict?',
  options: {
    maxFailures: {
      label: 'Failure that always rejects',
      help: "Cuts Wald's plan at this number of failures. With no cut, a plan that keeps both risks is designed.",
    },
    maxTime: { label: 'Time that always accepts', help: "Cuts Wald's plan at this total time." },
    boundaries: {
      label: 'Your own plan',
      help: 'A table with the columns failures, acceptAt and rejectBefore, from a standard or a contract.',
    },
    multiplesOf: {
      label: 'Its times are multiples of',
      help: 'The level whose multiples your own plan gives, as standards do, in place of times.',
      choices: { accept: 'The acceptable MTBF', reject: 'The rejectable MTBF' },
    },
  },
  rule: (first: string, last: string, maxFailures: number) =>
    `Accept at ${first} without a failure, or later as the table says. The test ends by ${last}, or at failure number ${f.integer(maxFailures)}.`,
  length: (good: string, bad: string) =>
    `On average it takes ${good} at the acceptable level and ${bad} at the rejectable one.`,
  fixed: (duration: string) => `A fixed test for the risks asked takes ${duration}.`,
  askMultiples: 'If the plan’s times are multiples of a level, say which with --multiples-of.',
  dropCut: 'Leave out the cut to get a plan that keeps both.',
  origins: {
    designed:
      "The lines have Wald's slope. Their places and the cut keep both true risks within the request, for the times as printed.",
    wald: "Wald's lines for the risks asked, cut as stated.",
    given: 'The boundaries are as supplied.',
  },
  table: 'When to stop',
  acceptAt: 'Accept from',
  rejectBefore: 'Reject before',
  noBetter: 'With so few failures to count, no sequential plan is shorter than the fixed one.',
  howToRead:
    'Accept when the total time reaches the figure for the failures so far. Reject when a failure comes before the figure in its row.',
  expectedTime: 'Expected time on test',
  expected: { atAccept: 'Expected time at Tα', atReject: 'Expected time at Tβ' },
  saving: (share: number) => `${f.percent(Math.abs(share), 2)} ${share < 0 ? 'more' : 'less'} than the fixed test`,
  plans: { sequential: 'This plan', fixed: 'Fixed test, stopped once it rejects' },
  slope: 'Time that each failure adds',
  acceptLine: 'Acceptance line at m = 0',
  rejectLine: 'Rejection line at m = 0',
  carried:
    'p is the chance that the test is still running with m failures at time t. It is carried from corner to corner of the region by Poisson’s law.',
});
