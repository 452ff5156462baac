import type { Format } from '../../base/words/format.ts';

export const protocolWords = (f: Format) => ({
  options: {
    alpha: {
      label: "Producer's risk α",
      help: 'The greatest chance of rejecting a product at the acceptable level.',
    },
    beta: { label: "Consumer's risk β", help: 'The greatest chance of accepting a product at the rejectable level.' },
    item: { label: 'Product', help: 'The name of the product under test, for the protocol.' },
    elapsed: { label: 'Time so far', help: 'Total time on test so far, summed over the units.' },
  },
  mtbfLevels: {
    accept: { label: 'Acceptable MTBF Tα', help: 'An MTBF that should pass; by default twice the rejectable one.' },
    reject: {
      label: 'Rejectable MTBF Tβ',
      help: 'An MTBF that should fail: the least that the customer can live with.',
    },
  },
  levels: (accept: string, reject: string) => `acceptable level ${accept}, rejectable level ${reject}`,
  sections: {
    requirement: 'Requirement',
    plan: 'Plan',
    risks: 'True risks',
    results: 'Results',
    verdict: 'Verdict',
    conditions: 'Conditions',
    signatures: 'Signatures',
  },
  risks: (alpha: number, beta: number) =>
    `A product at the acceptable level is rejected with a chance of ${f.percent(alpha)}, and one at the rejectable level is accepted with a chance of ${f.percent(beta)}.`,
  risksExceeded: 'That is more than was asked for.',
  asked: (risk: number) => `asked: at most ${f.percent(risk)}`,
  exceeds: (risk: number) => `above the ${f.percent(risk)} asked`,
  characteristic: 'Operating characteristic',
  acceptance: 'Chance of acceptance',
  trueMtbf: 'True MTBF',
  verdicts: { accept: 'Accept', reject: 'Reject', continue: 'Continue the test' },
  planWas: 'The plan:',
  noVerdict: 'No results have been entered.',
  party: 'Party',
  parties: ['Supplier', 'Customer'],
  signing: ['Name and position', 'Signature', 'Date'],
  totalTime: 'Total time on test',
  failureNumber: 'Failure',
  failureTimes: 'Failures up to the verdict',
  observedMtbf: 'MTBF observed',
  approximate: (confidence: number) => `${f.percent(confidence)} χ² bounds, without allowance for stopping early`,
  toAccept: 'Left to run without a failure',
  accepted: (time: string, failures: number) =>
    `the test reached ${time} with ${failures === 0 ? 'no failures' : f.count(failures, 'failure', 'failures')}.`,
  rejected: (time: string, failures: number) =>
    `failure number ${f.integer(failures)} came at ${time}, too early for the plan.`,
  rejectedByCount: (failures: number) =>
    `${f.count(failures, 'failure is', 'failures are')} more than the plan allows.`,
  undecided: (time: string, failures: number, left: string) =>
    `after ${time} and ${f.count(failures, 'failure', 'failures')} there is no verdict yet. Another ${left} without a failure would accept.`,
  zones: { accept: 'Accept', reject: 'Reject', path: 'This test' },
  region: 'Decision region',
  timedConditions: [
    'Failures come at a constant rate: burn-in is over and wear-out has not begun.',
    'All times are total time on test: the sum of the operating times of all units.',
    'A failed unit is repaired or replaced, and the test goes on.',
    'A failure at the very moment of acceptance counts. Failures after the verdict do not.',
  ],
});
