import type { Format } from '../../base/words/format.ts';

export const fitWords = (f: Format) => ({
  title: 'Life law from data',
  summary: 'Which law fits these lives?',
  is: (name: string, value: string) => `${name} is ${value}.`,
  atLeast: (name: string, value: string, level: number) =>
    `With no failures there is no estimate, only a bound: ${name} is at least ${value}, with ${f.percent(level)} confidence.`,
  atMost: (name: string, value: string, level: number) =>
    `With no unit seen working there is no estimate, only a bound: ${name} is at most ${value}, with ${f.percent(level)} confidence.`,
  shapeIs: (shape: string) => `The Weibull shape is ${shape}.`,
  likeliestShapeIs: (shape: string) => `By maximum likelihood the Weibull shape is ${shape}.`,
  turning: {
    bathtub: (turn: string) =>
      `The failure rate falls until ${turn} (burn-in) and then rises (wear-out). Look for two causes of failure.`,
    hump: (turn: string) =>
      `The failure rate rises until ${turn} and then falls. Replacing units at a fixed age can pay only before that age.`,
  },
  cannotShow: (rising: boolean, law: string) =>
    `These data show a failure rate that ${rising ? 'rises' : 'falls'} with age, but this fit of ${law} does not. Compare it with a free fit: --dist weibull.`,
  defective: (fraction: string, median: string) =>
    `Only ${fraction} of the units are defective, and half of those fail by ${median}. The others show no sign of failing at the ages observed. Look for the cause of the defect, or screen new units.`,
  mixture: (fraction: string, first: string, second: string) =>
    `These lives come from two populations. ${fraction} of the units have a characteristic life of ${first}, and the others ${second}. Find what separates them (batch, supplier, failure mode), and fit each with --by.`,
  defectiveMean: 'Mean life of defective units',
  defectiveMedian: 'Median life of defective units',
  best: (law: string, tried: number) => `Of ${f.count(tried, 'law', 'laws')}, ${law} fits best`,
  clearly: (best: string) => `${best}, and clearly so.`,
  alike: (law: string, others: readonly string[]) =>
    `The figures use ${law}. These data cannot tell it from the following: ${f.list(others, 4)}.`,
  meansRange: (from: string, to: string) => `Their means run from ${from} to ${to}.`,
  rejected: 'The test of fit rejects this law, so treat its figures with care.',
  aged: (age: string, mean: string) => `A unit that works at ${age} has ${mean} left on average.`,
  extremes: (name: string, least: string, leastValue: string, most: string, mostValue: string) =>
    `${name} is shortest for ${f.quote(least)}, ${leastValue}, and longest for ${f.quote(most)}, ${mostValue}.`,
  inGroups: (names: readonly string[], sentence: string) => `${f.list(names.map(f.quote), 5)}. ${sentence}`,
  withoutEstimate: 'No estimate; the data-quality section says why.',
  groupCount: (count: number) => f.count(count, 'group', 'groups'),
  ofMode: (mode: string) => `mode ${f.quote(mode)}`,
  stated: 'stated',
  restorationRate: 'Restoration rate μ',
  further: (time: string) => `Chance of ${time} more`,
  groups: 'Groups',
  group: 'Group',
  moreGroups: (shown: number) => `The first ${f.integer(shown)} groups follow in detail; --where picks any other.`,
  period: 'Behaviour',
  laws: 'Laws compared',
  lawsNote: 'Lower AICc is better, and laws within 2 of the best are as good. A p-value of 0.05 or less rejects a law.',
  law: 'Law',
  parameters: 'Parameters',
  fitP: 'Fit p',
  noEstimate: 'Laws without an estimate',
  tests: 'Tests of fit',
  testsOf: (law: string) => `How well ${law} fits`,
  test: 'Test',
  statistic: 'Statistic',
  basis: 'Basis',
  testNames: {
    pearson: 'Pearson χ²',
    andersonDarling: 'Anderson–Darling A²',
    kolmogorovSmirnov: 'Kolmogorov–Smirnov D',
  },
  degrees: (count: number) => `${f.count(count, 'degree', 'degrees')} of freedom`,
  simulated: (count: number) => `up to ${f.count(count, 'simulated sample', 'simulated samples')}`,
  cells: 'Cells of Pearson’s test',
  cell: { from: 'From', to: 'To', observed: 'Observed', expected: 'Expected' },
  probabilityPlot: (law: string) => `Probability plot: ${law}`,
  plotNote: 'Points that follow the line agree with the law.',
  otherPapers: 'The other laws, each on its own paper',
  estimation: (method: string) => `Parameters by ${method}`,
});
