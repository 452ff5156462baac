import type { Format } from '../../base/words/format.ts';
import { seriesName } from '../../wear/notices.ts';

export const wearOptionWords = () => ({
  title: 'Wear and remaining life',
  summary: 'When will each part reach its wear limit, and how much life is left?',
  options: {
    limit: { label: 'Limit', help: 'The value at which a part is worn out, where the table gives none.' },
    model: {
      label: 'Wear path',
      help: 'The curve fitted to the readings. The automatic choice is a straight line unless most series bend.',
      choices: { auto: 'Automatic', linear: 'Straight line', power: 'Power', exponential: 'Exponential' },
    },
    direction: {
      label: 'Direction of wear',
      help: 'Which way the value moves with wear; by default, from the first readings towards the limit.',
      choices: { rising: 'Rising', falling: 'Falling' },
    },
    horizon: {
      label: 'Test horizon',
      help: 'Judges a short test: the operating time that each unit’s run stands in for.',
    },
    mtbf: { label: 'Required MTBF', help: 'The MTBF that the short test is to show; the horizon by default.' },
    beta: {
      label: 'Consumer’s risk β',
      help: 'The chance allowed of accepting a product with only the required MTBF.',
    },
    allowedFailures: {
      label: 'Failures allowed',
      help: 'The most failures at which to accept, if a test plan states it.',
    },
    preventable: {
      label: 'Preventable',
      help: 'Parameters or components whose failures scheduled work can prevent, separated by commas.',
    },
    unit: { label: 'Unit of time', help: 'The unit of operating time, where the header does not name it.' },
  },
});

export const wearWords = (f: Format) => ({
  /** A bare number does not read as a name in a sentence. */
  named: (name: string) => seriesName(f, name),
  subtitle: (series: number) => f.count(series, 'series of readings', 'series of readings'),
  past: (count: number, names: readonly string[]) =>
    names.length === 0
      ? 'The part is already past its limit: renew it now.'
      : `Already past the limit: ${f.list(names, 5)}. Renew ${count === 1 ? 'it' : 'them'} now.`,
  next: (name: string, others: boolean, life: string, remaining: string) =>
    `${name || 'The part'} ${others ? 'is the next to reach its limit,' : 'reaches its limit'} at ${life}, which is ${remaining} after the last reading.`,
  renewWithin: (time: string) => `To be safe, renew it within ${time}.`,
  renewNow: 'It may be at the limit already: measure it again, or renew it.',
  noWear: (count: number, all: boolean) =>
    all
      ? 'No failure is predicted: the readings do not move towards the limit, or are too few.'
      : `No failure is predicted for ${f.count(count, 'series', 'series')}: the readings do not move towards the limit, or are too few.`,
  acrossUnits: (count: number, mean: string, gamma: string) =>
    `Across ${f.count(count, 'life', 'lives')}, the mean is ${mean}, and 90% last at least ${gamma}.`,
  life: 'Life to the limit',
  remaining: 'Remaining',
  parameter: 'Parameter',
  limiting: 'First to its limit',
  age: 'Age',
  value: 'Last reading',
  reading: 'Reading',
  readings: 'Readings',
  limit: 'Limit',
  worn: 'Worn',
  path: 'Path',
  fitted: 'Fitted path',
  state: 'State',
  lifeNumber: 'Life no.',
  states: {
    wearing: 'wearing',
    'past-limit': 'past the limit',
    flat: 'flat',
    improving: 'improving',
    'too-few': 'too few readings',
  },
  models: { linear: 'linear', power: 'power', exponential: 'exponential' },
  seriesTitle: 'Parts in service, least remaining first',
  seriesNote: (bounds: string) =>
    `Ages count from the last renewal. The ${bounds} are Fieller’s, or by the profile of the sum of squares where an exponent is fitted.`,
  earlierTitle: 'Parts already renewed',
  unitsTitle: 'Life of each unit',
  overview: (name: string) => (name ? `Wear paths: ${name}` : 'Wear paths'),
  allRenewed: 'Every measured part has since been renewed, and the new ones have no readings yet.',
  twoReadings: 'From two readings: x₀ at age t₀ and x at age t.',
  leastSquares: (count: number) => `The path is fitted to ${f.count(count, 'reading', 'readings')} by least squares.`,
  lawsTitle: 'Life law across units',
  law: 'Law',
  lives: 'Lives',
  meanLife: 'Mean life',
  gammaLife: '90% life (B10)',
  crossedAt: 'Passed at',
  lawParameters: 'Parameters',
  lawNote:
    'Predicted lives count as failures, and units without wear as suspensions. The bounds leave out the error of each prediction.',
});

export const shortTestWords = (f: Format) => ({
  title: 'Short test',
  verdict: (accept: boolean, counted: number, allowed: number, total: string) =>
    `${accept ? 'Accept' : 'Reject'}: ${f.count(counted, 'failure counts', 'failures count')} in the ${total} that the test stands for, with ${f.integer(allowed)} allowed.`,
  undecided: (counted: number, total: string, mtbf: string) =>
    `No verdict: ${total} is too little to show an MTBF of ${mtbf} even with no failure, and ${f.count(counted, 'failure counts', 'failures count')}. Test more units, or state the failures allowed.`,
  split: (occurred: number, calculated: number, predicted: number, prevented: number) =>
    `Failures: ${f.integer(occurred)} occurred, ${f.integer(calculated)} calculated, ${f.integer(predicted)} predicted. ${prevented > 0 ? `Scheduled work prevents ${f.integer(prevented)} of them: add that work to the maintenance schedule.` : 'None is marked as preventable by scheduled work.'}`,
  totalTime: 'Time that the test stands for',
  counted: 'Failures that count',
  allowed: 'Failures allowed',
  consumerRisk: (risk: number) => `true consumer’s risk ${f.probability(risk)}`,
  countedNote: 'Occurred, calculated and predicted failures, less those that scheduled work prevents.',
  failures: 'Failures within the horizon',
  kind: 'Failure',
  kinds: { occurred: 'occurred', calculated: 'calculated', predicted: 'predicted' },
  counts: 'Counts',
  workBy: 'Do the work by',
});
